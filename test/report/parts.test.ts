import fc from "fast-check";
import { expect, test } from "vitest";
import { readComment, renderComment } from "../../src/report/comment.js";
import { fillInNote } from "../../src/report/note.js";
import { toPagesReport } from "../../src/report/pages.js";
import { hostileText, outsideCode, skeleton, toHtml } from "./html.js";
import { OLD_COMMIT, row } from "./samples.js";

const changed = (path, removed, added, errors = []) => {
  const text = [
    ...removed.map((text) => ({ kind: "removed", text })),
    ...added.map((text) => ({ kind: "added", text })),
  ];
  return { path, state: "changed", text, errors };
};
const pagesOf = (...pages) => toPagesReport({ baseline: undefined, pages, remarks: [] });
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test("unchanged pages are only counted", () => {
  const body = renderComment([row({ pages: pagesOf({ path: "/quiet", state: "same", errors: [] }) })]);
  expect(body).toContain("✅ **1 page unchanged.**");
  expect(body).not.toContain("quiet");
});

test("the first lines of a difference show both sides, and the place where two long lines part", () => {
  const long = "word ".repeat(100);
  const [{ difference }] = pagesOf(changed("/", [`${long}19`, ...numbered(9, String)], [`${long}18`])).listed;
  expect(difference).toEqual([
    expect.stringMatching(/^- ….{39}19$/),
    "- 0",
    "- 1",
    "- 2",
    "- 3",
    expect.stringMatching(/^\+ ….{39}18$/),
  ]);
});

test("a page is not linked while the address serves another release", () => {
  const pages = pagesOf(changed("/a", ["x"], ["y"]));
  expect(renderComment([row({ pages })])).toMatch(/- \[`\/a`\]\(https:.*\/a\)/);
  expect(renderComment([row({ pages, state: "rolled-back", servingCommit: OLD_COMMIT })])).toContain("- `/a` reads");
});

test("a page's path, text and errors stay text", () => {
  const render = (text) =>
    toHtml(renderComment([row({ pages: pagesOf(changed(`/x${text}`, [], [`x${text}`], [`x${text}`])) })]));
  const tagsOf = (html) => skeleton(html).map((tag) => tag.replace(/ href="https:\/\/[^/"]+\/x[^"]*"/, ""));
  const expected = tagsOf(render(""));
  fc.assert(
    fc.property(hostileText, (text) => {
      expect(tagsOf(render(text))).toEqual(expected);
      expect(outsideCode(render(text))).not.toMatch(/@\w|#\d/);
    }),
  );
});

test.for([1, 5, 40])("%d apps with 50 changed pages each fit, and keep their counts", (apps) => {
  const lines = () => numbered(20, () => crypto.randomUUID().repeat(9));
  const pages = () => pagesOf(...numbered(50, (index) => changed(`/${index}`, lines(), lines(), lines())));
  const body = renderComment(numbered(apps, (app) => row({ name: `app-${app}`, pages: pages(), note: "Hello" })));
  const stored = readComment(body).rows;
  expect(Buffer.byteLength(body)).toBeLessThan(65_536);
  expect(stored.map(({ pages }) => pages.counts.changed)).toEqual(numbered(apps, () => 50));
  expect(renderComment(stored)).toBe(body);
});

const fill = (note, branch, url = "https://shop.test") =>
  fillInNote(note, { appUrl: () => url, runFact: () => branch }, (text) => text);

test.for([
  ["On {{branchline.branch}}", "On feat/\\*a\\*(b)"],
  ["`git switch {{branchline.branch}}`", "`git switch feat/*a*(b)`"],
  ["[Docs]({{apps.shop.url}}/?b={{branchline.branch}})", "[Docs](https://shop.test/?b=feat/%2aa%2a%28b%29)"],
  ["{{apps.shop.host}} and {{user.name}}", "shop.test and {{user.name}}"],
])("the note %j is filled in for its place", ([note, filled]) => {
  expect(fill(note, "feat/*a*(b)")).toBe(filled);
});

test.for([
  "On x{{branchline.branch}}x **now**",
  "Run `git switch x{{branchline.branch}}` **now**",
  "```\n{{branchline.branch}}\n```\n**now**",
  "[Open x{{branchline.branch}}x](https://shop.test/{{branchline.branch}}) **now**",
  '<a href="https://shop.test/{{branchline.branch}}">Open</a>',
  "| a | b |\n| - | - |\n| x{{branchline.branch}}x | **now** |",
  "[Sign in]({{apps.shop.url}}/login) **now**",
])("what a reference brings into %j stays text", (note) => {
  const render = (text) => toHtml(renderComment([row({ note: fill(note, text, `https://shop.test/${text}`) })]));
  const tagsOf = (html) => skeleton(html).map((tag) => tag.replace(/ href="https:\/\/shop\.test[^"]*"/, ""));
  const expected = tagsOf(render("plain"));
  fc.assert(
    fc.property(hostileText, (text) => {
      expect(tagsOf(render(text))).toEqual(expected);
      expect(outsideCode(render(text))).not.toMatch(/@\w|#\d/);
    }),
    { numRuns: 300 },
  );
});

test("a note that leaves a code block or a comment open does not take the rest of ours with it", () => {
  for (const note of ["```\nopen", "<!-- open"])
    expect(toHtml(renderComment([row({ note })]))).toContain("<sub>Branchline");
});
