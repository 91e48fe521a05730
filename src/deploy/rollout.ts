// A release's way from its start to live. No step throws, and each passes on what an earlier one has ended.

import { type BranchlineError, toBranchlineError } from "../errors/error.js";
import type { DeploymentLock } from "../github/deployments/lock.js";
import type { Rollout, RolloutStatus } from "../platforms/rollout.js";
import { formatDuration } from "../system/duration.js";
import type { Log } from "../system/log.js";
import type { DeployContext } from "./context.js";
import { explainFailure, type Failure } from "./diagnose/explain.js";
import type { HealthCheck, OptionalChecks } from "./health/check.js";

/**
 * What is known of the traffic when a release fails. `unmoved`: it never could have had any.
 * `ended`: the platform gave it up. `moved`: it went live. `unsure`: we lost sight of it.
 */
type Traffic = "unmoved" | "ended" | "moved" | "unsure";

type NotStarted = { state: "not-started"; error: BranchlineError };
type Started = { rollout: Rollout; startedAt: number; homeStatus?: number };
export type FailedRollout = Started & Failure & { state: "failed"; traffic: Traffic };
export type SkippedRollout = Extract<RolloutStatus, { state: "skipped" }>;
type Verified = NotStarted | FailedRollout | (Started & Exclude<RolloutStatus, { state: "failed" }>);
export type RolloutResult = Exclude<Verified, { state: "staged" }> | (Started & { state: "superseded" });

const PROGRESS_MS = 15_000;

export async function startRollout(start: () => Promise<Rollout>): Promise<Started | NotStarted> {
  const startedAt = Date.now();
  try {
    return { rollout: await start(), startedAt };
  } catch (error) {
    return { state: "not-started", error: toBranchlineError(error) };
  }
}

/** Waits for the platform's verdict, and then runs our own checks. */
export async function verify(
  { platform, reporter }: Pick<DeployContext, "platform" | "reporter">,
  health: HealthCheck,
  started: Started | NotStarted,
  checks: OptionalChecks,
): Promise<Verified> {
  if ("error" in started) return started;
  const { rollout } = started;
  const { app } = health.current;
  let traffic: Traffic = platform.stagesReleases ? "unmoved" : "unsure";
  try {
    const status = await waitWithProgress(reporter, app.name, rollout);
    if (status.state === "skipped") return { ...started, ...status };
    if (status.state === "failed") {
      if (traffic === "unsure") traffic = "ended";
      return failedWith(started, traffic, await explainFailure(reporter, app.name, status, rollout));
    }
    traffic = status.state === "live" ? "moved" : "unmoved";
    const unhealthy = await health.checkRelease(status, rollout, checks);
    if (!unhealthy) return { ...started, ...status, homeStatus: health.homeStatus };
    return failedWith(started, traffic, await explainFailure(reporter, app.name, unhealthy, rollout));
  } catch (error) {
    return failedWith(started, traffic, { error: toBranchlineError(error) });
  }
}

/** Moves the traffic to a release that waits at an address of its own, and probes it at the stable one. */
export async function switchTraffic(
  { reporter }: Pick<DeployContext, "reporter">,
  health: HealthCheck,
  verified: Verified,
  lock?: DeploymentLock,
): Promise<RolloutResult> {
  if (verified.state !== "staged") return verified;
  const { rollout, startedAt } = verified;
  const started = { rollout, startedAt };
  const { app } = health.current;
  let traffic: Traffic = "unmoved";
  try {
    if (await lock?.isSuperseded()) return { ...started, state: "superseded" };
    traffic = "unsure";
    const url = await verified.switchTraffic();
    traffic = "moved";
    const unhealthy = await health.checkSwitch(url, rollout);
    if (!unhealthy) return { ...started, state: "live", url, homeStatus: health.homeStatus };
    return failedWith(started, traffic, await explainFailure(reporter, app.name, unhealthy, rollout));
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
