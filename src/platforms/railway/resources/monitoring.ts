// Reads a deployment's logs and a service's metrics.

import { eventually } from "../../../http/writes.js";
import type {
  LogKind,
  LogLine,
  LogPages,
  LogQuery,
  LogReader,
  Metrics,
  RequestCounts,
  Sample,
} from "../../operations.js";
import { LogBuffer, MOST_SCANNED_LINES, SeenLines, timeOf, withAllLines } from "../../shared/log-buffer.js";
import { addUp, COUNTED_REQUESTS, countRequests, isServerError, stepOf } from "../../shared/metrics.js";
import type { RailwayApi } from "../api/client.js";
import type { LogAllowance } from "../api/log-allowance.js";
import type { Operation } from "../api/operation.js";
import type { Session } from "../api/session.js";
import { Subscriptions } from "../api/subscriptions.js";
import * as telemetry from "../api/telemetry.js";
import { FINEST_STEP_MS, LATE_LINE_MS, LOG_PACE, LOG_SUBSCRIPTION_MS, UNREAD_LINES_LAG } from "../timings.js";
import type { RailwayEnvironment } from "./environment.js";

const LOGS: Record<LogKind, Record<"read" | "follow", Operation<"id" | "limit" | "filter", Row[]>>> = {
  build: { read: telemetry.buildLog, follow: telemetry.buildLogUpdates },
  runtime: { read: telemetry.runtimeLog, follow: telemetry.runtimeLogUpdates },
  http: { read: telemetry.httpLog, follow: telemetry.httpLogUpdates },
};
const LARGEST_PAGE = 5000;
const CATCH_UP_PAGE = 500;
const MOST_UNREAD = 20_000;
const MB_IN_GB = 1024;

type Row = LogLine & { isProbe?: boolean };

