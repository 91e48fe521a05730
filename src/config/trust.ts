// Decides how far a run trusts the code that it is about. Nothing else decides that, and later steps read `job.trust`.

import type { PullRequest } from "../github/repository.js";
import { COMMANDS, type Command, hasTarget } from "../report/commands.js";
import { shortCommit } from "../system/text.js";
import type { CommentCommand } from "./comment-command.js";
import type { Skip, Trigger } from "./event.js";
import type { AppSpec } from "./inputs/apps.js";

/**
 * With `full`, the code may run on the runner: it is the repository's own, or a fork's in a job that has no secrets.
 * With `fork`, it is a fork's in a job that has secrets. Its files are only uploaded, to a preview of their own.
 */
export type Trust = "full" | "fork";

export interface TrustInput {
  trigger: Trigger;
  /** The event's name is absent outside GitHub Actions. */
  eventName: string | undefined;
  needsSecret: boolean;
  isDependabotWithoutToken: boolean;
  /** `fork-previews` is set, on a platform that has them. */
  allowsForks: boolean;
  /** The comment that asks for the command. Its author has been found to have write access. */
  comment: Pick<CommentCommand, "commit"> | undefined;
}

const FORK_HAS_NO_SECRETS = "A fork's pull request gets no secrets.";

export function decideTrust(input: TrustInput, command: Command): Trust | Skip {
  const { trigger, eventName, needsSecret, isDependabotWithoutToken, allowsForks, comment } = input;
  const pr = trigger.kind === "pull-request" ? trigger.pr : undefined;
  const isFork = pr ? pr.isFork : trigger.kind === "other" && trigger.isFork;
  if (!isFork) {
    if (!isDependabotWithoutToken || !needsSecret) return "full";
    return {
      skip: "Dependabot's runs do not get your secrets. To preview its updates, add the token as a Dependabot secret.",
    };
  }

  const mayHaveSecrets = eventName !== undefined && eventName !== "pull_request";
  if (!mayHaveSecrets && !needsSecret) return "full";
  if (pr && allowsForks && mayActOnFork(input, command)) return "fork";
  if (comment && !allowsForks)
    return { skip: "A fork gets a preview only if the workflow sets `fork-previews: true`." };
  if (pr?.isOpen && allowsForks && COMMANDS[command].deploys) return { skip: askForApproval(pr, command, comment) };
  return {
    skip: mayHaveSecrets
      ? `A fork's code is never built or deployed under ${eventName}, where it could reach your secrets.`
      : `${FORK_HAS_NO_SECRETS} \`platform: local\` can still test it.`,
  };
}

function mayActOnFork({ trigger, eventName = "", comment }: TrustInput, command: Command): boolean {
  const { deploys, needsVariables } = COMMANDS[command];
  if (trigger.kind !== "pull-request" || !hasTarget(command, "preview", "branch")) return false;
  // A fork's author starts these events, and so must not get more from them than the preview's removal.
  if (eventName.startsWith("pull_request")) return eventName === "pull_request_target" && command === "teardown";
  // An abbreviation will not do, because another commit can be made to share it.
  return deploys ? comment?.commit === trigger.pr.headCommit : !needsVariables;
}

function askForApproval({ headCommit }: PullRequest, command: Command, comment: TrustInput["comment"]): string {
  const line = `\`/branchline ${command} ${headCommit}\``;
  if (!comment)
    return `${FORK_HAS_NO_SECRETS} Someone with write access can read this commit, and then comment ${line}`;
  const why =
    comment.commit && !headCommit.startsWith(comment.commit)
      ? `\`${shortCommit(comment.commit)}\` is not the fork's head.`
      : "A fork is deployed only at a commit that is named in full.";
  return `${why} Read its changes up to \`${shortCommit(headCommit)}\`, and then comment ${line}`;
}

/** Takes away the checks that would run a fork's code on the runner. */
export function restrictToFork(spec: AppSpec): AppSpec {
  const { inputs, migrations } = spec;
  const checks = {
    "the smoke test": inputs["smoke-command"],
    "the rehearsal of migrations": migrations.length > 0,
    "the pages in a browser": inputs.pages,
  };
  return {
    ...spec,
    inputs: { ...inputs, "smoke-command": undefined, migrations: undefined, pages: undefined },
    migrations: [],
    leftOutChecks: Object.entries(checks).flatMap(([name, isAsked]) => (isAsked ? name : [])),
  };
}
