import { z } from "zod";
import type { GitHub } from "./client.js";
import { Commit, type PullRequest } from "./pull-request.js";
import { compare, pullRequestPages } from "./repository.js";

/** A commit on a branch's own line, with the pull request that it merged, if any. */
export interface Merge {
  commit: string;
  pr: PullRequest | undefined;
}

const Range = z.object({ commits: z.array(z.object({ sha: Commit, parents: z.array(z.object({ sha: Commit })) })) });

/** Lists what `branch` gained from `base` to `head`, newest first, within the 250 commits that GitHub compares. */
export async function listMerges(github: GitHub, branch: string, base: string, head: string): Promise<Merge[]> {
  const [range, closed] = await Promise.all([
    github.find(compare({ base, head }), Range),
    pullRequestPages(github, "closed", branch).next(),
  ]);
  const pulls: PullRequest[] = closed.value;
  const firstParents = new Map(range?.commits.map(({ sha, parents }) => [sha, parents[0]?.sha]));
  const merges: Merge[] = [];
  for (let commit: string | undefined = head; commit && firstParents.has(commit); commit = firstParents.get(commit)) {
    merges.push({ commit, pr: pulls.find((pr) => pr.mergeCommit === commit && pr.baseBranch === branch) });
  }
  return merges;
}
