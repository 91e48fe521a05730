import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { realPath } from "./paths.js";

/** The processes that write in the folder end when this one does, but may take a moment. */
const WATCHDOG = `trap '' TERM INT HUP
read _ || for _ in 1 2 3 4 5; do sleep 1; chmod -R u+rwX "$1"; rm -rf "$1" && break; done`;

/** Gives `work` a private folder, which is removed afterwards. A watchdog removes it if this process is killed. */
export async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = join(realPath(tmpdir()), `branchline-scratch-${randomBytes(6).toString("hex")}`);
  const dismiss = process.platform === "win32" ? undefined : await startWatchdog(folder);
  try {
    await mkdir(folder, { mode: 0o700 });
    return await work(folder);
  } finally {
    const isRemoved = await rm(folder, { recursive: true, force: true, maxRetries: 3 }).then(
      () => true,
      () => false,
    );
    await dismiss?.(isRemoved);
  }
}

async function startWatchdog(folder: string): Promise<(isRemoved: boolean) => Promise<unknown>> {
  const options = { cwd: "/", env: { PATH: process.env.PATH }, detached: true };
  const child = spawn("/bin/sh", ["-c", WATCHDOG, "sh", folder], { ...options, stdio: ["pipe", "ignore", "ignore"] });
  await once(child, "spawn");
  const ended = once(child, "close");
  return (isRemoved) => {
    child.stdin.on("error", () => {}).end(isRemoved ? "\n" : "");
    return ended;
  };
}
