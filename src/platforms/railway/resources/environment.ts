import pLimit from "p-limit";
import { BranchlineError } from "../../../errors/error.js";
import { isApiError } from "../../../http/api-error.js";
import type { Log } from "../../../system/log.js";
import type { App, Role } from "../../target.js";
import { CALLS_PER_REQUEST, type RailwayApi } from "../api/client.js";
import * as mutations from "../api/mutations.js";
import * as queries from "../api/queries.js";
import type { Deployment, Environment, Instance, ReplicaProgress, Trigger, Variable, Volume } from "../api/schemas.js";
import type { ProjectClient } from "../api/session.js";
import { writes } from "../api/writes.js";
import { newestFirst } from "./releases.js";
import {
  defaultPrivateHost,
  isStored,
  isSupplied,
  keepSecret,
  privateHostsIn,
  type StoredVariables,
} from "./variables.js";

/** Railway's calls name one service in one environment in this way. */
export interface ServiceRef {
  projectId: string;
  environmentId: string;
  serviceId: string;
}

/** `read` makes seven calls of its own, and has room in its request for the variables of this many services. */
export const MOST_READ_AT_ONCE = CALLS_PER_REQUEST - 7;

type Values = Record<string, string | null>;

/** Holds one environment as last read. Every write made through it names this environment and no other. */
export class RailwayEnvironment {
  instances: Instance[] = [];
  /** Deleted volumes stay listed for two days. */
  volumes: Volume[] = [];
  triggers: Trigger[] = [];
  names: Variable[] = [];
  shared: StoredVariables = new Map();
  /** Railway keeps one staged patch for the whole environment. */
  readonly oneAtATime = pLimit(1);
  private readonly values = new Map<string, StoredVariables>();
  /** The hosts of the services whose variables have been read, by service id. */
  private readonly hosts = new Map<string, { private?: string | null; public?: string | null }>();

  constructor(
    readonly project: ProjectClient,
    readonly summary: Environment,
    readonly role: Role,
    /** A preview is a copy of this environment. */
    readonly base?: RailwayEnvironment,
  ) {}

  get api(): RailwayApi {
    return this.project.session.api;
  }

  get log(): Log {
    return this.project.session.context.log;
  }

  get id(): string {
    return this.summary.id;
  }

  get name(): string {
    return this.summary.name;
  }

  /** Reads the environment in one request, with the variables of those services. */
  async read(serviceIds: readonly (string | undefined)[] = []): Promise<this> {
    [this.triggers] = await Promise.all([
      this.api.list(queries.triggers, { id: this.id }),
      this.readServices(),
      this.readVariables(serviceIds),
      this.base?.readServices(),
    ]);
    return this;
  }

  /** Reads each service's settings, deployments and volume. */
  async readServices(): Promise<void> {
    const { api, id } = this;
    [this.instances, this.volumes] = await Promise.all([
      api.list(queries.instances, { id }),
      api.list(queries.volumes, { id }),
    ]);
  }

  /** Reads one service as it is now. */
  async readInstance(serviceId: string): Promise<Instance> {
    await this.readServices();
    return this.require(serviceId);
  }

  /** Reads the shared variables, and those of these services. */
  async readVariables(serviceIds: readonly (string | undefined)[]): Promise<void> {
    const owners = [undefined, ...serviceIds.filter((serviceId) => serviceId !== undefined)];
    const [names, ...values] = await Promise.all([
      this.api.list(queries.variableNames, { id: this.id }),
      ...owners.map((owner) => this.readValuesIfAllowed(owner)),
    ]);
    this.names = names;
    for (const [index, owner] of owners.entries()) {
      const stored = this.withUnreadable(owner, values[index]);
      const { RAILWAY_PRIVATE_DOMAIN, RAILWAY_PUBLIC_DOMAIN } = values[index] ?? {};
      if (owner === undefined) this.shared = stored;
      else this.values.set(owner, stored);
      if (owner) this.hosts.set(owner, { private: RAILWAY_PRIVATE_DOMAIN, public: RAILWAY_PUBLIC_DOMAIN });
    }
  }

  /** Spends no request on variables that have been read. */
  async loadVariables(instances: readonly Instance[]): Promise<void> {
    const unread = instances.map(({ serviceId }) => serviceId).filter((serviceId) => !this.values.has(serviceId));
    if (unread.length > 0) await this.readVariables(unread);
  }

  /** Lets `find` know the private hosts in those values. A renamed service keeps its host, which only its variables tell. */
  async loadHosts(values: readonly (string | null)[]): Promise<void> {
    if (values.flatMap(privateHostsIn).some((host) => !this.find(host))) await this.loadVariables(this.instances);
  }

  /** Whatever is read here is hidden from then on. */
  async readValues(serviceId: string | undefined, form: "as written" | "resolved"): Promise<Values> {
    const owner = { projectId: this.project.id, environmentId: this.id, serviceId };
    const values = await this.api.call(queries.variables, { ...owner, unrendered: form === "as written" });
    await this.hide(values);
    return values;
  }

