// Finds the commit that a branch would be merged onto, although a checkout has no history by default.

import type { RunContext } from "../config/load.js";
import { cannotFetch, fetchCommits } from "../deploy/fetch.js";
import { BranchlineError } from "../errors/error.js";
import { diffFromMergeBase } from "../github/repository.js";
import { type FileChange, forAnyRepository, Git } from "../system/git.js";
import { withScratchFolder } from "../system/scratch-folder.js";
import { isSameCommit } from "../system/text.js";

export interface Base {
  commit: string;
  /** What the branch changes, with paths from the repository's root. */
  changes: FileChange[];
}

/** Asks GitHub once, unless the checkout has the history to tell. */
export async function findBase(context: RunContext): Promise<Base> {
  const { git, github, job, checkout, productionBranch } = context;
  const branch = job.pr?.baseBranch ?? productionBranch;
  const known = (await findTestMergeBase(context)) ?? (await findMergeBase(git, branch));
  const changes = known && (await git.changesSince(known));
  if (changes) return { commit: known, changes };

  const asked = github && job.commit ? await diffFromMergeBase(github, known ?? branch, job.commit) : undefined;
  const commit = known ?? asked?.mergeBase;
  if (commit && asked?.changes) return { commit, changes: asked.changes };
  if (commit && checkout?.commit) return { commit, changes: await fetchAndCompare(context, commit, checkout.commit) };
  throw new BranchlineError("USAGE_ERROR", {
    summary: "There is no base commit to rehearse on.",
    why: checkout
      ? `The checkout does not show where it parted from \`${branch}\`, and GitHub could not say.`
      : "There is no Git checkout at `path`.",
    fix: checkout
      ? `Run \`git fetch origin ${branch}\`, with \`--unshallow\` in a shallow clone, or correct \`production-branch\`.`
      : "Install Git, and check the repository out before Branchline runs.",
  });
}

/** On `pull_request` the checkout is GitHub's test merge, whose first parent is the head of the base branch. */
async function findTestMergeBase({ git, job }: RunContext): Promise<string | undefined> {
  const [base, head] = await git.parents();
  return isSameCommit(head, job.commit) ? base : undefined;
}

async function findMergeBase(git: Git, branch: string): Promise<string | undefined> {
  const head = await git.headOf(branch);
  return head && git.mergeBase(head, "HEAD");
}

/** GitHub lists at most 300 changed files. */
function fetchAndCompare(context: RunContext, base: string, head: string): Promise<FileChange[]> {
  return withScratchFolder(async (folder) => {
    await fetchCommits(context, folder, [base, head]);
    const changes = await new Git(folder, forAnyRepository(context.environment)).changesBetween(base, head);
    if (!changes) throw cannotFetch(base, "Git could not compare it with the checkout.");
    return changes;
  });
}
