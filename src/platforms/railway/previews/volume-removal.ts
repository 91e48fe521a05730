// Railway deletes a volume from every environment at once, and a preview's copied volume is production's very own.

import { isApiError, unless } from "../../../http/api-error.js";
import { eventually } from "../../../http/writes.js";
import * as mutations from "../api/mutations.js";
import type { ProjectClient } from "../api/project.js";
import * as queries from "../api/queries.js";
import type { Environment, Volume } from "../api/schemas.js";
import { lagOf } from "../api/writes.js";

/** The ids of each environment's volumes, by its id. Absent when some environment cannot be seen whole. */
export type VolumeUses = ReadonlyMap<string, readonly string[]> | undefined;

export function isPresent({ deletedAt, isPendingDeletion }: Volume): boolean {
  return !deletedAt && !isPendingDeletion;
}

export async function readVolumeUses({ session, id }: ProjectClient): Promise<VolumeUses> {
  const environments = await session.api.list(queries.volumesOfEnvironments, { id }).catch(unless("denied"));
  if (!environments?.every(({ canAccess, volumeInstances }) => canAccess && !volumeInstances.next)) return undefined;
  return new Map(environments.map(({ id, volumeInstances }) => [id, volumeInstances.nodes]));
}

/** Deletes those of a preview's volumes that were made in it and that nothing else has, and names them. */
export async function deleteOwnVolumes(
  project: ProjectClient,
  preview: Environment,
  volumes: readonly Volume[],
  readUses = (): Promise<VolumeUses> => readVolumeUses(project),
): Promise<string[]> {
  const { api, context } = project.session;
  const madeHere = volumes.filter((each) => isPresent(each) && each.volume.createdAt >= preview.createdAt);
  if (madeHere.length === 0) return [];
  const uses = await readUses();
  const others = new Set([...(uses ?? [])].flatMap(([id, volumeIds]) => (id === preview.id ? [] : volumeIds)));
  const own = madeHere.map(({ volume }) => volume).filter(({ id }) => !others.has(id));

  const remove = async (id: string): Promise<boolean> => {
    const isGone = async (): Promise<boolean> => {
      // Another run may have removed the whole preview meanwhile.
      const listed = await api.list(queries.volumes, { id: preview.id }).catch(unless("absent", "denied"));
      return !listed?.some((each) => each.volume.id === id && isPresent(each));
    };
    // Deleting what is already gone is refused in the same words as a weak token, or as a passing fault.
    const answer = await api.call(mutations.deleteVolume, { id }).catch(async (error: unknown) => {
      // A passing fault stops the teardown, so that the next one still finds the volume.
      if (isApiError(error, "denied", "absent", "other") || (isApiError(error) && (await isGone()))) return false;
      throw error;
    });
    return answer ? eventually(isGone, lagOf()) : isGone();
  };
  const outcomes = await Promise.all(
    own.map(async ({ id, name }) => {
      const isKnownOwn = uses?.get(preview.id)?.includes(id);
      if (isKnownOwn && (await remove(id))) return [name];
      const why = isKnownOwn ? "Railway did not delete it" : "the token cannot see whether another environment has it";
      context.log.warn(
        `The volume ${name} of ${preview.name} may be left behind, since ${why}. Delete it in Railway's dashboard.`,
      );
      return [];
    }),
  );
  return outcomes.flat();
}
