// Runs a small Node.js script inside the test's process, with the few parts of Node that the sample app uses.
// That saves two processes for each release, and lets the app share the test's clock.

import fs from "node:fs";
import { createServer, type RequestListener, type Server } from "node:http";
import { resolve } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { format } from "node:util";
import type { Program } from "./hosting.js";
import { listen, shut } from "./server.js";

/** A script's way to wait without returning. Embedded, it becomes a pause that lets the test go on. */
export const BLOCKING_PAUSE = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50)";
const EMBEDDED_PAUSE = "await pause()";

const BUN_BUNDLE = "// @bun";
const FILE_FUNCTIONS = ["existsSync", "readdirSync", "readFileSync", "writeFileSync"];
const NEEDS_PROCESS = new RegExp(
  [
    /require\((?!["'](node:)?(http|fs)["']\))/,
    /process(?!\.(env|exit)\b)/,
    /console(?!\.(log|error)\b)/,
    new RegExp(`\\b(?!${FILE_FUNCTIONS.join("|")})\\w+Sync\\b`),
    /\b(import|export|module|async|await|Promise|Atomics|Bun|Server|globalThis|__dirname|setImmediate)\b/,
    /\.(on|once|close|address|get|request|catch)\(|\.listen\((?!port\b|process\.env\.PORT\b)/,
  ]
    .map(({ source }) => source)
    .join("|"),
);

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
const EXITED = Symbol("exited");

/** The script that the command runs, if running it is all that the command does, and it needs no process. */
export function embeddableScript(command: string, cwd: string): string | undefined {
  const file = /^(?:node|"[^"]+bun" --no-install) "?([\w./-]+\.js)"?$/.exec(command)?.[1];
  if (!file || !fs.existsSync(resolve(cwd, file))) return undefined;
  const script = fs.readFileSync(resolve(cwd, file), "utf8");
  // Bun's bundler wraps the script in a function, and makes a module of that.
  const plain = script.startsWith(BUN_BUNDLE)
    ? script.replace("import.meta.require", "require").replace(/^export default (?=require_)/m, "")
    : script.replaceAll(BLOCKING_PAUSE, EMBEDDED_PAUSE);
  return NEEDS_PROCESS.test(plain.replaceAll(EMBEDDED_PAUSE, "")) ? undefined : plain;
}

export class EmbeddedApp implements Program {
  log = "";
  exitCode: number | undefined;
  readonly ended: Promise<number>;
  private handler: RequestListener | undefined;
  private server: Server | undefined;
  private readonly timers = new Set<NodeJS.Timeout>();
  private pendingCalls = 0;
  private announceEnd: (code: number) => void = () => {};

  constructor(
    private readonly script: string,
    private readonly cwd: string,
  ) {
    this.ended = new Promise((resolve) => {
      this.announceEnd = resolve;
    });
  }

  get wholeLines(): string {
    return this.log;
  }

  get isListening(): boolean {
    return this.handler !== undefined;
  }

  /** Opens the port that the app is to be given. It drops every request until the app listens. */
  async openPort(): Promise<number> {
    this.server = createServer((request, response) => {
      if (this.handler) this.guard(this.handler)(request, response);
      else response.destroy();
    });
    return Number(new URL(await listen(this.server)).port);
  }

  /** Resolves when the script's top level has run. */
  async run(env: Record<string, string>): Promise<void> {
    const globals = this.globals(env);
    try {
      await new AsyncFunction(...Object.keys(globals), `{${this.script}\n}`)(...Object.values(globals));
    } catch (error) {
      this.crash(error);
    }
    this.endIfIdle();
  }

  stop(): void {
    this.end(137);
  }

  private globals(env: Record<string, string>) {
    const print = (...values: unknown[]) => {
      if (this.exitCode === undefined) this.log += `${format(...values)}\n`;
    };
    const modules = {
      http: { createServer: (handler: RequestListener) => ({ listen: (...args) => this.listen(handler, args) }) },
      fs: Object.fromEntries(
        FILE_FUNCTIONS.map((name) => [name, (path, ...rest) => fs[name](resolve(this.cwd, path), ...rest)]),
      ),
    };
    const exit = (code = 0) => {
      this.end(code);
      throw EXITED;
    };
    return {
      require: (name: string) => modules[name.replace("node:", "")],
      process: { env: { ...env }, exit },
      console: { log: print, error: print },
      setTimeout: (callback, ms, ...args) => {
        const timer = setTimeout(
          this.guard(() => this.timers.delete(timer) && callback(...args)),
          ms,
        );
        this.timers.add(timer);
      },
      // What an app does at intervals is no reason for the test's clock to skip.
      setInterval: (callback, ms) => void this.timers.add(setInterval(this.guard(callback), ms).unref()),
      fetch: (url: string) => ({
        // biome-ignore lint/suspicious/noThenProperty: It stands in for a promise, so that an error ends only the app.
        then: (onReply, onFailure = (error) => this.crash(error)) => {
          this.pendingCalls++;
          fetchPrivately(url, env)
            .finally(() => this.pendingCalls--)
            .then(this.guard(onReply), this.guard(onFailure));
        },
      }),
      pause: async () => {
        await delay(50);
        if (this.exitCode !== undefined) throw EXITED;
      },
    };
  }

  private listen(handler: RequestListener, args: unknown[]): void {
    this.handler = handler;
    const onListening = args.at(-1);
    if (typeof onListening === "function") onListening();
  }

  /** An error in the callback ends the app, as it would end a process. */
  private guard<Args extends unknown[]>(callback: (...args: Args) => unknown) {
    return (...args: Args) => {
      try {
        if (this.exitCode === undefined) callback(...args);
      } catch (error) {
        this.crash(error);
      }
      this.endIfIdle();
    };
  }

  private crash(error: unknown): void {
    // Each runtime signs an uncaught error with its version, and on Prisma only that tells of the crash.
    const runtime = this.script.startsWith(BUN_BUNDLE) ? "Bun v1.4.5 (Linux x64)" : `Node.js ${process.version}`;
    if (this.exitCode === undefined) this.log += `${error}\n    at Object.<anonymous> (${this.cwd})\n\n${runtime}\n`;
    this.end(1);
  }

  private endIfIdle(): void {
    if (!this.handler && this.timers.size === 0 && this.pendingCalls === 0) this.end(0);
  }

  private end(code: number): void {
    if (this.exitCode !== undefined) return;
    this.exitCode = code;
    for (const timer of this.timers) clearTimeout(timer);
    if (this.server) void shut(this.server);
    this.announceEnd(code);
  }
}

/** An embedded app can reach only what the fake Railway's private network offers it. */
async function fetchPrivately(url: string, { FAKE_PRIVATE_HOSTS: hosts }: Record<string, string>): Promise<Response> {
  const { hostname, pathname } = new URL(url);
  const port = hosts && JSON.parse(fs.readFileSync(hosts, "utf8"))[hostname];
  if (port) return fetch(`http://127.0.0.1:${port}${pathname}`);
  throw new TypeError("fetch failed", { cause: new Error(`getaddrinfo ENOTFOUND ${hostname}`) });
}
