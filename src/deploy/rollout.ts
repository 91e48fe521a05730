// The one way for a release to take the traffic: start it, check it, and switch to it where the platform has not.
// No step throws, and each passes on what an earlier one has ended.

import { type BranchlineError, isInterruption, toBranchlineError } from "../errors/error.js";
import type { DeploymentLock } from "../github/deployments/lock.js";
import { isUnclear } from "../http/writes.js";
import type { Rollout, RolloutStatus } from "../platforms/rollout.js";
import type { PastRelease, Stamp } from "../platforms/target.js";
import type { TrafficReport } from "../report/schema.js";
import type { Log } from "../system/log.js";
import { formatDuration } from "../system/time.js";
import type { DeployContext } from "./context.js";
import type { CurrentState } from "./current-state.js";
import { explainFailure, type Failure } from "./diagnose/explain.js";
import { type Checks, HealthCheck } from "./health/check.js";
import { TrafficWatch } from "./health/traffic.js";

/** Every move is probed against its baseline. These are the checks that come on top. */
const CHECKS = {
  release: { smoke: true, bake: "in production", visitors: true },
  restart: { smoke: true, bake: "always", visitors: true },
  // An incident's errors must not send production back to the release that caused them.
  rollback: { smoke: true, bake: "always", visitors: false },
  // The smoke test belongs to the commit that failed, and may ask for what the older one lacks.
  undo: { smoke: false, bake: "always", visitors: false },
  fallback: { smoke: false, bake: "never", visitors: false },
} as const;

/** A move of an app's traffic to one release. */
export interface Move {
  kind: keyof typeof CHECKS;
  /** The HTTP status of `/` that visitors were used to. */
  baseline: number | undefined;
  lock: DeploymentLock | undefined;
  /** For a new deployment, which a post step may cancel. */
  stamp?: Stamp;
  /** For a release that is started again. */
  to?: PastRelease;
  start(): Promise<Rollout>;
}

/**
 * What is known of the traffic when a release fails. `unmoved`: it never could have had any.
 * `ended`: the platform gave it up. `moved`: it went live. `unsure`: we lost sight of it.
 */
type Traffic = "unmoved" | "ended" | "moved" | "unsure";

/** `stamp` is that of a deployment which the platform may have begun all the same. */
export interface NotStarted {
  state: "not-started";
  error: BranchlineError;
  isStaged: boolean;
  mayHaveStarted: boolean;
  stamp?: Stamp;
}
type Started = { rollout: Rollout; startedAt: number; homeStatus?: number };
export type FailedRollout = Started & Failure & { state: "failed"; traffic: Traffic };
export type SkippedRollout = Extract<RolloutStatus, { state: "skipped" }>;
type Verified = NotStarted | FailedRollout | (Started & Exclude<RolloutStatus, { state: "failed" }>);
type Ended = Exclude<Verified, { state: "staged" }> | (Started & { state: "superseded" });
export type RolloutResult = Ended & { visitors?: TrafficReport };

const PROGRESS_MS = 15_000;

/** `before` is how the app stands until the move. */
export async function rollOut(context: DeployContext, before: CurrentState, move: Move): Promise<RolloutResult> {
  const isStaged = context.platform.stagesReleases && !move.to?.keepsAddress;
  const checks = chooseChecks(context, before, move);
  const health = new HealthCheck(context, before, checks);
  const app = before.app.name;

  if (!isStaged) tellPostStep(context, before, move);
  const started = await start(move, isStaged);
  if ("error" in started) return started;
  if (!isStaged) tellPostStep(context, before, move, started.rollout.id);

  const verified = await verify(context, app, health, started, isStaged);
  if (verified.state !== "staged") return { ...verified, visitors: checks.traffic?.report };

  tellPostStep(context, before, move, started.rollout.id);
  const switched = await switchTraffic(context, app, health, verified, move.lock);
  return { ...switched, visitors: checks.traffic?.report };
}

