// A company's network on loopback: hosts under `corp.test` with a private certificate, and the proxy that leads to them.
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { type AddressInfo, connect, type Server, type Socket } from "node:net";
import { join } from "node:path";
import type { Duplex } from "node:stream";
import { createServer as createTlsServer } from "node:tls";
import { generate } from "selfsigned";
import type { FakeServer } from "../fakes/server.js";
import { onCleanup } from "./cleanup.js";
import { preload } from "./preload.js";

const LOGIN = "runner:p@ss w0rd";

/** Stands in for DNS, so that no name is ever asked of a real resolver. Only those in `INTRANET` resolve. */
const RESOLVER = `
  import dns from "node:dns";
  dns.lookup = (name, options, done = options) => {
    if (!["127.0.0.1", ...(process.env.INTRANET ?? "").split(",")].includes(name))
      return process.nextTick(done, Object.assign(new Error(name), { code: "ENOTFOUND" }));
    process.nextTick(done, null, ...(options.all ? [[{ address: "127.0.0.1", family: 4 }]] : ["127.0.0.1", 4]));
  };`;

/** Self-signed for `*.corp.test` and the proxy's address. The key stays in memory. */
async function createCertificate(folder: string) {
  const loopback = { type: 7 as const, ip: "127.0.0.1" };
  const extensions = [
    { name: "subjectAltName" as const, altNames: [{ type: 2 as const, value: "*.corp.test" }, loopback] },
  ];
  const subject = [{ name: "commonName", value: "*.corp.test" }];
  const { cert, private: key } = await generate(subject, { keyType: "ec", algorithm: "sha256", extensions });
  const file = join(folder, "certificate.pem");
  writeFileSync(file, cert);
  return { cert, key, file };
}

export async function startCompanyNetwork(folder: string) {
  const { cert, key, file } = await createCertificate(folder);
  const ports = new Map<string, number>();
  const sockets = new Set<Duplex>();
  const track = <S extends Duplex>(socket: S) => {
    sockets.add(socket.on("error", () => {}));
    return socket;
  };
  function bridge(socket: Duplex, port: number) {
    const onward = track(connect(port, "127.0.0.1"));
    socket.pipe(onward).pipe(socket);
    for (const end of [socket, onward]) end.on("error", () => [socket, onward].map((each) => each.destroy()));
  }
  async function open(server: Server) {
    await once(server.on("connection", (socket: Socket) => track(socket)).listen(0, "127.0.0.1"), "listening");
    onCleanup(() => [server.close(), ...[...sockets].map((socket) => socket.destroy())]);
    return (server.address() as AddressInfo).port;
  }

  const front = createTlsServer({ cert, key }, (socket) => {
    const port = ports.get(String(track(socket).servername));
    if (port) bridge(socket, port);
    else socket.destroy();
  });
  const frontPort = await open(front);

  const proxy = {
    /** The host of each tunnel that was asked for. */
    asked: [] as string[],
    fault: undefined as "drops" | "hangs" | undefined,
  };
  const gateway = createServer((_request, response) => response.writeHead(403).end());
  gateway.on("connect", ({ url = "", headers }, socket) => {
    const [host = "", port] = url.split(":");
    const answer = (status: string) => `HTTP/1.1 ${status}\r\n\r\n`;
    proxy.asked.push(host);
    if (proxy.fault) return proxy.fault === "drops" && socket.end();
    if (headers["proxy-authorization"] !== `Basic ${btoa(LOGIN)}`) return socket.end(answer("407 Who are you"));
    if (!ports.has(host)) return socket.end(answer("403 Forbidden"));
    socket.write(answer("200 OK"));
    bridge(socket, port === "80" ? Number(ports.get(host)) : frontPort);
  });
  const gatewayPort = await open(gateway);
  const secureGatewayPort = await open(createTlsServer({ cert, key }, (socket) => bridge(track(socket), gatewayPort)));
  const proxyHost = `127.0.0.1:${gatewayPort}`;
  const proxyUrl = `http://${LOGIN.split(":").map(encodeURIComponent).join(":")}@${proxyHost}`;
  const secureProxyUrl = proxyUrl.replace("http:", "https:").replace(/\d+$/, String(secureGatewayPort));

  /** Gives a loopback server a name, and returns its HTTPS origin. */
  function publish(name: string, loopbackUrl: string): string {
    ports.set(`${name}.corp.test`, Number(new URL(loopbackUrl).port));
    return `https://${name}.corp.test:${frontPort}`;
  }

  /** As `publish`, and the addresses of apps and uploads in its replies get names too. */
  function publishPlatform(server: FakeServer): string {
    const rename = (_address: string, scheme: string | undefined, host: string) => {
      const url = `http://${host}`;
      const origin = publish(url === server.url ? "api" : `app-${new URL(url).port}`, url);
      return scheme ? origin : new URL(origin).host;
    };
    server.intercept = async (_request, handle) =>
      JSON.parse(JSON.stringify(await handle()).replace(/(http:\/\/)?(127\.0\.0\.1:\d+)/g, rename));
    return publish("api", server.url);
  }

  const env = { https_proxy: proxyUrl, NODE_EXTRA_CA_CERTS: file, NODE_OPTIONS: preload(folder, RESOLVER) };
  return { proxy, proxyHost, proxyUrl, secureProxyUrl, env, publish, publishPlatform };
}
