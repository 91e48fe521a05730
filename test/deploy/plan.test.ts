import { describe, expect, test } from "vitest";
import { commitsToCompare, needsPlatformHistory, planApp } from "../../src/deploy/plan.js";

const [OLD, THIS, NEWER] = ["a", "b", "c"].map((digit) => digit.repeat(40));
const liveAt = (commit, fingerprint, id = "live") => ({ live: { id, commit, fingerprint } });
const record = (state, commit, more = {}) => ({ kind: "release", state, commit, variables: [], ...more });
const stored = (values) => ({ variables: new Map(Object.entries(values)) });
const declared = (values) => ({ declared: new Map(Object.entries(values)) });

/** A promote of `THIS`, whose content is "new", over a healthy release of `OLD`. */
function input(...changes) {
  const records = [record("healthy", OLD, { deploymentId: "live" })];
  const usual = { role: "production", commit: THIS, fingerprint: "new", force: false, prune: false, waitedFor: [] };
  return Object.assign(usual, liveAt(OLD, "old"), stored({}), declared({}), { records }, ...changes);
}

const preview = { role: "preview" };
const forced = { force: true };
const sameContent = liveAt(OLD, "new");
const served = { ...liveAt(THIS, "new"), records: [record("healthy", THIS, { deploymentId: "live" })] };
const unreadable = { ...stored({ KEY: null }), ...declared({ KEY: "value" }) };
const began = (recorded, variablesHash, untouchedNames) => ({
  records: [record("healthy", OLD, { deploymentId: "live", variablesHash: recorded })],
  variablesHash,
  untouchedNames,
});
const twin = (state, more = {}) => ({ waitedFor: [record(state, THIS, more)] });
const rollback = (replaces, more = {}) => ({
  records: [record("healthy", OLD, { kind: "rollback", replaces, ...more })],
});
const restored = record("failed", THIS, { fingerprint: "new", restored: { id: "copy", of: "live" } });

const deploy = { action: "deploy" };
const keep = (isOnRecord) => ({ action: "keep", isOnRecord });
const skip = (words) => ({ action: "skip", reason: expect.stringContaining(words) });
const refuse = { action: "refuse", failedBefore: expect.objectContaining({ state: "failed", commit: THIS }) };

