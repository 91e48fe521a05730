// Restarting, pausing and resuming one app, under the lock and with the checks that releases have.

import type { DeployContext } from "../deploy/context.js";
import { type CurrentState, readReleases } from "../deploy/current-state.js";
import { finishRollout } from "../deploy/finish-rollout.js";
import { HealthCheck } from "../deploy/health/check.js";
import { checkWhatStaysLive } from "../deploy/keep-live.js";
import { type RecordDetails, recordResult, withAppLock } from "../deploy/lock.js";
import type { KnownRelease, ReleaseHistory } from "../deploy/release-history.js";
import { failed, spellLogsCommand, untouched } from "../deploy/results.js";
import { nameOf } from "../deploy/rollback.js";
import { rollOut } from "../deploy/rollout.js";
import { BranchlineError, hasCode, toBranchlineError } from "../errors/error.js";
import type { DeploymentLock } from "../github/deployments/lock.js";
import { asUnclear, eventually } from "../http/writes.js";
import { lacks, type Platform } from "../platforms/platform.js";
import type { Rollout } from "../platforms/rollout.js";
import type { HostedApp } from "../platforms/target.js";
import type { AppResult } from "../report/result.js";
import { withGrace } from "../system/deadline.js";

export type Action = "restart" | "pause" | "resume";

export interface PlannedAction extends CurrentState {
  release: KnownRelease;
  hosted: HostedApp;
  /** The app is not yet as the action would leave it. */
  isDue: boolean;
}

/** A stop can take a moment to reach the edge, which may then leave a request hanging. */
const SILENCE = { firstMs: 250, mostMs: 2000, forMs: 30_000 };

/** The release that an action is about: the live one, or else the stopped one. */
export function chooseRelease({ live }: CurrentState, history: ReleaseHistory): KnownRelease | undefined {
  return history.find(live?.id) ?? live ?? history.releases.find(({ isStopped }) => isStopped);
}

export async function applyAction(context: DeployContext, plan: PlannedAction, action: Action): Promise<AppResult> {
  // Where each release has an address of its own, a former one may still answer while the app's address is silent.
  const mayHaveLeftovers = action === "pause" && context.platform.stagesReleases;
  if (!plan.isDue && !mayHaveLeftovers) return leaveAlone(plan);
  const { target, reporter } = context;
  const { app, release, records } = plan;
  const variables = [...new Set(records.flatMap((record) => record.variables))];
  const details: RecordDetails =
    action === "pause"
      ? { kind: "variables", variables }
      : { kind: "undo", restores: release.id, image: release.image, variables };
  const planned = { ...plan, commit: release.commit ?? plan.live?.commit ?? plan.commit };
  const record = (lock: DeploymentLock, result: AppResult): Promise<void> =>
    recordAction(lock, result, release, action);

  return withAppLock(context, { planned, details, record }, async ({ current, isPlanStale, lock }) => {
    const releaseNow = isPlanStale ? chooseRelease(current, await readReleases(target, app)) : release;
    if (current.live?.id !== planned.live?.id || releaseNow?.id !== release.id)
      return { ...failed(current, { error: changedMeanwhile(app.name, action) }), hasStoodDown: true };
    reporter.info(`${app.name}: ${action} ${nameOf(release)}`);
    if (action === "pause") return pause(context, current, plan);
    return checkWhatStaysLive(context, current, await startAgain(context, current, plan, action, lock), lock);
  });
}

/** Only a new deployment needs a verdict on record, and starting a release again does not mend what it once failed. */
function recordAction(lock: DeploymentLock, result: AppResult, release: KnownRelease, action: Action): Promise<void> {
  const { deploymentId, error, restored } = result;
  if (!restored && (!deploymentId || deploymentId === release.id))
    return lock.close("inactive", `No deployment: ${action}`);
  if (release.isHealthy === false && !error) return lock.close("error", "Restarted, but unverified", { deploymentId });
  return recordResult(lock, result);
}

