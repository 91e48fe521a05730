import { getOctokit } from "@actions/github";
import { z } from "zod";
import { BranchlineError, describeError, hasCode } from "../errors/error.js";
import type { Http } from "../http/client.js";
import { checkReply, unlessStatus } from "../http/replies.js";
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

const BEST_EFFORT_MS = 45_000;
const PAGE_SIZE = 100;
const MOST_PAGES = 300;
const Refusal = z.object({ status: z.number(), message: z.string(), cause: z.unknown().optional() });
const Viewer = z.object({ data: z.object({ viewer: z.object({ login: z.string() }) }) });

/** One repository's REST API. */
export class GitHub {
  private readonly octokit: ReturnType<typeof getOctokit>;
  private clockOffsetMs = 0;

  constructor(
    private readonly access: GitHubAccess,
    private readonly http: Http,
  ) {
    const silent = (): void => {};
    const log = { debug: silent, info: silent, warn: silent, error: silent };
    this.octokit = getOctokit(access.token, { baseUrl: access.apiUrl, userAgent: "branchline", log });
  }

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
      if (!reply.headers.link?.includes('rel="next"')) return;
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
    const request = { fetch: this.http.asFetch("GitHub", { repeatable: true }) };
    const reply = await this.octokit
      .request(`POST ${this.access.graphqlUrl}`, { query: "query { viewer { login } }", request })
      .catch((error: unknown) => rethrow(error, "pull-requests: read"));
    return checkReply("GitHub", Viewer, reply.data).data.viewer.login;
  }

  private async send({
    route,
    params,
    needs,
    repeatable,
  }: Call): Promise<{ data: unknown; headers: { link?: string } }> {
    const [method, path = ""] = route.split(" ");
    const reply = await this.octokit
      .request(`${method} /repos/${this.access.repository}${path}`, {
        ...params,
        // Later versions drop `merge_commit_sha`.
        headers: { "x-github-api-version": "2022-11-28" },
        request: { fetch: this.http.asFetch("GitHub", { repeatable }) },
      })
      .catch((error: unknown) => rethrow(error, needs));
    const serverTime = Date.parse(String(reply.headers.date));
    if (!Number.isNaN(serverTime)) this.clockOffsetMs = serverTime - Date.now();
    return reply;
  }
}

function rethrow(error: unknown, needs: Permission): never {
  const refusal = Refusal.safeParse(error).data;
  if (!refusal) throw error;
  if (refusal.cause instanceof BranchlineError) throw refusal.cause;
  const { status } = refusal;
  const details = { why: `It answered HTTP ${status}: ${refusal.message.split("\n")[0]}.`, meta: { status } };
  if (status === 401) {
    const fix = "Pass a live token as `github-token`, or leave the input out to use the workflow's.";
    throw new BranchlineError("AUTH_REQUIRED", { ...details, summary: "GitHub does not accept the token.", fix });
  }
  if (status === 403 || status === 404) {
    const fix = `Add \`${needs}\` to the job's \`permissions\`.`;
    throw new BranchlineError("PERMISSION_DENIED", { ...details, summary: "GitHub refused a request.", fix });
  }
  const fix = "Run it again. If it lasts, report it with this run's log.";
  throw new BranchlineError("PLATFORM_UNAVAILABLE", { ...details, summary: "GitHub rejected a request.", fix });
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
