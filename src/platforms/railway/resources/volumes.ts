// Creates and deletes a preview's volumes. A copy of an environment may come without them, and a database then reads
// `SUCCESS` but never answers. A copied volume is production's very own, and Railway deletes a volume from every
// environment at once.

import { isApiError, unless } from "../../../http/api-error.js";
import { eventually, oldestFirst } from "../../../http/writes.js";
import * as mutations from "../api/mutations.js";
import { withFix } from "../api/operation.js";
import * as queries from "../api/queries.js";
import type { Deployment, Environment, Instance, Volume } from "../api/schemas.js";
import type { ProjectClient } from "../api/session.js";
import { announceWait, writes } from "../api/writes.js";
import { lagOf, NEW_VOLUME_MS } from "../timings.js";
import type { RailwayEnvironment } from "./environment.js";

const PLACE_IS_HELD = "A deleted volume still counts for two days. Run `command: teardown`, then deploy again.";

/** The ids of each environment's volumes, by its id. They are unknown when some environment cannot be seen whole. */
export type VolumeUses = ReadonlyMap<string, readonly string[]> | undefined;

export function isPresent({ deletedAt, isPendingDeletion }: Volume): boolean {
  return !deletedAt && !isPendingDeletion;
}

/** Returns the oldest first. A service has more than one only if two runs each made one at once. */
function volumesOf(environment: RailwayEnvironment | undefined, serviceId: string): Volume[] {
  return oldestFirst(environment?.volumes.filter((each) => each.serviceId === serviceId && isPresent(each)) ?? []);
}

export function volumeOf(environment: RailwayEnvironment | undefined, serviceId: string): Volume | undefined {
  return volumesOf(environment, serviceId)[0];
}

/** Says whether the service has a volume, or will get one like the base's. */
export function keepsData(environment: RailwayEnvironment, serviceId: string): boolean {
  return (volumeOf(environment, serviceId) ?? volumeOf(environment.base, serviceId)) !== undefined;
}

/** Says whether the deployment began without the volume that its service has in the base. */
export function missesVolume(
  environment: RailwayEnvironment,
  { serviceId }: Instance,
  deployment: Deployment,
): boolean {
  const volume = volumeOf(environment, serviceId);
  return volumeOf(environment.base, serviceId) !== undefined && (!volume || deployment.createdAt < volume.createdAt);
}

/** Gives a preview's service an empty volume like the base's. Returns whether it lacked one. */
export async function ensureVolume(
  environment: RailwayEnvironment,
  instance: Instance,
  region?: string,
): Promise<boolean> {
  const { serviceId } = instance;
  const model = volumeOf(environment.base, serviceId);
  if (!model) return false;
  const isMissing = !volumeOf(environment, serviceId);
  if (isMissing) await createVolume(environment, instance, { ...model, region: region ?? model.region });
  await deleteOwnVolumes(environment.project, environment.summary, volumesOf(environment, serviceId).slice(1));
  return isMissing;
}

async function createVolume(environment: RailwayEnvironment, instance: Instance, model: Volume): Promise<void> {
  const { serviceId, serviceName } = instance;
  const { log } = environment;
  // Without `environmentId`, Railway would make it in every environment, production included.
  const input = { ...environment.refTo(serviceId), mountPath: model.mountPath, region: model.region ?? undefined };
  const find = async (): Promise<string | undefined> => {
    await environment.readServices();
    return volumeOf(environment, serviceId)?.volume.id;
  };
  let volumeId: string | undefined;
  log.info(`Creating a volume for ${serviceName} in ${environment.name}`);
  await writes.ensure({
    action: `create a volume for ${serviceName}`,
    failsAs: "DEPLOY_FAILED",
    write: async () => {
      const write = (): Promise<string> => environment.api.call(mutations.createVolume, { input });
      const onWait = announceWait(log, `a volume for ${serviceName}`);
      volumeId = await writes.create({ write, find, isUnique: true, onWait }).catch(withFix("conflict", PLACE_IS_HELD));
    },
    // Our volume must be listed too, or it could not be seen to be a spare.
    isApplied: async () =>
      (await find()) !== undefined && environment.volumes.some(({ volume }) => volume.id === volumeId),
    lagMs: NEW_VOLUME_MS,
  });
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
