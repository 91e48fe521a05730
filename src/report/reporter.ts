// Everything that a run says leaves through here, redacted: its progress as events, and its result as JSON.

import { EventEmitter } from "node:events";
import { formatDuration } from "../system/duration.js";
import type { Log } from "../system/log.js";
import { publishable, type Secrets } from "../variables/secrets.js";
import type { RowState } from "./comment/row.js";
import type { AppResult } from "./result.js";

const REMEMBERED_PROGRESS = 200;
/** A long silence looks like a hang, and some CI services end a job for it. */
const LONGEST_SILENCE_MS = 20_000;

export type LineKind = "info" | "relay" | "progress" | "heartbeat" | "warning" | "alert";

export interface AppProgress {
  result: AppResult;
  /** By default, the state follows from the result's outcome. */
  state?: RowState;
  notes: readonly string[];
}

interface Events {
  line: [text: string, kind: LineKind];
  groupStart: [title: string];
  groupEnd: [];
  app: [progress: AppProgress];
  /** An app's result is known, and only its record is still to be written. */
  appEnded: [progress: AppProgress];
}

/** The log and the comment both listen here for a run's progress. Its lines and titles are safe to print. */
export class Reporter extends EventEmitter<Events> implements Log {
  readonly warnings = new Set<string>();
  readonly alerts = new Set<string>();
  private readonly recentProgress: string[] = [];
  private heartbeat: NodeJS.Timeout | undefined;

  constructor(
    readonly secrets: Secrets,
    /** The address of the page of error codes. */
    readonly errorDocs?: string,
  ) {
    super();
  }

  info(text: string): void {
    this.say(text, "info");
  }

  warn(text: string): void {
    if (this.warnings.has(text)) return;
    this.warnings.add(text);
    this.say(text, "warning");
  }

  alert(text: string): void {
    if (this.alerts.has(text)) return;
    this.alerts.add(text);
    this.say(text, "alert");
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
    this.emit("groupStart", publishable(title, this.secrets));
    const startedAt = Date.now();
    const beat = (): void => this.say(`Still at work after ${formatDuration(Date.now() - startedAt)}`, "heartbeat");
    const heartbeat = setInterval(beat, LONGEST_SILENCE_MS).unref();
    this.heartbeat = heartbeat;
    try {
      return await work();
    } finally {
      clearInterval(heartbeat);
      this.heartbeat = undefined;
      this.emit("groupEnd");
    }
  }

  private say(text: string, kind: LineKind): void {
    this.heartbeat?.refresh();
    this.emit("line", publishable(text, this.secrets), kind);
  }
}
