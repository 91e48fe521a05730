// How an app's part in a run can end.

import { BranchlineError, isInterruption } from "../errors/error.js";
import { isUnclear } from "../http/writes.js";
import { publicUrlOf } from "../platforms/target.js";
import type { AppResult } from "../report/result.js";
import type { Outcome } from "../report/schema.js";
import { shortCommit } from "../system/text.js";
import type { DeployContext } from "./context.js";
import type { CurrentState } from "./current-state.js";
import type { Failure } from "./diagnose/explain.js";
import type { AppPlan } from "./plan.js";
import { type RecoveryResult, recover } from "./rollback/recover.js";
import type { RolloutResult, SkippedRollout } from "./rollout.js";

export function untouched(current: CurrentState, outcome: Outcome): AppResult {
  const { app, role, commit, live } = current;
  return {
    name: app.name,
    rowKey: app.rowKey,
    outcome,
    url: live && publicUrlOf(current),
    platformUrl: live && current.url,
    commit,
    servingCommit: live?.commit,
    production: role === "production" ? "unchanged" : undefined,
  };
}

export function unchanged(before: CurrentState): AppResult {
  return { ...untouched(before, "unchanged"), deploymentId: before.live?.id, servingCommit: undefined };
}

export function skipped(before: CurrentState, reason: string): AppResult {
  return { ...untouched(before, "skipped"), reason };
}

export function stoodDown(before: CurrentState, successor: string): AppResult {
  const reason = `A newer commit, ${shortCommit(successor)}, is next in line, and its run takes over.`;
  return { ...skipped(before, reason), hasStoodDown: true };
}

export function failed(
  before: CurrentState,
  { error, log }: Failure,
  { production, serving, restored }: RecoveryResult = { production: "unchanged", serving: before.live },
): AppResult {
  return {
    ...untouched(before, "failed"),
    url: serving || production === "unknown" ? publicUrlOf(before) : undefined,
    servingCommit: serving?.commit,
    production: before.role === "production" ? production : undefined,
    error,
    log,
    restored,
  };
}

/** Nothing unless the plan refuses the app. */
export function refusalOf(before: CurrentState & { plan: AppPlan }): AppResult | undefined {
  if (before.plan.action !== "refuse") return undefined;
  const earlier = before.plan.failedBefore;
  const error = new BranchlineError(earlier.code ?? "DEPLOY_FAILED", {
    summary: `${earlier.app} already failed at ${shortCommit(earlier.commit)}, so it was not deployed again.`,
    why: `Another run tried the same commit and variables${earlier.restored ? ", and rolled it back" : ""}. Its log has the cause.`,
    fix: "Merge a fix, or set `force` to try the same commit again.",
    meta: { runId: earlier.run?.id },
  });
  return failed(before, { error });
}

/** A release that is not live and healthy is stopped, or rolled back. Without `findLoss`, a skip is a failure. */
export async function finishRollout(
  context: Pick<DeployContext, "platform" | "target" | "checkHealth" | "reporter">,
  before: CurrentState,
  ended: RolloutResult,
  outcome: Outcome,
  findLoss?: (skip: SkippedRollout) => Promise<string | undefined>,
): Promise<AppResult> {
  const { platform, reporter } = context;
  const { name, rowKey } = before.app;
  if (ended.state === "not-started") {
    const mayGoLive = !platform.stagesReleases && (isUnclear(ended.error) || isInterruption(ended.error));
    return failed(before, ended, mayGoLive ? { production: "unknown" } : undefined);
  }
  const { rollout, startedAt } = ended;
  const deployment = { deploymentId: rollout.id, logsUrl: rollout.logsUrl, durationMs: Date.now() - startedAt };
  switch (ended.state) {
    case "live": {
      const { url: platformUrl, homeStatus } = ended;
      const url = publicUrlOf({ url: platformUrl, customUrl: before.customUrl });
      reporter.info(`${name}: live${url ? ` at ${url}` : ""}`);
      const production = before.role === "production" ? "changed" : undefined;
      return { name, rowKey, outcome, url, platformUrl, homeStatus, commit: before.commit, production, ...deployment };
    }
    case "superseded":
      await rollout.cancel();
      return skipped(before, "A later run has deployed this app in the meantime.");
    case "skipped": {
      const { why, fix } = ended;
      const summary = `${platform.title} skipped the deploy of ${name}.`;
      const loss = findLoss ? await findLoss(ended) : "The release is not live.";
      if (!loss) {
        reporter.warn(`${summary} ${why} ${fix}`);
        return { ...skipped(before, why), ...deployment };
      }
      const meta = { cause: "watch-patterns" };
      const error = new BranchlineError("DEPLOY_FAILED", { summary, why: `${why} ${loss}`, fix, meta });
      return { ...failed(before, { error }), ...deployment };
    }
    case "failed":
      return { ...failed(before, ended, await recover(context, before, ended)), ...deployment };
  }
}
