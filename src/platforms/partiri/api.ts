import type { Readable } from "node:stream";
import { JSONParser } from "@streamparser/json";
import { z } from "zod";
import { BranchlineError, type ErrorCode } from "../../errors/error.js";
import { ApiError, unless } from "../../http/api-error.js";
import { type HttpReply, type HttpRequest, isSuccess } from "../../http/client.js";
import { checkReply, parseJson, unreadableReply } from "../../http/replies.js";
import type { Secrets } from "../../variables/secrets.js";
import type { LogLine } from "../operations.js";
import type { PlatformContext } from "../platform.js";
import { type LineQuery, LogBuffer, PAGE_LINES } from "../shared/log-buffer.js";
import { OWNERSHIP_VARIABLE } from "./ownership.js";
import * as schemas from "./schemas.js";
import { LogEntry } from "./schemas.js";

const ORIGIN = "https://api.partiri.cloud";
/** Partiri's own clients ask for at most this many. The large page is tried when that page is full. */
const PAGE = 200;
const LARGE_PAGE = 1000;
/** The service list has no paging and no total, so a length that looks like a server's cap proves nothing. */
const LIKELY_CAPS = [100, PAGE, 250, 500, LARGE_PAGE];
const GITHUB = ["integrations", "github"];
const REPOSITORIES_A_PAGE = 100;

const LONGEST_MESSAGE = 400;
const ErrorBody = z.object({
  message: z.union([z.string(), z.array(z.string()).transform((all) => all.join("; "))]),
  error: z.string().catch(""),
});
/** With these codes Partiri says that its GitHub App, or the key's owner, cannot reach a repository. */
const GITHUB_APP_ERROR = /^(github_(app|identity|installation|repo)|installation)_/;

export const GITHUB_APP_FIX =
  "In Partiri's workspace settings, connect the GitHub account of the key's owner, " +
  "and give the GitHub App access to the repository.";

type Query = Record<string, string | number | undefined>;

/** This class has one method for each of Partiri's routes. */
export class PartiriApi {
  constructor(
    private readonly context: PlatformContext,
    private readonly key: string,
  ) {}

  workspaces(): Promise<{ id: string; name: string }[]> {
    return this.get("list the workspaces", z.array(schemas.Named), ["workspaces"]);
  }

  /** Returns nothing if the key has no right to see the balance. */
  balance(workspace: string): Promise<schemas.Balance | undefined> {
    return this.get("show the balance", schemas.Balance, ["balances", workspace]).catch(unless("denied", "absent"));
  }

  projects(workspace: string): Promise<schemas.ProjectRow[]> {
    return this.get("list the projects", z.array(schemas.ProjectRow), ["projects"], { workspace });
  }

  project(id: string): Promise<schemas.ProjectRow | undefined> {
    return this.get("show the project", schemas.ProjectRow, ["projects", id]).catch(unless("denied", "absent"));
  }

  createProject(name: string, workspace: string): Promise<string | undefined> {
    return this.create("create the project", "projects", { name, environment: "prod", fk_workspace: workspace });
  }

  regions(workspace: string): Promise<schemas.Region[]> {
    return this.get("list the regions", z.array(schemas.Region), ["resources", "regions"], { workspace });
  }

  pods(workspace: string): Promise<schemas.Pod[]> {
    return this.get("list the pods", z.array(schemas.Pod), ["resources", "pods"], { workspace });
  }

  /** Returns each pod's price in euros a month. A pod of a custom size is priced only when it is named. */
  async prices(region: string, pod?: string): Promise<Map<string, number>> {
    const { pods } = await this.get("show prices", schemas.Pricing, ["resources", "pricing"], { region, pods: pod });
    return new Map(pods.flatMap(({ fk_pod, price }) => (typeof price === "number" ? [[fk_pod, price]] : [])));
  }

  branches(workspace: string, url: string, id: string | undefined): Promise<string[]> {
    return this.get("read the repository", z.array(z.string()), ["resources", "utils", "git"], { workspace, url, id });
  }

  canPull(workspace: string, image: string, id: string | undefined): Promise<boolean> {
    const query = { workspace, registry_url: image, id };
    return this.get("look for the image", z.boolean(), ["resources", "utils", "reg"], query);
  }

  /** Returns the accounts that have the GitHub App installed. */
  installations(workspace: string): Promise<schemas.Installation[]> {
    const path = [...GITHUB, "installations"];
    return this.get("list its GitHub App's accounts", z.array(schemas.Installation), path, { workspace });
  }

