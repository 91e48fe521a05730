// A volume holds only so many backups, and those made on demand never expire.

import { BranchlineError } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import { oldestFirst } from "../../../http/writes.js";
import type { ProjectClient } from "../api/project.js";
import * as queries from "../api/queries.js";
import type { Backup } from "../api/schemas.js";

/** The names that Branchline gives. */
const OUR_NAME = /^branchline-(?:[0-9a-f]{7}|manual)$/;

export const NO_BACKUPS = {
  why: "The workspace's Railway plan allows no volume backups.",
  fix: "Move to a plan that has backups, or turn off `backup` and dump the database in a step before this one.",
};

/** For each volume. Nothing when Railway does not say. */
export function readBackupLimit({ session, id }: ProjectClient): Promise<number | undefined> {
  return session.api.call(queries.backupLimit, { id }).catch(unless());
}

/** The limit that a refusal names. */
export function limitIn(message: string): number | undefined {
  const [, limit] = /limit of (\d+) backups/i.exec(message) ?? [];
  return limit === undefined ? undefined : Number(limit);
}

/** The backups to delete so that one more fits: the oldest of ours, and never the last of ours. */
export function chooseExpendable(volume: string, backups: readonly Backup[], limit: number | undefined): Backup[] {
  if (limit === 0)
    throw new BranchlineError("BACKUP_FAILED", { summary: `${volume} cannot be backed up.`, ...NO_BACKUPS });
  const excess = backups.length + 1 - (limit ?? Number.POSITIVE_INFINITY);
  if (excess <= 0) return [];
  const ours = oldestFirst(backups.filter(({ name, scheduleId }) => !scheduleId && OUR_NAME.test(name ?? "")));
  if (ours.length > excess) return ours.slice(0, excess);
  throw new BranchlineError("BACKUP_FAILED", {
    summary: `${volume} has no room for another backup.`,
    why: `Railway allows ${limit}, and it has ${backups.length}, of which Branchline made ${ours.length}. It deletes nobody else's, and never its own last one.`,
    fix: "Delete a backup in the volume's Backups tab on Railway, or schedule fewer.",
  });
}
