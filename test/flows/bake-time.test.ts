import { describe, expect, test } from "vitest";
import { createWorld, sampleApp } from "../support/world.js";

/** The app starts to fail `afterMs` after its first request, and until then takes `slowMs` over each answer. */
const answering = ({ afterMs = 1e9, slowMs = 0 }) => `const http = require("node:http"), { createServer } = http;
  let firstAt;
  http.createServer = (answer) => createServer((request, response) => {
    firstAt ??= Date.now();
    if (Date.now() - firstAt > ${afterMs}) response.writeHead(500).end();
    else setTimeout(answer, ${slowMs}, request, response);
  });`;

describe("`bake-time`", () => {
  test.for([
    ["5 s when unset", { "bake-time": undefined }, "5 s"],
    ["no longer than `health-timeout` when unset", { "bake-time": undefined, "health-timeout": "3s" }, "3 s"],
    ["as long as it says, whatever `health-timeout` is", { "bake-time": "4s", "health-timeout": "3s" }, "4 s"],
    ["as long as the app's own says", { apps: "shop: { bake-time: 2s }" }, "2 s"],
  ] as const)("watches production for %s", async ([, inputs, duration]) => {
    const run = await (await createWorld({ platform: "railway" })).release({}, inputs);
    expect([run.outputs.outcome, /watching it for (.*)/.exec(run.log)?.[1]], run.log).toEqual(["promoted", duration]);
    expect(run.envelope.result.apps[0].durationMs).toBeGreaterThanOrEqual(Number.parseInt(duration, 10) * 1000);
  });

  test.for([
    [7000, undefined, "promoted"],
    [20_000, "1m", "failed"],
    [20_000, "3m", "promoted"],
  ] as const)(
    "is as patient as the probe: an answer after %i ms, with `health-timeout` %s",
    async ([slowMs, limit, outcome]) => {
      const world = await createWorld({ platform: "railway", inputs: { "health-path": "/health", "bake-time": "5s" } });
      const run = await world.release(sampleApp({ beforeStart: answering({ slowMs }) }), { "health-timeout": limit });
      expect(run.outputs.outcome, run.log).toBe(outcome);
      expect(run.log).not.toContain("healthy at first");
    },
  );

  test("restores production as soon as a release turns unhealthy within it", async () => {
    const world = await createWorld({ platform: "railway" });
    await world.release(sampleApp({ version: "good" }));
    const run = await world.release(sampleApp({ beforeStart: answering({ afterMs: 1000 }) }), { "bake-time": "10m" });
    const error = { code: "DEPLOY_FAILED", why: expect.stringContaining("healthy at first") };
    expect(run.envelope, run.log).toMatchObject({ production: "restored", error });
    expect(await world.inProduction()).toBe("good");
  });

  test("that is short does not take a slow answer for a bad one", async () => {
    const world = await createWorld({ platform: "railway" });
    const run = await world.release(sampleApp({ beforeStart: answering({ slowMs: 2100 }) }));
    expect(run.outputs.outcome, run.log).toBe("promoted");
  });

  test("does not hold up a preview", async () => {
    const world = await createWorld({ platform: "railway" });
    const run = await world.run(world.openPr(), { "bake-time": "10m" });
    expect(run.outputs.outcome, run.log).toBe("deployed");
  });

  test.for([
    [{ "bake-time": "20m" }, "not shorter than `timeout`"],
    [{ apps: "shop: { bake-time: 2m }", timeout: "1m" }, "not shorter than `timeout`"],
    [{ "bake-time": "5" }, "`bake-time` is"],
  ] as const)("of %j is refused before anything changes", async ([inputs, why]) => {
    const world = await createWorld({ platform: "railway" });
    const { error } = (await world.release({}, inputs)).envelope;
    expect(error).toMatchObject({ code: "USAGE_ERROR", why: expect.stringContaining(why) });
    expect(world.fixture.server.requests).toEqual([]);
  });
});
