import { stripVTControlCharacters } from "node:util";
import type { Secrets } from "../variables/secrets.js";
import { formatDuration } from "./duration.js";

const REMEMBERED_PROGRESS = 200;
/** Silence looks like a hang, and some CIs end a job for it. */
const LONGEST_SILENCE_MS = 20_000;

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

export type LineKind = "info" | "relay" | "progress" | "warning";

/** The terminal, or the runner's log. It is given only text that is safe to print. */
export interface LogSink {
  line(text: string, kind: LineKind): void;
  startGroup(title: string): void;
  endGroup(): void;
}

/** Drops terminal codes, half characters and marks that turn the reading direction, and breaks up workflow commands. */
export function printable(text: string): string {
  return stripVTControlCharacters(text.replace(/[\p{Cs}\p{Bidi_Control}]/gu, ""))
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n")
    .replace(/[^\P{Cc}\n\t]/gu, "")
    .replace(/^([^\S\n]*)::/gm, "$1∷")
    .replaceAll("##[", "## [");
}

/** Redacted on both sides of the clean-up, which can join a secret that a colour code had split. */
export function publishable(text: string, secrets: Secrets): string {
  return secrets.redact(printable(secrets.redact(text)));
}

export class RedactingLog implements Log {
  readonly warnings = new Set<string>();
  private readonly recentProgress: string[] = [];
  private heartbeat: NodeJS.Timeout | undefined;

  constructor(
    private readonly sink: LogSink,
    private readonly secrets: Secrets,
  ) {}

  info(text: string): void {
    this.say(text, "info");
  }

  warn(text: string): void {
    if (this.warnings.has(text)) return;
    this.warnings.add(text);
    this.say(text, "warning");
  }

  relay(lines: string): void {
    this.say(lines, "relay");
  }

  progress(text: string): void {
    // Several apps take turns at reporting, so a repeat need not be the very last line.
    if (this.recentProgress.includes(text)) return;
    if (this.recentProgress.push(text) > REMEMBERED_PROGRESS) this.recentProgress.shift();
    this.say(text, "progress");
  }

  async group<T>(title: string, work: () => Promise<T>): Promise<T> {
    this.sink.startGroup(publishable(title, this.secrets));
    const startedAt = Date.now();
    const beat = (): void => this.say(`Still at work after ${formatDuration(Date.now() - startedAt)}`, "progress");
    const heartbeat = setInterval(beat, LONGEST_SILENCE_MS).unref();
    this.heartbeat = heartbeat;
    try {
      return await work();
    } finally {
      clearInterval(heartbeat);
      this.heartbeat = undefined;
      this.sink.endGroup();
    }
  }

  private say(text: string, kind: LineKind): void {
    this.heartbeat?.refresh();
    this.sink.line(publishable(text, this.secrets), kind);
  }
}