function chooseChecks(context: DeployContext, before: CurrentState, { kind, baseline }: Move): Checks {
  const { smoke, bake, visitors } = CHECKS[kind];
  const isProduction = before.role === "production";
  const limit = visitors && isProduction ? before.app.inputs["max-error-rate"] : undefined;
  return {
    smoke,
    bake: bake === "always" || (bake === "in production" && isProduction),
    baseline,
    traffic: limit === undefined ? undefined : new TrafficWatch(context, before, limit),
  };
}

/** From here on, killing the run would leave a release that takes the traffic unchecked. */
function tellPostStep({ target, postStep }: DeployContext, before: CurrentState, move: Move, id?: string): void {
  const { app, role, live } = before;
  const { project } = target;
  postStep.oweChecks({
    project: { id: project.id, name: project.name, repositoryKey: project.repositoryKey },
    role,
    app: app.name,
    recordId: move.lock?.id,
    replacesId: live?.isHealthy === false ? undefined : live?.id,
    deploy: move.stamp && { stamp: move.stamp, id },
  });
}

async function start(move: Move, isStaged: boolean): Promise<Started | NotStarted> {
  const startedAt = Date.now();
  try {
    return { rollout: await move.start(), startedAt };
  } catch (error) {
    const mayHaveStarted = isUnclear(error) || isInterruption(error);
    return { state: "not-started", error: toBranchlineError(error), isStaged, mayHaveStarted, stamp: move.stamp };
  }
}

/** Waits for the platform's verdict, and then runs our own checks. */
async function verify(
  { reporter }: DeployContext,
  app: string,
  health: HealthCheck,
  started: Started,
  isStaged: boolean,
): Promise<Verified> {
  const { rollout } = started;
  let traffic: Traffic = isStaged ? "unmoved" : "unsure";
  try {
    const status = await waitWithProgress(reporter, app, rollout);
    if (status.state === "skipped") return { ...started, ...status };
    if (status.state === "failed") {
      if (traffic === "unsure") traffic = "ended";
      return failedWith(started, traffic, await explainFailure(reporter, app, status, rollout));
    }
    if (status.state === "live") traffic = "moved";
    const unhealthy = await health.checkRelease(status, rollout);
    if (!unhealthy) return { ...started, ...status, homeStatus: health.homeStatus };
    return failedWith(started, traffic, await explainFailure(reporter, app, unhealthy, rollout));
  } catch (error) {
    return failedWith(started, traffic, { error: toBranchlineError(error) });
  }
}

/** Moves the traffic to a release that waits at an address of its own, and probes it at the stable one. */
async function switchTraffic(
  { reporter }: DeployContext,
  app: string,
  health: HealthCheck,
  verified: Extract<Verified, { state: "staged" }>,
  lock: DeploymentLock | undefined,
): Promise<Ended> {
  const { rollout, startedAt } = verified;
  const started = { rollout, startedAt };
  let traffic: Traffic = "unmoved";
  try {
    if (await lock?.isSuperseded()) return { ...started, state: "superseded" };
    traffic = "unsure";
    const url = await verified.switchTraffic();
    traffic = "moved";
    const unhealthy = await health.checkSwitch(url, rollout);
    if (!unhealthy) return { ...started, state: "live", url, homeStatus: health.homeStatus };
    return failedWith(started, traffic, await explainFailure(reporter, app, unhealthy, rollout));
  } catch (error) {
    return failedWith(started, traffic, { error: toBranchlineError(error) });
  }
}

function failedWith(started: Started, traffic: Traffic, cause: Failure): FailedRollout {
  return { ...started, ...cause, state: "failed", traffic };
}

function waitWithProgress(log: Log, app: string, rollout: Rollout): Promise<RolloutStatus> {
  const startedAt = Date.now();
  const report = (): void => log.progress(`${app}: still deploying after ${formatDuration(Date.now() - startedAt)}`);
  const timer = setInterval(report, PROGRESS_MS);
  return rollout.wait().finally(() => clearInterval(timer));
}
