import { currentSignal } from "./deadline.js";
import { formatDuration } from "./time.js";

export class NoAnswer extends Error {}

/** Stops waiting for a library that heeds no deadline of ours: after `ms` with `NoAnswer`, or when the run ends. */
export function withTimeLimit<T>(ms: number, work: Promise<T>): Promise<T> {
  const signal = currentSignal();
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason);
    const timer = setTimeout(() => reject(new NoAnswer(`There was no answer within ${formatDuration(ms)}.`)), ms);
    signal.addEventListener("abort", onAbort);
    if (signal.aborted) onAbort();
    void work.then(resolve, reject).finally(() => {
      clearTimeout(timer);
      signal.removeEventListener("abort", onAbort);
    });
  });
}
