// Opens a pull request's comment for a run, and sees to it that a failure reaches it however early that comes.

import { whyUnwanted } from "../config/job.js";
import { CommentReporter } from "../github/comment/reporter.js";
import type { PullRequest } from "../github/repository.js";
import type { Role } from "../platforms/target.js";
import { COMMANDS } from "../report/commands.js";
import type { AppResult, CommandResult } from "../report/result.js";
import { rowKeyPrefix } from "../report/row.js";
import { guessAppName } from "../resolve/apps.js";
import { findMergedPullRequest, readPullRequest } from "./pull-request.js";
import type { JobContext } from "./run.js";

export function openComment(
  context: JobContext,
  role: Role,
  pr = context.job.pr?.number,
  { isEarlierMerge = false } = {},
): CommentReporter {
  const { platform, job, inputs, workflow, commits, postStep, reporter } = context;
  return new CommentReporter({
    github: writesComment(context) ? context.github : undefined,
    keyPrefix: platform ? rowKeyPrefix(platform.name, inputs.project) : "",
    platform: platform?.name ?? "",
    ref: { role, branch: job.previewBranch ?? context.productionBranch, pr, followsBranch: job.followsBranch },
    environment: inputs["production-environment"],
    runUrl: workflow?.url,
    takesCommands: context.takesCommands,
    isEarlierMerge,
    commits,
    postStep,
    reporter,
  });
}

function writesComment({ inputs }: JobContext): boolean {
  return inputs.comment && !inputs["dry-run"];
}

/** Writes how each app of a release ended, even if the run never reached it. */
export async function finishComment(
  context: JobContext,
  comment: CommentReporter,
  result: CommandResult,
): Promise<CommandResult> {
  await (result.error && !result.apps ? failApps(context, comment, result) : comment.finish(result));
  return result;
}

async function failApps(context: JobContext, comment: CommentReporter, result: CommandResult): Promise<void> {
  const failures = context.apps.map(async (app) => ({
    ...unreached(context, result),
    name: await guessAppName(app),
    rowKey: app.rowKey,
  }));
  await comment.fail(await Promise.all(failures), result.notes);
}

/** Tells the pull request what the job's command has not reported there itself. */
export async function commentOnResult(context: JobContext, result: CommandResult): Promise<void> {
  if (COMMANDS[context.job.command].startsOrStops) await commentOnOperation(context, result);
  else if (result.error) await commentOnFailure(context, result);
}

async function commentOnFailure(context: JobContext, result: CommandResult): Promise<void> {
  const { job, platform, apps } = context;
  const { deploys, needsVariables, writes } = COMMANDS[job.command];
  const role = job.previewBranch === undefined ? "production" : "preview";
  const failed = result.apps?.filter(({ error }) => error) ?? [];
  const changesPreview = (needsVariables && writes) || job.command === "teardown";
  const outdatesComment = deploys || (role === "preview" && changesPreview);
  const pr = outdatesComment && writesComment(context) ? await findPullRequest(context) : undefined;
  if (!pr) return;

  const comment = openComment(context, role, pr.number);
  if (deploys && platform && apps.length > 0) return failApps(context, comment, result);
  await comment.failStored(({ key, name, commit }) => {
    if (failed.length > 0) {
      const own = failed.find((app) => app.name === name);
      return own && { result: { ...own, commit }, isUnreached: false };
    }
    if (needsVariables && apps.length > 0 && !apps.some(({ rowKey }) => key.endsWith(rowKey))) return undefined;
    return { result: { ...unreached(context, result), name, rowKey: key }, isUnreached: true };
  });
}

/** A paused preview must not go on being shown as ready. */
async function commentOnOperation(context: JobContext, { apps = [] }: CommandResult): Promise<void> {
  const { command, previewBranch } = context.job;
  const touched = apps.filter(({ hasStoodDown }) => !hasStoodDown);
  if (touched.length === 0 || previewBranch === undefined || !writesComment(context)) return;
  const pr = context.job.pr ?? (await readPullRequest(context));
  await openComment(context, "preview", pr?.number).showOperation(touched, command === "pause");
}

async function findPullRequest(context: JobContext): Promise<PullRequest | undefined> {
  const { job, inputs } = context;
  if (job.previewBranch === undefined) return findMergedPullRequest(context);
  if (job.command === "teardown") return job.pr;
  const pr = await readPullRequest(context);
  return whyUnwanted(pr, inputs.label) ? undefined : pr;
}

function unreached({ job }: JobContext, { error }: CommandResult): Omit<AppResult, "name" | "rowKey"> {
  const production = job.previewBranch === undefined ? "unchanged" : undefined;
  return { outcome: "failed", commit: job.commit, production, error };
}
