// Prints how often `max-error-rate: 5%` is wrong, at several levels of traffic. CONTRIBUTING.md has the method.

import { rollbackRate } from "../test/support/traffic-simulation.js";

const BAKES = 200_000;
const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;

console.log("| Requests | False alarms in 1,000 | Misses at 10% | at 20% | at 33% |\n| --- | --- | --- | --- | --- |");
for (const requests of [20, 50, 100, 500, 5000]) {
  const usual = { requests, requestsBefore: requests, rateBefore: 0.01 };
  const baselines = [0, requests, 100, 500, 5000];
  const alarms = Math.max(
    ...baselines.map((requestsBefore) => rollbackRate({ ...usual, requestsBefore, rate: 0.01 }, BAKES)),
  );
  const misses = [0.1, 0.2, 1 / 3].map((rate) => percent(1 - rollbackRate({ ...usual, rate }, BAKES / 10)));
  console.log(`| ${requests.toLocaleString("en")} | ${(alarms * 1000).toFixed(2)} | ${misses.join(" | ")} |`);
}
