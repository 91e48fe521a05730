import { describe, expect, test } from "vitest";
import { createWorld, sampleApp } from "../support/world.js";

const inputs = { "health-timeout": "3s" };
const listenElsewhere = (host: string) => `
  const server = require("node:http").createServer().listen(0, "127.0.0.1", () => console.log("Listening on ${host}"));
  return;`;

const FAILURES = {
  "build-error": [{ build: "fails" }, "BUILD_FAILED", "error TS2304"],
  crash: [{ run: "crashes" }, "RUN_FAILED", "Cannot read properties of undefined"],
  "missing-variable": [
    { beforeStart: `console.error("Error: Environment variable not found: STRIPE_KEY."); process.exit(1);` },
    "RUN_FAILED",
    "STRIPE_KEY",
  ],
  "database-refused": [
    { beforeStart: `console.error("Error: connect ECONNREFUSED 10.0.0.5:5432"); process.exit(1);` },
    "RUN_FAILED",
    "ECONNREFUSED 10.0.0.5:5432",
  ],
  "wrong-port": [{ beforeStart: listenElsewhere("port 3000") }, "DEPLOY_FAILED", "port 3000"],
  "localhost-bind": [{ beforeStart: listenElsewhere("127.0.0.1:8080") }, "DEPLOY_FAILED", "127.0.0.1:8080"],
  "health-timeout": [{ run: "unhealthy", beforeStart: "console.log = () => {};" }, "DEPLOY_FAILED", "HTTP 500"],
} as const;

describe("a failed preview says why", () => {
  test.for(Object.entries(FAILURES))("%s", async ([cause, [app, code, evidence]]) => {
    const world = await createWorld({ platform: "railway", inputs: { ...inputs, port: "8080" } });
    const opened = world.openPr({ files: sampleApp(app) });
    const run = await world.run(opened);
    expect(run.envelope.error, run.log).toMatchObject({
      code,
      why: expect.stringContaining(evidence),
      meta: { cause },
    });
    expect(world.comments(opened.pr)[0]).toContain(evidence);
  });

  test("out of memory, from the metrics", async () => {
    const world = await createWorld({ platform: "railway", inputs });
    world.fixture.fake.memory = { usedGb: 0.5, limitGb: 0.5 };
    const run = await world.run(world.openPr({ files: sampleApp({ beforeStart: "process.exit(137);" }) }));
    expect(run.envelope.error, run.log).toMatchObject({
      why: expect.stringContaining("0.5 of 0.5 GB"),
      meta: { cause: "out-of-memory" },
    });
  });

  test("with no evidence, it shows the log and guesses nothing", async () => {
    const world = await createWorld({ platform: "railway", inputs });
    const beforeBuild = `console.log("Farewell"); process.exit(3);`;
    const { envelope } = await world.run(world.openPr({ files: sampleApp({ beforeBuild }) }));
    expect([envelope.error?.code, envelope.error?.meta]).toEqual(["BUILD_FAILED", {}]);
    expect(envelope.result.apps[0].log).toEqual({ kind: "build", tail: expect.stringContaining("Farewell") });
  });

  test("logs that cannot be fetched change no verdict", async () => {
    const world = await createWorld({ platform: "railway", inputs });
    world.fixture.fake.logsFail = true;
    const opened = world.openPr();
    expect((await world.run(opened)).outputs.outcome).toBe("deployed");
    const { envelope } = await world.run(world.push(opened.pr, sampleApp({ build: "fails" })));
    expect(envelope.error?.code).toBe("BUILD_FAILED");
    expect(envelope.warnings).toContainEqual(expect.stringContaining("LOGS_FAILED"));
  });
});
