import { BranchlineError } from "../../../errors/error.js";
import { eventually } from "../../shared/writes.js";
import * as mutations from "../api/mutations.js";
import { isRefusal } from "../api/refusal.js";
import type { Volume } from "../api/schemas.js";
import { lagOf, writeAndReadBack } from "../api/writes.js";
import { isPresent } from "../previews/volume-removal.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { COPY_MARKS } from "../resources/marks.js";
import { referencedServices } from "../resources/references.js";
import { clearSwap } from "./clear.js";
import { type Copy, copyOf, findStrayVolumes, ownCopiesIn, refresh } from "./copies.js";
import { describeStray } from "./from-backup.js";

/** Railway makes a point-in-time copy's volume with its service, in no stated order. */
const MADE_TOGETHER_MS = 60_000;

export async function discardCopies(environment: RailwayEnvironment, dryRun: boolean): Promise<string[]> {
  const copies = await ownCopiesIn(environment);
  try {
    return copies.length > 0 ? await removeCopies(environment, copies, dryRun) : [];
  } finally {
    for (const { volume } of findStrayVolumes(environment))
      environment.project.session.context.log.warn(describeStray(volume));
  }
}

async function removeCopies(
  environment: RailwayEnvironment,
  copies: readonly Copy[],
  dryRun: boolean,
): Promise<string[]> {
  // First, whatever else stands in the way.
  for (const copy of dryRun ? [] : copies) if (copy.askedAt) await clearSwap(environment, copy);
  const [services] = await Promise.all([
    environment.project.readServices(),
    refresh(environment),
    environment.loadVariables(environment.instances),
  ]);
  const doomed = copies.map(({ id }) => {
    const copy = copyOf(environment, id);
    requireUnused(environment, copy);
    return { copy, volume: ownVolumeOf(environment, copy, services.find((service) => service.id === id)?.createdAt) };
  });
  for (const { copy, volume } of dryRun ? [] : doomed) await remove(environment, copy, volume);
  return doomed.flatMap(({ copy, volume }) => [
    `service ${copy.name}`,
    ...(volume ? [`volume ${volume.volume.name}`] : []),
  ]);
}

/** After a bad loss, a team may have pointed its app at the copy. */
function requireUnused(environment: RailwayEnvironment, copy: Copy): void {
  const users = environment.instances.filter(({ serviceId }) => {
    const referred = referencedServices(environment.variablesOf(serviceId).values(), environment.shared);
    return serviceId !== copy.id && [...referred].some((service) => environment.find(service)?.serviceId === copy.id);
  });
  if (users.length > 0)
    throw inUse(copy, `The variables of ${users.map(({ serviceName }) => serviceName).join(", ")} refer to it.`);
}

function ownVolumeOf(environment: RailwayEnvironment, copy: Copy, createdAt: Date | undefined): Volume | undefined {
  const { id, volume, isMounted } = copy;
  // One that another service has mounted is no longer ours.
  if (!volume || (volume.serviceId && !isMounted)) return undefined;
  const isMadeWithIt = !copy.askedAt && createdAt && Math.abs(+volume.volume.createdAt - +createdAt) < MADE_TOGETHER_MS;
  if (environment.markedAt(COPY_MARKS.volume(volume.volume.id), id) || isMadeWithIt) return volume;
  throw inUse(copy, `It has the volume ${volume.volume.name}, which Branchline did not restore.`);
}

/** The service goes last, since it bears the marks. */
async function remove(environment: RailwayEnvironment, copy: Copy, volume: Volume | undefined): Promise<void> {
  const { api, project } = environment;
  if (volume) {
    const isGone = async (): Promise<boolean> =>
      (await refresh(environment)).volumes.every((each) => each.id !== volume.id || !isPresent(each));
    await deleteAndSee(
      `the volume ${volume.volume.name}`,
      () => api.call(mutations.deleteVolume, { id: volume.volume.id }),
      isGone,
    );
  }
  const isGone = async (): Promise<boolean> => (await project.readServices()).every(({ id }) => id !== copy.id);
  await deleteAndSee(`the service ${copy.name}`, () => api.call(mutations.deleteService, { id: copy.id }), isGone);
}

function deleteAndSee(what: string, remove: () => Promise<unknown>, isGone: () => Promise<boolean>): Promise<void> {
  // Deleting what is already gone is refused in the same words as a weak token.
  const write = (): Promise<unknown> =>
    remove().catch(async (error: unknown) => {
      if (!isRefusal(error) || !(await eventually(isGone, lagOf()))) throw error;
    });
  return writeAndReadBack({ action: `delete ${what}`, failsAs: "REMOVE_FAILED", write, isApplied: isGone });
}

function inUse({ name }: Copy, why: string): BranchlineError {
  return new BranchlineError("REMOVE_FAILED", {
    summary: `${name} may be in use, so nothing was removed.`,
    why,
    fix: "Undo that, and run it again. To keep the copy for good, rename its service on Railway.",
  });
}
