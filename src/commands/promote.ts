import { PURGE_STEP, purgeAfterRelease } from "../deploy/cache-purge.js";
import { checkProductionSource } from "../deploy/content.js";
import { describeError } from "../errors/error.js";
import { bestEffort } from "../github/client.js";
import type { CommentReporter } from "../github/comment/reporter.js";
import type { PullRequest } from "../github/pull-request.js";
import { pullRequestMergedAs } from "../github/repository.js";
import { type CommandResult, combine, type Facts } from "../report/result.js";
import type { ResolvedProject } from "../resolve/project.js";
import { poll, withGrace } from "../system/deadline.js";
import { findReasonToKeep, LATE_REMOVAL_MS, removePreview } from "../teardown/remove.js";
import { finishComment, loadContents, lookForProject, releaseApps } from "./release-steps.js";
import { openComment, type Run } from "./run.js";

/** GitHub can take a moment to tie a merge to its pull request. */
const MERGE_LAG_MS = 2000;

export async function promote(run: Run): Promise<CommandResult> {
  const contents = loadContents(run);
  const comment = openComment(run, "production").listen();
  // Production never waits for this, nor depends on it.
  const search = findMergedPullRequest(run, comment, MERGE_LAG_MS);

  const lookup = checkProductionSource(run, run.reporter).then(() => lookForProject(run));
  const { project, result } = await releaseApps(run, lookup, contents);
  let pr = await search;
  const after: Facts[] = [];
  if (project && !result.error) {
    pr ??= await findMergedPullRequest(run, comment, 0);
    after.push(await purgeAfter(run, result), await removeMergedPreview(run, project, pr));
  }
  if (pr && result.error) after.push({ nextSteps: ["The pull request's preview is left as it was."] });
  if (pr && result.target) after.push({ target: { ...result.target, pr: pr.number } });
  return finishComment(run, comment, after.reduce(combine, result));
}

async function findMergedPullRequest(
  run: Run,
  comment: CommentReporter,
  forMs: number,
): Promise<PullRequest | undefined> {
  const { github, job, reporter } = run;
  const { commit } = job;
  if (job.pr || !github || !commit) return job.pr;
  const pr = await bestEffort(reporter, "The merged pull request could not be looked up.", () =>
    poll(() => pullRequestMergedAs(github, commit), { firstMs: 600, mostMs: 1400, forMs }),
  );
  comment.attachTo(pr?.number);
  return pr;
}

async function purgeAfter(run: Run, { outcome, apps }: CommandResult): Promise<Facts> {
  if (run.inputs["dry-run"]) return run.inputs.purge ? { plan: [PURGE_STEP] } : {};
  return outcome === "promoted" ? purgeAfterRelease(run, apps) : {};
}

/** Production is healthy by now, so a preview that will not go only warns. */
async function removeMergedPreview(run: Run, project: ResolvedProject, pr?: PullRequest): Promise<Facts> {
  if (!pr || pr.branch === run.productionBranch) return {};
  const reasonToKeep = await findReasonToKeep(run, pr.branch, pr);
  if (reasonToKeep) return { notes: [reasonToKeep] };
  if (run.inputs["dry-run"]) return { plan: [`Remove the preview of ${pr.branch}, if it has one`] };
  try {
    return { removal: await withGrace(LATE_REMOVAL_MS, () => removePreview(run, project, pr.branch)) };
  } catch (error) {
    run.reporter.warn(`REMOVE_FAILED: the preview of ${pr.branch} is still there. ${describeError(error)}`);
    return {};
  }
}
