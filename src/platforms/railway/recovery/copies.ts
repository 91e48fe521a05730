// A restored copy is a service with our ownership tag in its name. Marks among its variables tell how far it has come.

import { isCopyName, withCopyKeys } from "../../shared/names.js";
import type { Instance, Volume } from "../api/schemas.js";
import type { ProjectClient } from "../api/session.js";
import { RailwayEnvironment } from "../resources/environment.js";
import { COPY_MARKS } from "../resources/variables.js";
import { isPresent } from "../resources/volumes.js";

export interface Copy {
  /** A copy has the id of its service. */
  id: string;
  name: string;
  instance: Instance;
  /** The source is production's database. Only a copy from a volume backup names one. */
  source: Instance | undefined;
  askedAt: Date | undefined;
  isAccepted: boolean;
  /** The restored volume, once it is known. */
  volume: Volume | undefined;
  /** These volumes bear the copy's mark and are not deleted. Two runs at once may each have marked one. */
  markedVolumes: Volume[];
  /** The restored volume has been known, though somebody may have deleted it since. */
  hadVolume: boolean;
  isMounted: boolean;
}

export async function readProduction(project: ProjectClient): Promise<RailwayEnvironment> {
  return refresh(new RailwayEnvironment(project, await project.production(), "production"));
}

/** Returns nothing and sends no request, unless the project had a copy when the run began. */
export async function readIfCopied(project: ProjectClient): Promise<RailwayEnvironment | undefined> {
  const { services } = await project.overview();
  return services.some(({ name }) => isCopyName(name)) ? readProduction(project) : undefined;
}

export async function refresh(environment: RailwayEnvironment): Promise<RailwayEnvironment> {
  await Promise.all([environment.readServices(), environment.readNames()]);
  return environment;
}

/** Returns the copies of any repository, as last read. */
export function copiesIn(environment: RailwayEnvironment): Copy[] {
  return environment.instances
    .filter(({ serviceName }) => isCopyName(serviceName))
    .map(({ serviceId }) => copyOf(environment, serviceId));
}

/** Railway adds a new service to other environments too, so the ownership tag names the environment. */
export function ownCopiesIn(environment: RailwayEnvironment): Promise<(Copy & { key: string })[]> {
  return withCopyKeys(environment.project.session.context, copiesIn(environment), environment.id);
}

export function copyOf(environment: RailwayEnvironment, id: string): Copy {
  const instance = environment.require(id);
  const markedAt = (mark: string): Date | undefined => environment.markedAt(mark, id);
  const askedAt = markedAt(COPY_MARKS.asked);
  const marked = environment.volumes.filter(
    (each) => markedAt(COPY_MARKS.volume(each.volume.id)) && !predates(each, instance),
  );
  const mounted = environment.volumes.find((each) => isPresent(each) && each.serviceId === id);
  const isSince = (time: Date | undefined): boolean => Boolean(time && askedAt && time >= askedAt);
  return {
    id,
    name: instance.serviceName,
    instance,
    source: environment.instances.find(({ serviceId }) => markedAt(COPY_MARKS.of(serviceId))),
    askedAt,
    isAccepted: isSince(markedAt(COPY_MARKS.accepted)),
    volume: mounted ?? marked.find(isPresent),
    markedVolumes: marked.filter(isPresent),
    hadVolume: marked.some(({ volume }) => isSince(markedAt(COPY_MARKS.volume(volume.id)))),
    isMounted: mounted !== undefined,
  };
}

/** A volume that was there before the copy was not restored for it, whatever is staged or marked. */
export function predates({ volume }: Volume, copy: Instance): boolean {
  return volume.createdAt < copy.createdAt;
}

/** Returns the volumes that have appeared since the restore was asked for, and that nothing has mounted. */
export function newVolumesOf({ volumes }: RailwayEnvironment, { askedAt }: Copy): Volume[] {
  return volumes.filter((each) => isPresent(each) && !each.serviceId && askedAt && each.volume.createdAt >= askedAt);
}

/**
 * Finds unmounted volumes that no copy claims. One that is older than every mounted volume was not restored from any.
 */
export function findStrayVolumes(environment: RailwayEnvironment): Volume[] {
  const present = environment.volumes.filter(isPresent);
  const claimed = copiesIn(environment).map(({ volume }) => volume?.id);
  const oldestMounted = Math.min(...present.flatMap(({ serviceId, volume }) => (serviceId ? +volume.createdAt : [])));
  return present.filter(
    ({ id, serviceId, volume }) => !serviceId && !claimed.includes(id) && +volume.createdAt > oldestMounted,
  );
}
