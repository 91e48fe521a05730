import { randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as delay } from "node:timers/promises";
import { type Container, Machine, startEdge } from "../hosting.js";
import { listen, shut } from "../server.js";
import { type Grant, OWNER } from "./access.js";
import { Api } from "./api.js";
import { DATA_PATH, Deployment, POSTGRES } from "./deployment.js";
import {
  type Environment,
  type Files,
  type Instance,
  merge,
  msSince,
  Named,
  now,
  Project,
  unsealed,
  VolumeInstance,
} from "./model.js";
import { reports } from "./reports.js";
import { stamp } from "./telemetry.js";

const DEFAULT_PORT = "8080";

function fallback(status: number, message: string) {
  const body = JSON.stringify({ status: "error", code: status, message });
  return { status, headers: { "content-type": "application/json", "x-railway-fallback": "true" }, body };
}

export interface ServiceOptions {
  image?: string;
  /** Connects the repository, so that pushes to `branch` deploy it. */
  repo?: string;
  branch?: string;
  waitForCi?: boolean;
  rootDirectory?: string;
  startCommand?: string;
  healthcheckPath?: string;
  cronSchedule?: string;
  watchPatterns?: string[];
  dockerfilePath?: string;
  variables?: Record<string, string>;
  sealed?: Record<string, string>;
  /** Its mount path, or `true` for `/data`. */
  volume?: boolean | string;
}

/** Railway on loopback. The plain fields are knobs, which a test may turn at any time. */
export class FakeRailway {
  reports = reports("default");
  buildMs = 0;
  databaseStartMs = 0;
  /** How long a database that has started takes to accept connections. */
  replayMs = 0;
  /** How many of the next starts of a database never end. */
  hungStarts = 0;
  /** Starts a real server on a volume. Without it, a database is a stand-in that answers HTTP. */
  startDatabase: ((volume: VolumeInstance, variables: Record<string, string>) => Promise<Container>) | undefined;
  /** Builds take `buildMs`, no process runs, and every release answers 200. */
  runsNothing = false;
  /** `silent` accepts subscriptions and sends nothing. */
  webSockets: "open" | "blocked" | "hang" | "silent" = "open";
  creationThrottleMs = 30_000;
  volumeThrottleMs = 15_000;
  /** How long reads miss a new volume. Seen live: 3 s as a rule, and over 28 s. */
  volumeLagMs = 200;
  /** How long a new copy's services are listed, and yet cannot be given a domain. */
  domainLagMs = 0;
  /** How long a new environment is listed before its services are. */
  copyMs = 0;
  /** How long reads miss a new environment, and go on listing a deleted one. */
  readLagMs = 0;
  nameReservedMs = 0;
  mostEnvironments = Number.POSITIVE_INFINITY;
  largestUpload = Number.POSITIVE_INFINITY;
  largestPage = 500;
  logsFail = false;
  /** How long the server keeps a log's stream open. It ends a finished one at once. */
  logStreamMs = Number.POSITIVE_INFINITY;
  /** `httpLogs` has been seen to answer with an empty list for a deployment that had requests. */
  logsRequests = true;
  plan = "PRO";
  keepsMeta = true;
  /** `lost`: the workflow completes, and there is no backup. */
  backups: "work" | "fail" | "lost" = "work";
  /** For each volume, scheduled ones included. The Hobby plan has none. */
  mostBackups = 10;
  backupMs = 50;
  memory = { usedGb: 0.1, limitGb: 0.5 };
  /** Root fields, or `up`, that fail with that message. */
  readonly refusals = new Map<string, string>();
  /** Mutations that answer yes and do nothing, each that many more times. */
  readonly ignored = new Map<string, number>();
  /** Mutations that answer yes and take effect that many milliseconds later. */
  readonly late = new Map<string, number>();
  /** The registry. An image without files runs no process. */
  readonly images = new Map<string, Files | undefined>([[POSTGRES, undefined]]);

