// Railway's logs have no cursor, so they are read backwards by time, and what two reads share is dropped.

import { eventually } from "../../../http/writes.js";
import type { LogKind, LogLine, LogPages, LogQuery, LogReader } from "../../operations.js";
import { LogBuffer, MOST_SCANNED_LINES, timeOf, withAllLines } from "../../shared/log-buffer.js";
import { SeenLines } from "../../shared/seen-lines.js";
import type { RailwayApi } from "../api/client.js";
import type { Operation } from "../api/operation.js";
import { Subscriptions } from "../api/socket.js";
import * as telemetry from "../api/telemetry.js";

type Row = LogLine & { isProbe?: boolean };

const LOGS: Record<LogKind, Record<"read" | "follow", Operation<"id" | "limit" | "filter", Row[]>>> = {
  build: { read: telemetry.buildLog, follow: telemetry.buildLogUpdates },
  runtime: { read: telemetry.runtimeLog, follow: telemetry.runtimeLogUpdates },
  http: { read: telemetry.httpLog, follow: telemetry.httpLogUpdates },
};

const LARGEST_PAGE = 5000;
const CATCH_UP_PAGE = 500;
/** A replica's line can arrive after a later one of another's. */
const LATE_MS = 5000;
/** A subscription can be accepted, and then say nothing. Every look spends one of the free plan's 100 requests an hour. */
const LOOKS = { firstMs: 1000, mostMs: 45_000 };
const MOST_UNREAD = 20_000;

export async function readLog(api: RailwayApi, id: string, query: LogQuery): Promise<LogReader> {
  // A filter that names an attribute is in Railway's own syntax, which only Railway can judge.
  const isNative = /^[-(]*@[\w.[\]]+:/.test(query.filter ?? "");
  const log = new DeploymentLog(
    api,
    { id, filter: isNative ? query.filter : undefined },
    isNative ? { ...query, filter: undefined } : query,
  );
  return { history: await log.readHistory(), more: () => log.more() };
}

class DeploymentLog {
  private seen = new SeenLines();
  private readonly unread: Row[][] = [];
  private isSubscribed = false;
  /** The time of the oldest line that a subscription began with, if there were more than it could give. */
  private backlogFrom: number | undefined;
  private pauseMs = LOOKS.firstMs;
  private lookAt = 0;

  constructor(
    private readonly api: RailwayApi,
    private readonly subject: { id: string; filter: string | undefined },
    private readonly query: LogQuery,
  ) {}

  readHistory(): Promise<LogBuffer> {
    const { filter, kind, lines } = this.query;
    const limit = filter || kind === "http" ? LARGEST_PAGE : Math.min(lines, LARGEST_PAGE);
    return this.readBack(this.query, limit, (newest) => {
      this.seen = new SeenLines(newest.length < limit ? 0 : timeOf(newest[0] as Row));
      this.seen.note([newest]);
    });
  }

  async more(): Promise<LogPages> {
    await eventually(async () => this.unread.length > 0 || Date.now() >= this.lookAt, {
      firstMs: 50,
      mostMs: 100,
      forMs: LOOKS.mostMs,
    });
    // Lines may lie between the last read and the subscription.
    if ((this.backlogFrom ?? -1) >= this.seen.newest) this.lookAt = 0;
    this.backlogFrom = undefined;
    if (Date.now() < this.lookAt) return this.takeUnread();
    if (!this.isSubscribed) this.subscribe();
    this.pauseMs = Math.min(this.pauseMs * 1.5, LOOKS.mostMs);
    const since = Math.max(this.query.since ?? 0, this.seen.newest - LATE_MS);
    const missed = await this.readBack({ ...withAllLines(this.query), since }, CATCH_UP_PAGE);
    this.lookAt = Date.now() + this.pauseMs;
    return this.seen.unseen(missed);
  }

  private *takeUnread(): Generator<LogLine[]> {
    for (const rows of this.unread.splice(0)) {
      yield* this.seen.unseen(new LogBuffer(withAllLines(this.query)).addNewer(ofVisitors(rows)));
    }
  }

  /** Each has a socket of its own, so that losing one is the same as never having had it. */
  private subscribe(): void {
    this.isSubscribed = true;
    const subscriptions = new Subscriptions(this.api);
    let [isOver, wasHeard] = [false, false];
    const lost = (): void => {
      if (isOver) return;
      isOver = true;
      subscriptions.close();
      this.isSubscribed = false;
      if (wasHeard) this.pauseMs = LOOKS.firstMs;
      this.lookAt = Math.min(this.lookAt, Date.now() + this.pauseMs);
    };
    const next = (rows: Row[]): void => {
      if (isOver) return;
      if (!wasHeard && rows.length >= CATCH_UP_PAGE) this.backlogFrom = Math.min(...rows.map(timeOf));
      wasHeard = true;
      this.pauseMs = LOOKS.mostMs;
      // A reader that has fallen behind catches up by a read.
      if (this.unread.reduce((count, { length }) => count + length, 0) > MOST_UNREAD) lost();
      else this.unread.push(rows);
    };
    subscriptions.subscribe(
      LOGS[this.query.kind].follow,
      { ...this.subject, limit: CATCH_UP_PAGE },
      { ready() {}, next, lost },
    );
  }

  private async readBack(query: LogQuery, firstLimit: number, onNewest?: (rows: Row[]) => void): Promise<LogBuffer> {
    const found = new LogBuffer(query);
    // The oldest millisecond so far, and how many of its lines have been taken.
    let edge: { at: number; taken: number } | undefined;
    for (let scanned = 0; scanned < MOST_SCANNED_LINES; scanned += LARGEST_PAGE) {
      const limit = edge ? LARGEST_PAGE : firstLimit;
      const args = { ...this.subject, limit, until: edge && new Date(edge.at + 1).toISOString() };
      const page = (await this.api.call(LOGS[query.kind].read, args)).sort((one, other) => timeOf(one) - timeOf(other));
      if (!edge) onNewest?.(page);
      const { at = Number.POSITIVE_INFINITY, taken = 0 } = edge ?? {};
      const older = page.filter((row) => timeOf(row) <= at).slice(0, -taken || undefined);
      found.addOlder(ofVisitors(older));
      const [oldest] = older;
      if (!oldest || found.isComplete || page.length < limit || timeOf(oldest) < (query.since ?? 0)) break;
      edge = { at: timeOf(oldest), taken: page.filter((row) => timeOf(row) === timeOf(oldest)).length };
    }
    return found;
  }
}

function ofVisitors(rows: readonly Row[]): LogLine[] {
  return rows.filter(({ isProbe }) => !isProbe).map(({ time, text }) => ({ time, text }));
}
