// From the command that was asked for and the event, to the job: the command that runs, its target and its commit.

import { BranchlineError } from "../errors/error.js";
import type { GitHub } from "../github/client.js";
import {
  getBranch,
  getPullRequest,
  hasRequiredLabel,
  hostedBranchOf,
  isSameLabel,
  type PullRequest,
} from "../github/repository.js";
import { COMMANDS, type Command, type CommandFor, hasTarget } from "../report/commands.js";
import { shortCommit } from "../system/text.js";
import { COMMENTED, type Skip, type Trigger } from "./event.js";
import type { Inputs } from "./inputs/definition.js";
import { decideTrust, type Trust, type TrustInput } from "./trust.js";
import type { CiContext } from "./workflow.js";

/** This names the preview of a checkout that is on the production branch, or on no branch. */
export const SCRATCH = "scratch";

export const DEPLOYING_ACTIONS = ["opened", "reopened", "synchronize", "ready_for_review"];

const IS_CLOSED: Skip = { skip: "The pull request is closed." };
const HEAD_IS_PRODUCTION: Skip = { skip: "The pull request's head is the production branch." };

export type JobCommand = Exclude<Command, CommandFor<"none">>;

export interface JobInput extends TrustInput {
  /** The command that was asked for. Every later step reads the job's command instead. */
  command: JobCommand | "auto";
  /** The `pr` input is set. */
  isPrNamed: boolean;
  /** How the workflow or check that the event follows has ended, unless it was with success. */
  badConclusion: string | undefined;
  productionBranch: string;
  promoteOn: "any" | "push";
  label: string | undefined;
}

export type Job = Work & {
  trust: Trust;
  /** A comment has asked for the job, so the checkout is the default branch's and not the job's commit. */
  isCommented: boolean;
  /** The commit is the one that an event gave for a branch, so a later push to that branch supersedes it. */
  followsBranch?: boolean;
  /** The commit is a tag's or a detached head's, and so need not be on any branch. */
  isDetached?: boolean;
  /** The job follows from an event, which may be out of date, rather than from somebody's order. */
  followsEvent?: boolean;
};

type Work = { commit: string | undefined; pr: PullRequest | undefined } & (
  | { command: CommandFor<"preview" | "branch">; previewBranch: string }
  | { command: Exclude<JobCommand, CommandFor<"preview">>; previewBranch: undefined }
);

/**
 * Returns the event, unless `pr` or `branch` names another target.
 * `isFetched` says that the platform fetches the branch, and does not take the checkout.
 */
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

export function chooseJob(input: JobInput): Job | Skip {
  const command = input.command === "auto" ? chooseCommand(input) : input.command;
  if (typeof command !== "string") return command;
  if (COMMANDS[command].needsReview && isUnmerged(input))
    throw notOnPullRequest(`\`${command}\` never runs`, input.eventName);
  const trust = refuseComment(input, command) ?? decideTrust(input, command);
  if (typeof trust !== "string") return trust;
  const job = chooseWork(input, command, trust);
  if ("skip" in job) return job;

  const writesProduction = job.previewBranch === undefined && writesVariables(job.command);
  // Such a run has the pull request's GitHub environment, with its secrets and without production's reviewers.
  if (writesProduction && input.promoteOn === "push" && input.eventName?.startsWith("pull_request")) {
    return {
      skip: `With \`promote-on: push\`, a merge is released by its push to \`${input.productionBranch}\`.`,
    };
  }
  if (writesProduction && input.badConclusion) throw notPassed(input.eventName, input.badConclusion);
  const isOfEvent = input.trigger.kind !== "checkout" && input.trigger.kind !== "named-branch";
  const isDetached = subjectOf(input).branch === undefined;
  return {
    ...job,
    trust,
    isCommented: input.comment !== undefined,
    isDetached,
    followsBranch: isOfEvent && !isDetached,
    followsEvent: input.command === "auto" || (job.pr?.isOpen === false && (!input.isPrNamed || !!input.comment)),
  };
}

