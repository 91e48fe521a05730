// What `from` means. Plain data goes in and plain data comes out.

import { BranchlineError } from "../errors/error.js";
import type { BackedUpDatabase, RestoredCopy, RestorePoint } from "../platforms/recovery.js";
import { pointKey } from "../platforms/shared/names.js";

export interface RestoreRequest {
  from: string | Date | undefined;
  /** Picks a database by its name or id. Any other value is the step's app, and picks none. */
  app: string | undefined;
}

export function choosePoint(
  databases: readonly BackedUpDatabase[],
  copies: readonly RestoredCopy[],
  { from, app }: RestoreRequest,
): RestorePoint {
  const named = databases.filter(({ id, name, obstacle }) => app === id || (app === name && !obstacle));
  const searched = named.length > 0 ? named : databases;
  const found = searched.flatMap((database) => findPoint(database, copies, from) ?? []);
  const usable = found.filter(({ database, backup }) => !backup || !database.obstacle);
  if (usable.length > 1) {
    const names = usable.map(({ database }) => database.name);
    throw new BranchlineError("APP_AMBIGUOUS", {
      summary: `${names.length} databases could be meant.`,
      why: `They are ${names.join(", ")}.`,
      fix: "Set `app` to one of them, or `from` to a backup's id.",
      meta: { candidates: usable.map(({ database: { id, name } }) => ({ id, name })) },
    });
  }
  if (usable[0]) return usable[0];
  if (found[0]) {
    const { name, obstacle = "" } = found[0].database;
    const fix = "Restore it in the platform's dashboard, or set `app` to another database.";
    throw new BranchlineError("FEATURE_UNAVAILABLE", {
      summary: `${name} cannot be restored as a copy.`,
      why: obstacle,
      fix,
    });
  }
  throw new BranchlineError("RESTORE_FAILED", {
    summary: "There is no such backup.",
    why: `${named[0]?.name ?? "The environment"} has ${describeLack(from)}.`,
    fix: "Set `from` to one that `backups` lists. `backup: true` makes sure of one before each promote.",
  });
}

function findPoint(
  database: BackedUpDatabase,
  copies: readonly RestoredCopy[],
  from: RestoreRequest["from"],
): RestorePoint | undefined {
  if (from instanceof Date && database.hasPointInTime) return { database, time: from };
  const points = database.backups
    .map((backup) => ({ database, backup, time: backup.createdAt }))
    .sort((one, other) => +other.time - +one.time);
  if (from instanceof Date) return points.find(({ time }) => time <= from);
  // A promote that is run again repeats its backup's name, and the first is the one from before the loss.
  if (from !== undefined) return points.findLast(({ backup }) => from === backup.id || from === backup.name);
  // "The latest" may have become another since a run died.
  const isBegun = (point: RestorePoint): boolean =>
    copies.some(({ key, isReady }) => !isReady && key === pointKey(point));
  return points.find(isBegun) ?? points[0];
}

function describeLack(from: RestoreRequest["from"]): string {
  if (from instanceof Date) return `no point-in-time recovery, and no backup from before ${from.toISOString()}`;
  return from === undefined ? "no finished backup" : `no backup with the id or name \`${from}\``;
}

export function describePoint({ database, backup, time }: RestorePoint): string {
  const source = backup ? `, from the backup ${backup.name ?? backup.id}` : "";
  return `${database.name} as of ${time.toISOString().replace(/\.\d+Z/, "Z")}${source}`;
}
