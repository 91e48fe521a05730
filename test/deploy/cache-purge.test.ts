import { expect, test } from "vitest";
import { followToSameRoute, postPurge } from "../../src/deploy/cache-purge.js";
import { Http } from "../../src/http/client.js";
import { createRoute } from "../../src/http/proxy.js";
import { type FakeReply, FakeServer } from "../fakes/server.js";
import { onCleanup } from "../support/cleanup.js";
import { recordingLog } from "../support/context.js";

const SIGN_IN = { headers: { "content-type": "text/html" }, text: "\n<!DOCTYPE html><title>Sign in</title>" };
const redirect = (status: number, location: string) => ({ status, headers: { location } });

/** The app gives these replies in turn, and then 200. */
async function purge(path: string, ...replies: FakeReply[]) {
  const app = await new FakeServer(() => replies.shift() ?? { json: {} }).start();
  onCleanup(() => app.close());
  const context = { http: new Http(createRoute({}), recordingLog(), 2000), inputs: { "purge-token": "secret" } };
  const ending = await postPurge(context, { url: path, tags: ["products"], paths: [] }, app.url).catch(
    (error) => error,
  );
  return { ending, requests: app.requests };
}

test.each([
  [308, "/purge", "/purge/"],
  [307, "/purge/", "/purge"],
  [301, "/purge", "purge/"],
  [302, "/purge?site=a", "/purge/?site=a"],
])("a %i from %s to %s is followed with the method, the body and the token", async (status, path, location) => {
  const { ending, requests } = await purge(path, redirect(status, location));
  expect(ending).toEqual({ notes: ["Production's cache was purged."] });
  const whole = { method: "POST", headers: { authorization: "Bearer secret" }, json: { tags: ["products"] } };
  expect(requests).toMatchObject([whole, whole]);
});

test.each([
  [307, "/login?next=/purge"],
  [308, "/login"],
  [302, "/login"],
  [303, "/"],
  [307, "/purge/login"],
  [307, "/purge?sign-in=1"],
  [307, ""],
])("a %i to %j is no purge, and is not given the token", async (status, location) => {
  const { ending, requests } = await purge("/purge", redirect(status, location));
  expect(ending).toMatchObject({ code: "PURGE_FAILED", details: { why: expect.stringContaining("redirect") } });
  expect(requests).toHaveLength(1);
});

test.each([
  ["a redirect that follows the one for a slash", [redirect(308, "/purge/"), redirect(307, "/login")]],
  ["a sign-in page in the route's place", [SIGN_IN]],
])("%s is no purge", async (_name, replies) => {
  expect((await purge("/purge", ...replies)).ending).toMatchObject({ code: "PURGE_FAILED" });
});

test("a word that is only labelled as HTML counts", async () => {
  expect((await purge("/purge", { ...SIGN_IN, text: "Purged" })).ending).toHaveProperty("notes");
});

test.each([
  ["http://localhost/purge", "https://localhost/purge", "https://localhost/purge"],
  ["https://shop.example/purge", "http://shop.example/purge/", "https://shop.example/purge/"],
  ["https://shop.example/purge", "https://www.shop.example/purge", undefined],
  ["https://shop.example/purge", "https://shop.example:8443/purge", undefined],
])("after a redirect from %s to %s, the token goes to %s", (from, to, next) => {
  expect(followToSameRoute(new URL(from), new URL(to))?.href).toBe(next);
});
