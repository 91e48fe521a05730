// The answer to the latest command in a comment, which the one comment keeps beside its rows.

import { z } from "zod";
import { COMMANDS, COMMANDS_IN_COMMENTS } from "./commands.js";
import { type DetailLevel, prose, shortenFailure } from "./detail-level.js";
import { renderError } from "./details.js";
import type { Row } from "./row.js";
import { blocks, code, dotted, link, table, text, time } from "./safe-text.js";
import { ErrorReport } from "./schema.js";

/** The states go from the best to the worst. */
const ICONS = { help: "💬", done: "✅", refused: "⛔", failed: "❌" };
const STATES = Object.keys(ICONS) as (keyof typeof ICONS)[];

/** An answer is already redacted. */
export const Answer = z.object({
  author: z.string(),
  /** This is absent if the command was not understood. */
  command: z.string().optional(),
  state: z.enum(STATES),
  /** Prose with `backticks`. */
  text: z.string(),
  error: ErrorReport.optional(),
  /** The jobs that answer one comment share this, until somebody re-runs them. */
  key: z.string(),
  runUrl: z.string().optional(),
  /** ISO 8601. */
  updatedAt: z.string(),
});
export type Answer = z.infer<typeof Answer>;

/** Returns the later answer. Of the jobs of a matrix, the one that fared worst answers for all. */
export function chooseAnswer(one: Answer | undefined, other: Answer | undefined): Answer | undefined {
  if (!one || !other) return one ?? other;
  const worse = one.key === other.key ? STATES.indexOf(other.state) - STATES.indexOf(one.state) : 0;
  return (worse || Date.parse(other.updatedAt) - Date.parse(one.updatedAt)) > 0 ? other : one;
}

export function shortenAnswer(answer: Answer, level: DetailLevel): Answer {
  return { ...answer, text: prose(answer.text, level), error: shortenFailure(answer, level).error };
}

export function renderAnswer(answer: Answer, rows: readonly Row[]): string {
  const { author, command, state, error, runUrl, updatedAt } = answer;
  const asked = command ? code(`/branchline ${command}`) : "A command";
  const details = dotted(time(updatedAt), link("Run", runUrl));
  const isInRows = rows.some((row) => [row.error, row.rehearsal?.error].some((one) => one?.why === error?.why));
  // The line stays as a record, while its long parts give way once a later run has reported.
  const isLatest = rows.every((row) => Date.parse(row.updatedAt) <= Date.parse(updatedAt));
  return blocks(
    `${ICONS[state]} ${asked} from ${code(`@${author}`)}: ${text(answer.text)} <sub>${details}</sub>`,
    isLatest && error && !isInRows && renderError(error),
    isLatest && state === "help" && renderHelp(),
  );
}

function renderHelp(): string {
  const rows = COMMANDS_IN_COMMENTS.map((name) => {
    const { help, commentHelp = help } = COMMANDS[name];
    return [code(`/branchline ${name}`), `${commentHelp}.`];
  });
  return blocks(
    table(["Comment", "To"], [...rows, [code("/branchline help"), "Show this list."]]),
    "A command is the first line of a new comment, and needs write access. For a fork, `deploy` and `reset` also need the whole id of the commit that you have read.",
  );
}
