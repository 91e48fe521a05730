// Decides which version of a row wins when several runs write one comment.

import { NO_BACKUP, namesBackup } from "../../report/migration.js";
import { partsAfterMerge, partsOf } from "../../report/parts.js";
import { isSameApp, type Row } from "../../report/row.js";
import type { AppReport } from "../../report/schema.js";
import { endedWell, liveAddress } from "../../report/status.js";
import { remember } from "../../system/promises.js";
import { isSameCommit } from "../../system/text.js";
import type { BranchRef, Commits } from "../commits.js";
import { ACTIVE_ROW_MS } from "../timings.js";

type IsOlder = (row: Row, than: Row) => Promise<boolean>;

/** A row's key comes from the inputs, so the run that follows one of these errors may write another. */
const MISTAKEN_INPUTS = /^(?:USAGE_ERROR|(?:APP|PROJECT)_(?:NOT_FOUND|AMBIGUOUS|UNRESOLVED))$/;

/** Returns the change that puts our rows among a comment's, without ever undoing a later or better-informed run's. */
export function mergingRows(
  ours: readonly Row[],
  commits: Commits,
  ref: BranchRef,
): (existing: readonly Row[]) => Promise<Row[]> {
  // A change is applied again until it lasts, and GitHub is asked about each pair of commits once.
  const answers = new Map<string, Promise<boolean>>();
  const isOlder: IsOlder = async ({ commit, isUnreached }, { commit: than }) => {
    if (!commit || !than) return false;
    return remember(answers, `${commit} ${than}`, async () => {
      const branch = { ...ref, head: await commits.headOf(ref, commit) };
      if (await commits.findNewer(branch, commit, [than])) return true;
      // A run that failed early has not made sure that the head is no stale one.
      return !isUnreached && isSameCommit(await commits.findRewrite(branch, commit), than);
    });
  };
  return async (existing) => {
    const rows = new Map(existing.map((row) => [row.key, row]));
    for (const row of ours) {
      const current = rows.get(row.key);
      if (current && !(await replaces(row, current, isOlder))) continue;
      rows.set(row.key, withFactsOf(current ?? existing.find((other) => isSameApp(other, row)), row));
    }
    for (const row of existing)
      if (rows.get(row.key) === row && (await isCorrected(row, ours, isOlder))) rows.delete(row.key);
    return withoutSuperseded([...rows.values()]);
  };
}

/** A step that still has the mistake writes its row again for the later commit. */
async function isCorrected(row: Row, [later]: readonly Row[], isOlder: IsOlder): Promise<boolean> {
  if (!later || row.role !== "preview" || row.url || !MISTAKEN_INPUTS.test(row.error?.code ?? "")) return false;
  return later.role === "production" || isOlder(row, later);
}

/** A row for an environment takes the place of the app's row that names none, such as its preview's. */
function withoutSuperseded(rows: readonly Row[]): Row[] {
  return rows.filter((row) => row.environment || !rows.some((other) => other.environment && isSameApp(other, row)));
}

async function replaces(row: Row, current: Row, isOlder: IsOlder): Promise<boolean> {
  const isLater = row.updatedAt > current.updatedAt;
  if (current.owner === row.owner) return isLater;
  // A pull request is merged once, so its row never returns to a preview.
  if (current.role !== row.role) return row.role === "production";
  if (row.role === "preview") {
    if (row.commit === current.commit) return isLater;
    return !(await isOlder(row, current));
  }

  // A later release says nothing new of a merge that is live, nor does its failure undo a rollback.
  const isSettled =
    current.state === "in-production" || (current.state === "rolled-back" && row.state !== "in-production");
  if (row.isEarlierMerge && isSettled) return false;
  // The second event of a merge knows less than the first, which did the work.
  if (current.state === "deploying") return isLater;
  if (row.state === "deploying" || row.state === "skipped") return isLater && current.state === "cancelled";
  return isLater && !(current.log && !row.log && row.error?.code === current.error?.code);
}

