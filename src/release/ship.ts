import { BranchlineError, hasCode, isInterruption, toBranchlineError } from "../errors/error.js";
import type { Ending } from "../github/record.js";
import type { Ticket } from "../github/ticket.js";
import { isUnclear } from "../http/write-once.js";
import type { Rollout } from "../platforms/target.js";
import type { AppReport, Outcome } from "../report/report.js";
import type { Site } from "../resolve/site.js";
import type { Run } from "../run/run.js";
import type { Failure } from "./failure.js";
import { land } from "./land.js";
import { type Aftermath, recover } from "./recover.js";
import type { Survey } from "./survey.js";

/** How one app's part in a run ended. */
export interface AppResult {
  report: AppReport;
  error?: BranchlineError;
  restored?: Ending["restored"];
}

export interface Shipment {
  before: Survey;
  commit: string | undefined;
  /** The outcome if it goes well. */
  outcome: Outcome;
  smoke: boolean;
  ticket: Ticket | undefined;
  start(): Promise<Rollout>;
  /** What is lost if the platform skips it. Without this, a skip is a failure. */
  findLossBySkip?(isWatched: ((path: string) => boolean) | undefined): Promise<string | undefined>;
}

/** The part that a deploy, a promote and a rollback share: start a release, and see it live or cleared away. */
export async function ship(run: Run, site: Site, shipment: Shipment): Promise<AppResult> {
  const { before, commit, ticket } = shipment;
  const { app } = before;
  const isProduction = site.target.role === "production";
  const startedAt = Date.now();
  let rollout: Rollout;
  try {
    rollout = await shipment.start();
  } catch (error) {
    const mayGoLive = !run.definition.stagesReleases && (isUnclear(error) || isInterruption(error));
    return failed(
      run,
      site,
      before,
      commit,
      { error: toBranchlineError(error) },
      mayGoLive ? { state: "unknown" } : undefined,
    );
  }

  const checks = {
    smoke: shipment.smoke,
    watch: isProduction,
    isOvertaken: async () => (await ticket?.isOvertaken()) ?? false,
  };
  const landing = await land(run, app, rollout, checks);
  const traces = { deploymentId: rollout.id, logsUrl: rollout.logsUrl, durationMs: Date.now() - startedAt };
  const traced = (result: AppResult): AppResult => ({ ...result, report: { ...result.report, ...traces } });
  switch (landing.state) {
    case "live": {
      run.log.info(`${app.name}: live${landing.url ? ` at ${landing.url}` : ""}`);
      const production = isProduction ? "changed" : undefined;
      return traced({ report: { name: app.name, outcome: shipment.outcome, url: landing.url, commit, production } });
    }
    case "overtaken":
      await rollout.abandon();
      return skipped(site, before, commit, "A later run has deployed this app in the meantime.");
    case "skipped": {
      const { why, fix, isWatched } = landing;
      const summary = `${run.definition.title} skipped the deploy of ${app.name}.`;
      const loss = shipment.findLossBySkip ? await shipment.findLossBySkip(isWatched) : "The release is not live.";
      if (!loss) {
        run.log.warn(`${summary} ${why} ${fix}`);
        return traced(skipped(site, before, commit, why));
      }
      const meta = { cause: "watch-patterns" };
      const error = new BranchlineError("DEPLOY_FAILED", { summary, why: `${why} ${loss}`, fix, meta });
      return traced(failed(run, site, before, commit, { error }));
    }
    case "failed":
      return traced(
        failed(run, site, before, commit, landing, await recover(run, site, before, rollout, landing, commit)),
      );
  }
}

/** A report of an app that this run has not touched. */
export function untouched(
  site: Site,
  { app, state, live }: Survey,
  commit: string | undefined,
  outcome: Outcome,
): AppReport {
  return {
    name: app.name,
    outcome,
    url: live && state.url,
    commit,
    servingCommit: live?.commit,
    production: site.target.role === "production" ? "unchanged" : undefined,
  };
}

export function unchanged(site: Site, before: Survey, commit: string | undefined): AppResult {
  return {
    report: {
      ...untouched(site, before, commit, "unchanged"),
      deploymentId: before.live?.id,
      servingCommit: undefined,
    },
  };
}

export function skipped(site: Site, before: Survey, commit: string | undefined, reason: string): AppResult {
  return { report: { ...untouched(site, before, commit, "skipped"), reason } };
}

export function failed(
  run: Run,
  site: Site,
  before: Survey,
  commit: string | undefined,
  { error, log }: Failure,
  { state, serving, restored }: Aftermath = { state: "unchanged", serving: before.live },
): AppResult {
  const report: AppReport = {
    ...untouched(site, before, commit, "failed"),
    url: serving || state === "unknown" ? before.state.url : undefined,
    servingCommit: serving?.commit,
    production: site.target.role === "production" ? state : undefined,
    error: run.draft.describe(error),
    log,
  };
  return { report, error, restored };
}

/** Closes the record with how the app ended. */
export async function record(ticket: Ticket | undefined, { report, error, restored }: AppResult): Promise<void> {
  const ending = { deploymentId: report.deploymentId, code: error?.code, restored };
  if (report.outcome === "skipped") return ticket?.withdraw();
  if (!error) return ticket?.succeed(ending, report.url);
  const isAppsFault = hasCode(error, "BUILD_FAILED", "RUN_FAILED", "DEPLOY_FAILED");
  return ticket?.close(isAppsFault ? "failure" : "error", "Failed", ending);
}
