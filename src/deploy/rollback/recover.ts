import { describeError, hasCode, isInterruption } from "../../errors/error.js";
import { isUnclear } from "../../http/writes.js";
import { lacks } from "../../platforms/platform.js";
import type { Rollout } from "../../platforms/rollout.js";
import type { App, PastRelease, Release } from "../../platforms/target.js";
import type { ResolvedTarget } from "../../resolve/target.js";
import { withGrace } from "../../system/deadline.js";
import { shortCommit } from "../../system/text.js";
import type { DeployContext } from "../context.js";
import { type CurrentState, readReleases } from "../current-state.js";
import type { KnownRelease } from "../release-history.js";
import type { RecoveryResult } from "../results.js";
import { type FailedRollout, type NotStarted, rollOut } from "../rollout.js";

const INSPECT_MS = 30_000;
const LEAST_RESTORE_MS = 10 * 60_000;
const UNKNOWN: RecoveryResult = { production: "unknown" };

/** Stops a failed release, finds out what it did to the traffic, and takes that back if it can. */
export async function recover(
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
  const withinMs = Math.max(before.app.inputs.timeout, LEAST_RESTORE_MS);
  return (await withGrace(withinMs, () => restoreFallback(context, before, rollout))) ?? changed;
}

/** For a release whose start failed. The platform may have heard the request all the same. */
export async function recoverFromStart(
  { target: { host } }: DeployContext,
  { app, live }: CurrentState,
  { error, isStaged, stamp }: NotStarted,
): Promise<RecoveryResult> {
  const asBefore: RecoveryResult = { production: "unchanged", serving: live };
  if (isStaged || !(isUnclear(error) || isInterruption(error))) return asBefore;
  if (!stamp || !isInterruption(error)) return UNKNOWN;
  const stop = async (): Promise<boolean | undefined> =>
    (await (await host.app(app)).cancelAbandoned?.({ stamp, id: undefined })) &&
    (await host.inspect([app]))[0]?.live?.id === live?.id;
  return (await withGrace(INSPECT_MS, stop).catch(() => false)) ? asBefore : UNKNOWN;
}

/** Nothing when there is no way back. */
async function restoreFallback(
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

/** The release that was live before `unwantedId`, unless that one never passed its checks either. */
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
