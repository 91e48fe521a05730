import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import { expect, it } from "vitest";
import { renderTerminal } from "../../src/report/terminal.js";
import { hostileText } from "./html.js";
import { COMMIT, envelope, envelopeFullOf, failure, OLD_COMMIT } from "./samples.js";

const error = failure({ why: "First.\nSecond." });
const halfFailed = envelope(
  { outcome: "failed", error },
  {
    apps: [
      { name: "storefront", outcome: "deployed", url: "http://127.0.0.1:4100", commit: COMMIT, durationMs: 4000 },
      {
        name: "api",
        outcome: "failed",
        url: "https://api.example.com",
        commit: COMMIT,
        servingCommit: OLD_COMMIT,
        error,
        log: { kind: "build", tail: "tsc failed\n" },
      },
    ],
  },
);

it("lines the apps up, with each address standing free", () => {
  expect(renderTerminal(halfFailed, { color: false }).split("\n")).toEqual([
    "Preview failed",
    "railway · project shop · preview cart-x1y2z3 · branch cart",
    "",
    "  storefront  http://127.0.0.1:4100    a1b2c3d  Ready in 4 s",
    "  api         https://api.example.com  a1b2c3d  Build failed; still serving 9f8e7d6",
    "",
    "Last 1 line of the build log (api)",
    "  │ tsc failed",
    "",
    "BUILD_FAILED (api): The build failed.",
    "  Why:  First.",
    "        Second.",
    "  Fix:  Mend the error in the log, or set `build-command`.",
    "  Docs: https://docs.example.com/errors#build_failed",
  ]);
});

it("does not call a preview removed while a part of it is pending", () => {
  const result = { removed: ["database cart"], pending: ["service shop"] };
  const text = renderTerminal(envelope({ command: "teardown", outcome: "removed" }, result), { color: false });
  expect(text).toMatch(
    /^Preview partly removed\n.*\nNot deleted yet.*`sweep`: service shop\.\n\nRemoved\n {2}- database cart$/,
  );
});

it("adds colour when asked, though stdout is no terminal, and moves nothing by it", () => {
  const coloured = renderTerminal(halfFailed, { color: true });
  expect(coloured).toContain("\u001b[36mhttp://127.0.0.1:4100\u001b[39m");
  expect(stripVTControlCharacters(coloured)).toBe(renderTerminal(halfFailed, { color: false }));
});

it("wraps prose between words, under its own start, and leaves an address whole", () => {
  const why = "The app answered HTTP 500 at https://a-very-long-name.example.com/health for 2 min.";
  const report = renderTerminal(envelope({ outcome: "failed", error: failure({ why }) }), { color: false, width: 40 });
  expect(report).toContain(
    [
      "  Why:  The app answered HTTP 500 at",
      "        https://a-very-long-name.example.com/health",
      "        for 2 min.\n",
    ].join("\n"),
  );
});

it("does not say that a dry run added variables", () => {
  const variables = { added: ["KEY"], changed: [], removed: [], kept: [] };
  const report = (outcome: "planned" | "deployed") =>
    renderTerminal(envelope({ outcome }, { apps: [{ name: "web", outcome, variables }] }), { color: false });
  expect(report("deployed")).toContain("web added: KEY");
  expect(report("planned")).not.toContain("added");
});

it("leaves nothing out", () => {
  const report = renderTerminal(envelopeFullOf("my-"), { color: false });
  for (const part of "why reason cause plan note removed kept live finding warning step".split(" ")) {
    expect(report).toContain(`my-${part}`);
  }
});

it("passes on no control code and no workflow command", () => {
  fc.assert(
    fc.property(hostileText, (text) => {
      const report = renderTerminal(envelopeFullOf(text), { color: false, width: 20 });
      expect(report).not.toMatch(/[^\P{Cc}\n\t]|\u202e|^\s*::|##\[/mu);
    }),
    { seed: 6, numRuns: 300 },
  );
});
