// Forking a process as large as a test worker takes five times as long as Git itself, so a shell starts Git instead.
import childProcess from "node:child_process";
import { randomUUID } from "node:crypto";
import { EventEmitter } from "node:events";
import { existsSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import type { Socket } from "node:net";
import { delimiter, join, parse } from "node:path";
import { holdClock, outsideClock } from "./clock.js";
import type { Settings } from "./execution.js";

/** The folders that hold Git, Node.js and the system's tools. The source looks through them all for each call of Git. */
export const SHORT_PATH = [...new Set(process.env.PATH?.split(delimiter))]
  .filter(
    (folder) => process.platform === "win32" || ["git", "node", "sh"].some((name) => existsSync(join(folder, name))),
  )
  .join(delimiter);

/** With no HOME, Git finds none of the user's settings. */
export const GIT_ENVIRONMENT = { PATH: SHORT_PATH, SystemRoot: process.env.SystemRoot, GIT_CONFIG_NOSYSTEM: "1" };

const { spawn } = childProcess;
/** The shell prints it after each command, with the exit code. */
const END = randomUUID();
const ANSWER = new RegExp(`^([^]*?)${END} (\\d+)\n`);

/** Runs one command after another. It ends when this process does. */
class Shell {
  private readonly child = spawn("/bin/sh", { env: {}, stdio: ["pipe", "pipe", "ignore"] });
  private readonly output = this.child.stdout as Socket;
  private readonly waiting: ((exit: { stdout: string; exitCode: number }) => void)[] = [];
  private unread = "";

  constructor() {
    for (const handle of [this.child, this.child.stdin as Socket]) handle.unref();
    this.output.setEncoding("utf8").on("data", (text: string) => this.read(text));
  }

  run(words: string[], cwd: string, env: Settings): Promise<{ stdout: string; exitCode: number }> {
    const variables = Object.entries(env)
      .filter(([name, value]) => value !== undefined && /^[a-z_]\w*$/i.test(name))
      .map(([name, value]) => `export ${name}=${quote(String(value))};`);
    const command = `${variables.join("")} cd ${quote(cwd)} && exec ${words.map(quote).join(" ")}`;
    this.child.stdin.write(`(${command}) </dev/null; echo ${END} $?\n`);
    this.output.ref();
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  private read(text: string): void {
    this.unread += text;
    for (let answer = ANSWER.exec(this.unread); answer; answer = ANSWER.exec(this.unread)) {
      this.unread = this.unread.slice(answer[0].length);
      this.waiting.shift()?.({ stdout: answer[1], exitCode: Number(answer[2]) });
    }
    if (this.waiting.length === 0) this.output.unref();
  }
}

let shell: Shell | undefined;

/** What it printed. It throws if Git fails. */
export async function askGit(args: readonly string[], cwd: string): Promise<string> {
  const child = childProcess.spawn("git", args, { cwd, env: GIT_ENVIRONMENT });
  const chunks: Buffer[] = [];
  child.stdout.on("data", (chunk) => chunks.push(chunk));
  const [exitCode] = await EventEmitter.once(child, "close");
  if (exitCode !== 0) throw new Error(`git ${args.join(" ")} exited with code ${exitCode} in ${cwd}.`);
  return Buffer.concat(chunks).toString();
}

function quote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

// The source's Git is the real one, with the source's arguments, folder and environment. Only its parent differs.
childProcess.spawn = ((command, args, options) => {
  if (parse(command).name !== "git" || process.platform === "win32") return spawn(command, args, options);
  const child = Object.assign(new EventEmitter(), { stdout: new EventEmitter(), stderr: new EventEmitter() });
  shell ??= outsideClock(() => new Shell());
  void shell
    .run([command, ...args], options.cwd, options.env)
    .finally(holdClock())
    .then(({ stdout, exitCode }) => {
      child.stdout.emit("data", Buffer.from(stdout));
      child.emit("close", exitCode);
    });
  return child;
}) as typeof spawn;
syncBuiltinESMExports();
