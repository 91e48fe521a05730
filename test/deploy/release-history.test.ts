import { expect, test } from "vitest";
import { identify, ReleaseHistory } from "../../src/deploy/release-history.js";

const released = (id) => ({ kind: "release", state: "healthy", deploymentId: id, commit: id });
const failed = (id, restored) => ({ ...released(id), state: "failed", restored });
const died = (commit, from) => ({
  kind: "release",
  state: "dropped",
  commit,
  replaces: from && { id: from },
  lastHeartbeat: 0,
});
const rolledBack = (from, to, as = to) => ({ ...released(as), kind: "rollback", replaces: { id: from }, restores: to });

// Releases and records are written oldest first. A lower-case id is the copy that a rollback made.
test.each([
  ["the one before", "ABC", "C", [released("A"), released("B"), released("C")], "B"],
  ["past a failed candidate", "ABC", "C", [released("A"), failed("B"), released("C")], "A"],
  ["past a release that nothing vouches for", "ABC", "C", [released("A"), released("C")], "A"],
  [
    "further back, where a rollback reuses the id",
    "ABC",
    "B",
    [..."ABC"].map(released).concat(rolledBack("C", "B")),
    "A",
  ],
  [
    "further back, where a rollback makes a copy",
    "ABCb",
    "b",
    [..."ABC"].map(released).concat(rolledBack("C", "B", "b")),
    "A",
  ],
  [
    "past an unhealthy merge that was restored",
    "ABCb",
    "b",
    [released("A"), released("B"), failed("C", { id: "b", of: "B" })],
    "A",
  ],
  [
    "past all that a long rollback left",
    "ABCD",
    "D",
    [..."ABC"].map(released).concat(rolledBack("C", "A"), released("D")),
    "A",
  ],
  [
    "to one that was rolled forward to",
    "ABC",
    "C",
    [released("A"), released("B"), rolledBack("B", "A"), rolledBack("A", "B"), released("C")],
    "B",
  ],
  ["to what was live before our first release", "AB", "B", [{ ...released("B"), replaces: { id: "A" } }], "A"],
  [
    "past the same commit, left live by a run that died",
    "ABC",
    "C",
    [released("A"), died("C", "A"), { ...released("C"), replaces: { id: "B" } }],
    "A",
  ],
  [
    "past another commit, left live by a run that died",
    "ABC",
    "C",
    [released("A"), died("B", "A"), { ...released("C"), replaces: { id: "B" } }],
    "A",
  ],
  ["past the release of a run that died while it went back", "ABa", "a", [released("A"), died("B", "A")], "A"],
  [
    "to what was live before our first release, when a later run has died",
    "AB",
    "B",
    [{ ...released("B"), replaces: { id: "A" } }, died("C", "B")],
    "A",
  ],
  [
    "nowhere, when the only other release is the first try of a run that died",
    "AB",
    "B",
    [died("B"), { ...released("B"), replaces: { id: "A" } }],
    undefined,
  ],
  [
    "to what a run that died never replaced",
    "AB",
    "B",
    [died("B", "A"), { ...released("B"), replaces: { id: "A" } }],
    "A",
  ],
  ["nowhere that the platform no longer has", "B", "B", [released("A"), released("B")], undefined],
])("a rollback goes %s", (_name, ids, live, attempts, expected) => {
  const history = [...ids].map((id, index) => ({ id, createdAt: new Date(index) })).reverse();
  const timeline = new ReleaseHistory(history, attempts.toReversed());
  expect(timeline.previousHealthy(timeline.find(live))?.id).toBe(expected);
});

const MINUTE = 60_000;
const diedAt = (minute, more = {}) => ({ ...died("b".repeat(40), "A"), lastHeartbeat: minute * MINUTE, ...more });
const diedGoingBack = { ...diedAt(10), kind: "rollback", fingerprint: "of-A" };

test.each([
  ["bears a dead run's stamp", { fingerprint: "of-B" }, [diedAt(10, { fingerprint: "of-B" })], true],
  [
    "bears another stamp",
    { fingerprint: "by-hand", commit: "c".repeat(40) },
    [diedAt(10, { fingerprint: "of-B" })],
    false,
  ],
  ["has a dead run's commit", { commit: "b".repeat(40) }, [diedAt(10)], true],
  ["has another commit", { commit: "c".repeat(40) }, [diedAt(10)], false],
  ["names nothing, and appeared while a dead run was at work", {}, [diedAt(10)], true],
  ["names nothing, and appeared long after a run died", {}, [diedAt(1)], false],
  ["was live before the run that died", { id: "A", commit: "b".repeat(40) }, [diedAt(10)], false],
  ["has failed its checks", {}, [failed("B")], false],
  ["was cancelled before its checks", {}, [diedAt(10, { deploymentId: "B" })], true],
  ["is the copy of a rollback that died", { fingerprint: "of-A", commit: "a".repeat(40) }, [diedGoingBack], true],
  [
    "is a later copy, after that rollback was finished",
    { fingerprint: "of-A", commit: "a".repeat(40) },
    [diedGoingBack, rolledBack("C", "A", "a")],
    false,
  ],
])("a live release that %s", (_name, release, records, isUnchecked) => {
  const live = { id: "B", createdAt: new Date(10 * MINUTE), ...release };
  expect(identify(live, [released("A"), ...records].toReversed())).toMatchObject({ isUnchecked });
});

test.each([
  ["while a dead restart was at work", diedAt(10, { kind: "undo", restores: "A" }), "b".repeat(40)],
  ["long after a restart died", diedAt(1, { kind: "undo", restores: "A" }), undefined],
  ["while a dead `env` was at work", diedAt(10, { kind: "variables" }), undefined],
])("the commit of a live release that names none, and appeared %s", (_name, record, commit) => {
  expect(identify({ id: "B", createdAt: new Date(10 * MINUTE) }, [record, released("A")]).commit).toBe(commit);
});
