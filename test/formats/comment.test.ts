import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { readComment } from "../../src/report/comment.js";
import { answer, failure, OLD_COMMIT, row } from "../report/samples.js";

const sample = readFileSync(new URL("samples/comment-v1.md", import.meta.url), "utf8");

it("reads a comment of version 1", () => {
  expect(readComment(sample)).toEqual({
    kind: "rows",
    rows: [
      row({
        durationMs: 48_000,
        variables: { added: ["A"], changed: ["B"], removed: ["C"], kept: ["D"] },
        notes: ["A note."],
        warnings: ["A warning."],
      }),
      row({
        name: "api",
        role: "production",
        state: "failed",
        production: "restored",
        servingCommit: OLD_COMMIT,
        reason: "A reason.",
        error: failure(),
        log: { kind: "build", tail: "tsc failed" },
      }),
    ],
  });
});

it("recognises a later version", () => {
  expect(readComment(sample.replace("branchline v1", "branchline v2"))).toEqual({ kind: "newer" });
});

it("reads the answer to a command", () => {
  const answered = readFileSync(new URL("samples/comment-v1-answer.md", import.meta.url), "utf8");
  expect(readComment(answered)).toEqual({
    kind: "rows",
    rows: [row({ isPaused: true, takesCommands: true })],
    answer: answer(),
  });
});
