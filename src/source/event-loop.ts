import { setImmediate } from "node:timers/promises";
import { currentSignal } from "../system/deadline.js";

const SLICE_MS = 10;

let sliceEndsAt = 0;
let nextSlice: Promise<void> | undefined;

/**
 * Synchronous reads are several times faster than asynchronous ones on small files. Awaiting this between them lets
 * signals and sockets through. Every loop shares one time slice, so a hundred apps hold the process no longer than one.
 */
export async function yieldToEventLoop(): Promise<void> {
  while (performance.now() >= sliceEndsAt) {
    nextSlice ??= setImmediate().then(() => {
      nextSlice = undefined;
      sliceEndsAt = performance.now() + SLICE_MS;
    });
    await nextSlice;
  }
  currentSignal().throwIfAborted();
}
