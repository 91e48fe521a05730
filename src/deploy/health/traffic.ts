// Judges whether a release fails too many of its visitors. docs/operating.md has the measured rates of error.

import { ignoreFailure } from "../../errors/error.js";
import type { RequestCounts } from "../../platforms/operations.js";
import type { TrafficReport } from "../../report/schema.js";
import { describeTraffic } from "../../report/status.js";
import { formatPercent, isSameCommit } from "../../system/text.js";
import type { DeployContext } from "../context.js";
import type { CurrentState } from "../current-state.js";

const BASELINE_MS = 3_600_000;
const FIRST_LOOK_MS = 500;
/** A look at a hosted platform spends its rate limit. */
const SLOWEST_LOOK_MS = 20_000;

const LEAST_REQUESTS = 20;
const LEAST_ERRORS = 5;
/** A release that had fewer visitors counts as if it had this many. */
const LEAST_BASELINE = 100;
/** This is the G-test's threshold. Chance alone exceeds it in about 1 look in 6,000, and a watch takes many looks. */
const CLEARLY_WORSE = 13;

/** Counts a new release's requests while it bakes, beside those of the release before. */
export class TrafficWatch {
  /** The report is there once `finish` has returned. */
  report: TrafficReport | undefined;
  private readonly figures: TrafficFigures;
  private startedAt: number | undefined;
  private lookAt = 0;

  constructor(
    private readonly context: DeployContext,
    private readonly current: CurrentState,
    limit: number,
  ) {
    this.figures = { limit, before: hasBaseline(current) ? undefined : { requests: 0, errors: 0 }, after: undefined };
  }

  /** Looks if it is time to, and says whether the release has failed. The first call begins the count. */
  async hasFailed(release: string | undefined): Promise<boolean> {
    const now = Date.now();
    this.startedAt ??= now;
    if (now < this.lookAt) return false;
    const slowest = this.context.platform.hostsOnThisMachine ? FIRST_LOOK_MS : SLOWEST_LOOK_MS;
    this.lookAt = now + Math.min(Math.max((now - this.startedAt) / 3, FIRST_LOOK_MS), slowest);
    if (now > this.startedAt) await this.look(release, this.startedAt);
    return this.isFailure;
  }

  /** Gives the verdict on the whole time. An app with no address has nothing to count. */
  async finish(release: string | undefined): Promise<TrafficReport> {
    const { figures, startedAt } = this;
    if (startedAt && !this.isFailure) await this.look(release, startedAt);
    const verdict = startedAt
      ? judgeTraffic(figures)
      : { verdict: "inconclusive" as const, why: "It has no address, and so no visitors." };
    this.report = { ...verdict, ...figures };
    const isDoubtful =
      startedAt && verdict.verdict === "inconclusive" && (!figures.after || rateOf(figures.after) > figures.limit);
    this.context.reporter[isDoubtful ? "warn" : "info"](`${this.current.app.name}: ${describeTraffic(this.report)}`);
    return this.report;
  }

  private get isFailure(): boolean {
    return judgeTraffic(this.figures).verdict === "fail";
  }

  private async look(release: string | undefined, since: number): Promise<void> {
    const { app, live } = this.current;
    const { figures } = this;
    const hosted = await this.context.target.host.app(app).catch(ignoreFailure);
    const count = async (id: string | undefined, from: number): Promise<RequestCounts | undefined> =>
      id ? hosted?.countRequests?.(id, from).catch(ignoreFailure) : undefined;
    [figures.before, figures.after] = await Promise.all([
      figures.before ?? count(live?.id, since - BASELINE_MS),
      count(release, since),
    ]);
  }
}

/** A release that failed sets no standard, nor does this very commit's from a run that died. */
function hasBaseline({ live, commit }: CurrentState): boolean {
  return live !== undefined && (live.isHealthy ?? !isSameCommit(live.commit, commit));
}

interface TrafficFigures {
  limit: number;
  /** A count is missing if it could not be read. */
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

function rateOf({ requests, errors }: RequestCounts): number {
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
