// The words for a rehearsal, which the comment, the job summary and the terminal share.

import { listSome, plural, shortCommit } from "../system/text.js";
import type { RehearsalReport } from "./schema.js";

/** A part of a report that has a verdict of its own. Every text is prose with `backticks`. */
export interface Section {
  icon: string;
  title: string;
  /** Follows the title on its line. */
  verdict: string;
  /** What a reviewer must not miss. */
  items: string[];
  remarks: string[];
  /** What is shown only on request. Its title is wholly our own words. */
  more: { title: string; items: string[] };
}

const VERDICTS = {
  safe: { icon: "✅", title: "Rollback safe" },
  unsafe: { icon: "⚠️", title: "Rollback unsafe" },
  unknown: { icon: "❔", title: "Rollback safety unknown" },
};
const WOULD_FAIL = "It would fail on the merge too, if production's data is like the rehearsal's.";
const REMEDY =
  "That code also serves while the merge deploys. Expand now, and contract in a later merge: first add the new beside the old and move the code over, and only then drop the old.";
/** Further risks are folded, so that they cannot bury the rest of the comment. */
const MOST_OPEN_RISKS = 10;

export function describeRehearsal(rehearsal: RehearsalReport): Section {
  const { rollback, reason, risks, additions, omitted = 0, error } = rehearsal;
  const isUnsafe = rollback === "unsafe";
  const rest = [...risks.slice(MOST_OPEN_RISKS), ...additions];
  const count = plural(rest.length + omitted, risks.length > 0 ? "other change" : "schema change");
  return {
    ...(error ? { icon: "❌", title: "Migration failed" } : VERDICTS[rollback]),
    verdict: error ? WOULD_FAIL : isUnsafe ? "The base's code fails on the new schema." : reason,
    items: risks.slice(0, MOST_OPEN_RISKS),
    remarks: [...(isUnsafe ? [reason, REMEDY] : []), describeRows(rehearsal)].filter(Boolean),
    more: {
      title: count,
      items: [...rest, ...(omitted > 0 ? [`${omitted} more are in the step's \`result\` output.`] : [])],
    },
  };
}

function describeRows({ rows, base = "", emptyTables = [] }: RehearsalReport): string {
  if (rows === undefined) return "";
  const rehearsed = `Rehearsed on \`${shortCommit(base)}\`, where the migration met`;
  if (rows === 0) return `${rehearsed} no rows, which proves little. Have \`seed-command\` add some.`;
  const empty = listSome(emptyTables.map((name) => `\`${name}\``));
  return `${rehearsed} ${plural(rows, "row")}${empty && `, but none in ${empty}`}.`;
}

/** Keeps the first `most` entries of each list. Doing so again changes nothing. */
export function withFewerChanges(rehearsal: RehearsalReport, most: number): RehearsalReport {
  const { files, emptyTables, omitted = 0 } = rehearsal;
  const [risks, additions] = [rehearsal.risks.slice(0, most), rehearsal.additions.slice(0, most)];
  const left = rehearsal.risks.length + rehearsal.additions.length - risks.length - additions.length;
  return {
    ...rehearsal,
    risks,
    additions,
    omitted: omitted + left || undefined,
    files: files.slice(0, most),
    emptyTables: emptyTables?.slice(0, most),
  };
}
