// Turns what a rehearsal has seen into its verdict. It does no I/O.

import type { Failure } from "../deploy/diagnose/explain.js";
import { BranchlineError, describeError, hasCode } from "../errors/error.js";
import type { RehearsalResult } from "../report/result.js";
import { byEffect } from "./schema-diff.js";
import type { DatabaseError } from "./scratch-database.js";
import type { Comparison } from "./snapshot.js";

export type Verdict = Omit<RehearsalResult, "base" | "files">;

/** Something that kept the rehearsal from showing all that it should. */
export interface Doubt {
  reason: string;
  log?: Failure["log"];
}

export interface Observations {
  comparison: Comparison;
  doubts: readonly Doubt[];
  /** How the base's code has failed on the new schema, where it had passed on its own. */
  breakage: (Failure & { databaseErrors: readonly DatabaseError[] }) | undefined;
}

/** Production's server may well have the extension or the role that the scratch one lacks. */
const LACK_OF_SCRATCH =
  /^extension ".+" is not available|^could not open extension control file|^role ".+" does not exist/;
/** A tool may look for what does not exist, or add what does. It has no such use for bad data or bad syntax. */
const NEVER_MEANT = /^(?:22|23|42601)/;

const NO_TABLES =
  "The pre-deploy command made no table in the scratch database. Have it connect through `DATABASE_URL`.";

export function judge({ comparison, doubts, breakage }: Observations): Verdict {
  const { schema, data, emptyTables, hasTables } = comparison;
  const changes = byEffect([...schema, ...data]);
  const seen = {
    changes: schema.map(({ text }) => text),
    risks: changes.filter(({ effect }) => effect !== "addition").map(({ text }) => text),
    additions: changes.filter(({ effect }) => effect === "addition").map(({ text }) => text),
    emptyTables,
  };
  if (breakage) {
    const { error, log, databaseErrors } = breakage;
    const reason = [error.details.summary, error.details.why, quote(databaseErrors[0])];
    return { ...seen, rollback: "unsafe", reason: reason.filter(Boolean).join(" "), log };
  }
  const all = hasTables || schema.length > 0 ? doubts : [...doubts, { reason: NO_TABLES }];
  if (all.length > 0) return { ...undecided(all), ...seen };
  if (seen.risks.length > 0) {
    return {
      ...seen,
      rollback: "unknown",
      reason: "The base's code passes its checks, but they may not reach what has changed.",
    };
  }
  const what =
    schema.length > 0
      ? "only adds what the base's code can ignore, and that"
      : "leaves the schema as it was, and the base's";
  return { ...seen, rollback: "safe", reason: `The migration ${what} code passes its checks.` };
}

export function undecided(doubts: readonly Doubt[]): Verdict {
  const reason = [...new Set(doubts.map((doubt) => doubt.reason))].join(" ");
  return {
    rollback: "unknown",
    reason,
    changes: [],
    risks: [],
    additions: [],
    log: doubts.find(({ log }) => log)?.log,
  };
}

/** The usual fix for a failed build would have the reader mend the base commit, so only one about the inputs is kept. */
export function toDoubt({ error, log }: Failure): Doubt {
  const isOfApp = hasCode(error, "BUILD_FAILED", "RUN_FAILED", "DEPLOY_FAILED");
  return { reason: isOfApp ? `${error.details.summary} ${error.details.why}` : describeError(error), log };
}

/** `errors` are those that the database gave while the pre-deploy command ran. */
export function judgeFailedMigration(app: string, { error, log }: Failure, errors: readonly DatabaseError[]): Verdict {
  const cause = errors.findLast(({ message }) => log?.tail.includes(message)) ?? errors.at(-1);
  if (cause && LACK_OF_SCRATCH.test(cause.message)) {
    return undecided([
      { reason: `The migration needs something that the scratch database lacks. ${quote(cause)}`, log },
    ]);
  }
  const failure = new BranchlineError("MIGRATION_FAILED", {
    summary: `The migration of ${app} failed in its rehearsal.`,
    why: cause ? `It ran on the base's schema and rows. ${quote(cause)}` : error.details.why,
    fix: "Make the migration work on a database that is in use. For example, give a new `NOT NULL` column a default, or fill it before you tighten it.",
    meta: { sqlState: cause?.code },
  });
  return { ...undecided([{ reason: "The migration failed.", log }]), error: failure };
}

/** Some commands, such as `psql -f`, exit with 0 after a statement has failed. */
export function findHiddenFailure(errors: readonly DatabaseError[]): Doubt[] {
  const hidden = errors.find(({ code }) => NEVER_MEANT.test(code));
  return hidden
    ? [{ reason: `The pre-deploy command exited with 0, although a statement failed. ${quote(hidden)}` }]
    : [];
}

function quote(error: DatabaseError | undefined): string {
  return error ? `PostgreSQL reported: \`${error.message}\`.${error.detail ? ` ${error.detail}` : ""}` : "";
}
