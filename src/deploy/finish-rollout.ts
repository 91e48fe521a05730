// Turns the end of a rollout into the app's result. A release that has failed is stopped, or rolled back.

import { BranchlineError, describeError, hasCode, isInterruption } from "../errors/error.js";
import { lacks } from "../platforms/platform.js";
import type { Rollout } from "../platforms/rollout.js";
import { type App, type PastRelease, publicUrlOf, type Release, type Role } from "../platforms/target.js";
import type { AppResult } from "../report/result.js";
import type { Outcome } from "../report/schema.js";
import type { ResolvedTarget } from "../resolve/target.js";
import { withGrace } from "../system/deadline.js";
import { shortCommit } from "../system/text.js";
import type { DeployContext } from "./context.js";
import { type CurrentState, readReleases } from "./current-state.js";
import type { Failure } from "./diagnose/explain.js";
import type { KnownRelease } from "./release-history.js";
import { failed, type RecoveryResult, skipped } from "./results.js";
import { type FailedRollout, type NotStarted, type RolloutResult, rollOut, type SkippedRollout } from "./rollout.js";

const INSPECT_MS = 30_000;
const LEAST_ROLLBACK_MS = 10 * 60_000;
const UNKNOWN: RecoveryResult = { production: "unknown" };

/** A deployment that the platform has skipped is a failure, unless `findLoss` shows that nothing is lost. */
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

/** Says what a reader must do about a release whose run ended before its checks did. */
export function describeUnchecked(
  app: string,
  role: Role,
  state: "is live" | "may go live",
  environment = "production",
): string {
  const [place, again] = role === "production" ? [environment, ", or run `rollback`"] : ["the preview", ""];
  return `A release of ${app} ${state} in ${place} without having passed its checks. Run the job again to check it, and to roll it back if it fails${again}.`;
}

function failedOrInterrupted(
  { reporter, target }: DeployContext,
  before: CurrentState,
  failure: Failure,
  recovery: RecoveryResult,
): AppResult {
  const result = failed(before, failure, recovery);
  const { production } = result;
  if (isInterruption(failure.error) && (production === "changed" || production === "unknown"))
    reporter.alert(
      describeUnchecked(
        before.app.name,
        before.role,
        production === "changed" ? "is live" : "may go live",
        target.host.name,
      ),
    );
  return result;
}

/** Stops a failed release, finds out what it did to the traffic, and takes that back if it can. */
async function recover(
  context: DeployContext,
  before: CurrentState,
  { rollout, traffic, error }: FailedRollout,
): Promise<RecoveryResult> {
  const asBefore: RecoveryResult = { production: "unchanged", serving: before.live };
  const seen = await withGrace(INSPECT_MS, async (): Promise<{ isStopped: boolean; live?: Release } | undefined> => {
    const isStopped = traffic !== "moved" && Boolean(await rollout.cancel?.().catch(() => false));
    if (traffic === "unmoved") return undefined;
    return { isStopped, live: (await context.target.host.inspect([before.app]))[0]?.live };
  }).catch(() => undefined);
  if (traffic === "unmoved") return asBefore;
  if (!seen && traffic !== "moved") return UNKNOWN;

  const live = seen?.live;
  const isOurs = live !== undefined && live.id === rollout.id;
  const isAsBefore = !isOurs && live?.id === before.live?.id;
  // Reads can trail the switch, so once we have seen it live, "as before" proves nothing.
  if (isAsBefore && traffic !== "moved") return traffic === "ended" || seen?.isStopped ? asBefore : UNKNOWN;
  if (live && !isOurs && !isAsBefore) return { production: "changed", serving: live };

  const changed: RecoveryResult = {
    production: "changed",
    serving: isOurs || traffic === "moved" ? { commit: (isOurs && live.commit) || before.commit } : undefined,
  };
  if (traffic === "unsure" || hasCode(error, "CANCELED")) return changed;
  const withinMs = Math.max(before.app.inputs.timeout, LEAST_ROLLBACK_MS);
  return (await withGrace(withinMs, () => rollBackToFallback(context, before, rollout))) ?? changed;
}

/** A release's start has failed, but the platform may have heard the request all the same. */
async function recoverFromStart(
  { target: { host } }: DeployContext,
  { app, live }: CurrentState,
  { error, isStaged, mayHaveStarted, stamp }: NotStarted,
): Promise<RecoveryResult> {
  const asBefore: RecoveryResult = { production: "unchanged", serving: live };
  if (isStaged || !mayHaveStarted) return asBefore;
  if (!stamp || !isInterruption(error)) return UNKNOWN;
  const stop = async (): Promise<boolean | undefined> =>
    (await (await host.app(app)).cancelAbandoned?.({ stamp, id: undefined })) &&
    (await host.inspect([app]))[0]?.live?.id === live?.id;
  return (await withGrace(INSPECT_MS, stop).catch(() => false)) ? asBefore : UNKNOWN;
}

/** Returns nothing when there is no way back. */
async function rollBackToFallback(
  context: DeployContext,
  before: CurrentState,
  unhealthy: Rollout,
): Promise<RecoveryResult | undefined> {
  const { target, reporter } = context;
  const { app } = before;
  const giveUp = (error: unknown): RecoveryResult | undefined => {
    reporter.warn(`${app.name} could not be rolled back. ${describeError(error)}`);
    return hasCode(error, "ROLLBACK_UNAVAILABLE", "FEATURE_UNAVAILABLE") ? undefined : UNKNOWN;
  };
  let fallback: KnownRelease | undefined;
  try {
    fallback = await chooseFallback(target, before, unhealthy.id);
  } catch (error) {
    return giveUp(error);
  }
  if (!fallback) {
    reporter.warn(`${app.name} has no earlier healthy release to go back to.`);
    return undefined;
  }
  reporter.info(`${app.name}: rolling back to ${shortCommit(fallback.commit ?? fallback.id)}`);
  const start = (): Promise<Rollout> => startRollback(context, app, fallback);
  const ended = await rollOut(context, before, {
    kind: "fallback",
    baseline: fallback.homeStatus,
    lock: undefined,
    start,
  });
  if (ended.state === "not-started") return giveUp(ended.error);
  if (ended.state === "live") {
    const restored = { id: ended.rollout.id ?? fallback.id, of: fallback.id };
    return { production: "restored", serving: fallback, restored };
  }
  const why = ended.state === "failed" ? describeError(ended.error) : "";
  reporter.warn(`The rollback of ${app.name} could not be verified. ${why}`.trim());
  return UNKNOWN;
}

export async function startRollback({ platform, target }: DeployContext, app: App, to: PastRelease): Promise<Rollout> {
  return (await target.host.app(app)).rollBackTo?.(to) ?? lacks(platform, "rollback");
}

/** Chooses the release that was live before `unwantedId`, unless that one never passed its checks either. */
export async function chooseFallback(
  target: ResolvedTarget,
  { app, live }: CurrentState,
  unwantedId: string | undefined,
): Promise<KnownRelease | undefined> {
  if (live && live.id !== unwantedId && live.isHealthy !== false) {
    const listed = (await readReleases(target, app).catch(() => undefined))?.find(live.id);
    return { ...listed, ...live, image: live.image ?? listed?.image };
  }
  const history = await readReleases(target, app);
  const last = history.find(live?.id ?? unwantedId);
  // A rollback that died has left an unchecked copy, and its original is still the one to return to.
  const origin = last && last.id !== unwantedId ? history.originOf(last) : undefined;
  return origin?.isHealthy ? origin : history.previousHealthy(last);
}
