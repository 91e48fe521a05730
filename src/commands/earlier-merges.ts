// One release can hold several merges: those of a merge queue's push, and those whose own runs stood down or failed.

import { bestEffort } from "../github/client.js";
import { listMerges, type Merge } from "../github/merges.js";
import type { PullRequest } from "../github/pull-request.js";
import type { AppResult, Facts } from "../report/result.js";
import { isSameCommit, plural, shortCommit } from "../system/text.js";
import type { Run } from "./run.js";

/** Each costs two writes or more, and GitHub allows 80 a minute. */
const MOST_PULL_REQUESTS = 25;
const MOST_NAMED = 20;

/** What these apps' release holds that production lacked, newest first. Empty when that is just the run's own commit. */
export async function findMerges(run: Run, apps: readonly AppResult[]): Promise<Merge[]> {
  const { job, workflow, checkout, git } = run;
  const { commit } = job;
  const [parent] = isSameCommit(checkout?.commit, commit) ? await git.parents() : [];
  const bases = apps.flatMap(({ previousCommit }) => previousCommit ?? workflow?.event.before ?? []);
  const distant = [...new Set(bases)].filter((base) => !isSameCommit(base, parent) && !isSameCommit(base, commit));
  const ranges = await Promise.all(distant.map((base) => (commit ? mergesBetween(run, base, commit) : [])));
  const [longest = []] = ranges.sort((one, other) => other.length - one.length);
  return longest.length > 1 ? longest : [];
}

export async function mergesBetween(
  { github, productionBranch, reporter }: Run,
  base: string,
  head: string,
): Promise<Merge[]> {
  const loss = "The other pull requests of this release could not be looked up.";
  return (github && (await bestEffort(reporter, loss, () => listMerges(github, productionBranch, base, head)))) ?? [];
}

/** As many as may be told. */
export function pullRequestsOf({ reporter }: Run, merges: readonly Merge[]): PullRequest[] {
  const pulls = merges.flatMap(({ pr }) => pr ?? []);
  if (pulls.length > MOST_PULL_REQUESTS) {
    const older = plural(pulls.length - MOST_PULL_REQUESTS, "older pull request");
    reporter.warn(`To stay within GitHub's rate limit, the comments and previews of ${older} were left as they are.`);
  }
  return pulls.slice(0, MOST_PULL_REQUESTS);
}

export function describeNotLive(merges: readonly Merge[]): Facts {
  if (merges.length === 0) return {};
  const names = merges.map(({ commit, pr }) =>
    pr ? `pull request ${pr.number} (${shortCommit(commit)})` : shortCommit(commit),
  );
  const rest = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  return {
    notLive: merges.map(({ commit, pr }) => ({ commit, pr: pr?.number })),
    notes: [`These merges are not live: ${names.slice(0, MOST_NAMED).join(", ")}${rest}.`],
  };
}
