import { plural, shortCommit } from "../../system/text.js";
import { DETAIL_LEVELS, renderDetails, shortenRow } from "../details.js";
import { commentHeadline } from "../headline.js";
import { blocks, breakable, code, dotted, link, table, text } from "../markdown.js";
import { clip, oneLine } from "../plain.js";
import { liveAddress, statusOf } from "../status.js";
import type { Row } from "./row.js";
import { LIMIT_BYTES, MONTHS, serialize, writeState } from "./state.js";

/** Drops details, and at last the oldest rows, until the comment fits. */
export function renderComment(all: readonly Row[]): string {
  // The oldest rows are dropped only if even the bare table is too long, which takes well over a hundred rows.
  for (let rows = all; ; rows = newestFirst(rows).slice(0, Math.floor(rows.length * 0.8))) {
    const dropped = all.length - rows.length;
    const remark = dropped > 0 && `${plural(dropped, "older row")} did not fit in a comment.`;
    for (const level of DETAIL_LEVELS) {
      const shortened = rows.map((row) => shortenRow(row, level));
      const state = writeState(shortened);
      const body = `${state}\n${blocks(renderRows(shortened), remark)}`;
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

function renderRows(unsorted: readonly Row[]): string {
  const hasPlatforms = new Set(unsorted.map((row) => row.platform)).size > 1;
  const roles = new Set(unsorted.map((row) => row.role));
  const rows = unsorted
    .map((row) => ({ ...row, label: labelOf(row, hasPlatforms, roles.size > 1) }))
    .sort((one, other) => other.role.localeCompare(one.role, "en") || byName(one.label, other.label));
  // Three columns are all that a phone can show.
  const headings = ["App", "Status", "Links"];
  const cells = rows.map((row) => {
    const { icon, words } = statusOf(row);
    const details = dotted(code(shortCommit(row.commit ?? "")), time(row.updatedAt));
    return [breakable(row.label), `${icon} ${text(words)}<br><sub>${details}</sub>`, links(row)];
  });
  return blocks(commentHeadline(rows), table(headings, cells), renderDetails(rows), footer(rows, hasPlatforms));
}

function labelOf(row: Row, withPlatform: boolean, withRole: boolean): string {
  const qualifiers = [withPlatform && clip(row.platform, 40), withRole && row.role].filter(Boolean).join(", ");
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
  return `<sub>${dotted("Branchline", platform, link("Workflow run", newest?.runUrl))}</sub>`;
}

function time(iso: string): string {
  const date = new Date(iso);
  if (Number.isNaN(date.getTime())) return "";
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.toISOString().slice(-13, -8)} UTC`;
}

function newestFirst(rows: readonly Row[]): Row[] {
  return rows.toSorted((one, other) => Date.parse(other.updatedAt) - Date.parse(one.updatedAt));
}

function byName(one: string, other: string): number {
  return one.localeCompare(other, "en", { numeric: true });
}
