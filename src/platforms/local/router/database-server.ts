import type { ChildProcess } from "node:child_process";
import { endProcessTree, outputsOf, spawnProgram } from "../../../system/shell.js";
import type { Program } from "../api/schemas.js";
import { appendToLog, copyToLog } from "../resources/log-file.js";

const SHUTDOWN_MS = 20_000;

/** A running PostgreSQL. `SIGINT` is its way to stop cleanly without waiting for clients. */
export class DatabaseServer {
  readonly ended: Promise<void>;
  private readonly child: ChildProcess;

  constructor({ words, cwd, env }: Program, logFile: string) {
    this.child = spawnProgram(words, { cwd, env, signal: "INT", mergesOutput: true });
    for (const output of outputsOf(this.child)) copyToLog(output, logFile);
    this.child.once("error", (error) => appendToLog(logFile, [error.message]));
    this.ended = new Promise((resolve) => this.child.once("close", () => resolve()));
  }

  async stop(): Promise<void> {
    const signal = (name: NodeJS.Signals): void => {
      if (this.child.exitCode === null && this.child.signalCode === null) endProcessTree(this.child, name);
    };
    signal("SIGINT");
    const timer = setTimeout(() => signal("SIGKILL"), SHUTDOWN_MS);
    await this.ended;
    clearTimeout(timer);
  }
}
