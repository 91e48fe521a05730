import { BranchlineError, type ErrorCode } from "../errors/error.js";

export type ApiErrorKind =
  | "denied"
  | "absent"
  | "conflict"
  | "invalid"
  | "quota"
  /** The API allows this one operation only so often, whereas `rate-limited` is about all requests. */
  | "throttled"
  | "rate-limited"
  | "transient"
  | "other";

const KINDS_BY_STATUS: Record<number, ApiErrorKind> = {
  400: "invalid",
  403: "denied",
  404: "absent",
  409: "conflict",
  422: "invalid",
};

/** An API has understood a request, and said no. */
export class ApiError extends BranchlineError {
  readonly kind: ApiErrorKind;
  /** A GraphQL error has no status. */
  readonly status: number | undefined;

  /** Unless the reply's text gives a kind, its status does. */
  constructor(code: ErrorCode, details: BranchlineError["details"], reply: { kind?: ApiErrorKind; status?: number }) {
    super(code, details);
    this.kind = reply.kind ?? KINDS_BY_STATUS[reply.status ?? 0] ?? "other";
    this.status = reply.status;
  }
}

/**
 * Says whether the error is an API's, of one of these kinds or statuses. With none given, any will do.
 * A full quota matches no status, since it does not mean what its status usually means.
 */
export function isApiError(error: unknown, ...matches: (ApiErrorKind | number)[]): error is ApiError {
  if (!(error instanceof ApiError)) return false;
  const { kind, status } = error;
  return matches.length === 0 || matches.some((match) => match === kind || (match === status && kind !== "quota"));
}

/** Makes a `catch` handler that turns those API errors into no answer, and throws any other error on. */
export function unless(...matches: (ApiErrorKind | number)[]): (error: unknown) => undefined {
  return (error) => {
    if (!isApiError(error, ...matches)) throw error;
    return undefined;
  };
}
