import { z } from "zod";
import type { ErrorCode } from "../../../errors/error.js";
import { BranchlineError } from "../../../errors/error.js";
import type { HttpReply } from "../../../http/client.js";
import { parseJson } from "../../../http/replies.js";

// A schema failure also has a `data` field, which may echo a variable's value and so is never read.
const Failure = z.object({
  error: z.union([
    z.object({ code: z.string().optional(), message: z.string(), hint: z.string().nullish() }),
    z.array(z.object({ message: z.string() })).transform((issues) => ({
      message: issues.map((issue) => issue.message).join("; "),
    })),
    z.string().transform((message) => ({ message })),
  ]),
});

/** The API's own "no" to a request, which therefore had no effect. */
export class Refusal extends BranchlineError {
  readonly status: number;

  constructor(request: string, { status, text }: HttpReply) {
    const failure: { code?: string; message?: string; hint?: string | null } =
      Failure.safeParse(parseJson(text)).data?.error ?? {};
    const [code, summary, fix] = explain(request, status, failure.code);
    const why = [`It answered ${request} with HTTP ${status}.`, failure.message, failure.hint].filter(Boolean);
    super(code, { summary, why: why.join(" "), fix, meta: { status, apiCode: failure.code } });
    this.status = status;
  }
}

/** A 400 to the write of an override. Names and values are checked before, so it is about overrides as such. */
export class OverrideRefusal extends BranchlineError {
  constructor({ details }: Refusal) {
    super("ENV_SYNC_FAILED", {
      summary: "Prisma refuses to change the variables of a single branch.",
      why: `${details.why} A preview gets its declared variables and its own database through branch overrides, which Prisma is withdrawing.`,
      fix: "Set what previews need among the project's preview variables in the Prisma Console. Then declare variables only in `env-production`, and turn `database` off.",
      meta: { ...details.meta, cause: "overrides-refused" },
    });
  }
}

export function isRefused(error: unknown, ...statuses: number[]): error is Refusal {
  return error instanceof Refusal && statuses.includes(error.status) && error.code !== "QUOTA_EXCEEDED";
}

/** For `catch`: these statuses give nothing, and anything else stays an error. */
export function allow(...statuses: number[]): (error: unknown) => undefined {
  return (error) => {
    if (isRefused(error, ...statuses)) return undefined;
    throw error;
  };
}

function explain(
  request: string,
  status: number,
  apiCode: string | undefined,
): [ErrorCode, summary: string, fix: string] {
  if (apiCode === "quota-exceeded") {
    return [
      "QUOTA_EXCEEDED",
      "The Prisma plan has no room for more.",
      "Remove old previews with `command: sweep`, make fewer with `label`, or raise the plan.",
    ];
  }
  if (status === 401) {
    return [
      "AUTH_REQUIRED",
      "Prisma does not accept the token.",
      "Put a new service token in `token`. They expire after 90 days unless made with another date.",
    ];
  }
  if (status === 403) {
    return ["PERMISSION_DENIED", "The Prisma token may not do this.", "Put a workspace service token in `token`."];
  }
  if (status === 413) {
    return ["LIMIT_EXCEEDED", "The request is too large for Prisma.", "Make the app's build or its variables smaller."];
  }
  return [
    /^(POST|PATCH) \/v1\/environment-variables/.test(request) ? "ENV_SYNC_FAILED" : "DEPLOY_FAILED",
    "Prisma refused a request.",
    "Check in the Prisma Console that `project` and its branch are still there, and run it again.",
  ];
}
