// The comment's body. Its first line stores the rows, and the rest is rendered from them.

import { deflateSync, inflateSync } from "node:zlib";
import { z } from "zod";
import { plural, shortCommit } from "../system/text.js";
import { Answer, renderAnswer, shortenAnswer } from "./answer.js";
import { DETAIL_LEVELS } from "./detail-level.js";
import { renderDetails, shortenRow } from "./details.js";
import { commentHeadline } from "./headline.js";
import { describeOutage } from "./migration.js";
import { Row } from "./row.js";
import { blocks, breakable, caution, clip, code, dotted, link, oneLine, table, text, time } from "./safe-text.js";
import { ErrorReport, RehearsalReport } from "./schema.js";
import { liveAddress, statusOf } from "./status.js";

export type CommentState = { kind: "rows"; rows: Row[]; answer?: Answer } | { kind: "newer" } | { kind: "unreadable" };

export const MARKER = "<!-- branchline";
const VERSION = 1;
const MOST_INFLATED_BYTES = 4 * 1024 * 1024;
/** GitHub's limit is 65,536 of a unit that it does not name. Bytes are safe under any reading. */
const LIMIT_BYTES = 65_536;
const HEADER = /^<!-- branchline v(\d+)\b(?: ([A-Za-z0-9+/=]+) -->)?/;

/** An error's `meta` is for scripts and is never shown, so the comment does not publish it either. */
const error = ErrorReport.extend({ meta: z.object({}) }).optional();
const StoredRow = Row.extend({ error, rehearsal: RehearsalReport.extend({ error }).optional() });
const Stored = z.object({ rows: z.array(StoredRow), answer: Answer.extend({ error }).optional().catch(undefined) });

/** Returns the same text for the same rows, whatever the order of their fields. */
export function serialize(rows: readonly Row[], answer?: Answer): string {
  return JSON.stringify(Stored.parse({ rows, answer }));
}

/** Returns the first line, or nothing if it would be too large to read back. In base64, no text can end it early. */
export function writeState(rows: readonly Row[], answer?: Answer): string | undefined {
  const json = Buffer.from(serialize(rows, answer));
  if (json.length > MOST_INFLATED_BYTES) return undefined;
  return `${MARKER} v${VERSION} ${deflateSync(json).toString("base64")} -->`;
}

/** Only the very start of the body is read, because no row's text can appear there. */
export function readComment(body: string): CommentState | undefined {
  if (!body.startsWith(MARKER)) return undefined;
  const [, version, packed = ""] = HEADER.exec(body) ?? [];
  if (Number(version) > VERSION) return { kind: "newer" };
  try {
    const json = inflateSync(Buffer.from(packed, "base64"), { maxOutputLength: MOST_INFLATED_BYTES });
    return { kind: "rows", ...Stored.parse(JSON.parse(json.toString())) };
  } catch {
    return { kind: "unreadable" };
  }
}

/** Drops details, and at last the oldest rows, until the comment fits. */
export function renderComment(all: readonly Row[], wholeAnswer?: Answer): string {
  // The oldest rows are dropped only if even the bare table is too long, which takes well over a hundred rows.
  for (let rows = all; ; rows = newestFirst(rows).slice(0, Math.floor(rows.length * 0.8))) {
    const dropped = all.length - rows.length;
    const remark = dropped > 0 && `${plural(dropped, "older row")} did not fit in a comment.`;
    for (const level of DETAIL_LEVELS) {
      const shortened = rows.map((row) => shortenRow(row, level));
      const answer = wholeAnswer && shortenAnswer(wholeAnswer, level);
      const state = writeState(shortened, answer);
      const body = `${state}\n${blocks(renderRows(shortened, answer), remark)}`;
      if (state && Buffer.byteLength(body) < LIMIT_BYTES) return body;
    }
  }
}

/** Says whether `stored` is what a comment keeps of `rows`, allowing for detail that was dropped to make it fit. */
export function isStoredFormOf(stored: readonly Row[], rows: readonly Row[]): boolean {
  const forms = new Set(stored.map((row) => serialize([row])));
  const isStored = (row: Row): boolean => DETAIL_LEVELS.some((each) => forms.has(serialize([shortenRow(row, each)])));
  return stored.length === rows.length && rows.every(isStored);
}

function renderRows(unsorted: readonly Row[], answer: Answer | undefined): string {
  const hasPlatforms = new Set(unsorted.map((row) => row.platform)).size > 1;
  const hasPlaces = new Set(unsorted.map(placeOf)).size > 1;
  const rows = unsorted
    .map((row) => ({ ...row, label: labelOf(row, hasPlatforms, hasPlaces) }))
    .sort((one, other) => other.role.localeCompare(one.role, "en") || byName(one.label, other.label));
  // Three columns are all that a phone can show.
  const headings = ["App", "Status", "Links"];
  const cells = rows.map((row) => {
    const { icon, words } = statusOf(row);
    const details = dotted(code(shortCommit(row.commit ?? "")), time(row.updatedAt));
    return [breakable(row.label), `${icon} ${text(words)}<br><sub>${details}</sub>`, links(row)];
  });
  const alerts = rows.flatMap((row) => describeOutage(row, row.environment) ?? []).map(caution);
  return blocks(
    ...alerts,
    commentHeadline(rows),
    table(headings, cells),
    answer && renderAnswer(answer, rows),
    renderDetails(rows),
    footer(rows, hasPlatforms),
  );
}

function placeOf({ role, environment }: Row): string {
  return clip(environment ?? role, 40);
}

function labelOf(row: Row, withPlatform: boolean, withPlace: boolean): string {
  const qualifiers = [withPlatform && clip(row.platform, 40), withPlace && placeOf(row)].filter(Boolean).join(", ");
  return text(oneLine(`${oneLine(row.name) || "app"}${qualifiers && ` (${qualifiers})`}`));
}

function links(row: Row): string {
  // The platform's log is deleted with the preview, but the workflow run's log stays.
  const platformLog = row.state === "removed" ? undefined : link("Logs", row.logsUrl);
  return dotted(link("Open", liveAddress(row)), platformLog ?? link("Logs", row.runUrl));
}

function footer(rows: readonly Row[], hasPlatforms: boolean): string {
  const [newest] = newestFirst(rows);
  const platform = newest && !hasPlatforms && text(oneLine(clip(newest.platform, 40)));
  const commands = newest?.takesCommands && `Comment ${code("/branchline help")} for commands`;
  return `<sub>${dotted("Branchline", platform, link("Workflow run", newest?.runUrl), commands)}</sub>`;
}

function newestFirst(rows: readonly Row[]): Row[] {
  return rows.toSorted((one, other) => Date.parse(other.updatedAt) - Date.parse(one.updatedAt));
}

function byName(one: string, other: string): number {
  return one.localeCompare(other, "en", { numeric: true });
}
