// Which pages a real browser finds broken. Each table is opened in one review, since a browser is slow to start.
import { setTimeout as delay } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { answer, BROWSER, html, serve } from "../support/browser.js";
import { statesOf, withReviews } from "./harness.js";

const SHELL = '<div id="root"></div>';
const never = () => {};

/** Each row has a path, its route, and what is expected of it. */
async function check(rows, parts = {}, options = {}) {
  const site = await serve({ ...parts, ...Object.fromEntries(rows) });
  const paths = rows.map(([path]) => path);
  return { site, ...(await withReviews((review) => review(site, undefined, paths, options))) };
}

function expectFaults({ pages }, rows) {
  const expected = rows.map(([path, , fault]) => [path, fault && expect.stringContaining(fault)]);
  expect(Object.fromEntries(pages.map(({ path, fault }) => [path, fault]))).toEqual(Object.fromEntries(expected));
}

describe.skipIf(!BROWSER).sequential("in a browser", () => {
  test("a page is broken by its status, or by no answer, and is tried twice", async () => {
    const rows = [
      ["/500", answer(500, "Oops"), "answered HTTP 500"],
      ["/503-empty", answer(503), "answered HTTP 503"],
      ["/403", answer(403, "No"), "answered HTTP 403"],
      ["/moved", answer(302, "", { location: "/nowhere" }), "answered HTTP 404"],
      ["/moved-by-script", "<p>Wait</p><script>location = '/nowhere'</script>", "answered HTTP 404"],
      ["/loop", answer(302, "", { location: "/loop" }), "net::ERR_TOO_MANY_REDIRECTS"],
      ["/reset", (response) => void response.socket.destroy(), "net::ERR_EMPTY_RESPONSE"],
    ];
    const checked = await check(rows);
    expectFaults(checked, rows);
    expect(checked.site.count("/500")).toBe(2);
  });

  test("a page that shows nothing is broken by an error or a failed script, in the browser's own words", async () => {
    const strict = { "content-security-policy": "script-src 'self'" };
    const rows = [
      ["/throws", `${SHELL}<script>undefined.cart</script>`, "Uncaught TypeError: Cannot read properties of undefined"],
      [
        "/rejects",
        `${SHELL}<script>setTimeout(() => Promise.reject(new Error("No config")), 400)</script>`,
        "No config",
      ],
      ["/unmounts", `<p id="p">Hi</p><script>setTimeout(() => { p.remove(); throw "Gone" }, 300)</script>`, "Gone"],
      ["/hidden", `<p hidden>Hi</p><noscript>Turn it on</noscript><script>nope()</script>`, "nope is not defined"],
      ["/logged", `${SHELL}<script>console.error(new Error("Caught by Vue"))</script>`, "Caught by Vue"],
      ["/notice", "<h2>Application error: a client-side exception has occurred</h2><script>x</script>", "x is not"],
      ["/no-script", `${SHELL}<script src="/gone.js"></script>`, "its script `/gone.js` answered HTTP 404"],
      ["/no-import", `${SHELL}<script type="module" src="/imports.js"></script>`, "`/gone.js` answered HTTP 404"],
      ["/fallback", `${SHELL}<script type="module" src="/index"></script>`, "MIME type"],
      ["/policy", answer(200, html("<script>document.write('Hi')</script>"), strict), "Content Security Policy"],
    ];
    expectFaults(await check(rows, { "/imports.js": "import '/gone.js'", "/index": SHELL }), rows);
  });

  test("ordinary pages pass, and their errors are only listed", async () => {
    const other = await serve({ "/throws.js": "throw new Error('Tracker down')" });
    let tries = 0;
    const rows = [
      ["/sign-in", answer(401, "Sign in")],
      ["/basic", answer(401, "", { "www-authenticate": 'Basic realm="x"' })],
      ["/noisy", `<p>Hi</p><img src="/gone.png?token=1"><script src="${other.url}/throws.js"></script>`],
      ["/late", `${SHELL}<script>setTimeout(() => root.append("Hi"), 1200); nope()</script>`],
      ["/slow-start", `${SHELL}<script>setTimeout(() => root.append("Hi"), 3500); nope()</script>`],
      ["/picture", "<canvas></canvas><script>nope()</script>"],
      ["/shadow", `${SHELL}<script>root.attachShadow({ mode: "open" }).innerHTML = "<p>Hi</p>"; nope()</script>`],
      ["/empty", SHELL],
      ["/asks", "<script>confirm('Sure?'); alert('Hi')</script><p>Hi</p>"],
      ["/posts", `${SHELL}<script>fetch("/data", { method: "POST" }).then(() => root.append("Hi"))</script>`],
      ["/json", answer(200, "{}", { "content-type": "application/json" })],
      ["/download", answer(200, "a,b", { "content-disposition": "attachment" })],
      ["/no-content", answer(204)],
      ["/away", answer(302, "", { location: `${other.url}/login?state=1` })],
      ["/once", (response) => (tries++ === 0 ? answer(502)(response) : "<p>Hi</p>")],
    ];
    const checked = await check(rows, { "/data": "Data" });
    expectFaults(checked, rows);
    const { at, remarks } = checked;
    expect(at["/noisy"].errors.toSorted()).toEqual(["Uncaught Error: Tracker down", "`/gone.png` answered HTTP 404"]);
    expect([at["/empty"].errors, at["/posts"].errors]).toEqual([["It shows nothing"], []]);
    expect(at["/once"].errors).toEqual(["At the first try it answered HTTP 502"]);
    expect(remarks).toEqual([
      "Seen only as far as the sign-in: `/sign-in`, `/basic`.",
      "Not followed to another site: `/away`.",
    ]);
    expect(other.requests.map(({ url }) => url)).toEqual(["/throws.js"]);
  });

  test("no page hangs the run, and a third party that does is left out", async () => {
    const [silent, spinning] = [await serve({ "/a.js": never }), await serve({ "/a.js": "for (;;);" })];
    const rows = [
      ["/silent", never, "did not answer within 4"],
      ["/frozen", "<p>Hi</p><script>for (;;);</script>", "froze the browser"],
      ["/own-script", `${SHELL}<script src="/never.js"></script>`, "`/never.js` did not arrive"],
      ["/blocked", `<script src="${silent.url}/a.js"></script><p>Hi</p>`],
      ["/frozen-by-other", `<p>Hi</p><script src="${spinning.url}/a.js"></script>`],
      ["/endless", (response) => void response.writeHead(200, { "content-type": "text/html" }).write(html("<p>Hi"))],
      ["/long-poll", "<p>Hi</p><script>fetch('/never.js')</script>"],
    ];
    const checked = await check(rows, { "/never.js": never }, { patienceMs: 4000 });
    expectFaults(checked, rows);
    expect(checked.at["/blocked"].errors).toEqual([expect.stringContaining("held the page up")]);
  });

  test("a staged release answers for the app's public address too", async () => {
    const live = await serve({ "/": "Old", "/moved": "Old", "/broken": "Old" });
    const insist = answer(301, "", { location: `${live.url}/insists` });
    const staged = await serve({
      "/": `${SHELL}<script type="module" src="${live.url}/new.js"></script>`,
      "/new.js": "root.append('New')",
      "/moved": answer(302, "", { location: `${live.url}/broken` }),
      "/broken": answer(500),
      "/insists": insist,
      "/loop": answer(302, "", { location: "/loop" }),
    });
    const site = { url: staged.url, aliases: [live.url], isStaged: true };
    const reviewed = await withReviews((review) => review(site, undefined, ["/", "/moved", "/insists", "/loop"]));
    expect(statesOf(reviewed)).toEqual({ "/": "ok", "/moved": "broken", "/insists": "ok", "/loop": "broken" });
    expect([reviewed.at["/"].errors, live.requests]).toEqual([[], []]);
  });

  test("the proxy gets its password, and a site that asks for one does not", async () => {
    const asks = answer(401, "Sign in", { "www-authenticate": 'Basic realm="x"' });
    const withLogin = (route) => (response, request) =>
      request.headers["proxy-authorization"] === `Basic ${btoa("me:p@ss")}`
        ? route(response)
        : answer(407, "", { "proxy-authenticate": 'Basic realm="proxy"' })(response);
    const proxy = await serve({ "/page": withLogin(() => "Hi"), "/asks": withLogin(asks) });
    const env = { http_proxy: proxy.url.replace("//", "//me:p%40ss@") };
    const site = { url: "http://shop.corp.test", aliases: [] };
    const reviewed = await withReviews((review) => review(site, undefined, ["/page", "/asks"]), { env });
    expect(statesOf(reviewed)).toEqual({ "/page": "ok", "/asks": "ok" });
    expect(proxy.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
  });

  test("a browser that dies is no broken page, and no pass either", async () => {
    const review = withReviews(async (review, { browser }) => {
      const site = await serve({ "/": () => delay(100).then(() => void browser.process().kill("SIGKILL")) });
      return review(site, undefined, ["/"]);
    });
    await expect(review).rejects.toThrow("The browser stopped working");
  });
});