  /** Returns the id of the lower-case `owner/name`, if the GitHub App may read it. The search matches parts of names. */
  async findRepository(link: string, fullName: string): Promise<number | undefined> {
    const path = [...GITHUB, "installations", link, "repositories"];
    for (let page = 1; ; page++) {
      // Partiri caches the list, and access may have been granted a moment ago.
      const query = { q: fullName, page, per_page: REPOSITORIES_A_PAGE, refresh: page === 1 ? 1 : undefined };
      const { items, total } = await this.get("look for the repository", schemas.RepositoryPage, path, query);
      const found = items.find(({ full_name }) => full_name.toLowerCase() === fullName);
      if (found || page * REPOSITORIES_A_PAGE >= total) return found?.id;
    }
  }

  async connectedBranches(link: string, repositoryId: number): Promise<string[]> {
    const path = [...GITHUB, "repositories", `${repositoryId}`, "branches"];
    return (await this.get("read the repository", schemas.Branches, path, { link })).map(({ name }) => name);
  }

  volumes(project: string): Promise<schemas.Volume[]> {
    return this.get("list the volumes", z.array(schemas.Volume), ["storage", "volumes"], { project });
  }

  /** Returns all of the project's services, or throws. They lack `replicas`, and may lack `env`. */
  async services(project: string): Promise<schemas.Service[]> {
    const ask = (limit: number): Promise<schemas.Service[]> =>
      this.get("list the services", z.array(schemas.Service), ["services"], { project, limit });
    const page = await ask(PAGE);
    const services = page.length < PAGE ? page : ((await ask(LARGE_PAGE).catch(unless("invalid"))) ?? page);
    if (!LIKELY_CAPS.includes(services.length)) return services.map((service) => this.guardValues(service));
    throw new BranchlineError("LIMIT_EXCEEDED", {
      summary: "Partiri's list of services may be cut short.",
      why: `It holds exactly ${services.length}, and Partiri has no way to ask whether there are more.`,
      fix: "Delete an unused service in Partiri's dashboard, or name a smaller project in `project`.",
    });
  }

  async service(id: string): Promise<schemas.Service> {
    return this.guardValues(await this.get("show the service", schemas.Service, ["services", id]));
  }

  createService(body: object): Promise<string | undefined> {
    return this.create("create the service", "services", body);
  }

  /** Takes only the fields that change, because Partiri rejects many of those that it returns. */
  async updateService(id: string, changes: object): Promise<void> {
    await this.send("change the service", "PUT", ["services", id], changes);
  }

  /** Partiri charges for a new size, so this request is not repeated as other changes are. */
  async resizeService(id: string, size: schemas.SizeFields): Promise<void> {
    await this.send("resize the service", "PUT", ["services", id], size, {}, { repeatable: false });
  }

  async deleteService(id: string): Promise<void> {
    await this.send("delete the service", "DELETE", ["services", id]).catch(unless("absent"));
  }

  nativePreviews(parent: string): Promise<schemas.NativePreviews> {
    return this.get("list its own previews", schemas.NativePreviews, ["services", parent, "previews"]);
  }

  /** Returns the latest jobs, newest first. */
  async jobs(service: string): Promise<schemas.Job[]> {
    const { data, total } = await this.get("list the jobs", schemas.JobPage, ["jobs", "services", service]);
    const isOldestFirst = (data[0]?.created_at ?? 0) < (data.at(-1)?.created_at ?? 0);
    if (total > data.length && isOldestFirst) {
      throw new BranchlineError("LIMIT_EXCEEDED", {
        summary: "Partiri's list of jobs is cut short.",
        why: `It shows ${data.length} of ${total}, oldest first, so a new deploy could not be followed.`,
        fix: "Deploy this service from Partiri's dashboard. For a preview, run `command: teardown` and deploy again.",
      });
    }
    return (isOldestFirst ? data.toReversed() : data).toSorted((one, other) => other.created_at - one.created_at);
  }

  /** `deploy` takes the configured branch's head or image. No job id comes back. */
  async queueJob(service: string, type: schemas.JobType): Promise<void> {
    await this.send(`${type} the service`, "POST", ["jobs", "services", type, service], {});
  }

  async logs(service: string, deployTag: string | undefined, query: LineQuery): Promise<LogBuffer> {
    let lines = new LogBuffer(query);
    const consume = async (body: Readable): Promise<void> => {
      lines = await parseLogReply(body, query);
    };
    await this.send("show the log", "GET", ["logs", service], undefined, { deployTag }, { consume });
    return lines;
  }

  /** Returns CPU use in cores, or memory use in bytes. */
  async usage(service: string, of: "cpu" | "memory", query: { start: number; end: number }): Promise<schemas.Series[]> {
    const { data } = await this.get(`show ${of} use`, schemas.Metrics, ["metrics", of, service], query);
    return data.result.map((series) => series.values);
  }

