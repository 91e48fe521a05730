import { BranchlineError } from "../errors/error.js";
import type { GitHub } from "../github/client.js";
import { getBranch, getPullRequest } from "../github/repository.js";
import { type Command, hasTarget } from "../report/commands.js";
import type { CiContext } from "./ci-context.js";
import { COMMENTED, type Trigger } from "./event.js";
import type { Inputs } from "./inputs/definition.js";

/** The event, unless `pr` or `branch` name another target. `isFetched`: the platform takes the branch, not the checkout. */
export async function findTrigger(
  command: Command,
  { pr, branch }: Inputs,
  { workflow, checkout, github }: CiContext,
  isFetched: boolean,
): Promise<Trigger> {
  const event = workflow?.event.trigger;
  const eventPr = event?.kind === "pull-request" ? event.pr : undefined;
  // Naming a target changes nothing about whose code a fork's event has checked out.
  if (event && (eventPr?.isFork || (event.kind === "other" && event.isFork))) return event;

  const commentedPr = event?.kind === "other" ? event.commentedPr : undefined;
  if (commentedPr !== undefined && hasTarget(command, "preview", "branch") && !branch && pr === undefined)
    return { ...(await readNamedPullRequest(commentedPr, undefined, github)), action: COMMENTED };

  if (pr !== undefined && pr !== eventPr?.number && (github || !branch))
    return readNamedPullRequest(pr, branch, github);
  if (event && (!branch || branch === (eventPr?.branch ?? ("branch" in event && event.branch)))) return event;
  if (!branch) return { kind: "checkout", branch: checkout?.branch, commit: checkout?.commit };
  const head = isFetched && github ? (await getBranch(github, branch))?.commit?.sha : undefined;
  return { kind: "named-branch", branch, commit: head ?? checkout?.commit ?? workflow?.commit };
}

async function readNamedPullRequest(
  number: number,
  branch: string | undefined,
  github: GitHub | undefined,
): Promise<Extract<Trigger, { kind: "pull-request" }>> {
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
