import { type ChildProcess, spawn } from "node:child_process";
import { join } from "node:path";
import { DIST } from "./context.js";

/** `undefined` leaves a variable or an input out. */
export type Settings = Record<string, string | undefined>;

export interface Exit {
  /** Null when a signal ended it. */
  exitCode: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
  durationMs: number;
}

/** One of the bundle's starters, running with the given environment and no other. */
export class BundleProcess {
  stdout = "";
  stderr = "";
  readonly exit: Promise<Exit>;
  private readonly child: ChildProcess;

  constructor(starter: string, args: string[], cwd: string, env: Settings) {
    const startedAt = performance.now();
    this.child = spawn(process.execPath, [join(DIST, starter), ...args], {
      cwd,
      env,
      stdio: ["ignore", "pipe", "pipe"],
    });
    for (const name of ["stdout", "stderr"] as const) {
      this.child[name]?.setEncoding("utf8").on("data", (text) => {
        this[name] += text;
        this.child.emit("printed");
      });
    }
    this.exit = new Promise((resolve, reject) => {
      this.child.on("error", reject).on("close", (exitCode, signal) => {
        const durationMs = performance.now() - startedAt;
        resolve({ exitCode, signal, stdout: this.stdout, stderr: this.stderr, durationMs });
      });
    });
  }

  /** Only this process gets it, as on a runner. */
  signal(name: NodeJS.Signals): void {
    this.child.kill(name);
  }

  /** Rejects if the process ends without printing it. */
  waitForOutput(pattern: string | RegExp): Promise<void> {
    return new Promise((resolve, reject) => {
      const check = () => {
        const output = this.stdout + this.stderr;
        if (typeof pattern === "string" ? output.includes(pattern) : pattern.test(output)) resolve();
      };
      check();
      this.child.on("printed", check);
      this.exit.then(() => reject(new Error(`It never printed ${pattern}:\n${this.stdout}${this.stderr}`)), reject);
    });
  }

  /** Asks first, so that it can end the commands that it started. */
  async stop(): Promise<void> {
    this.signal("SIGTERM");
    const timer = setTimeout(() => this.signal("SIGKILL"), 8000);
    await this.exit.finally(() => clearTimeout(timer));
  }
}
