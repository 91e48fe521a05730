import { type FakeReply, type FakeRequest, FakeServer, routes } from "../server.js";
import { Cloud } from "./cloud.js";
import type { GitHubSource } from "./github-app.js";
import { refusal } from "./refusal.js";
import type { Service } from "./service.js";

const REQUIRED = ["name", "deploy_type", "runtime", "root_path", "fk_project", "fk_region", "fk_pod"];
const WRITABLE = [
  ...REQUIRED,
  ...["fk_workspace", "fk_service_secret", "repository_url", "repository_branch", "registry_url", "env", "active"],
  ...["build_command", "build_path", "pre_deploy_command", "run_command", "health_check_path", "maintenance_mode"],
  "replica_count",
];
const NAME = /^[a-z0-9]([a-z0-9 -]{0,14}[a-z0-9])?$/i;
const BUSY = "Active job already exists for this service";
const NO_ROUTE = refusal(404, "Cannot find that route");

export class FakePartiri extends Cloud {
  readonly key = `pk_${"7f3a9c1e".repeat(8)}`;
  /** A `user` can view and deploy, and nothing else. */
  role: "admin" | "user" = "admin";
  /** Whether the key has the right that the repository and image checks need. */
  mayProbe = true;
  readonly server = new FakeServer((request) => this.answer(request));

  /** When what was made through the API shows in its list. */
  private readonly listedFrom = new WeakMap<object, number>();

  private readonly route = routes(
    {
      "GET /workspaces": () => ({ json: this.workspaces }),
      "GET /balances/:id": () =>
        this.role === "user" ? refusal(403, "Forbidden") : { json: { amount: this.balance, currency: "EUR" } },
      "GET /projects": ({ url }) => ({
        json: this.listed(this.projects).filter(
          (project) => project.fk_workspace === url.searchParams.get("workspace"),
        ),
      }),
      "GET /projects/:id": (_request, { id }) => {
        const project = this.projects.find((each) => each.id === id);
        return project ? { json: project } : refusal(404, "Project not found");
      },
      "POST /projects": ({ json }) =>
        this.unconfirmed.enforcesUniqueNames && this.projects.some(({ name }) => name === json.name)
          ? refusal(409, "Name is taken")
          : { status: 201, json: this.listLate(this.addProject(json.name, json.fk_workspace)) },
      "GET /resources/regions": () => ({ json: this.regions }),
      "GET /resources/pods": () => ({ json: this.pods.map(({ id, name, cpu, ram }) => ({ id, name, cpu, ram })) }),
      "GET /resources/pricing": ({ url }) => this.pricing(url.searchParams),
      "GET /resources/utils/:probe": ({ url }, { probe }) => this.probe(probe, url.searchParams),
      "GET /integrations/github/installations": ({ url }) =>
        url.searchParams.has("workspace") ? { json: this.github.installations } : refusal(403, "Forbidden resource"),
      "GET /integrations/github/installations/:link/repositories": ({ url }, { link }) =>
        this.github.search(link, url.searchParams),
      "GET /integrations/github/repositories/:id/branches": async ({ url }, { id }) =>
        this.github.objection(url.searchParams.get("link"), Number(id)) ?? {
          json: [...(await this.branches()).keys()].map((name) => ({ name, default: name === "main" })),
        },
      "GET /storage/volumes": ({ url }) => ({
        json: this.volumes.filter(({ fk_project }) => fk_project === url.searchParams.get("project")),
      }),
      "GET /services": ({ url }) => this.list(url.searchParams),
      "POST /services": ({ json }) => this.create(json),
      "GET /services/:id": this.onService((service) => ({ json: this.show(service) })),
      "PUT /services/:id": this.onService((service, { json }) => this.update(service, json)),
      "DELETE /services/:id": this.onService((service) => {
        if (service.activeJob) return refusal(409, BUSY);
        this.kill(service);
        return {};
      }),
      "GET /services/:id/previews": this.onService((service) => this.nativePreviews(service)),
      "GET /jobs/services/:id": this.onService((service) => {
        const jobs = this.listed(service.jobs);
        const ordered = this.unconfirmed.listsJobsOldestFirst ? jobs : jobs.toReversed();
        return { json: { data: structuredClone(ordered.slice(0, this.unconfirmed.jobsListed)), total: jobs.length } };
      }),
      "POST /jobs/services/deploy/:id": this.onService((service) => this.requestDeploy(service)),
      "POST /jobs/services/pause/:id": this.onService((service) => this.requestPause(service, "pause")),
      "POST /jobs/services/unpause/:id": this.onService((service) => this.requestPause(service, "unpause")),
      "GET /metrics/cpu/:id": this.onService((service) => {
        const result = service.live?.memory.map(([time]) => ({ values: [[time, "0.125"]] })) ?? [];
        return { json: { data: { result } } };
      }),
      "GET /logs/:id": this.onService((service, { url }) => {
        const logs = this.versionsAsked(service, url.searchParams).flatMap((version) => version.lines());
        return { json: { logs: logs.toSorted((one, other) => one.timestamp.localeCompare(other.timestamp)) } };
      }),
      "GET /metrics/memory/:id": this.onService((service, { url }) => {
        const measured = this.versionsAsked(service, url.searchParams).filter(({ memory }) => memory.length > 0);
        return { json: { data: { result: measured.map(({ memory }) => ({ values: memory })) } } };
      }),
    },
    NO_ROUTE,
  );

