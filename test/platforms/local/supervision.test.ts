// The router's care of a live release: `restart-policy` and `sleep`.

import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ReverseProxy } from "../../../src/platforms/local/router/reverse-proxy.js";
import { RunningRelease } from "../../../src/platforms/local/router/running-release.js";
import { freePort } from "../../fakes/hosting.js";
import { writeFiles } from "../../source/checkout.js";
import { onCleanup, temporaryFolder } from "../../support/cleanup.js";
import { fetchText } from "../../support/fetch-text.js";
import { until } from "../../support/until.js";
import { expectGone, serverApp } from "./harness.js";

const EXITS = `server.on("request", ({ url }, response) => url.startsWith("/exit/") && response.end(() => process.exit(Number(url.slice(6)))));`;

async function serve(launch) {
  const cwd = temporaryFolder();
  writeFiles(cwd, serverApp(EXITS));
  const proxy = await ReverseProxy.open();
  const env = { PATH: process.env.PATH };
  const release = new RunningRelease(
    "id",
    [await freePort()],
    { command: "node server.js", cwd, env, ...launch },
    join(cwd, "log"),
  );
  proxy.release = release;
  onCleanup(() => release.stop().then(() => proxy.close()));
  const pid = await until(() => fetchText(proxy.url));
  return { release, url: proxy.url, pid };
}

describe("a live release that exits", () => {
  it.for([
    [undefined, 1, false],
    ["never", 1, false],
    ["on-failure", 0, false],
    ["on-failure", 1, true],
    ["always", 0, true],
  ] as const)("under %s, with code %i, comes back: %s", async ([restartPolicy, code, comesBack]) => {
    const { release, url, pid } = await serve({ restartPolicy });
    release.goLive();
    await fetchText(`${url}/exit/${code}`);
    // Whoever is judging the release still hears of it.
    await until(() => expect(release.ending).toBe(`exited with code ${code}`));
    expect(release.isUp).toBe(comesBack);
    if (comesBack) await until(async () => expect(await fetchText(url)).not.toBe(pid));
  });

  it("is not restarted before it has the traffic", async () => {
    const { release, url } = await serve({ restartPolicy: "always" });
    await fetchText(`${url}/exit/1`);
    await until(() => expect(release.isUp).toBe(false));
  });
});

it("an idle release sleeps, and visitors who come together wake it once and lose no request", async () => {
  const { release, url, pid } = await serve({ sleepAfterMs: 500 });
  release.goLive();
  await expectGone(pid);
  expect([release.isUp, release.ending]).toEqual([true, undefined]);
  const pids = new Set(await Promise.all([1, 2, 3].map(() => fetchText(url))));
  expect([pids.size, pids.has(pid)]).toEqual([1, false]);
  await expectGone([...pids][0]);
  await release.stop();
  await expect(fetchText(url)).rejects.toThrow("503");
});
