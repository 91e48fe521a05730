// One run at a time changes an app. Its GitHub Deployment is first the lock, and then the record.

import { hasCode } from "../errors/error.js";
import type { GitHubEnvironment } from "../github/deployments/api.js";
import { DeploymentLock } from "../github/deployments/lock.js";
import { type DeploymentRecord, RECORD_VERSION, type RecordPayload } from "../github/deployments/record.js";
import { isLocal } from "../platforms/platform.js";
import type { AppResult } from "../report/result.js";
import type { ResolvedTarget } from "../resolve/target.js";
import { withGrace } from "../system/deadline.js";
import type { DeployContext } from "./context.js";
import { type CurrentState, toCurrentState } from "./current-state.js";
import type { StandDown } from "./stand-down.js";

export type RecordDetails = Pick<
  RecordPayload,
  "kind" | "contentHash" | "fingerprint" | "image" | "variables" | "settings" | "restores" | "replaces"
>;

const UNLOCK_MS = 30_000;

type LockContext = Pick<DeployContext, "platform" | "target" | "author">;
type Subject = Pick<CurrentState, "role" | "commit" | "live"> & { app: { name: string; inputs: { app?: string } } };

export async function requestLock(
  { platform, target, author }: LockContext,
  current: Subject,
  details: RecordDetails,
): Promise<DeploymentLock | undefined> {
  const { app, commit, live } = current;
  if (!commit) return undefined;
  const { path, earlierRuns, workflow, postStep, heartbeat } = author;
  // With no token to key it, a fingerprint of the values must stay on this machine.
  const ifPublic = (fingerprint: string | undefined): string | undefined =>
    isLocal(platform) ? undefined : fingerprint;
  const payload: RecordPayload = {
    branchline: RECORD_VERSION,
    ...details,
    commit,
    fingerprint: ifPublic(details.fingerprint),
    platform: platform.name,
    project: { id: target.project.id, name: target.project.name },
    app: app.name,
    path,
    replaces:
      details.replaces ?? (live && { id: live.id, commit: live.commit, fingerprint: ifPublic(live.fingerprint) }),
    owner: postStep.owner,
    run: workflow?.run,
    repositoryKeys: earlierRuns.knownKeys,
  };
  const environment = environmentOf(current, author.productionEnvironment);
  return DeploymentLock.request(target.history, { environment, payload, logUrl: workflow?.url, postStep, heartbeat });
}

/** For work on what the target's apps share. Its Deployment is only a lock, and is deleted afterwards. */
export async function withTargetLock<T>(context: LockContext, name: string, work: () => Promise<T>): Promise<T> {
  const { host, commit } = context.target;
  const subject = { app: { name: `(${name})`, inputs: {} }, role: host.role, commit, live: undefined };
  const lock = await requestLock(context, subject, { kind: "variables", variables: [] });
  try {
    await lock?.wait([]);
    return await work();
  } finally {
    // The post step closes it otherwise, and the work's own end matters more.
    await withGrace(UNLOCK_MS, async () => lock?.withdraw()).catch(() => undefined);
  }
}

function environmentOf({ app, role }: Subject, productionEnvironment = "production"): GitHubEnvironment {
  const name = role === "preview" ? role : productionEnvironment;
  return {
    // A pull request shows one Deployment for each environment, so named apps get one each.
    name: app.inputs.app === undefined ? name : `${name} (${app.name})`,
    isTransient: role === "preview",
    isProduction: /^prod(uction)?\b/i.test(name),
  };
}

/** Returns how the app stands once nobody else is changing it. */
export async function waitForLock(
  { host }: ResolvedTarget,
  lock: DeploymentLock | undefined,
  before: CurrentState,
  standDown?: StandDown,
): Promise<CurrentState & { waitedFor: DeploymentRecord[] }> {
  if (!lock) return { ...before, waitedFor: [] };
  const { app, live } = before;
  const { waitedFor, records } = await lock.wait(
    before.records,
    standDown && ((waiting) => standDown.consider(waiting)),
  );
  // The platform is asked again unless the last thing on record is the very release that we saw live.
  const last = records.find(({ state }) => state !== "open");
  const isCurrent = waitedFor.length === 0 && (!last || (last.state === "healthy" && last.deploymentId === live?.id));
  const [inspected] = isCurrent ? [before.inspected] : await host.inspect([app]);
  return { ...toCurrentState(before, inspected, records), waitedFor };
}

/** Closes the record with how the app ended, which frees the lock. */
export async function record(lock: DeploymentLock | undefined, result: AppResult): Promise<void> {
  const { outcome, url, deploymentId, error, restored, homeStatus, variablesHash } = result;
  const status = { deploymentId, code: error?.code, restored, homeStatus, variablesHash };
  if (outcome === "skipped") return lock?.withdraw();
  if (!error) return lock?.succeed(status, url);
  const isAppsFault = hasCode(error, "BUILD_FAILED", "RUN_FAILED", "DEPLOY_FAILED");
  return lock?.close(isAppsFault ? "failure" : "error", "Failed", status);
}
