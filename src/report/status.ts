// The words for an app's status, which the comment, the job summary and the terminal share.

import type { ErrorCode } from "../errors/error.js";
import type { RequestCounts } from "../platforms/operations.js";
import type { SettingChange } from "../platforms/service-settings.js";
import { capitalize, formatPercent, isSameCommit, plural, shortCommit } from "../system/text.js";
import { formatDuration } from "../system/time.js";
import { type Row, type RowState, rowStateOf, STATES } from "./row.js";
import type { AppReport, ProductionState, Result, TrafficReport, VariableChanges } from "./schema.js";

/** The words are prose with `backticks`, still to be made safe for the place that shows them. */
export interface Status {
  icon: string;
  words: string;
}

export interface ShownApp extends AppReport {
  status: Status;
  address: string | undefined;
}

type StatusFields = Pick<
  Row,
  | "state"
  | "role"
  | "commit"
  | "servingCommit"
  | "production"
  | "durationMs"
  | "error"
  | "pending"
  | "environment"
  | "migration"
  | "isPaused"
>;

const FAILURES: Partial<Record<ErrorCode, string>> = {
  BUILD_FAILED: "Build failed",
  RUN_FAILED: "Failed to run",
  DEPLOY_FAILED: "Deploy failed",
  BACKUP_FAILED: "Backup failed",
  REMOVE_FAILED: "Removal failed",
  TIMED_OUT: "Timed out",
};

/** Puts the name of the `production-environment` in place of "production". `words` must be wholly our own. */
export function inEnvironment(words: string, environment = "production"): string {
  return words.replace(/\b[Pp]roduction\b/g, (word) => (word.startsWith("P") ? capitalize(environment) : environment));
}

export function environmentOf({ target }: Result): string | undefined {
  return target?.role === "production" ? target.name : undefined;
}

export function statusOf(row: StatusFields): Status {
  if (row.isPaused) return { icon: "⏸️", words: "Paused" };
  const words = [verdict(row), whatIsServed(row)].filter(Boolean).join("; ");
  return { icon: STATES[row.state].icon, words: inEnvironment(words, row.environment) };
}

/** Prepares a run's apps for the job summary and the terminal. */
export function showApps(result: Result): ShownApp[] {
  const role = result.target?.role ?? "preview";
  return result.apps.map((app) => {
    const row = { ...app, role, environment: environmentOf(result), state: rowStateOf(app, role) };
    const shown = { ...app, address: liveAddress(row) };
    switch (app.outcome) {
      case "planned":
        // A dry run has changed no variable or setting, and its plan names them all.
        return { ...shown, status: { icon: "📋", words: "Planned" }, variables: undefined, settings: undefined };
      case "ok":
        return { ...shown, status: { icon: "✅", words: "Done" } };
      case "unchanged":
        return { ...shown, status: statusOf({ ...row, state: "unchanged" }) };
      default:
        return { ...shown, status: statusOf(row) };
    }
  });
}

/** Returns the app's address, unless nothing is known to answer there. */
export function liveAddress(
  row: Pick<Row, "state" | "role" | "url" | "servingCommit" | "isPaused">,
): string | undefined {
  const neverCameUp = endedBadly(row.state) && row.role === "preview" && !row.servingCommit;
  return row.state === "removed" || row.isPaused || neverCameUp ? undefined : row.url;
}

export function worstOf(states: readonly (ProductionState | undefined)[]): ProductionState | undefined {
  return (["unknown", "changed", "restored", "unchanged"] as const).find((state) => states.includes(state));
}

export function endedWell(state: RowState): boolean {
  return state === "ready" || state === "unchanged" || state === "in-production";
}

export function endedBadly(state: RowState): boolean {
  return state === "failed" || state === "cancelled";
}

/** Groups the changed variables' names by the kind of change, and leaves out empty groups. */
export function variableChanges(variables: VariableChanges | undefined): { kind: string; names: string[] }[] {
  const kinds = ["added", "changed", "removed"] as const;
  return kinds.map((kind) => ({ kind, names: variables?.[kind] ?? [] })).filter(({ names }) => names.length > 0);
}

export function logTitle({ kind, tail }: NonNullable<AppReport["log"]>): string {
  const source = kind === "smoke" ? "the smoke test's output" : `the ${kind} log`;
  return `Last ${plural(tail.trimEnd().split("\n").length, "line")} of ${source}`;
}

/** Returns an empty string if nothing is pending. */
export function pendingSentence(parts: readonly string[] = []): string {
  return parts.length > 0 ? `Not deleted yet, and left for the next \`sweep\`: ${parts.join(", ")}.` : "";
}

function verdict({ state, error, durationMs, servingCommit, pending }: StatusFields): string {
  if (state === "removed" && pending) return "Partly removed";
  if (state === "ready" && durationMs !== undefined) return `Ready in ${formatDuration(durationMs)}`;
  if (state === "rolled-back" && servingCommit) return `Rolled back to \`${shortCommit(servingCommit)}\``;
  return (state === "failed" && error && FAILURES[error.code]) || STATES[state].words;
}

function whatIsServed({ state, role, commit, servingCommit, production, migration }: StatusFields): string | undefined {
  const served = servingCommit && `\`${shortCommit(servingCommit)}\``;
  // A failure that does not say what became of production must not read as harmless.
  if (role === "production" && (endedBadly(state) || production === "unknown")) {
    return describeRelease(production ?? "unknown", served, migration);
  }
  if (!served || state === "removed" || state === "rolled-back") return undefined;
  if (isSameCommit(commit, servingCommit)) return endedBadly(state) ? `serving ${served}` : undefined;
  return `${state === "skipped" ? "serving" : "still serving"} ${served}`;
}

function describeRelease(production: ProductionState, served: string | undefined, migration: Row["migration"]): string {
  const subject = migration ? "code" : "production";
  const { what, beforeCommit } = {
    unchanged: { what: `${subject} unchanged`, beforeCommit: ", still serving" },
    restored: { what: `${subject} restored`, beforeCommit: " to" },
    changed: { what: "production changed", beforeCommit: ", now serving" },
    unknown: { what: "state of production unknown", beforeCommit: ", last seen serving" },
  }[production];
  return [
    migration?.state && (migration.state === "applied" ? "migration applied" : "migration may be applied"),
    served ? `${what}${beforeCommit} ${served}` : what,
    migration?.serving === "unhealthy" && "unhealthy",
  ]
    .filter(Boolean)
    .join("; ");
}

export function describeSetting({ name, from, to }: SettingChange): string {
  return `${name} ${from === undefined ? "" : `from \`${from}\` `}to \`${to}\``;
}

/** Returns the sentences on an app's traffic and settings. */
export function remarksOn({ traffic, settings = [] }: Pick<AppReport, "traffic" | "settings">): string[] {
  return [
    ...(traffic ? [describeTraffic(traffic)] : []),
    ...(settings.length > 0 ? [`Settings: ${settings.map(describeSetting).join(", ")}.`] : []),
  ];
}

export function describeTraffic({ verdict, why, before, after }: TrafficReport): string {
  const figures = (counts: RequestCounts | undefined): string => {
    if (!counts?.requests) return counts ? "no requests" : "no figures";
    return `${counts.errors} of ${plural(counts.requests, "request")} failed (${formatPercent(counts.errors / counts.requests)})`;
  };
  return `Traffic check: ${verdict}. ${why} Before: ${figures(before)}. After: ${figures(after)}.`;
}

export function describeLogsCommand(command: string): string {
  return `For more of the log, run \`${command}\`.`;
}
