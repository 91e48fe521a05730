import { createServer, type IncomingMessage, type ServerResponse, request as send } from "node:http";
import { type Duplex, pipeline } from "node:stream";
import { EDGE_HEADER } from "../api/schemas.js";
import type { Instance } from "./instance.js";
import { addressOf, dial, LOOPBACK, listen } from "./loopback.js";

/** A loopback address that passes its traffic to whichever instance it is pointed at. */
export class ReverseProxy {
  instance: Instance | undefined;
  port = 0;

  // Closing an idle connection can cross a client's next request, so that is left to the client.
  private readonly server = createServer({ keepAliveTimeout: 0, requestTimeout: 0 })
    .on("request", (request, response) => this.forward(request, response))
    .on("upgrade", (request, socket, head) => this.tunnel(request, socket, head));

  static async open(preferredPort?: number): Promise<ReverseProxy> {
    const proxy = new ReverseProxy();
    proxy.port = await listen(proxy.server, preferredPort);
    return proxy;
  }

  get url(): string {
    return addressOf(this.port);
  }

  get running(): Instance | undefined {
    return this.instance?.ending ? undefined : this.instance;
  }

  close(): void {
    this.server.close();
  }

  private forward(request: IncomingMessage, response: ServerResponse): void {
    const instance = this.running;
    if (!instance) {
      answerInstead(response, 503, "No release is running here.");
      return;
    }
    const upstream = send({
      method: request.method,
      path: request.url,
      // A connection for each request: a kept one could be closed by the app just as we use it.
      headers: { ...request.headers, ...forwardingHeaders(request), connection: "close" },
      createConnection: () => dial(instance.port),
    });
    response.once("close", () => upstream.destroy()).once("close", instance.hold());
    upstream.on("error", () => answerInstead(response, 502, "The app does not answer on the port in PORT."));
    upstream.on("response", (reply) => {
      const {
        connection: _connection,
        "keep-alive": _keepAlive,
        "transfer-encoding": _coding,
        ...headers
      } = reply.headers;
      try {
        response.writeHead(reply.statusCode ?? 502, headers);
      } catch {
        answerInstead(response, 502, "The app's answer is not valid HTTP.");
        return;
      }
      // An event stream may send its headers long before its first event.
      if (!headers["content-length"]) response.flushHeaders();
      pipeline(reply, response, () => {});
    });
    request.pipe(upstream);
  }

  private tunnel(request: IncomingMessage, client: Duplex, head: Buffer): void {
    const instance = this.running;
    if (!instance) {
      client.destroy();
      return;
    }
    const upstream = dial(instance.port);
    const headers = Object.entries({ ...request.headers, ...forwardingHeaders(request) });
    const lines = [`${request.method} ${request.url} HTTP/1.1`, ...headers.map(([name, value]) => `${name}: ${value}`)];
    upstream.write(Buffer.concat([Buffer.from(`${lines.join("\r\n")}\r\n\r\n`, "latin1"), head]));
    client.once("close", instance.hold());
    pipeline(client, upstream, () => {});
    pipeline(upstream, client, () => client.destroy());
  }
}

function forwardingHeaders({ headers }: IncomingMessage): Record<string, string | string[]> {
  return {
    "x-forwarded-for": headers["x-forwarded-for"] ?? LOOPBACK,
    "x-forwarded-host": headers["x-forwarded-host"] ?? headers.host ?? LOOPBACK,
    "x-forwarded-proto": headers["x-forwarded-proto"] ?? "http",
  };
}

function answerInstead(response: ServerResponse, status: number, text: string): void {
  if (response.headersSent) return;
  response.writeHead(status, { "content-type": "text/plain", [EDGE_HEADER]: "1" }).end(`Branchline: ${text}\n`);
}
