import fc from "fast-check";
import { expect, it } from "vitest";
import { renderSummary } from "../../src/report/summary.js";
import { hostileText, outsideCode, skeleton, toHtml } from "./html.js";
import { COMMIT, envelope, envelopeFullOf, failure, OLD_COMMIT } from "./samples.js";

it.each([
  ["deploy", "deployed", "Preview ready"],
  ["deploy", "unchanged", "Preview up to date"],
  ["deploy", "planned", "Dry run: nothing was changed"],
  ["auto", "skipped", "Run skipped"],
  ["promote", "promoted", "In production"],
  ["rollback", "rolled-back", "Production rolled back"],
  ["teardown", "removed", "Preview removed"],
  ["teardown", "failed", "Teardown failed"],
  ["sweep", "removed", "Sweep finished"],
  ["env", "ok", "Variables synced"],
  ["env", "unchanged", "Nothing to change"],
] as const)("heads %s that ends as %s", (command, outcome, headline) => {
  expect(renderSummary(envelope({ command, outcome }))).toMatch(new RegExp(`^### \\S+ ${headline}\n`));
});

it("shows each app's address in full", () => {
  const apps = [{ name: "web", outcome: "deployed" as const, url: "https://web.example.com", commit: COMMIT }];
  expect(renderSummary(envelope({}, { apps }))).toContain(
    "| web | ✅ Ready | [web.example.com](https://web.example.com) | `a1b2c3d` |",
  );
});

it("says what became of production, and explains the failure once", () => {
  const error = failure();
  const summary = renderSummary(
    envelope(
      { command: "promote", outcome: "failed", production: "restored", error },
      {
        target: { role: "production", name: "production" },
        apps: [{ name: "web", outcome: "failed", error, production: "restored", servingCommit: OLD_COMMIT }],
      },
    ),
  );
  expect(summary).toMatch(/Production release failed\n\nProduction was restored\..*production restored to `9f8e7d6`/s);
  expect(summary.match(/BUILD_FAILED/g)).toHaveLength(1);
});

it("leaves nothing out", () => {
  const summary = renderSummary(envelopeFullOf("my-"));
  for (const part of "why reason cause plan note removed kept live finding warning step".split(" ")) {
    expect(summary).toContain(`my-${part}`);
  }
});

it("lets hostile text change nothing but the words", () => {
  const expected = skeleton(toHtml(renderSummary(envelopeFullOf("harmless"))));
  fc.assert(
    fc.property(hostileText, (text) => {
      const html = toHtml(renderSummary(envelopeFullOf(text)));
      expect(skeleton(html)).toEqual(expected);
      expect(outsideCode(html)).not.toMatch(/@|#\d|:\/\//);
    }),
    { seed: 6, numRuns: 150 },
  );
});

it("stays under 1 MiB, and counts what it leaves out", () => {
  const summary = renderSummary(envelopeFullOf("語".repeat(600), 100));
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
  expect(summary).toMatch(/Next steps.*And \d+ more\./s);
});
