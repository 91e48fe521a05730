import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as delay } from "node:timers/promises";

export interface FakeRequest {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: Buffer;
  /** The body, when it is JSON. */
  json: ReturnType<typeof JSON.parse>;
  at: number;
}

export interface FakeReply {
  status?: number;
  headers?: Record<string, string>;
  json?: unknown;
  text?: string | Buffer;
}

/** Runs in place of the fake for one request. `handle` lets the request take effect; "reset" drops the socket. */
export type Interceptor = (request: FakeRequest, handle: () => Promise<FakeReply>) => Promise<FakeReply | "reset">;

export async function listen(server: Server): Promise<string> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export async function shut(server: Server): Promise<void> {
  server.close();
  server.closeAllConnections();
}

/** What every fake API stands on: a loopback socket, a request log, latency and a place to inject faults. */
export class FakeServer {
  readonly requests: FakeRequest[] = [];
  readonly http = createServer((incoming, response) => {
    const chunks: Buffer[] = [];
    incoming.on("data", (chunk) => chunks.push(chunk));
    incoming.on("end", () => {
      const body = Buffer.concat(chunks);
      const url = new URL(incoming.url ?? "/", this.url);
      const { method = "GET", headers } = incoming;
      void this.answer({ method, url, headers, body, json: parseBody(headers, body), at: Date.now() }, response);
    });
  });
  url = "";
  /** Added to each round trip. */
  latencyMs = 0;
  intercept: Interceptor = (_request, handle) => handle();

  constructor(private readonly handle: (request: FakeRequest) => Promise<FakeReply> | FakeReply) {}

  async start(): Promise<this> {
    this.url = await listen(this.http);
    return this;
  }

  async close(): Promise<void> {
    await shut(this.http);
  }

  private async answer(request: FakeRequest, response: ServerResponse): Promise<void> {
    this.requests.push(request);
    if (this.latencyMs) await delay(this.latencyMs / 2);
    const reply = await this.intercept(request, async () => this.handle(request));
    if (this.latencyMs) await delay(this.latencyMs / 2);
    if (reply === "reset") return void response.socket?.resetAndDestroy();
    const type = reply.json === undefined ? {} : { "content-type": "application/json" };
    response.writeHead(reply.status ?? 200, { date: new Date().toUTCString(), ...type, ...reply.headers });
    response.end(reply.json === undefined ? reply.text : JSON.stringify(reply.json));
  }
}

function parseBody(headers: IncomingHttpHeaders, body: Buffer) {
  return headers["content-type"]?.includes("json") && body.length > 0 ? JSON.parse(body.toString()) : undefined;
}

type Handler = (request: FakeRequest, params: Record<string, string>) => Promise<FakeReply> | FakeReply;

/** Turns `{ "GET /services/:id": handler }` into one handler. A last `*name` takes the rest of the path. */
export function routes(table: Record<string, Handler>, notFound: FakeReply) {
  const compiled = Object.entries(table).map(([route, handler]) => {
    const pattern = route.replace(/:(\w+)/g, "(?<$1>[^/]+)").replace(/\*(\w+)$/, "(?<$1>.+)");
    return { pattern: new RegExp(`^${pattern}$`), handler };
  });
  return (request: FakeRequest) => {
    for (const { pattern, handler } of compiled) {
      const match = pattern.exec(`${request.method} ${request.url.pathname}`);
      if (!match) continue;
      const params = Object.entries(match.groups ?? {}).map(([name, value]) => [name, decodeURIComponent(value)]);
      return handler(request, Object.fromEntries(params));
    }
    return notFound;
  };
}
