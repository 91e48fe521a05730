// What a release's processes use of the machine.

import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { promisify } from "node:util";
import { sleep } from "../../../system/deadline.js";
import { appendToLog } from "../resources/log-file.js";
import type { RunningRelease } from "./running-release.js";

interface Process {
  cpuSeconds: number;
  kilobytes: number;
}

const SAMPLE_MS = 10_000;
const TICKS_A_SECOND = 100;

/** Logs its vCPUs and its MB, now and for as long as it is up. */
export async function logUsage(release: RunningRelease, file: string, startedAt: number): Promise<void> {
  for (let last = { at: startedAt, cpuSeconds: 0 }; release.isUp; await sleep(SAMPLE_MS)) {
    const own = await listProcesses(release.pids).catch(() => undefined);
    if (!own) return;
    const sum = (field: keyof Process): number => own.reduce((total, each) => total + each[field], 0);
    const now = { at: Date.now(), cpuSeconds: sum("cpuSeconds") };
    // A process that has ended takes its seconds with it.
    const cpu = (Math.max(now.cpuSeconds - last.cpuSeconds, 0) * 1000) / Math.max(now.at - last.at, 1000);
    appendToLog(file, [`${cpu.toFixed(3)} ${Math.round(sum("kilobytes") / 1024)}`]);
    last = now;
  }
}

/** Linux's `ps` counts whole seconds, and many an image has none. */
async function listProcesses(groups: readonly number[]): Promise<Process[]> {
  if (process.platform === "linux") return readdirSync("/proc").flatMap((name) => readProcess(name, groups));
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pgid=,rss=,time="]);
  return [...stdout.matchAll(/^ *(\d+) +(\d+) +(\d+):([\d.]+)$/gm)]
    .filter(([, group]) => groups.includes(Number(group)))
    .map(([, , kilobytes, minutes, seconds]) => ({
      cpuSeconds: Number(minutes) * 60 + Number(seconds),
      kilobytes: Number(kilobytes),
    }));
}

function readProcess(pid: string, groups: readonly number[]): Process[] {
  if (!/^\d+$/.test(pid)) return [];
  try {
    // From the state on, as in proc(5). The name before it may hold anything.
    const fields = readFileSync(`/proc/${pid}/stat`, "latin1").split(") ").at(-1)?.split(" ").map(Number) ?? [];
    const { 2: group = 0, 11: user = 0, 12: system = 0 } = fields;
    if (!groups.includes(group)) return [];
    const kilobytes = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "latin1"))?.[1] ?? 0);
    return [{ cpuSeconds: (user + system) / TICKS_A_SECOND, kilobytes }];
  } catch {
    // It has ended meanwhile.
    return [];
  }
}
