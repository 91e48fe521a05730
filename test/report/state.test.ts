import fc from "fast-check";
import { expect, test } from "vitest";
import { MARKER, readComment, renderComment, writeState } from "../../src/report/comment.js";
import { type RowState, STATES } from "../../src/report/row.js";
import { hostileText } from "./html.js";
import { failure } from "./samples.js";

const SEEDED = { seed: 8, numRuns: 50 };

const text = fc.oneof(hostileText, fc.string({ unit: "binary" }));
const texts = fc.array(text, { maxLength: 3 });
const longText = fc.tuple(text, fc.constantFrom(1, 300)).map(([piece, times]) => piece.repeat(times));
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined });

const anyRows = fc.array(
  fc.record({
    key: text,
    name: text,
    platform: text,
    owner: text,
    role: fc.constantFrom("preview", "production"),
    state: fc.constantFrom(...(Object.keys(STATES) as RowState[])),
    updatedAt: fc.date({ noInvalidDate: true }).map((date) => date.toISOString()),
    reason: maybe(text),
    url: maybe(fc.oneof(text, fc.constant("https://web.example.com"))),
    commit: maybe(text),
    servingCommit: maybe(text),
    durationMs: maybe(fc.nat()),
    production: maybe(fc.constantFrom("unchanged", "changed", "restored", "unknown")),
    variables: maybe(fc.record({ added: texts, changed: texts, removed: texts, kept: texts })),
    error: maybe(longText.map((why) => failure({ why }))),
    log: maybe(fc.record({ kind: fc.constantFrom("build", "runtime", "smoke"), tail: longText })),
    notes: texts,
    warnings: texts,
  }),
  { minLength: 1, maxLength: 8 },
);

test("any rows come back as they went in, whatever follows the first line", () => {
  fc.assert(
    fc.property(anyRows, hostileText, (rows, rest) => {
      const state = writeState(rows);
      expect(state).toMatch(/^<!-- branchline v1 [\w+/=]+ -->$/);
      expect(readComment(`${state}\n${rest}`)).toEqual({ kind: "rows", rows });
    }),
    SEEDED,
  );
});

test("a comment fits, keeps every row's status, and renders the same from its own state", () => {
  fc.assert(
    fc.property(anyRows, (rows) => {
      const body = renderComment(rows);
      const stored = readComment(body);
      expect(Buffer.byteLength(body)).toBeLessThan(65_536);
      expect(stored).toMatchObject({ rows: rows.map(({ key, owner, state }) => ({ key, owner, state })) });
      expect(stored?.kind === "rows" && renderComment(stored.rows)).toBe(body);
    }),
    SEEDED,
  );
});

test("a damaged state is unreadable or whole, never other rows", () => {
  fc.assert(
    fc.property(anyRows, fc.nat(), text, (rows, place, damage) => {
      const state = String(writeState(rows));
      const start = `${MARKER} v1 `.length;
      const at = start + (place % (state.length - start));
      const read = readComment(state.slice(0, at) + damage + state.slice(at + 1));
      if (read?.kind !== "unreadable") expect(read).toEqual({ kind: "rows", rows });
    }),
    SEEDED,
  );
});
