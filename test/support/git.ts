// Forking a process as large as a test worker takes five times as long as Git itself, so a small helper does it.
import childProcess, { type ChildProcess, fork } from "node:child_process";
import { EventEmitter } from "node:events";
import { syncBuiltinESMExports } from "node:module";
import { join, parse } from "node:path";
import { holdClock, outsideClock } from "./clock.js";
import type { Settings } from "./execution.js";

interface GitExit {
  exitCode: number;
  stdout: string;
  stderr: string;
}

/** With no HOME, Git finds none of the user's settings. */
export const GIT_ENVIRONMENT = { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, GIT_CONFIG_NOSYSTEM: "1" };

const waiting = new Map<number, (exit: GitExit) => void>();
let launcher: ChildProcess | undefined;
let lastId = 0;

function startLauncher(): ChildProcess {
  const child = fork(join(import.meta.dirname, "git-launcher.mjs"), { execArgv: [], env: {}, stdio: "ignore" });
  child.unref();
  return child.on("message", ({ id, ...exit }: GitExit & { id: number }) => {
    waiting.get(id)?.(exit);
    waiting.delete(id);
    if (waiting.size === 0) child.channel?.unref();
  });
}

function runGit(args: readonly string[], cwd: string, env: Settings): Promise<GitExit> {
  launcher ??= outsideClock(startLauncher);
  launcher.channel?.ref();
  launcher.send({ id: ++lastId, args, cwd, env });
  return new Promise<GitExit>((resolve) => waiting.set(lastId, resolve)).finally(holdClock());
}

/** What it printed. It throws if Git fails. */
export async function askGit(args: readonly string[], cwd: string): Promise<string> {
  const { exitCode, stdout, stderr } = await runGit(args, cwd, GIT_ENVIRONMENT);
  if (exitCode !== 0) throw new Error(`git ${args.join(" ")} failed: ${stderr}`);
  return stdout;
}

// The source's Git is the real one, with the source's arguments, folder and environment. Only its parent differs.
const { spawn } = childProcess;
childProcess.spawn = ((command, args, options) => {
  if (parse(command).name !== "git") return spawn(command, args, options);
  const child = Object.assign(new EventEmitter(), { stdout: new EventEmitter(), stderr: new EventEmitter() });
  void runGit(args, options.cwd, options.env).then(({ exitCode, stdout, stderr }) => {
    child.stdout.emit("data", Buffer.from(stdout));
    child.stderr.emit("data", Buffer.from(stderr));
    child.emit("close", exitCode);
  });
  return child;
}) as typeof spawn;
syncBuiltinESMExports();