  override async close(): Promise<void> {
    await this.server.close();
    await super.close();
  }

  private answer(request: FakeRequest) {
    if (request.headers["x-api-key"] !== this.key) return refusal(401, "Invalid API key");
    if (!this.github.isReleased && request.url.pathname.startsWith("/integrations/")) return NO_ROUTE;
    const isAllowed = this.role === "admin" || request.method === "GET" || request.url.pathname.startsWith("/jobs/");
    return isAllowed ? this.route(request) : refusal(403, "Forbidden resource");
  }

  private listLate<T extends object>(made: T): T {
    this.listedFrom.set(made, Date.now() + this.unconfirmed.listLagMs);
    return made;
  }

  private listed<T extends object>(all: Iterable<T>): T[] {
    return [...all].filter((each) => (this.listedFrom.get(each) ?? 0) <= Date.now());
  }

  private onService(handle: (service: Service, request: FakeRequest) => FakeReply) {
    return (request: FakeRequest, { id }: Record<string, string>): FakeReply => {
      const service = this.services.get(id);
      if (!service) return refusal(404, "Service not found");
      if (service.fields.fk_parent_service && (request.method !== "GET" || !this.unconfirmed.childrenAreReadable)) {
        return { status: 400, json: { message: "Managed through its parent", error: "preview_service_managed" } };
      }
      return handle(service, request);
    };
  }

  private show(service: Service) {
    const { fk_region, ...fields } = structuredClone(service.fields);
    const hasAddress = this.unconfirmed.hasAddressBeforeDeploy || service.live;
    return {
      ...{ registry_url: "", repository_url: null, pre_deploy_command: "", health_check_path: null, env: null },
      ...{ maintenance_mode: false, active: true, replica_count: 1 },
      ...fields,
      ...(this.unconfirmed.expandsImageNames &&
        fields.registry_url && { registry_url: fields.registry_url.replace(/^[^/]+$/, "docker.io/library/$&") }),
      id: service.id,
      deploy_tag: service.live?.tag ?? "",
      external_sd_url: (hasAddress && service.edge?.host) || null,
      replicas: [{ id: service.id, fk_region, is_primary: true }],
      created_at: service.createdAt,
    };
  }

  private list(query: URLSearchParams): FakeReply {
    const limit = Math.min(Number(query.get("limit") ?? 10), this.unconfirmed.mostServicesListed);
    const services = this.listed(this.services.values()).filter(
      ({ fields }) => fields.fk_project === query.get("project"),
    );
    const json = services.slice(0, limit).map((service) => {
      const shown = this.show(service);
      return { ...shown, replicas: undefined, env: this.unconfirmed.listsVariables ? shown.env : undefined };
    });
    return { json };
  }

  private async create(body: FakeRequest["json"]): Promise<FakeReply> {
    const unknown = unknownFields(body, this.github.isReleased ? ["github", "auto_deploy"] : []);
    const faults = [...unknown, ...REQUIRED.filter((key) => !body[key]).map((key) => `${key} is required`)];
    if (!NAME.test(body.name)) faults.push("name must be 1 to 16 letters, digits, spaces or hyphens");
    if (body.github && (body.repository_url || body.registry_url || body.fk_service_secret))
      faults.push("github excludes any other source or secret");
    if (body.runtime === "dockerfile" && !body.github) faults.push("Dockerfile builds need the GitHub App");
    if (faults.length > 0) return refusal(400, faults);
    const stored = Object.entries(structuredClone(body)).filter(
      ([key]) => !this.unconfirmed.droppedOnCreate.includes(key),
    );
    const { github, ...fields } = Object.fromEntries(stored) as typeof body & { github?: GitHubSource };
    const objection = github && this.github.objection(github.installation_link_id, github.repo_id);
    if (objection) return objection;
    const pod = this.pods.find(({ id }) => id === body.fk_pod);
    if (!pod || !this.regions.some(({ id }) => id === body.fk_region)) return refusal(404, "Region or pod not found");
    const isTaken = [...this.services.values()].some(({ fields, isKilled }) => fields.name === body.name && !isKilled);
    if (isTaken && this.unconfirmed.enforcesUniqueNames) return refusal(409, "Name is taken");
    const price = (pod.price ?? 0) * (body.replica_count ?? 1);
    if (this.balance < price) return refusal(402, "Insufficient balance");
    this.balance -= price;
    this.charges.push(price);
    const connection = github && { ...this.github.connection, repository_branch: github.branch };
    return { status: 201, json: this.show(this.listLate(await this.addService({ ...connection, ...fields }))) };
  }

