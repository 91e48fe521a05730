// Railway stages a swap of volumes at the end of a restore, and whoever deploys it puts old data under production.
// These functions find that swap and take it off the stage, leaving everybody else's changes there.

import { BranchlineError, type Problem, toBranchlineError } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import { eventually } from "../../../http/writes.js";
import { poll } from "../../../system/deadline.js";
import * as mutations from "../api/mutations.js";
import { writes } from "../api/writes.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { type Leaf, patchOf, readStage } from "../resources/stage.js";
import { COPY_MARKS } from "../resources/variables.js";
import { volumeOf } from "../resources/volumes.js";
import { COPYING_MS, lagOf, NEW_VOLUME_MS, SWAP_PACE } from "../timings.js";
import { type Copy, copiesIn, copyOf, findStrayVolumes, newVolumesOf, predates, refresh } from "./copies.js";

const STILL_COPYING = "gets a volume swap staged as soon as Railway has copied the backup";

export interface StagedRestore {
  /** The restored volume. */
  volumeId: string | undefined;
  ours: Leaf[];
  others: Leaf[];
}

/** Tells apart what Railway or we have staged for this copy from what anybody else has. */
export function sortStage(environment: RailwayEnvironment, copy: Copy, leaves: readonly Leaf[]): StagedRestore {
  const current = copy.source && volumeOf(environment, copy.source.serviceId)?.volume.id;
  // Somebody who undoes a deployed swap stages a mount of production's former volume.
  const older = environment.volumes.filter((each) => predates(each, copy.instance)).map(({ volume }) => volume.id);
  const mayBeRestored = (id: string | undefined): boolean => id !== undefined && id !== current && !older.includes(id);
  const mountedOn = (serviceId: string | undefined): string | undefined =>
    leaves.find((leaf) => isMountOf(serviceId, leaf) && leaf.value !== null && mayBeRestored(leaf.path[3]))?.path[3];
  // The patch's shape is not documented, so any mention of the new volume counts.
  const arrived = (): string | undefined =>
    mountedOn(copy.source?.serviceId) ??
    newVolumesOf(environment, copy).find(({ volume }) => leaves.some((leaf) => mentions(leaf, volume.id)))?.volume.id;
  const volumeId =
    copy.volume?.volume.id ?? mountedOn(copy.id) ?? (copy.askedAt && !copy.hadVolume ? arrived() : undefined);
  // A second request for this copy stages a swap to a second volume.
  const swapped = [volumeId, copy.askedAt && mountedOn(copy.source?.serviceId)].filter(mayBeRestored);
  const mentionsSwapped = (leaf: Leaf): boolean => swapped.some((id) => mentions(leaf, id));
  const hasSwap = leaves.some((leaf) => mentionsSwapped(leaf) && !isOf(copy.id, leaf));
  // A swap that a second one has replaced leaves its volume's size and region on the stage.
  const replaced = findStrayVolumes(environment)
    .filter(({ volume }) => copy.askedAt && +volume.createdAt > +copy.askedAt - NEW_VOLUME_MS)
    .filter(({ volume }) => leaves.every((leaf) => leaf.path[0] === "volumes" || !mentions(leaf, volume.id)));
  const isOurs = (leaf: Leaf): boolean =>
    isOf(copy.id, leaf) ||
    replaced.some(({ volume }) => mentions(leaf, volume.id)) ||
    (hasSwap && (mentionsSwapped(leaf) || mentions(leaf, current) || isMountOf(copy.source?.serviceId, leaf)));
  return { volumeId, ours: leaves.filter(isOurs), others: leaves.filter((leaf) => !isOurs(leaf)) };
}

export async function readStagedRestore(
  environment: RailwayEnvironment,
  copyId: string,
  { decrypt = false } = {},
): Promise<StagedRestore> {
  return sortStage(environment, copyOf(environment, copyId), (await readStage(environment, { decrypt })).leaves);
}

