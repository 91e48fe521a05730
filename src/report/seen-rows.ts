import type { Row } from "./row.js";

const RECENT_MS = 60_000;

/** Whether the run behind a row may still be writing. */
export function isActive(row: Row, now: number): boolean {
  return row.state === "deploying" || now - Date.parse(row.updatedAt) < RECENT_MS;
}

/** One row for each key: the latest. */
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

  /** The rows just read, with what has been lost from them put back. */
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