/** Keeps what the row's own run could not know. */
function withFactsOf(current: Row | undefined, own: Row): Row {
  if (!current) return own;
  const isSamePlace = current.key === own.key && current.role === own.role;
  const row = own.role === "production" ? withFactsOfMerge(current, own, isSamePlace) : own;
  if (row.isUnreached) {
    const url = isSamePlace ? liveAddress(current) : undefined;
    const servingCommit = url && (endedWell(current.state) ? current.commit : current.servingCommit);
    return {
      ...row,
      name: current.name,
      url,
      servingCommit,
      ...(isSameCommit(row.commit, current.commit) && partsOf(current)),
      ...partsOf(row),
      migration: isSamePlace ? current.migration : undefined,
    };
  }
  // What one event of a merge did stays named when the other reports.
  if (!isSamePlace || current.state !== "in-production" || row.state !== "in-production") return row;
  const { settings = current.settings, traffic = current.traffic } = row;
  return { ...row, settings, traffic, notes: joinNotes(current.notes, row.notes) };
}

/** A rollback goes by the rehearsal's verdict, and whoever rolls back may need the backup's name. */
function withFactsOfMerge(current: Row, row: Row, isSamePlace: boolean): Row {
  const backups = isSamePlace ? current.notes.filter(namesBackup) : [];
  return { ...row, ...partsAfterMerge(current), notes: joinNotes(backups, row.notes) };
}

function joinNotes(earlier: readonly string[], later: readonly string[]): string[] {
  const notes = [...new Set([...earlier, ...later])];
  return notes.some(namesBackup) ? notes.filter((note) => !note.startsWith(NO_BACKUP)) : notes;
}

/** Returns a preview's row once its app has been paused or started, or that has failed. It returns nothing for no change. */
export function afterOperation(row: Row, app: AppReport, isPause: boolean): Row | undefined {
  if (row.role !== "preview" || row.state === "removed" || row.state === "deploying") return undefined;
  const { error, log, logsCommand, servingCommit } = app;
  const told = { ...row, error, log, logsCommand, isPaused: undefined };
  if (error) return { ...told, state: "failed", servingCommit, hasPassed: endedWell(row.state) || row.hasPassed };
  const isPaused = isPause || undefined;
  if (row.hasPassed) return { ...told, state: "ready", servingCommit: undefined, hasPassed: undefined, isPaused };
  // Starting an app again does not mend what its deploy has failed.
  return row.isPaused === isPaused ? undefined : { ...row, isPaused };
}

/** Says whether the run behind a row may still be writing. */
export function isActive(row: Row, now: number): boolean {
  return row.state === "deploying" || now - Date.parse(row.updatedAt) < ACTIVE_ROW_MS;
}

/** Returns the latest row for each key. */
export function latestRows(rows: readonly Row[]): Row[] {
  const latest = new Map<string, Row>();
  for (const row of rows) {
    const rival = latest.get(row.key);
    if (!rival || isLater(row, rival)) latest.set(row.key, row);
  }
  return [...latest.values()];
}

/** What one writer has seen of a comment. With it, the writer can undo another's write that came from a stale read. */
export class SeenRows {
  private latest = new Map<string, Row>();
  private readonly versions = new Set<string>();

  get rows(): Row[] {
    return [...this.latest.values()];
  }

  remember(rows: readonly Row[]): void {
    this.latest = new Map(rows.map((row) => [row.key, row]));
    for (const row of rows) this.versions.add(versionOf(row));
  }

  /** Returns the rows just read, with what has been lost from them put back. */
  mend(read: readonly Row[], now: number): Row[] {
    const keys = new Set(read.map((row) => row.key));
    // A race loses only fresh rows. An old one that has gone was taken out on purpose.
    const lost = this.rows.filter((row) => !keys.has(row.key) && isActive(row, now));
    const mended = [...read.map((row) => this.bestVersionOf(row)), ...lost];
    this.remember(mended);
    return mended;
  }

  private bestVersionOf(row: Row): Row {
    const seen = this.latest.get(row.key);
    if (!seen || !isLater(seen, row)) return row;
    // Between runs the clock does not decide: a row that is new to us may have won by its commit.
    return seen.owner === row.owner || this.versions.has(versionOf(row)) ? seen : row;
  }
}

function isLater(one: Row, other: Row): boolean {
  const lead = Date.parse(one.updatedAt) - Date.parse(other.updatedAt);
  return lead > 0 || (lead === 0 && other.state === "deploying" && one.state !== "deploying");
}

function versionOf(row: Row): string {
  return JSON.stringify([row.key, row.owner, row.state, row.updatedAt]);
}
