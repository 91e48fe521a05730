// What a real browser finds changed between two sites. test/slow has the awkward pages.
import { randomUUID } from "node:crypto";
import { readdirSync } from "node:fs";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { renderReport } from "../../src/pages/html-report.js";
import { answer, BROWSER, serve } from "../support/browser.js";
import { linesOf, statesOf, withReviews } from "./harness.js";

/** Each row has a path, its route on the baseline, and its route on the preview. */
async function compare(rows, { parts = {}, secret = undefined } = {}) {
  const sideOf = (column) => serve({ ...parts, ...Object.fromEntries(rows.map((row) => [row[0], row[column]])) });
  const [baseline, preview] = [await sideOf(1), await sideOf(2)];
  const paths = rows.map(([path]) => path);
  const work = async (review, { folder }) => ({
    ...(await review(preview, baseline, paths)),
    pictureFiles: readdirSync(folder).filter((name) => name.endsWith(".png")),
  });
  return { baselineRequests: baseline.requests, ...(await withReviews(work, { secret })) };
}

describe.skipIf(!BROWSER).sequential("in a browser", () => {
  test("one digit or one shade is a change, while a clock and the site's own address are none", async () => {
    const priced = (price) => () => `<p>Costs <b>${price}</b> as of ${Date.now()}</p>`;
    const ownAddress = (_response, { headers }) => `<p>You are at ${headers.host}</p>`;
    const onPhone = (style) => `<style>@media (max-width: 500px) { p { ${style} } }</style><p>Hi</p>`;
    const long = (end) => `<div style="height: 9000px">Top</div><p>${end}</p>`;
    const { at, ...reviewed } = await compare([
      ["/digit", priced(19), priced(18)],
      ["/clock", priced(19), priced(19)],
      ["/address", ownAddress, ownAddress],
      ["/phone", onPhone("color: #333"), onPhone("color: #334")],
      ["/long", long("Old end"), long("New end")],
      ["/new", undefined, "<p>Hi</p>"],
    ]);
    expect(Object.values(statesOf(reviewed))).toEqual(["changed", "same", "same", "changed", "changed", "new"]);
    expect(linesOf(at["/digit"]).join("\n")).toMatch(/^- Costs 19 as of \d+\n\+ Costs 18 as of \d+$/);
    expect([at["/phone"].text, at["/phone"].pictures.map(({ areas }) => areas.length > 0)]).toEqual([
      [],
      [false, true],
    ]);
    expect([linesOf(at["/long"]), at["/long"].pictures[0].after.height]).toEqual([["- Old end", "+ New end"], 5000]);
  });

  test("only the errors that the baseline lacks are listed, and a baseline that fails is not compared", async () => {
    const failing = (more) =>
      `<p>Hi</p><img src="/${randomUUID().slice(0, 7)}1.png" hidden><script>old()</script>${more}`;
    let loads = 0;
    const { at, remarks } = await compare([
      ["/errors", failing(""), failing("<script>fresh()</script>")],
      ["/hiccup", "<p>Old</p>", () => (loads++ === 1 ? "" : "<p>New</p>")],
      ["/down", answer(503), "<p>Hi</p>"],
      ["/locked", "<p>Hi</p>", answer(302, "", { location: "https://login.test/in?state=1" })],
    ]);
    expect(at["/errors"]).toMatchObject({ state: "same", errors: ["Uncaught ReferenceError: fresh is not defined"] });
    expect([at["/down"].state, remarks.at(-1)]).toEqual(["ok", expect.stringContaining("Not compared: `/down`.")]);
    expect(linesOf(at["/hiccup"])).toEqual(["- Old", "+ New"]);
    expect(linesOf(at["/locked"])).toEqual(["- Hi", "+ (leads to login.test/in)"]);
  });

  test("the baseline is only read, by a visitor who brings no cookie", async () => {
    const post = (query) => `fetch("/graphql", { method: "POST", body: JSON.stringify({ query: "${query}" }) })`;
    const writes = `<p>Hi</p><iframe name="out" hidden></iframe><form method="post" action="/form" target="out"></form><script>
      document.cookie = "seen=1"; document.forms[0].submit(); navigator.sendBeacon("/beacon"); open("/popup");
      fetch("/delete", { method: "DELETE" }).catch(() => {}); ${post("mutation { buy }")}.catch(() => {});
      addEventListener("pagehide", () => fetch("/left", { method: "POST", keepalive: true }));
      navigator.serviceWorker.register("/worker.js"); new Worker("/worker.js")</script>`;
    const queries = (lead) =>
      `<script>${post("{ items }")}.then((reply) => document.body.append("${lead} " + reply.status))</script>`;
    const parts = { "/graphql": "{}", "/worker.js": "fetch('/from-worker', { method: 'POST' }).catch(() => {})" };
    const rows = [
      ["/writes", writes, writes],
      ["/queries", queries("Got"), queries("Had")],
    ];
    const { at, baselineRequests } = await compare(rows, { parts });
    expect([at["/writes"].state, linesOf(at["/queries"])]).toEqual(["same", ["- Got 200", "+ Had 200"]]);
    const others = baselineRequests.filter(({ method, url }) => method !== "GET" || url === "/popup");
    expect(others.map(({ url, headers }) => [url, headers["content-length"]])).toEqual(
      Array(3).fill(["/graphql", "21"]),
    );
    expect(baselineRequests.filter(({ url, headers }) => url === "/queries" && headers.cookie)).toEqual([]);
  });

  test("no picture is taken of a page whose text holds a secret, wherever that is", async () => {
    const secret = "sk_live_0123456789";
    const pages = [
      `<p>Key: <b>sk_live_</b>0123456789</p>`,
      `<input size="40" value="${secret}">`,
      `<iframe srcdoc="${secret}"></iframe>`,
      `<div><template shadowrootmode="open">${secret}</template></div>`,
      `<style>p::after { content: "${secret}" }</style><p>Key:</p>`,
    ];
    const { pages: reviewed, pictureFiles } = await compare(
      pages.map((page, index) => [`/${index}`, undefined, page]),
      { secret },
    );
    expect(reviewed.map(({ holdsSecret, pictures }) => [holdsSecret, pictures])).toEqual(pages.map(() => [true, []]));
    // These two show the baseline's 404 page.
    expect(pictureFiles).toHaveLength(2);
  });

  test("a secret on one side is hidden in the text, and costs both their pictures", async () => {
    const rows = [["/", "<p>Key: hunter2-hunter2</p>", "<p>No key</p>"]];
    const { at } = await compare(rows, { secret: "hunter2-hunter2" });
    expect([linesOf(at["/"]), at["/"].pictures]).toEqual([["- Key: ***", "+ No key"], []]);
  });

  test("the report holds its own pictures, and shows a page's text and errors as text", async () => {
    const markup = "<img src=/steal onerror=alert(1)>";
    const hostile = `<p>${markup.replace("<", "&lt;")}</p><script>throw new Error("${markup}")</script>`;
    const path = `/#"'${markup}`;
    const [baseline, preview] = [await serve({ "/": "<p>Hi</p>" }), await serve({ "/": hostile })];
    const seen = await withReviews(async (review, session) => {
      const apps = [{ ...(await review(preview, baseline, [path])), name: "shop", url: preview.url }];
      const report = await text(renderReport(session.images, { title: markup, subtitle: markup, apps }));
      const host = await serve({ "/": answer(200, report) });
      const tab = await session.browser.newPage();
      await tab.goto(host.url);
      return tab.evaluate(() => ({
        images: document.images.length,
        pictures: [...document.querySelectorAll("svg image")].map((image) => image.href.baseVal.slice(0, 11)),
        differences: document.querySelectorAll('.areas:not([d=""])').length,
        texts: ["h1", "section h2", "ins", ".errors"].map((place) => document.querySelector(place).textContent),
      }));
    });
    expect(seen).toEqual({
      images: 0,
      pictures: Array(4).fill("data:image/"),
      differences: 2,
      texts: [markup, path, markup, `Uncaught Error: ${markup}`],
    });
  });
});
