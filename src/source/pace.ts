import { setImmediate } from "node:timers/promises";
import { currentSignal } from "../system/deadline.js";

const TURN_MS = 10;

let turnEndsAt = 0;
let nextTurn: Promise<void> | undefined;

/**
 * Synchronous reads are several times faster than asynchronous ones on small files. Awaiting this between them lets
 * signals and sockets through. Every loop shares one allowance, so a hundred apps hold the process no longer than one.
 */
export async function giveWay(): Promise<void> {
  while (performance.now() >= turnEndsAt) {
    nextTurn ??= setImmediate().then(() => {
      nextTurn = undefined;
      turnEndsAt = performance.now() + TURN_MS;
    });
    await nextTurn;
  }
  currentSignal().throwIfAborted();
}
