// The memory that `logs` takes, measured on the bundle.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { preload } from "../support/preload.js";
import { until } from "../support/until.js";
import { createWorld, fetchText, PLATFORM_NAMES, sampleApp } from "../support/world.js";

/** `/say/<count>` prints that many lines of about 150 bytes, no two alike. */
const TALKATIVE = `const http = require("node:http"), { createServer } = http, { randomUUID } = require("node:crypto");
  let said = 0;
  const line = () => JSON.stringify({ level: "info", request: randomUUID(), path: "/cart/" + randomUUID(), status: 200, from: "203.0.113.9" }) + " #" + ++said + ";\\n";
  http.createServer = (answer) => createServer((request, response) => request.url.startsWith("/say/")
    ? process.stdout.write(Array.from({ length: request.url.slice(5) }, line).join(""), () => response.end())
    : answer(request, response));`;

/** Notes its peak size at the exit, and on SIGUSR2 what it holds after a collection. */
const measuring = (file) => `import { appendFileSync, readFileSync } from "node:fs";
  const note = (bytes) => appendFileSync(${JSON.stringify(file)}, bytes / 1e6 + "\\n");
  process.on("exit", () => note(/VmHWM:\\s*(\\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1] * 1024));
  process.on("SIGUSR2", () => {
    gc();
    gc();
    note(process.memoryUsage().heapUsed + process.memoryUsage().external);
  });`;

async function setUp(platform) {
  const world = await createWorld({ platform, bundle: true, files: sampleApp({ beforeStart: TALKATIVE }) });
  const { url } = (await world.cli(["promote", "--json"])).envelope.result.apps[0];
  const file = join(world.folder, "megabytes");
  return {
    world,
    say: (count) => fetchText(`${url}/say/${count}`),
    env: { NODE_OPTIONS: `--expose-gc ${preload(world.folder, measuring(file))}` },
    megabytes: () => readFileSync(file, "utf8").trim().split("\n").map(Number),
  };
}

const numbersIn = (output) => output.match(/(?<= #)\d+(?=;$)/gm).map(Number);
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

describe.skipIf(process.platform !== "linux").for(PLATFORM_NAMES)("on %s", (platform) => {
  test("`logs` needs under 250 MB, apart from the young generation that V8 grows for 100,000 lines", async () => {
    const { world, say, env, megabytes } = await setUp(platform);
    const sayUpTo = async (from, to) => {
      // In parts, since Railway cannot page within one millisecond.
      for (let said = from; said < to; said += 1000) await say(1000);
      await until(async () => expect((await world.cli(["logs", "--lines", "1"])).stdout).toContain(`#${to};`));
    };
    await sayUpTo(0, 10_000);
    await world.cli(["logs", "--lines", "10000"], { env });
    await sayUpTo(10_000, 100_000);
    const { stdout } = await world.cli(["logs", "--lines", "100000"], { env });
    // Node 24 grows the young generation to as much as 128 MB, sooner on a busy machine. Node 20 stops at this size.
    const capped = { NODE_OPTIONS: `${env.NODE_OPTIONS} --max-semi-space-size=16` };
    await world.cli(["logs", "--lines", "100000"], { env: capped });

    const [shorterPeak, peak, cappedPeak] = megabytes().map(Math.round);
    console.log(`${platform}: a peak of ${peak} MB, ${cappedPeak} MB if capped, ${shorterPeak} MB for 10,000 lines`);
    expect(numbersIn(stdout)).toEqual(upTo(100_000));
    expect(Math.max(cappedPeak, shorterPeak)).toBeLessThan(250);
    expect(peak).toBeLessThan(200 + 128);
  });

  test("`follow` holds no more after 60,000 lines than after 20,000, and loses none", async () => {
    const { world, say, env, megabytes } = await setUp(platform);
    const follower = await world.startCli(["logs", "--follow"], { env });
    await follower.waitForOutput("Listening");
    for (const round of upTo(3)) {
      for (let part = 0; part < 20; part++) await say(1000);
      await follower.waitForOutput(`#${round * 20_000};`);
      follower.signal("SIGUSR2");
      await until(() => expect(megabytes()).toHaveLength(round));
    }
    const held = megabytes();
    await follower.stop();
    console.log(`${platform}: held ${held.map((size) => size.toFixed(1)).join(", ")} MB`);
    expect(numbersIn((await follower.exit).stdout)).toEqual(upTo(60_000));
    expect(held.at(-1) - held[0]).toBeLessThan(3);
  });
});
