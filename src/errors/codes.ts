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
  DEPLOYMENT_NOT_FOUND: "app",
  NO_DEPLOYMENTS: "app",
  PROMOTE_SOURCE_INVALID: "branch",
  ROLLBACK_UNAVAILABLE: "app",
  BACKUP_FAILED: "platform",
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

export const RETRYABLE: ReadonlySet<ErrorCode> = new Set([
  "RATE_LIMITED",
  "PLATFORM_UNAVAILABLE",
  "TIMED_OUT",
  "CANCELED",
]);

export function exitCodeOf(code: ErrorCode | undefined): number {
  if (code === undefined) return 0;
  if (code === "CANCELED") return 130;
  return code === "USAGE_ERROR" || code === "ENV_INVALID" ? 2 : 1;
}
