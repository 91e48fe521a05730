// A `production-branch` that has been renamed or deleted matches no merge, so nothing would ever ship.

import { BranchlineError, type Problem } from "../errors/error.js";
import { bestEffort, type GitHub } from "../github/client.js";
import { getBranch, getRepository } from "../github/repository.js";
import { type Finding, warning } from "../platforms/platform.js";
import type { Command } from "../report/commands.js";
import type { Run } from "./run.js";

interface MissingBranch extends Problem {
  /** The branch that has most likely taken its place. */
  successor: string;
}

/** Fails a job that `auto` would have made a promote, and warns of the missing branch in the others that it affects. */
export async function checkProductionBranch(run: Run, asked: Command): Promise<void> {
  const { job, reporter } = run;
  if (asked !== "auto" && job.command !== "status" && job.command !== "sweep") return;
  const missing = job.command === "promote" ? undefined : await findMissingBranch(run);
  if (!missing) return;
  const { message, fix, successor } = missing;
  const wouldShip = job.pr ? job.pr.isMerged : job.previewBranch === successor;
  if (!wouldShip) return reporter.warn(`${message} ${fix}`);
  throw new BranchlineError("USAGE_ERROR", { summary: "This commit was not released.", why: message, fix });
}

export async function diagnoseProductionBranch(run: Run): Promise<Finding[]> {
  const { github, git, checkout, inputs, productionBranch } = run;
  const subject = "Production branch";
  const missing = await findMissingBranch(run);
  if (missing) return [{ level: "problem", subject, text: missing.message, fix: missing.fix }];
  if (github || !checkout || !inputs["production-branch"] || (await git.headOf(productionBranch))) return [];
  // A clone need not have every branch, so this proves nothing.
  const text = `\`production-branch\` is \`${productionBranch}\`, and the checkout has no such branch.`;
  return [warning(subject, text, "If it has been renamed or deleted, correct `production-branch`.")];
}

async function findMissingBranch({ github, inputs, workflow, reporter }: Run): Promise<MissingBranch | undefined> {
  const name = inputs["production-branch"];
  if (!github || !name || name === workflow?.event.defaultBranch) return undefined;
  const loss = "Whether `production-branch` exists could not be checked.";
  const successor = await bestEffort(reporter, loss, () => findSuccessor(github, name));
  if (!successor) return undefined;
  return {
    message: `\`production-branch\` is \`${name}\`, and the repository has no such branch, so no merge is released.`,
    fix: `Set \`production-branch\` to the branch that you release from, such as \`${successor}\`, or create \`${name}\`.`,
    successor,
  };
}

/** Returns nothing if the branch exists. GitHub answers for a renamed branch with its new name. */
async function findSuccessor(github: GitHub, name: string): Promise<string | undefined> {
  const found = await getBranch(github, name);
  if (found) return found.name === name ? undefined : found.name;
  // A token that may read no branch gets the same answer, and gets it for the default branch too.
  return (await getBranch(github, (await getRepository(github)).default_branch))?.name;
}
