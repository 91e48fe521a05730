// Every wait and time limit on Prisma. None has been tried live, so a first run there may correct them.

// Writes

/** Reads may trail a write for this long. Prisma documents no figure. */
export const READ_LAG = { firstMs: 200, mostMs: 1000, forMs: 5000 };
/** After a 409, what another run has created should show within this time. */
export const RIVAL_LAG = { ...READ_LAG, forMs: 3000 };
/** A write whose reply was lost is looked for this long before it is sent again. */
export const LOST_WRITE_MS = 1500;
/** A database takes longer to create. Its logical id keeps Prisma from making a second one. */
export const LOST_DATABASE_MS = 15_000;

// Deployments

/** An upload may take this many times as long as an ordinary request, because it carries the whole build. */
export const UPLOAD_TIMEOUT_FACTOR = 4;
/** A deployment that was just started may be read with its former status for this long. */
export const START_LAG_MS = 15_000;
/** A deployment is already built when it starts, so the first looks at it come quickly. */
export const START_PACE = { firstMs: 150, mostMs: 2000 };
/** The request that looks for a crash is repeated at each look, so it waits only briefly. */
export const CRASH_PROBE_MS = 3000;
/** Prisma reports that a stop ends within seconds or else can take over an hour, so a longer wait gains little. */
export const STOP_WAIT = { firstMs: 200, mostMs: 1000, forMs: 5000 };
/** Prisma moves custom domains during a promote, and tries a failed move again shortly after. */
export const DOMAIN_MOVE_WAIT = { firstMs: 500, mostMs: 2000, forMs: 15_000 };
/** A followed log is read again after this pause, because each read ends at the newest line. */
export const LOG_FOLLOW_MS = 1000;

// Databases

/** Only the run's own timeout ends the wait for a database, because a restore can take any time. */
export const DATABASE_PACE = { firstMs: 250, mostMs: 3000 };
/** A database counts as new for this long. */
export const NEW_DATABASE_MS = 10 * 60_000;
/** A new database accepts connections after about 10 s. Prisma's own tool tries for a minute, and so does a command. */
export const CONNECTION_RETRIES = { firstMs: 2000, mostMs: 5000, forMs: 60_000 };
/** A seed that is not on record would be repeated, so its record gets this long, even after the run's timeout. */
export const RECORD_SEED_MS = 30_000;

// Clean-up

/** Discarding an unfinished deployment or the build's connection gets this long, even after the run's timeout. */
export const CLEAN_UP_MS = 10_000;
/** A teardown waits this long for its services to be deleted, and leaves the rest to a sweep. */
export const SERVICE_DELETION_MS = 20_000;
/** Prisma waits about 15 s for the stops before it refuses a deletion, so only a quick refusal is tried again. */
export const SERVICE_DELETION_RETRIES = { firstMs: 250, mostMs: 1000, forMs: 5000, isTimeLimit: true };

// Tokens

/** A token from OIDC is renewed this long before it expires, so that it outlasts the request that carries it. */
export const TOKEN_RENEWAL_MS = 60_000;
