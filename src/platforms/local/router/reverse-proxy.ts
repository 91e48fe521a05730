import { createServer, type IncomingMessage, type ServerResponse, request as send } from "node:http";
import { Socket } from "node:net";
import { type Duplex, pipeline } from "node:stream";
import { isOwnUserAgent } from "../../../http/address.js";
import type { LoggedRequest } from "../../shared/metrics.js";
import { addressOf, dial, LOOPBACK, listen, MOST_HEADER_BYTES } from "./loopback.js";
import { EDGE_HEADER } from "./protocol.js";
import type { RunningRelease } from "./running-release.js";

/** nginx and Railway log this status when a visitor leaves before the reply. */
const VISITOR_LEFT = 499;

type Written = (error?: Error | null) => void;

/** An app may answer an upload early and hang up. The write that then fails must not take the unread answer with it. */
class UpstreamSocket extends Socket {
  override _write(chunk: Buffer, encoding: BufferEncoding, done: Written): void {
    super._write(chunk, encoding, () => done());
  }

  override _writev(chunks: { chunk: Buffer; encoding: BufferEncoding }[], done: Written): void {
    super._writev?.(chunks, () => done());
  }
}

/** A loopback address that passes its traffic to whichever release it is pointed at. */
export class ReverseProxy {
  release: RunningRelease | undefined;
  /** Hears of each visitor's request once it has ended. */
  onRequest: ((release: string, request: LoggedRequest) => void) | undefined;
  port = 0;

  // Closing an idle connection can cross a client's next request, so that is left to the client.
  private readonly server = createServer({ keepAliveTimeout: 0, requestTimeout: 0, maxHeaderSize: MOST_HEADER_BYTES })
    .on("connection", closeGently)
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
      // We are the one to close it, so that an app which answers early does not hang up on the upload.
      headers: { ...request.headers, ...forwardingHeaders(request), connection: "keep-alive" },
      maxHeaderSize: MOST_HEADER_BYTES,
      createConnection: () => dial(port, new UpstreamSocket()),
    });
    response.once("close", () => {
      upstream.destroy();
      // Many clients read the answer only once they have sent their whole upload.
      request.unpipe(upstream).resume();
    });
    const fail = (error: NodeJS.ErrnoException): void => {
      if (response.destroyed || response.writableEnded) return;
      const why = describeFault(error);
      // Our probes ask an app that is still starting.
      if (!isProbe(request) || !isRefused(error)) release?.log(`${nameRequest(request)} failed: ${why}.`);
      answerInstead(response, 502, `The request failed: ${why}.`);
    };
    upstream.on("error", (error) => response.headersSent || fail(error));
    upstream.on("response", (reply) => {
      const {
        connection: _connection,
        "keep-alive": _keepAlive,
        "transfer-encoding": _coding,
        ...headers
      } = reply.headers;
      try {
        response.writeHead(reply.statusCode ?? 502, headers);
      } catch (error) {
        return fail(error as Error);
      }
      // An event stream may send its headers long before its first event.
      if (!headers["content-length"]) response.flushHeaders();
      pipeline(reply.on("error", fail), response, () => {});
    });
    request.pipe(upstream);
  }

  private timeRequest({ id }: RunningRelease, request: IncomingMessage, response: ServerResponse): () => void {
    const { method = "GET", url: path = "/" } = request;
    const startedAt = Date.now();
    return () => {
      if (isProbe(request)) return;
      const status = response.headersSent ? response.statusCode : VISITOR_LEFT;
      this.onRequest?.(id, { method, path, status, durationMs: Date.now() - startedAt });
    };
  }

  private async tunnel(request: IncomingMessage, client: Duplex, head: Buffer): Promise<void> {
    const release = this.running;
    if (release) client.on("error", () => {}).once("close", release.hold());
    const port = await release?.choosePort();
    if (!port || client.destroyed) return void client.destroy();
    const upstream = dial(port).on("error", (error) => {
      if (!client.destroyed) release?.log(`${nameRequest(request)} failed: ${describeFault(error)}.`);
    });
    const headers = Object.entries({ ...request.headers, ...forwardingHeaders(request) });
    const lines = [`${request.method} ${request.url} HTTP/1.1`, ...headers.map(([name, value]) => `${name}: ${value}`)];
    upstream.write(Buffer.concat([Buffer.from(`${lines.join("\r\n")}\r\n\r\n`, "latin1"), head]));
    pipeline(client, upstream, () => {});
    pipeline(upstream, client, () => client.destroy());
  }
}

/** Node would drop the connection after the last answer. Any upload that is still coming would then reset it. */
function closeGently(socket: Socket): void {
  socket.destroySoon = () => socket.end();
}

function isProbe({ headers }: IncomingMessage): boolean {
  return isOwnUserAgent(headers["user-agent"]);
}

function isRefused({ code }: NodeJS.ErrnoException): boolean {
  return code === "ECONNREFUSED";
}

/** A query is left out, since it may hold a token. */
function nameRequest({ method, url = "/" }: IncomingMessage): string {
  return `${method} ${url.split("?", 1)[0]}`;
}

function describeFault(error: NodeJS.ErrnoException): string {
  const { code = "no code", message } = error;
  if (isRefused(error)) return `the app does not answer on the port in PORT (${code})`;
  if (code === "ECONNRESET") return `the app closed the connection before it had finished its answer (${code})`;
  if (code === "HPE_HEADER_OVERFLOW")
    return `the app's answer has more than ${MOST_HEADER_BYTES} bytes of headers (${code})`;
  return `the app's answer could not be passed on: ${message} (${code})`;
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
