import { z } from "zod";
import { BranchlineError, describeError, hasCode } from "../errors/error.js";
import { type Http, type HttpRequest, isSuccess } from "../http/client.js";
import { checkReply, parseJson, unlessStatus } from "../http/replies.js";
import { withGrace } from "../system/deadline.js";
import type { Log } from "../system/log.js";

export interface GitHubAccess {
  token: string;
  apiUrl: string;
  graphqlUrl: string;
  /** `owner/name`. */
  repository: string;
}

/** The workflow permission that a call needs, to name in its refusal. */
type Permission = `${"contents" | "pull-requests" | "deployments" | "actions"}: ${"read" | "write"}`;

export interface Call {
  /** Such as `GET /pulls/{number}`, below the repository. */
  route: string;
  params?: Record<string, unknown>;
  needs: Permission;
  /** A POST that does no harm when sent twice. */
  repeatable?: boolean;
}

interface Reply {
  data: unknown;
  hasNextPage: boolean;
}

const BEST_EFFORT_MS = 45_000;
export const PAGE_SIZE = 100;
const MOST_PAGES = 300;
const Refusal = z.object({ message: z.string(), errors: z.array(z.object({ message: z.string() })).catch([]) });
const Viewer = z.object({ data: z.object({ viewer: z.object({ login: z.string() }) }) });

/** One repository's REST API. */
export class GitHub {
  private clockOffsetMs = 0;

  constructor(
    private readonly access: GitHubAccess,
    private readonly http: Http,
  ) {}

  get repository(): string {
    return this.access.repository;
  }

  /** The time by GitHub's clock, which is the one that its timestamps can be compared with. */
  now(): number {
    return Date.now() + this.clockOffsetMs;
  }

  async request<T>(call: Call, schema: z.ZodType<T>): Promise<T> {
    return checkReply("GitHub", schema, (await this.send(call)).data);
  }

  /** As `request`, for something that may not exist. */
  find<T>(call: Call, schema: z.ZodType<T>): Promise<T | undefined> {
    return unlessStatus([404], this.request(call, schema));
  }

  /** Page by page. It reaches the end of the list or throws. */
  async *pages<T>(call: Call, item: z.ZodType<T>): AsyncGenerator<T[]> {
    for (let page = 1; page <= MOST_PAGES; page++) {
      const reply = await this.send({ ...call, params: { ...call.params, per_page: PAGE_SIZE, page } });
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

  /** Who the token is. REST's `/user` is closed to the workflow's token; GraphQL's `viewer` is not. */
  async viewer(): Promise<string> {
    const body = JSON.stringify({ query: "query { viewer { login } }" });
    const query = { method: "POST", url: this.access.graphqlUrl, body, repeatable: true };
    return checkReply("GitHub", Viewer, (await this.exchange(query, "pull-requests: read")).data).data.viewer.login;
  }

  /** Parameters that the route does not name go into the query of a GET, and otherwise into the body. */
  private send({ route, params = {}, needs, repeatable }: Call): Promise<Reply> {
    const [method = "", template = ""] = route.split(" ");
    const path = template.replace(/{(\w+)}/g, (_, name: string) => encodeURIComponent(String(params[name])));
    const rest = Object.entries(params).filter(([name, value]) => value !== undefined && !route.includes(`{${name}}`));
    const url = new URL(`${this.access.apiUrl}/repos/${this.access.repository}${path}`);
    if (method === "GET") for (const [name, value] of rest) url.searchParams.set(name, String(value));
    const body = method === "GET" || rest.length === 0 ? undefined : JSON.stringify(Object.fromEntries(rest));
    return this.exchange({ method, url: url.href, body, repeatable }, needs);
  }

  private async exchange(request: Omit<HttpRequest, "service">, needs: Permission): Promise<Reply> {
    const headers = {
      accept: "application/vnd.github+json",
      authorization: `token ${this.access.token}`,
      // Later versions drop `merge_commit_sha`.
      "x-github-api-version": "2022-11-28",
      ...(request.body && { "content-type": "application/json" }),
    };
    const reply = await this.http.request({
      ...request,
      service: "GitHub",
      headers,
      isApi: true,
      pausesDeadline: true,
    });
    const data = parseJson(reply.text);
    if (!isSuccess(reply)) throw refusal(reply.status, data, needs);
    const serverTime = Date.parse(reply.headers.get("date") ?? "");
    if (!Number.isNaN(serverTime)) this.clockOffsetMs = serverTime - Date.now();
    return { data, hasNextPage: reply.headers.get("link")?.includes('rel="next"') ?? false };
  }
}

function refusal(status: number, data: unknown, needs: Permission): BranchlineError {
  const { message, errors = [] } = Refusal.safeParse(data).data ?? {};
  const said = [message?.split("\n")[0], ...errors.map((error) => error.message)].filter(Boolean);
  const details = { why: `${[`It answered HTTP ${status}`, ...said].join(": ")}.`, meta: { status } };
  if (status === 401) {
    const fix = "Pass a live token as `github-token`, or leave the input out to use the workflow's.";
    return new BranchlineError("AUTH_REQUIRED", { ...details, summary: "GitHub does not accept the token.", fix });
  }
  if (status === 403 || status === 404) {
    const fix = `Add \`${needs}\` to the job's \`permissions\`.`;
    return new BranchlineError("PERMISSION_DENIED", { ...details, summary: "GitHub refused a request.", fix });
  }
  const fix = "Run it again. If it lasts, report it with this run's log.";
  return new BranchlineError("PLATFORM_UNAVAILABLE", { ...details, summary: "GitHub rejected a request.", fix });
}

/**
 * For work whose failure must not fail a deploy: it has time of its own, and a fault becomes a warning.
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
