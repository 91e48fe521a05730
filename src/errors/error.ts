export type Domain = "cli" | "auth" | "project" | "branch" | "app" | "env" | "repo" | "platform";

/** Every error code, with the part of the system that it is about. */
export const DOMAINS = {
  USAGE_ERROR: "cli",
  AUTH_REQUIRED: "auth",
  PERMISSION_DENIED: "auth",
  PROJECT_UNRESOLVED: "project",
  PROJECT_NOT_FOUND: "project",
  PROJECT_AMBIGUOUS: "project",
  APP_NOT_FOUND: "app",
  APP_AMBIGUOUS: "app",
  LOCAL_STATE_STALE: "project",
  BRANCH_NOT_DEPLOYABLE: "branch",
  ENV_INVALID: "env",
  ENV_SYNC_FAILED: "env",
  BUILD_FAILED: "app",
  RUN_FAILED: "app",
  DEPLOY_FAILED: "app",
  MIGRATION_FAILED: "app",
  DEPLOYMENT_NOT_FOUND: "app",
  NO_DEPLOYMENTS: "app",
  PROMOTE_SOURCE_INVALID: "branch",
  ROLLBACK_UNAVAILABLE: "app",
  BACKUP_FAILED: "platform",
  RESTORE_FAILED: "platform",
  PURGE_FAILED: "app",
  REMOVE_FAILED: "branch",
  LOGS_FAILED: "app",
  CONFIRMATION_REQUIRED: "cli",
  FEATURE_UNAVAILABLE: "platform",
  REPO_NOT_CONNECTED: "repo",
  REPO_PROVIDER_UNSUPPORTED: "repo",
  REPO_INSTALLATION_REQUIRED: "repo",
  QUOTA_EXCEEDED: "platform",
  RATE_LIMITED: "platform",
  PLATFORM_UNAVAILABLE: "platform",
  LIMIT_EXCEEDED: "cli",
  TIMED_OUT: "cli",
  CANCELED: "cli",
  INTERNAL_ERROR: "cli",
} as const satisfies Record<string, Domain>;

export type ErrorCode = keyof typeof DOMAINS;

const RETRYABLE: ReadonlySet<ErrorCode> = new Set(["RATE_LIMITED", "PLATFORM_UNAVAILABLE", "TIMED_OUT", "CANCELED"]);

export function exitCodeOf(code: ErrorCode | undefined): number {
  if (code === undefined) return 0;
  if (code === "CANCELED") return 130;
  return code === "USAGE_ERROR" || code === "ENV_INVALID" ? 2 : 1;
}

interface ErrorDetails {
  /** What went wrong, in one sentence. */
  summary: string;
  why: string;
  /** Names the input or setting to change. */
  fix: string;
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

/** For `catch`: a failure gives nothing, unless the run itself has ended. */
export function ignoreFailure(error: unknown): undefined {
  if (isInterruption(error)) throw error;
  return undefined;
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

/** The problems of the rules that are broken. */
export function problems(rules: [isBroken: unknown, message: string, fix: string][]): Problem[] {
  return rules.filter(([isBroken]) => isBroken).map(([, message, fix]) => ({ message, fix }));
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

/** Why a text was refused. `complaint` continues a sentence that starts with the input's name. */
export class InvalidValue {
  constructor(
    readonly complaint: string,
    readonly fix: string,
  ) {}
}
