import { describe, expect, test } from "vitest";
import { createWorld, fetchText, sampleApp, short } from "../support/world.js";

const impatient = { "health-timeout": "4s" };
const smokeTest = `node -e "fetch(process.env.BRANCHLINE_URL).then((reply) => reply.text()).then((text) => { console.log('got ' + text); process.exit(text === 'wrong' ? 1 : 0) })"`;

describe("an unhealthy merge", () => {
  test.for([
    ["railway", "restored"],
    ["prisma", "unchanged"],
  ] as const)("on %s leaves production %s, and keeps its preview", async ([platform, production]) => {
    const world = await createWorld({ platform });
    const good = await world.release(sampleApp({ version: "good" }));
    const beforeStart = `if (process.env.ROLE === "production") throw new Error("No licence for production");`;
    const opened = world.openPr({ files: sampleApp({ version: "bad", beforeStart }) });
    const preview = await world.run(opened);

    const unhealthy = await world.run(world.merge(opened.pr), { "env-production": "ROLE=production" });
    expect(unhealthy.envelope, unhealthy.log).toMatchObject({ ok: false, production, error: { code: "RUN_FAILED" } });
    expect(unhealthy.envelope.result.apps[0].servingCommit).toBe(good.merged.sha);
    expect(unhealthy.exitCode).toBe(1);
    expect(await world.inProduction()).toBe("good");
    expect(await fetchText(preview.outputs.url)).toBe("bad");
    const [comment] = world.comments(opened.pr);
    for (const text of [`production ${production}`, short(good.merged.sha), "No licence"]) {
      expect(comment).toContain(text);
    }
  });

  test.for([
    ["railway", "restored"],
    ["prisma", "unchanged"],
  ] as const)("on %s is caught by the probe, the smoke test and `bake-time`", async ([platform, production]) => {
    const world = await createWorld({ platform, inputs: { "smoke-command": smokeTest } });
    expect((await world.release(sampleApp({ version: "good" }))).outputs.outcome).toBe("promoted");

    for (const [app, inputs, code, evidence] of [
      [{ run: "unhealthy" }, impatient, "DEPLOY_FAILED", "HTTP 500"],
      [{ version: "wrong" }, {}, "DEPLOY_FAILED", "got wrong"],
      [{ run: "crashes-soon" }, { "smoke-command": "", "bake-time": "10s" }, "RUN_FAILED", "Worker pool died"],
    ] as const) {
      const unhealthy = await world.release(sampleApp(app), inputs);
      expect(unhealthy.envelope, unhealthy.log).toMatchObject({ ok: false, production, error: { code } });
      expect(unhealthy.summary).toContain(evidence);
      expect(await world.inProduction()).toBe("good");
    }
  });

  test("is not shipped again by the merge's second event, unless forced", async () => {
    const world = await createWorld({ platform: "railway", inputs: impatient });
    await world.release(sampleApp({ version: "good" }));
    const { merged } = await world.release(sampleApp({ run: "unhealthy" }));
    const count = await world.fixture.deploymentCount("production");

    const echo = await world.run(merged.push);
    expect(echo.envelope, echo.log).toMatchObject({ ok: false, production: "unchanged" });
    expect(await world.fixture.deploymentCount("production")).toBe(count);
    expect(world.comments(merged.pr)).toEqual([expect.stringContaining("production restored")]);
    expect((await world.run(merged.push, { force: "true" })).envelope.production).toBe("restored");
  });

  test("says `changed` when there is nothing to go back to", async () => {
    const world = await createWorld({ platform: "railway", inputs: impatient });
    const unhealthy = await world.release(sampleApp({ run: "unhealthy" }));
    expect(unhealthy.envelope, unhealthy.log).toMatchObject({ ok: false, production: "changed" });
    expect(world.comments(unhealthy.merged.pr)[0]).toContain(`now serving \`${short(unhealthy.merged.sha)}\``);
  });

  test("says `unknown` when the release that it went back to is no better", async () => {
    const world = await createWorld({ platform: "railway", inputs: impatient });
    const startsOnce = `require("node:fs").writeFileSync("started", "", { flag: "wx" });`;
    await world.release(sampleApp({ version: "good", beforeStart: startsOnce }));
    const unhealthy = await world.release(sampleApp({ run: "unhealthy" }));
    expect(unhealthy.envelope, unhealthy.log).toMatchObject({ ok: false, production: "unknown" });
    expect(world.comments(unhealthy.merged.pr)[0]).toContain("unknown");
  });

  test("that does not build leaves production unchanged", async () => {
    const world = await createWorld({ platform: "railway" });
    await world.release(sampleApp({ version: "good" }));
    const broken = await world.release(sampleApp({ build: "fails" }));
    expect(broken.envelope, broken.log).toMatchObject({ production: "unchanged", error: { code: "BUILD_FAILED" } });
    expect([await world.inProduction(), await world.fixture.deploymentCount("production")]).toEqual(["good", 2]);
  });
});

test("a promote refuses a checkout that is not the merged commit", async () => {
  const world = await createWorld({ platform: "railway" });
  const opened = world.openPr({ files: sampleApp({ version: "v2" }) });
  const run = await world.run(world.merge(opened.pr, { squash: true }), {}, { checkout: opened.head });
  expect(run.outputs["error-code"], run.log).toBe("PROMOTE_SOURCE_INVALID");
  expect(world.fixture.writes()).toEqual([]);
});
