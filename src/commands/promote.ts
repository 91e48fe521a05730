import { describePurge, purgeAfterRelease } from "../deploy/cache-purge.js";
import { checkProductionSource, confirmEditsUnderAct } from "../deploy/checkout.js";
import type { PullRequest } from "../github/repository.js";
import { type CommandResult, combine, type Facts, failure } from "../report/result.js";
import type { ResolvedProject } from "../resolve/project.js";
import { valueIfAny } from "../system/promises.js";
import { removeMergedPreview } from "../teardown/remove.js";
import { finishComment, openComment } from "./comment.js";
import { describeNotLive, findMerges, finishEarlierMerges } from "./earlier-merges.js";
import { findMergedPullRequest } from "./pull-request.js";
import { type Released, readBasis, releaseApps } from "./release-steps.js";
import type { Run } from "./run.js";

export async function promote(run: Run): Promise<CommandResult> {
  const comment = openComment(run, "production").listen();
  // Production never waits for the pull request to be found, nor depends on that.
  const findAndAttach = async (): Promise<PullRequest | undefined> => {
    const pr = await findMergedPullRequest(run);
    comment.attachTo(pr?.number);
    return pr;
  };
  const [{ project, result }, found] = await Promise.all([releaseCommit(run), findAndAttach()]);
  const merges = await findMerges(run, result);
  const released = combine(result, result.error ? describeNotLive(merges) : await purgeAfter(run, result));

  // Until some run has released a merge, its preview is all that shows it.
  const isSettled = !result.error && !result.apps?.some(({ hasStoodDown, isHeld }) => hasStoodDown || isHeld);
  const removeFrom = isSettled ? project : undefined;
  const pr =
    found ?? merges.find(({ commit }) => commit === run.job.commit)?.pr ?? (await findMergedPullRequest(run, 0));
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

async function purgeAfter(run: Run, { outcome, apps }: CommandResult): Promise<Facts> {
  if (run.inputs["dry-run"]) return run.inputs.purge ? { plan: [describePurge(run)] } : {};
  return outcome === "promoted" ? purgeAfterRelease(run, apps) : {};
}
