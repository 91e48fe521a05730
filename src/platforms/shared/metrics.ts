// Counts the requests that a platform's edge has logged, and combines its samples.

import type { RequestCounts, Sample } from "../operations.js";

export interface LoggedRequest {
  method: string;
  path: string;
  status: number;
  durationMs: number;
}

/** Only this many of the latest requests are counted. */
export const COUNTED_REQUESTS = 5000;

const SAMPLES_WANTED = 120;

/** A query is left out, since it may hold a token or say who the visitor is. */
export function describeRequest({ method, path, status, durationMs }: LoggedRequest): string {
  return `${method} ${path.split("?", 1)[0]} ${status} ${durationMs} ms`;
}

export function isServerError(status: number): boolean {
  return status >= 500;
}

export function countRequests(statuses: readonly number[]): RequestCounts {
  return { requests: statuses.length, errors: statuses.filter(isServerError).length };
}

/** Makes one series from several, such as those of replicas, by adding what was measured at the same time. */
export function addUp(samples: readonly Sample[]): Sample[] {
  const sums = new Map<number, number>();
  for (const [time, value] of samples) sums.set(time, (sums.get(time) ?? 0) + value);
  return [...sums];
}

/** Says how far apart the samples since then should be, as a multiple of the finest step that the platform has. */
export function stepOf(since: number, finestMs: number): number {
  return Math.max(1, Math.round((Date.now() - since) / SAMPLES_WANTED / finestMs)) * finestMs;
}
