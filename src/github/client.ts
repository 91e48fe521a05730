// The client of GitHub's API. Octokit builds each request, and our own HTTP client sends it.

import { Response } from "undici";
import { z } from "zod";
import { BranchlineError, describeError, hasCode } from "../errors/error.js";
import { USER_AGENT } from "../http/address.js";
import { ApiError, unless } from "../http/api-error.js";
import { type Http, isSuccess } from "../http/client.js";
import { checkReply, parseJson } from "../http/replies.js";
import { Writes } from "../http/writes.js";
import { withGrace } from "../system/deadline.js";
import type { Log } from "../system/log.js";
import { once } from "../system/promises.js";
import { BEST_EFFORT_MS, LOST_WRITE_MS, READ_LAG } from "./timings.js";

export interface GitHubAccess {
  token: string;
  apiUrl: string;
  graphqlUrl: string;
  /** `owner/name`. */
  repository: string;
}

/** The workflow permission that a call needs. The API error names it. */
type Permission = `${"contents" | "pull-requests" | "deployments" | "statuses" | "actions"}: ${"read" | "write"}`;

export interface Call {
  /** A method and a path below the repository, such as `GET /pulls/{number}`. */
  route: string;
  params?: Record<string, unknown>;
  needs: Permission;
  /** Says whether the request does no harm when it is sent twice. */
  repeatable?: boolean;
}

/** A URL template, the values of its variables, and a body as `data`. */
interface Endpoint {
  method: string;
  url: string;
  data?: string;
  [variable: string]: unknown;
}

interface FetchOptions {
  method: string;
  headers: Record<string, string>;
  body?: string;
}

interface Reply {
  data: unknown;
  hasNextPage: boolean;
}

export const PAGE_SIZE = 100;
const MOST_PAGES = 300;
const HEADERS = {
  accept: "application/vnd.github+json",
  // Later versions drop `merge_commit_sha`.
  "x-github-api-version": "2022-11-28",
};
const READ_ON_IMPORT = /^(GITHUB_EVENT_PATH|GITHUB_API_URL|https?_proxy)$/i;
const ErrorReply = z.object({ message: z.string(), errors: z.array(z.object({ message: z.string() })).catch([]) });
const Viewer = z.object({ data: z.object({ viewer: z.object({ login: z.string() }) }) });

export const writes = new Writes({ service: "GitHub", lostWriteMs: LOST_WRITE_MS, readLag: () => READ_LAG });

/** One repository's REST API. */
export class GitHub {
  private clockOffsetMs = 0;
  private readonly octokit = once(async () =>
    (await importToolkit()).getOctokit(this.access.token, { baseUrl: this.access.apiUrl, userAgent: USER_AGENT }),
  );

  constructor(
    private readonly access: GitHubAccess,
    private readonly http: Http,
  ) {}

  get repository(): string {
    return this.access.repository;
  }

  /** The `Authorization` header with which Git can fetch the repository. */
  get gitAuthorization(): string {
    return `Basic ${Buffer.from(`x-access-token:${this.access.token}`).toString("base64")}`;
  }

  /** Returns the time by GitHub's clock, which is the one that its timestamps can be compared with. */
  now(): number {
    return Date.now() + this.clockOffsetMs;
  }

  async request<T>(call: Call, schema: z.ZodType<T>): Promise<T> {
    return checkReply("GitHub", schema, (await this.send(this.endpointOf(call), call)).data);
  }

  /** Works like `request`, but returns nothing if GitHub answers 404. */
  find<T>(call: Call, schema: z.ZodType<T>): Promise<T | undefined> {
    return this.request(call, schema).catch(unless(404));
  }

  /** Yields a list page by page. It reaches the end of the list or throws. */
  async *pages<T>(call: Call, item: z.ZodType<T>): AsyncGenerator<T[]> {
    for (let page = 1; page <= MOST_PAGES; page++) {
      const params = { ...call.params, per_page: PAGE_SIZE, page };
      const reply = await this.send(this.endpointOf({ ...call, params }), call);
      yield checkReply("GitHub", z.array(item), reply.data);
      if (!reply.hasNextPage) return;
    }
    throw new BranchlineError("LIMIT_EXCEEDED", {
      summary: "A list on GitHub is too long to read.",
      why: `${call.route} has more than ${MOST_PAGES * PAGE_SIZE} entries.`,
      fix: "Delete old branches, or remove previews one by one with `command: teardown`.",
    });
  }

  async list<T>(call: Call, item: z.ZodType<T>): Promise<T[]> {
    const items: T[] = [];
    for await (const page of this.pages(call, item)) items.push(...page);
    return items;
  }

  /** Returns the token's login. REST's `/user` is closed to the workflow's token; GraphQL's `viewer` is not. */
  async viewer(): Promise<string> {
    const data = JSON.stringify({ query: "query { viewer { login } }" });
    const endpoint = { method: "POST", url: "{+address}", address: this.access.graphqlUrl, data };
    const reply = await this.send(endpoint, { needs: "pull-requests: read", repeatable: true });
    return checkReply("GitHub", Viewer, reply.data).data.viewer.login;
  }

