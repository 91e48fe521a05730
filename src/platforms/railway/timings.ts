// Every wait, lag, pace and time limit for Railway. None has been measured by a live run of Branchline: a figure that
// "has been seen" comes from other users' reports, and the rest are estimates.

import type { Lag } from "../../http/writes.js";
import { timeLeft } from "../../system/deadline.js";

/** Returns `ms`, or less under a short `timeout`, since a wait must leave time to try again and to report. */
export function boundedWait(ms: number): number {
  return Math.min(ms, timeLeft() / 3);
}

/** Paces the looks for a write that should show within `ms`. Each look spends one of the hour's requests. */
export function lagOf(ms = USUAL_LAG_MS): Lag {
  return { firstMs: 500, mostMs: Math.min(Math.max(ms / 12, 2000), 15_000), forMs: boundedWait(ms) };
}

// Requests

/** A call that is safe to repeat waits this long after its first failure, and twice as long after its second. */
export const BACKOFF_MS = 300;
/** Copying an environment and taking in an archive are known to outlast other calls, so their timeout is longer. */
export const SLOW_FACTOR = 3;

// How long reads trail writes

/** Most writes show within this time. */
const USUAL_LAG_MS = 6000;
/** A write whose reply was lost is sent again only if it has not shown for this long. */
export const LOST_WRITE_MS = 4000;
/** Railway refuses to delete what another run has just deleted, and the list soon shows whether that was the cause. */
export const RIVAL_DELETION_MS = 3000;
/** A new environment or service can be missing from reads, or be listed and still be "not found" by a write. */
export const NEW_RESOURCE_MS = 30_000;
export const NEW_ENVIRONMENT_LAG = { firstMs: 500, mostMs: 5000, forMs: NEW_RESOURCE_MS };
/** A new project has to be listed before a run can tell whether another run made one first. */
export const NEW_PROJECT_LAG = { firstMs: 500, mostMs: 3000, forMs: 15_000 };
/** A new volume has been seen to take over 28 s to be listed. */
export const NEW_VOLUME_MS = 60_000;
/** A copy of an environment that Railway no longer reports as under way may take this long to show its services. */
export const COPY_LAG_MS = 4000;
/** A deleted environment can stay listed for this long. */
export const ENVIRONMENT_DELETION_MS = 60_000;
/** A deleted environment's name stays reserved for a while. */
export const NAME_RESERVED_MS = 120_000;
/** A deployment that another run has started is listed within this time. */
export const NEW_DEPLOYMENT_LAG = { firstMs: 500, mostMs: 2000, forMs: 3000 };
/** A rollback does not return its deployment, so the run cannot go on until that is listed. */
export const ROLLBACK_LAG = { firstMs: 300, mostMs: 5000, forMs: 60_000 };

// Staged changes

/** Another job of a matrix gets this long to commit what it has staged. */
export const RIVAL_COMMIT_LAG = { firstMs: 750, mostMs: 2000, forMs: 3000 };
/** Railway gets this long to apply a commit. */
export const APPLYING_LAG = { firstMs: 500, mostMs: 10_000, forMs: 120_000 };

// Deployments

/** A subscription may report only changes, so one look this soon after it begins covers what happened before. */
export const CATCH_UP_MS = 250;
/** A working subscription is still checked this often, in case it has fallen silent. */
export const SAFETY_POLL_MS = 35_000;
/** Without a subscription a deployment is polled, ever more slowly in order to save requests. */
export const DEPLOYMENT_PACE = { firstMs: 1000, mostMs: 12_000, growth: 1.4 };
/** One look can bring the news of an app's start and of its database's, in either order. */
export const SAME_LOOK_MS = 1000;
/** An app that came up before its database gets this long to serve after its restart. */
export const SECOND_START_MS = 20_000;
/** A database's first start has been seen to hang for seven minutes, and to pass at once when tried again. */
export const HUNG_MS = 180_000;
/** A database can read `CRASHED` for this long on its way up. */
export const CRASH_RECOVERY_MS = 60_000;
/** A restart changes no status, and has been seen to take a second. Until then the old process would pass our probe. */
export const RESTART_MS = 2000;
/** A sleeping or stopped deployment gets this long to run again. */
export const WAKE_MS = 30_000;
/** Recording a seed gets time of its own, since a seed that is not on record would run again. */
export const SEED_RECORD_MS = 60_000;

// Logs and metrics

/** A replica's line can arrive after a later line of another replica's. */
export const LATE_LINE_MS = 5000;
/** A subscription can be accepted and then say nothing, but the free plan has only 100 requests an hour for looks. */
export const LOG_PACE = { firstMs: 1000, mostMs: 45_000, growth: 1.5 };
/** Following spends one request in `everyMs`, which is 80 an hour, and may be this many ahead of that. */
export const LOG_ALLOWANCE = { everyMs: 45_000, ahead: 5 };
/** A subscription to the HTTP log must name its end. Railway's own client asks for this long. */
export const LOG_SUBSCRIPTION_MS = 3_600_000;
/** Checking for lines that the subscription has delivered costs no request. */
export const UNREAD_LINES_LAG = { firstMs: 50, mostMs: 100, forMs: LOG_PACE.mostMs };
/** This is the finest step that Railway's own client asks for. */
export const FINEST_STEP_MS = 30_000;
/** A failed deployment's peak of memory is sought this far back. */
export const MEMORY_WINDOW_MS = 3_600_000;

// Backups and restores

/** A backup's workflow is followed for as long as the run may last. */
export const BACKUP_PACE = { firstMs: 500, mostMs: 15_000 };
/** A backup that is finished or deleted shows so in the list within this time. */
export const BACKUP_LAG_MS = 30_000;
/** A backup may take this long when only the list can tell how it is getting on. */
export const UNSEEN_BACKUP_MS = 15 * 60_000;
/** Railway's own client waits this long for a backup to be copied to a volume. */
export const COPYING_MS = 30 * 60_000;
/** The looks are frequent, since anybody can deploy a staged swap until we have seen it. */
export const SWAP_PACE = { firstMs: 250, mostMs: 2000 };
/** A restore that has failed or timed out gets this long to take its swap off the stage. */
export const CLEAR_SWAP_MS = 3 * 60_000;
/** A restore to a point in time has been seen to take 89 s. */
export const POINT_IN_TIME_LAG = { firstMs: 250, mostMs: 5000, forMs: 5 * 60_000 };
/** Railway makes a point-in-time copy's volume with its service, in no stated order. */
export const MADE_TOGETHER_MS = 60_000;
/** A restored copy is waited for as long as the run may last, since it may have a long log to replay. */
export const COPY_START_PACE = { firstMs: 250, mostMs: 10_000 };
/** A restored copy gets this long for its deployment to be listed, for `CRASHED` to pass, and for its log to show. */
export const COPY_START_MS = 60_000;
