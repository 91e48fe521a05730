import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { Http } from "../../src/http/client.js";
import { createRoute } from "../../src/http/proxy.js";
import { readPageList } from "../../src/pages/list.js";
import { isRead } from "../../src/pages/network.js";
import { rankByChanges, readSitemap } from "../../src/pages/sitemap.js";
import { compareText } from "../../src/pages/text-difference.js";
import { answer, serve } from "../support/browser.js";
import { recordingLog } from "../support/context.js";
import { linesOf } from "./harness.js";

test("`pages` takes paths and the word `sitemap`, one a line", () => {
  expect(readPageList("/\r\n\r\n  /café?q=a,b  \nSitemap\n/#/cart\n/")).toEqual({
    paths: ["/", "/caf%C3%A9?q=a,b", "/#/cart"],
    hasSitemap: true,
  });
});

test.for([
  "https://me:hunter2@evil.test/",
  "//evil.test",
  "/\\evil.test",
  "/\t/evil.test",
  "@evil.test",
  "javascript:alert(1)",
  "/../up",
  "pricing?token=hunter2",
  "- /pricing",
  "/a /b",
  "/a,/b",
  "/blog/*",
])("`pages` refuses %j, and quotes no secret", (entry) => {
  const [{ complaint }] = readPageList(`/\n${entry}`);
  expect(complaint).toContain("not a path on the app");
  expect(complaint).not.toContain("hunter2");
});

test("`pages` refuses more than 50 paths", () => {
  const list = (count) => readPageList(Array.from({ length: count }, (_, index) => `/${index}`).join("\n"));
  expect([list(50).paths.length, list(51)[0].complaint]).toEqual([50, "has 51 paths"]);
});

// Each side has its loads, and `|` parts the lines of one.
test.for([
  ["one digit", ["Costs 19"], ["Costs 18"], ["- Costs 19", "+ Costs 18"]],
  ["a new line", ["a|b"], ["a|new|b"], ["+ new"]],
  ["one of two equal lines", ["a|a|b"], ["a|b"], ["- a"]],
  ["a line that has moved", ["a|b|c"], ["c|a|b"], []],
  ["a clock", ["At 1:01", "At 1:09"], ["At 1:05", "At 1:07"], []],
  ["a clock that moved on one side alone", ["At 1:01", "At 1:02"], ["At 1:03", "At 1:03"], []],
  ["a price beside a clock", ["19 at 1", "19 at 4"], ["18 at 2", "18 at 3"], ["- 19 at 1", "+ 18 at 2"]],
  ["a word after a clock", ["At 1", "At 4"], ["At 2 UTC", "At 3 UTC"], ["- At 1", "+ At 2 UTC"]],
  ["a clock that is new", ["a", "a"], ["a|At 2", "a|At 3"], ["+ At 2"]],
  ["a random tip", ["Tip: be kind|x", "Tip: rest|x"], ["Tip: go for a walk|x", "Tip: go for a walk|x"], []],
  ["a line below a random tip", ["Be kind|x", "Rest|x"], ["Walk|y", "Eat well|y"], ["- x", "+ y"]],
  ["a banner that some loads lack", ["Sale|a", "a"], ["a", "a"], []],
  ["shuffled rows", ["a|b|c|d", "d|b|a|c"], ["c|a|d|b", "b|d|c|a"], []],
  ["a row that is new among shuffled ones", ["a|b|c", "c|b|a"], ["n|a|b|c", "c|b|a|n"], ["+ n"]],
  ["a row that is gone from shuffled ones", ["a|b|c", "c|a|b"], ["b|a", "a|b"], ["- c"]],
] as const)("the text difference for %s", ([, before, after, expected]) => {
  const [old, now] = [before, after].map((loads) => loads.map((load) => load.split("|")));
  expect(linesOf({ text: compareText(old, now) })).toEqual(expected);
});

test("two long texts with nothing in common are compared at once", () => {
  const [old, now] = ["old", "new"].map((word) => Array.from({ length: 20_000 }, (_, index) => `${word} ${index}`));
  expect(compareText([old, old], [now, now])).toHaveLength(40_000);
});

