// Runs PostgreSQL's programs, which refuse to run as root.

import { execFile } from "node:child_process";
import { lchown, readdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { BranchlineError } from "../../../errors/error.js";
import { currentSignal } from "../../../system/deadline.js";
import type { Program } from "../api/schemas.js";
import { type Installation, programIn } from "./installation.js";

const NOBODY = 65534;
/** Our state is in folders that only root can enter, so that one right of root's is kept. */
const AS_NOBODY = [
  "setpriv",
  `--reuid=${NOBODY}`,
  `--regid=${NOBODY}`,
  "--clear-groups",
  "--securebits=+no_setuid_fixup",
  "--inh-caps=+dac_override",
  "--ambient-caps=+dac_override",
];

const isRoot = (): boolean => process.getuid?.() === 0;

/** It gets none of the run's `PG` variables, which could point it at other data. */
export function describeProgram({ bin }: Installation, name: "initdb" | "postgres", args: string[]): Program {
  const { SystemRoot } = process.env;
  return {
    words: [...(isRoot() ? AS_NOBODY : []), programIn(bin, name), ...args],
    cwd: dirname(bin),
    env: { PATH: "/usr/bin:/bin", LC_ALL: "C", ...(SystemRoot && { SystemRoot }) },
  };
}

export async function runProgram({ words: [file = "", ...args], cwd, env }: Program, input = ""): Promise<void> {
  const running = promisify(execFile)(file, args, { cwd, env, signal: currentSignal(), windowsHide: true });
  running.child.stdin?.on("error", () => {}).end(input);
  await running.catch((error: Error & { stderr?: string }) => {
    currentSignal().throwIfAborted();
    throw postgresFailed(error.stderr?.trim() || error.message);
  });
}

/** PostgreSQL opens only data that its own user owns. */
export async function handOver(folder: string): Promise<void> {
  if (!isRoot()) return;
  const paths = (await readdir(folder, { recursive: true })).map((path) => join(folder, path));
  await Promise.all([folder, ...paths].map((path) => lchown(path, NOBODY, NOBODY)));
}

export function postgresFailed(why: string): BranchlineError {
  return new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: "The PostgreSQL of `local` failed.",
    why,
    fix: /setpriv/.test(why)
      ? "Run Branchline as another user than root, or on Linux with util-linux's `setpriv` and the right to use it."
      : "Mend what it names, and run it again.",
  });
}