  readonly workspaces = [{ id: randomUUID() as string, name: "Acme" }];
  readonly members: { id: string; email: string; name?: string; role: string }[] = [{ ...OWNER, role: "ADMIN" }];
  /** The role of each. */
  readonly inviteCodes = new Map<string, string>();
  /** No query lists them. */
  readonly invitations: { email: string; role: string }[] = [];
  readonly projects: Project[] = [];
  readonly tokens = new Map<string, Grant>();
  /** Oldest first. */
  readonly deployments: Deployment[] = [];
  readonly workflows = new Map<string, { status: string; error?: string }>();
  readonly starting: Promise<Container>[] = [];
  readonly machine = new Machine();
  readonly api = new Api(this);
  readonly server = this.api.server;
  standIn!: Container;
  private readonly standInServer = createServer((_, response) => response.end("ok"))
    // What is not HTTP is taken for a Postgres client, and asked for its password.
    .on("clientError", (_, socket) => socket.end("R"));
  private readonly edges = new Map<Instance, ReturnType<typeof startEdge>>();
  private readonly heads = new Map<string, { commit: string; content?: Files | Buffer }>();
  private readonly ci = new EventEmitter();

  constructor(readonly scratch: string) {}

  async start(): Promise<this> {
    const port = Number(new URL(await listen(this.standInServer)).port);
    this.standIn = { port, process: { log: "", ended: new Promise(() => {}) } as Container["process"] };
    await this.server.start();
    return this;
  }

  async close(): Promise<void> {
    this.api.dropSockets();
    await Promise.all([this.server.close(), shut(this.standInServer)]);
    for (const deployment of this.deployments) deployment.remove();
    for (const { process } of await Promise.all(this.starting)) {
      process.stop();
      await process.ended;
    }
    for (const edge of this.edges.values()) await (await edge).close();
  }

  /** The first project. */
  get project(): Project {
    return this.projects[0];
  }

  get production(): Environment {
    return this.project.production;
  }

  /** The ephemeral environments that exist, without Railway's own. */
  get previews(): Environment[] {
    return this.projects.flatMap((each) => each.liveEnvironments).filter((each) => each.isEphemeral && !each.meta);
  }

  /** The volumes that are being paid for, in previews that exist or not. */
  get previewVolumes(): VolumeInstance[] {
    return this.project.volumeInstances.filter(({ environment, deletedAt }) => environment.isEphemeral && !deletedAt);
  }

  /** A project token reaches `environment`, and a workspace token the first workspace. */
  addToken(kind: Grant["kind"], environment?: Environment): string {
    const token = randomUUID();
    this.tokens.set(token, {
      kind,
      workspaceId: this.workspaces[0].id,
      environment: environment ?? this.projects[0]?.production,
    });
    return token;
  }

  addProject(name: string, workspaceId = this.workspaces[0].id): Project {
    const project = new Project(name, workspaceId);
    this.projects.push(project);
    return project;
  }

  /** Adds a service to the environment, or changes the one of that name. Deploys nothing. */
  addService(name: string, options: ServiceOptions = {}, environment = this.production): Instance {
    const { services } = environment.project;
    if (!services.some((each) => each.name === name)) services.push(new Named(name));
    const service = services.find((each) => each.name === name) as Named;
    const instance = environment.find(name) ?? environment.addInstance(service);
    const { image, repo, branch = repo && "main", waitForCi, rootDirectory, watchPatterns, dockerfilePath } = options;
    const { startCommand, healthcheckPath, cronSchedule } = options;
    merge(instance.config, {
      source: { image, repo, branch, checkSuites: waitForCi, rootDirectory },
      build: { watchPatterns, dockerfilePath },
      deploy: { startCommand, healthcheckPath, cronSchedule },
    });
    instance.setVariables(options.variables ?? {});
    instance.setVariables(options.sealed ?? {}, true);
    if (options.volume) {
      const mountPath = options.volume === true ? "/data" : options.volume;
      new VolumeInstance(new Named(`${name.toLowerCase()}-volume`), environment, service.id, mountPath);
    }
    return instance;
  }

