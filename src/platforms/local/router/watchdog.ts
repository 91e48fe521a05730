import { type ChildProcess, spawn } from "node:child_process";
import type { Socket } from "node:net";
import type { Program } from "../api/schemas.js";

/**
 * Runs a program beside a watchdog that signals their process group when the router's pipe closes. So nothing outlives
 * its router, however that dies, and nobody ever has to signal a stored pid, which may by then be another program's.
 */
export function spawnWithWatchdog({ words, cwd, env }: Program, signal: "KILL" | "INT"): ChildProcess {
  const script = `(trap '' TERM INT HUP; read _ <&3; kill -s ${signal} 0) & exec "$@" 3<&- 2>&1`;
  const child = spawn("/bin/sh", ["-c", script, "sh", ...words], {
    cwd,
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore", "pipe"],
  });
  // The watchdog now ends whatever is left, and `close` follows when it has.
  return child.once("exit", () => (child.stdio[3] as Socket | undefined)?.on("error", () => {}).end());
}