/** A release that once passed its checks is not rolled back, since an older one would mend nothing. */
async function startAgain(
  context: DeployContext,
  current: CurrentState,
  { release, hosted }: PlannedAction,
  action: "restart" | "resume",
  lock: DeploymentLock | undefined,
): Promise<AppResult> {
  const start = async (): Promise<Rollout> => {
    const rollout = await hosted[action]?.(release.id).catch((error: unknown) => {
      // The platform may have done it before it stopped answering.
      throw hasCode(error, "PLATFORM_UNAVAILABLE", "RATE_LIMITED") ? asUnclear(error) : error;
    });
    return rollout ?? lacks(context.platform, action === "resume" ? "pause" : action);
  };
  const baseline = await new HealthCheck(context, current).measureBaseline();
  const ended = await rollOut(context, current, { kind: "restart", baseline, lock, to: release, start });
  const wasUnchecked = ended.state === "failed" && current.live?.isUnchecked;
  if (ended.state === "live" || ended.state === "not-started" || wasUnchecked)
    return finishRollout(context, current, ended, "ok");

  const isUntouched = ended.state !== "failed" || ended.traffic === "unmoved";
  // A cancel spares a release that has the traffic, so one that may only be staged is not left running.
  if (isUntouched || context.platform.stagesReleases)
    await withGrace(SILENCE.forMs, async () => ended.rollout.cancel?.()).catch(() => undefined);
  const cause = ended.state === "failed" ? ended : { error: changedMeanwhile(current.app.name, action) };
  const result = failed(current, cause, isUntouched ? undefined : { production: "unknown" });
  const { id } = ended.rollout;
  const logsCommand = id && spellLogsCommand(context, current.app, id, "runtime");
  return { ...result, deploymentId: id, logsCommand, traffic: ended.visitors };
}

async function pause(context: DeployContext, current: CurrentState, plan: PlannedAction): Promise<AppResult> {
  const { release, hosted } = plan;
  const { app, url, role } = current;
  try {
    const isShown = (await hosted.pause?.(release.id)) ?? lacks(context.platform, "pause");
    // The address is the judge, where there is one.
    const pace = { ...SILENCE, forMs: Math.min(SILENCE.forMs, app.inputs["health-timeout"]) };
    const isStopped = url ? await eventually(() => new HealthCheck(context, current).isSilent(), pace) : isShown;
    if (!isStopped) throw stillRunning(context.platform, current);
  } catch (error) {
    const isRefused = hasCode(error, "FEATURE_UNAVAILABLE", "PERMISSION_DENIED");
    return failed(current, { error: toBranchlineError(error) }, isRefused ? undefined : { production: "unknown" });
  }
  if (!plan.isDue) return leaveAlone(plan);
  return {
    ...untouched({ ...current, live: undefined }, "ok"),
    deploymentId: release.id,
    production: role === "production" ? "changed" : undefined,
  };
}

function leaveAlone(plan: PlannedAction): AppResult {
  const reason = plan.live ? "It was running already." : "It was stopped already.";
  return { ...untouched({ ...plan, commit: plan.release.commit }, "ok"), deploymentId: plan.release.id, reason };
}

function stillRunning({ title }: Platform, { app, url }: CurrentState): BranchlineError {
  return new BranchlineError("DEPLOY_FAILED", {
    summary: `${app.name} may still be running.`,
    why: `${title} accepted the pause, but ${url ? "the app still answers" : "does not show it as stopped"}.`,
    fix: `Look at the app on ${title}, or run \`pause\` again.`,
    retryable: true,
  });
}

function changedMeanwhile(app: string, action: Action): BranchlineError {
  return new BranchlineError("DEPLOY_FAILED", {
    summary: `Branchline did not ${action} ${app}.`,
    why: "Another run changed it while this one waited.",
    fix: `Look at \`releases\`, and run \`${action}\` again if it is still wanted.`,
    retryable: true,
  });
}
