// Removes the preview of a pull request that has reached production. That is healthy by now, so a failure only warns.

import type { Config } from "../config/load.js";
import { describeError } from "../errors/error.js";
import { bestEffort, type GitHub } from "../github/client.js";
import type { PullRequest } from "../github/pull-request.js";
import { getBranch } from "../github/repository.js";
import type { Facts } from "../report/result.js";
import type { ResolvedProject } from "../resolve/project.js";
import { withGrace } from "../system/deadline.js";
import { findReasonToKeep, LATE_REMOVAL_MS, type RemovalSetup, removePreview } from "./remove.js";

type Setup = RemovalSetup & Pick<Config, "inputs" | "productionBranch">;

export async function removeMergedPreview(setup: Setup, project: ResolvedProject, pr: PullRequest): Promise<Facts> {
  if (pr.branch === setup.productionBranch) return {};
  const reasonToKeep = await findReasonToKeep(setup, pr.branch, pr);
  if (reasonToKeep) return { notes: [reasonToKeep] };
  if (setup.inputs["dry-run"]) return { plan: [`Remove the preview of ${pr.branch}, if it has one`] };
  try {
    return { removal: await withGrace(LATE_REMOVAL_MS, () => removePreview(setup, project, pr.branch)) };
  } catch (error) {
    setup.reporter.warn(`REMOVE_FAILED: the preview of ${pr.branch} is still there. ${describeError(error)}`);
    return {};
  }
}

/** For a merge that may be days old, and whose branch may be in use again. */
export async function removeEarlierPreview(setup: Setup, project: ResolvedProject, pr: PullRequest): Promise<Facts> {
  const { github, reporter } = setup;
  const isAsMerged = async (from: GitHub): Promise<boolean> =>
    ((await getBranch(from, pr.branch))?.commit?.sha ?? pr.headCommit) === pr.headCommit;
  const loss = `It could not be checked whether the preview of ${pr.branch} is still in use.`;
  if (github && (await bestEffort(reporter, loss, () => isAsMerged(github))))
    return removeMergedPreview(setup, project, pr);
  return { notes: ["The preview is kept, because its branch may be in use again."] };
}
