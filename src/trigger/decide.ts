import { BranchlineError } from "../errors/error.js";
import type { Command } from "../inputs/commands.js";
import type { Happening } from "./event.js";
import { isSameLabel, type PullRequest, passesGate } from "./pull-request.js";

/** The preview of a checkout that is on the production branch, or on none. */
export const SCRATCH = "scratch";

export interface Situation {
  command: Command;
  happening: Happening;
  /** Absent outside GitHub Actions. */
  eventName: string | undefined;
  productionBranch: string;
  label: string | undefined;
  needsSecret: boolean;
  isDependabotWithoutToken: boolean;
}

export interface Job {
  command: Exclude<Command, "auto">;
  /** The branch whose preview the job is about. Absent when it is about production, or about no one target. */
  previewBranch: string | undefined;
  commit: string | undefined;
  pr: PullRequest | undefined;
}

export interface Skip {
  skip: string;
}

const DEPLOYING_ACTIONS = ["opened", "reopened", "synchronize", "ready_for_review"];

export function decide(situation: Situation): Job | Skip {
  const command = situation.command === "auto" ? chooseCommand(situation) : situation.command;
  if (typeof command !== "string") return command;
  const distrust = findDistrust(situation);
  if (distrust) return { skip: distrust };

  const { branch, commit, pr } = subjectOf(situation);
  const isProduction = branch === situation.productionBranch;
  if (command === "promote") return promotion(situation);
  if (command === "env" && (isMergeToProduction(situation) || (isProduction && !pr)))
    return { ...promotion(situation), command };
  if (command !== "deploy" && command !== "teardown" && command !== "env") {
    return { command, previewBranch: undefined, commit, pr: undefined };
  }
  if (situation.happening.kind === "checkout") {
    return { command, previewBranch: branch && !isProduction ? branch : SCRATCH, commit, pr };
  }
  if (!branch || isProduction) throw notDeployable(command, branch);
  if (command === "deploy" && pr && !passesGate(pr, situation.label)) return lacksLabel(situation.label);
  return { command, previewBranch: branch, commit, pr };
}

export function lacksLabel(label: string | undefined): Skip {
  return { skip: `Only pull requests with the label \`${label}\` get a preview.` };
}

function chooseCommand(situation: Situation): Job["command"] | Skip {
  const { happening, productionBranch } = situation;
  switch (happening.kind) {
    case "pull-request":
      return chooseForPullRequest(situation, happening);
    case "push":
      return happening.branch === productionBranch ? "promote" : "deploy";
    case "branch-deleted":
      return happening.branch === productionBranch ? { skip: "The production branch has no preview." } : "teardown";
    case "schedule":
      return "sweep";
    case "other":
      return { skip: `There is nothing to do for ${happening.what}.` };
    case "checkout":
      throw new BranchlineError("USAGE_ERROR", {
        summary: "No command is given.",
        why: "`auto` chooses from a GitHub event, and there is none here.",
        fix: "Name a `command`, such as `branchline deploy`, or give `branch` to act as on a push to it.",
      });
  }
}

function chooseForPullRequest(
  situation: Situation,
  { pr, action, label, hasNewBase }: Extract<Happening, { kind: "pull-request" }>,
): Job["command"] | Skip {
  if (pr.branch === situation.productionBranch) return { skip: "The pull request's head is the production branch." };
  if (action === "closed") return isMergeToProduction(situation) ? "promote" : "teardown";
  if (!pr.isOpen) return { skip: "The pull request is closed." };
  const isGate = isSameLabel(label, situation.label);
  if (action === "unlabeled" && isGate) return "teardown";
  const deploys =
    DEPLOYING_ACTIONS.includes(action) || (action === "labeled" && isGate) || (action === "edited" && hasNewBase);
  return deploys ? "deploy" : { skip: `There is nothing to do when a pull request is ${action}.` };
}

function findDistrust({ happening, eventName, needsSecret, isDependabotWithoutToken }: Situation): string | undefined {
  const isFork =
    happening.kind === "pull-request" ? happening.pr.isFork : happening.kind === "other" && happening.isFork;
  if (isFork && eventName !== undefined && eventName !== "pull_request") {
    return `A fork's code is never built or deployed under ${eventName}, where it could reach your secrets.`;
  }
  if (isFork && needsSecret) return "A fork's pull request gets no secrets. `platform: local` can still test it.";
  if (isDependabotWithoutToken && needsSecret) {
    return "Dependabot's runs do not get your secrets. To preview its updates, add the token as a Dependabot secret.";
  }
  return undefined;
}

function subjectOf({ happening }: Situation): { branch?: string; commit?: string; pr?: PullRequest } {
  if (happening.kind === "pull-request") {
    return { branch: happening.pr.branch, commit: happening.pr.headCommit, pr: happening.pr };
  }
  return happening.kind === "schedule" ? {} : happening;
}

function isMergeToProduction({ happening, productionBranch }: Situation): boolean {
  return happening.kind === "pull-request" && happening.pr.isMerged && happening.pr.baseBranch === productionBranch;
}

function promotion(situation: Situation): Job {
  const { branch, commit, pr } = subjectOf(situation);
  const job = { command: "promote", previewBranch: undefined, pr } as const;
  if (pr && isMergeToProduction(situation)) return { ...job, commit: pr.mergeCommit };
  // A tag or a detached head has no branch to object to.
  if (!pr && (branch === undefined || branch === situation.productionBranch)) return { ...job, commit };
  throw new BranchlineError("PROMOTE_SOURCE_INVALID", {
    summary: `Only \`${situation.productionBranch}\` goes to production.`,
    why: pr ? `Pull request ${pr.number} is not merged into it.` : `This run is on \`${branch}\`.`,
    fix: "Merge first, or set `production-branch` to the branch that you release from.",
  });
}

function notDeployable(command: string, branch: string | undefined): BranchlineError {
  return new BranchlineError("BRANCH_NOT_DEPLOYABLE", {
    summary: `\`${command}\` works on a branch's preview, and this run has none.`,
    why: branch ? `\`${branch}\` is the production branch.` : "The event names no branch.",
    fix: "Set `branch` or `pr` to the preview that you mean. Production changes through `command: promote`.",
  });
}
