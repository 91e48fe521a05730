// Everything that is sent to Prisma's Management API goes through here: signing in, requests, errors and writes.

import { createManagementApiClient, type ManagementApiClient } from "@prisma/management-api-sdk";
import pLimit from "p-limit";
import { z } from "zod";
import { BranchlineError, type ErrorCode } from "../../errors/error.js";
import { ApiError } from "../../http/api-error.js";
import { type HttpReply, type HttpRequest, isSuccess } from "../../http/client.js";
import { checkReply, parseJson, unreadableReply } from "../../http/replies.js";
import { type Creation, Writes } from "../../http/writes.js";
import { once } from "../../system/promises.js";
import type { PlatformContext } from "../platform.js";
import { LOST_WRITE_MS, READ_LAG, RIVAL_LAG, TOKEN_RENEWAL_MS } from "./timings.js";

export const SERVICE = "Prisma";
const PARALLEL_REQUESTS = 8;
const PAGE_SIZE = 100;

const Minted = z.object({ data: z.object({ value: z.string().min(1), expiresAt: z.coerce.date() }) });
type MintedToken = z.infer<typeof Minted>["data"];

const Pagination = z.object({ hasMore: z.boolean(), nextCursor: z.string().nullish() });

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

export interface Credential {
  kind: "service-token" | "oidc";
  /** Returns a token to send now, which differs from `rejected` if another can be had. */
  token(rejected?: string): Promise<string>;
}

type Call = Promise<{ data?: unknown }>;

/** Runs Prisma's typed client over our HTTP layer. A failure that the API itself has sent is an `ApiError`. */
export class PrismaApi {
  readonly client: ManagementApiClient;
  private readonly limit = pLimit(PARALLEL_REQUESTS);

  constructor(
    private readonly context: PlatformContext,
    private readonly credential: Credential,
  ) {
    this.client = createManagementApiClient({ baseUrl: apiOrigin(context), fetch: (request) => this.send(request) });
  }

  async one<T>(schema: z.ZodType<T>, call: Call): Promise<T> {
    return checkReply(SERVICE, z.object({ data: schema }), await bodyOf(call)).data;
  }

  /** Returns every page, or throws. */
  async all<T>(schema: z.ZodType<T>, call: (page: { cursor?: string; limit: number }) => Call): Promise<T[]> {
    const Page = z.object({ data: z.array(schema), pagination: Pagination });
    const rows: T[] = [];
    for (let cursor: string | undefined; ; ) {
      const { data, pagination } = checkReply(SERVICE, Page, await bodyOf(call({ cursor, limit: PAGE_SIZE })));
      rows.push(...data);
      if (!pagination.hasMore) return rows;
      if (!pagination.nextCursor || pagination.nextCursor === cursor)
        throw unreadableReply(SERVICE, "A list was cut short.");
      cursor = pagination.nextCursor;
    }
  }

  /** Passes the body to `consume`, because it may be too long to hold in memory. */
  async stream(path: string, consume: NonNullable<HttpRequest["consume"]>): Promise<void> {
    await this.send(new Request(new URL(path, apiOrigin(this.context))), consume);
  }

  private async send(request: Request, consume?: HttpRequest["consume"]): Promise<Response> {
    const { method, url } = request;
    const body = request.body ? await request.text() : undefined;
    const sendWith = (token: string): Promise<HttpReply> => {
      const headers = { ...Object.fromEntries(request.headers), authorization: `Bearer ${token}` };
      return this.limit(() =>
        this.context.http.request({ service: SERVICE, method, url, headers, body, consume, isApi: true }),
      );
    };

    const token = await this.credential.token();
    let reply = await sendWith(token);
    if (reply.status === 401) {
      const renewed = await this.credential.token(token);
      if (renewed !== token) reply = await sendWith(renewed);
    }
    // A firewall's page must not pass for an API error.
    if (reply.text.trimStart().startsWith("<"))
      throw unreadableReply(SERVICE, `It is a web page, with HTTP ${reply.status}.`);
    if (!isSuccess(reply)) throw toApiError(`${method} ${new URL(url).pathname}`, reply);
    return new Response(reply.text || null, { status: reply.status });
  }
}

export const writes = new Writes({
  service: SERVICE,
  lostWriteMs: LOST_WRITE_MS,
  rivalLag: ({ kind }) => (kind === "conflict" ? RIVAL_LAG : undefined),
  readLag: () => READ_LAG,
});

/** Creates something that Prisma keeps unique, or takes another run's, and returns it once Prisma lists it. */
export async function createAndReadBack<T>(
  action: string,
  { write, find, lagMs }: Pick<Creation<T>, "write" | "find" | "lagMs">,
): Promise<T> {
  const create = once(() => writes.create({ write, find, lagMs, isUnique: true }));
  const isApplied = async (): Promise<boolean> => (await find()) !== undefined;
  await writes.ensure({ action, failsAs: "PLATFORM_UNAVAILABLE", write: create, isApplied });
  return create();
}

export async function signIn(context: PlatformContext): Promise<Credential> {
  const { token, requestIdToken } = context;
  if (token) return { kind: "service-token", token: async () => token };
  if (!requestIdToken) {
    throw new BranchlineError("AUTH_REQUIRED", {
      summary: "There is no Prisma token.",
      why: "Neither `token` nor `PRISMA_SERVICE_TOKEN` is set, and this job cannot use GitHub OIDC.",
      fix: "Put a service token in `token`, or connect the repository in Prisma and give the job `id-token: write`.",
    });
  }

  const mint = async (): Promise<MintedToken> => exchange(context, await requestIdToken("prisma-cloud"));
  let current = await mint();
  let renewal: Promise<MintedToken> | undefined;
  return {
    kind: "oidc",
    async token(rejected) {
      if (current.value === rejected || current.expiresAt.getTime() - Date.now() < TOKEN_RENEWAL_MS) {
        // Parallel requests share one renewal.
        renewal ??= mint().finally(() => {
          renewal = undefined;
        });
        current = await renewal;
      }
      return current.value;
    },
  };
}

async function exchange(context: PlatformContext, idToken: string): Promise<MintedToken> {
  context.secrets.addToken(idToken);
  const reply = await context.http.request({
    isApi: true,
    service: SERVICE,
    method: "POST",
    url: `${apiOrigin(context)}/v1/auth/github-actions/token`,
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ token: idToken }),
    // A token that is minted and lost just expires.
    repeatable: true,
  });
  if (reply.status === 401) {
    throw new BranchlineError("AUTH_REQUIRED", {
      summary: "Prisma did not accept this job's GitHub identity.",
      why: "`token` is not set, and OIDC works only for a repository that is connected to a Prisma project.",
      fix: "Connect the repository in the Prisma Console or with `command: connect`, or put a service token in `token`.",
    });
  }
  const minted = checkReply(SERVICE, Minted, parseJson(reply.text)).data;
  context.secrets.addToken(minted.value);
  return minted;
}

function apiOrigin(context: PlatformContext): string {
  return context.apiUrl ?? "https://api.prisma.io";
}

async function bodyOf(call: Call): Promise<unknown> {
  try {
    return (await call).data;
  } catch (error) {
    // The parser's message quotes the body, which may hold a secret.
    throw error instanceof SyntaxError ? unreadableReply(SERVICE, "It is not JSON.") : error;
  }
}

function toApiError(request: string, { status, text }: HttpReply): ApiError {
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
