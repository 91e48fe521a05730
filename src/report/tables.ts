// The tables of the read-only commands, as plain text for the terminal and the job summary alike.

import { formatMemory } from "../platforms/service-settings.js";
import { formatPercent, shortCommit } from "../system/text.js";
import { formatDuration } from "../system/time.js";
import type { Gauge, MetricsReport, ReleaseReport, Result, Series } from "./schema.js";

export interface Table {
  headings: string[];
  rows: string[][];
}

type Idle = NonNullable<Result["idle"]>[number];

const BARS = "▁▂▃▄▅▆▇█";
const NO_FIGURES = "no figures";
const IDLE_STATES: Record<Idle["state"], string> = {
  stopped: "is paused, or has crashed. `resume` starts it again.",
  "not-deployed": "has no release yet. Its deploy has failed, or is still under way.",
  removing: "is being removed. `sweep` finishes that.",
};

export function tablesOf({ metrics = [], releases = [], members = [], backups = [], copies = [] }: Result): Table[] {
  return [
    ...metrics.map(metricsTable),
    ...unlessEmpty(["App", "Release", "Commit", "Created (UTC)", "State", "Rollback to it"], releases.map(releaseRow)),
    ...unlessEmpty(
      ["Email", "Name", "Role"],
      members.map(({ email, name = "", role }) => [email, name, role]),
    ),
    ...unlessEmpty(
      ["Database", "Backup", "Name", "Taken (UTC)"],
      backups.map(({ database, id, name = "", createdAt }) => [database, id, name, toMinute(createdAt)]),
    ),
    ...unlessEmpty(
      ["Copy of production's data", "Made (UTC)", "State"],
      copies.map(({ name, createdAt, state }) => [name, toMinute(createdAt), state]),
    ),
  ];
}

/** Returns the name of what is not running, and why it is not. */
export function describeIdle({ target, branch, app, state }: Idle): [name: string, why: string] {
  return [app ? `${target} (${app})` : (branch ?? target), IDLE_STATES[state]];
}

function unlessEmpty(headings: string[], rows: string[][]): Table[] {
  return rows.length > 0 ? [{ headings, rows }] : [];
}

function toMinute(time: string): string {
  return time.slice(0, 16).replace("T", " ");
}

function releaseRow({ app, deploymentId, commit = "", createdAt, state, canRollBackTo }: ReleaseReport): string[] {
  return [
    app,
    deploymentId,
    shortCommit(commit),
    toMinute(createdAt),
    state.replace("-", " "),
    canRollBackTo ? "yes" : "",
  ];
}

function metricsTable(metrics: MetricsReport): Table {
  const { app, from, to, cpu, memoryMb: memory, requests, errorRate, latencyP95Ms: latency } = metrics;
  const gauge = ({ latest, peak }: Gauge, show: (value: number) => string, of = ""): string =>
    `${show(latest)}${of}, peak ${show(peak)}`;
  const limit = memory?.limit
    ? ` of ${formatMemory(memory.limit)} (${formatPercent(memory.latest / memory.limit)})`
    : "";
  const rows: [string, Series | undefined, string | undefined][] = [
    ["CPU", cpu?.series, cpu && gauge(cpu, (value) => value.toFixed(2), " vCPU")],
    ["Memory", memory?.series, memory && gauge(memory, formatMemory, limit)],
    ["Requests", requests?.series, requests?.total.toLocaleString("en")],
    ["Error rate", errorRate?.series, errorRate && formatPercent(errorRate.overall)],
    ["Latency, p95", latency?.series, latency && gauge(latency, (value) => `${Math.round(value)} ms`)],
  ];
  return {
    headings: [app, `Last ${formatDuration(Date.parse(to) - Date.parse(from))}`, ""],
    rows: rows.map(([name, series = [], words = NO_FIGURES]) => [name, chartOf(series), words]),
  };
}

/** The bars run from zero to the highest step. A dot is a step with no figure. */
function chartOf(series: Series): string {
  const highest = Math.max(...series.map((value) => value ?? 0)) || 1;
  return series
    .map((value) => (value === null ? "·" : BARS[Math.ceil((value / highest) * (BARS.length - 1))]))
    .join("");
}
