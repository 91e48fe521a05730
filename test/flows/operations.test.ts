// `metrics`, `releases`, `restart`, `pause` and `resume`, as whole runs.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { failingWhen } from "../support/sample-app.js";
import { until } from "../support/until.js";
import { createWorld, fetchText, PLATFORM_NAMES, sampleApp } from "../support/world.js";

const run = (world, command, inputs = {}) => world.run(world.dispatch(), { command, ...inputs });
const statesOf = ({ envelope }) => envelope.result.releases.map(({ state, canRollBackTo }) => [state, canRollBackTo]);

test.for(PLATFORM_NAMES)(
  "on %s, production is paused only with `yes`, shows as stopped, and comes back",
  async (platform) => {
    const world = await createWorld({ platform });
    const first = await world.release({});
    const writes = world.fixture.writes();
    expect((await run(world, "pause")).outputs["error-code"]).toBe("CONFIRMATION_REQUIRED");
    const dry = await run(world, "pause", { yes: "true", "dry-run": "true" });
    expect(dry.envelope.result.plan, dry.log).toEqual([expect.stringMatching(/^Pause shop at/)]);
    expect([await world.inProduction(), world.fixture.writes()]).toEqual(["v1", writes]);

    const paused = await run(world, "pause", { yes: "true" });
    expect(paused.envelope, paused.log).toMatchObject({ outcome: "ok", production: "changed" });
    expect(paused.log).toMatch(/Target: production.*shop: pause/s);
    await expect(world.inProduction()).rejects.toThrow();
    expect((await run(world, "status")).envelope.result).toMatchObject({
      live: [],
      idle: [{ target: "production", app: "shop", state: "stopped" }],
    });
    expect(statesOf(await run(world, "releases"))[0][0]).toBe("stopped");
    expect((await run(world, "pause")).envelope).toMatchObject({ outcome: "ok", production: "unchanged" });

    world.fixture.finishStops?.();
    const resumed = await run(world, "resume");
    expect(resumed.outputs, resumed.log).toMatchObject({ outcome: "ok", url: first.outputs.url });
    expect(await world.inProduction()).toBe("v1");
    expect((await run(world, "resume")).envelope).toMatchObject({ outcome: "ok", production: "unchanged" });

    await run(world, "pause", { yes: "true" });
    const again = await world.rerun(first);
    expect([again.outputs.outcome, await world.inProduction()], again.log).toEqual(["promoted", "v1"]);
  },
);

