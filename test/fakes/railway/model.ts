// What the fake Railway stores.
import { randomUUID } from "node:crypto";
import type { Deployment } from "./deployment.js";

export type Files = Record<string, string>;

/** A service's settings in one environment, laid out as in Railway's configuration. */
export interface ServiceConfig {
  source: { image?: string; repo?: string; branch?: string; rootDirectory?: string; checkSuites?: boolean };
  build: { builder?: string; buildCommand?: string; watchPatterns?: string[]; dockerfilePath?: string };
  configFile?: string;
  deploy: {
    startCommand?: string;
    preDeployCommand?: string[];
    healthcheckPath?: string;
    cronSchedule?: string;
    sleepApplication?: boolean;
    restartPolicyType?: string;
    numReplicas?: number;
    limitOverride?: { containers: { cpu?: number; memoryBytes?: number } };
    multiRegionConfig?: Record<string, { numReplicas: number }>;
  };
  variables: Record<string, Variable>;
}

export interface Variable {
  value: string;
  isSealed?: boolean;
  updatedAt?: string;
}

let lastTime = 0;

/** Never the same twice, so that the order of things is beyond doubt. */
export function now(): string {
  lastTime = Math.max(lastTime + 1, Date.now());
  return new Date(lastTime).toISOString();
}

/** Never negative, though a burst of calls takes `now` ahead of the clock. */
export function msSince(time: string): number {
  return Math.max(0, Date.now() - Date.parse(time));
}

export class Named {
  readonly id: string = randomUUID();
  createdAt = now();
  deletedAt: string | undefined;
  constructor(public name: string) {}
}

export class Project extends Named {
  readonly services: Named[] = [];
  /** Deleted ones included. */
  readonly environments: Environment[] = [];
  /** Those of every environment, deleted ones included. */
  readonly volumeInstances: VolumeInstance[] = [];
  prDeploys = false;
  baseEnvironmentId: string | undefined;

  constructor(
    name: string,
    readonly workspaceId: string,
    firstEnvironment = "production",
  ) {
    super(name);
    this.addEnvironment(firstEnvironment);
  }

  get production(): Environment {
    return this.environments[0];
  }

  get liveEnvironments(): Environment[] {
    return this.environments.filter((environment) => !environment.deletedAt);
  }

  environment(name: string): Environment | undefined {
    return this.liveEnvironments.find((environment) => environment.name === name);
  }

  /** An empty one. */
  addEnvironment(name: string, traits: Partial<Pick<Environment, "isEphemeral" | "meta" | "source">> = {}) {
    const environment = Object.assign(new Environment(name, this), traits);
    this.environments.push(environment);
    return environment;
  }
}

export class Environment extends Named {
  isEphemeral = false;
  /** Set on Railway's own pull request environments. */
  meta: { prNumber: number } | undefined;
  /** What it is a fork of. */
  source: Environment | undefined;
  readonly instances: Instance[] = [];
  readonly shared: Record<string, Variable> = {};
  /** Pending edits, whoever made them. */
  staged: Record<string, unknown> = {};
  /** A copy is still being filled. */
  isApplying = false;

  constructor(
    name: string,
    readonly project: Project,
  ) {
    super(name);
  }

  /** Those that are not deleted. */
  get volumes(): VolumeInstance[] {
    return this.project.volumeInstances.filter((each) => each.environment === this && !each.deletedAt);
  }

  /** By the service's id or name. */
  find(service: string): Instance | undefined {
    return this.instances.find((instance) => [instance.service.id, instance.service.name].includes(service));
  }

  instance(service: string): Instance {
    const instance = this.find(service);
    if (!instance) throw new Error("ServiceInstance not found");
    return instance;
  }

  addInstance(service: Named): Instance {
    const instance = new Instance(service, this);
    this.instances.push(instance);
    return instance;
  }
}

/** A volume belongs to the project, and each environment that has it has a disk of its own. */
export class VolumeInstance {
  readonly id: string = randomUUID();
  readonly createdAt = now();
  /** Two days ahead, once it has been deleted. */
  deletedAt: string | undefined;
  /** Until then, reads miss it. */
  listedAt = 0;
  state = "READY";
  /** The backup's name, or the time, that its data is from. */
  restoredFrom: string | undefined;
  readonly backups: { id: string; name: string; createdAt: string; scheduleId?: string }[] = [];

