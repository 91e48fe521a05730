import { describe, expect, test } from "vitest";
import { createWorld } from "../support/world.js";

describe("a command of several lines", () => {
  test.for([
    ["railway", "smoke-command", "DEPLOY_FAILED"],
    ["local", "build-command", "BUILD_FAILED"],
    ["local", "start-command", "RUN_FAILED"],
    ["prisma", "build-command", "BUILD_FAILED"],
    ["prisma", "pre-deploy-command", "DEPLOY_FAILED"],
  ] as const)("on %s stops at the first line of `%s` that fails", async ([platform, input, code]) => {
    const world = await createWorld({ platform });
    const run = await world.run(world.openPr(), { [input]: "false\necho went $((1 + 1)) on" });
    expect(run.outputs["error-code"], run.log).toBe(code);
    expect(run.log).not.toContain("went 2 on");
  });

  test("may test for a failure, and keeps its shell from line to line", async () => {
    const world = await createWorld({ platform: "railway" });
    const run = await world.run(world.openPr(), {
      "smoke-command": 'false || A=1\nif false; then A=2; fi\ntest "$A" = 1',
    });
    expect(run.outputs.outcome, run.log).toBe("deployed");
  });
});

test("a command inherits the user's own `STATE_*` and `INPUT_*`, but no input", async () => {
  const world = await createWorld({ platform: "railway" });
  const env = { STATE_BUCKET: "a", INPUT_DIR: "b", "INPUT_MISTYPED-KEY": "c" };
  const smoke = `node -p "Object.keys(process.env).filter((name) => /^(STATE|INPUT)_/.test(name)).sort() + ';'"`;
  const run = await world.run(world.openPr(), { "smoke-command": smoke, env: "A=1" }, { env });
  expect(run.log).toMatch(/^INPUT_DIR,STATE_BUCKET;$/m);
});
