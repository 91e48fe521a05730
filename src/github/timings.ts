// Every wait, lag and pace in our use of GitHub.

/** Work that a deploy can do without gets this long, so that a slow GitHub cannot hold up the run. */
export const BEST_EFFORT_MS = 45_000;

/** A read can trail a write. For example, a branch may still show its old head just after a push. */
export const READ_LAG = { firstMs: 500, mostMs: 1000, forMs: 2000 };

/** A run waits this long for a branch to show its commit, since it can neither ship nor skip until then. */
export const HEAD_LAG = { firstMs: 1000, mostMs: 4000, forMs: 30_000 };

/** A write whose reply was lost may show late, so it is looked for this long before it is sent again. */
export const LOST_WRITE_MS = 1500;

/** A lock whose reply was lost is looked for only once, because the deploy waits for it. */
export const LOST_LOCK_MS = 0;

/** A run that waits for a lock looks often at first, and then seldom, which spares GitHub's rate limit. */
export const LOCK_PACE = { firstMs: 400, mostMs: 15_000 };

/** A new lock sends its heartbeat often, so that an early death is seen soon. An older one spares the write limit. */
export function heartbeatIntervalMs(lockAgeMs: number): number {
  return Math.min(Math.max(lockAgeMs, 20_000), 60_000);
}

/** A lock expires after two and a half intervals of silence, so that one lost heartbeat does not end it. */
export function hasExpired(createdAt: number, lastHeartbeat: number, now: number): boolean {
  return now - lastHeartbeat > 2.5 * heartbeatIntervalMs(lastHeartbeat - createdAt);
}

/** An edit of the comment erases whatever was written since its read, so an older read than this is made again. */
export const READ_TO_WRITE_MS = 100;

/**
 * A run that seems to be alone waits this long to check its edit. It must be at least `READ_TO_WRITE_MS`, because
 * a rival whose read came just before the edit writes within that time.
 */
export const PAUSE_ALONE_MS = 100;

/** Beside other runs, the pause must outlast a rival's read and write, so it follows our slowest round within these limits. */
export const PAUSE_IN_CROWD_MS = { least: 500, most: 2000 };

/** A run stops checking its edit after this long, so that it ends within `BEST_EFFORT_MS`. */
export const CONFIRM_WITHIN_MS = 30_000;

/** A run goes on checking the comment after its last edit, so a row this young may still have a writer. */
export const ACTIVE_ROW_MS = 60_000;
