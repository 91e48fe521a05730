import { describeError, hasCode } from "../errors/error.js";
import type { Ending } from "../github/record.js";
import type { Release, Rollout } from "../platforms/target.js";
import type { ProductionState } from "../report/report.js";
import type { Site } from "../resolve/site.js";
import type { Run } from "../run/run.js";
import { withGrace } from "../system/deadline.js";
import { shortCommit } from "../system/text.js";
import { type Landing, land } from "./land.js";
import { loadTimeline, type Survey } from "./survey.js";
import type { KnownRelease } from "./timeline.js";

/** How the target stands after a failed release. */
export interface Aftermath {
  state: ProductionState;
  /** The release that takes the traffic, when that is known. */
  serving?: { commit?: string };
  restored?: Ending["restored"];
}

const LOOK_MS = 30_000;
const LEAST_RESTORE_MS = 10 * 60_000;

/** Stops a failed release, finds out what it did to the traffic, and takes that back if it can. */
export async function recover(
  run: Run,
  site: Site,
  before: Survey,
  rollout: Rollout,
  { traffic, error }: Extract<Landing, { state: "failed" }>,
  commit: string | undefined,
): Promise<Aftermath> {
  const unchanged: Aftermath = { state: "unchanged", serving: before.live };
  const sight = await withGrace(LOOK_MS, async (): Promise<{ isStopped: boolean; live?: Release } | undefined> => {
    const isStopped = traffic !== "moved" && (await rollout.abandon().catch(() => false));
    if (traffic === "unmoved") return undefined;
    return { isStopped, live: (await site.target.inspect([before.app]))[0]?.live };
  }).catch(() => undefined);
  if (traffic === "unmoved") return unchanged;
  if (!sight && traffic !== "moved") return { state: "unknown" };

  const live = sight?.live;
  const isOurs = live !== undefined && live.id === rollout.id;
  const isAsBefore = !isOurs && live?.id === before.live?.id;
  // Reads can trail the switch, so once we have seen it live, "as before" proves nothing.
  if (isAsBefore && traffic !== "moved")
    return traffic === "ended" || sight?.isStopped ? unchanged : { state: "unknown" };
  if (live && !isOurs && !isAsBefore) return { state: "changed", serving: live };

  const changed: Aftermath = {
    state: "changed",
    serving: isOurs || traffic === "moved" ? { commit: (isOurs && live.commit) || commit } : undefined,
  };
  if (traffic === "unsure" || hasCode(error, "CANCELED")) return changed;
  return withGrace(Math.max(run.inputs.timeout, LEAST_RESTORE_MS), () => restore(run, site, before, rollout, changed));
}

async function restore(run: Run, site: Site, before: Survey, sick: Rollout, changed: Aftermath): Promise<Aftermath> {
  const { app } = before;
  let rollout: Rollout;
  let fallback: KnownRelease | undefined;
  try {
    fallback = await chooseFallback(site, before, sick);
    if (!fallback) {
      run.log.warn(`${app.name} has no earlier healthy release to go back to.`);
      return changed;
    }
    run.log.info(`${app.name}: rolling back to ${shortCommit(fallback.commit ?? fallback.id)}`);
    rollout = await site.target.restore(app, fallback);
  } catch (error) {
    run.log.warn(`${app.name} could not be rolled back. ${describeError(error)}`);
    return hasCode(error, "ROLLBACK_UNAVAILABLE", "FEATURE_UNAVAILABLE") ? changed : { state: "unknown" };
  }
  // The smoke test belongs to the commit that failed, and may ask for what the older one lacks.
  const landing = await land(run, app, rollout, { smoke: false, watch: false });
  if (landing.state === "live") {
    return { state: "restored", serving: fallback, restored: { id: rollout.id ?? fallback.id, of: fallback.id } };
  }
  const why = landing.state === "failed" ? describeError(landing.error) : "";
  run.log.warn(`The rollback of ${app.name} could not be verified. ${why}`.trim());
  return { state: "unknown" };
}

async function chooseFallback(site: Site, { app, live }: Survey, sick: Rollout): Promise<KnownRelease | undefined> {
  const isSound = live !== undefined && live.id !== sick.id && live.isHealthy !== false;
  const timeline = await loadTimeline(site, app).catch((error: unknown) => {
    if (isSound) return undefined;
    throw error;
  });
  if (isSound) return { ...timeline?.find(live.id), ...live, image: live.image ?? timeline?.find(live.id)?.image };
  return timeline?.previousHealthy(timeline.find(live?.id ?? sick.id));
}
