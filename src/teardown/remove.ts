import { BranchlineError, describeError, hasCode } from "../errors/error.js";
import { bestEffort, type GitHub } from "../github/client.js";
import {
  getBranch,
  hasRequiredLabel,
  hostedBranchOf,
  listPreviewUsers,
  type PullRequest,
} from "../github/repository.js";
import { previewKey } from "../platforms/shared/names.js";
import type { Removal } from "../platforms/target.js";
import type { Facts } from "../report/result.js";
import { openForPreview } from "../resolve/previews.js";
import type { ResolveContext, ResolvedProject } from "../resolve/project.js";
import { historyOf } from "../resolve/target.js";
import { withGrace } from "../system/deadline.js";
import { formatDuration } from "../system/time.js";

/** A removal that follows a deploy gets this long, whatever is left of the run's `timeout`. */
export const LATE_REMOVAL_MS = 5 * 60_000;

/** Says why a preview that an event calls for removing must stay for now, if it must. */
export async function findReasonToKeep(
  { github, inputs, reporter }: ResolveContext,
  branch: string,
  pr: PullRequest | undefined,
): Promise<string | undefined> {
  if (inputs.retention > 0 && !pr?.isOpen) {
    return `The preview is kept for ${formatDuration(inputs.retention)}; \`sweep\` then removes it.`;
  }
  // A deleted branch has no pull request that could still use the preview.
  if (!github || !pr) return undefined;
  const loss = "It could not be checked whether another pull request uses the preview.";
  const open = await bestEffort(reporter, loss, () =>
    listPreviewUsers(github, branch, pr).catch((error: unknown) => {
      // A token that may never look must not keep every preview for ever.
      if (!hasCode(error, "PERMISSION_DENIED", "AUTH_REQUIRED")) throw error;
      reporter.warn(`${loss} ${describeError(error)}`);
      return [];
    }),
  );
  if (!open) return "The preview is kept, because GitHub could not say whether it is in use. `sweep` will see to it.";
  const user = open.find((other) => hasRequiredLabel(other, inputs.label));
  return user && `The preview is kept, because pull request ${user.number} is open on the same branch.`;
}

/** Removes a branch's preview, and marks its Deployments inactive. Under the lock, the open ones are runs that wait. */
export async function removePreview(
  context: ResolveContext,
  found: ResolvedProject,
  branch: string,
  { isLocked = false } = {},
): Promise<Removal> {
  const project = await openForPreview(context, found, branch);
  const removal = await project.host.preview(branch).remove().catch(rethrowAsRemoval);
  await historyOf(context, project, previewKey(project.repositoryKey, branch)).retireAll(
    context.postStep,
    isLocked ? ["healthy"] : undefined,
  );
  return removal;
}

export function isEmpty({ removed, pending = [] }: Removal): boolean {
  return removed.length + pending.length === 0;
}

export function rethrowAsRemoval(fault: unknown): never {
  if (!hasCode(fault, "PLATFORM_UNAVAILABLE")) throw fault;
  const { summary, why, meta } = fault.details;
  throw new BranchlineError("REMOVE_FAILED", {
    summary: "The preview could not be removed.",
    why: `${summary} ${why}`,
    fix: "Run it again, or leave it to a scheduled `command: sweep`.",
    meta,
    retryable: true,
  });
}

/** Removes the preview of a pull request that has reached production. That is healthy by now, so a failure only warns. */
export async function removeMergedPreview(
  context: ResolveContext,
  project: ResolvedProject,
  pr: PullRequest,
): Promise<Facts> {
  if (pr.branch === context.productionBranch) return {};
  // On this machine a fork is previewed by its own run, under its branch's name.
  const branch = context.platform.hostsOnThisMachine ? pr.branch : hostedBranchOf(pr);
  const reasonToKeep = await findReasonToKeep(context, branch, pr);
  if (reasonToKeep) return { notes: [reasonToKeep] };
  if (context.inputs["dry-run"]) return { plan: [`Remove the preview of ${branch}, if it has one`] };
  try {
    return { removal: await withGrace(LATE_REMOVAL_MS, () => removePreview(context, project, branch)) };
  } catch (error) {
    context.reporter.warn(`REMOVE_FAILED: the preview of ${branch} is still there. ${describeError(error)}`);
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
