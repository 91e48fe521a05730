// Seeded bakes of an app that fails a fixed share of its requests, judged as a real one is.

import { judgeTraffic } from "../../src/deploy/health/traffic.js";

export interface Scenario {
  /** Of the new release during `bake-time`, and of the one before. */
  requests: number;
  requestsBefore: number;
  rate: number;
  rateBefore: number;
}

const LIMIT = 0.05;

/** Mulberry32. */
function seeded(seed: number) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    const more = (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)) ^ mixed;
    return ((more ^ (more >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** The share of `bakes` that end in a rollback. It looks after every error, which is more often than a real run can. */
export function rollbackRate(
  { requests, requestsBefore, rate, rateBefore }: Scenario,
  bakes: number,
  seed = 14,
): number {
  const random = seeded(seed);
  /** The numbers of the requests that fail. */
  function* failures(count: number, share: number) {
    const gap = () => Math.ceil(Math.log(1 - random()) / Math.log(1 - share)) || 1;
    for (let at = gap(); at <= count; at += gap()) yield at;
  }
  let rollbacks = 0;
  for (let bake = 0; bake < bakes; bake++) {
    const before = { requests: requestsBefore, errors: [...failures(requestsBefore, rateBefore)].length };
    const failed = [...failures(requests, rate)];
    const looks = failed.map((at, index) => ({ requests: at, errors: index + 1 }));
    // The count can also become enough with a request that passes.
    if (requests >= 20) looks.push({ requests: 20, errors: failed.filter((at) => at <= 20).length });
    if (looks.some((after) => judgeTraffic({ limit: LIMIT, before, after }).verdict === "fail")) rollbacks++;
  }
  return rollbacks / bakes;
}
