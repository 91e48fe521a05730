import { stripVTControlCharacters } from "node:util";
import type { Secrets } from "../variables/secrets.js";

const REMEMBERED_PROGRESS = 200;

/** Where a run says what it is doing. Every line is redacted on its way out. */
export interface Log {
  info(text: string): void;
  /** Also lands in the report's warnings. */
  warn(text: string): void;
  /** Whole lines of somebody else's output, such as a build's. */
  relay(lines: string): void;
  /** What a long wait is waiting for. Call it as often as you like; repeats are dropped. */
  progress(text: string): void;
  group<T>(title: string, work: () => Promise<T>): Promise<T>;
}

/** The terminal, or the runner's log. It is given only text that is safe to print. */
export interface LogSink {
  line(text: string, kind: "info" | "relay" | "progress" | "warning"): void;
  startGroup(title: string): void;
  endGroup(): void;
}

/** Drops terminal codes, and breaks up what the runner would take for a workflow command. */
export function printable(text: string): string {
  return stripVTControlCharacters(text)
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n")
    .replace(/[^\P{Cc}\n\t]/gu, "")
    .replace(/^([^\S\n]*)::/gm, "$1∷")
    .replaceAll("##[", "## [");
}

export class RedactingLog implements Log {
  readonly warnings = new Set<string>();
  private readonly recentProgress: string[] = [];

  constructor(
    private readonly sink: LogSink,
    private readonly secrets: Secrets,
  ) {}

  info(text: string): void {
    this.sink.line(this.clean(text), "info");
  }

  warn(text: string): void {
    if (this.warnings.has(text)) return;
    this.warnings.add(text);
    this.sink.line(this.clean(text), "warning");
  }

  relay(lines: string): void {
    this.sink.line(this.clean(lines), "relay");
  }

  progress(text: string): void {
    // Several apps take turns at reporting, so a repeat need not be the very last line.
    if (this.recentProgress.includes(text)) return;
    if (this.recentProgress.push(text) > REMEMBERED_PROGRESS) this.recentProgress.shift();
    this.sink.line(this.clean(text), "progress");
  }

  async group<T>(title: string, work: () => Promise<T>): Promise<T> {
    this.sink.startGroup(this.clean(title));
    try {
      return await work();
    } finally {
      this.sink.endGroup();
    }
  }

  /** Redacted on both sides of the clean-up, which can join a secret that a colour code had split. */
  private clean(text: string): string {
    return this.secrets.redact(printable(this.secrets.redact(text)));
  }
}
