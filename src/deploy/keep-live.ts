// Whether the live release can stay in place of a new one.

import type { AppResult } from "../report/result.js";
import { shortCommit } from "../system/text.js";
import type { VariablePlan } from "../variables/plan.js";
import type { DeployContext } from "./context.js";
import { explainFailure } from "./diagnose/explain.js";
import { hasSameVariables } from "./plan.js";
import type { PlannedApp } from "./plan-input.js";
import { failed, unchanged } from "./results.js";
import type { SkippedRollout } from "./rollout.js";

/** "Unchanged" is a claim of health too. Nothing is returned unless the plan keeps a release that can stay. */
export async function confirmUnchanged(
  { checkHealth, reporter }: Pick<DeployContext, "checkHealth" | "reporter">,
  current: PlannedApp,
): Promise<AppResult | undefined> {
  const { app, url, plan } = current;
  if (plan.action !== "keep") return undefined;
  if (lacksTrafficCheck(current)) {
    reporter.info(`${app.name}: nothing has changed, but the live release has not passed its checks`);
    return undefined;
  }
  const health = checkHealth(current);
  if (!(await health.isStillHealthy())) {
    reporter.info(`${app.name}: nothing has changed, but the live release is not healthy`);
    return undefined;
  }
  const smokeFailure = await health.smokeTest(url);
  if (smokeFailure) return failed(current, await explainFailure(reporter, app.name, smokeFailure));
  reporter.info(`${app.name}: unchanged`);
  return { ...unchanged(current), homeStatus: health.homeStatus, variablesHash: current.variablesHash };
}

/** Our probe cannot vouch for a release that failed on its visitors' requests, or whose run died while judging them. */
function lacksTrafficCheck({ app, role, live, records }: PlannedApp): boolean {
  return role === "production" && app.inputs["max-error-rate"] !== undefined && records.length > 0 && !live?.isHealthy;
}

/**
 * A platform's own file patterns can make it skip a deployment. That is green only when it provably loses nothing.
 * Returns why the live release will not do in place of the skipped one, or nothing if it will.
 */
export async function findLossBySkip(
  { target, checkHealth, commits }: Pick<DeployContext, "target" | "checkHealth" | "commits">,
  current: PlannedApp,
  written: VariablePlan,
  { isWatched }: SkippedRollout,
): Promise<string | undefined> {
  const { app, role, commit, live, defect, content } = current;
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
  if (defect) return `The live release will not do, since ${defect}.`;

  // The platform may have compared with a release that failed, rather than with the live one.
  const changed = live.commit && commit && (await commits.changedFiles(live.commit, commit));
  if (!changed) return "It could not be checked which files have changed since the live release.";
  const watched = changed.find(isWatched);
  if (watched) return `Yet ${watched} has changed since ${shortCommit(live.commit ?? "")}, which is live.`;
  return (await checkHealth(current).isStillHealthy()) ? undefined : "The live release is not healthy.";
}
