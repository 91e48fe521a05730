import { describeError } from "../errors/error.js";
import { bestEffort, type GitHub } from "../github/client.js";
import type { PullRequest } from "../github/pull-request.js";
import { getBranch } from "../github/repository.js";
import type { Facts } from "../report/result.js";
import type { ResolveContext, ResolvedProject } from "../resolve/project.js";
import { withGrace } from "../system/deadline.js";
import { findReasonToKeep, LATE_REMOVAL_MS, removePreview } from "./remove.js";

/** Removes the preview of a pull request that has reached production. That is healthy by now, so a failure only warns. */
export async function removeMergedPreview(
  context: ResolveContext,
  project: ResolvedProject,
  pr: PullRequest,
): Promise<Facts> {
  if (pr.branch === context.productionBranch) return {};
  const reasonToKeep = await findReasonToKeep(context, pr.branch, pr);
  if (reasonToKeep) return { notes: [reasonToKeep] };
  if (context.inputs["dry-run"]) return { plan: [`Remove the preview of ${pr.branch}, if it has one`] };
  try {
    return { removal: await withGrace(LATE_REMOVAL_MS, () => removePreview(context, project, pr.branch)) };
  } catch (error) {
    context.reporter.warn(`REMOVE_FAILED: the preview of ${pr.branch} is still there. ${describeError(error)}`);
    return {};
  }
}

/** An earlier merge may be days old, so its preview is removed only if its branch has not moved since. */
export async function removeEarlierPreview(
  context: ResolveContext,
  project: ResolvedProject,
  pr: PullRequest,
): Promise<Facts> {
  const { github, reporter } = context;
  const isAsMerged = async (from: GitHub): Promise<boolean> =>
    ((await getBranch(from, pr.branch))?.commit?.sha ?? pr.headCommit) === pr.headCommit;
  const loss = `It could not be checked whether the preview of ${pr.branch} is still in use.`;
  if (github && (await bestEffort(reporter, loss, () => isAsMerged(github))))
    return removeMergedPreview(context, project, pr);
  return { notes: ["The preview is kept, because its branch may be in use again."] };
}
