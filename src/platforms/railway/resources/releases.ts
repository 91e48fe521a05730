// Reads Railway's deployments as releases.

import type { PastRelease, Release, Stamp } from "../../target.js";
import type { Deployment, Instance, Progress, ReplicaProgress } from "../api/schemas.js";

const MOVING = ["INITIALIZING", "QUEUED", "BUILDING", "DEPLOYING"];
const ENDINGS = ["SUCCESS", "SLEEPING", "FAILED", "CRASHED", "SKIPPED", "REMOVING", "REMOVED", "NEEDS_APPROVAL"];

/** Says whether the deployment is on its way, and waits for nobody. */
export function isMoving({ status }: Progress): boolean {
  return MOVING.includes(status);
}

export function hasEnded({ status }: Progress): boolean {
  return ENDINGS.includes(status);
}

/** A deployment may go live while it has not ended, or waits for somebody's approval. */
export function mayGoLive(progress: Progress): boolean {
  return !hasEnded(progress) || progress.status === "NEEDS_APPROVAL";
}

export function isRemoved({ status }: Progress): boolean {
  return status === "REMOVED" || status === "REMOVING";
}

export function isServing({ status, deploymentStopped }: Progress, instance: Instance): boolean {
  // A cron job is stopped between its runs.
  return status === "SLEEPING" || (status === "SUCCESS" && (!deploymentStopped || Boolean(instance.cronSchedule)));
}

export function hasFailingReplica({ instances }: ReplicaProgress): boolean {
  return instances.some((status) => status === "CRASHED" || status === "RESTARTING");
}

export function isUpload({ meta }: Deployment): boolean {
  return meta.cliMessage !== undefined || (meta.reason !== undefined && !meta.image && !meta.commitHash);
}

export function newestFirst(deployments: readonly Deployment[]): Deployment[] {
  return deployments.toSorted((a, b) => b.createdAt.getTime() - a.createdAt.getTime());
}

export function liveDeployment(instance: Instance): Deployment | undefined {
  const candidates = [...instance.activeDeployments, ...(instance.latestDeployment ? [instance.latestDeployment] : [])];
  return newestFirst(candidates).find((deployment) => isServing(deployment, instance));
}

export function wasEverDeployed(instance: Instance): boolean {
  return Boolean(instance.latestDeployment) || instance.activeDeployments.length > 0;
}

export function toRelease({ id, createdAt, meta }: Deployment): Release {
  const stamp = readStamp(meta.cliMessage);
  return { id, createdAt, commit: stamp?.commit ?? meta.commitHash, fingerprint: stamp?.fingerprint };
}

/** `deployments` is newest first. */
export function toHistory(deployments: readonly Deployment[], instance: Instance): PastRelease[] {
  const last = deployments.find(({ status }) => ["SUCCESS", "SLEEPING", "CRASHED"].includes(status));
  const history = deployments.map(
    (deployment, index): PastRelease => ({
      ...toRelease(deployment),
      wasLive: wasLive(deployment, deployments.slice(index + 1)),
      image: deployment.meta.image,
      isStopped: deployment === last && !liveDeployment(instance) && !isServing(deployment, instance),
      isGone: !deployment.canRollback && !deployment.canRedeploy,
    }),
  );
  const origins = new Map(deployments.filter((each) => !isRepeat(each)).map((each) => [each.id, originOf(each)]));
  // The oldest come first, since a repeat may follow another.
  for (const [index, deployment] of [...deployments.entries()].reverse()) {
    const [release, ...older] = history.slice(index);
    if (!release || !isRepeat(deployment)) continue;
    const served = older.filter((each) => each.wasLive !== false);
    const origin = originOf(deployment);
    release.restores = origin && served.find(({ id }) => origins.get(id) === origin)?.id;
    const [left] = served;
    const wentBack = release.restores ? release.restores !== (left?.restores ?? left?.id) : isRollback(deployment);
    if (left && wentBack && release.wasLive !== false) left.wasRolledBack = true;
  }
  return history;
}

function isRollback({ meta }: Deployment): boolean {
  return meta.reason === "rollback";
}

export function isRepeat(deployment: Deployment): boolean {
  return isRollback(deployment) || deployment.meta.reason === "redeploy";
}

/** Returns what a deployment was made from, as far as Railway says. */
function originOf({ meta }: Deployment): string | undefined {
  return meta.cliMessage ?? meta.commitHash ?? meta.image;
}

function wasLive(deployment: Deployment, older: readonly Deployment[]): boolean | undefined {
  if (!isRemoved(deployment)) return deployment.status === "SUCCESS" || deployment.status === "SLEEPING";
  if (deployment.canRollback) return true;
  // It was cancelled or has expired. Images expire oldest first, so beside an older one that is kept it was cancelled.
  return older.some(({ canRollback }) => canRollback) ? false : undefined;
}

const VERSION = 1;
const MESSAGE = /^Branchline v(\d+) (?:([0-9a-f]{32})(?: ([0-9a-f]{7,64}))?(?![0-9a-f]))?/;

/** Writes an upload's message. The commit comes last, since it still reads well if Railway cuts the message short. */
export function writeStamp({ fingerprint, commit }: Stamp): string {
  return [`Branchline v${VERSION}`, fingerprint, commit].filter(Boolean).join(" ");
}

export function readStamp(message: string | undefined): Stamp | undefined {
  const [, version, fingerprint, commit] = MESSAGE.exec(message ?? "") ?? [];
  return Number(version) === VERSION && fingerprint ? { fingerprint, commit } : undefined;
}

export function isNewerStamp(message: string | undefined): boolean {
  return Number(MESSAGE.exec(message ?? "")?.[1]) > VERSION;
}
