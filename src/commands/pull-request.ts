// Finds the pull request that a job is about, where the event names none or may be out of date.

import { bestEffort } from "../github/client.js";
import {
  getPullRequest,
  hasRequiredLabel,
  newerOf,
  openPullRequestsOf,
  type PullRequest,
  pullRequestMergedAs,
} from "../github/repository.js";
import { poll } from "../system/deadline.js";
import type { JobContext } from "./run.js";

/** GitHub can take a moment to tie a merge to its pull request. */
const MERGE_LAG_MS = 2000;

/** Returns a preview's pull request as it is now, or as the event had it if GitHub cannot be asked. */
export async function readPullRequest({ github, job, inputs, reporter }: JobContext): Promise<PullRequest | undefined> {
  const { pr: ofEvent, previewBranch } = job;
  if (!github || previewBranch === undefined) return ofEvent;
  const asRead = await bestEffort(reporter, "The pull request could not be read.", async () => {
    if (ofEvent) return getPullRequest(github, ofEvent.number);
    const open = await openPullRequestsOf(github, previewBranch);
    return open.find((pr) => hasRequiredLabel(pr, inputs.label)) ?? open[0];
  });
  return ofEvent && asRead ? newerOf(ofEvent, asRead) : (asRead ?? ofEvent);
}

export async function findMergedPullRequest(
  { github, job, reporter }: JobContext,
  forMs = MERGE_LAG_MS,
): Promise<PullRequest | undefined> {
  const { commit } = job;
  if (job.pr || !github || !commit) return job.pr;
  return bestEffort(reporter, "The merged pull request could not be looked up.", () =>
    poll(() => pullRequestMergedAs(github, commit), { firstMs: 600, mostMs: 1400, forMs }),
  );
}
