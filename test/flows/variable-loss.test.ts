import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createWorld, fetchText } from "../support/world.js";

const withFile = (text: string) => ({ prepare: (workspace) => writeFileSync(join(workspace, "live.env"), text) });

describe("a secret that reads as empty", () => {
  test.for(["railway", "partiri", "local"] as const)("empties production on %s only with `yes`", async (platform) => {
    const world = await createWorld({ platform });
    const { url } = (await world.release({}, { env: "PAY_KEY=sk_live_123456\nOPTIONAL=" })).outputs;
    const push = world.push("main", { "notes.txt": "next" });
    const env = "PAY_KEY=\nOPTIONAL=";
    for (const inputs of [{}, { command: "env" }, { "dry-run": "true" }, { env: '{"PAY_KEY": " "}' }]) {
      const { envelope, log } = await world.run(push, { env, ...inputs });
      expect(envelope, log).toMatchObject({ production: "unchanged", error: { code: "CONFIRMATION_REQUIRED" } });
      expect(envelope.error?.why.match(/PAY_KEY|OPTIONAL/g)).toEqual(["PAY_KEY"]);
    }
    expect(await fetchText(`${url}/env/PAY_KEY`)).toBe("sk_live_123456");

    expect((await world.run(push, { env, yes: "true" })).outputs.outcome).toBe("promoted");
    expect(await fetchText(`${url}/env/PAY_KEY`)).toBe("");
    expect((await world.release({ "notes.txt": "later" }, { env })).outputs.outcome).toBe("promoted");
  });

  test("gets a warning in a preview", async () => {
    const world = await createWorld({ platform: "railway" });
    const opened = world.openPr();
    await world.run(opened, { env: "PAY_KEY=sk_test_123456" });
    const { envelope } = await world.run(opened, { env: "PAY_KEY=" });
    expect(envelope).toMatchObject({ outcome: "deployed", warnings: [expect.stringContaining("`PAY_KEY` of shop")] });
  });
});

describe("`env-prune` in production", () => {
  const inputs = { "env-prune": "true", "env-file": "live.env", env: "LEVEL=info", "env-production": "PAY=one" };

  async function createShop() {
    const world = await createWorld({ platform: "railway", inputs });
    await world.run(world.dispatch(), {}, withFile("FIRST=1\nSECOND=2"));
    return world;
  }

  test.for([
    ["an empty file", "\n", {}],
    ["an empty JSON object", "{}", {}],
    ["an export that wrote only its header", "# Exported today", {}],
    ["an input that is empty", "FIRST=1\nSECOND=2", { "env-production": "" }],
    ["an empty file, in `env`", "", { command: "env" }],
  ] as const)("needs `yes` after %s", async ([, text, more]) => {
    const world = await createShop();
    const writes = world.fixture.writes().length;
    const refused = await world.run(world.dispatch(), more, withFile(text));
    const error = { code: "CONFIRMATION_REQUIRED", why: expect.stringContaining("came up empty") };
    expect(refused.envelope.error, refused.log).toMatchObject(error);
    expect(world.fixture.writes()).toHaveLength(writes);

    const accepted = await world.run(world.dispatch(), { ...more, yes: "true" }, withFile(text));
    expect(accepted.envelope.result.apps[0].variables?.removed, accepted.log).not.toEqual([]);
  });

  test("removes a variable whose source still declares others", async () => {
    const world = await createShop();
    const run = await world.run(world.dispatch(), {}, withFile("FIRST=1"));
    expect(run.envelope.result.apps[0].variables?.removed, run.log).toEqual(["SECOND"]);
  });

  test("needs `yes` to remove every variable, where there are no records", async () => {
    const world = await createWorld({ platform: "local", inputs: { "env-prune": "true" } });
    await world.cli(["promote", "--env", "FIRST=1"]);
    expect((await world.cli(["promote", "--json"])).envelope.error?.code).toBe("CONFIRMATION_REQUIRED");
  });
});
