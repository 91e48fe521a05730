import type { ErrorCode } from "../../../errors/error.js";
import { ApiError, type ApiErrorKind } from "../../../http/api-error.js";
import type { Operation } from "./operation.js";

/** Railway gives nearly every failure the same code, so only the wording tells them apart. The first match wins. */
const WORDING: [ApiErrorKind, RegExp][] = [
  ["throttled", /per user every|too quickly|per \d+ seconds/i],
  ["conflict", /already exists|already (taken|in use)|only have one volume/i],
  ["invalid", /error in name|invalid \w+ name/i],
  ["denied", /not authorized|unauthorized|bad access|forbidden|token not found/i],
  ["absent", /not found/i],
  ["rate-limited", /rate.?limit|too many requests/i],
  ["quota", /quota|limit (exceeded|reached)|reached .*limit|upgrade|trial .*expired|peak hours|maximum number/i],
  ["transient", /problem processing request|internal server error|timed? ?out|try again/i],
];

const ADVICE: Partial<Record<ApiErrorKind, { code: ErrorCode; fix: string }>> = {
  denied: {
    code: "PERMISSION_DENIED",
    fix: "Set `token` to an account or workspace token that reaches this project and environment.",
  },
  invalid: {
    code: "DEPLOY_FAILED",
    fix: "Railway says this of a name that is too long. Try a shorter `branch`, `app` or package name, of letters, digits and hyphens.",
  },
  throttled: { code: "RATE_LIMITED", fix: "Run it again in a minute." },
  "rate-limited": { code: "RATE_LIMITED", fix: "Run it again later. `label` cuts down the number of previews." },
  quota: {
    code: "QUOTA_EXCEEDED",
    fix: "Free some room with `command: sweep`, limit previews with `label`, or raise the Railway plan.",
  },
  transient: { code: "PLATFORM_UNAVAILABLE", fix: "Run it again. If it lasts, check Railway's status." },
};

export function toApiError(
  operation: Pick<Operation, "action" | "failsAs" | "repeatable">,
  message: string,
  traceId?: string,
): ApiError {
  const kind = WORDING.find(([, wording]) => wording.test(message))?.[0] ?? "other";
  const details = {
    summary: `Railway refused to ${operation.action}.`,
    why: `It said: ${message}`,
    fix: ADVICE[kind]?.fix ?? "Mend what Railway names, in the inputs or its dashboard, and run it again.",
    meta: traceId ? { traceId } : {},
    unclear: kind === "transient" && !operation.repeatable,
  };
  return new ApiError(ADVICE[kind]?.code ?? operation.failsAs, details, { kind });
}
