import { EventEmitter } from "node:events";

/** `undefined` leaves a variable or an input out. */
export type Settings = Record<string, string | undefined>;

export type Entry = "action" | "post" | "cli";

export interface Exit {
  /** Null when a signal ended it. */
  exitCode: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
  durationMs: number;
}

/** One run of an entry point, with the given environment and no other. */
export abstract class Execution {
  stdout = "";
  stderr = "";
  readonly exit: Promise<Exit>;
  private readonly events = new EventEmitter();

  constructor() {
    const startedAt = performance.now();
    this.exit = new Promise((resolve, reject) => {
      this.events.once("error", reject).once("exit", (exitCode, signal) => {
        const durationMs = performance.now() - startedAt;
        resolve({ exitCode, signal, stdout: this.stdout, stderr: this.stderr, durationMs });
      });
    });
  }

  /** Only this run gets it, as on a runner. */
  abstract signal(name: NodeJS.Signals): void;

  /** Asks first, so that it can end the commands that it started. */
  abstract stop(): Promise<void>;

  /** Rejects if the run ends without printing it. */
  waitForOutput(pattern: string | RegExp): Promise<void> {
    return new Promise((resolve, reject) => {
      const check = () => {
        const output = this.stdout + this.stderr;
        if (!(typeof pattern === "string" ? output.includes(pattern) : pattern.test(output))) return;
        this.events.off("printed", check);
        resolve();
      };
      this.events.on("printed", check);
      check();
      this.exit.then(() => reject(new Error(`It never printed ${pattern}:\n${this.stdout}${this.stderr}`)), reject);
    });
  }

  protected print(stream: "stdout" | "stderr", text: string): void {
    this[stream] += text;
    this.events.emit("printed");
  }

  protected end(exitCode: number | null, signal: NodeJS.Signals | null = null): void {
    this.events.emit("exit", exitCode, signal);
  }

  protected fail(error: unknown): void {
    this.events.emit("error", error);
  }
}
