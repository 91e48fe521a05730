// Restarting, pausing and resuming one app, under the lock that releases take. Nothing here ever rolls back.

import type { DeployContext } from "../deploy/context.js";
import type { CurrentState } from "../deploy/current-state.js";
import { record, requestLock, waitForLock } from "../deploy/lock.js";
import type { KnownRelease } from "../deploy/release-history.js";
import { failed, finishRollout, untouched } from "../deploy/results.js";
import { nameOf } from "../deploy/rollback/apply.js";
import { startRollout, switchTraffic, verify } from "../deploy/rollout.js";
import { BranchlineError, hasCode, toBranchlineError } from "../errors/error.js";
import type { DeploymentLock } from "../github/deployments/lock.js";
import type { AppOperations } from "../platforms/operations.js";
import type { Platform } from "../platforms/platform.js";
import { eventually } from "../platforms/shared/writes.js";
import type { AppResult } from "../report/result.js";
import { withGrace } from "../system/deadline.js";

export type Action = "restart" | "pause" | "resume";

export interface PlannedAction extends CurrentState {
  /** The live one, or else the stopped one. */
  release: KnownRelease;
  operations: AppOperations;
}

/** A stop can take a moment to reach the edge, which may then leave a request hanging. */
const SILENCE = { firstMs: 250, mostMs: 2000, forMs: 30_000 };

export async function applyAction(context: DeployContext, planned: PlannedAction, action: Action): Promise<AppResult> {
  const { release, records } = planned;
  let current: CurrentState = { ...planned, commit: release.commit ?? planned.commit };
  const variables = [...new Set(records.flatMap((record) => record.variables))];
  const details =
    action === "pause"
      ? { kind: "variables" as const }
      : { kind: "undo" as const, restores: release.id, image: release.image };
  const lock = await requestLock(context, current, { ...details, variables });
  let result: AppResult;
  try {
    current = await waitForLock(context.target, lock, current);
    if (current.live?.id !== planned.live?.id) throw changedMeanwhile(planned.app.name, action);
    context.reporter.info(`${planned.app.name}: ${action} ${nameOf(release)}`);
    result = await (action === "pause"
      ? pause(context, current, planned)
      : start(context, current, planned, action, lock));
  } catch (error) {
    result = failed(current, { error: toBranchlineError(error) });
  }
  // Only a new deployment needs a verdict on record, and starting a release again does not mend what it once failed.
  const { deploymentId } = result;
  if (!deploymentId || deploymentId === release.id) await lock?.close("inactive", `No deployment: ${action}`);
  else if (release.isHealthy === false && !result.error)
    await lock?.close("error", "Restarted, but unverified", { deploymentId });
  else await record(lock, result);
  return result;
}

async function start(
  context: DeployContext,
  current: CurrentState,
  { release, operations }: PlannedAction,
  action: "restart" | "resume",
  lock: DeploymentLock | undefined,
): Promise<AppResult> {
  const health = context.checkHealth(current);
  const started = await startRollout(async () => {
    const rollout = await operations[action]?.(release.id);
    if (!rollout) throw new Error(`The platform declares \`${action}\`, and lacks it.`);
    return rollout;
  });
  const ended = await switchTraffic(
    context,
    health,
    await verify(context, health, started, { smoke: false, bake: true }),
    lock,
  );
  if (ended.state === "live" || ended.state === "not-started") return finishRollout(context, current, ended, "ok");
  const isUntouched = ended.state !== "failed" || ended.traffic === "unmoved";
  if (isUntouched) await withGrace(SILENCE.forMs, () => ended.rollout.cancel()).catch(() => undefined);
  const cause = ended.state === "failed" ? ended : { error: changedMeanwhile(current.app.name, action) };
  const result = failed(current, cause, isUntouched ? undefined : { production: "unknown" });
  const { id } = ended.rollout;
  return { ...result, deploymentId: id, logsCommand: id && context.logsCommand(current.app, id, "runtime") };
}

async function pause(
  context: DeployContext,
  current: CurrentState,
  { release, operations }: PlannedAction,
): Promise<AppResult> {
  const { app, url, role } = current;
  try {
    const isShown = await operations.pause(release.id);
    // The address is the judge, where there is one.
    const pace = { ...SILENCE, forMs: Math.min(SILENCE.forMs, app.inputs["health-timeout"]) };
    const isStopped = url ? await eventually(() => context.checkHealth(current).isSilent(), pace) : isShown;
    if (!isStopped) throw stillRunning(context.platform, current);
  } catch (error) {
    const isRefused = hasCode(error, "FEATURE_UNAVAILABLE", "PERMISSION_DENIED");
    return failed(current, { error: toBranchlineError(error) }, isRefused ? undefined : { production: "unknown" });
  }
  return {
    ...untouched({ ...current, live: undefined }, "ok"),
    deploymentId: release.id,
    production: role === "production" ? "changed" : undefined,
  };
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
