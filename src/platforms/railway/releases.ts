// What Railway's deployments mean as releases.
import type { PastRelease, Release } from "../target.js";
import type { Deployment, Instance, Progress } from "./api/shapes.js";
import { readStamp } from "./stamp.js";

const MOVING = ["INITIALIZING", "QUEUED", "BUILDING", "DEPLOYING"];

/** On its way, and waiting for nobody. */
export function isMoving({ status }: Progress): boolean {
  return MOVING.includes(status);
}

export function isRemoved({ status }: Progress): boolean {
  return status === "REMOVED" || status === "REMOVING";
}

export function isServing({ status, deploymentStopped }: Progress, instance: Instance): boolean {
  // A cron job is stopped between its runs.
  return status === "SLEEPING" || (status === "SUCCESS" && (!deploymentStopped || Boolean(instance.cronSchedule)));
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
export function toHistory(deployments: readonly Deployment[]): PastRelease[] {
  const history = deployments.map(
    (deployment, index): PastRelease => ({
      ...toRelease(deployment),
      wasLive: wasLive(deployment, deployments.slice(index + 1)),
      image: deployment.meta.image,
    }),
  );
  deployments.forEach((deployment, index) => {
    const release = history[index];
    if (!release || !isRepeat(deployment)) return;
    const origin = originOf(deployment);
    const original = deployments
      .slice(index + 1)
      .find(
        (older, offset) =>
          !isRepeat(older) && history[index + 1 + offset]?.wasLive !== false && origin && originOf(older) === origin,
      );
    release.restores = original?.id;
    const left = history.slice(index + 1).find((older) => older.wasLive !== false);
    const wentBack = deployment.meta.reason === "rollback" && release.wasLive !== false;
    if (wentBack && left && (left.restores ?? left.id) !== original?.id) left.wasRolledBack = true;
  });
  return history;
}

function isRepeat({ meta }: Deployment): boolean {
  return meta.reason === "rollback" || meta.reason === "redeploy";
}

function originOf({ meta }: Deployment): string | undefined {
  return meta.cliMessage ?? meta.commitHash ?? meta.image;
}

function wasLive(deployment: Deployment, older: readonly Deployment[]): boolean | undefined {
  if (!isRemoved(deployment)) return deployment.status === "SUCCESS" || deployment.status === "SLEEPING";
  if (deployment.canRollback) return true;
  // Cancelled or expired. Images expire oldest first, so beside an older one that is kept it was cancelled.
  return older.some(({ canRollback }) => canRollback) ? false : undefined;
}