  private update(service: Service, body: FakeRequest["json"]): FakeReply {
    const unknown = unknownFields(body, this.github.isReleased ? ["auto_deploy"] : []);
    if (unknown.length > 0) return refusal(400, unknown);
    if (service.fields.github_repo_id && body.registry_url)
      return refusal(400, "Disconnect GitHub first", "github_registry_switch_forbidden");
    const apply = () => {
      const more = (body.replica_count ?? service.fields.replica_count ?? 1) - (service.fields.replica_count ?? 1);
      Object.assign(service.fields, structuredClone(body));
      // A new count is charged at once, and queues a deploy.
      if (more > 0) this.charges.push(more * (this.pods.find(({ id }) => id === service.fields.fk_pod)?.price ?? 0));
      if (more !== 0) this.listLate(this.deploy(service));
      if (this.unconfirmed.keepsLineBreaks) return;
      for (const entry of service.fields.env ?? []) entry.value = entry.value.replaceAll("\n", " ");
    };
    if (this.unconfirmed.changeLagMs > 0) setTimeout(apply, this.unconfirmed.changeLagMs).unref();
    else apply();
    return {};
  }

  private requestDeploy(service: Service): FakeReply {
    if (service.activeJob) return refusal(409, BUSY);
    if (service.isKilled) return refusal(400, "The service was killed");
    if (this.balance <= 0) return refusal(402, "Insufficient balance");
    const latest = service.jobs.findLast(({ type }) => type === "deploy");
    if (latest && Date.now() - Date.parse(latest.updated_at) < this.unconfirmed.cooldownMs) {
      return refusal(this.unconfirmed.cooldownStatus, "Deploy cooldown is active");
    }
    this.listLate(this.deploy(service));
    return { status: 201 };
  }

  private requestPause(service: Service, type: "pause" | "unpause"): FakeReply {
    if (service.activeJob) return refusal(409, BUSY);
    this.listLate(this.pause(service, type));
    return { status: 201 };
  }

  private pricing(query: URLSearchParams): FakeReply {
    if (!this.regions.some(({ id }) => id === query.get("region"))) return refusal(404, "Region not found");
    const pods = this.pods.flatMap(({ id, price }) => (price ? { fk_pod: id, price, perMinute: price / 43_200 } : []));
    return { json: { pods, volume_price_per_gb: 0.2 } };
  }

  private async probe(kind: string, query: URLSearchParams): Promise<FakeReply> {
    if (!query.get("workspace") || !this.mayProbe) return refusal(403, "Forbidden resource");
    if (kind === "reg") return { json: this.registry.has(query.get("registry_url") ?? "") };
    if (this.repositorySecret && query.get("id") !== this.repositorySecret)
      return refusal(this.unconfirmed.unreadableStatus, "Cannot read repository");
    return { json: [...(await this.branches()).keys()] };
  }

  private nativePreviews(parent: Service): FakeReply {
    const children = [...this.services.values()].filter(({ fields }) => fields.fk_parent_service);
    const data = children
      .filter(({ fields }) => fields.fk_parent_service === parent.id)
      .map(({ id, fields, edge, jobs }) => ({
        id,
        name: fields.name,
        pr_number: fields.preview_pr_number,
        url: edge?.url,
        last_job: structuredClone(jobs.at(-1)) ?? null,
      }));
    const settings = { enabled: parent.fields.previews_enabled ?? false, share_secrets: parent.sharesSecrets };
    const available = parent.fields.github_repo_id !== undefined;
    return { json: { settings, available, limit: this.nativeLimit, used: children.length, data } };
  }

  private versionsAsked(service: Service, query: URLSearchParams) {
    const tag = query.get("deployTag");
    if (tag) return service.versions.filter((version) => version.tag === tag);
    return service.versions.filter(
      (version) => this.unconfirmed.untaggedLogsShowFailedJobs || version === service.live,
    );
  }
}

function unknownFields(body: object, alsoKnown: string[]): string[] {
  return Object.keys(body)
    .filter((key) => !WRITABLE.includes(key) && !alsoKnown.includes(key))
    .map((key) => `property ${key} should not exist`);
}
