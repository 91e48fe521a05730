// Virtual time. A test's clock runs with the real one, and skips ahead whenever the test has nothing to do but wait.
//
// `Date`, `performance.now` and the timers read the clock of the test that calls them, so tests can still overlap, and
// the source needs no seam. Three rules keep a timeout from overtaking real work:
// - A clock skips only while something sleeps on it. A long timeout alone never moves it.
// - It skips only when the whole process is idle: no request to the system is open, and no event has just come in.
// - It does not skip while its test waits for another process or for zlib, which the event loop cannot see.

import { AsyncLocalStorage, AsyncResource } from "node:async_hooks";
import type { ChildProcess } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
import { createRequire, syncBuiltinESMExports } from "node:module";
import promisedTimers from "node:timers/promises";
import { Gzip } from "node:zlib";
import { shiftDate } from "./shifted-date.mjs";

/** A timer up to this long counts as a sleep, and a longer one as a timeout. */
const LONGEST_SLEEPING_TIMER_MS = 5000;
/** A reply that the system is slow to deliver then has many turns before a timeout is due. */
const LONGEST_SKIP_MS = 250;
/** With this many processes at work, a run may be queueing behind another test's builds, which nothing else shows. */
const BUSY_PROCESSES = 4;
const OPEN_REQUEST = /Req|Connect|Write|Shutdown|Immediate/;

const real = { setTimeout, setInterval, clearTimeout, now: performance.now.bind(performance), ...promised() };
const ofTest = new AsyncLocalStorage<Clock>();
const clocks = new Set<Clock>();
let isSkipping = false;
let settleImports = async () => {};

class Clock {
  skippedMs = 0;
  /** How many pieces of real work the test is waiting for. */
  holds = 0;
  readonly timers = new Set<Timer>();

  get now(): number {
    return real.now() + this.skippedMs;
  }

  get maySkip(): boolean {
    return this.holds === 0 && [...this.timers].some((timer) => timer.isSleep);
  }

  skip(): void {
    const untilNextMs = Math.min(...[...this.timers].map(({ dueAt }) => dueAt - this.now));
    this.skippedMs += Math.ceil(Math.max(0, Math.min(untilNextMs, LONGEST_SKIP_MS)));
    for (const timer of [...this.timers].sort((one, other) => one.dueAt - other.dueAt)) timer.arm();
  }
}

/** Stands in for Node's `Timeout`. A real timer carries it, and is set again after each skip. */
class Timer {
  dueAt = 0;
  private carrier: NodeJS.Timeout | undefined;
  private isReferenced = true;
  private readonly fire: () => void;

  constructor(
    private readonly clock: Clock,
    callback: () => void,
    private readonly ms: number,
    private readonly kind: "timeout" | "interval" | "sleep",
  ) {
    const context = new AsyncResource("Timer");
    this.fire = () => {
      if (kind === "interval") this.refresh();
      else this.close();
      context.runInAsyncScope(callback);
    };
    this.refresh();
  }

  get isSleep(): boolean {
    return this.isReferenced && (this.kind === "sleep" || this.ms <= LONGEST_SLEEPING_TIMER_MS);
  }

  arm(): void {
    real.clearTimeout(this.carrier);
    this.carrier = real.setTimeout(this.fire, Math.max(1, Math.ceil(this.dueAt - this.clock.now)));
    if (!this.isReferenced) this.carrier.unref();
  }

  refresh(): this {
    this.dueAt = this.clock.now + this.ms;
    this.clock.timers.add(this);
    this.arm();
    if (this.isSleep) startSkipping();
    return this;
  }

  close(): void {
    real.clearTimeout(this.carrier);
    this.clock.timers.delete(this);
  }

  hasRef(): boolean {
    return this.isReferenced;
  }

  ref(): this {
    this.isReferenced = true;
    this.carrier?.ref();
    return this;
  }

  unref(): this {
    this.isReferenced = false;
    this.carrier?.unref();
    return this;
  }
}

/** Runs `work` on a clock of its own. */
export async function withVirtualTime<T>(work: () => Promise<T>): Promise<T> {
  const clock = new Clock();
  clocks.add(clock);
  try {
    return await ofTest.run(clock, work);
  } finally {
    clocks.delete(clock);
  }
}

/** How far the current test's clock is ahead of the real one. */
export function skippedMs(): number {
  return ofTest.getStore()?.skippedMs ?? 0;
}

/** Ends the skipping for the current test, whose clock must agree with that of a process which outlives a run. */
export function stopSkipping(): void {
  clocks.delete(ofTest.getStore() as Clock);
}

