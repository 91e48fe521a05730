import { createServer } from "node:http";
import { expect, test } from "vitest";
import { Http } from "../../src/http/client.js";
import { createRoute } from "../../src/http/proxy.js";
import { writeOnce } from "../../src/http/writes.js";
import { withDeadline, withGrace } from "../../src/system/deadline.js";
import { FakeServer, listen, shut } from "../fakes/server.js";
import { onCleanup } from "../support/cleanup.js";
import { recordingLog } from "../support/context.js";

/** A server that gives these replies in turn, and then 200. */
async function serve(...replies) {
  const server = await new FakeServer(() => ({ text: "ok" })).start();
  server.intercept = async (_request, handle) => replies.shift() ?? handle();
  onCleanup(() => server.close());
  const http = new Http(createRoute({}), recordingLog(), 2000);
  const send = (method, more = {}) =>
    http.request({ service: "Host", method, url: server.url, headers: { authorization: "secret" }, ...more });
  return { server, send };
}

const failure = (code, details = {}) => expect.objectContaining({ code, details: expect.objectContaining(details) });

test("a read is repeated after a server error and a reset", async () => {
  const { server, send } = await serve({ status: 502 }, "reset");
  expect((await send("GET")).text).toBe("ok");
  expect(server.requests).toHaveLength(3);
});

test.each([[{ status: 500 }], ["reset"]])(
  "a write that meets %j is not repeated, and is called unclear",
  async (reply) => {
    const { server, send } = await serve(reply);
    await expect(send("POST")).rejects.toEqual(failure("PLATFORM_UNAVAILABLE", { unclear: true }));
    expect(server.requests).toHaveLength(1);
  },
);

test.each([200, 404])("a web page with HTTP %i is never taken for an API's answer", async (status) => {
  const page = { status, text: "<!DOCTYPE html><h1>Blocked</h1>" };
  const { send } = await serve(page, page, page);
  expect((await send("POST")).status).toBe(status);
  await expect(send("POST", { isApi: true })).rejects.toEqual(failure("PLATFORM_UNAVAILABLE", { unclear: true }));
  expect((await send("DELETE", { isApi: true })).text).toBe("ok");
});

test.each([429, 403])("a write is repeated after a %i that asks for a pause", async (status) => {
  const { server, send } = await serve({ status, headers: { "retry-after": "1" } });
  expect((await send("POST")).text).toBe("ok");
  expect(server.requests[1].at - server.requests[0].at).toBeGreaterThanOrEqual(990);
});

test("a pause that would outlast the run is not waited out", async () => {
  const { send } = await serve({ status: 429, headers: { "retry-after": "100" } });
  const sending = withDeadline(60_000, new AbortController().signal, () => send("GET"));
  await expect(sending).rejects.toEqual(failure("RATE_LIMITED"));
});

test("a pause that spends none of the run's time is waited out, up to two minutes", async () => {
  const limit = (seconds) => ({ status: 403, headers: { "retry-after": seconds } });
  const { send } = await serve(limit("2"), {}, limit("121"));
  const ask = () =>
    withDeadline(1500, new AbortController().signal, () =>
      withGrace(1500, () => send("POST", { pausesDeadline: true })),
    );
  expect((await ask()).status).toBe(200);
  await expect(ask()).rejects.toEqual(failure("RATE_LIMITED"));
});

test.each([
  [
    "a secondary limit with no time",
    { status: 429, json: { message: "You have exceeded a secondary rate limit." } },
    60,
  ],
  [
    "a reset by a clock that is not ours",
    {
      status: 403,
      headers: { date: new Date(1e12).toUTCString(), "x-ratelimit-remaining": "0", "x-ratelimit-reset": "1000000090" },
    },
    90,
  ],
])("%s asks for its pause", async (_name, reply, retryAfterSeconds) => {
  const { send } = await serve(reply);
  const sending = withDeadline(30_000, new AbortController().signal, () => send("GET"));
  await expect(sending).rejects.toEqual(failure("RATE_LIMITED", { meta: { status: reply.status, retryAfterSeconds } }));
});

test.each([
  ["before its reply", () => {}],
  ["within its reply", (response) => response.writeHead(200).write("{")],
])("a write that meets silence %s is unclear", async (_name, answer) => {
  const server = createServer((_request, response) => answer(response));
  onCleanup(() => shut(server));
  const http = new Http(createRoute({}), recordingLog(), 300);
  await expect(http.request({ service: "Host", method: "POST", url: await listen(server) })).rejects.toEqual(
    failure("PLATFORM_UNAVAILABLE", { unclear: true, why: expect.stringContaining("ETIMEDOUT") }),
  );
});

test("a write that finds no server was never sent", async () => {
  const { server, send } = await serve();
  await server.close();
  await expect(send("POST")).rejects.toEqual(failure("PLATFORM_UNAVAILABLE", { unclear: false }));
});

test("a redirect is followed within the origin, and never out of it", async () => {
  const elsewhere = await serve();
  const redirect = (location) => ({ status: 307, headers: { location } });
  const { server, send } = await serve(redirect("/moved"), redirect(elsewhere.server.url));
  expect((await send("POST")).status).toBe(307);
  expect(server.requests.map(({ url }) => url.pathname)).toEqual(["/", "/moved"]);
  expect(elsewhere.server.requests).toEqual([]);
});

test("a reply over 32 MiB is refused", async () => {
  const { send } = await serve({ text: "x".repeat(33 * 1024 * 1024) });
  await expect(send("GET")).rejects.toEqual(failure("LIMIT_EXCEEDED"));
});

test.each([
  ["found", "landed", 1],
  ["not found", undefined, 2],
])("an unclear write whose effect is %s", async (_name, effect, sent) => {
  const { server, send } = await serve("reset");
  const result = await writeOnce(
    async () => (await send("POST")).text,
    async () => effect,
    0,
  );
  expect(result).toBe(effect ?? "ok");
  expect(server.requests).toHaveLength(sent);
});

/** A write to a made-up host, through a loopback proxy that opens no tunnel. */
async function writeThroughProxy(onConnect) {
  const { server } = await serve();
  server.http.on("connect", (_request, socket) => {
    onCleanup(() => void socket.destroy());
    onConnect(socket);
  });
  const http = new Http(createRoute({ https_proxy: server.url }), recordingLog(), 60_000);
  return http.request({ service: "Host", method: "POST", url: "https://api.corp.test" });
}

test("a write whose tunnel is refused was never sent, so it is not unclear", async () => {
  const writing = writeThroughProxy((socket) => socket.end("HTTP/1.1 503 Service Unavailable\r\n\r\n"));
  await expect(writing).rejects.toEqual(failure("PLATFORM_UNAVAILABLE", { unclear: false }));
});

test("a request that is still connecting ends with the deadline", async () => {
  const startedAt = Date.now();
  const writing = withDeadline(300, new AbortController().signal, () => writeThroughProxy(() => {}));
  await expect(writing).rejects.toEqual(failure("TIMED_OUT"));
  expect(Date.now() - startedAt).toBeLessThan(8000);
});
