import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { WebSocketServer } from "ws";
import { listen, shut } from "../fakes/server.js";
import { onCleanup } from "../support/cleanup.js";

const sourceOf = (name: string) => JSON.stringify(new URL(`../../src/http/${name}.ts`, import.meta.url).href);

async function serve() {
  const server = createServer().on("connection", (socket) => onCleanup(() => void socket.destroy()));
  onCleanup(() => shut(server));
  return { server, url: await listen(server) };
}

/** Opens a socket in a process that has nothing else to do. It is terminated when the process's input ends. */
function openInProcess(address: string, environment = {}) {
  const script = `import { createRoute } from ${sourceOf("proxy")};
    import { BackgroundSocket } from ${sourceOf("websocket")};
    const route = createRoute(${JSON.stringify(environment)});
    const socket = new BackgroundSocket("${address}", "chat", route, { authorization: "Bearer t0ken" });
    socket.onopen = () => { console.log("open"); process.stdin.destroy(); };
    socket.onclose = () => console.log("closed");
    process.stdin.on("end", socket.terminate).resume();`;
  const running = promisify(execFile)(process.execPath, ["--import=tsx", "--input-type=module", "-e", script]);
  onCleanup(() => void running.child.kill());
  return running;
}

test("an open socket carries the token, prints no warning and lets the process end", async () => {
  const { server, url } = await serve();
  const connecting = once(new WebSocketServer({ server }), "connection");
  expect(await openInProcess(url.replace("http", "ws"))).toEqual({ stdout: "open\n", stderr: "" });
  expect((await connecting)[1].headers.authorization).toBe("Bearer t0ken");
});

test.each([
  ["the handshake", "upgrade", (url: string) => openInProcess(url.replace("http", "ws"))],
  ["the proxy", "connect", (url: string) => openInProcess("wss://api.corp.test", { https_proxy: url })],
])("terminating a socket that still waits for %s lets the process end at once", async (_name, event, open) => {
  const { server, url } = await serve();
  server.on(event, (_request, socket) => socket.on("error", () => {}));
  const running = open(url);
  await once(server, event);
  const terminatedAt = Date.now();
  running.child.stdin?.end();
  expect(await running).toEqual({ stdout: "closed\n", stderr: "" });
  expect(Date.now() - terminatedAt).toBeLessThan(6000);
});
