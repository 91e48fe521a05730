// The processes that the router runs, and what the system can tell about them.
import { type ChildProcess, execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { promisify } from "node:util";
import { endProcessTree, outputsOf } from "../../../system/shell.js";
import { copyToLog } from "../log-file.js";
import { LSOF_MS } from "../timings.js";

const TICKS_A_SECOND = 100;

interface Usage {
  cpuSeconds: number;
  kilobytes: number;
}

/** A child of the router with everything that it starts: one replica of a release, or a database server. */
export class ProcessGroup {
  /** Says how the child ended, such as "exited with code 1", once it has. */
  ending: string | undefined;
  /** Resolves once no process of the group is left. */
  readonly ended: Promise<void>;

  constructor(
    private readonly child: ChildProcess,
    logFile: string,
  ) {
    for (const output of outputsOf(child)) copyToLog(output, logFile);
    child.once("error", (error) => {
      this.ending = `could not be started (${error.message})`;
    });
    child.once("exit", (code, signal) => {
      this.ending = signal ? `was ended by ${signal}` : `exited with code ${code}`;
    });
    this.ended = new Promise((resolve) => child.once("close", () => resolve()));
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  get hasFailed(): boolean {
    return this.ending !== undefined && this.child.exitCode !== 0;
  }

  /** Sends the signal, and kills whatever has not ended within `graceMs`. */
  async stop(signal: NodeJS.Signals, graceMs: number): Promise<void> {
    this.signal(signal);
    const timer = setTimeout(() => this.signal("SIGKILL"), graceMs);
    await this.ended;
    clearTimeout(timer);
  }

  /** Until we have seen our child end, its pid cannot be anyone else's. */
  private signal(signal: NodeJS.Signals): void {
    if (!this.ending) endProcessTree(this.child, signal);
  }
}

/** A recycled pid passes too, so this may keep something for longer but must never choose what to end. */
export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Returns the TCP ports that a process group listens on, or nothing if `lsof` is not installed. */
export async function listeningPorts(group: number): Promise<number[] | undefined> {
  const args = ["-a", "-g", String(group), "-iTCP", "-sTCP:LISTEN", "-nP", "-Fn"];
  // `lsof` exits with 1 when it finds nothing.
  const { stdout, code } = await promisify(execFile)("lsof", args, { timeout: LSOF_MS }).catch((error) => error);
  if (code === "ENOENT") return undefined;
  return [...new Set([...String(stdout).matchAll(/^n.*:(\d+)$/gm)].map(([, port]) => Number(port)))];
}

/** Adds up what the processes of these groups have used. */
export async function measureUsage(groups: readonly number[]): Promise<Usage> {
  const processes = await listProcesses(groups);
  const sum = (field: keyof Usage): number => processes.reduce((total, each) => total + each[field], 0);
  return { cpuSeconds: sum("cpuSeconds"), kilobytes: sum("kilobytes") };
}

/** On Linux this reads /proc, because `ps` there counts only whole seconds, and many container images lack it. */
async function listProcesses(groups: readonly number[]): Promise<Usage[]> {
  if (process.platform === "linux") return readdirSync("/proc").flatMap((name) => readProcess(name, groups));
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pgid=,rss=,time="]);
  return [...stdout.matchAll(/^ *(\d+) +(\d+) +(\d+):([\d.]+)$/gm)]
    .filter(([, group]) => groups.includes(Number(group)))
    .map(([, , kilobytes, minutes, seconds]) => ({
      cpuSeconds: Number(minutes) * 60 + Number(seconds),
      kilobytes: Number(kilobytes),
    }));
}

function readProcess(pid: string, groups: readonly number[]): Usage[] {
  if (!/^\d+$/.test(pid)) return [];
  try {
    // The fields are counted from the state on, as in proc(5), because the name before it may hold anything.
    const fields = readFileSync(`/proc/${pid}/stat`, "latin1").split(") ").at(-1)?.split(" ").map(Number) ?? [];
    const { 2: group = 0, 11: user = 0, 12: system = 0 } = fields;
    if (!groups.includes(group)) return [];
    const kilobytes = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "latin1"))?.[1] ?? 0);
    return [{ cpuSeconds: (user + system) / TICKS_A_SECOND, kilobytes }];
  } catch {
    // The process has ended meanwhile.
    return [];
  }
}
