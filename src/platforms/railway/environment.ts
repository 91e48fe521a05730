import pLimit from "p-limit";
import { BranchlineError } from "../../errors/error.js";
import type { Role } from "../target.js";
import type { Api } from "./api/client.js";
import * as mutations from "./api/mutations.js";
import * as queries from "./api/queries.js";
import { unless } from "./api/refusal.js";
import type { Deployment, Environment, Instance, Trigger, Variable } from "./api/shapes.js";
import type { RailwayProject } from "./project.js";
import type { StoredVariables } from "./references.js";
import { newestFirst } from "./releases.js";
import { isSupplied, keepSecret } from "./variables.js";

/** Where one service lives in one environment, as Railway's calls take it. */
export interface Place {
  projectId: string;
  environmentId: string;
  serviceId: string;
}

/** One environment as last read. Every write made through it names this environment and no other. */
export class RailwayEnvironment {
  instances: Instance[] = [];
  triggers: Trigger[] = [];
  names: Variable[] = [];
  shared: StoredVariables = new Map();
  /** Railway keeps one staged patch for the whole environment. */
  readonly oneAtATime = pLimit(1);
  private readonly values = new Map<string, StoredVariables>();

  constructor(
    readonly project: RailwayProject,
    readonly summary: Environment,
    readonly role: Role,
  ) {}

  get api(): Api {
    return this.project.session.api;
  }

  get id(): string {
    return this.summary.id;
  }

  get name(): string {
    return this.summary.name;
  }

  /** In one request, with the variables of those services. */
  async read(serviceIds: readonly (string | undefined)[] = []): Promise<this> {
    const { api, id } = this;
    const wanted = serviceIds.filter((serviceId) => serviceId !== undefined);
    const [instances, triggers, names, shared, ...values] = await Promise.all([
      api.list(queries.instances, { id }),
      api.list(queries.triggers, { id }),
      api.list(queries.variableNames, { id }),
      this.readValues(undefined, "as written"),
      ...wanted.map((serviceId) => this.readValues(serviceId, "as written").catch(unless("absent"))),
    ]);
    Object.assign(this, { instances, triggers, names });
    this.shared = this.withSealed(undefined, shared);
    for (const [index, serviceId] of wanted.entries()) {
      this.values.set(serviceId, this.withSealed(serviceId, values[index] ?? {}));
    }
    return this;
  }

  /** Whatever is read here is hidden from then on. */
  async readValues(
    serviceId: string | undefined,
    form: "as written" | "resolved",
  ): Promise<Record<string, string | null>> {
    const place = { projectId: this.project.id, environmentId: this.id, serviceId };
    const values = await this.api.call(queries.variables, { ...place, unrendered: form === "as written" });
    await this.hide(values);
    return values;
  }

  async hide(values: Record<string, string | null>): Promise<void> {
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

  /** Newest first. */
  async readDeployments(serviceId: string): Promise<Deployment[]> {
    return newestFirst(await this.api.call(queries.deployments, this.place(serviceId)));
  }

  async setVariables(serviceId: string, values: ReadonlyMap<string, string>): Promise<void> {
    const input = { ...this.place(serviceId), variables: Object.fromEntries(values), skipDeploys: true };
    await this.api.call(mutations.setVariables, { input });
    this.values.set(serviceId, new Map([...this.variablesOf(serviceId), ...values]));
  }

  forgetVariables(serviceId: string, names: readonly string[]): void {
    this.values.set(serviceId, new Map([...this.variablesOf(serviceId)].filter(([name]) => !names.includes(name))));
  }

  variablesOf(serviceId: string | undefined): StoredVariables {
    return this.values.get(serviceId ?? "") ?? new Map();
  }

  /** By the service's id or name. */
  find(service: string | undefined): Instance | undefined {
    return this.instances.find(({ serviceId, serviceName }) => service === serviceId || service === serviceName);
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

  place(serviceId: string): Place {
    return { projectId: this.project.id, environmentId: this.id, serviceId };
  }

  /** Unless an environment is a fork, a change to one of its services may spread to every other that is not. */
  async containsUpdates(): Promise<boolean> {
    if (this.summary.sourceEnvironment) return true;
    if (this.role === "preview" || this.project.session.reach.kind === "project") return false;
    const { environments } = await this.project.overview();
    return environments.every(({ id, sourceEnvironment }) => id === this.id || sourceEnvironment);
  }

  private withSealed(serviceId: string | undefined, values: Record<string, string | null>): StoredVariables {
    const sealed = this.names.filter((each) => each.isSealed && (each.serviceId ?? undefined) === serviceId);
    const readable = Object.entries(values).filter(([name]) => !isSupplied(name));
    return new Map([...readable, ...sealed.map(({ name }): [string, null] => [name, null])]);
  }
}
