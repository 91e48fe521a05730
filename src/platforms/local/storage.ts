// The folder that holds all of `local`'s state, and safe ways for several processes to read and write in it.

import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import lockfile from "proper-lockfile";
import { z } from "zod";
import { BranchlineError } from "../../errors/error.js";
import { parseJson } from "../../http/replies.js";
import { poll } from "../../system/deadline.js";
import { isInside, realPath } from "../../system/paths.js";
import type { Environment } from "../../system/shell.js";
import { LOCK_PACE, REPLACE_FILE, STALE_LOCK_MS } from "./timings.js";

/** Every file in the state folder is stored with this version of the format. */
const VERSION = 1;

const Versioned = z.object({ version: z.number() });

/** Returns nothing if the file is missing. Throws `LOCAL_STATE_STALE` if it is damaged, or a newer Branchline wrote it. */
export async function readStored<T>(file: string, schema: z.ZodType<T>): Promise<T | undefined> {
  const text = await readFile(file, "utf8").catch(ignoreCodes("ENOENT", "ENOTDIR"));
  if (text === undefined) return undefined;
  const json = parseJson(text);
  const version = Versioned.safeParse(json).data?.version;
  const stored = version === VERSION ? schema.safeParse(json).data : undefined;
  if (stored) return stored;
  const isNewer = version !== undefined && version > VERSION;
  throw new BranchlineError("LOCAL_STATE_STALE", {
    summary: "Some state of `local` cannot be read, and is left alone.",
    why: isNewer ? `A newer Branchline wrote ${file}.` : `${file} is damaged.`,
    fix: `${isNewer ? "Upgrade Branchline" : "Mend that file"}, or delete ${dirname(file)} to start afresh. That loses any database or backup in it.`,
  });
}

/** A reader sees the old content or the new, never a part. */
export async function writeStored(file: string, content: object): Promise<void> {
  const draft = `${file}.${randomUUID()}.tmp`;
  await writeFile(draft, JSON.stringify({ version: VERSION, ...content }, null, 2), { mode: 0o600, flush: true });
  const replace = (): Promise<boolean | undefined> =>
    rename(draft, file).then(() => true, ignoreCodes("EPERM", "EBUSY"));
  if (!(await poll(replace, REPLACE_FILE))) await rename(draft, file);
}

/** Runs `work` while no other process changes `folder`. The lock lies beside it, so `work` may remove it. */
export async function withLock<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const unlock = await acquireLock(folder);
  return work().finally(unlock);
}

/** Waits for the lock on a path, which need not exist, and returns the way to free it. */
export async function acquireLock(path: string, onWait?: () => void): Promise<() => Promise<void>> {
  // A lock is lost when the machine sleeps. Writes stay atomic, which is better than ending the process.
  const options = { realpath: false, stale: STALE_LOCK_MS, onCompromised: (): void => {} };
  const attempt = async (): Promise<(() => Promise<void>) | undefined> => {
    const unlock = await lockfile.lock(path, options).catch(ignoreCodes("ELOCKED"));
    if (!unlock) onWait?.();
    return unlock;
  };
  const unlock = await poll(attempt, LOCK_PACE);
  return () => unlock().catch(ignoreCodes("ERELEASED", "ENOTACQUIRED"));
}

export async function makeFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch(unusableHome);
}

export async function listFolder(folder: string): Promise<string[]> {
  return (await readdir(folder).catch(ignoreCodes("ENOENT"))) ?? [];
}

export async function removePath(path: string): Promise<void> {
  await rm(path, { recursive: true, force: true, maxRetries: 5 });
}

/** Returns a handler for `catch` that ignores system errors with these codes. */
function ignoreCodes(...codes: string[]): (error: NodeJS.ErrnoException) => undefined {
  return (error) => (error.code && !codes.includes(error.code) ? unusableHome(error) : undefined);
}

function unusableHome(error: Error): never {
  throw new BranchlineError("PERMISSION_DENIED", {
    summary: "`local` cannot use its state folder.",
    why: error.message,
    fix: "Set `BRANCHLINE_HOME` to a folder that you can write to.",
    cause: error,
  });
}

/** Returns the state folder, which need not exist yet. */
export function findStateFolder(environment: Environment, checkout: string): string {
  const home = followLinks(resolve(environment.BRANCHLINE_HOME || join(userStateFolder(environment), "branchline")));
  if (!checkout || !isInside(realPath(checkout), home)) return home;
  throw new BranchlineError("USAGE_ERROR", {
    summary: "The state of `local` cannot be kept in the checkout.",
    why: `${home} is inside ${checkout}, where its variables could be committed or deployed.`,
    fix: "Set `BRANCHLINE_HOME` to a folder outside the checkout.",
  });
}

function userStateFolder(environment: Environment): string {
  const user = environment.HOME || environment.USERPROFILE || homedir();
  if (process.platform === "win32") return environment.LOCALAPPDATA || join(user, "AppData", "Local");
  if (process.platform === "darwin") return join(user, "Library", "Application Support");
  return environment.XDG_STATE_HOME || join(user, ".local", "state");
}

function followLinks(path: string): string {
  if (existsSync(path) || dirname(path) === path) return realPath(path);
  return join(followLinks(dirname(path)), basename(path));
}
