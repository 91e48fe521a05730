// Reads `/branchline COMMAND` from a comment on a pull request, and turns it into inputs.

import { COMMANDS, COMMANDS_IN_COMMENTS, type CommandInComments } from "../report/commands.js";
import type { PullRequestComment, Skip } from "./event.js";
import type { RawInputs } from "./inputs/definition.js";

/** What a comment asks for. Nothing but a command of the table and a commit's digits ever leaves its text. */
export interface CommentCommand extends Pick<PullRequestComment, "id" | "pr" | "author"> {
  /** This is absent if the line is not understood. */
  command: CommandInComments | "help" | undefined;
  /** The commit that the author has read, in lower case. It may be abbreviated. */
  commit?: string;
}

/** Markdown shows a line that is indented by a tab or four spaces as code. */
const FIRST_LINE = /^(?:[ \t]*\r?\n)*[^\S\t\r\n]{0,3}\/branchline(?!\S)(.*)/i;
const COMMIT = /^(`?)([0-9a-f]{7,64})\1$/;

/** Returns nothing for a comment that is not addressed to Branchline. */
export function readCommentCommand(comment: PullRequestComment | undefined): CommentCommand | Skip | undefined {
  const rest = comment && FIRST_LINE.exec(comment.body)?.[1];
  if (!comment || rest === undefined) return undefined;
  // Any writer can edit anybody's comment, so an edit does not show what its author asked for.
  if (!comment.isNew) return { skip: "Only a new comment can give a command." };
  if (comment.isByBot) return { skip: "A bot's comment cannot give a command." };
  const { id, pr, author } = comment;
  return { id, pr, author, ...readWords(rest.toLowerCase().match(/\S+/g) ?? []) };
}

function readWords([name = "help", argument, ...others]: string[]): Pick<CommentCommand, "command" | "commit"> {
  if (name === "help") return { command: "help" };
  const command = COMMANDS_IN_COMMENTS.find((each) => each === name);
  if (!command || argument === undefined) return { command };
  const commit = COMMANDS[command].deploys && others.length === 0 ? COMMIT.exec(argument)?.[2] : undefined;
  return commit ? { command, commit } : { command: undefined };
}

/** The pull request takes the place of any target that the workflow names, so that no comment can reach production. */
export function inputsOfComment(workflows: RawInputs, command: CommandInComments, pr: number): RawInputs {
  return { ...workflows, ...COMMANDS[command].commentInputs, command, pr: String(pr), branch: undefined };
}
