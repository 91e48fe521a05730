import { isUnclear } from "../../http/write-once.js";
import { poll } from "../../system/deadline.js";
import type { Log } from "../../system/log.js";
import { isRefusal } from "./api/refusal.js";
import { boundedWait } from "./read-back.js";

const UNCLEAR_ATTEMPTS = 3;
/** A deleted environment's name stays reserved for a while. */
const NAME_RESERVED_MS = 120_000;
/** What was made a moment ago can be listed, and still be "not found" by a write. */
const NOT_READY_MS = 30_000;
const FIRST_ROUND_MS = 2000;
const LONGEST_ROUND_MS = 10_000;

/**
 * Creates something that other runs may be creating too. Whatever the failure, the thing may exist: made by our own
 * request, or by the run that used up Railway's one creation in 30 s. So every wait is spent looking for it.
 */
export async function createNamed<T>(
  what: string,
  log: Log,
  create: () => Promise<T>,
  find: () => Promise<T | undefined>,
): Promise<T> {
  const [reservedUntil, readyBy] = [Date.now() + boundedWait(NAME_RESERVED_MS), Date.now() + boundedWait(NOT_READY_MS)];
  let unclearAttempts = 0;
  for (let roundMs = FIRST_ROUND_MS; ; roundMs = Math.min(roundMs * 2, LONGEST_ROUND_MS)) {
    try {
      return await create();
    } catch (error) {
      if (!isUnclear(error) && !isRefusal(error)) throw error;
      const mayPass =
        isRefusal(error, "throttled") ||
        (isRefusal(error, "taken") && Date.now() < reservedUntil) ||
        (isRefusal(error, "absent") && Date.now() < readyBy) ||
        (isUnclear(error) && ++unclearAttempts < UNCLEAR_ATTEMPTS);
      if (mayPass) log.progress(`Waiting for Railway to create ${what}`);
      const found = await poll(find, { firstMs: roundMs / 3, mostMs: 5000, forMs: mayPass ? roundMs : 0 });
      if (found !== undefined) return found;
      if (!mayPass) throw error;
    }
  }
}

/** Of several with one name, every run picks the same. */
export function oldestFirst<T extends { id: string; createdAt: Date }>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => a.createdAt.getTime() - b.createdAt.getTime() || a.id.localeCompare(b.id));
}
