// What the fake Railway has recorded of a deployment: its logs, its requests and what it uses.

import { setTimeout as delay } from "node:timers/promises";
import type { FakeRailway } from "./fake.js";
import type { Resolvers } from "./queries.js";

export interface LogRow {
  timestamp: string;
  message: string;
}

export interface RequestRow {
  timestamp: string;
  method: string;
  path: string;
  httpStatus: number;
  totalDuration: number;
  clientUa: string;
  srcIp: string;
}

let serial = 0;

/** In nanoseconds, as Railway's are. */
export function stamp(at = Date.now()): string {
  return new Date(at).toISOString().replace("Z", `${String(serial++ % 1e6).padStart(6, "0")}Z`);
}

/** A process's output as rows, each dated when it is first asked for. */
export class Output {
  readonly rows: LogRow[] = [];
  private readonly counted = new Map<unknown, number>();

  read(...sources: [source: unknown, text: string][]): LogRow[] {
    for (const [source, text] of sources) {
      const messages = text.split("\n").filter(Boolean);
      for (const message of messages.slice(this.counted.get(source) ?? 0))
        this.rows.push({ timestamp: stamp(), message });
      this.counted.set(source, messages.length);
    }
    return this.rows;
  }
}

const LOGS = { buildLogs: "buildRows", deploymentLogs: "runtimeRows", httpLogs: "requests" } as const;

function rowsOf(fake: FakeRailway, field: string, { deploymentId, filter }, access): (LogRow | RequestRow)[] {
  if (fake.logsFail) throw new Error("Problem processing request");
  const rows = access.deployment(deploymentId)[LOGS[field]];
  if (field === "httpLogs" && !fake.logsRequests) return [];
  // The one form of its filters that tests use.
  const least = /^@httpStatus:>=(\d+)$/.exec(filter ?? "")?.[1];
  return least ? rows.filter(({ httpStatus }) => httpStatus >= Number(least)) : rows;
}

/** Railway splits a line of JSON. Any line gets a level, and each attribute's value is JSON. */
function parsed(row) {
  if (row.message === undefined) return row;
  const {
    message,
    msg,
    level = "info",
    ...others
  } = /^\{".*\}$/.test(row.message) ? JSON.parse(row.message) : { message: row.message };
  const attributes = Object.entries({ level, ...others }).map(([key, value]) => ({
    key,
    value: JSON.stringify(value),
  }));
  return { timestamp: row.timestamp, message: message ?? msg ?? "", severity: level, attributes };
}

export function telemetry(fake: FakeRailway): Resolvers {
  const log = (field: string) => (args, access) => {
    const limit = args.limit ?? args.beforeLimit ?? 100;
    if (limit > 5000) throw new Error("Error in limit - Invalid input");
    const [from, to] = [args.beforeDate ?? "", args.endDate ?? args.anchorDate ?? "9"].map((date) =>
      date.replace("Z", "000000Z"),
    );
    // Railway can return one line more than it is asked for.
    return rowsOf(fake, field, args, access)
      .filter(({ timestamp }) => timestamp >= from && timestamp <= to)
      .slice(-limit - 1)
      .map(parsed);
  };
  const requestsByStep = ({ environmentId, serviceId, startDate, stepSeconds }, access) => {
    const rows = access
      .environment(environmentId)
      .instance(serviceId)
      .deployments.flatMap(({ requests }) => requests);
    return rows
      .filter(({ timestamp }) => timestamp >= startDate)
      .map((row) => ({ ...row, ts: Math.floor(Date.parse(row.timestamp) / 1000 / stepSeconds) * stepSeconds }));
  };

  return {
    ...Object.fromEntries(Object.keys(LOGS).map((field) => [field, log(field)])),
    metrics: ({ environmentId, serviceId, groupBy }, access) => {
      const { deployments } = access.environment(environmentId).instance(serviceId);
      const values = { CPU_USAGE: 0.25, MEMORY_USAGE_GB: fake.memory.usedGb, MEMORY_LIMIT_GB: fake.memory.limitGb };
      const ts = Math.floor(Date.now() / 1000);
      return (groupBy ? deployments : [{}]).flatMap(({ id }) =>
        Object.entries(values).map(([measurement, value]) => ({
          measurement,
          tags: { deploymentId: id },
          values: [{ ts, value }],
        })),
      );
    },
    httpMetricsGroupedByStatus: (args, access) =>
      requestsByStep(args, access).map(({ httpStatus, ts }) => ({
        statusCode: httpStatus,
        samples: [{ ts, value: 1 }],
      })),
    httpDurationMetrics: (args, access) => ({
      samples: requestsByStep(args, access).map(({ ts, totalDuration }) => ({ ts, p95: totalDuration })),
    }),
  };
}

/** Each starts by sending the last lines again, except that requests are sent only between the two dates. */
export function logSubscriptions(fake: FakeRailway): Resolvers {
  const follow = (field: string) => (args, access) => {
    const [from, to] = field === "httpLogs" ? [args.anchorDate ?? "9", args.afterDate ?? ""] : ["", "9"];
    let sent = field === "httpLogs" ? 0 : Math.max(0, rowsOf(fake, field, args, access).length - (args.limit ?? 100));
    const endsAt = Date.now() + fake.logStreamMs;
    let isOver = false;
    return {
      [Symbol.asyncIterator]() {
        return this;
      },
      async next() {
        for (; !isOver; await delay(20)) {
          const rows = fake.webSockets === "silent" ? [] : rowsOf(fake, field, args, access).slice(sent);
          sent += rows.length;
          const due = rows.filter(({ timestamp }) => timestamp >= from && timestamp <= to);
          if (due.length > 0) return { done: false, value: { [field]: due.map(parsed) } };
          if (Date.now() >= endsAt) break;
        }
        return { done: true };
      },
      return() {
        isOver = true;
        return { done: true };
      },
    };
  };
  return Object.fromEntries(Object.keys(LOGS).map((field) => [field, follow(field)]));
}