describe("the plan", () => {
  test.for([
    ["a first release", [{ live: undefined, records: [] }], deploy],
    ["new content", [], deploy],
    ["the live commit again", [served], keep(true)],
    ["the live commit, with no record", [served, { records: [] }], keep(false)],
    ["the live commit, on record as another deployment", [served, liveAt(THIS, "new", "other")], keep(false)],
    ["a new commit with the same content", [sameContent], keep(false)],
    ["the same content, forced", [served, forced], deploy],
    ["the same content, with a redeployReason", [served, { redeployReason: "it runs without its volume" }], deploy],
    ["a record of this content, with nothing live", [served, { live: undefined }], deploy],
    ["a live release that has no fingerprint", [served, liveAt(THIS, undefined)], deploy],
    ["a variable that was changed by hand", [served, stored({ KEY: "other" }), declared({ KEY: "value" })], deploy],
    ["a variable that is not ours", [served, stored({ THEIRS: "1" }), { prune: true }], keep(true)],
    ["a variable to prune", [served, stored({ OURS: "1" }), { prune: true, managedNames: ["OURS"] }], deploy],
    ["an unreadable value, on the commit that wrote it", [served, unreadable], keep(true)],
    ["an unreadable value, on a new commit", [sameContent, unreadable], deploy],
    [
      "an unreadable value, after a run that may have written another",
      [served, unreadable, { records: [record("failed", THIS), ...served.records] }],
      deploy,
    ],
    [
      "an unreadable value that the live release got, untouched since",
      [sameContent, unreadable, began("a", "a", ["KEY"])],
      keep(false),
    ],
    ["the same, written since", [sameContent, unreadable, began("a", "a", [])], deploy],
    ["the same, with no hash on record", [sameContent, unreadable, began(undefined, "a", ["KEY"])], deploy],
    ["the same, with no key to hash it", [sameContent, unreadable, began("a", undefined, ["KEY"])], deploy],
    ["a live release that began with other variables", [sameContent, began("a", "b", [])], deploy],
    ["an unreadable value beside a missing one", [served, unreadable, declared({ KEY: "value", NEW: "1" })], deploy],
  ])("for what has changed: %s", ([, changes, expected]) => {
    expect(planApp(input(...changes))).toMatchObject(expected);
  });

  test.for([
    ["an older commit", [{ newerCommit: NEWER }], skip(NEWER.slice(0, 7))],
    ["an older commit, forced", [{ newerCommit: NEWER }, forced], skip("newer commit")],
    ["an older commit with the same content", [sameContent, { newerCommit: NEWER }], skip("newer commit")],
    ["an older commit, on a preview", [preview, { newerCommit: NEWER }], skip("newer commit")],
    ["the live commit, whatever came later", [served, { newerCommit: NEWER }], keep(true)],
    ["`force`, after the commit's other event has deployed it", [served, forced, twin("healthy")], keep(true)],
    ["`force`, after the other event was cancelled", [served, forced, twin("dropped")], deploy],
    ["`force`, after a run with other variables", [served, forced, twin("healthy", { fingerprint: "other" })], deploy],
    ["a commit whose other event has just failed", [twin("failed")], refuse],
    ["the same, forced", [twin("failed"), forced], refuse],
    ["the same, on a preview", [twin("failed"), preview], deploy],
  ])("for the order of runs: %s", ([, changes, expected]) => {
    expect(planApp(input(...changes))).toMatchObject(expected);
  });

  test.for([
    ["a commit that was rolled back", [rollback({ commit: THIS })], skip("rolled back")],
    ["its content, under a later commit", [rollback({ commit: NEWER, fingerprint: "new" })], skip("rolled back")],
    ["it, forced", [rollback({ commit: THIS }), forced], deploy],
    ["it, with nothing live", [rollback({ commit: THIS }), { live: undefined }], deploy],
    ["a fix", [rollback({ commit: NEWER, fingerprint: "regretted" })], deploy],
    ["a commit whose rollback failed", [rollback({ commit: THIS }, { state: "failed" })], deploy],
    ["a commit that was undone because another app failed", [rollback({ commit: THIS }, { kind: "undo" })], deploy],
    ["content that the platform shows as rolled back", [{ rolledBack: [{ fingerprint: "new" }] }], skip("rolled back")],
    ["the same, if it never was healthy", [{ rolledBack: [{ fingerprint: "new", isHealthy: false }] }], deploy],
    ["a commit that went live unhealthy, and was restored", [{ records: [restored] }], refuse],
    ["the same, with other variables", [{ records: [{ ...restored, fingerprint: "other" }] }], deploy],
    ["the same, forced", [{ records: [restored] }, forced], deploy],
    ["a commit whose build failed some time ago", [{ records: [record("failed", THIS)] }], deploy],
  ])("after a rollback or a failure: %s", ([, changes, expected]) => {
    expect(planApp(input(...changes))).toMatchObject(expected);
  });

  test.for([
    ["our records", {}, ["RECORDED"]],
    ["the platform's own list, before our records", { managedNames: ["LISTED"] }, ["LISTED"]],
  ])("prunes the names in %s", ([, more, removed]) => {
    const records = [record("healthy", OLD, { variables: ["RECORDED"] })];
    const plan = planApp(input(stored({ RECORDED: "1", LISTED: "2", THEIRS: "3" }), { records, prune: true }, more));
    expect(plan.variables.removed).toEqual(removed);
  });
});

describe("the plan asks", () => {
  const afterFailure = { records: [record("failed", NEWER), record("healthy", OLD)] };

  test.for([
    ["the live commit, once", [], [OLD]],
    ["none when nothing is live", [{ live: undefined }], []],
    ["none when this commit is served", [served], []],
    ["a preview's failed commit too", [afterFailure, preview], [OLD, NEWER]],
    ["not production's failed commit", [afterFailure], [OLD]],
    ["the commit that a rollback left", [{ records: [record("healthy", NEWER)] }], [OLD, NEWER]],
  ])("for the order of %s", ([, changes, expected]) => {
    expect(commitsToCompare(input(...changes))).toEqual(expected);
  });

  test.for([
    ["with no healthy record", [], true],
    ["with one", [{ records: [record("healthy", OLD)] }], false],
    ["on a preview", [preview], false],
    ["with nothing live", [{ live: undefined }], false],
    ["when forced", [forced], false],
    ["when nothing has changed", [sameContent], false],
    ["when a newer commit is live", [{ newerCommit: NEWER }], false],
  ])("for the platform's history %s: %s", ([, changes, expected]) => {
    expect(needsPlatformHistory(input({ records: [] }, ...changes))).toBe(expected);
  });
});
