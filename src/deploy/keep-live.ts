// Whether the live release can stay in place of a new one.

import { describeError, ignoreFailure, isInterruption } from "../errors/error.js";
import type { DeploymentLock } from "../github/deployments/lock.js";
import { endedRollout } from "../platforms/rollout.js";
import type { AppResult } from "../report/result.js";
import { isSameCommit, shortCommit } from "../system/text.js";
import type { VariablePlan } from "../variables/plan.js";
import type { DeployContext } from "./context.js";
import type { CurrentState } from "./current-state.js";
import { explainFailure } from "./diagnose/explain.js";
import { chooseFallback, finishRollout } from "./finish-rollout.js";
import { HealthCheck, recordedStatus } from "./health/check.js";
import { hasSameVariables } from "./plan.js";
import type { PlannedApp } from "./plan-input.js";
import { failed, unchanged } from "./results.js";
import { rollOut, type SkippedRollout } from "./rollout.js";

/** "Unchanged" is a claim of health too. Nothing is returned if the release that the plan keeps does not answer. */
export async function keepLive(
  context: DeployContext,
  current: PlannedApp,
  lock?: DeploymentLock,
): Promise<AppResult | undefined> {
  const { reporter } = context;
  const { app, url, variablesHash } = current;
  const health = new HealthCheck(context, current);
  if (!(await health.isStillHealthy())) {
    reporter.info(`${app.name}: nothing has changed, but the live release is not healthy`);
    return undefined;
  }
  if (lacksChecks(context, current)) {
    const checked = await checkLive(context, current, lock);
    if (checked.error) return checked;
    return { ...unchanged(current), homeStatus: checked.homeStatus, traffic: checked.traffic, variablesHash };
  }
  const failure = await health.runOwnChecks(url);
  if (failure) return failed(current, await explainFailure(reporter, app.name, failure));
  reporter.info(`${app.name}: unchanged`);
  return { ...unchanged(current), homeStatus: health.homeStatus, variablesHash };
}

/**
 * Whether the release that a plan keeps may never have passed its checks. Where no record tells, a killed run of this
 * very commit may have left it, unless the platform held the traffic back until every check was over.
 */
export function lacksChecks({ platform }: DeployContext, { app, role, commit, live }: CurrentState): boolean {
  if (live?.isHealthy !== undefined) return !live.isHealthy;
  const judgesVisitors = role === "production" && app.inputs["max-error-rate"] !== undefined;
  return isSameCommit(live?.commit, commit) && (!platform.stagesReleases || judgesVisitors);
}

/** After a failure that leaves production on a killed run's release, checks that one and takes it back if need be. */
export async function checkWhatStaysLive(
  context: DeployContext,
  current: CurrentState,
  failure: AppResult,
  lock: DeploymentLock | undefined,
): Promise<AppResult> {
  const { app, live } = current;
  const stays = failure.production === "unchanged" && failure.error && !isInterruption(failure.error);
  if (!stays || !live?.isUnchecked) return failure;
  const checked = await checkLive(context, { ...current, commit: live.commit }, lock);
  if (!checked.error) return failure;
  context.reporter.warn(`An earlier run left ${app.name} live without its checks. ${describeError(checked.error)}`);
  return { ...failure, production: checked.production, servingCommit: checked.servingCommit };
}

/** Finishes the work of the run that put the live release there: every check, and the rollback if one fails. */
async function checkLive(
  context: DeployContext,
  current: CurrentState,
  lock: DeploymentLock | undefined,
): Promise<AppResult> {
  const { app, url, live } = current;
  context.reporter.info(`${app.name}: checking the live release, since nothing shows that it has passed its checks`);
  const before = { ...current, live: await chooseFallback(context.target, current, live?.id).catch(ignoreFailure) };
  const ended = await rollOut(context, before, {
    kind: "release",
    baseline: recordedStatus(current),
    lock,
    start: async () => endedRollout(live?.id, { state: "live", url }),
  });
  return finishRollout(context, before, ended, "unchanged");
}

/**
 * A platform's own file patterns can make it skip a deployment. That is green only when it provably loses nothing.
 * Returns why the live release will not do in place of the skipped one, or nothing if it will.
 */
export async function findLossBySkip(
  context: DeployContext,
  current: PlannedApp,
  written: VariablePlan,
  { isWatched }: SkippedRollout,
): Promise<string | undefined> {
  const { target, commits, git } = context;
  const { app, role, commit, live, redeployReason, content } = current;
  if (!live || role === "preview") return "This commit is not being served.";
  if (app.inputs.force) return "`force` asked for a new release.";

  // A record's content, under today's variables and settings, gives the live fingerprint only if those are the same.
  const records = await target.history.all(app.name);
  const isSameSetup = records.some(
    ({ contentHash }) => contentHash && content.fingerprintOf(contentHash) === live.fingerprint,
  );
  if (
    !isWatched ||
    !isSameSetup ||
    written.removed.length + current.plan.settings.length > 0 ||
    hasSameVariables(current) === false
  ) {
    return "A variable or a setting has changed since the live release, or nothing on record shows that none has.";
  }
  if (redeployReason) return `The live release will not do, since ${redeployReason}.`;

  // The platform may have compared with a release that failed, rather than with the live one.
  const changed = live.commit && commit && !(await git.hasEdits()) && (await commits.changedFiles(live.commit, commit));
  if (!changed) return "It could not be checked which files have changed since the live release.";
  const watched = changed.find(isWatched);
  if (watched) return `Yet ${watched} has changed since ${shortCommit(live.commit ?? "")}, which is live.`;
  return (await new HealthCheck(context, current).isStillHealthy()) ? undefined : "The live release is not healthy.";
}