  constructor(
    readonly volume: Named,
    readonly environment: Environment,
    public serviceId: string | undefined,
    readonly mountPath: string,
    public region = "us-west2",
  ) {
    environment.project.volumeInstances.push(this);
  }

  addBackup(name: string, scheduleId?: string, createdAt = now()): void {
    // The order of the list is not documented.
    this.backups.splice(this.backups.length >> 1, 0, { id: randomUUID(), name, createdAt, scheduleId });
  }

  delete(): void {
    this.deletedAt ??= new Date(Date.now() + 48 * 3_600_000).toISOString();
  }
}

export interface Domain {
  id: string;
  domain: string;
  targetPort?: number | null;
  /** A custom domain whose TXT record is missing. */
  isUnverified?: boolean;
}

export class Instance {
  readonly createdAt = now();
  readonly config: ServiceConfig = { source: {}, build: {}, deploy: {}, variables: {} };
  /** Newest first. */
  readonly deployments: Deployment[] = [];
  readonly customDomains: Domain[] = [];
  /** Railway's own, oldest first. */
  readonly domains: Domain[] = [];
  /** It stays when the service is renamed. */
  readonly privateDomain: string;
  deploysOnPush = true;
  /** A public address for its port. Many services share the domain. */
  tcpProxy: { domain: string; port: number } | undefined;
  /** The deployment that the edge sends traffic to. */
  routed: Deployment | undefined;

  constructor(
    readonly service: Named,
    readonly environment: Environment,
  ) {
    const original = environment.source?.find(service.id);
    this.privateDomain =
      original?.privateDomain ?? `${service.name.toLowerCase().replaceAll(" ", "-")}.railway.internal`;
  }

  get domain(): Domain | undefined {
    return this.domains[0];
  }

  get volumes(): VolumeInstance[] {
    return this.environment.volumes.filter(({ serviceId }) => serviceId === this.service.id);
  }

  get url(): string | undefined {
    return this.domain && `http://${this.domain.domain}`;
  }

  setVariables(values: Record<string, string>, isSealed = false): void {
    for (const [name, value] of Object.entries(values)) {
      this.config.variables[name] = { value, isSealed, updatedAt: now() };
    }
  }

  supplied(): Record<string, string> {
    const { environment, service, tcpProxy } = this;
    return {
      RAILWAY_PROJECT_ID: environment.project.id,
      RAILWAY_PROJECT_NAME: environment.project.name,
      RAILWAY_ENVIRONMENT_ID: environment.id,
      RAILWAY_ENVIRONMENT_NAME: environment.name,
      RAILWAY_SERVICE_ID: service.id,
      RAILWAY_SERVICE_NAME: service.name,
      RAILWAY_PRIVATE_DOMAIN: this.privateDomain,
      ...(this.domain && { RAILWAY_PUBLIC_DOMAIN: this.domain.domain }),
      ...(tcpProxy && { RAILWAY_TCP_PROXY_DOMAIN: tcpProxy.domain, RAILWAY_TCP_PROXY_PORT: String(tcpProxy.port) }),
    };
  }

  /** What a deployment gets. */
  rendered(): Record<string, string> {
    const own = Object.keys(this.config.variables).map((name) => [name, this.lookUp(name, 0)]);
    return { ...this.supplied(), ...Object.fromEntries(own) };
  }

  private lookUp(name: string, depth: number): string {
    return this.render(this.config.variables[name]?.value ?? this.supplied()[name] ?? "", depth);
  }

  private render(value: string, depth: number): string {
    if (depth > 10) return "";
    return value.replace(/\$\{\{\s*(?:([^{}]+)\.)?(\w+)\s*\}\}/g, (_, service, name) => {
      if (service === "shared") return this.render(this.environment.shared[name]?.value ?? "", depth + 1);
      return (service ? this.environment.find(service) : this)?.lookUp(name, depth + 1) ?? "";
    });
  }
}

/** Railway's patch rules: sections merge, and `null` deletes, unless the result is itself a patch. */
export function merge(target, patch, keepNulls = false) {
  for (const [key, value] of Object.entries(patch)) {
    if (value === null && !keepNulls) delete target[key];
    else if (value && typeof value === "object" && !Array.isArray(value)) {
      target[key] = merge(target[key] ?? {}, value, keepNulls);
    } else if (value !== undefined) target[key] = value;
  }
  return target;
}

export function unsealed(variables: Record<string, Variable>): Record<string, Variable> {
  return structuredClone(Object.fromEntries(Object.entries(variables).filter(([, { isSealed }]) => !isSealed)));
}