/** A comment cannot start what an ordinary event would not. It may always remove a preview. */
function refuseComment(input: JobInput, command: JobCommand): Skip | undefined {
  const { comment, productionBranch, label } = input;
  const { pr } = subjectOf(input);
  if (!comment || !pr) return undefined;
  if (pr.branch === productionBranch) return HEAD_IS_PRODUCTION;
  if (command === "teardown") return undefined;
  const unwanted = whyUnwanted(pr, label);
  if (unwanted) return { skip: unwanted };
  // What a fork's commit must be is a matter of trust.
  if (pr.isFork || !comment.commit || pr.headCommit.startsWith(comment.commit)) return undefined;
  return { skip: `\`${shortCommit(comment.commit)}\` is not the head, which is \`${shortCommit(pr.headCommit)}\`.` };
}

function chooseWork(input: JobInput, command: JobCommand, trust: Trust): Work | Skip {
  const { branch, commit, pr } = subjectOf(input);
  if (trust === "fork" && pr && hasTarget(command, "preview", "branch"))
    return { command, previewBranch: hostedBranchOf(pr), commit, pr };
  const isProduction = branch === input.productionBranch;
  if (!hasTarget(command, "preview", "branch")) {
    return writesVariables(command)
      ? promotion(command, input)
      : { command, previewBranch: undefined, commit, pr: undefined };
  }
  if (hasTarget(command, "branch")) {
    if (!writesVariables(command)) return operation(command, input);
    if (isMergeToProduction(input) || (isProduction && !pr)) return promotion(command, input);
  }
  if (input.trigger.kind === "checkout" || COMMANDS[command].needsNoPlatform) {
    return { command, previewBranch: branch && !isProduction ? branch : SCRATCH, commit, pr };
  }
  if (!branch || isProduction) throw notDeployable(command, branch);
  if (COMMANDS[command].skipsUnlabelled && pr && !hasRequiredLabel(pr, input.label)) return lacksLabel(input.label);
  return { command, previewBranch: branch, commit, pr };
}

/** A command that writes variables brings a commit's own configuration, so it reaches production only as a merge does. */
function writesVariables(command: Command): boolean {
  const { writes, needsVariables = false } = COMMANDS[command];
  return writes && needsVariables;
}

export function whyUnwanted(pr: PullRequest | undefined, label: string | undefined): string | undefined {
  if (pr && !pr.isOpen) return IS_CLOSED.skip;
  return hasRequiredLabel(pr, label) ? undefined : lacksLabel(label).skip;
}

function lacksLabel(label: string | undefined): Skip {
  return { skip: `Only pull requests with the label \`${label}\` get a preview.` };
}

function chooseCommand(input: JobInput): JobCommand | Skip {
  const { trigger, productionBranch } = input;
  switch (trigger.kind) {
    case "pull-request":
      return chooseForPullRequest(input, trigger);
    case "push":
    case "named-branch":
      return trigger.branch === productionBranch ? "promote" : "deploy";
    case "branch-deleted":
      return trigger.branch === productionBranch ? { skip: "The production branch has no preview." } : "teardown";
    case "schedule":
      return "sweep";
    case "other":
      return { skip: `There is nothing to do for ${trigger.what}.` };
    case "checkout":
      throw new BranchlineError("USAGE_ERROR", {
        summary: "No command is given.",
        why: "`auto` chooses from a GitHub event, and there is none here.",
        fix: "Name a `command`, such as `branchline deploy`, or give `branch` to act as on a push to it.",
      });
  }
}

function chooseForPullRequest(
  input: JobInput,
  { pr, action, label, hasNewBase }: Extract<Trigger, { kind: "pull-request" }>,
): JobCommand | Skip {
  if (pr.branch === input.productionBranch) return HEAD_IS_PRODUCTION;
  // A fork's merge reaches production by its push.
  const mayPromote = !pr.isFork || input.eventName !== "pull_request_target";
  if (action === "closed") return isMergeToProduction(input) && mayPromote ? "promote" : "teardown";
  if (!pr.isOpen) return IS_CLOSED;
  const isRequiredLabel = isSameLabel(label, input.label);
  if (action === "unlabeled" && isRequiredLabel) return "teardown";
  const deploys =
    DEPLOYING_ACTIONS.includes(action) ||
    (action === "labeled" && isRequiredLabel) ||
    (action === "edited" && hasNewBase);
  return deploys ? "deploy" : { skip: `There is nothing to do when a pull request is ${action}.` };
}