  async hide(values: Values): Promise<void> {
    const { name, services } = await this.project.overview();
    const { context } = this.project.session;
    const domains = this.instances.flatMap(({ domains }) => [...domains.serviceDomains, ...domains.customDomains]);
    keepSecret(context.secrets, values, [
      name,
      this.name,
      context.repository.remote?.fullName ?? "",
      ...services.map((service) => service.name),
      ...domains.map(({ domain }) => domain),
    ]);
  }

  /** Returns the newest first. */
  async readDeployments(serviceId: string): Promise<Deployment[]> {
    return newestFirst(await this.api.call(queries.deployments, this.refTo(serviceId)));
  }

  readProgress(deploymentId: string): Promise<ReplicaProgress> {
    return this.api.call(queries.progress, { id: deploymentId });
  }

  async setVariables(serviceId: string, values: ReadonlyMap<string, string>): Promise<void> {
    const input = { ...this.refTo(serviceId), variables: Object.fromEntries(values), skipDeploys: true };
    const before = this.variablesOf(serviceId);
    await writes.ensure({
      action: "store the variables",
      failsAs: "ENV_SYNC_FAILED",
      write: () => this.api.call(mutations.setVariables, { input }),
      isApplied: async () => {
        await this.readVariables([serviceId]);
        const now = this.variablesOf(serviceId);
        return [...values].every(([name, value]) => isStored(value, before.get(name), now.get(name)));
      },
    });
  }

  /** Creates a mark, or renews its time. It is a variable whose name says it all, since not every token reads values. */
  async mark(name: string, serviceId?: string): Promise<void> {
    const before = this.markedAt(name, serviceId) ?? 0;
    const owner = { projectId: this.project.id, environmentId: this.id, serviceId };
    const input = { ...owner, variables: { [name]: String(Date.now()) }, skipDeploys: true };
    await writes.ensure({
      action: `store the variable ${name}, in which Branchline keeps track of its work`,
      failsAs: "PLATFORM_UNAVAILABLE",
      write: () => this.api.call(mutations.setVariables, { input }),
      isApplied: async () => {
        await this.readNames();
        return (this.markedAt(name, serviceId) ?? 0) > before;
      },
    });
  }

  /** Without a service, the mark is sought among the shared variables. */
  markedAt(name: string, serviceId?: string): Date | undefined {
    return this.names.find((each) => each.name === name && (each.serviceId ?? undefined) === serviceId)?.updatedAt;
  }

  async readNames(): Promise<void> {
    this.names = await this.api.list(queries.variableNames, { id: this.id });
  }

  variablesOf(serviceId: string | undefined): StoredVariables {
    return this.values.get(serviceId ?? "") ?? new Map();
  }

  publicDomainOf(serviceId: string): string | undefined {
    return this.hosts.get(serviceId)?.public ?? undefined;
  }

  /** Finds a service by its id, name or private host. */
  find(service: string | undefined): Instance | undefined {
    return this.instances.find((each) =>
      [each.serviceId, each.serviceName, this.privateHostOf(each)].includes(service ?? ""),
    );
  }

  /** An app that this run has created is known only by its name. */
  instanceOf(app: App): Instance | undefined {
    return this.find(app.id ?? app.name);
  }

  privateHostOf({ serviceId, serviceName }: Instance): string {
    return this.hosts.get(serviceId)?.private || defaultPrivateHost(serviceName);
  }

  require(service: string): Instance {
    const instance = this.find(service);
    if (instance) return instance;
    throw new BranchlineError("APP_NOT_FOUND", {
      summary: `The environment ${this.name} lacks the service ${service}.`,
      why: "Railway lists no instance of it there.",
      fix: "Run it again, or check `app` against the environment in Railway's dashboard.",
    });
  }

  refTo(serviceId: string): ServiceRef {
    return { projectId: this.project.id, environmentId: this.id, serviceId };
  }

  logsUrl(serviceId: string, deploymentId: string): string {
    const query = new URLSearchParams({ environmentId: this.id, id: deploymentId });
    return `https://railway.com/project/${this.project.id}/service/${serviceId}?${query}`;
  }

  /** Unless an environment is a fork, a change to one of its services may spread to every other that is not. */
  async containsUpdates(): Promise<boolean> {
    if (this.summary.sourceEnvironment) return true;
    if (this.role === "preview" || this.project.session.reach.kind === "project") return false;
    const { environments } = await this.project.overview();
    return environments.every(({ id, sourceEnvironment }) => id === this.id || sourceEnvironment);
  }

  /** Some project tokens may list variables, but not read them. */
  private readValuesIfAllowed(serviceId: string | undefined): Promise<Values | undefined> {
    return this.readValues(serviceId, "as written").catch((error: unknown) => {
      if (isApiError(error, "denied") && this.project.session.reach.kind === "project") return undefined;
      if (isApiError(error, "absent") && serviceId) return {};
      throw error;
    });
  }

  private withUnreadable(serviceId: string | undefined, values: Values | undefined): StoredVariables {
    const unreadable = this.names.filter(
      (each) => (each.isSealed || !values) && (each.serviceId ?? undefined) === serviceId,
    );
    const readable = Object.entries(values ?? {}).filter(([name]) => !isSupplied(name));
    return new Map([...readable, ...unreadable.map(({ name }): [string, null] => [name, null])]);
  }
}
