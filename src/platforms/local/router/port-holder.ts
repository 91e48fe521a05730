// Asks the system whether the program that listens on an app's port is that app.
import { execFile } from "node:child_process";
import { readdir, readFile, readlink } from "node:fs/promises";
import { basename } from "node:path";
import { promisify } from "node:util";
import { LSOF_MS } from "../timings.js";

/** These have a daemon listen for them. They fail by themselves if the port is taken. */
const CONTAINER_CLIENT = /^(?:docker|podman|nerdctl|container$)/;
const LISTENING = "0A";

interface Process {
  pid: number;
  parent: number;
  group: number;
  name: string;
}

/** A listener is whatever the system ties a port to: a socket on Linux, and a process elsewhere. */
interface System {
  listProcesses(): Promise<Process[]>;
  listenersOn(port: number): Promise<string[]>;
  listenersOf(pid: number): Promise<string[]>;
}

/** Says whether a process outside the group and its descendants listens on the port. In doubt, it says no. */
export async function isHeldByOther(port: number, group: number): Promise<boolean> {
  const system = process.platform === "linux" ? PROC : TOOLS;
  try {
    const before = await system.listenersOn(port);
    const family = familyOf(group, await system.listProcesses());
    if (family.some(({ name }) => CONTAINER_CLIENT.test(name))) return false;
    const own = (await Promise.all(family.map(({ pid }) => system.listenersOf(pid)))).flat();
    const others = before.filter((listener) => !own.includes(listener));
    // One that has gone meanwhile may have been the app's.
    return others.length > 0 && (await system.listenersOn(port)).some((listener) => others.includes(listener));
  } catch {
    return false;
  }
}

/** Task runners give their children groups of their own. */
function familyOf(group: number, processes: readonly Process[]): Process[] {
  const family = new Set(processes.filter((each) => each.group === group));
  for (const { pid } of family) for (const child of processes) if (child.parent === pid) family.add(child);
  return [...family];
}

const PROC: System = {
  async listProcesses() {
    const pids = (await readdir("/proc")).filter((name) => /^\d+$/.test(name));
    const stats = await Promise.all(pids.map((pid) => readFile(`/proc/${pid}/stat`, "latin1").catch(unlessGone)));
    return stats.flatMap((stat) => {
      const [, pid, name = "", parent, group] = /^(\d+) \((.*)\) [^Z] (\d+) (\d+)/s.exec(stat ?? "") ?? [];
      return pid ? { pid: Number(pid), parent: Number(parent), group: Number(group), name } : [];
    });
  },

  async listenersOn(port) {
    const tables = ["tcp", "tcp6"].map((table) => readFile(`/proc/net/${table}`, "latin1").catch(unlessGone));
    return (await Promise.all(tables))
      .flatMap((table) => table?.split("\n") ?? [])
      .flatMap((row) => {
        const { 1: address = "", 3: state, 9: inode } = row.trim().split(/ +/);
        const isOnPort = Number.parseInt(address.split(":")[1] ?? "", 16) === port;
        return isOnPort && state === LISTENING ? `socket:[${inode}]` : [];
      });
  },

  async listenersOf(pid) {
    const files = (await readdir(`/proc/${pid}/fd`).catch(unlessGone)) ?? [];
    const links = await Promise.all(files.map((file) => readlink(`/proc/${pid}/fd/${file}`).catch(unlessGone)));
    return links.filter((link) => link !== undefined);
  },
};

const TOOLS: System = {
  async listProcesses() {
    const rows = (await run("ps", "-A", "-o", "pid=,ppid=,pgid=,comm=")).matchAll(/^ *(\d+) +(\d+) +(\d+) +(.*)$/gm);
    return [...rows].map(([, pid, parent, group, path = ""]) => ({
      pid: Number(pid),
      parent: Number(parent),
      group: Number(group),
      name: basename(path),
    }));
  },
  listenersOn: async (port) => (await run("lsof", "-t", "-nP", `-iTCP:${port}`, "-sTCP:LISTEN")).match(/\d+/g) ?? [],
  listenersOf: async (pid) => [String(pid)],
};

async function run(program: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)(program, args, { timeout: LSOF_MS, windowsHide: true })).stdout;
}

function unlessGone(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT" && error.code !== "ESRCH") throw error;
  return undefined;
}
