import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readComment, renderComment } from "../../src/report/comment.js";
import type { Row } from "../../src/report/row.js";
import { hostileText, outsideCode, skeleton, toHtml } from "./html.js";
import { COMMIT, failure, OLD_COMMIT, row } from "./samples.js";

const shown = (...rows: Row[]) => renderComment(rows).replace(/^.*\n/, "");
const rowsOf = (body: string) => (readComment(body) as { rows: Row[] }).rows;
/** Text that does not compress. */
const noise = (seed: string, length: number) =>
  createHash("shake256", { outputLength: length / 2 })
    .update(seed)
    .digest("hex");

describe("what the comment says", () => {
  it("leads with the address", () => {
    expect(
      shown(row({ durationMs: 48_000 }))
        .split("\n")
        .slice(0, 5),
    ).toEqual([
      "**Preview ready** for `a1b2c3d` · [web-pr-7.example.com](https://web-pr-7.example.com)",
      "",
      "| App | Status | Links |",
      "| --- | --- | --- |",
      "| web | ✅ Ready in 48 s<br><sub>`a1b2c3d` · 18 Dec 14:02 UTC</sub> | [Open](https://web-pr-7.example.com) · [Logs](https://logs.example.com/web) |",
    ]);
  });

  it.each([
    ["deploying", "preview", "Deploying a preview", "⏳ Deploying; still serving `9f8e7d6`"],
    ["unchanged", "preview", "Preview up to date", "✅ Unchanged; still serving `9f8e7d6`"],
    ["skipped", "preview", "Preview skipped", "Skipped; serving `9f8e7d6`"],
    ["failed", "preview", "Preview failed", "❌ Failed; still serving `9f8e7d6`"],
    ["cancelled", "preview", "Preview cancelled", "🚫 Cancelled; still serving `9f8e7d6`"],
    ["removed", "preview", "Preview removed", "🧹 Removed<br>"],
    ["in-production", "production", "In production", "🚀 In production"],
    ["rolled-back", "production", "Production rolled back", "Rolled back to `9f8e7d6`"],
  ] as const)("shows %s", (state, role, headline, status) => {
    const body = shown(row({ state, role, servingCommit: OLD_COMMIT }));
    expect(body.startsWith(`**${headline}**`)).toBe(true);
    expect(body).toContain(status);
  });

  it.each([
    ["unchanged", OLD_COMMIT, "production unchanged, still serving `9f8e7d6`", "Production is unchanged."],
    ["restored", OLD_COMMIT, "production restored to `9f8e7d6`", "Production was restored."],
    ["changed", COMMIT, "production changed, now serving `a1b2c3d`", "Production has changed."],
    ["unknown", OLD_COMMIT, "unknown, last seen serving `9f8e7d6`", "production is unknown"],
    [undefined, undefined, "state of production unknown<br>", "production is unknown"],
  ] as const)("says that a failed release left production %s", (production, servingCommit, status, sentence) => {
    const body = shown(row({ role: "production", state: "failed", production, servingCommit }));
    expect(body).toContain(status);
    expect(body).toContain(sentence);
  });

  it("does not call production unchanged when another app got through", () => {
    const failed = row({ role: "production", state: "failed", production: "unchanged" });
    expect(shown(failed, row({ name: "api", role: "production", state: "in-production" }))).toContain(
      "Production has changed.",
    );
  });

  it("has no dead links", () => {
    expect(shown(row({ state: "removed" }))).not.toMatch(/web-pr-7|logs\.example/);
    expect(shown(row({ state: "failed" }))).not.toContain("web-pr-7");
  });

  it("tells platforms, roles and commits apart", () => {
    const body = shown(row({ state: "failed" }), row({ key: "other", platform: "prisma", commit: OLD_COMMIT }));
    expect(body).toMatch(/^\*\*Preview failed\*\* · 1 failed, 1 ready\n/);
    expect(body).toMatch(/web \(prisma\).*9f8e7d6.*\n.*web \(railway\).*a1b2c3d/);
    expect(shown(row(), row({ key: "other", role: "production" }))).toMatch(/web \(production\).*\n.*web \(preview\)/);
  });

  it("explains a failure in the open, and folds away logs, warnings and variable names", () => {
    const html = toHtml(
      shown(
        row({
          state: "failed",
          error: failure({ why: "`port` is 0.\n`env` sets DATABASE_URL twice." }),
          log: { kind: "build", tail: "one\n<two>\n" },
          variables: { added: ["A", "B"], changed: ["C"], removed: [], kept: ["D"] },
          notes: ["Costs €5 a month."],
          warnings: ["Mind the gap."],
        }),
      ),
    );
    const open = html.replace(/<\/summary>[\s\S]*?<\/details>/g, "");
    expect(open).toContain('<a href="https://docs.example.com/errors#build_failed"><code>BUILD_FAILED</code></a>');
    expect(open).toContain("<code>port</code> is 0.<br><code>env</code> sets DATABASE_URL twice.");
    expect(open).toMatch(/build-command.*Last 2 lines of the build log.*Costs €5.*1 warning.*2 added, 1 changed/s);
    expect(open).not.toMatch(/&lt;two|Mind the gap|<code>A</);
    expect(html).toMatch(/one\n&lt;two&gt;.*Mind the gap.*<code>A<\/code>, <code>B<\/code>/s);
  });

  it("says once what several apps share", () => {
    const shared = { state: "failed" as const, error: failure(), notes: ["Backed up."] };
    const body = shown(row(shared), row({ ...shared, name: "api", notes: ["Backed up.", "Costs €5."] }));
    expect(body.match(/BUILD_FAILED|Backed up/g)).toHaveLength(2);
    expect(body).toContain("**api, web: ");
    expect(body).toContain("\n**api**: Costs €5.");
  });
});