export async function readLog({ api, logAllowance }: Session, id: string, query: LogQuery): Promise<LogReader> {
  // A filter that names an attribute is in Railway's own syntax, which only Railway can judge.
  const isNative = /^[-(]*@[\w.[\]]+:/.test(query.filter ?? "");
  const log = new DeploymentLog(
    api,
    logAllowance,
    { id, filter: isNative ? query.filter : undefined },
    isNative ? { ...query, filter: undefined } : query,
  );
  return { history: await log.readHistory(), more: () => log.more() };
}

/** Railway's logs have no cursor, so they are read backwards by time, and what two reads share is dropped. */
class DeploymentLog {
  private seen = new SeenLines();
  private readonly unread: Row[][] = [];
  private subscription: { endsAt: number; end(): void } | undefined;
  /** The time of the oldest line that a subscription began with, if there were more than it could give. */
  private backlogFrom: number | undefined;
  private pauseMs = LOG_PACE.firstMs;
  private lookAt = 0;

  constructor(
    private readonly api: RailwayApi,
    private readonly allowance: LogAllowance,
    private readonly subject: { id: string; filter: string | undefined },
    private readonly query: LogQuery,
  ) {}

  readHistory(): Promise<LogBuffer> {
    const { filter, kind, lines } = this.query;
    const limit = filter || kind === "http" ? LARGEST_PAGE : Math.min(lines, LARGEST_PAGE);
    return this.readBack(this.query, limit, (newest) => {
      this.seen = SeenLines.after([newest], newest.length >= limit);
    });
  }

  async more(): Promise<LogPages> {
    await eventually(async () => this.unread.length > 0 || Date.now() >= this.lookAt, UNREAD_LINES_LAG);
    // Lines may lie between the last read and the subscription.
    if ((this.backlogFrom ?? -1) >= this.seen.newest) this.lookAt = 0;
    this.backlogFrom = undefined;
    if (Date.now() < this.lookAt) return this.takeUnread();
    if (this.subscription && Date.now() >= this.subscription.endsAt) this.subscription.end();
    if (!this.subscription) this.subscribe();
    this.allowance.spend();
    this.pauseMs = Math.min(this.pauseMs * LOG_PACE.growth, LOG_PACE.mostMs);
    const since = Math.max(this.query.since ?? 0, this.seen.newest - LATE_LINE_MS);
    const missed = await this.readBack({ ...withAllLines(this.query), since }, CATCH_UP_PAGE);
    this.lookAt = this.nextLookAt();
    return this.seen.unseen(missed);
  }

  private nextLookAt(): number {
    return Math.max(Date.now() + this.pauseMs, this.allowance.nextAt);
  }

  private *takeUnread(): Generator<LogLine[]> {
    for (const rows of this.unread.splice(0)) {
      yield* this.seen.unseen(new LogBuffer(withAllLines(this.query)).addNewer(ofVisitors(rows)));
    }
  }

  /** Each subscription has a socket of its own, so that losing one is the same as never having had it. */
  private subscribe(): void {
    const subscriptions = new Subscriptions(this.api);
    let [isOver, wasHeard] = [false, false];
    const lost = (): void => {
      if (isOver) return;
      isOver = true;
      subscriptions.close();
      this.subscription = undefined;
      if (wasHeard) this.pauseMs = LOG_PACE.firstMs;
      this.lookAt = Math.min(this.lookAt, this.nextLookAt());
    };
    const next = (rows: Row[]): void => {
      if (isOver) return;
      if (!wasHeard && rows.length >= CATCH_UP_PAGE) this.backlogFrom = Math.min(...rows.map(timeOf));
      wasHeard = true;
      this.pauseMs = LOG_PACE.mostMs;
      // A reader that has fallen behind catches up by a read.
      if (this.unread.reduce((count, { length }) => count + length, 0) > MOST_UNREAD) lost();
      else this.unread.push(rows);
    };
    const endsAt = Date.now() + LOG_SUBSCRIPTION_MS;
    const period = { since: new Date(Date.now() - LATE_LINE_MS).toISOString(), until: new Date(endsAt).toISOString() };
    const args = { ...this.subject, ...period, limit: CATCH_UP_PAGE };
    this.subscription = { endsAt, end: lost };
    // Railway may count a connection as a request.
    subscriptions.subscribe(LOGS[this.query.kind].follow, args, { ready: () => this.allowance.spend(), next, lost });
  }

  private async readBack(query: LogQuery, firstLimit: number, onNewest?: (rows: Row[]) => void): Promise<LogBuffer> {
    const found = new LogBuffer(query);
    // The edge is the oldest millisecond so far, and how many of its lines have been taken.
    let edge: { at: number; taken: number } | undefined;
    // A page is read in a function of its own, so that it is not held in memory while the next one is awaited.
    const readOlder = async (): Promise<boolean> => {
      const limit = edge ? LARGEST_PAGE : firstLimit;
      const args = { ...this.subject, limit, until: edge && new Date(edge.at + 1).toISOString() };
      const page = (await this.api.call(LOGS[query.kind].read, args)).sort((one, other) => timeOf(one) - timeOf(other));
      if (!edge) onNewest?.(page);
      const { at = Number.POSITIVE_INFINITY, taken = 0 } = edge ?? {};
      const older = page.filter((row) => timeOf(row) <= at).slice(0, -taken || undefined);
      found.addOlder(ofVisitors(older));
      const [oldest] = older;
      if (!oldest || found.isComplete || page.length < limit || timeOf(oldest) < (query.since ?? 0)) return false;
      edge = { at: timeOf(oldest), taken: page.filter((row) => timeOf(row) === timeOf(oldest)).length };
      return true;
    };
    for (let scanned = 0; scanned < MOST_SCANNED_LINES; scanned += LARGEST_PAGE) if (!(await readOlder())) break;
    return found;
  }
}

function ofVisitors(rows: readonly Row[]): LogLine[] {
  return rows.filter(({ isProbe }) => !isProbe).map(({ time, text }) => ({ time, text }));
}

export async function readMetrics(environment: RailwayEnvironment, serviceId: string, since: number): Promise<Metrics> {
  const { api } = environment;
  const period = { since: new Date(since).toISOString(), until: new Date().toISOString() };
  const { projectId, ...series } = {
    ...environment.refTo(serviceId),
    ...period,
    step: stepOf(since, FINEST_STEP_MS) / 1000,
  };
  const [usage, byStatus, latency] = await Promise.all([
    api.call(telemetry.usage, { projectId, ...series }),
    api.call(telemetry.requestsByStatus, series),
    api.call(telemetry.latency, series),
  ]);
  const measured = (name: string, scale = 1): Sample[] =>
    addUp(usage.flatMap(({ measurement, values }) => (measurement === name ? values : []))).map(([time, value]) => [
      time,
      value * scale,
    ]);
  return {
    cpu: measured("CPU_USAGE"),
    memory: measured("MEMORY_USAGE_GB", MB_IN_GB),
    // The limit reads 0 while nothing runs.
    memoryLimit: measured("MEMORY_LIMIT_GB", MB_IN_GB)
      .sort(([one], [other]) => one - other)
      .findLast(([, limit]) => limit > 0)?.[1],
    requests: byStatus.flatMap(({ samples }) => samples),
    errors: byStatus.flatMap(({ statusCode, samples }) => (isServerError(statusCode) ? samples : [])),
    latency,
  };
}

export async function countVisitors(api: RailwayApi, id: string, since: number): Promise<RequestCounts> {
  const period = { since: new Date(since).toISOString(), until: new Date().toISOString() };
  const rows = await api.call(telemetry.httpLog, { id, ...period, limit: COUNTED_REQUESTS });
  return countRequests(rows.filter((row) => !row.isProbe && timeOf(row) >= since).map(({ status }) => status));
}
