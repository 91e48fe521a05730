// One run at a time changes an app. Its GitHub Deployment is first the lock, and then the record.
// A platform that can lock by itself does so too, which orders the runs that have no GitHub.

import { hasCode, toBranchlineError } from "../errors/error.js";
import type { BranchRef, Commits } from "../github/commits.js";
import { DeploymentLock, type Waited } from "../github/deployments/lock.js";
import {
  ALL_APPS,
  type DeploymentRecord,
  type GitHubEnvironment,
  RECORD_VERSION,
  type RecordPayload,
} from "../github/deployments/record.js";
import { needsToken } from "../platforms/platform.js";
import type { AppResult } from "../report/result.js";
import { withGrace } from "../system/deadline.js";
import type { DeployContext } from "./context.js";
import { type CurrentState, toCurrentState } from "./current-state.js";
import { failed } from "./results.js";

export type RecordDetails = Pick<
  RecordPayload,
  | "kind"
  | "contentHash"
  | "fingerprint"
  | "image"
  | "variables"
  | "variableSources"
  | "settings"
  | "preDeploy"
  | "migrations"
  | "hold"
  | "restores"
  | "replaces"
>;

/**
 * Decides whether a run leaves its release to a later commit's, which waits behind it and holds all that it has.
 * Its apps decide as one, so that no commit is released by halves.
 */
export class StandDown {
  private newerCommit: string | undefined;
  private hasBegun = false;

  constructor(
    private readonly commits: Commits,
    private readonly target: { ref: BranchRef; commit: string | undefined },
  ) {}

  /** The commit that the run has stood down for. */
  get successor(): string | undefined {
    return this.newerCommit;
  }

  async consider(waiting: readonly string[]): Promise<boolean> {
    if (!this.hasBegun && !this.newerCommit && waiting.length > 0) {
      const { ref, commit } = this.target;
      const head = await this.commits.headOf(ref, commit);
      const newer = await this.commits.findNewer({ ...ref, head }, commit, waiting);
      if (!this.hasBegun) this.newerCommit ??= newer;
    }
    return this.newerCommit !== undefined;
  }

  /** From here on the run does not stand down, unless it has already. */
  begin(): void {
    this.hasBegun = true;
  }
}

/** A change that a run means to make to one app. */
export interface Change {
  /** How the app stood when the change was planned. */
  planned: CurrentState;
  details: RecordDetails;
  /** Lets the run leave the queue. Its work is then called without the lock, and must change nothing. */
  standDown?: StandDown;
  /** Hears of the result before it is recorded. */
  onEnd?(result: AppResult): void;
  /** Closes the record, in place of `recordResult`. */
  record?(lock: DeploymentLock, result: AppResult): Promise<void>;
}

/** What a run knows once nobody else is changing the app. */
export interface Turn {
  current: CurrentState;
  /** Another run may have changed the app since the plan was made. */
  isPlanStale: boolean;
  waitedFor: readonly DeploymentRecord[];
  /** A run without GitHub has no such lock. */
  lock: DeploymentLock | undefined;
}

type Subject = Pick<CurrentState, "commit" | "live"> & { app: { name: string; inputs: { app?: string } } };

const UNLOCK_MS = 30_000;

/** Takes the app's lock, waits for it, does `work` and records how that ended. A failure is the app's result. */
export async function withAppLock(
  context: DeployContext,
  { planned, details, standDown, onEnd, record = recordResult }: Change,
  work: (turn: Turn) => Promise<AppResult>,
): Promise<AppResult> {
  const { target, postStep } = context;
  const { app } = planned;
  const lock = await requestLock(context, planned, details);
  let current = planned;
  const result = await inTurn(context, app.name, lock, { known: planned.records, standDown }, async (waited) => {
    const isPlanStale = target.host.withLock !== undefined || (lock !== undefined && showsChange(planned, waited));
    if (isPlanStale) current = toCurrentState(planned, (await target.host.inspect([app]))[0], waited.records);
    return work({ current, isPlanStale, waitedFor: waited.waitedFor, lock });
  }).catch((error: unknown) => failed(current, { error: toBranchlineError(error) }));
  postStep.settleChecks(app.name);
  onEnd?.(result);
  if (lock) await record(lock, result);
  return result;
}

/** A backup, a restore and a comment's teardown lock every app, since each acts on the whole target. */
export async function withAllAppsLocked<T>(context: DeployContext, work: () => Promise<T>): Promise<T> {
  const { commits, target } = context;
  // GitHub takes a lock only on a commit that it has, and a laptop's checkout may be any.
  return withUnrecordedLock(context, ALL_APPS, (await commits.headOf(target.ref)) ?? target.commit, work);
}

