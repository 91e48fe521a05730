import { BranchlineError } from "../errors/error.js";
import { poll } from "../system/deadline.js";

const ATTEMPTS = 3;

export function isUnclear(error: unknown): error is BranchlineError {
  return error instanceof BranchlineError && error.details.unclear === true;
}

export function asUnclear(error: unknown): unknown {
  return error instanceof BranchlineError
    ? new BranchlineError(error.code, { ...error.details, unclear: true })
    : error;
}

/**
 * Makes a write that must not happen twice. After an unclear failure it looks for the write's effect,
 * for `lagMs` because reads trail writes, and only then sends it again.
 */
export async function writeOnce<T>(
  write: () => Promise<T>,
  find: () => Promise<T | undefined>,
  lagMs = 1500,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await write();
    } catch (error) {
      if (!isUnclear(error)) throw error;
      const found = await poll(find, { firstMs: 500, mostMs: 2000, forMs: lagMs }).catch((lookFailure: unknown) => {
        // Not having been able to look leaves the write as unclear as it was.
        throw asUnclear(lookFailure);
      });
      if (found !== undefined) return found;
      if (attempt === ATTEMPTS) throw error;
    }
  }
}
