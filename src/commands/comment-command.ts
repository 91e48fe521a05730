// Carries out `/branchline COMMAND`: checks who has asked, runs the command, and replies.

import { type CommentCommand, inputsOfComment } from "../config/comment-command.js";
import { checkInputs, type Invocation } from "../config/invocation.js";
import type { JobCommand } from "../config/job.js";
import { type RunRequest, withApps } from "../config/load.js";
import { BranchlineError, isInterruption, toBranchlineError } from "../errors/error.js";
import type { GitHub } from "../github/client.js";
import { type Reply, react, sendReply } from "../github/comment/reply.js";
import { hasWriteAccess } from "../github/repository.js";
import type { Answer } from "../report/answer.js";
import { COMMANDS_IN_COMMENTS, type CommandInComments } from "../report/commands.js";
import { runHeadline } from "../report/headline.js";
import { type Reporter, toEnvelope } from "../report/reporter.js";
import { type CommandResult, skip, withFacts } from "../report/result.js";

type RunCommand = (invocation: Invocation, request: RunRequest, command: JobCommand) => Promise<CommandResult>;
type Ending = Pick<Answer, "state" | "text" | "error">;

const KILLED: Ending = { state: "failed", text: "The run was stopped before it had finished." };
const NOT_UNDERSTOOD = "That was not understood. A command takes no flags or inputs.";

export async function obeyComment(
  invocation: Invocation,
  request: RunRequest,
  comment: CommentCommand,
  runCommand: RunCommand,
): Promise<CommandResult> {
  const { reporter } = invocation;
  const { author, command } = comment;
  const replier = new Replier(request, comment, reporter);
  const isWriter = await mayGiveCommands(request.ci.github, author);
  if (!isWriter) {
    const text = `Only someone with write access may give a command, and \`${author}\` has none.`;
    if (command && command !== "help") await replier.finish({ state: "refused", text });
    return skip(text);
  }

  await replier.begin();
  if (!command || command === "help") {
    await replier.finish({ state: "help", text: command ? "These are the commands." : NOT_UNDERSTOOD });
    const reason = `The commands are ${COMMANDS_IN_COMMENTS.map((name) => `\`${name}\``).join(", ")} and \`help\`.`;
    return command ? { outcome: "ok", reason } : skip(`${NOT_UNDERSTOOD} ${reason}`);
  }
  reporter.info(`${author} has asked for \`${command}\` on pull request ${comment.pr}`);
  const result = await withFacts({ command }, () =>
    runCommand(...withComment(invocation, request, comment, command), command),
  );
  await replier.finish(describeEnding(result, reporter));
  return result;
}

/** Returns the run as it would be if the workflow had given the comment's inputs. */
export function withComment(
  original: Invocation,
  request: RunRequest,
  comment: CommentCommand,
  command: CommandInComments,
): [Invocation, RunRequest] {
  const invocation = { ...original, rawInputs: inputsOfComment(original.rawInputs, command, comment.pr) };
  return [invocation, { ...request, ...withApps(checkInputs(invocation)), comment }];
}

/** Throws if GitHub does not say, and then nothing is done or written. */
async function mayGiveCommands(github: GitHub | undefined, author: string): Promise<boolean> {
  const summary = `It could not be checked whether \`${author}\` has write access, so nothing was done.`;
  if (!github) {
    const details = { summary, why: "This run has no access to GitHub.", fix: "Pass `github-token`." };
    throw new BranchlineError("AUTH_REQUIRED", details);
  }
  return hasWriteAccess(github, author).catch((fault: unknown) => {
    if (isInterruption(fault)) throw fault;
    const { code, details } = toBranchlineError(fault);
    throw new BranchlineError(code, { ...details, summary, why: `${details.summary} ${details.why}` });
  });
}

function describeEnding(result: CommandResult, reporter: Reporter): Ending {
  const envelope = toEnvelope(result, reporter);
  const { outcome, error, result: told } = envelope;
  if (outcome === "skipped") return { state: "refused", text: told.reason ?? "" };
  const text = [`${runHeadline(envelope).words}.`, told.reason].filter(Boolean).join(" ");
  return error ? { state: "failed", text, error } : { state: "done", text };
}

/** A dry run does not reply, since it changes nothing. */
class Replier {
  private readonly github: GitHub | undefined;

  constructor(
    private readonly request: RunRequest,
    private readonly comment: CommentCommand,
    private readonly reporter: Reporter,
  ) {
    this.github = request.inputs["dry-run"] ? undefined : request.ci.github;
  }

  /** From here on, the post step replies if the run does not. */
  async begin(): Promise<void> {
    if (!this.github) return;
    this.request.postStep.oweReply(this.replyOf(KILLED));
    await react(this.github, this.comment.id, "eyes", this.reporter);
  }

  async finish(ending: Ending): Promise<void> {
    if (!this.github) return;
    const reply = this.replyOf(ending);
    this.request.postStep.oweReply(reply);
    if (await sendReply(this.github, reply, this.reporter)) this.request.postStep.oweReply(undefined);
  }

  private replyOf(ending: Ending): Reply {
    const { inputs, postStep, ci } = this.request;
    const { id, pr, author, command } = this.comment;
    const key = `${id} ${ci.workflow?.run?.attempt ?? 1}`;
    const answer = { ...ending, author, command, key, runUrl: ci.workflow?.url, updatedAt: new Date().toISOString() };
    return { pr, commentId: id, answer, isWritten: inputs.comment, owner: postStep.owner };
  }
}
