// What the operator's commands may assume of any platform. A test may branch on what it declares, and never on its name.

import { assert, describe, expect, test } from "vitest";
import { USER_AGENT } from "../../src/http/address.js";
import { FEATURES } from "../../src/platforms/platform.js";
import { fetchText } from "../support/fetch-text.js";
import { until } from "../support/until.js";
import { PRODUCTION, SUBJECTS, setUpPlatform, takeLive } from "./harness.js";

const BRANCH = "feature/Check-out";
/** It prints each path that it is asked for, and names its process in a variable. */
const TALKATIVE = `process.env.PID = process.pid;
  const http = require("node:http"), { createServer } = http;
  http.createServer = (answer) => createServer((request, response) => {
    if (request.url.startsWith("/say")) console.log("asked " + request.url);
    if (request.url === "/fail") response.writeHead(500).end();
    else answer(request, response);
  });`;
const textsOf = (pages) => [...pages].flat().map(({ text }) => text);

for (const { definition, otherReports, title } of SUBJECTS) {
  const has = (feature) => definition.features.includes(feature);

  describe(`${title} runs what it has deployed`, () => {
    test("gives logs, requests and metrics of a preview, and changes nothing by that", async () => {
      const { fixture, connect, begin, release } = await setUpPlatform(definition, otherReports);
      const since = Date.now();
      const { url, rollout } = await release(BRANCH, { app: { beforeStart: TALKATIVE, build: "passes" } });
      const writes = fixture.writes();
      const { target, app } = await begin(BRANCH);
      const operations = await target.app(app);
      const read = (query) => operations.readLog(rollout.id, { kind: "runtime", lines: 100, ...query });
      const offered = [
        operations.countRequests,
        operations.readMetrics,
        operations.restart,
        (await connect()).openWorkspace,
      ];
      expect(offered.map(Boolean)).toEqual(["max-error-rate", "metrics", "restart", "members"].map(has));
      expect(Object.keys(definition.workarounds).sort()).toEqual(FEATURES.filter((feature) => !has(feature)).sort());

      for (const path of ["/say/1", "/say/Two?token=abc", "/say/3", "/fail"]) await fetch(url + path);
      await fetch(`${url}/probe`, { headers: { "user-agent": USER_AGENT } });
      await until(async () =>
        expect(textsOf((await read({ lines: 2 })).history)).toEqual(["asked /say/Two?token=abc", "asked /say/3"]),
      );
      expect(textsOf((await read({ lines: 1, filter: "TWO" })).history)).toEqual(["asked /say/Two?token=abc"]);
      if (has("since")) expect(textsOf((await read({ since: Date.now() + 1000 })).history)).toEqual([]);
      if (has("log: build")) expect(textsOf((await read({ kind: "build" })).history)).toContain("Compiling v1");
      if (has("log: http")) {
        const requests = textsOf((await read({ kind: "http", lines: 3 })).history).map((text) =>
          text.replace(/ \d+ ms$/, ""),
        );
        expect(requests).toEqual(["GET /say/Two 200", "GET /say/3 200", "GET /fail 500"]);
      }
      if (has("max-error-rate"))
        expect(await operations.countRequests(rollout.id, since)).toEqual({ requests: 4, errors: 1 });
      if (has("metrics")) {
        await until(async () => {
          const { cpu, memory, memoryLimit } = await operations.readMetrics(since);
          expect(cpu).not.toEqual([]);
          expect(memory[0][0]).toBeGreaterThan(since - 1000);
          expect(memory[0][1]).toBeGreaterThan(10);
          expect(memory[0][1]).toBeLessThan(memoryLimit);
        });
      }

      const reader = await read({ lines: 1 });
      const followed = [];
      for (const times of [1, 2]) {
        await fetch(`${url}/say/again`);
        while (followed.length < times) followed.push(...textsOf(await reader.more()));
      }
      expect(followed).toEqual(["asked /say/again", "asked /say/again"]);
      expect(fixture.writes()).toEqual(writes);
    });

    test("restarts, pauses and resumes a release with no build, and leaves the other target alone", async () => {
      const { fixture, begin, release } = await setUpPlatform(definition, otherReports);
      const other = await release(PRODUCTION, { app: { version: "live" } });
      const { url } = await release(BRANCH, { app: { version: "draft", beforeStart: TALKATIVE } });
      const writes = fixture.productionWrites();
      const look = async () => {
        const { target, app, state } = await begin(BRANCH);
        const stopped = (await (await target.app(app)).history()).find(({ isStopped }) => isStopped);
        return { live: state?.live?.id, stopped: stopped?.id, operations: await target.app(app) };
      };

      if (has("restart")) {
        const [pid, { operations, live }] = [await fetchText(`${url}/env/PID`), await look()];
        expect(await takeLive(await operations.restart(live))).toBe(url);
        await until(async () => expect(await fetchText(`${url}/env/PID`)).not.toBe(pid));
      }
      const running = await look();
      assert(running.live && !running.stopped);
      await running.operations.checkPause?.();
      const isShown = await running.operations.pause(running.live);
      await until(() => expect(fetchText(url)).rejects.toThrow());

      // As if the hour had passed that a stop can take.
      fixture.finishStops?.();
      const paused = await look();
      expect(paused).toMatchObject(isShown ? { live: undefined, stopped: running.live } : { live: running.live });
      const rollout = await paused.operations.resume(running.live);
      expect(await takeLive(rollout)).toBe(url);
      await until(async () => expect(await fetchText(url)).toBe("draft"));
      expect(await look()).toMatchObject({ live: rollout.id, stopped: undefined });
      expect([await fetchText(other.url), fixture.productionWrites()]).toEqual(["live", writes]);
    });

    test("deploys with every setting that it offers, once, and reads them back", async () => {
      const { fixture, begin, release } = await setUpPlatform(definition, otherReports, { yes: true });
      const all = {
        replicas: 2,
        cpu: 0.5,
        memory: 1024,
        sleep: true,
        "restart-policy": "always",
        domain: "shop.example.com",
      };
      const serviceSettings = Object.fromEntries(Object.entries(all).filter(([name]) => has(`settings.${name}`)));
      await release(PRODUCTION, {});
      const before = (await begin(PRODUCTION, { serviceSettings })).state?.serviceSettings ?? {};
      expect(Object.keys(serviceSettings).filter((name) => before[name] === all[name])).toEqual([]);

      const { url } = await release(PRODUCTION, { serviceSettings, app: { version: "sized" } });
      const { state, target, app } = await begin(PRODUCTION, { serviceSettings });
      expect(state?.serviceSettings).toMatchObject(serviceSettings);
      expect([await fetchText(url), await fixture.deploymentCount("production")]).toEqual(["sized", 2]);
      const records = await (await target.app(app)).missingDnsRecords?.(all.domain);
      expect(records?.map(({ type }) => type).sort()).toEqual(has("settings.domain") ? ["CNAME", "TXT"] : undefined);
    });
  });
}