describe("`restart`", () => {
  test.for(["railway", "prisma", "local"] as const)(
    "on %s builds nothing, and changes neither `rollback` nor its guard",
    async (platform) => {
      const world = await createWorld({ platform });
      await world.release(sampleApp({ version: "one" }));
      await world.release(sampleApp({ version: "two", build: "passes" }));
      const three = await world.release(sampleApp({ version: "three" }));
      await run(world, "rollback");
      const restarted = await run(world, "restart");
      expect([restarted.outputs.outcome, await world.inProduction()], restarted.log).toEqual(["ok", "two"]);
      expect(restarted.log).not.toContain("Compiling");

      expect((await world.rerun(three)).outputs.outcome).toBe("skipped");
      world.fixture.finishStops?.();
      const back = await run(world, "rollback");
      expect(await world.inProduction(), back.log).toBe("one");
    },
  );

  test.for([
    ["prisma", "unchanged"],
    ["local", "unchanged"],
    ["railway", "unknown"],
  ] as const)(
    "on %s fails when the app does not come back, leaves production %s, and rolls nothing back",
    async ([platform, production]) => {
      const world = await createWorld({ platform, inputs: { "health-timeout": "3s" } });
      const poison = join(world.folder, "poison");
      await world.release(sampleApp({ version: "older" }), { "health-timeout": "2m" });
      const beforeStart = `if (require("node:fs").existsSync(${JSON.stringify(poison)})) throw new Error("No database");`;
      await world.release(sampleApp({ version: "live", beforeStart }), { "health-timeout": "2m" });
      writeFileSync(poison, "");

      const restarted = await run(world, "restart");
      expect(restarted.envelope, restarted.log).toMatchObject({ production, error: { code: "RUN_FAILED" } });
      expect(restarted.envelope.nextSteps).toEqual([expect.stringContaining("branchline logs")]);
      expect(await world.inProduction().catch(() => "down")).toBe(production === "unchanged" ? "live" : "down");
    },
  );

  test.for([
    ["prisma", "restart", "unchanged"],
    ["railway", "restart", "unknown"],
    ["local", "resume", "unchanged"],
    ["prisma", "resume", "unknown"],
    ["local", "rollback", "unchanged"],
  ] as const)(
    "on %s, `%s` refuses a release that now answers 403 to everyone",
    async ([platform, command, production]) => {
      const world = await createWorld({ platform });
      const poison = join(world.folder, "poison");
      const beforeStart = `const isBarred = require("node:fs").existsSync(${JSON.stringify(poison)});\n${failingWhen("isBarred", 403)}`;
      await world.release(sampleApp({ version: "live", beforeStart }));
      if (command === "rollback") await world.release(sampleApp({ version: "live" }));
      if (command === "resume") await run(world, "pause", { yes: "true" });
      world.fixture.finishStops?.();
      writeFileSync(poison, "");

      const refused = await run(world, command, { "health-timeout": "3s" });
      expect(refused.envelope, refused.log).toMatchObject({ production, error: { meta: { cause: "refusal" } } });
      if (production === "unchanged" && command !== "resume") expect(await world.inProduction()).toBe("live");
    },
  );

  test("runs the smoke test before it moves the traffic", async () => {
    const world = await createWorld({ platform: "prisma" });
    await world.release({});
    const { envelope } = await run(world, "restart", { "smoke-command": "exit 1" });
    expect(envelope).toMatchObject({ production: "unchanged", error: { meta: { cause: "smoke-test" } } });
  });

  test("on Prisma never stops the deployment that has the traffic", async () => {
    const world = await createWorld({ platform: "prisma" });
    const id = (await world.release({})).outputs["deployment-id"];
    const { outputs } = await run(world, "restart");
    expect([outputs.outcome, outputs["deployment-id"] === id]).toEqual(["ok", false]);
    expect(world.fixture.writes().filter(({ url }) => url.pathname.endsWith("/stop"))).toEqual([]);
  });

  test("on Railway wakes a release that sleeps, and brings back one that has crashed", async () => {
    const world = await createWorld({ platform: "railway" });
    await world.release({});
    const [deployment] = world.fixture.fake.deployments;
    deployment.become("SLEEPING");
    expect((await run(world, "restart")).outputs.outcome).toBe("ok");
    deployment.container.process.stop();
    await until(() => expect(deployment.status).toBe("CRASHED"));
    expect([(await run(world, "restart")).outputs.outcome, deployment.restarts]).toEqual(["ok", 2]);
    expect(await world.inProduction()).toBe("v1");
  });

  test("on a pull request takes its preview, and cannot be aimed at production", async () => {
    const world = await createWorld({ platform: "railway" });
    await world.release({});
    const opened = world.openPr();
    await world.run(opened);
    const writes = world.fixture.productionWrites();
    const restarted = await world.run(opened, { command: "restart" });
    expect(restarted.envelope, restarted.log).toMatchObject({ outcome: "ok", result: { target: { role: "preview" } } });
    expect((await world.run(opened, { command: "restart", branch: "main" })).outputs["error-code"]).toBe("USAGE_ERROR");
    expect(world.fixture.productionWrites()).toEqual(writes);
  });
});

describe("`pause`", () => {
  test("on Railway goes by the address, whatever Railway says", async () => {
    const world = await createWorld({ platform: "railway", inputs: { yes: "true", timeout: "1m" } });
    await world.release({});
    const { fake } = world.fixture;
    fake.ignored.set("deploymentStop", 1);
    const ignored = await run(world, "pause", { "health-timeout": "1s" });
    expect(ignored.envelope, ignored.log).toMatchObject({
      production: "unknown",
      error: { summary: "shop may still be running." },
    });

    fake.reports.showsStops = false;
    expect((await run(world, "pause")).outputs.outcome).toBe("ok");
    const resumed = await run(world, "resume", { "health-timeout": "3s" });
    expect([resumed.envelope.production, await world.inProduction()], resumed.log).toEqual(["changed", "v1"]);
  });

  test("stops an app that still answers, though the platform shows it as stopped", async () => {
    const world = await createWorld({ platform: "partiri", inputs: { yes: "true" } });
    await world.release({});
    await run(world, "pause");
    for (const service of world.fixture.fake.services.values()) service.isPaused = false;
    expect(await world.inProduction()).toBe("v1");
    expect((await run(world, "pause", { yes: undefined })).outputs["error-code"]).toBe("CONFIRMATION_REQUIRED");
    const again = await run(world, "pause");
    expect(again.envelope, again.log).toMatchObject({ outcome: "ok", production: "changed" });
    await expect(world.inProduction()).rejects.toThrow();
  });

  test("on Railway is undone by a new deployment when a restart is refused", async () => {
    const world = await createWorld({ platform: "railway", inputs: { yes: "true" } });
    await world.release({});
    await run(world, "pause");
    world.fixture.fake.refusals.set("deploymentRestart", "Deployment is not restartable");
    expect([(await run(world, "resume")).outputs.outcome, await world.inProduction()]).toEqual(["ok", "v1"]);
  });

  test("on Prisma says when a stop that is under way holds `resume` back", async () => {
    const world = await createWorld({ platform: "prisma", inputs: { yes: "true" } });
    await world.release({});
    await run(world, "pause");
    expect((await run(world, "resume")).envelope.error).toMatchObject({
      retryable: true,
      why: expect.stringContaining("stopping"),
    });
  });

  test.for([
    ["railway", "a cron job", (fake) => fake.addService("shop", { cronSchedule: "0 3 * * *" })],
    ["prisma", "a custom domain", (fake) => fake.compute.addHostname(fake.compute.services[0], "shop.example.com")],
  ] as const)("on %s is refused at the plan for %s", async ([platform, , arrange]) => {
    const world = await createWorld({ platform, inputs: { yes: "true" } });
    await world.release({});
    arrange(world.fixture.fake);
    expect((await run(world, "pause", { "dry-run": "true" })).outputs["error-code"]).toBe("FEATURE_UNAVAILABLE");
  });
});

