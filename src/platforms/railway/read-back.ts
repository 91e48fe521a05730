// Railway's "yes" is a claim: a write can show late, or never.
import type { ErrorCode } from "../../errors/codes.js";
import { BranchlineError } from "../../errors/error.js";
import { poll, timeLeft } from "../../system/deadline.js";

const USUAL_LAG_MS = 6000;

/** `ms`, or less under a short `timeout`: a wait must leave time to try again and to say what went wrong. */
export function boundedWait(ms: number): number {
  return Math.min(ms, timeLeft() / 3);
}

/** Looks until something is so, and says whether it came to be. */
export async function eventually(isSo: () => Promise<boolean>, withinMs = USUAL_LAG_MS): Promise<boolean> {
  const pace = { firstMs: 500, mostMs: Math.min(Math.max(withinMs / 12, 2000), 15_000), forMs: boundedWait(withinMs) };
  return (await poll(async () => (await isSo()) || undefined, pace)) ?? false;
}

export interface CheckedWrite {
  /** Completes "Railway agreed to …". */
  action: string;
  failsAs: ErrorCode;
  write(): Promise<unknown>;
  /** By default, the same write again. */
  retry?(): Promise<unknown>;
  isApplied(): Promise<boolean>;
  lagMs?: number;
}

export async function writeAndReadBack(checked: CheckedWrite): Promise<void> {
  const { action, failsAs, write, retry = write, isApplied, lagMs } = checked;
  for (const attempt of [write, retry]) {
    await attempt();
    if (await eventually(isApplied, lagMs)) return;
  }
  throw new BranchlineError(failsAs, {
    summary: `Railway agreed to ${action}, but has not done it.`,
    why: "It was asked twice, and the change does not show when it is read back.",
    fix: "Run it again, or make the change in Railway's dashboard.",
    retryable: true,
  });
}
