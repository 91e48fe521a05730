import { z } from "zod";
import { BranchlineError } from "../../../errors/error.js";
import { type HttpRequest, isSuccess } from "../../../http/client.js";
import { checkReply, parseJson, unlessStatus } from "../../../http/replies.js";
import type { LogPages } from "../../operations.js";
import type { PlatformContext } from "../../platform.js";
import { MARK_VARIABLE } from "../previews/marks.js";
import { parseLogReply } from "./log-reply.js";
import { refusal } from "./refusal.js";
import * as schemas from "./schemas.js";

const ORIGIN = "https://api.partiri.cloud";
/** The most that Partiri's own clients ask for, and what we try when that page is full. */
const PAGE = 200;
const LARGE_PAGE = 1000;
/** The service list has no paging and no total, so a length that looks like a server's cap proves nothing. */
const LIKELY_CAPS = [100, PAGE, 250, 500, LARGE_PAGE];
const GITHUB = ["integrations", "github"];
const REPOSITORIES_A_PAGE = 100;

type Query = Record<string, string | number | undefined>;

/** Partiri's routes, one method each. */
export class PartiriApi {
  constructor(
    private readonly context: PlatformContext,
    private readonly key: string,
  ) {}

  workspaces(): Promise<{ id: string; name: string }[]> {
    return this.get("list the workspaces", z.array(schemas.Named), ["workspaces"]);
  }

  /** Absent for a key without the right to see it. */
  balance(workspace: string): Promise<schemas.Balance | undefined> {
    return unlessStatus([403, 404], this.get("show the balance", schemas.Balance, ["balances", workspace]));
  }

  projects(workspace: string): Promise<schemas.ProjectRow[]> {
    return this.get("list the projects", z.array(schemas.ProjectRow), ["projects"], { workspace });
  }

  project(id: string): Promise<schemas.ProjectRow | undefined> {
    return unlessStatus([403, 404], this.get("show the project", schemas.ProjectRow, ["projects", id]));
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

  /** Euros a month, by pod. A custom-sized pod is priced only when it is named. */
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

  /** The accounts that have the GitHub App installed. */
  installations(workspace: string): Promise<schemas.Installation[]> {
    const path = [...GITHUB, "installations"];
    return this.get("list its GitHub App's accounts", z.array(schemas.Installation), path, { workspace });
  }

  /** The id of `owner/name`, in lower case, if the GitHub App may read it. The search matches any part of a name. */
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

  /** All of the project's services, or an error. They lack `replicas`, and may lack `env`. */
  async services(project: string): Promise<schemas.Service[]> {
    const ask = (limit: number): Promise<schemas.Service[]> =>
      this.get("list the services", z.array(schemas.Service), ["services"], { project, limit });
    const page = await ask(PAGE);
    const services = page.length < PAGE ? page : ((await unlessStatus([400, 422], ask(LARGE_PAGE))) ?? page);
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

  /** Only the fields that change: Partiri rejects many of those that it sends. */
  async updateService(id: string, changes: object): Promise<void> {
    await this.send("change the service", "PUT", ["services", id], changes);
  }

  async deleteService(id: string): Promise<void> {
    await unlessStatus([404], this.send("delete the service", "DELETE", ["services", id]));
  }

  nativePreviews(parent: string): Promise<schemas.NativePreviews> {
    return this.get("list its own previews", schemas.NativePreviews, ["services", parent, "previews"]);
  }

  /** The latest jobs, newest first. */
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

  async logs(service: string, { deployTag, since }: { deployTag?: string; since?: number }): Promise<LogPages> {
    let lines: LogPages = [];
    await this.send("show the log", "GET", ["logs", service], undefined, { deployTag }, async (body) => {
      lines = await parseLogReply(body, since);
    });
    return lines;
  }

  /** In cores or in bytes. */
  async usage(service: string, of: "cpu" | "memory", query: { start: number; end: number }): Promise<schemas.Series[]> {
    const { data } = await this.get(`show ${of} use`, schemas.Metrics, ["metrics", of, service], query);
    return data.result.map((series) => series.values);
  }

  private guardValues(service: schemas.Service): schemas.Service {
    for (const { key, value } of service.env ?? [])
      if (key !== MARK_VARIABLE) this.context.secrets.addStored(key, value);
    return service;
  }

  /** The new id, where the answer has one. A yes without it is still a yes, and must not be asked for again. */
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
    consume?: HttpRequest["consume"],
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
      consume,
    });
    if (!isSuccess(reply)) throw refusal(action, reply, this.context.secrets);
    return parseJson(reply.text);
  }
}