describe("hostile text", () => {
  const filled = (text: string): Row[] => [
    row({
      key: text,
      name: `a${text}z`,
      platform: `a${text}z`,
      owner: text,
      state: "failed",
      commit: `a${text}`,
      servingCommit: `b${text}`,
      reason: `${text}z1`,
      error: failure({ summary: text, why: `${text}z`, fix: `z${text}` }),
      log: { kind: "runtime", tail: `${text}\n${text}z` },
      variables: { added: [text, text], changed: [], removed: [], kept: [] },
      notes: [`${text}z2`],
      warnings: [`${text}z`],
    }),
  ];
  const structure = (body: string) => skeleton(toHtml(body));

  it("changes nothing but the words, and mentions nobody", () => {
    const expected = structure(renderComment(filled("harmless")));
    fc.assert(
      fc.property(hostileText, (text) => {
        const body = renderComment(filled(text));
        const html = toHtml(body);
        expect(skeleton(html)).toEqual(expected);
        expect(outsideCode(html)).not.toMatch(/@|#\d|gh-\d|:\/\/|www\.|:tada:/i);
        expect(body.match(/<!--/g)?.length).toBe(1 + (body.match(/\\<!--/g)?.length ?? 0));
        expect(body).not.toMatch(/[^\P{Cc}\n\t]|\p{Cs}|\u202e/u);
      }),
      { seed: 6, numRuns: 400 },
    );
  });

  it("comes back from the state as it went in, also after a web edit", () => {
    fc.assert(
      fc.property(hostileText, (text) => {
        const rows = filled(text.replaceAll("`".repeat(300), "`"));
        const body = renderComment(rows);
        expect(readComment(body)).toEqual({ kind: "rows", rows });
        expect(renderComment(rowsOf(body.replaceAll("\n", "\r\n")))).toBe(body);
      }),
      { seed: 6, numRuns: 200 },
    );
  });

  it.each(["javascript:alert(1)", "data:text/html,x", "//x.test", "ftp://x.test", "https://me:pw@x.test", ""])(
    "makes no link of %j",
    (url) => {
      const body = shown(row({ url, logsUrl: url, runUrl: url, error: failure({ docsUrl: url }) }));
      expect(toHtml(body)).not.toContain("<a ");
    },
  );

  it("keeps an odd address inside its link", () => {
    const odd = structure(shown(row({ url: "https://x.test/a) ![b](c|d?e=`\\)\n<f>" })));
    const bare = (tags: string[]) => tags.map((tag) => tag.replace(/ href=.*/, ""));
    expect(bare(odd)).toEqual(bare(structure(shown(row()))));
  });
});

describe("the size limit", () => {
  const failing = (count: number, prose: number) =>
    Array.from({ length: count }, (_, index) => {
      const own = (part: string, length: number) => noise(`${part}${index}`, length);
      return row({
        name: `app-${index}`,
        state: "failed",
        owner: own("owner", 32),
        servingCommit: OLD_COMMIT,
        url: `https://app-${index}-${own("url", 20)}.up.example.com`,
        logsUrl: `https://logs.example.com/${own("logs", 140)}`,
        error: failure({ why: `${own("why", prose)} ${"語".repeat(prose)}` }),
        log: { kind: "build", tail: Array.from({ length: 60 }, (_, line) => own(`line${line}-`, 120)).join("\n") },
      });
    });

  it("keeps the end of a 300 KB log", () => {
    const tail = `${"early\n".repeat(50_000)}${"x".repeat(9000)}\nthe cause`;
    const body = renderComment([row({ state: "failed", error: failure(), log: { kind: "build", tail } })]);
    expect(body.length).toBeLessThan(3000);
    expect(body).toMatch(/Last 40 lines.*the cause\n````\n\n<\/details>/s);
  });

  it("cuts logs before explanations", () => {
    expect(shown(...failing(12, 40))).toContain("Last 10 lines");
    const body = shown(...failing(40, 40));
    expect(body).toContain("Logs were left out");
    expect(body).toContain(noise("why39", 40));
  });

  it.each([20, 6000])("holds 100 failing apps with explanations of %i characters", (prose) => {
    const body = renderComment(failing(100, prose));
    expect(Buffer.byteLength(body)).toBeLessThan(65_536);
    expect(body.match(/Build failed; still serving/g)).toHaveLength(100);
    expect(rowsOf(body)).toHaveLength(100);
    expect(renderComment(rowsOf(body))).toBe(body);
  });

  it("drops the oldest rows as a last resort, and says so", () => {
    const rows = [...failing(400, 20), row({ updatedAt: "2026-01-01T00:00:00Z" })];
    const body = renderComment(rows);
    expect(Buffer.byteLength(body)).toBeLessThan(65_536);
    expect(body).toContain("| web |");
    expect(body).toContain(`${401 - rowsOf(body).length} older rows did not fit`);
  });
});

describe("reading", () => {
  const packed = (json: string) => `<!-- branchline v1 ${deflateSync(json).toString("base64")} -->`;

  it.each([
    ["somebody's words", "Looks good", undefined],
    ["a quote of ours", `> ${renderComment([row()])}`, undefined],
    ["a newer format", "<!-- branchline v2 {anything} -->", { kind: "newer" }],
    ["a bare marker", "<!-- branchline -->", { kind: "unreadable" }],
    ["a state cut short", `${renderComment([row()]).slice(0, 90)} -->`, { kind: "unreadable" }],
    ["rows of another shape", packed('{"rows":[{"key":1}]}'), { kind: "unreadable" }],
    ["a state that inflates too far", packed(`{"rows":[]${" ".repeat(5_000_000)}}`), { kind: "unreadable" }],
    ["no rows", packed('{"rows":[]}'), { kind: "rows", rows: [] }],
  ])("judges %s", (_name, body, expected) => {
    expect(readComment(body)).toEqual(expected);
  });

  it("does not publish an error's facts for scripts", () => {
    const [stored] = rowsOf(renderComment([row({ error: failure({ meta: { candidates: ["internal"] } }) })]));
    expect(stored?.error?.meta).toEqual({});
  });
});

it.each([
  ["billing-service", "billing-service"],
  ["CustomerMessagingGateway", "Customer\u200bMessagin\u200bgGateway"],
  ["a_very_long*name*of_an_app", "a_very_l\u200bong\\*name\u200b\\*of_an_a\u200bpp"],
])("lets the name %s wrap, so that the table fits a phone", (name, cell) => {
  expect(shown(row({ name }))).toContain(`| ${cell} |`);
});
