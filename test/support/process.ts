import { type ChildProcess, spawn } from "node:child_process";
import { join } from "node:path";
import { skippedMs } from "./clock.js";
import { DIST } from "./context.js";
import { type Entry, Execution, type Settings } from "./execution.js";

const STARTERS = { action: "index.js", post: "post.js", cli: "cli.js" };

/** The bundle, in a process of its own. */
export class BundleProcess extends Execution {
  private readonly child: ChildProcess;

  constructor(entry: Entry, args: string[], cwd: string, env: Settings) {
    super();
    const script = join(DIST, STARTERS[entry]);
    this.child = spawn(process.execPath, [...shareClock(), script, ...args], {
      cwd,
      env,
      stdio: ["ignore", "pipe", "pipe"],
    });
    for (const name of ["stdout", "stderr"] as const) {
      this.child[name]?.setEncoding("utf8").on("data", (text) => this.print(name, text));
    }
    this.child.on("error", (error) => this.fail(error)).on("close", (exitCode, signal) => this.end(exitCode, signal));
  }

  signal(name: NodeJS.Signals): void {
    this.child.kill(name);
  }

  async stop(): Promise<void> {
    this.signal("SIGTERM");
    const timer = setTimeout(() => this.signal("SIGKILL"), 8000);
    await this.exit.finally(() => clearTimeout(timer));
  }
}

/** Node's options for a process whose `Date` is to agree with the test's. No time is skipped while it runs. */
function shareClock(): string[] {
  const source = `import { shiftDate } from "${new URL("shifted-date.mjs", import.meta.url)}"; shiftDate(() => ${skippedMs()});`;
  return skippedMs() > 0 ? [`--import=data:text/javascript,${encodeURIComponent(source)}`] : [];
}