  /**
   * Parameters that the route does not name go into the query of a GET, and otherwise into the body.
   * None reaches Octokit under its own name, because it takes names such as `url` and `headers` for its options.
   */
  private endpointOf({ route, params = {} }: Call): Endpoint {
    const [method = "", path = ""] = route.split(" ");
    const given = Object.entries(params).filter(([, value]) => value !== undefined);
    const rest = Object.fromEntries(given.filter(([name]) => !path.includes(`{${name}}`)));
    const inPath = given.filter(([name]) => !Object.hasOwn(rest, name));
    return {
      method,
      url: `/repos/{+repository}${path.replaceAll("{", "{path_")}{?query*}`,
      repository: this.access.repository,
      ...Object.fromEntries(inPath.map(([name, value]) => [`path_${name}`, value])),
      query: method === "GET" ? rest : undefined,
      data: method === "GET" || Object.keys(rest).length === 0 ? undefined : JSON.stringify(rest),
    };
  }

  private async send(endpoint: Endpoint, call: Omit<Call, "route">): Promise<Reply> {
    const octokit = await this.octokit();
    const fetch = (url: string, options: FetchOptions): Promise<Response> => this.fetch(url, options, call);
    try {
      const { data, headers } = await octokit.request({ ...endpoint, headers: HEADERS, request: { fetch } });
      return { data: parseJson(data), hasNextPage: headers.link?.includes('rel="next"') ?? false };
    } catch (error) {
      // Octokit wraps whatever its fetch throws.
      throw error instanceof Error && error.name === "HttpError" ? (error.cause ?? error) : error;
    }
  }

  /** Octokit sends with this. It throws the API error itself, since Octokit would take a redirect for a success. */
  private async fetch(
    url: string,
    { method, headers, body }: FetchOptions,
    { needs, repeatable }: Omit<Call, "route">,
  ): Promise<Response> {
    const request = { service: "GitHub", method, url, headers, body, repeatable };
    const reply = await this.http.request({ ...request, isApi: true, pausesDeadline: true });
    if (!isSuccess(reply)) throw toApiError(reply.status, parseJson(reply.text), needs);
    const serverTime = Date.parse(reply.headers.get("date") ?? "");
    if (!Number.isNaN(serverTime)) this.clockOffsetMs = serverTime - Date.now();
    // Given the other headers, Octokit would print deprecation notices past our log, and parse the body by its label.
    const link = Buffer.from(reply.headers.get("link") ?? "").toString("latin1");
    return new Response(reply.text || null, { status: reply.status, headers: { link } });
  }
}

/**
 * Runs work whose failure must not fail a deploy. The work has time of its own, and its failure becomes a warning.
 * `loss` is a sentence saying what the user goes without.
 */
export async function bestEffort<T>(log: Log, loss: string, work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await withGrace(BEST_EFFORT_MS, work);
  } catch (error) {
    if (hasCode(error, "TIMED_OUT")) log.warn(`${loss} GitHub took too long to answer.`);
    else if (!hasCode(error, "CANCELED")) log.warn(`${loss} ${describeError(error)}`);
    return undefined;
  }
}

/** Works like `bestEffort`, and returns whether the work has succeeded. */
export async function attempt(log: Log, loss: string, work: () => Promise<unknown>): Promise<boolean> {
  return (await bestEffort(log, loss, () => work().then(() => true))) ?? false;
}

/**
 * On import, @actions/github parses the event file and builds a proxy agent, and we use neither. It would throw on a
 * malformed value, and print to the CLI's stdout when the file is missing, so those variables are hidden meanwhile.
 */
const importToolkit = once(async () => {
  const { env } = process;
  const hidden = Object.entries(env).filter(([name]) => READ_ON_IMPORT.test(name));
  for (const [name] of hidden) delete env[name];
  try {
    return await import("@actions/github");
  } finally {
    Object.assign(env, Object.fromEntries(hidden));
  }
});

function toApiError(status: number, data: unknown, needs: Permission): ApiError {
  const { message, errors = [] } = ErrorReply.safeParse(data).data ?? {};
  const said = [message?.split("\n")[0], ...errors.map((error) => error.message)].filter(Boolean);
  const details = { why: `${[`It answered HTTP ${status}`, ...said].join(": ")}.`, meta: { status } };
  if (status === 401) {
    const fix = "Pass a live token as `github-token`, or leave the input out to use the workflow's.";
    return new ApiError("AUTH_REQUIRED", { ...details, summary: "GitHub does not accept the token.", fix }, { status });
  }
  if (status === 403 || status === 404) {
    const fix = `Add \`${needs}\` to the job's \`permissions\`.`;
    return new ApiError("PERMISSION_DENIED", { ...details, summary: "GitHub refused a request.", fix }, { status });
  }
  const fix = "Run it again. If it lasts, report it with this run's log.";
  return new ApiError("PLATFORM_UNAVAILABLE", { ...details, summary: "GitHub rejected a request.", fix }, { status });
}
