import { type ChildProcess, spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import type { Socket } from "node:net";
import { endProcessTree } from "../../../system/shell.js";
import type { Launch } from "../api/schemas.js";

const DRAIN_MS = 30_000;
const SHUTDOWN_MS = 3000;

/**
 * Runs `$1` beside a watchdog that ends their process group when the router's pipe closes. So no app outlives its
 * router, however that dies, and nobody ever has to signal a stored pid, which may by then be another program's.
 */
const ENDS_WITH_ROUTER = `(trap '' TERM INT HUP; read _ <&3; kill -s KILL 0) & exec /bin/sh -c "$1" 3<&-`;

/** The running processes of one release. */
export class Instance {
  /** Such as "exited with code 1". Absent while it runs. */
  ending: string | undefined;
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;
  private requests = 0;
  private isRetired = false;

  constructor(
    readonly id: string,
    readonly port: number,
    launch: Launch,
    logFile: string,
  ) {
    this.child = spawnWithWatchdog({ ...launch, env: { ...launch.env, PORT: String(port) } }, logFile);
    this.child.once("error", (error) => {
      this.ending = `could not be started (${error.message})`;
    });
    this.child.once("exit", (code, signal) => {
      this.ending = signal ? `was ended by ${signal}` : `exited with code ${code}`;
      // The watchdog now ends whatever is left, and `close` follows when it has.
      (this.child.stdio[3] as Socket | undefined)?.on("error", () => {}).end();
    });
    this.ended = new Promise((resolve) => this.child.once("close", () => resolve()));
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  /** Counts a request as under way until the returned function is called. */
  hold(): () => void {
    this.requests++;
    return () => {
      if (--this.requests === 0 && this.isRetired) void this.stop();
    };
  }

  /** Stops once the requests under way have been answered. */
  retire(): void {
    this.isRetired = true;
    setTimeout(() => this.stop(), this.requests === 0 ? 0 : DRAIN_MS);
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

function spawnWithWatchdog({ command, cwd, env }: Launch, logFile: string): ChildProcess {
  const log = openSync(logFile, "a", 0o600);
  try {
    return process.platform === "win32"
      ? spawn(command, { cwd, env, shell: true, windowsHide: true, stdio: ["ignore", log, log] })
      : spawn("/bin/sh", ["-c", ENDS_WITH_ROUTER, "sh", command], {
          cwd,
          env,
          detached: true,
          stdio: ["ignore", log, log, "pipe"],
        });
  } finally {
    closeSync(log);
  }
}
