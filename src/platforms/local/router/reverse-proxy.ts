import { createServer, type IncomingMessage, type ServerResponse, request as send } from "node:http";
import { type Duplex, pipeline } from "node:stream";
import { USER_AGENT } from "../../../http/address.js";
import type { LoggedRequest } from "../../shared/metrics.js";
import { addressOf, dial, LOOPBACK, listen } from "./loopback.js";
import { EDGE_HEADER } from "./protocol.js";
import type { RunningRelease } from "./running-release.js";

/** nginx and Railway log this status when a visitor leaves before the reply. */
const VISITOR_LEFT = 499;

/** A loopback address that passes its traffic to whichever release it is pointed at. */
export class ReverseProxy {
  release: RunningRelease | undefined;
  /** Hears of each visitor's request once it has ended. */
  onRequest: ((release: string, request: LoggedRequest) => void) | undefined;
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

  get running(): RunningRelease | undefined {
    return this.release?.isUp ? this.release : undefined;
  }

  close(): void {
    this.server.close();
  }

  private async forward(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { release } = this;
    if (release) response.once("close", release.hold()).once("close", this.timeRequest(release, request, response));
    const port = await this.running?.choosePort();
    if (!port) return answerInstead(response, 503, "No release is running here.");
    if (response.destroyed) return;
    const upstream = send({
      method: request.method,
      path: request.url,
      // Each request has its own connection, because a kept one could be closed by the app just as we use it.
      headers: { ...request.headers, ...forwardingHeaders(request), connection: "close" },
      createConnection: () => dial(port),
    });
    response.once("close", () => upstream.destroy());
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

  private timeRequest({ id }: RunningRelease, request: IncomingMessage, response: ServerResponse): () => void {
    const { method = "GET", url: path = "/", headers } = request;
    const startedAt = Date.now();
    return () => {
      if (headers["user-agent"] === USER_AGENT) return;
      const status = response.headersSent ? response.statusCode : VISITOR_LEFT;
      this.onRequest?.(id, { method, path, status, durationMs: Date.now() - startedAt });
    };
  }

  private async tunnel(request: IncomingMessage, client: Duplex, head: Buffer): Promise<void> {
    const release = this.running;
    if (release) client.on("error", () => {}).once("close", release.hold());
    const port = await release?.choosePort();
    if (!port || client.destroyed) return void client.destroy();
    const upstream = dial(port);
    const headers = Object.entries({ ...request.headers, ...forwardingHeaders(request) });
    const lines = [`${request.method} ${request.url} HTTP/1.1`, ...headers.map(([name, value]) => `${name}: ${value}`)];
    upstream.write(Buffer.concat([Buffer.from(`${lines.join("\r\n")}\r\n\r\n`, "latin1"), head]));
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
  if (response.headersSent || response.destroyed) return;
  response.writeHead(status, { "content-type": "text/plain", [EDGE_HEADER]: "1" }).end(`Branchline: ${text}\n`);
}
