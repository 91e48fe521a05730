// The words for a rehearsal, which the comment, the job summary and the terminal share.

import { listSome, plural, shortCommit } from "../system/text.js";
import { prose, shortenFailure } from "./detail-level.js";
import { clip } from "./safe-text.js";
import type { RehearsalReport } from "./schema.js";
import type { Item, Part, Section } from "./section.js";

const VERDICTS = {
  safe: { icon: "✅", title: "Rollback safe", tone: "good" },
  unsafe: { icon: "⚠️", title: "Rollback unsafe", tone: "notable" },
  unknown: { icon: "❔", title: "Rollback safety unknown", tone: "notable" },
  failed: { icon: "❌", title: "Migration failed", tone: "bad" },
} as const;
const WOULD_FAIL = "It would fail on the merge too, if production's data is like the rehearsal's.";
const REMEDY =
  "That code also serves while the merge deploys. Expand now, and contract in a later merge: first add the new beside the old and move the code over, and only then drop the old.";
/** Further risks are folded, so that they cannot bury the rest of the comment. */
const MOST_OPEN_RISKS = 10;
const LONGEST_CHANGE = 300;

export const REHEARSAL: Part<RehearsalReport> = {
  describe: describeRehearsal,

  // The verdict stays at every level, since a rollback goes by it.
  shorten(whole, level) {
    const rehearsal = withFewerChanges(whole, level.remarks);
    const clipAll = (all: readonly string[]): string[] => all.map((each) => clip(each, LONGEST_CHANGE));
    return {
      ...rehearsal,
      ...shortenFailure(rehearsal, level),
      reason: prose(rehearsal.reason, level),
      risks: clipAll(rehearsal.risks),
      additions: clipAll(rehearsal.additions),
    };
  },

  afterMerge: (rehearsal) => (rehearsal.error ? undefined : { ...rehearsal, log: undefined }),
};

function describeRehearsal(rehearsal: RehearsalReport): Section {
  const { rollback, reason, risks, additions, omitted = 0, error, log } = rehearsal;
  const isUnsafe = rollback === "unsafe";
  const rest = [...risks.slice(MOST_OPEN_RISKS), ...additions];
  const count = plural(rest.length + omitted, risks.length > 0 ? "other change" : "schema change");
  const verdict = error ? WOULD_FAIL : isUnsafe ? "The base's code fails on the new schema." : reason;
  const toItem = (text: string): Item => ({ text });
  if (omitted > 0) rest.push(`${omitted} more are in the step's \`result\` output.`);
  return {
    heading: { ...VERDICTS[error ? "failed" : rollback], verdict },
    error,
    items: risks.slice(0, MOST_OPEN_RISKS).map(toItem),
    remarks: [...(isUnsafe ? [reason, REMEDY] : []), describeRows(rehearsal)].filter(Boolean),
    folds: [{ title: count, items: rest.map(toItem) }],
    log,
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
