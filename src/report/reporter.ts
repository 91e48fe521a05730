// Everything that a run says leaves through here, redacted: its progress as events, and its result as JSON.

import { EventEmitter } from "node:events";
import { type BranchlineError, DOMAINS } from "../errors/error.js";
import type { Log } from "../system/log.js";
import { formatDuration } from "../system/time.js";
import { publishable, type Secrets } from "../variables/secrets.js";
import { withFewerChanges } from "./rehearsal.js";
import type { AppResult, CommandResult, RehearsalResult } from "./result.js";
import type { RowState } from "./row.js";
import { AppReport, type Envelope, type ErrorReport, type Parts, type RehearsalReport } from "./schema.js";
import { describeLogsCommand, worstOf } from "./status.js";

const REMEMBERED_PROGRESS = 200;
/** A long silence looks like a hang, and some CI services end a job for it. */
const LONGEST_SILENCE_MS = 20_000;

/** Values under these keys are redacted. Ids, names and addresses are left whole, so that outputs stay usable. */
const FREE_TEXT = new Set([
  ..."summary why fix meta reason tail text plan notes alerts warnings nextSteps".split(" "),
  ..."changes risks additions emptyTables difference errors remarks note".split(" "),
]);
/** An app's report lists this many changes of each kind, and the run's lists them all. */
const MOST_CHANGES = 100;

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
  appResolved: [app: { rowKey: string; name: string }];
  app: [progress: AppProgress];
  /** An app's result is known, and only its record is still to be written. */
  appEnded: [progress: AppProgress];
  /** One of an app's parts is known. If it `isUnderWay`, it is sent again, perhaps long after the app's own result. */
  part: [app: { rowKey: string; parts: Parts; isUnderWay?: boolean }];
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

/** Turns what a command returned into the JSON that users get. */
export function toEnvelope(ended: CommandResult, { secrets, alerts, warnings, errorDocs }: Reporter): Envelope {
  const { command = "auto", outcome, production, error, nextSteps = [], ...facts } = ended;
  const { apps = [], project, notes, removal, ...rest } = facts;
  const envelope: Envelope = {
    schemaVersion: 1,
    ok: error === undefined,
    command,
    outcome,
    production: production ?? worstOf(apps.map((app) => app.production)) ?? "unchanged",
    result: {
      alerts: alerts.size > 0 ? [...alerts] : undefined,
      apps: apps.map((app) => toAppReport(app, errorDocs)),
      project: project && { id: project.id, name: project.name, source: project.source },
      notes: notes?.length ? [...new Set(notes)] : undefined,
      removed: removal?.removed.length ? removal.removed : undefined,
      pending: removal?.pending?.length ? removal.pending : undefined,
      ...rest,
    },
    error: error ? toErrorReport(error, errorDocs) : null,
    warnings: [...warnings],
    nextSteps: [
      ...apps.flatMap(({ logsCommand }) => (logsCommand ? describeLogsCommand(logsCommand) : [])),
      ...nextSteps,
    ],
  };
  return redactFreeText(envelope, secrets);
}

/** Keeps only the fields that the schema declares, so that no internal one is published. Their order is kept too. */
export function toAppReport({ error, rehearsal, ...result }: AppResult, errorDocs: string | undefined): AppReport {
  const declared = Object.entries<unknown>(result).filter(([field]) => Object.hasOwn(AppReport.shape, field));
  return {
    ...(Object.fromEntries(declared) as AppReport),
    error: error && toErrorReport(error, errorDocs),
    ...(rehearsal && { rehearsal: toRehearsalReport(rehearsal, errorDocs) }),
  };
}

export function toRehearsalReport(
  { error, changes, ...rest }: RehearsalResult,
  errorDocs: string | undefined,
): RehearsalReport {
  return withFewerChanges({ ...rest, error: error && toErrorReport(error, errorDocs) }, MOST_CHANGES);
}

function toErrorReport({ code, retryable, details }: BranchlineError, errorDocs: string | undefined): ErrorReport {
  const { summary, why, fix, meta = {} } = details;
  const docsUrl = errorDocs && `${errorDocs}#${code.toLowerCase()}`;
  return { code, domain: DOMAINS[code], summary, why, fix, retryable, meta, docsUrl };
}

export function redactFreeText<T>(report: T, secrets: Secrets): T {
  const redact = (value: unknown, isFreeText: boolean): unknown => {
    if (typeof value === "string") return isFreeText ? publishable(value, secrets) : value;
    if (Array.isArray(value)) return value.map((item) => redact(item, isFreeText));
    if (typeof value !== "object" || value === null) return value;
    const entries = Object.entries(value);
    return Object.fromEntries(entries.map(([key, item]) => [key, redact(item, isFreeText || FREE_TEXT.has(key))]));
  };
  return redact(report, false) as T;
}
