import { expect, test } from "vitest";
import { z } from "zod";
import { BranchlineError } from "../../src/errors/error.js";
import { GitHub } from "../../src/github/client.js";
import { Http } from "../../src/http/client.js";
import { createRoute } from "../../src/http/proxy.js";
import { withDeadline } from "../../src/system/deadline.js";
import { FakeServer } from "../fakes/server.js";
import { onCleanup } from "../support/cleanup.js";
import { recordingLog } from "../support/context.js";

/** A GitHub that gives these replies in turn, and then an empty object. */
async function serve(...replies) {
  const server = await new FakeServer(() => ({ json: {} })).start();
  server.intercept = async (_request, handle) => replies.shift() ?? handle();
  onCleanup(() => server.close());
  const access = { token: "t0ken", apiUrl: `${server.url}/api/v3`, graphqlUrl: "", repository: "acme/shop" };
  const github = new GitHub(access, new Http(createRoute({}), recordingLog(), 5000));
  const send = (route, params = {}, more = {}) =>
    github.request({ route, params, needs: "contents: read", ...more }, z.unknown());
  return { server, send };
}

test.each(["feat/login", "fix#12", "100%", "50%25", "owner:branch", "{head}", "a+b&c=d?", "東京"])(
  "the branch %s arrives whole, in a path and in a query",
  async (branch) => {
    const { server, send } = await serve();
    await send("GET /compare/{base}...{head}", { base: branch, head: "main", ref: branch, page: undefined });
    const { url } = server.requests[0];
    expect(url.pathname).toBe(`/api/v3/repos/acme/shop/compare/${encodeURIComponent(branch)}...main`);
    expect([...url.searchParams]).toEqual([["ref", branch]]);
  },
);

test("a parameter that is named like an option of Octokit's is only a parameter", async () => {
  const { server, send } = await serve();
  const names = ["headers", "url", "method", "data", "request", "baseUrl", "mediaType", "query", "repository"];
  const params = Object.fromEntries(names.map((name) => [name, `my-${name}`]));
  await send("GET", params);
  await send("POST /deployments", params);
  await send("DELETE /things/{url}", { url: "my-url" });
  const [read, write, removal] = server.requests;
  expect(read.url.pathname).toBe("/api/v3/repos/acme/shop");
  expect(Object.fromEntries(read.url.searchParams)).toEqual(params);
  expect([write.method, write.url.search, write.json]).toEqual(["POST", "", params]);
  expect([removal.url.pathname, removal.body.length]).toEqual(["/api/v3/repos/acme/shop/things/my-url", 0]);
  expect(write.headers).toMatchObject({ authorization: "token t0ken", "x-github-api-version": "2022-11-28" });
});

test.each([
  ["a lost write", "reset", "PLATFORM_UNAVAILABLE", { unclear: true }],
  ["a refusal", { status: 403 }, "PERMISSION_DENIED", { meta: { status: 403 } }],
  ["a redirect that is not followed", { status: 302, json: {} }, "PLATFORM_UNAVAILABLE", { meta: { status: 302 } }],
  ["a long pause", { status: 429, headers: { "retry-after": "600" } }, "RATE_LIMITED", {}],
  ["a deadline", new Promise(() => {}), "TIMED_OUT", {}],
])("%s comes out of Octokit as our own error", async (_name, reply, code, details) => {
  const { send } = await serve(reply);
  const sending = withDeadline(3000, new AbortController().signal, () => send("POST /deployments"));
  const error = await sending.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(BranchlineError);
  expect(error).toMatchObject({ code, details });
});

test("a repeatable write is sent again, and its reply is read as JSON whatever its label", async () => {
  const { send } = await serve("reset", { text: '{"id":7}', headers: { "content-type": "application/octet-stream" } });
  expect(await send("POST /deployments/{id}/statuses", { id: 1 }, { repeatable: true })).toEqual({ id: 7 });
});
