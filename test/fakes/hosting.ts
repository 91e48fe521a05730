// What the hosted fakes share: they really build and run the app that they are given.

import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import type { RequestListener } from "node:http";
import { createServer, request as forward } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { listen, shut } from "./server.js";

export function packageScript(folder: string, name: string): string | undefined {
  const file = join(folder, "package.json");
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, "")).scripts?.[name] : undefined;
}

/** A shell command in a process group of its own, with its output kept. */
export class Process {
  log = "";
  exitCode: number | undefined;
  readonly ended: Promise<number>;
  private readonly pid: number | undefined;

  constructor(command: string, cwd: string, variables: Record<string, string>) {
    const env = { PATH: process.env.PATH, ...variables };
    const child = spawn(command, { cwd, env, shell: true, detached: process.platform !== "win32" });
    this.pid = child.pid;
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        this.log += chunk;
      });
    }
    this.ended = new Promise<number>((resolve) => {
      child.on("close", (code) => resolve(code ?? 137)).on("error", () => resolve(127));
    }).then((code) => {
      this.exitCode = code;
      return code;
    });
  }

  /** The log without a line that is still coming through the pipe. */
  get wholeLines(): string {
    return this.exitCode === undefined ? this.log.slice(0, this.log.lastIndexOf("\n") + 1) : this.log;
  }

  stop(): void {
    if (this.exitCode !== undefined || this.pid === undefined) return;
    try {
      if (process.platform === "win32") spawn("taskkill", ["/pid", String(this.pid), "/t", "/f"]);
      else process.kill(-this.pid, "SIGKILL");
    } catch {
      // It ended a moment ago.
    }
  }
}

export interface Container {
  process: Process;
  port: number;
}

/** Starts an app with a `PORT`, and returns once it listens, has exited, or has done neither for a while. */
export async function startContainer(command: string, cwd: string, variables: Record<string, string>) {
  const port = await freePort();
  const app = new Process(command, cwd, { ...variables, PORT: String(port) });
  const endsAt = Date.now() + 8000;
  while (app.exitCode === undefined && Date.now() < endsAt && !(await accepts(port))) {
    // An app that has said where it listens, and is not on our port, will not turn up there.
    if (/listening/i.test(app.log) && !(await accepts(port))) break;
    await delay(20);
  }
  return { process: app, port } satisfies Container;
}

// Ports below the range that the system hands out, so that no `listen(0)` elsewhere takes one before the app does.
export async function freePort(): Promise<number> {
  for (;;) {
    const port = 10_000 + Math.floor(Math.random() * 20_000);
    if (!(await accepts(port))) return port;
  }
}

function accepts(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(port, "127.0.0.1", () => resolve(Boolean(socket.destroy()))).on("error", () =>
      resolve(false),
    );
  });
}

export interface EdgePage {
  status: number;
  headers?: Record<string, string>;
  body: string;
}

/** A loopback address in front of whichever container `route` names at the moment. */
export async function startEdge(
  route: () => Container | undefined,
  pages: { missing: EdgePage; down: EdgePage },
  onRequest?: RequestListener,
) {
  const server = createServer((request, response) => {
    onRequest?.(request, response);
    const show = ({ status, headers, body }: EdgePage) =>
      response.headersSent ? response.destroy() : response.writeHead(status, headers).end(body);
    const container = route();
    if (!container) return show(pages.missing);
    if (container.process.exitCode !== undefined) return show(pages.down);
    const { method, url: path, headers } = request;
    const upstream = forward(
      { host: "127.0.0.1", port: container.port, method, path, headers, agent: false },
      (reply) => reply.pipe(response.writeHead(reply.statusCode ?? 502, reply.headers)),
    );
    request.pipe(upstream.on("error", () => show(pages.down)));
  });
  const url = await listen(server);
  return { url, host: new URL(url).host, close: () => shut(server) };
}
