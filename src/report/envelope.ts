import { type BranchlineError, DOMAINS } from "../errors/error.js";
import { publishable, type Secrets } from "../variables/secrets.js";
import type { Reporter } from "./reporter.js";
import type { AppResult, CommandResult } from "./result.js";
import { AppReport, type Envelope, type ErrorReport } from "./schema.js";
import { describeLogsCommand, worstOf } from "./status.js";

/** Values under these keys are redacted. Ids, names and addresses are left whole, so that outputs stay usable. */
const FREE_TEXT = new Set("summary why fix meta reason tail text plan notes alerts warnings nextSteps".split(" "));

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
export function toAppReport({ error, ...result }: AppResult, errorDocs: string | undefined): AppReport {
  const declared = Object.entries<unknown>(result).filter(([field]) => Object.hasOwn(AppReport.shape, field));
  return { ...(Object.fromEntries(declared) as AppReport), error: error && toErrorReport(error, errorDocs) };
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
