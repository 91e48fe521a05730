import { expect, test } from "vitest";
import { ReleaseHistory } from "../../src/deploy/release-history.js";
import { planRollback } from "../../src/deploy/rollback-plan.js";

const commitOf = (id) => id.toLowerCase().repeat(40);
const released = (id) => ({ kind: "release", state: "healthy", deploymentId: id, commit: commitOf(id) });
const failed = (id) => ({ ...released(id), state: "failed" });
const rolledBack = (from, to, more = {}) => ({
  ...released(to),
  kind: "rollback",
  replaces: { id: from },
  restores: to,
  ...more,
});

/** Releases and records are written oldest first, and a later letter is a later release. */
function app(ids, liveId, oldestFirst = [...ids].map(released)) {
  const records = oldestFirst.toReversed();
  const releases = [...ids].reverse().map((id) => ({ id, createdAt: new Date(id.charCodeAt(0)) }));
  const history = new ReleaseHistory(releases, records);
  return { app: { name: "shop" }, records, history, live: history.find(liveId) };
}

const withFailure = app("ABC", "C", [released("A"), failed("B"), released("C")]);
const afterRollback = (more) => app("ABC", "B", [..."ABC"].map(released).concat(rolledBack("C", "B", more)));
const died = { state: "dropped", deploymentId: undefined };

test.for([
  ["goes to the release before", [app("AB", "B")], {}, [["A", "B"]]],
  ["passes over one that failed", [withFailure], {}, [["A", "C"]]],
  ["goes further back the second time", [afterRollback()], {}, [["A", "B"]]],
  ["finishes one that died, and goes no further", [afterRollback(died)], {}, [["B", "C", "finishes"]]],
  ["takes `to` as an id", [app("ABC", "C")], { to: "A" }, [["A", "C"]]],
  ["takes `to` as a commit, in either case", [app("ABC", "C")], { to: "AAAAAAA" }, [["A", "C"]]],
  ["goes to one that failed when forced", [withFailure], { to: "B", force: true }, [["B", "C"]]],
  ["undoes no commit by going forwards", [afterRollback()], { to: "C" }, [["C", ""]]],
  ["stays when `to` is live", [app("AB", "B")], { to: "B" }, [[undefined, ""]]],
  ["stays when `to` is where the last one went", [afterRollback()], { to: "B" }, [[undefined, "C"]]],
  ["records a move that our records lack", [app("AB", "A")], { to: "A" }, [["A", "B", "finishes"]]],
  [
    "leaves an app that the last promote did not change",
    [app("AC", "C"), app("AB", "B")],
    {},
    [
      ["A", "C"],
      [undefined, ""],
    ],
  ],
  [
    "moves every app that it did change",
    [app("AC", "C"), app("BC", "C")],
    {},
    [
      ["A", "C"],
      ["B", "C"],
    ],
  ],
])("a rollback %s", ([, apps, inputs, expected]) => {
  const plans = planRollback(apps, inputs).map(({ to, undoneCommits, finishes }) => [
    to?.id,
    undoneCommits.map((commit) => commit[0].toUpperCase()).join(""),
    ...(finishes ? ["finishes"] : []),
  ]);
  expect(plans).toEqual(expected);
});

test.for([
  ["with no release at all", [app("", undefined)], {}, "NO_DEPLOYMENTS"],
  ["with no earlier release", [app("A", "A")], {}, "ROLLBACK_UNAVAILABLE"],
  ["to a release that is unknown", [app("AB", "B")], { to: "0000000" }, "DEPLOYMENT_NOT_FOUND"],
  ["to one that failed", [withFailure], { to: "B" }, "ROLLBACK_UNAVAILABLE"],
])("a rollback %s is refused", ([, apps, inputs, code]) => {
  expect(() => planRollback(apps, inputs)).toThrow(expect.objectContaining({ code }));
});
