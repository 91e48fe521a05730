import { AsyncLocalStorage } from "node:async_hooks";
import { setMaxListeners } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { BranchlineError } from "../errors/error.js";
import { Countdown } from "./countdown.js";
import { formatDuration } from "./time.js";

interface Deadline {
  signal: AbortSignal;
  /** Its own first, and then those of the deadlines around it. */
  countdowns: readonly Countdown[];
  /** Kept apart from `signal`, so that cleaning up after a timeout can still be cancelled. */
  cancellation: AbortSignal;
}

/** The runner follows SIGINT with SIGTERM after 7.5 s; clean-up and the report share that time. */
const AFTER_CANCEL_MS = 3000;
const NEVER = new AbortController().signal;
setMaxListeners(0, NEVER);

// The deadline travels with the async call chain: every sleep, request and command below it obeys it unasked.
const deadlines = new AsyncLocalStorage<Deadline>();

/** Aborts with a `TIMED_OUT` or `CANCELED` error as its reason. */
export function currentSignal(): AbortSignal {
  return deadlines.getStore()?.signal ?? NEVER;
}

export function timeLeft(): number {
  return deadlines.getStore()?.countdowns[0]?.leftMs ?? Number.POSITIVE_INFINITY;
}

export async function withDeadline<T>(ms: number, cancellation: AbortSignal, work: () => Promise<T>): Promise<T> {
  return runUntil(ms, 0, cancellation, work);
}

/** Runs `work` on time of its own, even when the run's has ended. A cancelled run grants it a few seconds. */
export async function withGrace<T>(ms: number, work: () => Promise<T>): Promise<T> {
  return runUntil(ms, AFTER_CANCEL_MS, deadlines.getStore()?.cancellation ?? NEVER, work);
}

/** For a wait that somebody else imposes: no deadline comes nearer during it. A cancellation still ends it. */
export async function withDeadlinesPaused<T>(wait: () => Promise<T>): Promise<T> {
  const countdowns = deadlines.getStore()?.countdowns ?? [];
  for (const countdown of countdowns) countdown.pause();
  try {
    return await wait();
  } finally {
    for (const countdown of countdowns) countdown.resume();
  }
}

export async function sleep(ms: number): Promise<void> {
  const signal = currentSignal();
  await delay(ms, undefined, { signal }).catch(() => signal.throwIfAborted());
}

export interface PollOptions {
  firstMs: number;
  mostMs: number;
  /** Give up on an answer that was asked for after this long. Without it, the run's deadline ends the wait. */
  forMs?: number;
  /** Give up on one that only arrives after `forMs`, too. Not for a read that lags: a slow answer may be a stale one. */
  isTimeLimit?: boolean;
}

/** Asks at once, then at growing intervals, until `ask` answers something. */
export async function poll<T>(
  ask: () => Promise<T | undefined>,
  pace: PollOptions & { forMs: number },
): Promise<T | undefined>;
export async function poll<T>(ask: () => Promise<T | undefined>, pace: Omit<PollOptions, "forMs">): Promise<T>;
export async function poll<T>(ask: () => Promise<T | undefined>, pace: PollOptions): Promise<T | undefined> {
  const endsAt = Date.now() + (pace.forMs ?? Number.POSITIVE_INFINITY);
  let isLast = pace.forMs !== undefined && pace.forMs <= 0;
  for (let pause = pace.firstMs; ; pause = Math.min(pause * 1.5, pace.mostMs)) {
    const answer = await ask();
    const leftMs = Math.max(endsAt - Date.now(), 0);
    if (answer !== undefined || isLast || (pace.isTimeLimit && leftMs === 0)) return answer;
    isLast = leftMs <= pause;
    await sleep(Math.min(pause, leftMs));
  }
}

export function canceled(signalName: string): BranchlineError {
  return new BranchlineError("CANCELED", {
    summary: "The run was cancelled.",
    why: `Branchline received ${signalName}.`,
    fix: "Run it again.",
  });
}

const cancelTimes = new WeakMap<AbortSignal, number>();

async function runUntil<T>(ms: number, afterCancelMs: number, cancellation: AbortSignal, work: () => Promise<T>) {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal, cancellation);
  const countdown = new Countdown(ms, () => controller.abort(timedOut(ms)));
  const countdowns = [countdown, ...(deadlines.getStore()?.countdowns ?? [])];
  let afterCancel: NodeJS.Timeout | undefined;
  const onCancel = (): void => {
    const cancelledAt = cancelTimes.get(cancellation) ?? Date.now();
    cancelTimes.set(cancellation, cancelledAt);
    // Graces follow one another, so together they end at twice the allowance.
    const wait = Math.min(afterCancelMs, cancelledAt + 2 * afterCancelMs - Date.now());
    if (wait > 0) afterCancel = setTimeout(() => controller.abort(cancellation.reason), wait);
    else controller.abort(cancellation.reason);
  };
  if (cancellation.aborted) onCancel();
  else cancellation.addEventListener("abort", onCancel);
  try {
    return await deadlines.run({ signal: controller.signal, countdowns, cancellation }, work);
  } finally {
    countdown.stop();
    clearTimeout(afterCancel);
    cancellation.removeEventListener("abort", onCancel);
  }
}

function timedOut(ms: number): BranchlineError {
  return new BranchlineError("TIMED_OUT", {
    summary: "The run did not finish in time.",
    why: `It was still waiting after ${formatDuration(ms)}.`,
    fix: "Raise `timeout`, or look at what the platform is waiting for.",
  });
}
