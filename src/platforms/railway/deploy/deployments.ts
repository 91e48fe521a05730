// The ways to start a deployment. None of Railway's takes an idempotency key, so each looks before it tries again.

import { createReadStream } from "node:fs";
import { z } from "zod";
import { BranchlineError, isInterruption } from "../../../errors/error.js";
import type { HttpReply } from "../../../http/client.js";
import { checkReply, parseJson } from "../../../http/replies.js";
import type { Archive } from "../../../source/source.js";
import { poll } from "../../../system/deadline.js";
import { isSameCommit } from "../../../system/text.js";
import type { AbandonedDeploy, App, DeployRequest, Stamp } from "../../target.js";
import * as mutations from "../api/mutations.js";
import { toApiError } from "../api/operation.js";
import * as queries from "../api/queries.js";
import type { Deployment, Instance } from "../api/schemas.js";
import { writes } from "../api/writes.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { isMoving, isRepeat, isServing, mayGoLive, readStamp, writeStamp } from "../resources/releases.js";
import { lacksHealthPath } from "../resources/settings.js";
import { NEW_DEPLOYMENT_LAG, ROLLBACK_LAG, SLOW_FACTOR } from "../timings.js";

const Accepted = z.object({ deploymentId: z.string().min(1) });
const Rejected = z.object({ message: z.string() });

/** Returns the deployments made since `instance` was read, newest first. */
async function deploymentsSince(environment: RailwayEnvironment, instance: Instance): Promise<Deployment[]> {
  const known = [instance.latestDeployment, ...instance.activeDeployments].filter((each) => each != null);
  const since = Math.max(0, ...known.map(({ createdAt }) => createdAt.getTime()));
  return (await environment.readDeployments(instance.serviceId)).filter(
    ({ id, createdAt }) => createdAt.getTime() >= since && !known.some((each) => each.id === id),
  );
}

/** Deploys the image or repository that the service's settings name. */
export function deployFromSource(environment: RailwayEnvironment, instance: Instance): Promise<string> {
  return writes.create({
    write: () => environment.api.call(mutations.deployInstance, environment.refTo(instance.serviceId)),
    find: () => findFromSource(environment, instance),
  });
}

export async function findFromSource(environment: RailwayEnvironment, instance: Instance): Promise<string | undefined> {
  const image = instance.source?.image;
  const fits = ({ meta }: Deployment): boolean =>
    !meta.cliMessage && meta.reason !== "rollback" && (!image || (!meta.commitHash && (meta.image ?? image) === image));
  return (await deploymentsSince(environment, instance)).find(fits)?.id;
}

/** Finds a deployment that gives what `request` asks for: a killed run's, or Railway's own of the pushed commit. */
export async function findEquivalent(
  environment: RailwayEnvironment,
  instance: Instance,
  { stamp, app }: DeployRequest,
): Promise<string | undefined> {
  const { api, id } = environment;
  const { serviceId, latestDeployment } = instance;
  const triggers = environment.triggers.filter((trigger) => trigger.serviceId === serviceId);
  const mayBePushed = environment.role === "production" && triggers.length > 0;
  if (!mayBePushed && !(latestDeployment && isMoving(latestDeployment))) return undefined;

  const [deployments, names] = await Promise.all([
    environment.readDeployments(serviceId),
    api.list(queries.variableNames, { id }),
  ]);
  // Only the newest that can go live will stay live.
  const newest = deployments.find((deployment) => isMoving(deployment) || isServing(deployment, instance));
  if (!newest || names.some((name) => name.serviceId === serviceId && name.updatedAt > newest.createdAt)) {
    return undefined;
  }
  if (lacksHealthPath(environment, instance, app, newest.createdAt)) return undefined;
  const { meta, status } = newest;
  const wasUnderWay = isMoving(newest) || (newest.id === latestDeployment?.id && isMoving(latestDeployment));
  if (app.settings.image) return wasUnderWay && meta.image === app.settings.image ? newest.id : undefined;
  if (meta.cliMessage) {
    return wasUnderWay && readStamp(meta.cliMessage)?.fingerprint === stamp.fingerprint ? newest.id : undefined;
  }
  // Wait for CI holds a deployment until this very job has ended.
  const mayWaitForUs = triggers.some(({ checkSuites }) => checkSuites) && ["INITIALIZING", "QUEUED"].includes(status);
  return mayBePushed && !mayWaitForUs && isSameCommit(meta.commitHash, stamp.commit) ? newest.id : undefined;
}

/** Finds a killed run's deployments that may still go live. Railway's own of the pushed commit is never among them. */
export async function findAbandoned(
  environment: RailwayEnvironment,
  { serviceId }: Instance,
  { settings: { image } }: App,
  { id, stamp }: AbandonedDeploy,
): Promise<Deployment[]> {
  const isOurs = (deployment: Deployment): boolean => {
    const { cliMessage, commitHash, image: deployed } = deployment.meta;
    if (isRepeat(deployment)) return false;
    if (cliMessage) return readStamp(cliMessage)?.fingerprint === stamp.fingerprint;
    return !commitHash && (deployment.id === id || (image !== undefined && deployed === image));
  };
  const find = async (): Promise<Deployment[] | undefined> => {
    const deployments = await environment.readDeployments(serviceId);
    const ours = deployments.filter((deployment) => isOurs(deployment) && mayGoLive(deployment));
    return ours.length > 0 || deployments.some((deployment) => deployment.id === id) ? ours : undefined;
  };
  return (await poll(find, NEW_DEPLOYMENT_LAG)) ?? [];
}

