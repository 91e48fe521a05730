// Replies to a command in a comment: with a reaction to it, and with an answer in the one comment.

import { z } from "zod";
import type { Answer } from "../../report/answer.js";
import type { Log } from "../../system/log.js";
import { attempt, type GitHub } from "../client.js";
import { COMMENT_LOSS, StickyComment } from "./sticky.js";

export interface Reply {
  pr: number;
  commentId: number;
  answer: Answer;
  /** With `comment: false`, only the reaction tells how the command has ended. */
  isWritten: boolean;
  /** The process that has written the command's rows. */
  owner: string;
}

const REACTIONS = { help: "+1", done: "rocket", refused: "-1", failed: "confused" } as const;

/** Returns whether GitHub has taken it. */
export function react(github: GitHub, id: number, content: string, log: Log): Promise<boolean> {
  const route = "POST /issues/comments/{id}/reactions";
  const call = { route, params: { id, content }, needs: "pull-requests: write", repeatable: true } as const;
  // The comment may have been deleted since.
  return attempt(log, "The command got no reaction.", () => github.find(call, z.unknown()));
}

/** Returns whether GitHub has taken all of it. */
export async function sendReply(github: GitHub, reply: Reply, log: Log): Promise<boolean> {
  const { pr, commentId, answer, isWritten, owner } = reply;
  const sent = await Promise.all([
    react(github, commentId, REACTIONS[answer.state], log),
    !isWritten || attempt(log, COMMENT_LOSS, () => new StickyComment(github, pr, log, owner).writeAnswer(answer)),
  ]);
  return sent.every(Boolean);
}
