import { randomUUID } from "node:crypto";
import { type FakeReply, type FakeRequest, FakeServer, routes } from "../server.js";
import { commentEndpoints } from "./comments.js";
import { contentEndpoints } from "./contents.js";
import { deploymentEndpoints } from "./deployments.js";
import { serveGit } from "./git.js";
import { pullEndpoints } from "./pulls.js";
import { type Call, type Endpoints, NOT_FOUND, refusal, user } from "./replies.js";
import { type GitHubOptions, GitHubState, type Identity, type Scope } from "./state.js";
import { statusEndpoints } from "./statuses.js";

export type { Comment, Pull } from "./state.js";
export { WORKFLOW_LOGIN } from "./state.js";

const API_VERSIONS = ["2022-11-28", "2026-03-10"];
const HOUR_MS = 3_600_000;
const NO_ACCESS = refusal(403, "Resource not accessible by integration");

/** One private repository on GitHub, and the runner's OIDC endpoint. */
export class FakeGitHub extends GitHubState {
  readonly server = new FakeServer((request) => this.answer(request));
  /** The runner's credential for asking for an OIDC token. */
  readonly idTokenRequestToken = "runner-token-for-oidc-requests";
  /** The OIDC tokens given out. */
  readonly idTokens: { audience: string; value: string }[] = [];
  private readonly paths: { api: string; graphql: string };
  private readonly route: (request: FakeRequest) => FakeReply | Promise<FakeReply>;
  private hour = { endsAt: 0, used: 0 };

  constructor(options: GitHubOptions) {
    super(options);
    this.paths = options.enterprise ? { api: "/api/v3", graphql: "/api/graphql" } : { api: "", graphql: "/graphql" };
    const endpoints: Endpoints = {
      ...contentEndpoints(this),
      ...pullEndpoints(this),
      ...commentEndpoints(this),
      ...deploymentEndpoints(this),
      ...statusEndpoints(this),
      "GET /collaborators/:login/permission": ["metadata", (call) => this.getPermission(call)],
      "GET /actions/runs/:id": ["actions", (call) => this.getRun(call)],
    };
    const table: Parameters<typeof routes>[0] = {
      "GET /:owner/:repo/info/refs": (request) => serveGit(this, request),
      "POST /:owner/:repo/git-upload-pack": (request) => serveGit(this, request),
      "GET /_oidc/token": (request) => this.issueIdToken(request),
      [`POST ${this.paths.graphql}`]: this.guard("metadata", (call) => this.query(call)),
      [`GET ${this.paths.api}/user`]: this.guard("metadata", ({ caller }) =>
        caller.login.endsWith("[bot]") ? NO_ACCESS : { json: user(caller.login) },
      ),
    };
    for (const [route, [scope, handle]] of Object.entries(endpoints)) {
      table[route.replace(" ", ` ${this.paths.api}/repos/:owner/:repo`)] = this.guard(scope, (call) => {
        const name = `${call.params.owner}/${call.params.repo}`;
        if (name.toLowerCase() === this.fullName.toLowerCase()) return this.limitWrite(call) ?? handle(call);
        if (!this.formerNames.has(name.toLowerCase())) return NOT_FOUND;
        const location = call.url.href.replace(name, this.fullName);
        return { ...refusal(call.method === "GET" ? 301 : 307, "Moved Permanently"), headers: { location } };
      });
    }
    this.route = routes(table, NOT_FOUND);
  }

  get apiUrl(): string {
    return this.server.url + this.paths.api;
  }

  get graphqlUrl(): string {
    return this.server.url + this.paths.graphql;
  }

  /** It has a query already, to which the toolkit appends the audience. */
  get idTokenUrl(): string {
    return `${this.server.url}/_oidc/token?api-version=2.0`;
  }

  /** The logged requests that changed, or tried to change, anything. */
  writes(): FakeRequest[] {
    return this.server.requests.filter(
      ({ method, url }) =>
        method !== "GET" && url.pathname !== this.paths.graphql && !url.pathname.endsWith("/git-upload-pack"),
    );
  }

  close(): Promise<void> {
    return this.server.close();
  }

  private async answer(request: FakeRequest): Promise<FakeReply> {
    const reply = await this.route(request);
    return { ...reply, headers: { date: new Date(this.now()).toUTCString(), ...reply.headers } };
  }

