import type { Row } from "../report/row.js";
import type { CommitOrder } from "./order.js";

/** Puts our rows among those in the comment, without ever undoing a later or better-informed run's. */
export async function mergeRows(existing: readonly Row[], ours: readonly Row[], order: CommitOrder): Promise<Row[]> {
  const rows = [...existing];
  for (const row of ours) {
    const index = rows.findIndex((other) => other.key === row.key);
    const current = rows[index];
    if (!current) rows.push(row);
    else if (await replaces(row, current, order)) rows[index] = withNotesOf(current, row);
  }
  return rows;
}

async function replaces(row: Row, current: Row, order: CommitOrder): Promise<boolean> {
  const isLater = row.updatedAt > current.updatedAt;
  if (current.owner === row.owner) return isLater;
  // A pull request is merged once, so its row never returns to a preview.
  if (current.role !== row.role) return row.role === "production";
  if (row.role === "preview")
    return row.commit === current.commit ? isLater : !(await order.isSuperseded(row.commit, current.commit));

  // The second event of a merge knows less than the first, which did the work.
  if (current.state === "deploying") return isLater;
  if (row.state === "deploying" || row.state === "skipped") return isLater && current.state === "cancelled";
  return isLater && !(current.log && !row.log && row.error?.code === current.error?.code);
}

/** The backup that one event of a merge made stays named when the other reports. */
function withNotesOf(current: Row, row: Row): Row {
  if (current.state !== "in-production" || row.state !== "in-production") return row;
  return { ...row, notes: [...new Set([...current.notes, ...row.notes])] };
}
