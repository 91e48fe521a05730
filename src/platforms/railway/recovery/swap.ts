// The swap that Railway stages at the end of a restore. Whoever deploys it puts old data under production.

import type { Problem } from "../../../errors/error.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { type Leaf, readStage } from "../resources/stage.js";
import { volumeOf } from "../resources/volumes.js";
import { type Copy, copiesIn, copyOf, findStrayVolumes, newVolumesOf, predates } from "./copies.js";

/** As long as Railway's own client waits for one. */
const COPYING_MS = 30 * 60_000;
/** A request whose answer was lost has had no effect, if no volume is listed by then. */
const LISTING_LAG_MS = 60_000;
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
    .filter(({ volume }) => copy.askedAt && +volume.createdAt > +copy.askedAt - LISTING_LAG_MS)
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

/** Whether Railway may still be filling the volume, and so has a swap to stage. */
export function isCopying(environment: RailwayEnvironment, copy: Copy): boolean {
  const { askedAt, isAccepted, hadVolume, isMounted } = copy;
  if (!askedAt || hadVolume || isMounted || isSwapDeployed(environment, copy)) return false;
  const volumes = newVolumesOf(environment, copy);
  if (volumes.some(({ state }) => state === "RESTORING")) return true;
  if (volumes.length > 0 && volumes.every(({ state }) => state === "ERROR")) return false;
  return Date.now() - +askedAt < (isAccepted || volumes.length > 0 ? COPYING_MS : LISTING_LAG_MS);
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

export function describeSwap({ name }: RailwayEnvironment, { source }: Pick<Copy, "source">, state: string): Problem {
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

export function isOf(serviceId: string | undefined, { path }: Leaf): boolean {
  return path[0] === "services" && serviceId !== undefined && path[1] === serviceId;
}

export function isMountOf(serviceId: string | undefined, leaf: Leaf): boolean {
  return isOf(serviceId, leaf) && leaf.path[2] === "volumeMounts";
}

function mentions({ path, value }: Leaf, id: string | undefined): boolean {
  return id !== undefined && (path.includes(id) || value === id);
}