/** Says whether Railway may still be filling the volume, and so has a swap to stage. */
export function isCopying(environment: RailwayEnvironment, copy: Copy): boolean {
  const { askedAt, isAccepted, hadVolume, isMounted } = copy;
  if (!askedAt || hadVolume || isMounted || isSwapDeployed(environment, copy)) return false;
  const volumes = newVolumesOf(environment, copy);
  if (volumes.some(({ state }) => state === "RESTORING")) return true;
  if (volumes.length > 0 && volumes.every(({ state }) => state === "ERROR")) return false;
  // A request whose reply was lost has had no effect, if no volume is listed in time.
  return Date.now() - +askedAt < (isAccepted || volumes.length > 0 ? COPYING_MS : NEW_VOLUME_MS);
}

export function isSwapDeployed(environment: RailwayEnvironment, { source, askedAt, isMounted }: Copy): boolean {
  const current = source && volumeOf(environment, source.serviceId);
  return !isMounted && Boolean(askedAt && current && current.volume.createdAt >= askedAt);
}

/** Reads the stage only if the environment, as last read, has a copy from a volume backup. */
export async function findHazards(environment: RailwayEnvironment): Promise<Problem[]> {
  const copies = copiesIn(environment).filter(({ askedAt }) => askedAt);
  if (environment.role === "preview" || copies.length === 0) return [];
  const { leaves } = await readStage(environment);
  return copies.flatMap((copy) => {
    const { volumeId, ours } = sortStage(environment, copy, leaves);
    const isStaged =
      ours.some((leaf) => !isOf(copy.id, leaf)) || leaves.some((leaf) => isMountOf(copy.source?.serviceId, leaf));
    if (isSwapDeployed(environment, copy)) return describeDeployedSwap(environment, copy);
    if (isStaged) return describeSwap(environment, copy, "has a volume swap staged");
    return !volumeId && isCopying(environment, copy) ? describeSwap(environment, copy, STILL_COPYING) : [];
  });
}

function describeSwap({ name }: RailwayEnvironment, { source }: Pick<Copy, "source">, state: string): Problem {
  return {
    message: `Do not press Deploy on Railway: ${name} ${state}, which would put old data under ${source?.serviceName ?? "its database"}.`,
    fix: "Run `restore` again to finish, or with `discard` to give up. Or discard the staged changes in Railway's dashboard.",
  };
}

export function describeDeployedSwap({ name }: RailwayEnvironment, { source }: Copy): Problem {
  return {
    message: `${source?.serviceName} in ${name} got another volume during a restore, so it may be running on old data.`,
    fix: "Railway keeps the former volume, unmounted. Mount that again in its dashboard, then run `restore` with `discard`.",
  };
}

function isOf(serviceId: string | undefined, { path }: Leaf): boolean {
  return path[0] === "services" && serviceId !== undefined && path[1] === serviceId;
}

function isMountOf(serviceId: string | undefined, leaf: Leaf): boolean {
  return isOf(serviceId, leaf) && leaf.path[2] === "volumeMounts";
}

function mentions({ path, value }: Leaf, id: string | undefined): boolean {
  return id !== undefined && (path.includes(id) || value === id);
}

/** Waits until Railway has staged its swap, or has none to stage. `check` may throw to end the wait. */
export function awaitSwap(
  environment: RailwayEnvironment,
  id: string,
  check?: () => Promise<void>,
): Promise<StagedRestore> {
  return poll(async () => {
    const [{ leaves }] = await Promise.all([readStage(environment), refresh(environment), check?.()]);
    const copy = copyOf(environment, id);
    const staged = sortStage(environment, copy, leaves);
    if (staged.volumeId || !isCopying(environment, copy)) return staged;
    environment.log.progress("Waiting for Railway to copy the backup");
    return undefined;
  }, SWAP_PACE);
}

