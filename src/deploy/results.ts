// How an app's part in a run can end.

import { BranchlineError } from "../errors/error.js";
import { publicUrlOf } from "../platforms/target.js";
import type { AppResult } from "../report/result.js";
import type { Outcome, ProductionState } from "../report/schema.js";
import type { ResolvedApp } from "../resolve/apps.js";
import { shortCommit } from "../system/text.js";
import type { DeployContext } from "./context.js";
import type { CurrentState } from "./current-state.js";
import type { Failure } from "./diagnose/explain.js";
import type { AppPlan } from "./plan.js";

/** Some characters of a branch's name mean something to a shell. */
const PLAIN_WORD = /^\w[\w@./+-]*$/;

/** How the target stands after a failed release. */
export interface RecoveryResult {
  production: ProductionState;
  /** The release that takes the traffic, when that is known. */
  serving?: { commit?: string };
  restored?: AppResult["restored"];
}

export function untouched(current: CurrentState, outcome: Outcome): AppResult {
  const { app, role, commit, live } = current;
  return {
    name: app.name,
    rowKey: app.rowKey,
    outcome,
    url: live && publicUrlOf(current),
    platformUrl: live && current.url,
    commit,
    servingCommit: live?.commit,
    production: role === "production" ? "unchanged" : undefined,
  };
}

export function unchanged(before: CurrentState): AppResult {
  return { ...untouched(before, "unchanged"), deploymentId: before.live?.id, servingCommit: undefined };
}

export function skipped(before: CurrentState, reason: string): AppResult {
  return { ...untouched(before, "skipped"), reason };
}

export function stoodDown(before: CurrentState, successor: string): AppResult {
  const reason = `A newer commit, ${shortCommit(successor)}, is next in line, and its run takes over.`;
  return { ...skipped(before, reason), hasStoodDown: true };
}

export function failed(
  before: CurrentState,
  { error, log }: Failure,
  { production, serving, restored }: RecoveryResult = { production: "unchanged", serving: before.live },
): AppResult {
  return {
    ...untouched(before, "failed"),
    url: serving || production === "unknown" ? publicUrlOf(before) : undefined,
    servingCommit: serving?.commit,
    production: before.role === "production" ? production : undefined,
    error,
    log,
    restored,
  };
}

/** Returns a failure if the plan refuses to deploy a commit that has failed before, and otherwise nothing. */
export function failedBefore(before: CurrentState & { plan: AppPlan }): AppResult | undefined {
  if (before.plan.action !== "refuse") return undefined;
  const earlier = before.plan.failedBefore;
  const error = new BranchlineError(earlier.code ?? "DEPLOY_FAILED", {
    summary: `${earlier.app} already failed at ${shortCommit(earlier.commit)}, so it was not deployed again.`,
    why: `Another run tried the same commit and variables${earlier.restored ? ", and rolled it back" : ""}. Its log has the cause.`,
    fix: "Merge a fix, or set `force` to try the same commit again.",
    meta: { runId: earlier.run?.id },
  });
  return failed(before, { error });
}

/** Spells the command that reads a release's log. It is meant to be pasted, so a value that needs quotes is left to fill in. */
export function spellLogsCommand(
  { platform, job, inputs, productionBranch }: DeployContext,
  app: ResolvedApp,
  release: string,
  kind: string | undefined,
): string {
  const isProduction = job.previewBranch === undefined;
  const isFork = job.trust === "fork";
  const flags = {
    platform: platform.name,
    project: inputs.project,
    "production-branch": isProduction && productionBranch !== "main" ? productionBranch : undefined,
    "production-environment": isProduction ? inputs["production-environment"] : undefined,
    branch: isFork ? undefined : (job.previewBranch ?? productionBranch),
    pr: isFork ? String(job.pr?.number) : undefined,
    "fork-previews": isFork ? "true" : undefined,
    app: app.inputs.app ?? (app.inputs.path === "." ? undefined : app.name),
    log: kind === "build" ? kind : undefined,
    to: release,
    lines: "1000",
  };
  const words = Object.entries(flags).flatMap(([name, value]) =>
    value ? [`--${name}`, PLAIN_WORD.test(value) ? value : name.toUpperCase()] : [],
  );
  return `branchline logs ${words.join(" ")}`;
}
