// What the hosted fakes share: they really build and run the app that they are given.

import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import type { RequestListener } from "node:http";
import { createServer, request as forward } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { EmbeddedApp, embeddableScript } from "./embedded-app.js";
import { listen, shut } from "./server.js";

const LONGEST_START_MS = 8000;

export function packageScript(folder: string, name: string): string | undefined {
  const file = join(folder, "package.json");
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, "")).scripts?.[name] : undefined;
}

/** A build, a pre-deploy command or an app, with its output kept. */
export interface Program {
  log: string;
  /** The log without a line that is still coming through the pipe. */
  readonly wholeLines: string;
  exitCode: number | undefined;
  readonly ended: Promise<number>;
  stop(): void;
}

/** A shell command in a process group of its own. */
class Process implements Program {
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
  process: Program;
  port: number;
}

/** Where a fake runs commands. A script as simple as the sample app is embedded, unless a test wants real processes. */
export class Machine {
  usesProcesses = false;

  run(command: string, cwd: string, variables: Record<string, string>): Program {
    const app = this.embed(command, cwd);
    void app?.run(variables);
    return app ?? new Process(command, cwd, variables);
  }

  /** Starts an app with a `PORT`, and returns once it listens, has exited, or has done neither for a while. */
  async startContainer(command: string, cwd: string, variables: Record<string, string>): Promise<Container> {
    const embedded = this.embed(command, cwd);
    const port = await (embedded?.openPort() ?? freePort());
    const env = { ...variables, PORT: String(port) };
    void embedded?.run(env);
    const app = embedded ?? new Process(command, cwd, env);
    const isListening = async () => embedded?.isListening ?? accepts(port);
    const endsAt = Date.now() + LONGEST_START_MS;
    while (app.exitCode === undefined && Date.now() < endsAt && !(await isListening())) {
      // An app that has said where it listens, and is not on our port, will not turn up there.
      if (/listening/i.test(app.log) && !(await isListening())) break;
      await delay(20);
    }
    return { process: app, port };
  }

  private embed(command: string, cwd: string): EmbeddedApp | undefined {
    const script = this.usesProcesses ? undefined : embeddableScript(command, cwd);
    return script === undefined ? undefined : new EmbeddedApp(script, cwd);
  }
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
