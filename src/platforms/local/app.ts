// One app on one target: its variables, its releases, and what they have logged.
import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { totalmem } from "node:os";
import { BranchlineError } from "../../errors/error.js";
import { sleep } from "../../system/deadline.js";
import { remember } from "../../system/promises.js";
import type { VariableWrite } from "../../variables/plan.js";
import type { LogLine, LogQuery, LogReader, Metrics, RequestCounts } from "../operations.js";
import type { Rollout } from "../rollout.js";
import { timeOf, withAllLines } from "../shared/log-buffer.js";
import { COUNTED_REQUESTS, countRequests, isServerError, stepOf } from "../shared/metrics.js";
import type { App, AppIntent, DeployRequest, HostedApp, PastRelease } from "../target.js";
import { findCommands } from "./commands.js";
import { readLogFile, sizeOf } from "./log-file.js";
import { type Candidate, LocalRollout, type TargetParts } from "./rollout.js";
import { appIn, originOf, type StoredApp, type StoredRelease, settingsOf } from "./state.js";
import { FOLLOW_LOG_MS } from "./timings.js";

/** A line of the HTTP log ends with the request's status and duration. */
const REQUEST = / (\d+) (\d+) ms$/;

type ReleaseSpec = Omit<StoredRelease, "id" | "createdAt" | "owner" | "wasLive" | "wasRolledBack">;

/** An app needs these of its target, besides the parts that its releases need. */
export interface AppTarget extends TargetParts {
  isWorker(app: App): Promise<boolean>;
  usesDatabase(intent: AppIntent): boolean;
  redact(variables: StoredApp["variables"]): void;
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
      stored.managedNames = [...write.managedNames];
    });
  }

  async deploy(request: DeployRequest): Promise<Rollout> {
    const { app, target } = this;
    const { source, stamp, variables } = request;
    const seed = target.data && request.seed;
    if (!source) throw new Error("`local` was asked to deploy without source.");
    const commands = await findCommands(app, source, await target.isWorker(app));
    const spec = (stored: StoredApp): ReleaseSpec => ({
      ...stamp,
      appPath: source.appPath,
      installPath: source.installPath,
      startCommand: commands.start?.command ?? "",
      variables: [...new Map([...stored.variables, ...variables])],
      settings: app.serviceSettings ? { ...settingsOf(stored), ...app.serviceSettings } : settingsOf(stored),
      usesDatabase: target.usesDatabase(request) || undefined,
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
    this.target.redact(stored?.variables ?? []);
    return (stored?.releases ?? []).map((release) => {
      const { id, commit, fingerprint, wasLive, wasRolledBack, restores } = release;
      const createdAt = new Date(release.createdAt);
      const isStopped = id === stored?.current && !isLive;
      const isGone = !this.canStart(release);
      return { id, createdAt, commit, fingerprint, wasLive, wasRolledBack, restores, isStopped, isGone };
    });
  }

  /** Starts a kept build as a new release, beside whatever is running. */
  rollBackTo({ id }: Pick<PastRelease, "id">): Promise<Rollout> {
    return this.addRelease((stored) => {
      const earlier = stored.releases.find((release) => release.id === id);
      if (earlier && this.canStart(earlier)) return { ...earlier, restores: originOf(earlier) };
      throw new BranchlineError("ROLLBACK_UNAVAILABLE", {
        summary: `${this.app.name} cannot go back to ${id}.`,
        why: "`local` keeps only the builds of the last few releases that were live.",
        fix: "Name a later release in `to`, or check that commit out and promote it with `force`.",
      });
    });
  }

  async restart(id: string): Promise<Rollout> {
    await this.redactReleases();
    return this.rollBackTo({ id });
  }

  checkPause(): Promise<void> {
    return this.target.router.requireCurrent("pause");
  }

  async pause(): Promise<boolean> {
    const { apps } = await this.target.router.require({ do: "pause", app: this.app.name });
    return !apps.some(({ name, live }) => name === this.app.name && live);
  }

  resume(id: string): Promise<Rollout> {
    return this.restart(id);
  }

  async readLog(release: string, query: LogQuery): Promise<LogReader> {
    await this.redactReleases();
    const file = this.target.store.logOf(release, query.kind);
    let end = await sizeOf(file);
    return {
      history: await readLogFile(file, query, { end }),
      async more() {
        await sleep(FOLLOW_LOG_MS);
        const start = end;
        end = Math.max(await sizeOf(file), start);
        return readLogFile(file, withAllLines(query), { start, end });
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
    target.redact(release.variables);
    return new LocalRollout({ app: app.name, isWorker, release, work }, target);
  }

  private canStart(release: StoredRelease): boolean {
    return release.wasLive && existsSync(this.target.store.buildOf(release));
  }

  /** A log can hold values that the app no longer has. */
  private async redactReleases(): Promise<void> {
    for (const { variables } of (await this.read())?.releases ?? []) this.target.redact(variables);
  }

  private read(): Promise<StoredApp | undefined> {
    return this.target.store.readApp(this.app.name);
  }
}

function toRequest({ text }: LogLine): { status: number; durationMs: number } {
  const [, status, durationMs] = REQUEST.exec(text) ?? [];
  return { status: Number(status), durationMs: Number(durationMs) };
}
