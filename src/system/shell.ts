import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { currentSignal } from "./deadline.js";
import type { Log } from "./log.js";

export type Environment = Readonly<Record<string, string>>;

export interface CommandExit {
  ok: boolean;
  /** Such as "exited with code 1". */
  ending: string;
  /** The last lines of stdout and stderr together. Not redacted. */
  output: string;
}

const KEPT_LINES = 400;
const LONGEST_LINE = 64 * 1024;

/** Runs a command that the user wrote, with exactly the environment given, and ends it when the run ends. */
export async function runUserCommand(
  command: string,
  options: { cwd: string; env: Environment; log: Pick<Log, "relay"> },
): Promise<CommandExit> {
  const signal = currentSignal();
  signal.throwIfAborted();
  const child = spawn(command, {
    cwd: options.cwd,
    env: options.env,
    shell: true,
    stdio: ["ignore", "pipe", "pipe"],
    // A process group of its own, so that ending it reaches its children and nothing else.
    detached: process.platform !== "win32",
  });
  const lines: string[] = [];
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on("line", (line) => {
      // Cutting a line could cut a secret in two, which would hide it from the redactor.
      const kept = line.length > LONGEST_LINE ? "(a very long line is left out)" : line;
      options.log.relay(kept);
      if (lines.push(kept) > KEPT_LINES) lines.shift();
    });
  }

  const end = (): void => endProcessTree(child);
  signal.addEventListener("abort", end);
  // A background child that inherited the pipes would keep them open for ever.
  child.once("exit", () => setTimeout(() => [child.stdout, child.stderr].map((pipe) => pipe.destroy()), 500).unref());
  try {
    const [code, killedBy] = await once(child, "close");
    signal.throwIfAborted();
    const ending = killedBy ? `was ended by ${killedBy}` : `exited with code ${code}`;
    return { ok: code === 0, ending, output: lines.join("\n") };
  } finally {
    signal.removeEventListener("abort", end);
  }
}

/** `child` must have been started as the leader of a process group. */
export function endProcessTree(child: Pick<ChildProcess, "pid">, signal: NodeJS.Signals = "SIGKILL"): void {
  if (child.pid === undefined) return;
  try {
    if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
    else process.kill(-child.pid, signal);
  } catch {
    // It has ended by itself.
  }
}