function subjectOf({ trigger }: JobInput): { branch?: string; commit?: string; pr?: PullRequest } {
  if (trigger.kind === "pull-request") {
    return { branch: trigger.pr.branch, commit: trigger.pr.headCommit, pr: trigger.pr };
  }
  return trigger.kind === "schedule" ? {} : trigger;
}

function isMergeToProduction({ trigger, productionBranch }: JobInput): boolean {
  if (trigger.kind !== "pull-request" || trigger.action === COMMENTED) return false;
  return trigger.pr.isMerged && trigger.pr.baseBranch === productionBranch;
}

/** The workflow that runs is the pull request's own, which nobody need have reviewed. */
function isUnmerged({ eventName = "" }: JobInput): boolean {
  return eventName.startsWith("pull_request") || eventName === "merge_group";
}

/** Targets the branch's preview, or production from the production branch, which is where a schedule runs. */
function operation(command: CommandFor<"branch">, input: JobInput): Work {
  const { trigger, productionBranch, eventName } = input;
  const { branch = trigger.kind === "checkout" ? SCRATCH : undefined, commit, pr } = subjectOf(input);
  if (trigger.kind !== "schedule" && (pr || branch !== productionBranch)) {
    if (!branch || branch === productionBranch) throw notDeployable(command, branch);
    return { command, previewBranch: branch, commit, pr };
  }
  if (isUnmerged(input) && COMMANDS[command].writes) {
    throw notOnPullRequest(`\`${command}\` never reaches production`, eventName);
  }
  return { command, previewBranch: undefined, commit, pr: undefined };
}

function notOnPullRequest(rule: string, eventName: string | undefined): BranchlineError {
  return new BranchlineError("USAGE_ERROR", {
    summary: `${rule} on a pull request's event.`,
    why: `This run is on ${eventName}, so its inputs may not have been reviewed.`,
    fix: "Run it on a push to the production branch, on `workflow_dispatch`, or from the CLI.",
  });
}

function promotion(command: Exclude<JobCommand, CommandFor<"preview">>, input: JobInput): Work {
  const { branch, commit, pr } = subjectOf(input);
  const job = { command, previewBranch: undefined, pr };
  if (pr && isMergeToProduction(input)) return { ...job, commit: pr.mergeCommit };
  // A tag or a detached head has no branch to object to.
  if (!pr && (branch === undefined || branch === input.productionBranch)) return { ...job, commit };
  throw new BranchlineError("PROMOTE_SOURCE_INVALID", {
    summary: `Only \`${input.productionBranch}\` is promoted.`,
    why: pr ? `Pull request ${pr.number} is not merged into it.` : `This run is on \`${branch}\`.`,
    fix: "Merge first, or set `production-branch` to the branch that you release from.",
  });
}

function notPassed(eventName: string | undefined, conclusion: string): BranchlineError {
  return new BranchlineError("PROMOTE_SOURCE_INVALID", {
    summary: "Only a commit that has passed is promoted.",
    why: `This run follows a ${eventName} whose conclusion is \`${conclusion}\`.`,
    fix: `Mend what failed. To skip such runs, give the job \`if: github.event.${eventName}.conclusion == 'success'\`.`,
  });
}

function notDeployable(command: Command, branch: string | undefined): BranchlineError {
  const forProduction =
    hasTarget(command, "branch") && !writesVariables(command)
      ? "For production, set `branch` to the production branch."
      : (COMMANDS[command].whyNotProduction ?? "Production changes through `command: promote`.");
  return new BranchlineError("BRANCH_NOT_DEPLOYABLE", {
    summary: `\`${command}\` works on a branch's preview, and this run has none.`,
    why: branch ? `\`${branch}\` is the production branch.` : "The event names no branch.",
    fix: `Set \`branch\` or \`pr\` to the preview that you mean. ${forProduction}`,
  });
}