  /** Postgres, with a volume and a `DATABASE_URL`. */
  addDatabase(name = "Postgres", environment = this.production): Instance {
    const DATABASE_URL = "postgresql://postgres:${{POSTGRES_PASSWORD}}@${{RAILWAY_PRIVATE_DOMAIN}}:5432/railway";
    const variables = { POSTGRES_PASSWORD: randomUUID(), DATABASE_URL };
    return this.addService(name, { image: POSTGRES, variables, volume: DATA_PATH }, environment);
  }

  /** PgBouncer, which has no volume, in front of that service. */
  addPooler(upstream = "Postgres"): Instance {
    const variables = {
      UPSTREAM_URL: `\${{${upstream}.DATABASE_URL}}`,
      DATABASE_URL: "postgresql://postgres:${{Postgres.POSTGRES_PASSWORD}}@${{RAILWAY_PRIVATE_DOMAIN}}:5432/railway",
    };
    return this.addImage("PgBouncer", "ghcr.io/railwayapp-templates/pgbouncer:latest", { variables });
  }

  /** Makes "Postgres" one of two nodes, beside etcd and behind HAProxy. Only HAProxy has no volume. */
  addCluster(): Instance {
    const images = "ghcr.io/railwayapp-templates/postgres-ha";
    const nodes = ["Postgres", "Postgres-2"];
    this.addImage("etcd-1", `${images}/etcd:3`, { volume: true });
    for (const name of nodes) {
      const variables = { PATRONI_ENABLED: "true", PATRONI_ETCD3_HOSTS: "${{etcd-1.RAILWAY_PRIVATE_DOMAIN}}:2379" };
      this.addImage(name, `${images}/postgres-patroni:17`, { variables, volume: name !== "Postgres" && DATA_PATH });
    }
    const variables = {
      POSTGRES_NODES: nodes.map((name) => `\${{${name}.RAILWAY_PRIVATE_DOMAIN}}:5432:8008`).join(),
      DATABASE_URL: "postgresql://postgres:${{Postgres.POSTGRES_PASSWORD}}@${{RAILWAY_PRIVATE_DOMAIN}}:5432/railway",
    };
    return this.addImage("Postgres HA", `${images}/haproxy:3`, { variables });
  }

  /** A service on an image that runs no process. */
  addImage(name: string, image: string, options: ServiceOptions = {}): Instance {
    this.images.set(image, undefined);
    return this.addService(name, { ...options, image });
  }

  /** One of Railway's own, with the setting that makes them. */
  async addPullRequestEnvironment(prNumber: number, name = `${this.project.name}-pr-${prNumber}`) {
    const source = this.production;
    this.project.prDeploys = true;
    const environment = this.project.addEnvironment(name, { isEphemeral: true, meta: { prNumber }, source });
    await this.copy(source, environment);
    return environment;
  }

  /** Leaves an edit pending, as a person does in the dashboard. */
  stageChange(instance: Instance, config: object = { variables: { HALF_DONE: { value: "not ready yet" } } }): void {
    merge(instance.environment.staged, { services: { [instance.service.id]: config } }, true);
  }

