import { setTimeout as delay } from "node:timers/promises";
import { onCleanup } from "./cleanup.js";

const BETWEEN_VISITS_MS = 15;

/** Asks for the page again and again, until the test ends or the returned function is called. */
export function visit(url: string): () => Promise<void> {
  let isOver = false;
  const ask = () => fetch(url).then((reply) => reply.text());
  const visiting = (async () => {
    while (!isOver) await Promise.allSettled([ask(), delay(BETWEEN_VISITS_MS)]);
  })();
  const stop = () => {
    isOver = true;
    return visiting;
  };
  onCleanup(stop);
  return stop;
}
