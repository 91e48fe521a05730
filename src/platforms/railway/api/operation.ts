// Declares calls to Railway's API, composes them into one document, and says what Railway's error for a call means.

import type { z } from "zod";
import { BranchlineError, type ErrorCode } from "../../../errors/error.js";
import { ApiError, type ApiErrorKind, isApiError } from "../../../http/api-error.js";

/** An operation is one root field of Railway's API. Several of a kind can share a request. */
export interface Operation<Parameter extends string = string, Result = unknown> {
  kind: "query" | "mutation" | "subscription";
  /** Completes "Railway refused to …". */
  action: string;
  /** The GraphQL type of each `$parameter` in `field`. */
  parameters: Record<Parameter, string>;
  field: string;
  result: z.ZodType<Result>;
  /** The operation is safe to send twice. */
  repeatable: boolean;
  /** An API error gets this code, unless its kind has a better one. */
  failsAs: ErrorCode;
  slow?: boolean;
}

export const ID = "String!";
/** These parameters name one service in one environment. */
export const PLACE = { projectId: ID, environmentId: ID, serviceId: ID };
export const PLACE_ARGUMENTS = "projectId: $projectId, environmentId: $environmentId, serviceId: $serviceId";

export type Arguments<Parameter extends string> = Partial<Record<Parameter, unknown>>;

export interface Call {
  operation: Operation;
  args: Arguments<string>;
}

export function query<Parameter extends string, Result>(
  action: string,
  parameters: Record<Parameter, string>,
  field: string,
  result: z.ZodType<Result>,
): Operation<Parameter, Result> {
  return { kind: "query", action, parameters, field, result, repeatable: true, failsAs: "PLATFORM_UNAVAILABLE" };
}

export function subscription<Parameter extends string, Result>(
  ...parts: Parameters<typeof query<Parameter, Result>>
): Operation<Parameter, Result> {
  return { ...query(...parts), kind: "subscription" };
}

export function mutation<Parameter extends string, Result>(
  action: string,
  parameters: Record<Parameter, string>,
  field: string,
  result: z.ZodType<Result>,
  traits: Pick<Operation, "repeatable"> & Partial<Pick<Operation, "failsAs" | "slow">>,
): Operation<Parameter, Result> {
  return { kind: "mutation", action, parameters, field, result, failsAs: "DEPLOY_FAILED", ...traits };
}

export function aliasOf(index: number): string {
  return `call${index}`;
}

/** Makes one document of calls of one kind. Values travel as variables, and never in the text. */
export function compose(calls: readonly Call[]): { query: string; variables: Record<string, unknown> } {
  const declarations: string[] = [];
  const variables: Record<string, unknown> = {};
  const fields = calls.map(({ operation, args }, index) => {
    for (const [name, type] of Object.entries(operation.parameters)) {
      declarations.push(`$${name}${index}: ${type}`);
      variables[`${name}${index}`] = args[name];
    }
    return `${aliasOf(index)}: ${operation.field.replace(/\$\w+/g, (name) => `${name}${index}`)}`;
  });
  const signature = declarations.length > 0 ? `(${declarations.join(", ")})` : "";
  const text = `${calls[0]?.operation.kind} Branchline${signature} { ${fields.join(" ")} }`;
  return { query: text.replace(/\s+/g, " "), variables };
}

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

/** Makes a `catch` handler that gives one kind of API error a fix that suits the call, and throws every error on. */
export function withFix(kind: ApiErrorKind, fix: string): (error: unknown) => never {
  return (error) => {
    throw isApiError(error, kind) ? new BranchlineError(error.code, { ...error.details, fix }) : error;
  };
}
