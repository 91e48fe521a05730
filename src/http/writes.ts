// An API's "yes" is a claim: a write can show late, or never. A lost reply hides whether a write was made at all,
// and another run may be making the same one.

import { BranchlineError, type ErrorCode, isInterruption } from "../errors/error.js";
import { type PollOptions, poll } from "../system/deadline.js";
import { type ApiError, type ApiErrorKind, isApiError } from "./api-error.js";

/** How long reads may trail a write, and how often to look meanwhile. */
export type Lag = Required<Omit<PollOptions, "isTimeLimit">>;

/** How one API treats writes. */
export interface WritePolicy {
  /** The API's name in messages. */
  service: string;
  /** How long `create` looks for a write whose reply was lost, before it sends the write again. */
  lostWriteMs: number;
  /** How long to look for another run's creation after this error. Returns nothing if no other run can be its cause. */
  rivalLag?(error: ApiError): Lag | undefined;
  /** Some errors of a unique creation pass by themselves. This says for how long each kind is tried again. */
  retryForMs?(): Partial<Record<ApiErrorKind, number>>;
  /** How long `ensure` waits for a write to show. `ms` is the write's own figure, if it has one. */
  readLag(ms?: number): Lag;
  /** The API can drop a write that it has accepted, so `ensure` sends one that does not show a second time. */
  dropsWrites?: boolean;
}

export interface Creation<T> {
  write(): Promise<T>;
  /** Looks for what the write makes. */
  find(): Promise<T | undefined>;
  /** The API keeps only one of its name, so one that another run has made serves as well as our own. */
  isUnique?: boolean;
  /** A second one would cost money or stay for good, so a write whose reply was lost is never sent again. */
  isSentOnce?: boolean;
  /** Replaces the policy's `lostWriteMs`. */
  lagMs?: number;
  /** Is called before each wait for another try. */
  onWait?(): void;
}

export interface Change {
  /** Completes "Railway agreed to …". */
  action: string;
  failsAs: ErrorCode;
  write(): Promise<unknown>;
  /** Takes the place of `write` the second time. */
  retry?(): Promise<unknown>;
  isApplied(): Promise<boolean>;
  /** Is passed to the policy's `readLag`. */
  lagMs?: number;
  /** Is called in place of throwing the usual error, if the change never shows. */
  onMissing?(): void;
}

const LOST_WRITE_ATTEMPTS = 3;
const FIRST_RETRY_MS = 2000;
const LONGEST_RETRY_MS = 10_000;

/** The two ways to write to an API. */
export class Writes {
  constructor(private readonly policy: WritePolicy) {}

  /** Makes a write that must not happen twice. After a failure it looks for the write's effect before anything else. */
  async create<T>(creation: Creation<T>): Promise<T> {
    const { write, find, isUnique, isSentOnce, lagMs = this.policy.lostWriteMs, onWait } = creation;
    const { rivalLag, retryForMs } = this.policy;
    const [startedAt, retryFor] = [Date.now(), retryForMs?.() ?? {}];
    const lostWriteLag = { firstMs: 500, mostMs: 2000, forMs: lagMs };
    let lostWrites = 0;

    const planNext = (error: unknown, retryMs: number): { lag?: Lag; triesAgain: boolean } => {
      if (isUnclear(error)) return { lag: lostWriteLag, triesAgain: !isSentOnce && ++lostWrites < LOST_WRITE_ATTEMPTS };
      const mayHaveRival = isUnique && isApiError(error);
      if (mayHaveRival && Date.now() - startedAt < (retryFor[error.kind] ?? 0)) {
        // Another run may have used up the turn by making this very thing, so the wait is spent looking for it.
        return { lag: { firstMs: retryMs / 3, mostMs: LONGEST_RETRY_MS / 2, forMs: retryMs }, triesAgain: true };
      }
      // Our own lost write may have taken the name, the turn or the last of a quota.
      const ownLag = lostWrites > 0 && !isInterruption(error) ? lostWriteLag : undefined;
      return { lag: longerOf(ownLag, mayHaveRival ? rivalLag?.(error) : undefined), triesAgain: false };
    };

    for (let retryMs = FIRST_RETRY_MS; ; retryMs = Math.min(retryMs * 2, LONGEST_RETRY_MS)) {
      try {
        return await write();
      } catch (error) {
        const { lag, triesAgain } = planNext(error, retryMs);
        if (!lag) throw error;
        if (triesAgain) onWait?.();
        const found = await poll(find, lag).catch((lookFailure: unknown) => {
          // Not having been able to look leaves the write as unclear as it was.
          throw isUnclear(error) ? asUnclear(lookFailure) : lookFailure;
        });
        if (found !== undefined) return found;
        if (!triesAgain) throw error;
      }
    }
  }

  /** Makes a write that is safe to repeat, and returns once it reads back. */
  async ensure({ action, failsAs, write, retry = write, isApplied, lagMs, onMissing }: Change): Promise<void> {
    const { service, readLag, dropsWrites } = this.policy;
    for (const send of dropsWrites ? [write, retry] : [write]) {
      await send();
      if (await eventually(isApplied, readLag(lagMs))) return;
    }
    if (onMissing) return onMissing();
    throw new BranchlineError(failsAs, {
      summary: `${service} agreed to ${action}, but has not done it.`,
      why: `${dropsWrites ? "It was asked twice, and the" : "The"} change does not show when it is read back.`,
      fix: `Run it again. If it lasts, check ${service}'s status, or make the change in its dashboard.`,
      retryable: true,
    });
  }
}

function longerOf(one: Lag | undefined, other: Lag | undefined): Lag | undefined {
  return !one || (other && other.forMs > one.forMs) ? other : one;
}

/** Looks until something is so, and says whether it came to be. */
export async function eventually(isSo: () => Promise<boolean>, lag: Lag): Promise<boolean> {
  return (await poll(async () => (await isSo()) || undefined, lag)) ?? false;
}

/** Orders things of one name that several runs have made, so that every run picks the same one. */
export function oldestFirst<T extends { id: string; createdAt: Date }>(items: readonly T[]): T[] {
  return items.toSorted((one, other) => +one.createdAt - +other.createdAt || one.id.localeCompare(other.id));
}

export function isUnclear(error: unknown): error is BranchlineError {
  return error instanceof BranchlineError && error.details.unclear === true;
}

export function asUnclear(error: unknown): unknown {
  return error instanceof BranchlineError
    ? new BranchlineError(error.code, { ...error.details, unclear: true })
    : error;
}
