// Brings an earlier release back, under the lock and on record like any other.

import { BranchlineError, describeError, hasCode } from "../errors/error.js";
import { endedRollout, type Rollout } from "../platforms/rollout.js";
import type { AppResult } from "../report/result.js";
import { needs } from "../resolve/apps.js";
import { withGrace } from "../system/deadline.js";
import { inOrder } from "../system/promises.js";
import { shortCommit } from "../system/text.js";
import type { DeployContext } from "./context.js";
import { type CurrentState, readCurrentState } from "./current-state.js";
import { chooseFallback, finishRollout, startRollback } from "./finish-rollout.js";
import { HealthCheck } from "./health/check.js";
import { withAppLock } from "./lock.js";
import type { KnownRelease } from "./release-history.js";
import type { RollbackPlan } from "./rollback-plan.js";
import { rollOut } from "./rollout.js";

const NO_RECORD =
  "The rollback leaves no record on GitHub, so a later run may release the same commit again, and no comment is updated. To record it, run `rollback` with `to` and a `github-token` that may write Deployments.";

export function nameOf(release: KnownRelease): string {
  return release.commit ? `${shortCommit(release.commit)} (${release.id})` : release.id;
}

export function applyRollback(
  context: DeployContext,
  before: CurrentState & Pick<RollbackPlan, "finishes">,
  to: KnownRelease,
  kind: "rollback" | "undo",
): Promise<AppResult> {
  const { reporter } = context;
  const { app, records, finishes } = before;
  const { id: restores, fingerprint, image } = to;
  const variables = records[0]?.variables ?? [];
  const details = { kind, fingerprint, image, restores, replaces: finishes?.replaces, variables };
  // GitHub wants a commit even for a release that was made by hand.
  const planned = { ...before, commit: to.commit ?? before.commit };

  return withAppLock(context, { planned, details }, async ({ current, lock }) => {
    if (current.live?.id !== planned.live?.id) throw changedMeanwhile(app.name);
    reporter.info(`${app.name}: rolling back to ${nameOf(to)}`);
    if (!lock && kind === "rollback") reporter.warn(NO_RECORD);
    // An older release may rightly have no home page, so its own record counts first.
    const baseline = to.homeStatus ?? (await new HealthCheck(context, current).measureBaseline());
    // A release that has the traffic already goes through the same checks as a new one.
    const start = async (): Promise<Rollout> =>
      finishes ? endedRollout(current.live?.id, { state: "live", url: current.url }) : startRollback(context, app, to);
    const ended = await rollOut(context, current, { kind, baseline, lock, to, start });
    return finishRollout(context, { ...current, commit: to.commit }, ended, "rolled-back");
  });
}

/** Takes back the apps that were promoted when another has failed. */
export async function undoIfHalfway(
  context: DeployContext,
  apps: readonly CurrentState[],
  results: AppResult[],
): Promise<AppResult[]> {
  const cause = results.find(({ error }) => error);
  if (!cause || results.some(({ error }) => hasCode(error, "CANCELED"))) return results;
  // The reverse of the way in: an app goes back only after those that need it.
  return inOrder(
    apps,
    (app, other) => needs(other, app),
    async (app) => {
      const result = results[apps.indexOf(app)] as AppResult;
      return result.outcome === "promoted" ? undoPromote(context, app, result, cause.name) : result;
    },
  );
}

/** If the promote cannot be taken back, the result says what is live. */
async function undoPromote(
  context: DeployContext,
  before: CurrentState,
  promoted: AppResult,
  cause: string,
): Promise<AppResult> {
  const { target, reporter } = context;
  const { app, live } = before;
  const stays = (why: string): AppResult => {
    reporter.warn(`${app.name} stays on the new commit although ${cause} failed. ${why}`);
    return promoted;
  };
  return withGrace(app.inputs.timeout, async (): Promise<AppResult> => {
    const isNew = live && live.id !== promoted.deploymentId;
    const previous = isNew && (await chooseFallback(target, before, promoted.deploymentId));
    if (!previous) return stays("It has no earlier release to go back to.");
    const [current] = await readCurrentState({ ...target, apps: [app] });
    if (!current || current.live?.id !== promoted.deploymentId) return stays("Another run has changed it since.");
    const result = { ...(await applyRollback(context, current, previous, "undo")), commit: promoted.commit };
    if (result.error) return result.production === "unknown" ? result : stays(describeError(result.error));
    return {
      ...result,
      reason: `Rolled back because ${cause} failed.`,
      servingCommit: previous.commit,
      production: "restored",
    };
  }).catch((error: unknown) => stays(describeError(error)));
}

function changedMeanwhile(app: string): BranchlineError {
  return new BranchlineError("ROLLBACK_UNAVAILABLE", {
    summary: `${app} was not rolled back.`,
    why: "Another run changed it while this one waited.",
    fix: "Look at `command: status`, then run the rollback again, with `to` if need be.",
    retryable: true,
  });
}