/** A preview's apps may share a database, so seeding or emptying it has a lock too. Its holder has an app's already. */
export function withDataLock<T>(context: DeployContext, work: () => Promise<T>): Promise<T> {
  return withUnrecordedLock(context, "(seed)", context.target.commit, work);
}

/** Closes the record with how the app ended, which frees the lock. */
export async function recordResult(lock: DeploymentLock, result: AppResult): Promise<void> {
  const { outcome, url, deploymentId, error, restored, homeStatus, variablesHash } = result;
  const status = { deploymentId, code: error?.code, restored, homeStatus, variablesHash };
  if (outcome === "skipped") return lock.withdraw();
  if (!error) return lock.succeed(status, url);
  const isAppsFault = hasCode(error, "BUILD_FAILED", "RUN_FAILED", "DEPLOY_FAILED");
  return lock.close(isAppsFault ? "failure" : "error", "Failed", {
    ...status,
    hasMigrated: result.preDeploy === "applied",
  });
}

/** The Deployment that this opens is only a lock, and is deleted afterwards. */
async function withUnrecordedLock<T>(
  context: DeployContext,
  name: string,
  commit: string | undefined,
  work: () => Promise<T>,
): Promise<T> {
  const subject = { app: { name, inputs: {} }, commit, live: undefined };
  const lock = await requestLock(context, subject, { kind: "variables", variables: [] });
  try {
    return await inTurn(context, name, lock, { known: [] }, work);
  } finally {
    // The post step closes it otherwise, and the work's own end matters more.
    await withGrace(UNLOCK_MS, async () => lock?.withdraw()).catch(() => undefined);
  }
}

/** GitHub's lock always comes before the platform's, so that no two runs wait for each other. */
async function inTurn<T>(
  { target: { host } }: DeployContext,
  name: string,
  lock: DeploymentLock | undefined,
  { known, standDown }: { known: readonly DeploymentRecord[]; standDown?: StandDown },
  work: (waited: Waited) => Promise<T>,
): Promise<T> {
  const waited = lock
    ? await lock.wait(known, standDown && ((waiting) => standDown.consider(waiting)))
    : { waitedFor: [], records: [...known], hasStoodDown: false };
  if (waited.hasStoodDown || !host.withLock) return work(waited);
  return host.withLock(name === ALL_APPS ? undefined : name, () => work(waited));
}

/** Returns false only if the records are as they were, and the last of them is the very release that the plan saw live. */
function showsChange(planned: CurrentState, { waitedFor, records: [last] }: Waited): boolean {
  if (waitedFor.length > 0 || last?.recordId !== planned.records[0]?.recordId) return true;
  if (!last) return false;
  return last.state !== "healthy" || planned.records[0]?.state !== "healthy" || last.deploymentId !== planned.live?.id;
}

async function requestLock(
  { platform, target, commits, inputs, earlierRuns, workflow, postStep, heartbeat }: DeployContext,
  subject: Subject,
  details: RecordDetails,
): Promise<DeploymentLock | undefined> {
  const { app, live } = subject;
  // GitHub wants a commit for every lock, and only a release's record claims to have deployed it.
  const commit = subject.commit ?? (details.kind === "release" ? undefined : await commits.headOf(target.ref));
  if (!commit) return undefined;
  // With no token to key it, a fingerprint of the values must stay on this machine.
  const ifPublic = (fingerprint: string | undefined): string | undefined =>
    needsToken(platform) ? fingerprint : undefined;
  const payload: RecordPayload = {
    branchline: RECORD_VERSION,
    ...details,
    commit,
    tag: details.kind === "release" ? workflow?.event.tag : undefined,
    fingerprint: ifPublic(details.fingerprint),
    platform: platform.name,
    project: { id: target.project.id, name: target.project.name },
    app: app.name,
    path: inputs.path,
    replaces:
      details.replaces ?? (live && { id: live.id, commit: live.commit, fingerprint: ifPublic(live.fingerprint) }),
    owner: postStep.owner,
    run: workflow?.run,
    repositoryKeys: earlierRuns.knownKeys,
  };
  const name = target.host.role === "preview" ? "preview" : (inputs["production-environment"] ?? "production");
  const environment: GitHubEnvironment = {
    // A pull request shows one Deployment for each environment, so named apps get one each.
    name: app.inputs.app === undefined ? name : `${name} (${app.name})`,
    isTransient: target.host.role === "preview",
    isProduction: /^prod(uction)?\b/i.test(name),
  };
  return DeploymentLock.request(target.history, { environment, payload, logUrl: workflow?.url, postStep, heartbeat });
}
