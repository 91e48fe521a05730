import { once } from "node:events";
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import { expect, test } from "vitest";
import { Http } from "../../src/http/client.js";
import { createRoute } from "../../src/http/proxy.js";
import { Writes } from "../../src/http/writes.js";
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

/** Uploads 64 MiB, which is more than the system's buffers hold. */
async function upload(onRequest, timeoutMs) {
  const server = createServer(onRequest);
  onCleanup(() => shut(server));
  const body = () => Readable.from(Array(1024).fill(Buffer.alloc(2 ** 16)));
  const request = { service: "Host", method: "POST", headers: { "content-length": String(2 ** 26) }, body };
  return new Http(createRoute({}), recordingLog(), timeoutMs).request({ ...request, url: await listen(server) });
}

test("an upload that keeps moving may take longer than the silence that is allowed", async () => {
  const readSlowly = async (request, response) => {
    for await (const chunk of request) await delay(chunk.length / 2 ** 14);
    response.end("stored");
  };
  expect((await upload(readSlowly, 2000)).text).toBe("stored");
});

test("an upload that stalls is unclear", async () => {
  await expect(upload(() => {}, 300)).rejects.toEqual(
    failure("PLATFORM_UNAVAILABLE", { unclear: true, why: expect.stringContaining("ETIMEDOUT") }),
  );
});

test("a refusal that comes during an upload is heard", async () => {
  const reply = await upload((_request, response) => response.writeHead(413).end("too large"), 2000);
  expect(reply).toMatchObject({ status: 413, text: "too large" });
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

test.each([
  ["no `Location`", {}],
  ["an empty one", { location: "" }],
  ["its own address", { location: "/#top" }],
])("a 307 with %s does not send a write again", async (_name, headers) => {
  const { server, send } = await serve({ status: 307, headers });
  expect([(await send("POST")).status, server.requests.length]).toEqual([307, 1]);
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
  const writes = new Writes({
    service: "The API",
    lostWriteMs: 0,
    readLag: () => ({ firstMs: 1, mostMs: 1, forMs: 0 }),
  });
  const result = await writes.create({ write: async () => (await send("POST")).text, find: async () => effect });
  expect(result).toBe(effect ?? "ok");
  expect(server.requests).toHaveLength(sent);
});

test("requests that follow one another share a connection, which is closed before it can go stale", async () => {
  const { server, send } = await serve();
  server.http.keepAliveTimeout = 60_000;
  const closings = [];
  server.http.on("connection", (socket) => closings.push(once(socket, "close")));
  for (let turn = 0; turn < 3; turn++) await send("POST");
  const idleSince = Date.now();
  expect(closings).toHaveLength(1);
  await closings[0];
  expect(Date.now() - idleSince).toBeLessThan(15_000);
});

test("a peek has a connection of its own, and ends it though the page streams for ever", async () => {
  const closings = [];
  const server = createServer(({ url }, response) => (url === "/" ? response.end() : response.write("start")));
  server.on("connection", (socket) => closings.push(new Promise((resolve) => socket.on("close", resolve))));
  onCleanup(() => shut(server));
  const request = { service: "App", method: "GET", url: await listen(server) };
  const http = new Http(createRoute({}), recordingLog(), 600_000);
  await http.request(request);
  expect((await http.peek({ ...request, url: `${request.url}/stream` })).text).toBe("start");
  await closings[1];
  await delay(200);
  expect(closings).toHaveLength(2);
});

test("an app is reached on a port that browsers refuse, with no header but ours", async () => {
  const server = createServer(({ headers }, response) => response.end(JSON.stringify(headers)));
  onCleanup(() => shut(server));
  for (const port of [10080, 6566, 6679, 4190]) {
    if (!server.listening) await once(server.listen(port, "127.0.0.1"), "listening").catch(() => {});
  }
  const host = `127.0.0.1:${server.address().port}`;
  const request = { service: "App", method: "GET", url: `http://${host}`, headers: { connection: "close" } };
  const { text } = await new Http(createRoute({}), recordingLog(), 2000).peek(request);
  expect(JSON.parse(text)).toEqual({ host, connection: "close", "user-agent": "branchline" });
});

test("a header is read as UTF-8, and a cookie goes back byte for byte", async () => {
  const onWire = (text) => Buffer.from(text).toString("latin1");
  const cookies = [onWire("city=東京"), "lang=ja"];
  const headers = { location: [onWire("/東京"), "/other"], "set-cookie": cookies };
  const { server, send } = await serve({ status: 302, headers });
  const reply = await send("POST");
  expect(reply.headers.get("location")).toBe("/東京");
  await send("GET", { headers: { cookie: reply.cookies.join("; ") } });
  expect(server.requests[1].headers.cookie).toBe(cookies.join("; "));
});

test("a login in the address is sent, unless the request has a token", async () => {
  const { server, send } = await serve();
  const url = server.url.replace("//", "//purger:p%40ss@");
  await send("POST", { url, headers: {} });
  await send("POST", { url });
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual([
    `Basic ${btoa("purger:p@ss")}`,
    "secret",
  ]);
});

/** A write to a made-up host, through a loopback proxy that does only what `onConnect` does. */
async function writeThroughProxy(onConnect, { login = "", scheme = "https" } = {}) {
  const { server } = await serve();
  server.http.on("connect", (request, socket) => {
    onCleanup(() => void socket.destroy());
    onConnect(
      socket.on("error", () => {}),
      request,
    );
  });
  const route = createRoute({ [`${scheme}_proxy`]: server.url.replace("//", `//${login}`) });
  const http = new Http(route, recordingLog(), 60_000);
  return http.request({ service: "Host", method: "POST", url: `${scheme}://api.corp.test` });
}

test.each([
  ["runner:p%40ss%20w0rd@", "runner:p@ss w0rd"],
  ["runner:100%-sure@", "runner:100%-sure"],
  ["only-a-token@", "only-a-token:"],
])("the proxy login %s is sent as %s", async (login, sent) => {
  const logins = new Set();
  const refuse = (socket, { headers }) => {
    logins.add(headers["proxy-authorization"]);
    socket.end("HTTP/1.1 407 Who are you\r\n\r\n");
  };
  await expect(writeThroughProxy(refuse, { login })).rejects.toEqual(
    failure("PLATFORM_UNAVAILABLE", { why: "The request failed with HTTP 407 from the proxy." }),
  );
  expect([...logins]).toEqual([`Basic ${btoa(sent)}`]);
});

test("a proxy that hangs up is named, and asked once for each attempt", async () => {
  let asked = 0;
  const hangUp = (socket) => {
    asked++;
    socket.end();
  };
  await expect(writeThroughProxy(hangUp)).rejects.toEqual(
    failure("PLATFORM_UNAVAILABLE", { unclear: false, why: "The request failed with ECONNRESET from the proxy." }),
  );
  expect(asked).toBe(4);
});

test("a write that was given up does not go out on a connection that comes late", async () => {
  const tunnels = [];
  const writing = withDeadline(1000, new AbortController().signal, () =>
    writeThroughProxy((socket) => tunnels.push(socket), { scheme: "http" }),
  );
  await expect(writing).rejects.toEqual(failure("TIMED_OUT"));
  const [tunnel] = tunnels;
  const received = [];
  tunnel.on("data", (chunk) => received.push(chunk)).write("HTTP/1.1 200 OK\r\n\r\n");
  await Promise.race([once(tunnel, "end"), once(tunnel, "data")]);
  expect(received).toEqual([]);
});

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
