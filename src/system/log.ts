import { stripVTControlCharacters } from "node:util";

/** Where a run says what it is doing. Every line is redacted on its way out. */
export interface Log {
  info(text: string): void;
  /** Also lands in the report's warnings. */
  warn(text: string): void;
  /** A danger that somebody must act on. It comes first in the report, however the run ends. */
  alert(text: string): void;
  /** Whole lines of somebody else's output, such as a build's. */
  relay(lines: string): void;
  /** What a long wait is waiting for. Call it as often as you like; repeats are dropped. */
  progress(text: string): void;
  group<T>(title: string, work: () => Promise<T>): Promise<T>;
}

/** Drops terminal codes, half characters and marks that turn the reading direction, and breaks up workflow commands. */
export function printable(text: string): string {
  return stripVTControlCharacters(text.replace(/[\p{Cs}\p{Bidi_Control}]/gu, ""))
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n")
    .replace(/[^\P{Cc}\n\t]/gu, "")
    .replace(/^([^\S\n]*)::/gm, "$1∷")
    .replaceAll("##[", "## [");
}
