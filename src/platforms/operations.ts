// The contract for running an app once it is deployed. An optional method is absent where its feature is unavailable.

import type { Rollout } from "./rollout.js";

export const LOG_KINDS = ["build", "runtime", "http"] as const;
export type LogKind = (typeof LOG_KINDS)[number];

/** Not redacted. */
export interface LogLine {
  /** ISO 8601, as exact as the platform has it. Absent where it keeps none. */
  time?: string;
  text: string;
}

export interface LogQuery {
  kind: LogKind;
  /** How many of the last lines are wanted. */
  lines: number;
  /** In milliseconds since the epoch, like every time here. */
  since?: number;
  filter?: string;
}

/** Oldest first, in pages, so that a long log is never in memory whole. */
export type LogPages = Iterable<LogLine[]>;

export interface LogReader {
  history: LogPages;
  /** Waits a while, and gives the lines that have come since. After a failure, the next call makes up for it. */
  more(): Promise<LogPages>;
}

export interface RequestCounts {
  requests: number;
  /** Those answered with HTTP 500 or above. */
  errors: number;
}

export type Sample = [time: number, value: number];

/** Samples may come in any order. What the platform does not measure is absent. */
export interface Metrics {
  /** vCPUs, of all replicas together. */
  cpu?: Sample[];
  /** MB, of all replicas together. */
  memory?: Sample[];
  memoryLimit?: number;
  /** Counts, which add up. */
  requests?: Sample[];
  errors?: Sample[];
  /** The 95th percentile, in milliseconds. */
  latency?: Sample[];
}

/** One app on one target. `release` is an id from its history. */
export interface AppOperations {
  /** By the time that it returns, every value of the release's that the platform shows is in `context.secrets`. */
  readLog(release: string, query: LogQuery): Promise<LogReader>;
  /** Of visitors, so without our own probes. A busy app gives only its latest few thousand. */
  countRequests?(release: string, since: number): Promise<RequestCounts>;
  readMetrics?(since: number): Promise<Metrics>;
  /** Starts the live or stopped release afresh, with no build. */
  restart?(release: string): Promise<Rollout>;
  /** Reads only. Throws what `pause` would be refused for. */
  checkPause?(): Promise<void>;
  /** Stops the live release, and says whether the platform shows it as stopped. */
  pause(release: string): Promise<boolean>;
  /** Starts the stopped release again. */
  resume(release: string): Promise<Rollout>;
}

export interface DnsRecord {
  type: string;
  name: string;
  value: string;
}
