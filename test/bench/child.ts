// Timing in a process of its own, so that the peak of memory belongs to the work.
import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { Figure } from "./figure.js";

export interface Cost {
  ms: number;
  cpuMs: number;
  /** Of the whole process, the TypeScript loader included. */
  peakMb: number;
}

const ROUNDS = 3;

/** Runs the script at `url`, which answers through `reportCost`. */
export async function costInChild(url: string, ...args: string[]): Promise<Cost> {
  const command = ["--import", import.meta.resolve("tsx"), fileURLToPath(url), "--child", ...args];
  return JSON.parse((await promisify(execFile)(process.execPath, command)).stdout);
}

/** Does the work only in the process that `costInChild` started for the script at `url`. */
export async function reportCost(url: string, work: (...args: string[]) => Promise<unknown>): Promise<void> {
  const [, script, mode, ...args] = process.argv;
  if (script !== fileURLToPath(url) || mode !== "--child") return;
  const [startedAt, cpuBefore] = [performance.now(), process.cpuUsage()];
  await work(...args);
  const { user, system } = process.cpuUsage(cpuBefore);
  console.log(JSON.stringify({ ms: performance.now() - startedAt, cpuMs: (user + system) / 1000, peakMb: peakMb() }));
}

/** Of each contender, the least time and the most memory. They take turns, so a busy spell hits all alike. */
export async function bestOf(...contenders: (() => Promise<Cost>)[]): Promise<Cost[]> {
  const rounds = contenders.map((): Cost[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, run] of contenders.entries()) rounds[index].push(await run());
  }
  return rounds.map((costs) => ({
    ms: Math.min(...costs.map(({ ms }) => ms)),
    cpuMs: Math.min(...costs.map(({ cpuMs }) => cpuMs)),
    peakMb: Math.max(...costs.map(({ peakMb }) => peakMb)),
  }));
}

export function describeRatio(cost: Cost, base: Cost): string {
  const times = (key: keyof Cost) => `${(cost[key] / base[key]).toFixed(2)} times`;
  return `${times("ms")} (${Math.round(cost.ms)} ms against ${Math.round(base.ms)} ms); CPU ${times("cpuMs")}`;
}

export function growthFigure(measure: string, small: Cost, large: Cost): Figure {
  return {
    measure,
    target: "at most 12 times the time; peak memory under 250 MB",
    value: `${describeRatio(large, small)}; ${Math.round(large.peakMb)} MB`,
    met: large.ms <= 12 * small.ms && large.peakMb < 250,
  };
}

/** On Linux `maxRSS` starts at the parent's size, so the kernel's own mark for this program is read instead. */
function peakMb(): number {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return (Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) * 1024) / 1e6;
}
