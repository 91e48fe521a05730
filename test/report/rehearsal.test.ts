import { expect, test } from "vitest";
import { readComment, renderComment } from "../../src/report/comment.js";
import type { RehearsalReport } from "../../src/report/schema.js";
import { OLD_COMMIT, row } from "./samples.js";

function rehearsal(overrides: Partial<RehearsalReport> = {}): RehearsalReport {
  const seen = { base: OLD_COMMIT, files: ["db/2.sql"], rows: 3, risks: [], additions: [] };
  return { rollback: "unknown", reason: "The checks may not reach it.", ...seen, ...overrides };
}

test("the verdict comes first, then the risks, and the rest is folded", () => {
  const body = renderComment([row({ rehearsal: rehearsal({ risks: ["Dropped `a`."], additions: ["Added `b`."] }) })]);
  expect(body).toContain(`❔ **Rollback safety unknown.** The checks may not reach it.

- Dropped \`a\`.

Rehearsed on \`9f8e7d6\`, where the migration met 3 rows.

<details><summary>1 other change</summary>

- Added \`b\`.`);
});

test.for([
  [{ rows: 0 }, "met no rows, which proves little"],
  [{ rows: 1, emptyTables: ["people"] }, "met 1 row, but none in `people`."],
] as const)("the rows %j are told as such", ([facts, words]) => {
  expect(renderComment([row({ rehearsal: rehearsal(facts) })])).toContain(words);
});

test("apps that share a rehearsal show it once, and a removed preview shows none", () => {
  const shared = ["api", "web"].map((name) => row({ name, rehearsal: rehearsal() }));
  expect(renderComment([...shared, row({ name: "docs" })]).match(/Rollback safety.*/g)).toEqual([
    "Rollback safety unknown for api, web.** The checks may not reach it.",
  ]);
  expect(renderComment([row({ state: "removed", rehearsal: rehearsal() })])).not.toContain("Rollback");
});

test("a table's name stays text", () => {
  const name = '"a` <img src=x> @octocat [x](https://evil.test)"';
  const body = renderComment([
    row({ rehearsal: rehearsal({ risks: [`Dropped table \`${name}\`.`], emptyTables: [name] }) }),
  ]);
  expect(body.replace(/`[^`]*`/g, "")).not.toMatch(/(?<!\\)<img|@octocat|evil\.test/);
});

test("twenty apps with 2,000 changes each fit, and keep their verdicts and their counts", () => {
  const lines = (app: number) => Array.from({ length: 2000 }, () => `Dropped table \`${app}_${crypto.randomUUID()}\`.`);
  const rows = Array.from({ length: 20 }, (_, app) =>
    row({ name: `app-${app}`, rehearsal: rehearsal({ rollback: "unsafe", risks: lines(app) }) }),
  );
  const body = renderComment(rows);
  const stored = readComment(body).rows;
  expect(Buffer.byteLength(body)).toBeLessThan(65_536);
  expect(stored.map(({ rehearsal }) => [rehearsal.rollback, rehearsal.risks.length + rehearsal.omitted])).toEqual(
    rows.map(() => ["unsafe", 2000]),
  );
  expect(renderComment(stored)).toBe(body);
});
