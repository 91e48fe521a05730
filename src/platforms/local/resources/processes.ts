import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** A recycled pid passes too, so this may keep something for longer but must never choose what to end. */
export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The TCP ports that a process group listens on. Absent where `lsof` is not installed. */
export async function listeningPorts(group: number): Promise<number[] | undefined> {
  const args = ["-a", "-g", String(group), "-iTCP", "-sTCP:LISTEN", "-nP", "-Fn"];
  // It exits with 1 when it finds nothing.
  const { stdout, code } = await promisify(execFile)("lsof", args, { timeout: 3000 }).catch((error) => error);
  if (code === "ENOENT") return undefined;
  return [...new Set([...String(stdout).matchAll(/^n.*:(\d+)$/gm)].map(([, port]) => Number(port)))];
}
