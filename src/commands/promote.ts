import { PURGE_STEP, purgeAfterRelease } from "../deploy/cache-purge.js";
import { checkProductionSource } from "../deploy/checkout.js";
import { bestEffort } from "../github/client.js";
import type { CommentReporter } from "../github/comment/reporter.js";
import type { PullRequest } from "../github/pull-request.js";
import { pullRequestMergedAs } from "../github/repository.js";
import { type CommandResult, combine, type Facts } from "../report/result.js";
import { poll } from "../system/deadline.js";
import { prefetch } from "../system/promises.js";
import { removeMergedPreview } from "../teardown/merged.js";
import { describeNotLive, findMerges, finishEarlierMerges } from "./earlier-merges.js";
import { finishComment, loadContents, lookForProject, releaseApps } from "./release-steps.js";
import { openComment, type Run } from "./run.js";

/** GitHub can take a moment to tie a merge to its pull request. */
const MERGE_LAG_MS = 2000;

export async function promote(run: Run): Promise<CommandResult> {
  const contents = loadContents(run);
  const comment = openComment(run, "production").listen();
  // Production never waits for this, nor depends on it.
  const search = findMergedPullRequest(run, comment, MERGE_LAG_MS);
  prefetchHead(run);

  const lookup = checkProductionSource(run).then(() => lookForProject(run));
  const { project, result } = await releaseApps(run, lookup, contents);
  const merges = await findMerges(run, result);
  const released = combine(result, result.error ? describeNotLive(merges) : await purgeAfter(run, result));

  // Until some run has released a merge, its preview is all that shows it.
  const isSettled = !result.error && !result.apps?.some(({ hasStoodDown }) => hasStoodDown);
  const removeFrom = isSettled ? project : undefined;
  const pr =
    (await search) ??
    merges.find(({ commit }) => commit === run.job.commit)?.pr ??
    (isSettled ? await findMergedPullRequest(run, comment, 0) : undefined);
  comment.attachTo(pr?.number);
  const ofPullRequest: Facts[] = [];
  if (pr && removeFrom) ofPullRequest.push(await removeMergedPreview(run, removeFrom, pr));
  else if (pr) ofPullRequest.push({ nextSteps: ["The pull request's preview is left as it was."] });
  if (pr && result.target) ofPullRequest.push({ target: { ...result.target, pr: pr.number } });
  const own = await finishComment(run, comment, ofPullRequest.reduce(combine, released));

  const earlier = merges.filter((merge) => merge.pr?.number !== pr?.number);
  return (await finishEarlierMerges(run, earlier, released, removeFrom)).reduce(combine, own);
}

/** The plan will ask for it. */
function prefetchHead({ job: { commit, followsBranch }, productionBranch: branch, commits }: Run): void {
  if (followsBranch)
    void prefetch(commits.headOf({ role: "production", branch, pr: undefined, followsBranch }, commit));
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
