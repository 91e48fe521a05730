import type { ErrorCode } from "../../../errors/error.js";
import { BranchlineError } from "../../../errors/error.js";
import { writeOnce } from "../../../http/writes.js";
import { formatDuration } from "../../../system/duration.js";
import { eventually, orFindRival } from "../../shared/writes.js";
import { isRefused } from "./refusal.js";

/** How long reads may trail a write. */
export const READ_LAG = { firstMs: 200, mostMs: 1000, forMs: 5000 };

/** Prisma's "yes" to a write is only a claim, until `shows` has seen its effect. */
export async function readBack(
  change: string,
  shows: () => Promise<boolean>,
  code: ErrorCode = "PLATFORM_UNAVAILABLE",
): Promise<void> {
  if (await eventually(shows, READ_LAG)) return;
  throw new BranchlineError(code, {
    summary: `Prisma accepted ${change}, but does not show it.`,
    why: `It was still missing after ${formatDuration(READ_LAG.forMs)}.`,
    fix: "Run it again. If it lasts, check Prisma's status, and whether another run is changing the same thing.",
    retryable: true,
    unclear: true,
  });
}

/** Creates something that the API keeps unique, or finds the one that another run has just made. */
export function createOrFind<T>(create: () => Promise<T>, find: () => Promise<T | undefined>): Promise<T> {
  return writeOnce(create, find).catch(
    orFindRival((error) => isRefused(error, 409), find, { ...READ_LAG, forMs: 3000 }),
  );
}
