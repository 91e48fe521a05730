import type { Row } from "./comment/row.js";
import { CUT, clip } from "./plain.js";
import type { AppReport } from "./schema.js";

/** How much of an app's detail is kept. */
export interface DetailLevel {
  logLines: number;
  variables: boolean;
  /** Characters in each explanation, reason, note and warning. */
  prose: number;
  /** Notes, and warnings. */
  remarks: number;
  logsUrl: boolean;
}

/** From everything to the bare table. Logs go first. */
export const DETAIL_LEVELS: readonly DetailLevel[] = [
  { logLines: 40, variables: true, prose: 4000, remarks: 100, logsUrl: true },
  { logLines: 10, variables: true, prose: 4000, remarks: 100, logsUrl: true },
  { logLines: 0, variables: true, prose: 4000, remarks: 100, logsUrl: true },
  { logLines: 0, variables: false, prose: 400, remarks: 10, logsUrl: true },
  { logLines: 0, variables: false, prose: 160, remarks: 3, logsUrl: false },
  { logLines: 0, variables: false, prose: 0, remarks: 0, logsUrl: false },
];

const LONGEST_NAME = 100;
const LONGEST_LOG_LINE = 400;
const LONGEST_ADDRESS = 2000;

/** Shortening again by the same allowance changes nothing, so a comment that is read back renders as it was. */
export function shortenApp<App extends Omit<AppReport, "outcome">>(app: App, level: DetailLevel): App {
  const { error, log, reason } = app;
  const prose = (text: string): string => (level.prose > 0 ? clip(text, level.prose) : "");
  return {
    ...app,
    name: clip(app.name, LONGEST_NAME),
    reason: reason && prose(reason),
    url: address(app.url),
    logsUrl: level.logsUrl ? address(app.logsUrl) : undefined,
    variables: level.variables ? app.variables : undefined,
    settings: level.variables ? app.settings : undefined,
    traffic: level.prose > 0 ? app.traffic : undefined,
    logsCommand: level.logsUrl ? app.logsCommand : undefined,
    log: log && { kind: log.kind, tail: lastLines(log.tail, level.logLines) },
    error: error && {
      ...error,
      summary: prose(error.summary),
      why: prose(error.why),
      fix: prose(error.fix),
      docsUrl: address(error.docsUrl),
    },
  };
}

export function shortenRow(row: Row, level: DetailLevel): Row {
  const remarks = (all: string[]): string[] => all.slice(0, level.remarks).map((remark) => clip(remark, level.prose));
  return {
    ...shortenApp(row, level),
    runUrl: address(row.runUrl),
    notes: remarks(row.notes),
    warnings: remarks(row.warnings),
    // One is enough to keep the row from reading as removed.
    pending: row.pending?.slice(0, level.remarks || 1).map((part) => clip(part, LONGEST_NAME)),
  };
}

function address(url: string | undefined): string | undefined {
  return url !== undefined && url.length <= LONGEST_ADDRESS ? url : undefined;
}

function lastLines(tail: string, count: number): string {
  if (count === 0) return tail.trim() && CUT;
  const lines = tail.trimEnd().split("\n").slice(-count);
  return lines.map((line) => clip(line, LONGEST_LOG_LINE)).join("\n");
}
