// A copy of an environment may come without its volumes. A database then reads `SUCCESS`, and never answers.

import { BranchlineError } from "../../../errors/error.js";
import { isApiError } from "../../../http/api-error.js";
import { oldestFirst } from "../../../http/writes.js";
import * as mutations from "../api/mutations.js";
import type { Deployment, Instance, Volume } from "../api/schemas.js";
import { announceWait, writes } from "../api/writes.js";
import { deleteOwnVolumes, isPresent } from "../previews/volume-removal.js";
import type { RailwayEnvironment } from "./environment.js";

/** Seen to take over 28 s. */
const LISTING_LAG_MS = 60_000;

/** Oldest first. More than one is the trace of two runs at once. */
function volumesOf(environment: RailwayEnvironment | undefined, serviceId: string): Volume[] {
  return oldestFirst(environment?.volumes.filter((each) => each.serviceId === serviceId && isPresent(each)) ?? []);
}

export function volumeOf(environment: RailwayEnvironment | undefined, serviceId: string): Volume | undefined {
  return volumesOf(environment, serviceId)[0];
}

/** Whether the deployment began without the volume that its service has in the base. */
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
      volumeId = await writes.create({ write, find, isUnique: true, onWait }).catch(explainTakenPlace);
    },
    // Ours must be listed too, or it could not be seen to be a spare.
    isApplied: async () =>
      (await find()) !== undefined && environment.volumes.some(({ volume }) => volume.id === volumeId),
    lagMs: LISTING_LAG_MS,
  });
}

function explainTakenPlace(error: unknown): never {
  if (!isApiError(error, "conflict")) throw error;
  throw new BranchlineError(error.code, {
    ...error.details,
    fix: "A deleted volume holds its place for two days. Run `command: teardown`, then deploy again.",
  });
}
