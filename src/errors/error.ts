import { type ErrorCode, RETRYABLE } from "./codes.js";

export interface Explanation {
  /** What went wrong, in one sentence. */
  summary: string;
  why: string;
  /** Names the input or setting to change. */
  fix: string;
}

export interface ErrorDetails extends Explanation {
  retryable?: boolean;
  /** Facts for scripts. Never a secret. */
  meta?: Record<string, unknown>;
  /** A write was sent and may have taken effect. */
  unclear?: boolean;
  cause?: unknown;
}

export class BranchlineError extends Error {
  constructor(
    readonly code: ErrorCode,
    readonly details: ErrorDetails,
  ) {
    super(details.summary, { cause: details.cause });
    this.name = "BranchlineError";
  }

  get retryable(): boolean {
    return this.details.retryable ?? RETRYABLE.has(this.code);
  }
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is BranchlineError {
  return error instanceof BranchlineError && codes.includes(error.code);
}

/** The run was cancelled or ran out of time, so nothing more should be tried. */
export function isInterruption(error: unknown): error is BranchlineError {
  return hasCode(error, "CANCELED", "TIMED_OUT");
}

export function toBranchlineError(error: unknown): BranchlineError {
  if (error instanceof BranchlineError) return error;
  return new BranchlineError("INTERNAL_ERROR", {
    summary: "Branchline hit a fault of its own.",
    why: error instanceof Error ? error.message : String(error),
    fix: "Report it as a bug, with this run's log.",
    cause: error,
  });
}

/** One line for a warning. */
export function describeError(error: unknown): string {
  if (!(error instanceof BranchlineError)) return error instanceof Error ? error.message : String(error);
  return `${error.details.summary} ${error.details.why} ${error.details.fix}`;
}

export interface Problem {
  message: string;
  fix: string;
}

/** Throws every problem at once, so that nobody has to mend them one run at a time. */
export function refuse(code: ErrorCode, subject: string, problems: readonly Problem[]): void {
  if (problems.length === 0) return;
  throw new BranchlineError(code, {
    summary: `Found ${problems.length === 1 ? "a problem" : `${problems.length} problems`} in ${subject}.`,
    why: problems.map((problem) => problem.message).join("\n"),
    fix: [...new Set(problems.map((problem) => problem.fix))].join("\n"),
    meta: { problems },
  });
}
