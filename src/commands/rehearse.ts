// `rehearse`, and the rehearsal that a deploy runs beside its build.

import { findPreviewCommit } from "../deploy/checkout.js";
import { BranchlineError, describeError, isInterruption } from "../errors/error.js";
import { findBase } from "../rehearsal/base.js";
import {
  describeApps,
  type Group,
  groupByDatabase,
  refuseUnsupported,
  warnOfIdleGlobs,
  warnOfRewrittenHistory,
} from "../rehearsal/plan.js";
import { NO_PRE_DEPLOY, rehearse as rehearseGroup } from "../rehearsal/rehearse.js";
import { undecided } from "../rehearsal/verdict.js";
import { toRehearsalReport } from "../report/reporter.js";
import { type AppResult, type CommandResult, combine, failure, type RehearsalResult, skip } from "../report/result.js";
import type { Result } from "../report/schema.js";
import { listSome, shortCommit } from "../system/text.js";
import type { PreviewRun } from "./run.js";

/** The rehearsal that goes with a deploy. It does nothing if the branch changes no migration. */
export interface Rehearsal {
  /** The migration files that the branch has added or edited. */
  files: string[];
  /** Never throws, since the preview is deployed whatever becomes of it. It returns the way to add it to the deploy's result. */
  run(): Promise<(deployed: CommandResult) => CommandResult>;
}

/** `base` is an error if it could not be found. */
interface Plan {
  groups: Group[];
  base: string | Error;
}

/** Each app's rehearsal, by its row's key. Apps that share a database share one. */
interface Rehearsed {
  byApp: Map<string, RehearsalResult>;
  /** The steps of a dry run. */
  steps?: string[];
  interruption?: BranchlineError;
}

const UNFINISHED = "The rehearsal has not finished.";

export async function rehearse(started: PreviewRun): Promise<CommandResult> {
  if (started.job.pr?.isOpen === false) return skip("The pull request is closed.");
  const commit = await findPreviewCommit(started, started.job.pr?.headCommit);
  const run = { ...started, job: { ...started.job, commit } };
  const apps = await describeApps(run);
  refuseUnsupported(run, apps);
  if (!apps.some(({ hasPreDeploy }) => hasPreDeploy)) {
    const fix = "Set `pre-deploy-command` to the command that migrates the database.";
    throw new BranchlineError("USAGE_ERROR", { summary: "There is nothing to rehearse.", why: NO_PRE_DEPLOY, fix });
  }
  const base = await findBase(run);
  const groups = groupByDatabase(run, apps, base.changes).filter((group) => group.apps.some((app) => app.hasPreDeploy));
  for (const group of groups) warnOfRewrittenHistory(run, group);
  if (run.inputs["dry-run"])
    return { outcome: "planned", plan: groups.map((group) => describeStep(group, base.commit)) };

  const results: AppResult[] = [];
  for (const group of groups) {
    const rehearsal = await run.reporter.group("Rehearse the migration", () => rehearseGroup(run, group, base.commit));
    const outcome = rehearsal.error ? "failed" : "ok";
    for (const { name, rowKey } of group.apps) results.push({ name, rowKey, commit, outcome, rehearsal });
  }
  const rehearsals = results.flatMap(({ rehearsal }) => rehearsal ?? []);
  const error = rehearsals.find((rehearsal) => rehearsal.error)?.error;
  return { outcome: error ? "failed" : "ok", error, apps: results, rehearsal: summarize(rehearsals) };
}

/** Throws only for inputs that can never be rehearsed. */
export async function planRehearsal(run: PreviewRun): Promise<Rehearsal> {
  const plan = await makePlan(run);
  return {
    files: plan.groups.flatMap(({ files }) => files.flatMap(({ path, kind }) => (kind === "removed" ? [] : path))),
    async run() {
      const rehearsed = await carryOut(run, plan);
      return (deployed) => withRehearsal(deployed, rehearsed);
    },
  };
}

async function makePlan(run: PreviewRun): Promise<Plan> {
  const apps = await describeApps(run);
  const subjects = apps.filter(({ migrations }) => migrations.length > 0);
  refuseUnsupported(run, subjects);
  try {
    const base = await findBase(run);
    const groups = groupByDatabase(run, apps, base.changes).filter(({ files }) => files.length > 0);
    for (const group of groups) warnOfRewrittenHistory(run, group);
    if (groups.length === 0) await warnOfIdleGlobs(run, subjects);
    return { groups, base: base.commit };
  } catch (error) {
    if (isInterruption(error)) throw error;
    const base = new Error(`It could not be told whether this branch has a migration. ${describeError(error)}`);
    return { groups: [{ apps: subjects, files: [] }], base };
  }
}

async function carryOut(run: PreviewRun, { groups, base }: Plan): Promise<Rehearsed> {
  const byApp = new Map<string, RehearsalResult>();
  const show = (group: Group, rehearsal: RehearsalResult, isUnderWay = false): void => {
    const parts = { rehearsal: toRehearsalReport(rehearsal, run.reporter.errorDocs) };
    for (const { rowKey } of group.apps) {
      byApp.set(rowKey, rehearsal);
      run.reporter.emit("part", { rowKey, parts, isUnderWay });
    }
  };
  const unknown = ({ files }: Group, reason: string): RehearsalResult => ({
    ...undecided([{ reason }]),
    files: files.map(({ path }) => path),
  });
  if (run.inputs["dry-run"]) {
    if (base instanceof Error) run.reporter.warn(base.message);
    return { byApp, steps: base instanceof Error ? [] : groups.map((group) => describeStep(group, base)) };
  }

  if (base instanceof Error) {
    for (const group of groups) show(group, unknown(group, base.message));
    return { byApp };
  }
  // If the run is killed after its deploy, the comment must not read as if there were no migration.
  for (const group of groups) show(group, unknown(group, UNFINISHED), true);
  for (const group of groups) {
    try {
      show(group, await rehearseGroup(run, group, base));
    } catch (error) {
      if (isInterruption(error)) return { byApp, interruption: error };
      show(group, unknown(group, describeError(error)));
    }
  }
  return { byApp };
}

/** A failed migration fails the run, while each app keeps the outcome of its deploy. */
function withRehearsal(deployed: CommandResult, { byApp, steps, interruption }: Rehearsed): CommandResult {
  if (steps) return deployed.outcome === "planned" ? combine(deployed, { plan: steps }) : deployed;
  if (byApp.size === 0 || deployed.outcome === "removed") return deployed;
  const rehearsals = [...byApp.values()];
  const apps = deployed.apps?.map((app) => ({ ...app, rehearsal: byApp.get(app.rowKey) }));
  // The deploy's own error gives way only if one of its apps still carries it.
  const keepsError = deployed.error && (!apps || isInterruption(deployed.error));
  const failed = rehearsals.find((rehearsal) => rehearsal.error)?.error;
  const error = keepsError ? deployed.error : (failed ?? deployed.error ?? interruption);
  return { ...deployed, apps, rehearsal: summarize(rehearsals), ...(error && failure(error)) };
}

function summarize(all: readonly RehearsalResult[]): Result["rehearsal"] {
  const worst = (["unsafe", "unknown"] as const).find((verdict) => all.some(({ rollback }) => rollback === verdict));
  return { rollback: worst ?? "safe", changes: [...new Set(all)].flatMap(({ changes }) => changes) };
}

function describeStep({ apps }: Group, base: string): string {
  return `Rehearse the migration of ${listSome(apps.map(({ name }) => name))} on ${shortCommit(base)}`;
}
