import { BranchlineError } from "../errors/error.js";
import { bestEffort } from "../github/best-effort.js";
import type { GitHub } from "../github/client.js";
import { getBranch, getPullRequest, getRepository } from "../github/pulls.js";
import type { Inputs } from "../inputs/definition.js";
import type { Checkout, Git } from "../system/git.js";
import type { Log } from "../system/log.js";
import type { Happening } from "../trigger/event.js";
import type { Workflow } from "./run.js";

export interface Surroundings {
  workflow: Workflow | undefined;
  checkout: Checkout | undefined;
  git: Git;
  github: GitHub | undefined;
  log: Log;
}

export async function findProductionBranch(
  inputs: Inputs,
  { workflow, github, git, log }: Surroundings,
): Promise<string> {
  const known = inputs["production-branch"] ?? workflow?.event.defaultBranch;
  if (known) return known;
  const asked =
    github && (await bestEffort(log, "The default branch could not be looked up.", () => getRepository(github)));
  return asked?.default_branch ?? (await git.defaultBranch()) ?? "main";
}

/** The event, unless `pr` or `branch` name another target. `isFetched`: the platform takes the branch, not the checkout. */
export async function findHappening(
  inputs: Inputs,
  surroundings: Surroundings,
  isFetched: boolean,
): Promise<Happening> {
  const { workflow, checkout, github } = surroundings;
  const event = workflow?.event.happening;
  const eventPr = event?.kind === "pull-request" ? event.pr : undefined;
  // Naming a target changes nothing about whose code a fork's event has checked out.
  if (event && (eventPr?.isFork || (event.kind === "other" && event.isFork))) return event;

  if (inputs.pr !== undefined && inputs.pr !== eventPr?.number && (github || !inputs.branch)) {
    return readNamedPullRequest(inputs.pr, inputs.branch, github);
  }
  const { branch } = inputs;
  if (event && (!branch || branch === (eventPr?.branch ?? ("branch" in event && event.branch)))) return event;
  if (!branch) return { kind: "checkout", branch: checkout?.branch, commit: checkout?.commit };
  const head = isFetched && github ? (await getBranch(github, branch))?.commit?.sha : undefined;
  return { kind: "push", branch, commit: head ?? checkout?.commit ?? workflow?.commit };
}

async function readNamedPullRequest(
  number: number,
  branch: string | undefined,
  github: GitHub | undefined,
): Promise<Happening> {
  const pr = github && (await getPullRequest(github, number));
  if (pr && (branch ?? pr.branch) === pr.branch)
    return { kind: "pull-request", pr, action: pr.isOpen ? "synchronize" : "closed" };
  const missing = github
    ? "The repository has no such pull request."
    : "This run has no access to GitHub to look it up.";
  throw new BranchlineError("USAGE_ERROR", {
    summary: `\`pr\` ${number} cannot be used.`,
    why: pr ? `Its branch is \`${pr.branch}\`, but \`branch\` says \`${branch}\`.` : missing,
    fix: github ? "Correct `pr` or `branch`; one of them is enough." : "Pass `github-token`, or give `branch` instead.",
  });
}
