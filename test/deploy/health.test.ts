import { expect, test } from "vitest";
import { followRedirect, judgeHomePage } from "../../src/deploy/health/probe.js";

const [OWN, CUSTOM] = ["https://shop.up.railway.app", "https://shop.example.com"];

test.for([
  ["/en", ["/"], true, `${OWN}/en`],
  ["next?a=1", ["/", "/en/"], true, `${OWN}/en/next?a=1`],
  ["http://shop.up.railway.app/en", ["/"], true, `${OWN}/en`],
  ["http://shop.up.railway.app/", ["/"], true, "elsewhere"],
  [`${CUSTOM}/en`, ["/"], false, `${OWN}/en`],
  [`${CUSTOM}/`, ["/"], true, `${CUSTOM}/`],
  [`${CUSTOM}/`, ["/"], false, "elsewhere"],
  ["/en", ["/", `${CUSTOM}/`], true, `${CUSTOM}/en`],
  [`${CUSTOM}//other.example/a`, ["/"], true, `${OWN}//other.example/a`],
  ["https://login.example.com/", ["/"], true, "elsewhere"],
  ["//login.example.com/", ["/"], true, "elsewhere"],
  [`${OWN}.example.com/`, ["/"], true, "elsewhere"],
  ["shop://open", ["/"], true, "elsewhere"],
  ["http://[", ["/"], true, "elsewhere"],
  ["http://localhost:3000/en", ["/"], true, "localhost"],
  ["https://0.0.0.0:8080/en", ["/"], true, "localhost"],
] as const)(
  "a redirect to %s after %j, with the traffic: %s, leads to %s",
  ([location, paths, hasTraffic, expected]) => {
    const asked = paths.map((path) => new URL(path, OWN));
    expect(String(followRedirect({ url: OWN, aliases: [OWN, CUSTOM], hasTraffic }, asked, location))).toBe(expected);
  },
);

test("an app on this machine may send its visitors to another there", () => {
  const site = { url: "http://127.0.0.1:4000", aliases: [], hasTraffic: true };
  expect(followRedirect(site, [new URL(site.url)], "http://localhost:5000/login")).toBe("elsewhere");
});

test.for([
  [200, 200, undefined, "healthy"],
  [403, 200, undefined, "healthy"],
  [200, 302, undefined, "healthy"],
  [200, 401, undefined, "healthy"],
  [200, 403, undefined, "refusing"],
  [200, 404, undefined, "refusing"],
  [200, 429, undefined, "refusing"],
  [302, 400, undefined, "refusing"],
  [200, 429, 200, "healthy"],
  [undefined, 403, 200, "refusing"],
  [403, 403, undefined, "healthy"],
  [401, 403, undefined, "healthy"],
  [undefined, 404, undefined, "healthy"],
  [500, 500, undefined, "failing"],
] as const)(
  "`/` that answered %s and now answers %s, after %s from this release, is %s",
  ([baseline, now, earlier, verdict]) => {
    expect(judgeHomePage({ now, baseline, earlier })).toBe(verdict);
  },
);
