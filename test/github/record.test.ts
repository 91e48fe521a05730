import { expect, test } from "vitest";
import { readStatus } from "../../src/github/deployments/record.js";
import { hasExpired } from "../../src/github/timings.js";

const READY = ["success", "Ready id=d1 http=200 vars=abc"];
const DEPLOYING = ["in_progress", "Deploying"];
const facts = { deploymentId: "d1", homeStatus: 200, variablesHash: "abc" };

test.each([
  ["none", [], { state: "open" }],
  ["a whole history", [DEPLOYING, READY, ["inactive", "Replaced"]], { state: "healthy", isRetired: true, ...facts }],
  ["only its replacement", [["inactive", "Replaced id=d1 http=200 vars=abc"]], { state: "healthy", ...facts }],
  ["only a replacement with no facts", [["inactive", "Replaced"]], { state: "healthy", deploymentId: undefined }],
  ["only its preview's removal", [["inactive", "Preview removed id=d1"]], { state: "healthy", deploymentId: "d1" }],
  ["only a removal with no facts", [["inactive", "Preview removed"]], { state: "unknown" }],
  ["only GitHub's own retiring", [["inactive", ""]], { state: "unknown" }],
  ["a removal while it deployed", [DEPLOYING, ["inactive", "Preview removed"]], { state: "dropped" }],
  ["a success after its removal", [["inactive", "Preview removed"], READY], { state: "healthy", isRetired: false }],
  ["only its failure", [["failure", "RUN_FAILED id=d1"]], { state: "failed", code: "RUN_FAILED" }],
  ["only its cancellation", [["error", "CANCELED id=d1"]], { state: "dropped", code: "CANCELED" }],
  [
    "a verdict after it was taken for lost",
    [
      ["error", "CANCELED: lost"],
      ["inactive", READY[1]],
    ],
    { state: "healthy" },
  ],
])("a record's statuses: %s", (_name, oldestFirst, expected) => {
  const statuses = oldestFirst.map(([state, description], id) => ({ id, state, description }));
  expect(readStatus(statuses, 0)).toMatchObject(expected);
});

test.each([
  [0, 50, false],
  [0, 51, true],
  [40, 140, false],
  [40, 141, true],
  [600, 750, false],
  [600, 751, true],
])("a lock last heard of at %i s has expired at %i s: %s", (heardAt, now, expected) => {
  expect(hasExpired(0, heardAt * 1000, now * 1000)).toBe(expected);
});
