import { describe, expect, test } from "vitest";
import { failingWhen } from "../support/sample-app.js";
import { visit } from "../support/visitors.js";
import { createWorld, sampleApp } from "../support/world.js";

const BROKEN = sampleApp({
  version: "broken",
  beforeStart: failingWhen('request.url === "/buy" && ++count % 3 === 0'),
});
const LIMIT = { "max-error-rate": "5%" };

async function inProduction(platform) {
  const world = await createWorld({ platform });
  return { world, url: (await world.release({})).outputs.url };
}

describe.for(["local", "railway"] as const)("on %s, a release whose /buy fails one request in three", (platform) => {
  test("is rolled back long before `bake-time` is over, and the comment shows before and after", async () => {
    const { world, url } = await inProduction(platform);
    visit(`${url}/buy`);
    const run = await world.release(BROKEN, { ...LIMIT, "bake-time": "10m" });

    const error = { code: "DEPLOY_FAILED", meta: { cause: "error-rate" } };
    expect(run.envelope, run.log).toMatchObject({ production: "restored", error });
    expect(await world.inProduction()).toBe("v1");
    const { verdict, before, after } = run.envelope.result.apps[0].traffic;
    expect([verdict, before.requests > 0]).toEqual(["fail", true]);
    // Railway's fake stops the old release at once, which can fail the one request under way.
    expect(before.errors).toBeLessThanOrEqual(platform === "railway" ? 1 : 0);
    expect(after.errors / after.requests).toBeCloseTo(1 / 3, 1);
    const figures = `Before: ${before.errors} of ${before.requests} requests failed .* After: ${after.errors} of ${after.requests}`;
    expect(world.comments(run.merged.pr)).toEqual([expect.stringMatching(figures)]);

    const logs = await world.cli(run.envelope.result.apps[0].logsCommand.split(" ").slice(1).concat("--log", "http"));
    expect(logs.stdout, logs.stderr).toMatch(/GET \/buy 500/);
  });

  test("is kept with four visitors, as inconclusive, however often we probe it", async () => {
    const { world, url } = await inProduction(platform);
    const merged = world.merge(world.openPr({ files: BROKEN }).pr);
    const job = await world.start(merged, { ...LIMIT, "bake-time": "5s", "health-timeout": "4s" });
    await job.waitForOutput("judging its visitors");
    for (let visitor = 0; visitor < 4; visitor++) await fetch(`${url}/buy`);

    const run = await job.end();
    const traffic = { verdict: "inconclusive", after: { requests: 4, errors: 1 } };
    expect(run.envelope, run.log).toMatchObject({ outcome: "promoted", result: { apps: [{ traffic }] } });
    expect(await world.inProduction()).toBe("broken");
    await world.run(merged.push, { ...LIMIT, "bake-time": "5s" });
    expect(world.comments(merged.pr)).toEqual([expect.stringMatching(/Traffic check: inconclusive.*1 of 4 requests/)]);
  });
});

describe("on Railway", () => {
  const inputs = { ...LIMIT, "bake-time": "3s" };

  test("a release that serves its visitors passes", async () => {
    const { world, url } = await inProduction("railway");
    // Enough to reach 20 requests on a busy machine.
    for (let visitor = 0; visitor < 8; visitor++) visit(`${url}/buy`);
    const run = await world.release(sampleApp({ version: "v2" }), inputs);
    expect(run.envelope.result.apps, run.log).toMatchObject([{ outcome: "promoted", traffic: { verdict: "pass" } }]);
  });

  test.for([
    ["empty", { logsRequests: false }, "has no figures"],
    ["refused", { logsFail: true }, "could not be read"],
  ])("figures that are %s are inconclusive, and never a pass", async ([, knobs, why]) => {
    const { world, url } = await inProduction("railway");
    Object.assign(world.fixture.fake, knobs);
    visit(`${url}/buy`);
    const run = await world.release(BROKEN, { ...LIMIT, "bake-time": "1s" });
    const traffic = { verdict: "inconclusive", why: expect.stringContaining(why) };
    expect(run.envelope.result.apps, run.log).toMatchObject([{ outcome: "promoted", traffic }]);
  });

  test("a failed release that could not be rolled back does not pass as unchanged, nor against itself", async () => {
    const { world, url } = await inProduction("railway");
    Object.assign(world.fixture.fake.deployments[0], { canRollback: false, canRedeploy: false });
    visit(`${url}/buy`);
    const run = await world.release(BROKEN, { ...LIMIT, "bake-time": "10m" });
    const failure = { production: "changed", error: { meta: { cause: "error-rate" } } };
    expect(run.envelope, run.log).toMatchObject(failure);
    expect((await world.rerun(run)).envelope.error).toMatchObject(failure.error);
  });

  test("a preview and a rollback are not judged, and a worker has nothing to judge", async () => {
    const world = await createWorld({
      platform: "railway",
      inputs: { ...LIMIT, "bake-time": "1ms", "health-timeout": "2s" },
    });
    const trafficOf = ({ envelope }) => [envelope.outcome, envelope.result.apps[0].traffic?.why];
    expect(trafficOf(await world.run(world.openPr()))).toEqual(["deployed", undefined]);
    await world.release({});
    expect(trafficOf(await world.release({}, { type: "worker" }))).toEqual([
      "promoted",
      expect.stringContaining("no address"),
    ]);
    expect(trafficOf(await world.run(world.dispatch(), { command: "rollback" }))).toEqual(["rolled-back", undefined]);
  });
});

test.for([
  ["prisma", { ...LIMIT, "bake-time": "1m" }, "FEATURE_UNAVAILABLE"],
  ["partiri", { "max-error-rate": "0%", "bake-time": "1m" }, "FEATURE_UNAVAILABLE"],
  ["railway", { ...LIMIT, "bake-time": "0s" }, "USAGE_ERROR"],
  ["railway", { "max-error-rate": "0.05", "bake-time": "1m" }, "USAGE_ERROR"],
] as const)("on %s, %j is refused before anything changes", async ([platform, inputs, code]) => {
  const world = await createWorld({ platform });
  expect((await world.release({}, inputs)).envelope.error?.code).toBe(code);
  expect(world.fixture.server.requests).toEqual([]);
});
