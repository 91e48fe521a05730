// Every wait, pace and time limit of `local`. The router loads this file, so it imports nothing.

// State on disk

/** The lock of a killed run holds other runs up for this long. */
export const STALE_LOCK_MS = 6000;
/** Most locks guard one small write, so a waiting run tries again soon. */
export const LOCK_PACE = { firstMs: 5, mostMs: 100 };
/** Windows refuses to replace a file while another process reads it, which takes only a moment. */
export const REPLACE_FILE = { firstMs: 10, mostMs: 100, forMs: 2000 };
/** A log that is being followed is read again after this long. */
export const FOLLOW_LOG_MS = 200;

// The router

/** A run gives up on a message when the router has been silent for this long. */
export const ROUTER_REPLY_MS = 30_000;
/** The router looks this often for runs that have died, and for the deletion of its own file. */
export const SWEEP_MS = 500;
/** The router measures the CPU and memory of a live release this often. */
export const USAGE_SAMPLE_MS = 10_000;
/** A busy app may be slow to accept on IPv4, and Node would give that attempt up for IPv6 after only 250 ms. */
export const CONNECT_ATTEMPT_MS = 10_000;

// Starting a release

/** A user is waiting, and a question over loopback is cheap, so a new router or app is asked often. */
export const START_PACE = { firstMs: 20, mostMs: 50 };
/** While an app does not listen on `PORT`, the run looks this often for another port that it has opened. */
export const PORT_SEARCH_MS = 1000;
/** `lsof` can hang, so the search for another port waits only this long for it. */
export const LSOF_MS = 3000;
/** An app may open a port for metrics or a debugger before its own, so it has this much longer to open `PORT`. */
export const SECOND_PORT_MS = 4000;
/** If an app has opened no port after this long, the health check takes over the wait. */
export const NO_PORT_MS = 6000;

// A live release

/** With the setting `sleep`, a release is stopped after this long without a request. */
export const SLEEP_AFTER_MS = 10 * 60_000;
/** Requests wait for at most this long for a woken or restarted replica to listen. */
export const WAKE = { firstMs: 20, mostMs: 100, forMs: 30_000 };
/** The pause before a restart doubles with each restart in a row, so that a crashing app cannot hog the machine. */
export const RESTART_PACE = { firstMs: 250, mostMs: 30_000 };
/** A replica that has run for this long starts the count of its restarts anew. */
export const STEADY_MS = 60_000;
/** A replaced release has this long to finish its requests. */
export const DRAIN_MS = 30_000;
/** An app has this long after `SIGTERM` before it is killed. */
export const APP_SHUTDOWN_MS = 3000;

// PostgreSQL

/** A starting server is asked for a connection at this pace. */
export const DATABASE_START_PACE = { firstMs: 25, mostMs: 250 };
/** One attempt to connect is given up after this long, since another program may hold the port. */
export const DATABASE_CONNECT_MS = 5000;
/** A server whose router was killed needs a moment to let go of its port and its data. */
export const DATABASE_HANDOVER = { firstMs: 50, mostMs: 250, forMs: 5000 };
/** A server writes a checkpoint as it stops, so it has this long before it is killed. */
export const DATABASE_SHUTDOWN_MS = 20_000;
