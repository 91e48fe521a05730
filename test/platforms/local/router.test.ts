import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, it } from "vitest";
import WebSocket from "ws";
import { local } from "../../../src/platforms/local/index.js";
import { onCleanup } from "../../support/cleanup.js";
import { fetchText } from "../../support/fetch-text.js";
import { until } from "../../support/until.js";
import { bareApp, expectGone, isAlive, serverApp, setUp } from "./harness.js";

const WITH_CHILD = `const child = require("node:child_process").spawn(process.execPath, ["-e",
  "process.on('SIGTERM', () => {}); setInterval(() => {}, 1000)"]);
server.on("request", (request, response) => request.url === "/child" && response.end(String(child.pid)));`;

it("lets the old release finish its requests, and then ends it", async () => {
  const { host, release } = await setUp();
  const echo = `server.on("request", (request, response) => request.url === "/echo" && request.pipe(response));`;
  const { url } = await release(host.production(), serverApp(echo));
  const old = await fetchText(url);
  const { readable, writable } = new TextEncoderStream();
  const writer = writable.getWriter();
  void writer.write("before ");
  const reply = await fetch(`${url}/echo`, { method: "POST", body: readable, duplex: "half" });

  expect((await release(host.production(), bareApp({ version: "v2" }))).url).toBe(url);
  expect(await fetchText(url)).toBe("v2");
  void writer.write("after");
  void writer.close();
  expect(await reply.text()).toBe("before after");
  await expectGone(old);
});

it("passes WebSockets through", async () => {
  const { host, release } = await setUp();
  const ws = JSON.stringify(createRequire(import.meta.url).resolve("ws"));
  const echo = `new (require(${ws}).WebSocketServer)({ server })
    .on("connection", (socket) => socket.on("message", (text) => socket.send("heard " + text)));`;
  const { url } = await release(host.production(), serverApp(echo));
  const socket = new WebSocket(url.replace("http", "ws"));
  await once(socket, "open");
  socket.send("hello");
  expect(String(await once(socket, "message").then(([text]) => text))).toBe("heard hello");
  socket.close();
});

it("answers for an app that has died, and no longer calls it live", async () => {
  const { host, app, release } = await setUp();
  const { url, rollout } = await release(host.production(), serverApp());
  expect(local.isEdgeReply(await fetch(url))).toBe(false);
  process.kill(Number(await fetchText(url)), "SIGKILL");
  await until(async () => expect(await rollout.findCrash()).toMatch(/^The start command /));
  expect(local.isEdgeReply(await fetch(url))).toBe(true);
  expect(await host.production().inspect([app])).toMatchObject([{ url, live: undefined }]);
  expect(await host.check(["shop"])).toMatchObject([{ level: "warning" }]);
});

it("ends a preview's processes with their children, and no others", async () => {
  const { host, release, folderOf } = await setUp();
  const [one, other] = [host.preview("one"), host.preview("other")];
  const [{ url }, kept] = await Promise.all([release(one, serverApp(WITH_CHILD)), release(other, bareApp())]);
  const [pids, folder] = [[await fetchText(url), await fetchText(`${url}/child`)], folderOf(one)];
  expect((await one.remove()).removed).toEqual([`preview ${one.name}`]);
  for (const pid of pids) await expectGone(pid);
  expect(existsSync(folder)).toBe(false);
  expect(await fetchText(kept.url)).toBe("v1");
});

it.runIf(process.platform !== "win32")("leaves nothing behind a killed router, and keeps the address", async () => {
  const { host, app, release, routerOf } = await setUp();
  const target = host.production();
  const { url } = await release(target, serverApp(WITH_CHILD));
  const pids = [await fetchText(url), await fetchText(`${url}/child`)];
  process.kill(routerOf(target).pid, "SIGKILL");
  for (const pid of pids) await expectGone(pid);
  expect(await target.inspect([app])).toMatchObject([{ live: undefined }]);
  expect((await release(target, bareApp({ version: "v2" }))).url).toBe(url);
  expect(await fetchText(url)).toBe("v2");
});

it("moves to another port when its own has been taken", async () => {
  const { fixture, host, release, routerOf } = await setUp();
  const { url } = await release(host.production(), bareApp());
  const { pid } = routerOf(host.production());
  await fixture.close();
  await expectGone(pid);
  const squatter = createServer().listen(Number(new URL(url).port), "127.0.0.1");
  onCleanup(() => squatter.close());
  const moved = await release(host.production(), bareApp({ version: "v2" }));
  expect(moved.url).not.toBe(url);
  expect(await fetchText(moved.url)).toBe("v2");
});

it("spares a program that has been given the router's old pid", async () => {
  const { fixture, host, release, folderOf, routerOf } = await setUp();
  const target = host.preview("feature");
  await release(target, bareApp());
  const router = routerOf(target);
  await fixture.close();
  await expectGone(router.pid);
  const bystander = spawn(process.execPath, ["-e", "setInterval(() => {}, 1000)"], { detached: true });
  onCleanup(() => bystander.kill());
  writeFileSync(join(folderOf(target), "router.json"), JSON.stringify({ ...router, pid: bystander.pid }));
  expect((await target.remove()).removed).toHaveLength(1);
  expect(isAlive(bystander.pid)).toBe(true);
});

it("takes no order without its token", async () => {
  const { host, release, routerOf } = await setUp();
  const { url } = await release(host.production(), bareApp());
  const control = `http://127.0.0.1:${routerOf(host.production()).port}`;
  expect((await fetch(control, { method: "POST", body: '{"do":"close"}' })).status).toBe(401);
  expect(await fetchText(url)).toBe("v1");
});

it("stops when its state is deleted", async () => {
  const { host, release, folderOf, routerOf } = await setUp();
  const { url } = await release(host.production(), serverApp());
  const pids = [await fetchText(url), routerOf(host.production()).pid];
  rmSync(join(folderOf(host.production()), "router.json"));
  for (const pid of pids) await expectGone(pid);
});