  private guardValues(service: schemas.Service): schemas.Service {
    for (const { key, value } of service.env ?? [])
      if (key !== OWNERSHIP_VARIABLE) this.context.secrets.addStored(key, value);
    return service;
  }

  /** Returns the new id, if the reply has one. A success without an id still counts, and must not be sent again. */
  private async create(action: string, collection: string, body: object): Promise<string | undefined> {
    return schemas.Created.safeParse(await this.send(action, "POST", [collection], body)).data?.id;
  }

  private async get<T>(action: string, schema: z.ZodType<T>, path: string[], query: Query = {}): Promise<T> {
    return checkReply("Partiri", schema, await this.send(action, "GET", path, undefined, query));
  }

  private async send(
    action: string,
    method: string,
    path: string[],
    body?: object,
    query: Query = {},
    options: Pick<HttpRequest, "consume" | "repeatable"> = {},
  ): Promise<unknown> {
    const url = new URL(`/${path.map(encodeURIComponent).join("/")}`, this.context.apiUrl ?? ORIGIN);
    for (const [name, value] of Object.entries(query)) if (value !== undefined) url.searchParams.set(name, `${value}`);
    const reply = await this.context.http.request({
      service: "Partiri",
      isApi: true,
      method,
      url: url.href,
      headers: { "x-api-key": this.key, ...(body && { "content-type": "application/json" }) },
      body: body && JSON.stringify(body),
      ...options,
    });
    if (!isSuccess(reply)) throw toApiError(action, reply, this.context.secrets);
    return parseJson(reply.text);
  }
}

/** Turns a reply that is not a success into our error. `action` completes "Partiri refused to". */
function toApiError(action: string, reply: HttpReply, secrets: Secrets): ApiError {
  const body = ErrorBody.safeParse(parseJson(reply.text)).data;
  // The message is redacted before it is cut, since half a secret would no longer be recognised.
  const said = secrets.redact(body?.message ?? "").slice(0, LONGEST_MESSAGE);
  const { status } = reply;
  const [code, fix] = interpret(status, said, body?.error ?? "");
  const why = `It answered HTTP ${status}${said ? `: ${said}` : "."}`;
  return new ApiError(code, { summary: `Partiri refused to ${action}.`, why, fix, meta: { status } }, { status });
}

function interpret(status: number, said: string, reason: string): [ErrorCode, string] {
  if (GITHUB_APP_ERROR.test(reason)) return ["REPO_NOT_CONNECTED", GITHUB_APP_FIX];
  if (status === 401) return ["AUTH_REQUIRED", "Create an API key in Partiri's dashboard, and pass it as `token`."];
  if (status === 402) return ["QUOTA_EXCEEDED", "Top up the workspace's balance in Partiri's dashboard."];
  // The status of the cooldown between deploys is not documented.
  if (/cool.?down/i.test(said)) return ["RATE_LIMITED", "Run it again ten minutes after the service's last deploy."];
  if (status === 403 && /\b(limit|quota|maximum)\b/i.test(said)) {
    return ["QUOTA_EXCEEDED", "Remove previews with `command: sweep`, or have Partiri raise the workspace's limit."];
  }
  if (status === 403) {
    return ["PERMISSION_DENIED", "Pass as `token` the key of a member with the Admin or Management role."];
  }
  if (status === 404) {
    return ["APP_NOT_FOUND", "Check `project`, `app` and `api-url`, and that the region and pod are this workspace's."];
  }
  if (status === 409) return ["PLATFORM_UNAVAILABLE", "Run it again once the service's current job has ended."];
  if (status === 400 || status === 422) {
    return ["USAGE_ERROR", "Correct what Partiri names, in the inputs, in `.partiri.jsonc` or on the service."];
  }
  return ["PLATFORM_UNAVAILABLE", "Check that `api-url` names Partiri's API."];
}

/** A log comes as one JSON reply for a whole hour, which may be too large to hold, so it is parsed as a stream. */
export async function parseLogReply(body: Readable, query: LineQuery): Promise<LogBuffer> {
  const lines = new LogBuffer(query);
  const page: LogLine[] = [];
  const notALog = (): BranchlineError => unreadableReply("Partiri", "It is not a whole log.", false);
  let hasLogs = false;
  const parser = new JSONParser({ paths: ["$.logs.*"], keepStack: false });
  parser.onToken = ({ value }) => {
    hasLogs ||= value === "logs";
  };
  parser.onValue = ({ value }) => {
    if (page.push(checkReply("Partiri", LogEntry, value)) === PAGE_LINES) lines.addNewer(page.splice(0));
  };
  parser.onError = (error) => {
    throw error instanceof BranchlineError ? error : notALog();
  };
  for await (const chunk of body) parser.write(chunk);
  if (!hasLogs || !parser.isEnded) throw notALog();
  return lines.addNewer(page);
}