test.for([
  ["GET", undefined, true],
  ["POST", undefined, false],
  ["POST", '{"query":"query Items { items }"}', true],
  ["POST", '[{"query":"{ a }"},{"query":"mutation { b }"}]', false],
  ["POST", '{"query":"query A { a } mutation B { b }"}', false],
  ["POST", '{"query":"DELETE FROM people"}', false],
  ["DELETE", '{"query":"{ a }"}', false],
] as const)("%s with %s only reads: %s", ([method, postData, expected]) => {
  expect(isRead({ method, postData })).toBe(expected);
});

const xml = (kind, ...urls) =>
  answer(200, `<${kind}>${urls.map((url) => `<x><loc>${url}</loc></x>`).join("")}</${kind}>`);
const http = new Http(createRoute({}), recordingLog(), 5000);
const read = async (routes) => readSitemap(http, await serve(routes), 5000);

test("a sitemap's paths are taken from its main host, and its parts are asked of the app itself", async () => {
  const pages = [
    "https://shop.test/",
    "\n <![CDATA[https://shop.test/a]]> ",
    "https://shop.test/b?x=1&amp;y=2&#38;z&#x3D;3",
  ];
  expect(
    await read({
      "/sitemap.xml": answer(301, "", { location: "https://shop.test/index.xml" }),
      "/index.xml": xml("sitemapindex", "https://shop.test/pages.xml", "https://shop.test/sitemap.xml"),
      "/pages.xml": xml("urlset", ...pages, "https://blog.test/c", "javascript:alert(1)"),
    }),
  ).toEqual({ paths: ["/", "/a", "/b?x=1&y=2&z=3"], unread: 0 });
});

test("ten files of a sitemap are read, packed or not, and the rest are counted", async () => {
  const parts = Array.from({ length: 12 }, (_, index) => `/${index}.xml.gz`);
  const packed = parts.map((part, index) => [part, answer(200, gzipSync(`<urlset><loc>/${index}</loc></urlset>`))]);
  const { paths, unread } = await read({
    "/sitemap.xml": xml("sitemapindex", ...parts),
    ...Object.fromEntries(packed),
  });
  expect([paths.length, unread]).toEqual([9, 3]);
});

test("a sitemap is followed to the app's custom domain, unless that still leads to the release before", async () => {
  const domain = await serve({ "/sitemap.xml": xml("urlset", "/a") });
  const { url } = await serve({ "/sitemap.xml": answer(301, "", { location: `${domain.url}/sitemap.xml` }) });
  const readAt = (isStaged) => readSitemap(http, { url, aliases: [domain.url], isStaged }, 5000);
  expect([await readAt(false), await readAt(true)]).toMatchObject([{ paths: ["/a"] }, { status: 301 }]);
});

test.for([
  [{}, "answered HTTP 404"],
  [{ "/sitemap.xml": "<div id=root></div>" }, "lists no pages"],
  [{ "/sitemap.xml": xml("sitemapindex", "/gone.xml") }, "lists `/gone.xml`, which answered HTTP 404"],
] as const)("a sitemap that gives no pages has a fault: %#", async ([routes, fault]) => {
  expect(await read(routes)).toMatchObject({ fault });
});

test.for([
  ["src/pages/pricing.astro", "/pricing"],
  ["app/(shop)/pricing/page.tsx", "/pricing"],
  ["src/routes/pricing/+page.server.ts", "/pricing"],
  ["src/views/AboutUs.vue", "/about-us.html"],
  ["_posts/2026-03-01-café.md", "/blog/caf%C3%A9/"],
  ["app/docs/[slug]/page.tsx", "/docs/intro"],
  ["README.md", "/"],
])("a change of %s puts %s first", ([file, first]) => {
  const paths = ["/", "/pricing/teams", "/pricing", "/about-us.html", "/blog/caf%C3%A9/", "/docs/intro"];
  expect(rankByChanges(paths, [file])[0]).toBe(first);
});
