import { describe, expect, test } from "vitest";
import { fieldsOf } from "../fakes/railway/api.js";
import { stamp } from "../fakes/railway/telemetry.js";
import { until } from "../support/until.js";
import { createWorld, sampleApp } from "../support/world.js";

const SECRET = 'sk-"live"-4f9a8b7c6d5e';
const STACK = "Error: Cannot find module 'left-pad'\n    at load (/app/server.js:3:9)";

async function createShop() {
  const world = await createWorld({
    platform: "railway",
    inputs: { env: `API_KEY=${SECRET}`, "health-timeout": "2s" },
  });
  await world.cli(["promote"]);
  const { fake } = world.fixture;
  const rows = fake.deployments[0].runtimeRows;
  rows.length = 0;
  return { world, fake, say: (message: string) => rows.push({ timestamp: stamp(), message }) };
}

describe("a line of JSON in a Railway log", () => {
  test("keeps its level, error and stack in `logs`, and shows no secret", async () => {
    const { world, say } = await createShop();
    say("plain");
    for (const line of [
      { level: "warn", message: "Slow" },
      { level: "error", message: "Failed", error: `Bad key ${SECRET}`, stack: STACK, user: { key: SECRET } },
      { level: "error", msg: "Nested", err: { code: 7, stack: STACK } },
    ])
      say(JSON.stringify(line));
    const { stdout } = await world.cli(["logs"]);
    expect(
      stdout
        .replace(/^\S+Z /gm, "")
        .trimEnd()
        .split("\n"),
    ).toEqual([
      "plain",
      "[warn] Slow",
      '[error] Failed error=Bad key *** user={"key":"***"} stack:',
      ...STACK.split("\n"),
      "[error] Nested err.code=7 err.stack:",
      ...STACK.split("\n"),
    ]);
  });

  test("tells why a release crashed", async () => {
    const { world } = await createShop();
    const line = JSON.stringify({ level: "error", message: "Cannot start", stack: STACK });
    const beforeStart = `console.log(${JSON.stringify(line)}); process.exit(1);`;
    const { envelope, log } = await world.run(world.openPr({ files: sampleApp({ beforeStart }) }));
    expect(envelope.error?.why, log).toContain("left-pad");
    expect(envelope.result.apps[0].log.tail).toContain("at load (/app/server.js:3:9)");
  });
});

describe("`logs --follow` on Railway", () => {
  // Finding the log and the first quick looks take up to 14 requests, and the rest must keep to the pace.
  test("keeps to a free plan's 100 requests an hour when the server ends each stream", {
    timeout: 600_000,
  }, async () => {
    const { world, fake, say } = await createShop();
    say("history");
    fake.logStreamMs = 0;
    fake.server.requests.length = fake.api.sockets.length = 0;
    setTimeout(() => say("much later"), 2 * 60_000);
    const run = await world.run(world.dispatch(), { command: "logs", follow: "true", timeout: "4m" });
    expect(fake.server.requests.length + fake.api.sockets.length).toBeLessThanOrEqual(14 + (4 * 100) / 60);
    expect(run.log).toContain("much later");
  });

  test("hears of a request over the subscription", async () => {
    const { world, fake } = await createShop();
    const reads = () => fake.server.requests.filter((request) => fieldsOf(request).includes("httpLogs")).length;
    const follower = await world.startCli(["logs", "--follow", "--log", "http"]);
    await until(() => expect(reads()).toBe(2));
    fake.refusals.set("httpLogs", "Problem processing request");
    await fetch(`${await world.fixture.productionUrl()}/visited`);
    await follower.waitForOutput("GET /visited");
    await follower.stop();
  });
});
