import type { Sample } from "../operations.js";

/** One series from several, such as those of replicas, by adding what was measured at the same time. */
export function addUp(samples: readonly Sample[]): Sample[] {
  const sums = new Map<number, number>();
  for (const [time, value] of samples) sums.set(time, (sums.get(time) ?? 0) + value);
  return [...sums];
}

const SAMPLES_WANTED = 120;

/** How far apart samples since then should be: a multiple of the finest step that the platform has. */
export function stepOf(since: number, finestMs: number): number {
  return Math.max(1, Math.round((Date.now() - since) / SAMPLES_WANTED / finestMs)) * finestMs;
}
