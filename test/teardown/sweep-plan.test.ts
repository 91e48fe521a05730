import { expect, test } from "vitest";
import { planSweep } from "../../src/teardown/sweep-plan.js";

const DAY = 86_400_000;
const NOW = 100 * DAY;
const daysAgo = (days) => new Date(NOW - days * DAY);
const pr = (more = {}) => ({ number: 7, labels: [], headCommit: "head", ...more });
const open = { open: [pr()] };
const closed = { closed: pr({ closedAt: daysAgo(1) }) };
const branchAt = (sha) => ({ branch: { commit: { sha } } });

// Unless a row says otherwise, the preview was last deployed two days ago.
test.for([
  ["an open pull request", {}, open, {}, false, "is open"],
  ["an unfinished teardown, though it is open", { isPending: true }, open, {}, true, "unfinished"],
  ["an open one past `ttl`", {}, open, { ttl: DAY }, true, "no deploy for 2 days"],
  ["an open one within `ttl`", {}, open, { ttl: 3 * DAY }, false, "is open"],
  ["an open one without the label", {}, open, { label: "preview" }, true, "lacks the label"],
  [
    "a second open one with it",
    {},
    { open: [pr(), pr({ number: 8, labels: ["Preview"] })] },
    { label: "preview" },
    false,
    "8 is open",
  ],
  ["a closed one", {}, { ...closed, ...branchAt("head") }, {}, true, "is closed"],
  ["a closed one within `retention`", {}, closed, { retention: 3 * DAY }, false, "retained for 2 days more"],
  ["a closed one past `retention`", {}, closed, { retention: DAY / 2 }, true, "is closed"],
  [
    "a branch deployed again after the close",
    { activeAt: daysAgo(0) },
    { ...closed, ...branchAt("later") },
    {},
    false,
    "branch exists",
  ],
  ["a branch that moved, but was not deployed again", {}, { ...closed, ...branchAt("later") }, {}, true, "is closed"],
  ["a branch with no pull request", {}, branchAt("head"), {}, false, "branch exists"],
  ["a branch that is gone", {}, {}, {}, true, "is gone"],
  ["the scratch preview", { isScratch: true }, {}, {}, false, "no branch"],
  ["the scratch preview past `ttl`", { isScratch: true }, {}, { ttl: DAY }, true, "no deploy"],
])("a sweep's plan for %s", ([, preview, facts, inputs, remove, reason]) => {
  const plan = planSweep(
    { activeAt: daysAgo(2), ...preview },
    { open: [], ...facts },
    { retention: 0, ...inputs },
    NOW,
  );
  expect(plan).toEqual({ remove, reason: expect.stringContaining(reason) });
});
