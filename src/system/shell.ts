import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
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

interface RunOptions {
  cwd: string;
  env: Environment;
  log: Pick<Log, "relay">;
}

interface SpawnOptions {
  cwd: string;
  env: Environment;
  /** What the watchdog sends. */
  signal?: "KILL" | "INT";
  /** Sends stderr to stdout, which keeps their lines in order. */
  mergesOutput?: boolean;
}

const STOP_AT_FAILURE = "set -e\n";
const LAST_OUTPUT_MS = 500;
const KEPT_LINES = 400;
const LONGEST_LINE = 64 * 1024;

/** Runs a command that the user wrote, with exactly the environment given, and ends it when the run ends. */
export async function runUserCommand(command: string, { cwd, env, log }: RunOptions): Promise<CommandExit> {
  currentSignal().throwIfAborted();
  return awaitExit(spawnCommand(command, { cwd, env }), log);
}

/** Runs a program as `runUserCommand` does a command. No shell reads its words. */
export async function runWords(words: readonly string[], { cwd, env, log }: RunOptions): Promise<CommandExit> {
  currentSignal().throwIfAborted();
  return awaitExit(spawnProgram(words, { cwd, env }), log);
}

async function awaitExit(child: ChildProcess, log: RunOptions["log"]): Promise<CommandExit> {
  const signal = currentSignal();
  const lines: string[] = [];
  for (const input of outputsOf(child)) {
    createInterface({ input }).on("line", (line) => {
      // Cutting a line could cut a secret in two, which would hide it from the redactor.
      const kept = line.length > LONGEST_LINE ? "(a very long line is left out)" : line;
      log.relay(kept);
      if (lines.push(kept) > KEPT_LINES) lines.shift();
    });
  }

  const end = (): void => endProcessTree(child);
  signal.addEventListener("abort", end);
  try {
    const [code, killedBy] = await once(child, "close");
    signal.throwIfAborted();
    const ending = killedBy ? `was ended by ${killedBy}` : `exited with code ${code}`;
    return { ok: code === 0, ending, output: lines.join("\n") };
  } finally {
    signal.removeEventListener("abort", end);
  }
}

/** Makes a command of several lines stop at the first that fails, as a workflow's `run:` does. It is for a POSIX shell. */
export function withStopAtFailure(command: string): string {
  return command.trim().includes("\n") && !command.startsWith(STOP_AT_FAILURE) ? STOP_AT_FAILURE + command : command;
}

/** Does what `withStopAtFailure` does, for this machine's shell. Windows's would run the first line alone. */
export function forLocalShell(command: string): string {
  return process.platform === "win32" ? command.trim().replace(/\s*\n\s*/g, " && ") : withStopAtFailure(command);
}

/** Starts a shell command, as `spawnProgram` does a program. */
export function spawnCommand(command: string, options: SpawnOptions): ChildProcess {
  const script = forLocalShell(command);
  if (process.platform !== "win32") return spawnProgram(["/bin/sh", "-c", script], options);
  const { cwd, env } = options;
  return closingPipes(spawn(script, { cwd, env, shell: true, windowsHide: true, stdio: ["ignore", "pipe", "pipe"] }));
}

/**
 * Starts a program in a process group of its own, beside a watchdog that signals the group when our pipe closes. So
 * nothing outlives this process, however that dies, and nobody has to signal a stored pid, which may be reused by then.
 */
export function spawnProgram(words: readonly string[], options: SpawnOptions): ChildProcess {
  const { cwd, env, signal = "KILL", mergesOutput } = options;
  if (process.platform === "win32")
    return closingPipes(spawn(words[0] ?? "", words.slice(1), { cwd, env, windowsHide: true }));
  const watchdog = `(trap '' TERM INT HUP; read _ <&3; kill -s ${signal} 0)`;
  const script = `${watchdog} & exec "$@" 3<&-${mergesOutput ? " 2>&1" : ""}`;
  const child = spawn("/bin/sh", ["-c", script, "sh", ...words], {
    cwd,
    env,
    detached: true,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  // The watchdog now ends whatever is left, and `close` follows when it has.
  child.once("exit", () => (child.stdio[3] as Socket | undefined)?.on("error", () => {}).end());
  return closingPipes(child);
}

export function outputsOf({ stdout, stderr }: ChildProcess): Readable[] {
  return [stdout, stderr].filter((output) => output !== null);
}

/** A process that has left the group would keep the pipes open for ever. */
function closingPipes(child: ChildProcess): ChildProcess {
  const close = (): void => {
    for (const output of outputsOf(child)) output.destroy();
  };
  return child.once("exit", () => setTimeout(close, LAST_OUTPUT_MS).unref());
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
