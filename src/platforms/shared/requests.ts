// Visitors' requests, as a platform's edge has logged them.

import type { RequestCounts } from "../operations.js";

export interface LoggedRequest {
  method: string;
  path: string;
  status: number;
  durationMs: number;
}

/** How many of the latest requests are counted. */
export const COUNTED_REQUESTS = 5000;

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
