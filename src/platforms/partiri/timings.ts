// Every wait, lag and pace for Partiri. It publishes no rate limit, and none of these has been measured against it.

import type { Lag } from "../../http/writes.js";

/** The pace of a wait for another job, a pause or a deletion. */
export const POLLING = { firstMs: 200, mostMs: 1000 };
/** The pace of following a deploy job. A build takes minutes, so this settles at 30 requests a minute. */
export const DEPLOY_POLLING = { firstMs: 200, mostMs: 2000 };
/** Partiri cannot stream a log, so following one reads it again at this interval. */
export const LOG_FOLLOW_MS = 2000;

/** How long a change to a service may take to read back, before it is sent once more. */
export const READ_LAG: Lag = { ...POLLING, forMs: 3000 };
/** How long a job may take to show, and so may a rival's service, a job's commit and a service's address. */
export const LISTING_LAG: Lag = { ...POLLING, forMs: 6000 };
/** How long to look for a job that Partiri has accepted. Giving up leaves it unclear whether the job runs. */
export const ACCEPTED_JOB_LAG: Lag = { ...POLLING, forMs: 60_000 };
/** How long to look for what another run may be creating at the same time. */
export const RIVAL_LAG: Lag = { firstMs: 250, mostMs: 500, forMs: 1000 };
/** How long Partiri may take to act on a pull request or a push, which it hears of at about the time that we do. */
export const WEBHOOK_LAG: Lag = { ...POLLING, forMs: 120_000 };

/** How long to look for a job whose reply was lost, before asking for it again. A service runs one job at a time. */
export const LOST_WRITE_MS = 10_000;
/** How long to look for a project, a service or a new size. None is ever asked for twice, so giving up fails the run. */
export const SENT_ONCE_LAG: Lag = { firstMs: 200, mostMs: 2000, forMs: 90_000 };

/** Partiri's MCP server describes a cooldown of ten minutes after a deploy. The extra minute is a margin. */
export const COOLDOWN_MS = 11 * 60_000;
/** The pause before a deploy that met the cooldown or another job is asked for again. It doubles each time. */
export const DEPLOY_RETRY = { firstMs: 200, mostMs: 15_000 };

/** How long a service may take to go once Partiri has accepted its deletion. */
export const REMOVAL_LAG: Lag = { ...POLLING, forMs: 120_000 };
/** A deletion that has no job to show after this long has done nothing, and is sent again. */
export const IGNORED_REMOVAL_MS = 2000;

/** Memory is read from this long before a job began, to tell the old version's pods from the new one's. */
export const MEMORY_LOOK_BACK_SECONDS = 300;
