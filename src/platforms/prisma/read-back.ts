import type { ErrorCode } from "../../errors/codes.js";
import { BranchlineError } from "../../errors/error.js";
import { poll } from "../../system/deadline.js";
import { formatDuration } from "../../system/duration.js";

/** How long reads may trail a write. */
export const READ_LAG = { firstMs: 200, mostMs: 1000, forMs: 5000 };

/** Prisma's "yes" to a write is only a claim, until `shows` has seen its effect. */
export async function readBack(
  change: string,
  shows: () => Promise<boolean>,
  code: ErrorCode = "PLATFORM_UNAVAILABLE",
): Promise<void> {
  if (await poll(async () => (await shows()) || undefined, READ_LAG)) return;
  throw new BranchlineError(code, {
    summary: `Prisma accepted ${change}, but does not show it.`,
    why: `It was still missing after ${formatDuration(READ_LAG.forMs)}.`,
    fix: "Run it again. If it lasts, check Prisma's status, and whether another run is changing the same thing.",
    retryable: true,
    unclear: true,
  });
}
