import { totalmem } from "node:os";
import { sleep } from "../../system/deadline.js";
import { remember } from "../../system/promises.js";
import type { LogLine, LogQuery, LogReader, Metrics } from "../operations.js";
import type { Rollout } from "../rollout.js";
import type { AppOperations } from "../shared/legacy-app.js";
import { timeOf, withAllLines } from "../shared/log-buffer.js";
import { COUNTED_REQUESTS, countRequests, isServerError, type LoggedRequest, stepOf } from "../shared/metrics.js";
import type { RouterClient } from "./api/client.js";
import { readLogFile, sizeOf } from "./resources/log-file.js";
import type { Store } from "./resources/state.js";

const FOLLOW_MS = 200;
const REQUEST = / (\d+) (\d+) ms$/;

export interface LocalApp {
  name: string;
  store: Store;
  router: RouterClient;
  /** Starts a kept build beside whatever runs, as a rollback does. */
  startAgain(release: string): Promise<Rollout>;
}

export function operateLocally({ name, store, router, startAgain }: LocalApp): AppOperations {
  return {
    readLog: (release, query) => readLog(store.logOf(release, query.kind), query),
    async countRequests(release, since) {
      const lines = [...(await readLogFile(store.logOf(release, "http"), { lines: COUNTED_REQUESTS, since }))].flat();
      return countRequests(lines.map((line) => toRequest(line).status));
    },
    readMetrics: (since) => readMetrics(store, name, since),
    restart: startAgain,
    checkPause: () => router.requireCurrent("pause"),
    async pause() {
      const { apps } = await router.require({ do: "pause", app: name });
      return !apps.some((app) => app.name === name && app.live);
    },
    resume: startAgain,
  };
}

async function readLog(file: string, query: LogQuery): Promise<LogReader> {
  let end = await sizeOf(file);
  return {
    history: await readLogFile(file, query, { end }),
    async more() {
      await sleep(FOLLOW_MS);
      const start = end;
      end = Math.max(await sizeOf(file), start);
      return readLogFile(file, withAllLines(query), { start, end });
    },
  };
}

async function readMetrics(store: Store, app: string, since: number): Promise<Metrics> {
  const releases = (await store.readApp(app))?.releases.filter(({ wasLive }) => wasLive) ?? [];
  const metrics: Required<Omit<Metrics, "memoryLimit">> = {
    cpu: [],
    memory: [],
    requests: [],
    errors: [],
    latency: [],
  };
  const durations = new Map<number, number[]>();
  const eachLine = async (kind: "usage" | "http", use: (line: LogLine) => void): Promise<void> => {
    for (const { id } of releases) {
      for (const page of await readLogFile(store.logOf(id, kind), { lines: Number.POSITIVE_INFINITY, since }))
        page.forEach(use);
    }
  };
  await eachLine("usage", (line) => {
    const [cpu = 0, memory = 0] = line.text.split(" ").map(Number);
    metrics.cpu.push([timeOf(line), cpu]);
    metrics.memory.push([timeOf(line), memory]);
  });
  const stepMs = stepOf(since, 1000);
  await eachLine("http", (line) => {
    const { status, durationMs } = toRequest(line);
    const time = timeOf(line) - (timeOf(line) % stepMs);
    remember(durations, time, () => []).push(durationMs);
    if (isServerError(status)) metrics.errors.push([time, 1]);
  });
  for (const [time, all] of durations) {
    metrics.requests.push([time, all.length]);
    metrics.latency.push([time, all.sort((one, other) => one - other)[Math.ceil(all.length * 0.95) - 1] ?? 0]);
  }
  return { ...metrics, memoryLimit: totalmem() / 2 ** 20 };
}

function toRequest({ text }: LogLine): Pick<LoggedRequest, "status" | "durationMs"> {
  const [, status, durationMs] = REQUEST.exec(text) ?? [];
  return { status: Number(status), durationMs: Number(durationMs) };
}
