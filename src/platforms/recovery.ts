// The contract for restoring production's data beside it. Nothing here writes to production's database.

/** A finished one. */
export interface Backup {
  id: string;
  name?: string;
  createdAt: Date;
}

export interface BackedUpDatabase {
  id: string;
  name: string;
  backups: Backup[];
  /** It can be restored as of a time, with no backup. */
  hasPointInTime?: boolean;
  /** Why `restore` cannot make a second one from a backup, such as for an app's own volume. */
  obstacle?: string;
  /** As a copy's, where it takes more than the platform's dashboard. */
  reach?: string;
}

export interface RestorePoint {
  database: BackedUpDatabase;
  /** Absent for a point in time. */
  backup?: Backup;
  time: Date;
}

export interface RestoredCopy {
  name: string;
  /** Equals `pointKey` of what it was restored from. */
  key: string;
  createdAt: Date;
  isReady: boolean;
  /** How to connect to it. Never holds a password. */
  reach: string;
}

export interface Recovery {
  listDatabases(): Promise<BackedUpDatabase[]>;
  /** Only those that bear our mark for this repository, finished or not. */
  listCopies(): Promise<RestoredCopy[]>;
  /** Reads only. Throws what `restore` would, and returns what it would lose, as steps. */
  checkRestore?(point: RestorePoint): Promise<string[]>;
  /** Says why this token could make a copy and not remove it, and what to do, where that is known. */
  findDiscardObstacle?(): Promise<string | undefined>;
  /** Makes the point's one copy, or finishes it, and waits until it is ready. */
  restore(point: RestorePoint): Promise<RestoredCopy>;
  /** Removes every copy, sees that it is gone, and names the parts. */
  discard(dryRun: boolean): Promise<string[]>;
  /** For a platform that stages a change to production while it restores: takes that back, or raises an alert. */
  clearStaged?(): Promise<void>;
}
