import { z } from "zod";
import type { ErrorCode } from "../../../errors/error.js";
import { ApiError } from "../../../http/api-error.js";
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

export function toApiError(request: string, { status, text }: HttpReply): ApiError {
  const failure: { code?: string; message?: string; hint?: string | null } =
    Failure.safeParse(parseJson(text)).data?.error ?? {};
  const [code, summary, fix] = explain(request, status, failure.code);
  const why = [`It answered ${request} with HTTP ${status}.`, failure.message, failure.hint].filter(Boolean).join(" ");
  const kind = code === "QUOTA_EXCEEDED" ? "quota" : undefined;
  return new ApiError(code, { summary, why, fix, meta: { status, apiCode: failure.code } }, { kind, status });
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