/** Afterwards no swap of this copy's is staged or on its way. Otherwise it raises an alert, and throws. */
export async function clearSwap(environment: RailwayEnvironment, copy: Copy, cause?: unknown): Promise<void> {
  let isStaged = false;
  try {
    do {
      const staged = await awaitSwap(environment, copy.id);
      isStaged = staged.ours.length > 0;
      if (isStaged) await unstage(environment, copy.id, staged.volumeId);
      isStaged = false;
      if (staged.volumeId) await awaitListing(environment, staged.volumeId);
    } while (await awaitSecondRestore(environment));
  } catch (error) {
    const state = isStaged ? "has a volume swap staged" : "has a volume swap staged, or may yet get one";
    const { message, fix } = describeSwap(environment, copy, state);
    environment.log.alert(`${message} ${fix}`);
    const reasons = [cause, error].flatMap((each) => (each ? toBranchlineError(each).details : []));
    const why = [...new Set(reasons.map(({ summary, why }) => `${summary} ${why}`))].join(" ");
    throw new BranchlineError("RESTORE_FAILED", { summary: message, why, fix, meta: { cause: "swap-staged" } });
  }
}

/** A swap can be staged before its volume is listed, and until then the copy looks as if a swap were still to come. */
async function awaitListing(environment: RailwayEnvironment, volumeId: string): Promise<void> {
  const isListed = (): boolean => environment.volumes.some(({ volume }) => volume.id === volumeId);
  if (isListed()) return;
  // The swap is off the stage by now, so a failure to look is no reason for an alert.
  await eventually(() => refresh(environment).then(isListed), lagOf(NEW_VOLUME_MS)).catch(() => false);
}

/** Two runs that could not take turns may each have asked for a restore. Tells whether one was still copying. */
async function awaitSecondRestore(environment: RailwayEnvironment): Promise<boolean> {
  const isRestoring = (): boolean => findStrayVolumes(environment).some(({ state }) => state === "RESTORING");
  if (!isRestoring()) return false;
  return poll(async () => {
    environment.log.progress("Waiting for Railway to copy a backup");
    await refresh(environment);
    return isRestoring() ? undefined : true;
  }, SWAP_PACE);
}

async function unstage(environment: RailwayEnvironment, id: string, volumeId: string | undefined): Promise<void> {
  const { api, log } = environment;
  // Railway can only replace the whole stage, so it is read just before each try.
  const keepOthersWith = (extra: Leaf[]) => async (): Promise<unknown> => {
    // Masked values would be written back as they are shown.
    const { others } = await readStagedRestore(environment, id, { decrypt: true });
    if (others.some(({ path, value }) => path.at(-1) === "isSealed" && value)) {
      log.warn(
        `A sealed variable that somebody had staged in ${environment.name} may have lost its value. Enter it again.`,
      );
    }
    const patch = patchOf([...others, ...extra]);
    return api.call(mutations.replaceStage, { id: environment.id, patch }).catch(unless());
  };
  // Only one report says that Railway takes an empty patch, so the last try is one that concerns the copy alone.
  const harmless = { path: ["services", id, "variables", COPY_MARKS.ready], value: null };
  let left: StagedRestore["ours"] = [];
  const isSafe = async (): Promise<boolean> => {
    left = (await readStagedRestore(environment, id)).ours;
    return left.every((leaf) => isOf(id, leaf));
  };
  log.info(`Taking the restore off the staged changes of ${environment.name}`);
  // Without the mark, nothing would tell whose the volume is once its swap has gone.
  const marking = volumeId && environment.mark(COPY_MARKS.volume(volumeId), id).catch(() => undefined);
  const replacing = writes.ensure({
    action: "remove the volume swap from the staged changes",
    failsAs: "RESTORE_FAILED",
    write: keepOthersWith([]),
    retry: keepOthersWith([harmless]),
    isApplied: isSafe,
    onMissing() {
      throw new BranchlineError("RESTORE_FAILED", {
        summary: "Railway did not remove the volume swap from the staged changes.",
        why: "It was asked twice.",
        fix: "Discard the staged changes in Railway's dashboard.",
      });
    },
  });
  await replacing.finally(() => marking);
  if (left.length > 0)
    log.warn(`A change to the restored copy stays staged in ${environment.name}. It does no harm; discard it.`);
}