/** Keeps the current test's clock from skipping until the returned function is called. */
export function holdClock(): () => void {
  let clock = ofTest.getStore();
  if (clock) clock.holds++;
  return () => {
    if (!clock) return;
    clock.holds--;
    clock = undefined;
    startSkipping();
  };
}

/** For what belongs to no one test. */
export function outsideClock<T>(work: () => T): T {
  return ofTest.run(undefined as never, work);
}

/** Vitest loads modules from another process, so only it can tell when an import has ended. */
export function awaitImportsWith(settle: () => Promise<void>): void {
  settleImports = settle;
}

function startSkipping(): void {
  if (isSkipping) return;
  isSkipping = true;
  void outsideClock(async () => {
    while (await skipIfIdle());
    isSkipping = false;
  });
}

/** Returns whether to try again. */
async function skipIfIdle(): Promise<boolean> {
  await real.nextTurn();
  const before = idleMark();
  await Promise.all([real.delay(1), settleImports()]);
  await real.nextTurn();
  const waiting = [...clocks].filter((clock) => clock.maySkip);
  const holds = [...clocks].reduce((count, clock) => count + clock.holds, 0);
  if (waiting.length === 0 || holds >= BUSY_PROCESSES) return false;
  if (before !== undefined && before === idleMark()) for (const clock of waiting) clock.skip();
  return true;
}

/** The count of events so far, unless something is under way. */
function idleMark(): number | undefined {
  const isBusy = process.getActiveResourcesInfo().some((name) => OPEN_REQUEST.test(name));
  return isBusy ? undefined : performance.nodeTiming.uvMetricsInfo.events;
}

function promised() {
  return { delay: promisedTimers.setTimeout, nextTurn: promisedTimers.setImmediate };
}

function replaceTimers(): void {
  const starter =
    (kind: "timeout" | "interval", original) =>
    (callback, ms = 1, ...args) => {
      const clock = ofTest.getStore();
      return clock ? new Timer(clock, () => callback(...args), Number(ms) || 1, kind) : original(callback, ms, ...args);
    };
  const clear = (timer) => (timer instanceof Timer ? timer.close() : real.clearTimeout(timer));
  Object.assign(globalThis, {
    setTimeout: starter("timeout", real.setTimeout),
    setInterval: starter("interval", real.setInterval),
    clearTimeout: clear,
    clearInterval: clear,
  });

  promisedTimers.setTimeout = (ms = 1, value, options = {}) => {
    const [clock, { signal }] = [ofTest.getStore(), options];
    if (!clock || signal?.aborted) return real.delay(ms, value, options);
    return new Promise((resolve) => {
      const end = () => {
        timer.close();
        signal?.removeEventListener("abort", end);
        // Node's own function makes the error for an abort.
        resolve(signal?.aborted ? real.delay(ms, value, options) : value);
      };
      const timer = new Timer(clock, end, ms, "sleep");
      if (options.ref === false) timer.unref();
      signal?.addEventListener("abort", end);
    });
  };
  syncBuiltinESMExports();
}

/** Undici counts the timeouts of all requests on one shared tick. Here each gets a tick on its own test's clock. */
function replaceUndiciTimers(): void {
  const TICK_MS = 500;
  const timers = createRequire(import.meta.url)("undici/lib/util/timers.js");
  timers.setFastTimeout = (callback, ms, argument) => {
    let leftMs = ms;
    const tick = setTimeout(() => {
      leftMs -= TICK_MS;
      if (leftMs < 0) callback(argument);
      else tick.refresh();
    }, TICK_MS).unref();
    return {
      [timers.kFastTimer]: true,
      clear: () => clearTimeout(tick),
      refresh() {
        leftMs = ms;
        tick.refresh();
      },
    };
  };
}

function holdForRealWork(): void {
  subscribe("child_process", (message) => {
    const release = holdClock();
    const { process: child } = message as { process: ChildProcess };
    child.once("close", release);
  });

  // Every zlib stream hands its chunks to the thread pool through this method.
  const zlibStream = Object.getPrototypeOf(Gzip.prototype);
  const transform = zlibStream._transform;
  zlibStream._transform = function (chunk, encoding, done) {
    const release = holdClock();
    this.once("close", release);
    transform.call(this, chunk, encoding, (...result) => {
      this.off("close", release);
      release();
      done(...result);
    });
  };
}

shiftDate(skippedMs);
performance.now = () => real.now() + skippedMs();
replaceTimers();
replaceUndiciTimers();
holdForRealWork();
