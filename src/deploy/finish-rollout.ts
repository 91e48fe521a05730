// From how a rollout ended to the app's result.

import { BranchlineError, isInterruption } from "../errors/error.js";
import { publicUrlOf, type Role } from "../platforms/target.js";
import type { AppResult } from "../report/result.js";
import type { Outcome } from "../report/schema.js";
import type { DeployContext } from "./context.js";
import type { CurrentState } from "./current-state.js";
import type { Failure } from "./diagnose/explain.js";
import { failed, type RecoveryResult, skipped } from "./results.js";
import { recover, recoverFromStart } from "./rollback/recover.js";
import type { RolloutResult, SkippedRollout } from "./rollout.js";

/** A release that is not live and healthy is stopped, or rolled back. Without `findLoss`, a skip is a failure. */
export async function finishRollout(
  context: DeployContext,
  before: CurrentState,
  ended: RolloutResult,
  outcome: Outcome,
  findLoss?: (skip: SkippedRollout) => Promise<string | undefined>,
): Promise<AppResult> {
  const { platform, reporter } = context;
  const { name, rowKey } = before.app;
  if (ended.state === "not-started")
    return failedOrInterrupted(context, before, ended, await recoverFromStart(context, before, ended));
  const { rollout, startedAt, visitors: traffic } = ended;
  const durationMs = Date.now() - startedAt;
  const deployment = { deploymentId: rollout.id, logsUrl: rollout.logsUrl, durationMs, traffic };
  switch (ended.state) {
    case "live": {
      const { url: platformUrl, homeStatus } = ended;
      const url = publicUrlOf({ url: platformUrl, customUrl: before.customUrl });
      reporter.info(`${name}: live${url ? ` at ${url}` : ""}`);
      const production = before.role === "production" ? "changed" : undefined;
      return { name, rowKey, outcome, url, platformUrl, homeStatus, commit: before.commit, production, ...deployment };
    }
    case "superseded":
      await rollout.cancel?.();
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
      return { ...failedOrInterrupted(context, before, ended, await recover(context, before, ended)), ...deployment };
  }
}

/** What a reader must do about a release whose run ended before its checks did. */
export function describeUnchecked(app: string, role: Role, state: "is live" | "may go live"): string {
  const [place, again] = role === "production" ? ["production", ", or run `rollback`"] : ["the preview", ""];
  return `A release of ${app} ${state} in ${place} without having passed its checks. Run the job again to check it, and to take it back if it fails${again}.`;
}

function failedOrInterrupted(
  { reporter }: DeployContext,
  before: CurrentState,
  failure: Failure,
  recovery: RecoveryResult,
): AppResult {
  const result = failed(before, failure, recovery);
  const { production } = result;
  if (isInterruption(failure.error) && (production === "changed" || production === "unknown"))
    reporter.alert(
      describeUnchecked(before.app.name, before.role, production === "changed" ? "is live" : "may go live"),
    );
  return result;
}
