import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/cleanup.js";
import { PAGES } from "./pages.js";

const OPTIONS = { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] };
const rendered = new Map<string, string>();

/** Once for each page, since many links lead to each. */
function render(page: string): string {
  if (!rendered.has(page)) rendered.set(page, micromark(readFileSync(page), OPTIONS));
  return rendered.get(page);
}

/** As GitHub makes them from headings: a repeated one gets a number. */
function anchorsOf(page) {
  const slugs = [...render(page).matchAll(/<h\d>(.*?)<\/h\d>/g)].map(([, heading]) =>
    heading
      .replace(/<[^>]*>|&\w+;|[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-")
      .toLowerCase(),
  );
  return slugs.map((slug, index) => {
    const repeats = slugs.slice(0, index).filter((earlier) => earlier === slug).length;
    return repeats ? `${slug}-${repeats}` : slug;
  });
}

function brokenLinks(page) {
  const links = [...render(page).matchAll(/<(?:a|img) [^>]*?(?:href|src)="(?!\w+:)([^"]*)"/g)].map(([, link]) => link);
  return links.filter((link) => {
    const [path, anchor] = link.split("#").map(decodeURIComponent);
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && target.endsWith(".md") && !anchorsOf(target).includes(anchor));
  });
}

test.each(PAGES)("every relative link in %s leads somewhere", (page) => {
  expect(brokenLinks(page)).toEqual([]);
});

test("the check catches a missing file, picture and heading", () => {
  const page = join(temporaryFolder(), "page.md");
  const sound = "[a](#what-env-does) [b](page.md#what-env-does-1) [c](https://example.com/x) `[d](code.md)`";
  writeFileSync(page, `# What \`env\` does?\n# What env does\n${sound} [e](gone.md) ![f](gone.png) [g](page.md#gone)`);
  expect(brokenLinks(page)).toEqual(["gone.md", "gone.png", "page.md#gone"]);
});
