// What the router makes of an app's unusual answers, and of another program on the app's port.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, get } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { isListening } from "../../../src/platforms/local/router/loopback.js";
import { ReverseProxy } from "../../../src/platforms/local/router/reverse-proxy.js";
import { RunningRelease } from "../../../src/platforms/local/router/running-release.js";
import { freePort } from "../../fakes/hosting.js";
import { writeFiles } from "../../source/checkout.js";
import { onCleanup, temporaryFolder } from "../../support/cleanup.js";
import { stopSkipping } from "../../support/clock.js";
import { fetchText } from "../../support/fetch-text.js";
import { until } from "../../support/until.js";

const APP = `require("node:http").createServer({ maxHeaderSize: 100000 }, ({ url, headers, socket }, response) => {
  if (url === "/refuse") response.writeHead(413).end("too large");
  else if (url === "/hang-up") socket.write("HTTP/1.1 413 \\r\\ncontent-length: 9\\r\\n\\r\\ntoo large", () => socket.destroy());
  else if (url.startsWith("/garbage")) socket.end("no HTTP at all");
  else if (url === "/drop") socket.destroy();
  else response.writeHead(200, { "x-echo": headers["x-echo"] ?? "" }).end("the app");
}).listen(process.env.PORT, "127.0.0.1");`;

async function start(command = "node server.js", replicas = 1) {
  stopSkipping();
  const cwd = writeFiles(temporaryFolder(), {
    "server.js": APP,
    "runner.js": `require("node:child_process").spawn("node", ["-e", "require('./server.js'); process.stdin.resume().on('end', process.exit)"], { detached: true });`,
    "slow.js": "setInterval(() => {}, 1000);",
  });
  const ports = await Promise.all(Array.from({ length: replicas }, () => freePort()));
  const proxy = await ReverseProxy.open();
  const launch = { command: command.replace("FIRST", String(ports[0])), cwd, env: { PATH: process.env.PATH } };
  const release = new RunningRelease("id", ports, launch, join(cwd, "log"));
  proxy.release = release;
  onCleanup(() => release.stop().then(() => proxy.close()));
  return { proxy, release, ports, readLog: () => readFileSync(join(cwd, "log"), "utf8") };
}

async function serve(command?: string) {
  const started = await start(command);
  await until(async () => expect(await isListening(started.ports[0])).toBe(true));
  return started;
}

/** Like many clients, it reads only once it has sent everything. */
async function upload(port: number, path: string, connection: string) {
  const body = Buffer.alloc(20 * 2 ** 20);
  const socket = connect(port, "127.0.0.1").pause();
  socket.write(
    `POST ${path} HTTP/1.1\r\nhost: shop\r\nconnection: ${connection}\r\ncontent-length: ${body.length}\r\n\r\n`,
  );
  await new Promise((resolve, reject) =>
    socket.on("error", reject).write(body, (error) => (error ? reject(error) : resolve(0))),
  );
  let answer = "";
  for await (const chunk of socket) {
    answer += chunk;
    if (/too large|Branchline/.test(answer)) break;
  }
  return answer;
}

it.for([
  ["/refuse", "keep-alive"],
  ["/refuse", "close"],
  ["/hang-up", "keep-alive"],
  ["/hang-up", "close"],
])(
  "passes on an answer that comes before the upload is read: %s, %s",
  { timeout: 20_000 },
  async ([path, connection]) => {
    const { proxy } = await serve();
    for (let round = 0; round < 5; round++)
      expect(await upload(proxy.port, path, connection)).toMatch(/^HTTP\/1.1 413 .*too large/s);
  },
);

it("passes 64 KB of headers both ways", async () => {
  const { proxy } = await serve();
  const large = "x".repeat(2 ** 16);
  const [reply] = await once(
    get(proxy.url, { headers: { "x-echo": large }, maxHeaderSize: 100_000, agent: false }),
    "response",
  );
  expect([reply.statusCode, reply.headers["x-echo"] === large, await text(reply)]).toEqual([200, true, "the app"]);
});

it.for([
  ["/garbage?token=abc", /^GET \/garbage failed: .*HPE_INVALID_CONSTANT/],
  ["/drop", /^GET \/drop failed: the app closed the connection/],
] as const)("tells the visitor and the log what went wrong with %s", async ([path, line]) => {
  const { proxy, readLog } = await serve();
  const reply = await fetch(proxy.url + path);
  const logged = readLog().split("Branchline: ")[1];
  expect(logged).toMatch(line);
  expect([reply.status, await reply.text()]).toEqual([502, expect.stringContaining(logged.split("failed: ")[1])]);
  expect(logged).not.toContain("PORT");
});

describe.skipIf(process.platform === "win32")("an app's port", () => {
  it.for([
    ["its only replica", 1],
    ["its second replica", 2],
  ] as const)("is not served for %s when another program has taken it", async ([, replicas]) => {
    const command = replicas === 1 ? "node slow.js" : "[ $PORT = FIRST ] && node server.js || node slow.js";
    const { proxy, release, ports } = await start(command, replicas);
    const other = createServer((_request, response) => response.end("another program"));
    await once(other.listen(ports.at(-1), "127.0.0.1"), "listening");
    onCleanup(() => other.close());
    await expect(fetchText(proxy.url)).rejects.toThrow("503");
    expect([release.isUp, release.ending]).toEqual([false, expect.stringContaining("another program had taken")]);
  });

  it("may be held by a child in a process group of its own, as a task runner starts it", async () => {
    expect(await fetchText((await serve("node runner.js")).proxy.url)).toBe("the app");
  });
});