/** Rolls back while Railway keeps the image, and rebuilds after that. Returns the new deployment's id. */
export async function repeatDeployment(
  environment: RailwayEnvironment,
  { serviceId, serviceName }: Instance,
  id: string,
): Promise<string> {
  const { api } = environment;
  const before = await environment.readDeployments(serviceId);
  const earlier = before.find((deployment) => deployment.id === id);
  if (!earlier?.canRollback && !earlier?.canRedeploy) {
    throw new BranchlineError("ROLLBACK_UNAVAILABLE", {
      summary: `Railway cannot bring back the deployment ${id} of ${serviceName}.`,
      why: earlier ? "It keeps neither its image nor its source." : `It is not among those of ${environment.name}.`,
      fix: "Name another in `to`, or revert the commit and merge that.",
    });
  }
  const reason = earlier.canRollback ? "rollback" : "redeploy";
  const isOurRepeat = (deployment: Deployment): boolean =>
    !before.some((older) => older.id === deployment.id) &&
    (deployment.meta.reason ?? reason) === reason &&
    (!deployment.meta.cliMessage || deployment.meta.cliMessage === earlier.meta.cliMessage);
  const find = async (): Promise<string | undefined> =>
    (await environment.readDeployments(serviceId)).find(isOurRepeat)?.id;
  if (!earlier.canRollback) return writes.create({ write: () => api.call(mutations.redeploy, { id }), find });

  const answer = await writes.create<true | string>({ write: () => api.call(mutations.rollBack, { id }), find });
  if (answer !== true) return answer;
  // A rollback does not return the deployment that it makes.
  const unseen = (why: string, cause?: unknown): BranchlineError =>
    new BranchlineError("PLATFORM_UNAVAILABLE", {
      summary: `Railway accepted the rollback of ${serviceName}, but Branchline lost sight of it.`,
      why,
      fix: "See what is live with `command: status` before rolling back again.",
      unclear: true,
      cause,
    });
  const found = await poll(find, ROLLBACK_LAG).catch((error: unknown) => {
    throw isInterruption(error) ? error : unseen("The deployments could not be listed.", error);
  });
  if (found === undefined) throw unseen("No new deployment has been listed.");
  return found;
}

/** Uploads the archive, which starts a deployment. Returns its id. */
export function deployArchive(
  environment: RailwayEnvironment,
  instance: Instance,
  archive: Archive,
  stamp: Stamp,
): Promise<string> {
  const { http, origin, authorization } = environment.api;
  const { projectId, environmentId, serviceId } = environment.refTo(instance.serviceId);
  const path = `/project/${encodeURIComponent(projectId)}/environment/${encodeURIComponent(environmentId)}/up`;
  const write = async (): Promise<string> => {
    const reply = await http.request({
      service: "Railway",
      isApi: true,
      method: "POST",
      url: `${origin}${path}?${new URLSearchParams({ serviceId, message: writeStamp(stamp) })}`,
      headers: { ...authorization, "content-type": "application/gzip", "content-length": String(archive.size) },
      body: () => createReadStream(archive.file),
      timeoutMs: http.timeoutMs * SLOW_FACTOR,
    });
    if (reply.status !== 200) throw rejection(reply, archive);
    return checkReply("Railway", Accepted, parseJson(reply.text)).deploymentId;
  };
  const find = async (): Promise<string | undefined> => {
    const fresh = await deploymentsSince(environment, instance);
    const ours = fresh.find(({ meta }) => readStamp(meta.cliMessage)?.fingerprint === stamp.fingerprint);
    const unmarked = fresh.find(({ meta }) => !meta.cliMessage && !meta.commitHash && !meta.image);
    if (ours || !unmarked) return ours?.id;
    throw new BranchlineError("PLATFORM_UNAVAILABLE", {
      summary: `Railway did not confirm the upload of ${instance.serviceName}.`,
      why: `The deployment ${unmarked.id} has started since, but nothing shows that it is ours.`,
      fix: "Run it again.",
    });
  };
  return writes.create({ write, find });
}

function rejection({ status, text }: HttpReply, archive: Archive): BranchlineError {
  if (status === 413) {
    return new BranchlineError("LIMIT_EXCEEDED", {
      summary: "The upload is too large for Railway.",
      why: `It refused an archive of ${(archive.size / 2 ** 20).toFixed(1)} MiB.`,
      fix: "List what the build does not need in `.railwayignore`, or deploy an `image`.",
    });
  }
  const said = Rejected.safeParse(parseJson(text)).data?.message ?? (status === 401 ? "Not Authorized" : undefined);
  const failsAs = said ? "DEPLOY_FAILED" : "PLATFORM_UNAVAILABLE";
  return toApiError({ action: "take the upload", failsAs, repeatable: false }, said ?? `HTTP ${status}`);
}
