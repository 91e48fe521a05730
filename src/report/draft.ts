import { DOMAINS } from "../errors/codes.js";
import type { BranchlineError } from "../errors/error.js";
import type { Command } from "../inputs/commands.js";
import { publishable } from "../system/log.js";
import type { Secrets } from "../variables/secrets.js";
import type { Envelope, ErrorReport, Outcome, ProductionState, Result } from "./report.js";

/** Below these keys anybody's text can stand. Ids, names and addresses are left whole, so that outputs stay usable. */
const FREE_TEXT = new Set("summary why fix meta reason tail text plan notes warnings nextSteps".split(" "));
const WORST_FIRST: ProductionState[] = ["unknown", "changed", "restored", "unchanged"];

/** The report while a run is still filling it in, so that a failure at any point can tell what had happened. */
export class Draft {
  command: Command = "auto";
  readonly result: Result = { apps: [] };
  readonly nextSteps: string[] = [];

  constructor(
    private readonly secrets: Secrets,
    readonly warnings: ReadonlySet<string>,
    private readonly errorDocs: string | undefined,
  ) {}

  note(...notes: string[]): void {
    if (notes.length > 0) this.result.notes = [...new Set([...(this.result.notes ?? []), ...notes])];
  }

  skip(reason: string): Outcome {
    this.result.reason = reason;
    return "skipped";
  }

  planned(steps: string[]): Outcome {
    this.result.plan = [...(this.result.plan ?? []), ...steps];
    return "planned";
  }

  describe(error: BranchlineError): ErrorReport {
    const { code, retryable } = error;
    const { summary, why, fix, meta = {} } = error.details;
    const docsUrl = this.errorDocs && `${this.errorDocs}#${code.toLowerCase()}`;
    return { code, domain: DOMAINS[code], summary, why, fix, retryable, meta, docsUrl };
  }

  finish(outcome: Outcome, error?: BranchlineError): Envelope {
    const states = this.result.apps.map((app) => app.production);
    return this.redact<Envelope>({
      schemaVersion: 1,
      ok: error === undefined,
      command: this.command,
      outcome,
      production: WORST_FIRST.find((state) => states.includes(state)) ?? "unchanged",
      result: this.result,
      error: error ? this.describe(error) : null,
      warnings: [...this.warnings],
      nextSteps: this.nextSteps,
    });
  }

  redact<T>(value: T): T {
    return this.redactBelow(value, false) as T;
  }

  private redactBelow(value: unknown, isFreeText: boolean): unknown {
    if (typeof value === "string") return isFreeText ? publishable(value, this.secrets) : value;
    if (Array.isArray(value)) return value.map((item) => this.redactBelow(item, isFreeText));
    if (typeof value !== "object" || value === null) return value;
    const entries = Object.entries(value);
    return Object.fromEntries(
      entries.map(([key, item]) => [key, this.redactBelow(item, isFreeText || FREE_TEXT.has(key))]),
    );
  }
}
