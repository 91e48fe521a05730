import pLimit from "p-limit";
import { PURGE_STEP, purgeAfterRelease } from "../deploy/cache-purge.js";
import { checkProductionSource } from "../deploy/checkout.js";
import { describeError } from "../errors/error.js";
import { bestEffort, type GitHub } from "../github/client.js";
import type { CommentReporter } from "../github/comment/reporter.js";
import type { PullRequest } from "../github/pull-request.js";
import { getBranch, pullRequestMergedAs } from "../github/repository.js";
import { type AppResult, type CommandResult, combine, type Facts } from "../report/result.js";
import type { ResolvedProject } from "../resolve/project.js";
import { poll, withGrace } from "../system/deadline.js";
import { prefetch } from "../system/promises.js";
import { shortCommit } from "../system/text.js";
import { findReasonToKeep, LATE_REMOVAL_MS, removePreview } from "../teardown/remove.js";
import { describeNotLive, findMerges, pullRequestsOf } from "./earlier-merges.js";
import { finishComment, loadContents, lookForProject, releaseApps } from "./release-steps.js";
import { openComment, type Run } from "./run.js";

/** GitHub can take a moment to tie a merge to its pull request. */
const MERGE_LAG_MS = 2000;
const PULL_REQUESTS_AT_ONCE = 4;

export async function promote(run: Run): Promise<CommandResult> {
  const { job, productionBranch: branch } = run;
  const contents = loadContents(run);
  const comment = openComment(run, "production").listen();
  // Production never waits for this, nor depends on it.
  const search = findMergedPullRequest(run, comment, MERGE_LAG_MS);
  // The plan will ask for it.
  if (job.followsBranch)
    void prefetch(run.commits.headOf({ role: "production", branch, pr: undefined, followsBranch: true }, job.commit));

  const lookup = checkProductionSource(run).then(() => lookForProject(run));
  const { project, result } = await releaseApps(run, lookup, contents);
  const merges = await findMerges(run, appsToTellOf(result));
  let pr = (await search) ?? merges.find(({ commit }) => commit === job.commit)?.pr;
  comment.attachTo(pr?.number);
  // Until a later run has released the merge, its preview is all that shows it.
  const isOver = project !== undefined && !result.error && !result.apps?.some(({ hasStoodDown }) => hasStoodDown);
  if (isOver) pr ??= await findMergedPullRequest(run, comment, 0);

  const ofRelease = result.error ? describeNotLive(merges) : await purgeAfter(run, result);
  const shared = combine(result, ofRelease);
  const removeOwn = async (): Promise<Facts> => {
    if (isOver) return removeMergedPreview(run, project, pr);
    return pr ? { nextSteps: ["The pull request's preview is left as it was."] } : {};
  };
  const target = result.target && pr ? { target: { ...result.target, pr: pr.number } } : {};
  const own = await finishComment(run, comment, combine(shared, { ...(await removeOwn()), ...target }));

  const earlier = pullRequestsOf(run, merges).filter(({ number }) => number !== pr?.number);
  const removals = await pLimit(PULL_REQUESTS_AT_ONCE).map(earlier, async (other) => {
    const facts = isOver ? await removeEarlierPreview(run, project, other) : {};
    const notes =
      result.error || !job.commit ? [] : [`It was released with the later commit \`${shortCommit(job.commit)}\`.`];
    await openComment(run, "production", other.number, true).finish(
      combine(shared, { ...facts, notes: [...notes, ...(facts.notes ?? [])] }),
    );
    return facts;
  });
  return removals.reduce(withRemoval, own);
}

/** Those whose end holds for every merge in the release: all are live, or these are known not to be. */
function appsToTellOf({ apps = [], error, outcome }: CommandResult): AppResult[] {
  if (outcome === "planned") return apps.filter((app) => app.outcome !== "skipped");
  if (error)
    return apps.filter((app) => app.error && (app.production === "unchanged" || app.production === "restored"));
  return apps.every((app) => app.outcome === "promoted" || app.outcome === "unchanged") ? apps : [];
}

function withRemoval(result: CommandResult, { removal: more, plan }: Facts): CommandResult {
  if (!more) return combine(result, { plan });
  const { removed = [], pending = [] } = result.removal ?? {};
  return {
    ...result,
    removal: { removed: [...removed, ...more.removed], pending: [...pending, ...(more.pending ?? [])] },
  };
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

/** The merge may be days old, and its branch in use again. */
async function removeEarlierPreview(run: Run, project: ResolvedProject, pr: PullRequest): Promise<Facts> {
  const { github, reporter } = run;
  const isAsMerged = async (from: GitHub): Promise<boolean> =>
    ((await getBranch(from, pr.branch))?.commit?.sha ?? pr.headCommit) === pr.headCommit;
  const loss = `It could not be checked whether the preview of ${pr.branch} is still in use.`;
  const isUnused = github && (await bestEffort(reporter, loss, () => isAsMerged(github)));
  return isUnused
    ? removeMergedPreview(run, project, pr)
    : { notes: ["The preview is kept, because its branch may be in use again."] };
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
