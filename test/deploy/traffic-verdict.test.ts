import { expect, test } from "vitest";
import { judgeTraffic } from "../../src/deploy/health/traffic.js";
import { rollbackRate } from "../support/traffic-simulation.js";

const of = (errors, requests) => ({ errors, requests });

test.for([
  ["a third failing, where none did", of(0, 500), of(10, 30), "fail"],
  ["the least that can fail", of(0, 500), of(5, 20), "fail"],
  ["19 requests, all failing", of(0, 500), of(19, 19), "inconclusive"],
  ["4 errors", of(0, 5000), of(4, 20), "inconclusive"],
  ["exactly the limit", of(0, 5000), of(50, 1000), "pass"],
  ["just over the limit, with much traffic", of(0, 5000), of(51, 1000), "fail"],
  ["no errors", of(0, 0), of(0, 20), "pass"],
  ["no errors, and no figures from before", undefined, of(0, 20), "pass"],
  ["as bad as before", of(300, 1000), of(33, 100), "inconclusive"],
  ["bad, but much better than before", of(900, 1000), of(100, 1000), "inconclusive"],
  ["a third failing, after a release with no visitors", of(0, 0), of(20, 60), "fail"],
  ["a third failing, after one with a few", of(0, 10), of(20, 60), "fail"],
  ["a third failing, as did the few before", of(4, 12), of(200, 600), "inconclusive"],
  ["a third failing, and no figures from before", undefined, of(200, 600), "inconclusive"],
  ["empty figures", of(0, 500), of(0, 0), "inconclusive"],
  ["missing figures", of(0, 500), undefined, "inconclusive"],
])("%s", ([, before, after, verdict]) => {
  expect(judgeTraffic({ limit: 0.05, before, after }).verdict).toBe(verdict);
});

test("a limit of 0% still takes five errors", () => {
  const verdicts = [4, 30].map(
    (errors) => judgeTraffic({ limit: 0, before: of(0, 0), after: of(errors, 100) }).verdict,
  );
  expect(verdicts).toEqual(["inconclusive", "fail"]);
});

test.for([0, 100, 500, 5000])(
  "an app that always fails 1 request in 100 is rolled back under 1 time in 1,000, with %i requests before",
  (requestsBefore) => {
    expect(rollbackRate({ requests: 500, requestsBefore, rate: 0.01, rateBefore: 0.01 }, 40_000)).toBeLessThan(0.001);
  },
);

test("a release that fails a third of 100 requests is missed under 1 time in 100", () => {
  expect(rollbackRate({ requests: 100, requestsBefore: 100, rate: 1 / 3, rateBefore: 0.01 }, 5000)).toBeGreaterThan(
    0.99,
  );
});
