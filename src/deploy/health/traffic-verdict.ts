// Whether a release fails too many of its visitors. docs/operating.md has the measured rates of error.

import type { RequestCounts } from "../../platforms/operations.js";
import type { TrafficReport } from "../../report/schema.js";
import { formatPercent } from "../../system/text.js";

const LEAST_REQUESTS = 20;
const LEAST_ERRORS = 5;
/** A release that had fewer visitors counts as if it had this many. */
const LEAST_BASELINE = 100;
/** Of the G-test. Chance alone exceeds it in about 1 look in 6,000, and a watch takes many looks. */
const CLEARLY_WORSE = 13;

export interface TrafficFigures {
  limit: number;
  /** Each is absent where it could not be read. */
  before: RequestCounts | undefined;
  after: RequestCounts | undefined;
}

export function judgeTraffic({ limit, before, after }: TrafficFigures): Pick<TrafficReport, "verdict" | "why"> {
  const inconclusive = (why: string): ReturnType<typeof judgeTraffic> => ({ verdict: "inconclusive", why });
  if (!after) return inconclusive("The platform's figures could not be read.");
  if (after.requests === 0) return inconclusive("The platform shows no visitors, or has no figures.");
  if (after.requests < LEAST_REQUESTS)
    return inconclusive(`It takes ${LEAST_REQUESTS} requests to judge, so a longer \`bake-time\` may help.`);
  const theLimit = `the limit of ${formatPercent(limit)}`;
  if (rateOf(after) <= limit) return { verdict: "pass", why: `The error rate is within ${theLimit}.` };

  const isOver = `The error rate is over ${theLimit}`;
  if (after.errors < LEAST_ERRORS) return inconclusive(`${isOver}, but it takes ${LEAST_ERRORS} errors to judge.`);
  if (!before) return inconclusive(`${isOver}, but the figures of the release before could not be read.`);
  if (!isClearlyWorse(after, padded(before, limit)))
    return inconclusive(`${isOver}, but not clearly worse than before.`);
  return { verdict: "fail", why: `${isOver}, and clearly worse than before.` };
}

export function rateOf({ requests, errors }: RequestCounts): number {
  return requests > 0 ? errors / requests : 0;
}

/** Nothing could be clearly worse than a handful of requests. So they stand for a release at the limit, or at their own rate. */
function padded(before: RequestCounts, limit: number): RequestCounts {
  if (before.requests >= LEAST_BASELINE) return before;
  return { requests: LEAST_BASELINE, errors: LEAST_BASELINE * Math.max(rateOf(before), limit) };
}

function isClearlyWorse(after: RequestCounts, before: RequestCounts): boolean {
  const together = (after.errors + before.errors) / (after.requests + before.requests);
  const surprise = (seen: number, expected: number): number => (seen > 0 ? 2 * seen * Math.log(seen / expected) : 0);
  const gOf = ({ requests, errors }: RequestCounts): number =>
    surprise(errors, requests * together) + surprise(requests - errors, requests * (1 - together));
  return rateOf(after) > rateOf(before) && gOf(after) + gOf(before) > CLEARLY_WORSE;
}