  private guard(scope: Scope | "metadata", handle: (call: Call) => FakeReply | Promise<FakeReply>) {
    return async (request: FakeRequest, params: Record<string, string>): Promise<FakeReply> => {
      const { authorization } = request.headers;
      // A private repository does not admit to strangers that it exists.
      if (!authorization) return NOT_FOUND;
      const caller = this.tokens.get(authorization.replace(/^(token|bearer) /i, ""));
      if (!caller) return refusal(401, "Bad credentials");
      const apiVersion = String(request.headers["x-github-api-version"] ?? this.defaultApiVersion);
      if (!API_VERSIONS.includes(apiVersion)) return refusal(400, `The version "${apiVersion}" is not supported.`);
      const { isSpent, headers } = this.countRequest();
      const reply = isSpent
        ? refusal(403, "API rate limit exceeded for installation.")
        : (this.checkPermission(scope, request, caller) ?? (await handle({ ...request, params, caller, apiVersion })));
      return { ...reply, headers: { ...headers, ...reply.headers } };
    };
  }

  private checkPermission(scope: Scope | "metadata", { method }: FakeRequest, caller: Identity) {
    if (scope === "metadata") return undefined;
    const needed = method === "GET" ? "read" : "write";
    const held = this.permissions[scope];
    if (needed === "read" ? held !== "none" : held === "write" && !caller.isReadOnly) return undefined;
    return { ...NO_ACCESS, headers: { "x-accepted-github-permissions": `${scope.replace("-", "_")}=${needed}` } };
  }

  private limitWrite({ method }: FakeRequest): FakeReply | undefined {
    const seconds = Math.ceil((this.writesLimitedUntil - Date.now()) / 1000);
    if (method === "GET" || seconds <= 0) return undefined;
    const message = "You have exceeded a secondary rate limit. Please wait a few minutes before you try again.";
    return { ...refusal(403, message), headers: { "retry-after": String(seconds) } };
  }

  private countRequest() {
    if (this.now() >= this.hour.endsAt) this.hour = { endsAt: this.now() + HOUR_MS, used: 0 };
    const remaining = this.requestsPerHour - ++this.hour.used;
    const headers = {
      "x-ratelimit-limit": String(this.requestsPerHour),
      "x-ratelimit-remaining": String(Math.max(remaining, 0)),
      "x-ratelimit-reset": String(Math.ceil(this.hour.endsAt / 1000)),
    };
    return { isSpent: remaining < 0, headers };
  }

  private getRun({ params }: Call): FakeReply {
    const run = this.runs.get(Number(params.id));
    return run ? { json: { id: Number(params.id), status: run.status, run_attempt: run.attempt } } : NOT_FOUND;
  }

  private getPermission({ params: { login } }: Call): FakeReply {
    const role = this.roles.get(login) ?? "none";
    const permission = { maintain: "write", triage: "read" }[role] ?? role;
    return { json: { permission, role_name: role, user: user(login) } };
  }

  private query({ json, caller }: Call): FakeReply {
    if (/\bviewer\s*{\s*login\s*}/.test(json?.query)) return { json: { data: { viewer: { login: caller.login } } } };
    return { json: { errors: [{ message: "The fake answers only `viewer { login }`." }] } };
  }

  private issueIdToken({ url, headers }: FakeRequest): FakeReply {
    const isAllowed = headers.authorization === `Bearer ${this.idTokenRequestToken}`;
    if (!isAllowed || this.permissions["id-token"] !== "write") return refusal(401, "Unauthorized");
    const audience = url.searchParams.get("audience") ?? `https://github.com/${this.owner}`;
    const issuedAt = Math.floor(this.now() / 1000);
    const claims = {
      iss: "https://token.actions.githubusercontent.com",
      aud: audience,
      jti: randomUUID(),
      repository: this.fullName,
      repository_id: String(this.id),
      iat: issuedAt,
      exp: issuedAt + 300,
    };
    const parts = [JSON.stringify({ alg: "RS256", typ: "JWT" }), JSON.stringify(claims), "signature"];
    const value = parts.map((part) => Buffer.from(part).toString("base64url")).join(".");
    this.idTokens.push({ audience, value });
    return { json: { value } };
  }
}

export async function startFakeGitHub(options: GitHubOptions): Promise<FakeGitHub> {
  const github = new FakeGitHub(options);
  await github.server.start();
  return github;
}