describe("`releases`", () => {
  test.for(["railway", "local"] as const)("on %s says which is live, and what `to` takes", async (platform) => {
    const world = await createWorld({ platform });
    await world.release(sampleApp({ version: "one" }));
    await world.release(sampleApp({ version: "two" }));
    await world.release(sampleApp({ build: "fails" }));
    const listed = await run(world, "releases");
    expect(statesOf(listed), listed.log).toEqual([
      ["failed", false],
      ["live", false],
      ["replaced", true],
    ]);
    const { deploymentId } = listed.envelope.result.releases[2];
    expect(listed.summary).toContain(deploymentId);
    await run(world, "rollback", { to: deploymentId });
    expect(await world.inProduction()).toBe("one");
  });

  test("on Partiri offers no commit to go back to", async () => {
    const world = await createWorld({ platform: "partiri" });
    for (const version of ["one", "two"]) await world.release(sampleApp({ version }));
    expect(statesOf(await run(world, "releases"))).toEqual([
      ["live", false],
      ["replaced", false],
    ]);
  });
});

describe("`metrics`", () => {
  test.for(["railway", "local"] as const)("on %s has all five, with charts in a terminal", async (platform) => {
    const beforeStart = `const http = require("node:http"), { createServer } = http;
      http.createServer = (answer) => createServer((request, response) => request.url === "/buy" ? response.writeHead(500).end() : answer(request, response));`;
    const world = await createWorld({ platform, files: sampleApp({ beforeStart }) });
    const { url } = (await world.cli(["promote", "--json"])).envelope.result.apps[0];
    for (const path of ["/buy", "/", "/", "/"]) await fetchText(url + path).catch(() => {});

    const { envelope, stderr } = await world.cli(["metrics", "--since", "10m", "--json"]);
    const [{ requests, errorRate, memoryMb }] = envelope.result.metrics;
    // Railway's sums include our probes.
    expect(platform === "local" ? requests.total : Math.min(requests.total, 4)).toBe(4);
    expect(errorRate.overall).toBeCloseTo(1 / requests.total, 3);
    expect(memoryMb.limit).toBeGreaterThan(memoryMb.peak);
    expect(stderr).toMatch(
      /CPU +·+[▁-█]+·* +[\d.]+ vCPU.*\n +Memory .* MB of .*%\).*\n +Requests +▁+[▂-█].*\n +Error rate .*%\n +Latency, p95 .* ms/,
    );
  });

  test("says where a platform has no figures, and is unavailable where it has none at all", async () => {
    const world = await createWorld({ platform: "partiri" });
    await world.release({});
    const { envelope, log } = await run(world, "metrics");
    expect(envelope.result.metrics, log).toMatchObject([
      { cpu: { latest: 0.125 }, memoryMb: { latest: 50, limit: 2048 } },
    ]);
    expect(log).toMatch(/Error rate +no figures/);
    const { error } = (await run(await createWorld({ platform: "prisma" }), "metrics")).envelope;
    expect(error).toMatchObject({ code: "FEATURE_UNAVAILABLE", fix: expect.stringContaining("monitoring") });
  });
});
