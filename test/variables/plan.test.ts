import fc from "fast-check";
import { expect, test } from "vitest";
import { planVariables } from "../../src/variables/plan.js";

const mapOf = (object) => new Map(Object.entries(object));
const request = {
  declared: mapOf({ SAME: "1", NEW: "", EDITED: "2", SEALED: "3" }),
  stored: mapOf({ SAME: "1", EDITED: "old", SEALED: null, DROPPED: "4", BY_HAND: "5" }),
  managed: ["SAME", "DROPPED", "GONE"],
};

test("only the difference is written, and a value that cannot be read counts as changed", () => {
  expect(planVariables({ ...request, prune: false })).toEqual({
    added: ["NEW"],
    changed: ["EDITED", "SEALED"],
    removed: [],
    kept: ["SAME"],
    isEmpty: false,
    write: {
      set: mapOf({ NEW: "", EDITED: "2", SEALED: "3" }),
      remove: [],
      // DROPPED stays ours, for a later prune.
      managedNames: ["DROPPED", "EDITED", "NEW", "SAME", "SEALED"],
    },
  });
});

test("pruning removes what Branchline set and nobody declares, and nothing set by hand", () => {
  expect(planVariables({ ...request, prune: true })).toMatchObject({
    removed: ["DROPPED"],
    write: { remove: ["DROPPED"], managedNames: ["EDITED", "NEW", "SAME", "SEALED"] },
  });
});

test("any plan reaches what is declared, spares the rest, and leaves nothing more to do", () => {
  const name = fc.constantFrom(..."ABCDEF", "__proto__");
  const variables = (...values) => fc.array(fc.tuple(name, fc.constantFrom(...values))).map((pairs) => new Map(pairs));
  const requests = fc.record({
    declared: variables("", "1", "2"),
    stored: variables("", "1", "2", null),
    managed: fc.array(name),
    prune: fc.boolean(),
  });
  const property = fc.property(requests, ({ declared, stored, managed, prune }) => {
    const { added, changed, kept, write, isEmpty } = planVariables({ declared, stored, managed, prune });
    const after = new Map([...stored, ...write.set].filter(([key]) => !write.remove.includes(key)));
    const spared = [...stored].filter(([key]) => !(prune && managed.includes(key)));

    expect(after).toEqual(new Map([...spared, ...declared]));
    expect([...added, ...changed, ...kept].sort()).toEqual([...declared.keys()].sort());
    expect([...write.set].filter(([key, value]) => stored.get(key) === value)).toEqual([]);
    expect(write.managedNames.filter((key) => !declared.has(key) && !managed.includes(key))).toEqual([]);
    expect(isEmpty).toBe(after.size === stored.size && [...after].every(([key, value]) => stored.get(key) === value));
    expect(planVariables({ declared, stored: after, managed: write.managedNames, prune }).isEmpty).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
