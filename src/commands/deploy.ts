// `deploy`, and `reset`, which is a deploy that starts from an empty database.

import { whyUnwanted } from "../config/job.js";
import { findPreviewCommit } from "../deploy/checkout.js";
import { readCurrentState } from "../deploy/current-state.js";
import { BranchlineError, hasCode } from "../errors/error.js";
import type { CommentReporter } from "../github/comment/reporter.js";
import type { PullRequest } from "../github/repository.js";
import { type CommandResult, combine, type Facts, failure, skip, summarize, withFacts } from "../report/result.js";
import { type ResolvedProject, requireProject } from "../resolve/project.js";
import { withGrace } from "../system/deadline.js";
import { valueIfAny } from "../system/promises.js";
import { shortCommit } from "../system/text.js";
import { findReasonToKeep, LATE_REMOVAL_MS, removePreview } from "../teardown/remove.js";
import { finishComment, openComment } from "./comment.js";
import { beginStatus, finishStatus, reportUnwanted } from "./commit-status.js";
import { readPullRequest } from "./pull-request.js";
import type { Rehearsal } from "./rehearse.js";
import { type Released, readBasis, releaseApps } from "./release-steps.js";
import { onTarget, type PreviewRun } from "./run.js";

export async function deploy(started: PreviewRun): Promise<CommandResult> {
  const { inputs, job } = started;
  // A pull request's event is nearly always wanted, while a push often lacks the label and should cost nothing.
  const [pr, basis] = await Promise.all([readPullRequest(started), job.pr && readBasis(started)]);
  const reason = whyUnwanted(pr, inputs.label);
  if (reason) {
    await reportUnwanted(started, pr);
    return { ...skip(reason), project: basis && valueIfAny(basis.project) };
  }
  await beginStatus(started);
  const finish = async (run: PreviewRun, comment: CommentReporter, result: CommandResult): Promise<CommandResult> => {
    await Promise.all([finishComment(run, comment, result), finishStatus(started, result)]);
    return result;
  };

  let run = { ...started, job: { ...job, pr: job.pr ?? pr } };
  let rehearsal: Rehearsal | undefined;
  try {
    const commit = await findPreviewCommit(run, pr?.headCommit);
    run = { ...run, job: { ...run.job, commit, followsBranch: job.followsBranch && commit === job.commit } };
    rehearsal = await findRehearsal(run);
  } catch (error) {
    return finish(run, openComment(run, "preview"), failure(error));
  }

  const comment = openComment(run, "preview").listen();
  const release = async (): Promise<Released> => releaseApps(run, basis ?? (await readBasis(run)), rehearsal?.files);
  const [{ project, result }, addRehearsal] = await Promise.all([release(), rehearsal?.run()]);
  const reconciled = project && pr ? await reconcile(run, project, pr, result) : result;
  const isOutlasted = project && run.takesCommands && rehearsal && rehearsal.files.length > 0;
  const current = isOutlasted ? await findStoppedApps(run, project, reconciled) : reconciled;
  return finish(run, comment, addRehearsal?.(current) ?? current);
}

/** A run without `migrations` never loads the rehearsal. */
async function findRehearsal(run: PreviewRun): Promise<Rehearsal | undefined> {
  const isAsked = run.apps.some(({ migrations }) => migrations.length > 0);
  return isAsked ? (await import("./rehearse.js")).planRehearsal(run) : undefined;
}

/** Forces a deploy, which empties the preview's database once it holds the lock. */
export async function reset(run: PreviewRun): Promise<CommandResult> {
  const { previewBranch: branch, pr } = run.job;
  const project = await requireProject(run);
  if (!(await project.host.preview(branch, pr?.number).exists())) {
    const fix = "Set `branch` or `pr` to a preview that `status` lists, or run `deploy` first.";
    const details = { summary: "There is nothing to reset.", why: `\`${branch}\` has no preview.`, fix };
    return { ...failure(new BranchlineError("NO_DEPLOYMENTS", details)), project };
  }
  const result = await deploy({
    ...run,
    apps: run.apps.map((app) => ({ ...app, inputs: { ...app.inputs, force: true } })),
  });
  if (result.error || result.outcome === "planned") return result;
  const skipped = result.apps?.find(({ outcome }) => outcome !== "deployed");
  if (result.outcome === "deployed" && !skipped) return { ...result, outcome: "ok" };
  const error = new BranchlineError("BRANCH_NOT_DEPLOYABLE", {
    summary: `The preview of \`${branch}\` was not reset.`,
    why: result.reason ?? skipped?.reason ?? "It was not deployed.",
    fix: "Run `reset` on the head of a branch that `deploy` would preview.",
  });
  return { ...result, ...failure(error), reason: undefined };
}

/** Brings the result up to date with what has happened to the pull request during the deploy. */
async function reconcile(
  run: PreviewRun,
  project: ResolvedProject,
  before: PullRequest,
  result: CommandResult,
): Promise<CommandResult> {
  if (!result.apps || run.inputs["dry-run"] || hasCode(result.error, "CANCELED")) return result;
  const now = (await readPullRequest(run)) ?? before;
  return (await removeIfUnwanted(run, project, now, result)) ?? combine(result, await findMovedHead(run, now, result));
}

/** The teardown for a close may have come and gone while we were deploying. */
async function removeIfUnwanted(
  run: PreviewRun,
  project: ResolvedProject,
  now: PullRequest,
  result: CommandResult,
): Promise<CommandResult | undefined> {
  const { previewBranch: branch } = run.job;
  if (!whyUnwanted(now, run.inputs.label) || (await findReasonToKeep(run, branch, now))) return undefined;
  return withFacts({ ...result, error: undefined }, async () => ({
    outcome: "removed",
    removal: await withGrace(LATE_REMOVAL_MS, () => removePreview(run, project, branch)),
    apps: result.apps?.map(({ name, rowKey, commit }) => ({ name, rowKey, commit, outcome: "removed" })),
    reason: `The pull request ${now.isOpen ? "lost its label" : "was closed"} during the deploy.`,
  }));
}

/** A rehearsal goes on after the lock is released, and a command may pause or remove the preview meanwhile. */
async function findStoppedApps(
  run: PreviewRun,
  project: ResolvedProject,
  result: CommandResult,
): Promise<CommandResult> {
  const { outcome, apps = [] } = result;
  if (outcome !== "deployed" && outcome !== "unchanged") return result;
  const reason = "The preview was paused or removed while its migration was being rehearsed.";
  const now = await onTarget(run, project, async ({ target }) => {
    const stopped = (await readCurrentState(target)).flatMap(({ app, live }) => (live ? [] : app.name));
    return summarize(
      apps.map((app) => (stopped.includes(app.name) ? { ...app, outcome: "skipped", reason, url: undefined } : app)),
    );
  });
  return combine(result, now);
}

/** A preview that serves this run's commit is not up to date once the branch has gone further. */
async function findMovedHead(
  { job, commits }: PreviewRun,
  pr: PullRequest,
  { outcome, apps = [] }: CommandResult,
): Promise<Facts> {
  const { commit, followsBranch, previewBranch: branch } = job;
  const isServed = outcome === "deployed" || outcome === "unchanged";
  if (!isServed || !commit || !followsBranch || pr.headCommit === commit) return {};
  const head =
    (await commits.headOf({ role: "preview", branch, pr: pr.number, followsBranch }, commit)) ?? pr.headCommit;
  if (head === commit) return {};
  return {
    behind: apps.map(({ name }) => ({ app: name, commit, head })),
    notes: [`The branch has moved on to \`${shortCommit(head)}\`, which this run did not deploy.`],
  };
}
