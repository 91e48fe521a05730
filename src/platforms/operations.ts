// What a platform tells of an app that is running: its logs, its metrics and its DNS records.

export const LOG_KINDS = ["build", "runtime", "http"] as const;
export type LogKind = (typeof LOG_KINDS)[number];

/** A line as the platform gave it, with no secret redacted yet. */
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

/** The lines come oldest first, and in pages, so that a long log is never on the heap whole. */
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

export interface DnsRecord {
  type: string;
  name: string;
  value: string;
}