  async addDomain(instance: Instance, targetPort?: number | null) {
    // Containers get a free port of this machine, so the port that Railway would give them is only compared.
    const route = (): Container | undefined => {
      const { routed, domain } = instance;
      const isReached = !domain?.targetPort || String(domain.targetPort) === (routed?.variables.PORT ?? DEFAULT_PORT);
      return routed?.container && (isReached ? routed.container : { ...routed.container, port: 1 });
    };
    const pages = {
      missing: fallback(404, "Application not found"),
      down: fallback(502, "Application failed to respond"),
    };
    const onRequest = ({ method, url: path, headers }, response) => {
      const [{ routed }, startedAt] = [instance, Date.now()];
      if (routed?.status === "SLEEPING") routed.become("SUCCESS");
      const visitor = { clientUa: headers["user-agent"] ?? "", srcIp: "203.0.113.7" };
      response.once("close", () => {
        const outcome = { httpStatus: response.statusCode, totalDuration: Date.now() - startedAt };
        routed?.requests.push({ timestamp: stamp(), method, path, ...outcome, ...visitor });
      });
    };
    const edge = this.edges.get(instance) ?? startEdge(route, pages, onRequest);
    this.edges.set(instance, edge);
    const { host } = await edge;
    // Only the first of a service's domains leads anywhere here.
    const domain = { id: randomUUID(), domain: instance.domain ? "127.0.0.1:1" : host, targetPort };
    instance.domains.push(domain);
    return domain;
  }

  /** Railway hears of a push, and deploys it wherever a trigger follows that branch. */
  push(branch: string, commit: string, content?: Files | Buffer): Deployment[] {
    this.heads.set(branch, { commit, content });
    return this.projects
      .flatMap((project) => project.liveEnvironments.flatMap((environment) => environment.instances))
      .filter(({ config: { source }, deploysOnPush }) => deploysOnPush && source.repo && source.branch === branch)
      .flatMap((instance) => this.deploySource(instance, instance.config.source.checkSuites) ?? []);
  }

  /** Lets the deployments that wait for CI go on. */
  finishCi(): void {
    this.ci.emit("finished");
  }

  async ciFinished(signal: AbortSignal): Promise<void> {
    await once(this.ci, "finished", { signal });
  }

  /** Deploys the image or repository in the service's settings, if there is one. */
  deploySource(instance: Instance, waitsForCi = false): Deployment | undefined {
    const { image, repo, branch = "main" } = instance.config.source;
    if (image && !repo) return new Deployment(this, instance, { meta: { reason: "deploy", image }, image });
    if (!repo) return undefined;
    const { commit = "0".repeat(40), content } = this.heads.get(branch) ?? {};
    const meta = { reason: "deploy", commitHash: commit, branch };
    return new Deployment(this, instance, { meta, content, waitsForCi });
  }

  /** Everything but sealed variables, custom domains and perhaps volumes. Triggers go on following the source's branch. */
  async copy(source: Environment, target: Environment): Promise<void> {
    target.isApplying = true;
    await delay(this.copyMs);
    Object.assign(target.shared, unsealed(source.shared));
    for (const { volume, serviceId, mountPath, region } of this.reports.copiesVolumes ? source.volumes : []) {
      new VolumeInstance(volume, target, serviceId, mountPath, region);
    }
    const domains = source.instances.map(({ service, config, domain }) => {
      const instance = target.addInstance(service);
      merge(instance.config, { ...structuredClone(config), variables: unsealed(config.variables) });
      return domain && this.addDomain(instance, domain.targetPort);
    });
    await Promise.all(domains);
    target.isApplying = false;
  }

  deleteEnvironment(environment: Environment): void {
    environment.deletedAt = now();
    for (const each of environment.volumes) {
      const isCopy = each.volume.createdAt < environment.createdAt;
      if (isCopy || !this.reports.volumesOutliveEnvironment) each.delete();
    }
    for (const deployment of environment.instances.flatMap((instance) => instance.deployments)) deployment.remove();
  }

  isDomainTaken(name: string): boolean {
    const instances = this.projects.flatMap((each) => each.liveEnvironments).flatMap((each) => each.instances);
    return instances.some(({ customDomains }) => customDomains.some(({ domain }) => domain === name));
  }

  isVisible({ isEphemeral, createdAt }: Environment): boolean {
    return !isEphemeral || msSince(createdAt) >= this.readLagMs;
  }
}
