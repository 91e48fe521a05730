// Forking a process as large as a test worker takes five times as long as Git itself, so a small helper does it.
import { type ChildProcess, fork } from "node:child_process";
import { join } from "node:path";
import type { Settings } from "./execution.js";

export interface GitExit {
  exitCode: number;
  stdout: string;
  stderr: string;
}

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

export function runGit(args: readonly string[], cwd: string, env: Settings): Promise<GitExit> {
  launcher ??= startLauncher();
  launcher.channel?.ref();
  launcher.send({ id: ++lastId, args, cwd, env });
  return new Promise((resolve) => waiting.set(lastId, resolve));
}

/** What it printed. It throws if Git fails. */
export async function askGit(args: readonly string[], cwd: string): Promise<string> {
  const { exitCode, stdout, stderr } = await runGit(args, cwd, GIT_ENVIRONMENT);
  if (exitCode !== 0) throw new Error(`git ${args.join(" ")} failed: ${stderr}`);
  return stdout;
}

/** With no HOME, Git finds none of the user's settings. */
export const GIT_ENVIRONMENT = { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, GIT_CONFIG_NOSYSTEM: "1" };
