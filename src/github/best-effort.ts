import { BranchlineError, describeError, hasCode } from "../errors/error.js";
import { withGrace } from "../system/deadline.js";
import type { Log } from "../system/log.js";

const PATIENCE_MS = 45_000;

/**
 * For work whose failure must not fail a deploy: it has time of its own, and a fault becomes a warning.
 * `loss` is a sentence saying what the user goes without.
 */
export async function bestEffort<T>(log: Log, loss: string, work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await withGrace(PATIENCE_MS, work);
  } catch (error) {
    if (hasCode(error, "TIMED_OUT")) log.warn(`${loss} GitHub took too long to answer.`);
    else if (!(error instanceof BranchlineError && error.code === "CANCELED"))
      log.warn(`${loss} ${describeError(error)}`);
    return undefined;
  }
}
