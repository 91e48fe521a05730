import { PURGE_STEP, purgeAfterRelease } from "../deploy/cache-purge.js";
import { checkProductionSource, confirmEditsUnderAct } from "../deploy/checkout.js";
import { bestEffort } from "../github/client.js";
import type { CommentReporter } from "../github/comment/reporter.js";
import { type PullRequest, pullRequestMergedAs } from "../github/repository.js";
import { type CommandResult, combine, type Facts, failure } from "../report/result.js";
import type { ResolvedProject } from "../resolve/project.js";
import { poll } from "../system/deadline.js";
import { valueIfAny } from "../system/promises.js";
import { removeMergedPreview } from "../teardown/remove.js";
import { describeNotLive, findMerges, finishEarlierMerges } from "./earlier-merges.js";
import { finishComment, type Released, readBasis, releaseApps } from "./release-steps.js";
import { openComment, type Run } from "./run.js";

/** GitHub can take a moment to tie a merge to its pull request. */
const MERGE_LAG_MS = 2000;

export async function promote(run: Run): Promise<CommandResult> {
  const comment = openComment(run, "production").listen();
  // Production never waits for the pull request to be found, nor depends on that.
  const [{ project, result }, found] = await Promise.all([
    releaseCommit(run),
    findMergedPullRequest(run, comment, MERGE_LAG_MS),
  ]);
  const merges = await findMerges(run, result);
  const released = combine(result, result.error ? describeNotLive(merges) : await purgeAfter(run, result));

  // Until some run has released a merge, its preview is all that shows it.
  const isSettled = !result.error && !result.apps?.some(({ hasStoodDown }) => hasStoodDown);
  const removeFrom = isSettled ? project : undefined;
  const pr =
    found ??
    merges.find(({ commit }) => commit === run.job.commit)?.pr ??
    (isSettled ? await findMergedPullRequest(run, comment, 0) : undefined);
  comment.attachTo(pr?.number);
  const own = await finishComment(run, comment, pr ? await finishPullRequest(run, pr, released, removeFrom) : released);

  const earlier = merges.filter((merge) => merge.pr?.number !== pr?.number);
  return (await finishEarlierMerges(run, earlier, released, removeFrom)).reduce(combine, own);
}

async function releaseCommit(run: Run): Promise<Released> {
  try {
    await checkProductionSource(run);
    const basis = await readBasis(run);
    await confirmEditsUnderAct(run, valueIfAny(basis.contents) ?? []);
    return await releaseApps(run, basis);
  } catch (error) {
    return { result: failure(error) };
  }
}

/** Removes the merged pull request's preview, if there is a project to remove it from. */
async function finishPullRequest(
  run: Run,
  pr: PullRequest,
  released: CommandResult,
  removeFrom: ResolvedProject | undefined,
): Promise<CommandResult> {
  const ofPreview = removeFrom
    ? await removeMergedPreview(run, removeFrom, pr)
    : { nextSteps: ["The pull request's preview is left as it was."] };
  return { ...combine(released, ofPreview), target: released.target && { ...released.target, pr: pr.number } };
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
