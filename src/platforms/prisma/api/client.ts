import { createManagementApiClient, type ManagementApiClient } from "@prisma/management-api-sdk";
import pLimit from "p-limit";
import { z } from "zod";
import type { HttpRequest } from "../../../http/client.js";
import { type HttpReply, isSuccess } from "../../../http/client.js";
import { checkReply, unreadableReply } from "../../../http/replies.js";
import type { PlatformContext } from "../../platform.js";
import { toApiError } from "./refusal.js";
import { apiOrigin, type Credential, SERVICE } from "./session.js";

const PARALLEL_REQUESTS = 8;
const PAGE_SIZE = 100;
const Pagination = z.object({ hasMore: z.boolean(), nextCursor: z.string().nullish() });

type Call = Promise<{ data?: unknown }>;

/** Prisma's typed client over our HTTP layer. Any reply but a success is thrown, as an `ApiError` if the API sent it. */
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

  /** Every page, or an error. */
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

  /** For a reply that may be too long to hold. */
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

async function bodyOf(call: Call): Promise<unknown> {
  try {
    return (await call).data;
  } catch (error) {
    // The parser's message quotes the body, which may hold a secret.
    throw error instanceof SyntaxError ? unreadableReply(SERVICE, "It is not JSON.") : error;
  }
}
