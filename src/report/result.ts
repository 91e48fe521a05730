// What steps and commands return. `toEnvelope` turns it into the JSON that users get.

import { type BranchlineError, hasCode, toBranchlineError } from "../errors/error.js";
import type { ProjectHost } from "../platforms/platform.js";
import type { Removal } from "../platforms/target.js";
import type { Command } from "./commands.js";
import type { AppReport, MigrationReport, Outcome, ProductionState, RehearsalReport, Result } from "./schema.js";

export interface RehearsalResult extends Omit<RehearsalReport, "error" | "omitted"> {
  error?: BranchlineError;
  /** Every change to the schema, where the other lists also hold those to the rows. */
  changes: string[];
}

/** How one app's part in a run ended. The fields that it adds to the report are internal, and are never published. */
export interface AppResult extends Omit<AppReport, "error" | "rehearsal"> {
  rowKey: string;
  error?: BranchlineError;
  rehearsal?: RehearsalResult;
  /** The release went live unhealthy, and the deployment `id` rolled the app back to the release `of`. */
  restored?: { id: string; of: string };
  /** The platform's own address, where `url` may be a custom domain. */
  platformUrl?: string;
  /** The release's record keeps the HTTP status that `/` ended in, and a hash of the variables that it began with. */
  homeStatus?: number;
  variablesHash?: string;
  /** How far the deploy's pre-deploy command has got, if it has one. */
  preDeploy?: MigrationReport["state"];
  /** The commit that was on record as live before this one. */
  previousCommit?: string;
  /** This run changed nothing, and left the app to another run, such as a later commit's. */
  hasStoodDown?: boolean;
  /** The app was skipped because production is on hold. */
  isHeld?: boolean;
}

export interface CommandResult extends Omit<Result, "apps"> {
  command?: Command;
  outcome: Outcome;
  project?: Result["project"] & { host?: ProjectHost };
  apps?: AppResult[];
  /** What happened to production, where no app's result says so. */
  production?: ProductionState;
  /** A teardown sets this even if it found nothing to remove. */
  removal?: Removal;
  error?: BranchlineError;
  nextSteps?: string[];
}

/** A part of a result. */
export type Facts = Partial<CommandResult>;

export function skip(reason: string): CommandResult {
  return { outcome: "skipped", reason };
}

export function planned(plan: string[]): CommandResult {
  return { outcome: "planned", plan };
}

export function failure(error: unknown): CommandResult {
  return { outcome: "failed", error: toBranchlineError(error) };
}

/** Notes, steps, findings and removals add up. For anything else the later value counts. */
export function combine(result: CommandResult, later: Facts): CommandResult {
  const both = <T>(first: T[] | undefined, second: T[] | undefined): T[] | undefined =>
    first ? [...first, ...(second ?? [])] : second;
  return {
    ...result,
    ...later,
    notes: both(result.notes, later.notes),
    plan: both(result.plan, later.plan),
    removal:
      result.removal && later.removal
        ? {
            removed: [...result.removal.removed, ...later.removal.removed],
            pending: both(result.removal.pending, later.removal.pending),
          }
        : (later.removal ?? result.removal),
    findings: both(result.findings, later.findings),
    nextSteps: both(result.nextSteps, later.nextSteps),
  };
}

/** Reports what is `known` already, however `work` ends. */
export async function withFacts(known: Facts, work: () => Promise<CommandResult>): Promise<CommandResult> {
  const result = await work().catch(failure);
  return combine({ outcome: result.outcome, ...known }, result);
}

/** Returns the first failure, or else the outcome of the app to which the most happened. */
export function summarize(apps: AppResult[]): CommandResult {
  const errors = apps.flatMap(({ error }) => error ?? []);
  if (errors[0]) return { ...failure(errors.find((error) => hasCode(error, "CANCELED")) ?? errors[0]), apps };
  const changed = apps.find(({ outcome }) => outcome !== "unchanged" && outcome !== "skipped");
  const skipped = apps.find(({ outcome }) => outcome === "skipped");
  if (skipped && !changed) return { ...skip(skipped.reason ?? ""), apps };
  return { outcome: changed?.outcome ?? "unchanged", apps };
}
