import type { ErrorCode } from "../../../errors/error.js";
import { BranchlineError } from "../../../errors/error.js";
import type { Operation } from "./operation.js";

/** Railway gives nearly every failure the same code, so only the wording tells them apart. The first match wins. */
const WORDING = [
  ["throttled", /per user every|too quickly|per \d+ seconds/i],
  ["taken", /already exists|already (taken|in use)|only have one volume/i],
  ["bad-name", /error in name|invalid \w+ name/i],
  ["denied", /not authorized|unauthorized|bad access|forbidden|token not found/i],
  ["absent", /not found/i],
  ["rate-limited", /rate.?limit|too many requests/i],
  ["quota", /quota|limit (exceeded|reached)|reached .*limit|upgrade|trial .*expired|peak hours|maximum number/i],
  ["transient", /problem processing request|internal server error|timed? ?out|try again/i],
] as const;

export type RefusalKind = (typeof WORDING)[number][0] | "other";

const ADVICE: Partial<Record<RefusalKind, { code: ErrorCode; fix: string }>> = {
  denied: {
    code: "PERMISSION_DENIED",
    fix: "Set `token` to an account or workspace token that reaches this project and environment.",
  },
  "bad-name": {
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

/** Railway understood a request and said no. */
export class Refusal extends BranchlineError {
  readonly kind: RefusalKind;

  constructor(operation: Pick<Operation, "action" | "failsAs" | "repeatable">, message: string, traceId?: string) {
    const kind = WORDING.find(([, wording]) => wording.test(message))?.[0] ?? "other";
    super(ADVICE[kind]?.code ?? operation.failsAs, {
      summary: `Railway refused to ${operation.action}.`,
      why: `It said: ${message}`,
      fix: ADVICE[kind]?.fix ?? "Mend what Railway names, in the inputs or its dashboard, and run it again.",
      meta: traceId ? { traceId } : {},
      unclear: kind === "transient" && !operation.repeatable,
    });
    this.kind = kind;
  }
}

export function isRefusal(error: unknown, ...kinds: RefusalKind[]): error is Refusal {
  return error instanceof Refusal && (kinds.length === 0 || kinds.includes(error.kind));
}

/** For `catch`: turns those refusals into no answer. */
export function unless(...kinds: RefusalKind[]): (error: unknown) => undefined {
  return (error) => {
    if (!isRefusal(error, ...kinds)) throw error;
    return undefined;
  };
}
