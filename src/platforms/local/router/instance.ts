import type { ChildProcess } from "node:child_process";
import { endProcessTree, outputsOf, spawnCommand } from "../../../system/shell.js";
import type { Launch } from "../api/schemas.js";
import { copyToLog } from "../resources/log-file.js";

const SHUTDOWN_MS = 3000;

/** The running processes of one replica. */
export class Instance {
  /** Such as "exited with code 1". Absent while it runs. */
  ending: string | undefined;
  /** Once nothing of it is left. */
  readonly ended: Promise<void>;
  private readonly child: ChildProcess;

  constructor(
    readonly port: number,
    launch: Launch,
    logFile: string,
  ) {
    const { command, cwd, env } = launch;
    this.child = spawnCommand(command, { cwd, env: { ...env, PORT: String(port) }, mergesOutput: true });
    for (const output of outputsOf(this.child)) copyToLog(output, logFile);
    this.child.once("error", (error) => {
      this.ending = `could not be started (${error.message})`;
    });
    this.child.once("exit", (code, signal) => {
      this.ending = signal ? `was ended by ${signal}` : `exited with code ${code}`;
    });
    this.ended = new Promise((resolve) => this.child.once("close", () => resolve()));
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  get hasFailed(): boolean {
    return this.ending !== undefined && this.child.exitCode !== 0;
  }

  async stop(): Promise<void> {
    this.signal("SIGTERM");
    const timer = setTimeout(() => this.signal("SIGKILL"), SHUTDOWN_MS);
    await this.ended;
    clearTimeout(timer);
  }

  /** Until we have seen our child end, its pid cannot be anyone else's. */
  private signal(signal: NodeJS.Signals): void {
    if (!this.ending) endProcessTree(this.child, signal);
  }
}
