// One app on one target: its variables, its releases, and what they have logged.
import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { totalmem } from "node:os";
import { BranchlineError } from "../../errors/error.js";
import { sleep } from "../../system/deadline.js";
import { remember } from "../../system/promises.js";
import type { VariableWrite } from "../../variables/plan.js";
import type { LogLine, LogPages, LogQuery, LogReader, Metrics, RequestCounts } from "../operations.js";
import type { Rollout } from "../rollout.js";
import { timeOf, withAllLines } from "../shared/log-buffer.js";
import { COUNTED_REQUESTS, countRequests, isServerError, stepOf } from "../shared/metrics.js";
import {
  type App,
  type AppIntent,
  DATABASE_KEYS,
  type DeployRequest,
  type HostedApp,
  type PastRelease,
} from "../target.js";
import { findCommands } from "./commands.js";
import { isSameDatabase, withDatabaseOf } from "./database/attachment.js";
import { LogCursor, readLogFile } from "./log-file.js";
import { type Candidate, LocalRollout, type TargetParts } from "./rollout.js";
import { appIn, currentOf, originOf, type StoredApp, type StoredRelease, settingsOf } from "./state.js";
import { FOLLOW_LOG_MS } from "./timings.js";

/** A line of the HTTP log ends with the request's status and duration. */
const REQUEST = / (\d+) (\d+) ms$/;

type ReleaseSpec = Omit<StoredRelease, "id" | "createdAt" | "owner" | "wasLive" | "wasRolledBack">;

/** An app needs these of its target, besides the parts that its releases need. */
export interface AppTarget extends TargetParts {
  /** The releases that this run has started. */
  startedIds: Set<string>;
  isWorker(app: App): Promise<boolean>;
  usesDatabase(intent: AppIntent): Promise<boolean>;
  hasLostDatabase(release: StoredRelease): Promise<boolean>;
  learnSecrets(): Promise<void>;
}

export class LocalApp implements HostedApp {
  constructor(
    private readonly app: App,
    private readonly target: AppTarget,
  ) {}

  async writeVariables(write: VariableWrite): Promise<void> {
    await this.target.store.update((state) => {
      const stored = appIn(state, this.app.name);
      const variables = new Map([...stored.variables, ...write.set]);
      for (const removed of write.remove) variables.delete(removed);
      stored.variables = [...variables];
      // A name that was kept from `env-prune` is still ours.
      const spared = stored.managedNames.filter((name) => DATABASE_KEYS.includes(name) && variables.has(name));
      stored.managedNames = [...new Set([...write.managedNames, ...spared])];
    });
  }

  async deploy(request: DeployRequest): Promise<Rollout> {
    const { app, target } = this;
    const { source, stamp, variables } = request;
    const seed = target.data && request.seed;
    if (!source) throw new Error("`local` was asked to deploy without source.");
    const commands = await findCommands(app, source, await target.isWorker(app));
    const usesDatabase = await target.usesDatabase(request);
    const spec = (stored: StoredApp): ReleaseSpec => ({
      ...stamp,
      appPath: source.appPath,
      installPath: source.installPath,
      startCommand: commands.start?.command ?? "",
      variables: [...new Map([...stored.variables, ...variables])],
      settings: app.serviceSettings ? { ...settingsOf(stored), ...app.serviceSettings } : settingsOf(stored),
      usesDatabase: usesDatabase || undefined,
      ranPreDeploy: false,
    });
    const rollout = await this.addRelease(spec, { source, commands, seed });
    // The seed must have ended before `deploy` returns. A failure comes up again when the rollout is waited for.
    if (seed) await rollout.build().catch(() => undefined);
    return rollout;
  }

  async history(): Promise<PastRelease[]> {
    const status = await this.target.router.send({ do: "report" });
    const isLive = status?.apps.some(({ name, live }) => name === this.app.name && live);
    const stored = await this.read();
    const current = currentOf(stored);
    // A release that has lost its database has to be started again, like one that has crashed.
    const isServing = isLive && current && !(await this.target.hasLostDatabase(current));
    return (stored?.releases ?? []).map((release) => {
      const { id, commit, fingerprint, wasLive, wasRolledBack, restores, ranPreDeploy } = release;
      const createdAt = new Date(release.createdAt);
      const isStopped = release === current && !isServing;
      const isGone = !this.canStart(release);
      return { id, createdAt, commit, fingerprint, wasLive, wasRolledBack, restores, isStopped, isGone, ranPreDeploy };
    });
  }

