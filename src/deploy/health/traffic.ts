import { ignoreFailure } from "../../errors/error.js";
import type { RequestCounts } from "../../platforms/operations.js";
import type { TrafficReport } from "../../report/schema.js";
import { describeTraffic } from "../../report/status.js";
import { isSameCommit } from "../../system/text.js";
import type { DeployContext } from "../context.js";
import type { CurrentState } from "../current-state.js";
import { judgeTraffic, rateOf, type TrafficFigures } from "./traffic-verdict.js";

const BASELINE_MS = 3_600_000;
const FIRST_LOOK_MS = 500;
/** A look at a hosted platform spends its rate limit. */
const SLOWEST_LOOK_MS = 20_000;

/** Counts a new release's requests while it bakes, beside those of the release before. */
export class TrafficWatch {
  /** Once it has finished. */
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

  /** The verdict on all of the time. An app with no address has nothing to count. */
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
