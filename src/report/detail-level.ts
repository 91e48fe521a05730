// The stages in which a report is shortened to fit.

import { CUT, clip } from "./safe-text.js";
import type { AppReport } from "./schema.js";

/** How much of an app's detail is kept. */
export interface DetailLevel {
  logLines: number;
  /** The most lines of each page's text difference, and likewise the most of its errors. */
  textLines: number;
  variables: boolean;
  /** The most characters in each explanation, reason, note and warning. */
  prose: number;
  /** The most notes, and likewise the most warnings and the most changes of each kind. */
  remarks: number;
  logsUrl: boolean;
}

export const BARE: DetailLevel = { logLines: 0, textLines: 0, variables: false, prose: 0, remarks: 0, logsUrl: false };

/** The levels run from everything to the bare table. Logs are the first thing to be cut. */
export const DETAIL_LEVELS: readonly DetailLevel[] = [
  { logLines: 40, textLines: 6, variables: true, prose: 4000, remarks: 100, logsUrl: true },
  { logLines: 10, textLines: 2, variables: true, prose: 4000, remarks: 100, logsUrl: true },
  { logLines: 0, textLines: 0, variables: true, prose: 4000, remarks: 100, logsUrl: true },
  { logLines: 0, textLines: 0, variables: false, prose: 400, remarks: 10, logsUrl: true },
  { logLines: 0, textLines: 0, variables: false, prose: 160, remarks: 3, logsUrl: false },
  BARE,
];

const LONGEST_LOG_LINE = 400;
const LONGEST_ADDRESS = 2000;

export function shortenFailure(
  { error, log }: Pick<AppReport, "error" | "log">,
  level: DetailLevel,
): Pick<AppReport, "error" | "log"> {
  return {
    log: log && { kind: log.kind, tail: lastLines(log.tail, level.logLines) },
    error: error && {
      ...error,
      summary: prose(error.summary, level),
      why: prose(error.why, level),
      fix: prose(error.fix, level),
      docsUrl: address(error.docsUrl),
    },
  };
}

export function prose(text: string, level: DetailLevel): string {
  return level.prose > 0 ? clip(text, level.prose) : "";
}

export function address(url: string | undefined): string | undefined {
  return url !== undefined && url.length <= LONGEST_ADDRESS ? url : undefined;
}

function lastLines(tail: string, count: number): string {
  if (count === 0) return tail.trim() && CUT;
  const lines = tail.trimEnd().split("\n").slice(-count);
  return lines.map((line) => clip(line, LONGEST_LOG_LINE)).join("\n");
}