  /** Starts a kept build as a new release, beside whatever is running. */
  rollBackTo({ id }: Pick<PastRelease, "id">): Promise<Rollout> {
    return this.addRelease((stored) => {
      const earlier = stored.releases.find((release) => release.id === id);
      if (earlier && this.canStart(earlier))
        return { ...this.keepDatabase(earlier, stored), restores: originOf(earlier) };
      throw new BranchlineError("ROLLBACK_UNAVAILABLE", {
        summary: `${this.app.name} cannot go back to ${id}.`,
        why: "`local` keeps only the builds of the last few releases that were live.",
        fix: "Name a later release in `to`, or check that commit out and promote it with `force`.",
      });
    });
  }

  restart(id: string): Promise<Rollout> {
    return this.rollBackTo({ id });
  }

  checkPause(): Promise<void> {
    return this.target.router.requireCurrent("pause");
  }

  async pause(): Promise<boolean> {
    // With no router, nothing runs.
    const status = await this.target.router.send({ do: "pause", app: this.app.name });
    return !status?.apps.some(({ name, live }) => name === this.app.name && live);
  }

  resume(id: string): Promise<Rollout> {
    return this.restart(id);
  }

  async readLog(release: string, query: LogQuery): Promise<LogReader> {
    const cursor = new LogCursor(this.target.store.logOf(release, query.kind));
    const read = async (wanted: LogQuery): Promise<LogPages> => {
      const lines = await cursor.read(wanted);
      // Another run may have added a secret while the log is followed.
      if (!lines.isEmpty) await this.target.learnSecrets();
      return lines;
    };
    return {
      history: await read(query),
      async more() {
        await sleep(FOLLOW_LOG_MS);
        return read(withAllLines(query));
      },
    };
  }

  async countRequests(release: string, since: number): Promise<RequestCounts> {
    const pages = await readLogFile(this.target.store.logOf(release, "http"), { lines: COUNTED_REQUESTS, since });
    return countRequests([...pages].flat().map((line) => toRequest(line).status));
  }

  async readMetrics(since: number): Promise<Metrics> {
    const releases = (await this.read())?.releases.filter(({ wasLive }) => wasLive) ?? [];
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
        const pages = await readLogFile(this.target.store.logOf(id, kind), { lines: Number.POSITIVE_INFINITY, since });
        for (const page of pages) page.forEach(use);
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

  private async addRelease(plan: (stored: StoredApp) => ReleaseSpec, work?: Candidate["work"]): Promise<LocalRollout> {
    const { app, target } = this;
    const isWorker = await target.isWorker(app);
    const release = await target.store.update((state): StoredRelease => {
      const stored = appIn(state, app.name);
      state.activeAt = new Date().toISOString();
      const fresh = { id: `rel-${randomBytes(6).toString("hex")}`, createdAt: state.activeAt, owner: process.pid };
      const added = { ...plan(stored), ...fresh, wasLive: false, wasRolledBack: false };
      stored.releases.unshift(added);
      stored.type = isWorker ? "worker" : undefined;
      return added;
    });
    target.startedIds.add(release.id);
    await target.learnSecrets();
    return new LocalRollout({ app: app.name, isWorker, release, work }, target);
  }

  private canStart(release: StoredRelease): boolean {
    return release.wasLive && existsSync(this.target.store.buildOf(release));
  }

  /** Going back to earlier code must not move the app to other data. A run that undoes its own move does go back. */
  private keepDatabase(earlier: StoredRelease, { releases }: StoredApp): StoredRelease {
    const { database, startedIds, context } = this.target;
    const latest = releases.find(({ id, wasLive }) => wasLive && !startedIds.has(id));
    if (!latest || !database.hasData || isSameDatabase(earlier, latest)) return earlier;
    context.log.warn(
      `${this.app.name} keeps the database that it has now, which is not the one that ${earlier.id} had.`,
    );
    return withDatabaseOf(earlier, latest);
  }

  private read(): Promise<StoredApp | undefined> {
    return this.target.store.readApp(this.app.name);
  }
}

function toRequest({ text }: LogLine): { status: number; durationMs: number } {
  const [, status, durationMs] = REQUEST.exec(text) ?? [];
  return { status: Number(status), durationMs: Number(durationMs) };
}
