// What the status that `/` ends in says of a release.

export interface Statuses {
  now: number;
  /** Of the release before, if that is known. */
  baseline: number | undefined;
  /** The last one of this release that passed. */
  earlier: number | undefined;
}

const NEEDS_LOGIN = 401;
const TOO_MANY_REQUESTS = 429;

/** Many an API has no page at `/`, so a refusal there is a fault only where visitors used to be served. */
export function judgeHomePage({ now, baseline, earlier }: Statuses): "healthy" | "failing" | "refusing" {
  if (now >= 500) return "failing";
  if (!isRefusal(now) || now === NEEDS_LOGIN) return "healthy";
  // Our own probes may have used up a rate limit.
  if (now === TOO_MANY_REQUESTS && earlier !== undefined) return "healthy";
  return isServed(earlier) || isServed(baseline) ? "refusing" : "healthy";
}

export function isRefusal(status: number | undefined): boolean {
  return status !== undefined && status >= 400 && status < 500;
}

export function isServed(status: number | undefined): boolean {
  return status !== undefined && status < 400;
}
