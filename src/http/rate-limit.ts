import { BranchlineError } from "../errors/error.js";
import { formatDuration } from "../system/duration.js";

interface Reply {
  status: number;
  headers: ReadonlyMap<string, string>;
  text: string;
}

/** What GitHub's docs ask for when its answer names no time. */
const SECONDARY_LIMIT_MS = 60_000;

export function isRateLimited(reply: Reply): boolean {
  return reply.status === 429 || (reply.status === 403 && requestedWait(reply) !== undefined);
}

export function requestedWait({ headers, text }: Reply): number | undefined {
  // A time is one of the server's clock.
  const now = Date.parse(headers.get("date") ?? "") || Date.now();
  const retryAfter = headers.get("retry-after");
  if (retryAfter !== undefined) {
    const wait = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now;
    if (!Number.isNaN(wait)) return Math.max(0, wait);
  }
  const reset = Number(headers.get("x-ratelimit-reset") ?? Number.NaN);
  if (headers.get("x-ratelimit-remaining") === "0" && reset > 0) return Math.max(1000, reset * 1000 - now);
  return /secondary rate limit/i.test(text) ? SECONDARY_LIMIT_MS : undefined;
}

export function rateLimited(service: string, { status }: Reply, wait: number): BranchlineError {
  return new BranchlineError("RATE_LIMITED", {
    summary: `${service} is limiting our requests.`,
    why: `It answered HTTP ${status} and wants a pause of ${formatDuration(wait)}.`,
    fix: "Run it again after that pause. `label` cuts down the number of previews.",
    meta: { status, retryAfterSeconds: Math.ceil(wait / 1000) },
  });
}
