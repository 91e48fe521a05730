// Partiri behind its API: services, and the jobs that really build and run them.

import { randomUUID } from "node:crypto";
import { mkdir, mkdtemp, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { extract } from "tar";
import { askGit } from "../../support/git.js";
import { GitObjects, isPlain } from "../../support/git-objects.js";
import { Machine, startEdge } from "../hosting.js";
import { GitHubApp } from "./github-app.js";
import { type Fields, type Job, Service, Version } from "./service.js";

const EDGE_PAGES = {
  missing: { status: 503, body: "no available server" },
  down: { status: 502, body: "Bad Gateway" },
};
const OFFLINE_NPM = { npm_config_offline: "true", npm_config_audit: "false", npm_config_update_notifier: "false" };

export class Cloud {
  readonly workspaces = [{ id: randomUUID(), name: "Acme" }];
  readonly projects: { id: string; name: string; environment: string; fk_workspace: string }[] = [];
  readonly regions = [{ id: randomUUID(), name: "eu-west", label: "Lisbon" }];
  /** The dearest comes first, and one has no price. */
  readonly pods = [
    { id: randomUUID(), name: "large", cpu: "2", ram: "2Gi", price: 20 },
    { id: randomUUID(), name: "trial", cpu: "100m", ram: "256Mi", price: undefined },
    { id: randomUUID(), name: "small", cpu: "250m", ram: "512Mi", price: 5 },
    { id: randomUUID(), name: "medium", cpu: "500m", ram: "1Gi", price: 10 },
  ];
  readonly services = new Map<string, Service>();
  readonly volumes: { fk_project: string; fk_service: string; mount_path: string; size: number }[] = [];
  readonly github: GitHubApp;
  readonly machine = new Machine();
  /** Images by full reference. Each runs `node server.js`. */
  readonly registry = new Map<string, Record<string, string>>();
  /** A month for each service created through the API. */
  readonly charges: number[] = [];
  /** Every deploy job, those of deleted services too. */
  readonly deploys: { service: Service; job: Job }[] = [];
  balance = 1000;
  buildTimeMs = 0;
  /** Bytes that a new pod is measured at. */
  memoryUse = 50 * 2 ** 20;
  /** Makes the repository private: it is read with this secret, or through the GitHub App. */
  repositorySecret: string | undefined;
  nativeLimit: number | null = null;

  /** What Partiri's clients and docs leave open. Tests set each both ways. */
  readonly unconfirmed = {
    enforcesUniqueNames: false,
    listsVariables: false,
    mostServicesListed: 1000,
    listsJobsOldestFirst: false,
    jobsListed: 20,
    refKnownFrom: "start" as "start" | "end" | "never",
    refLength: 40,
    untaggedLogsShowFailedJobs: true,
    hasAddressBeforeDeploy: true,
    listsKilledServices: false,
    keepsLineBreaks: true,
    childrenAreReadable: true,
    cooldownMs: 0,
    cooldownStatus: 400,
    /** What the repository check answers for a private repository without its secret. */
    unreadableStatus: 400,
    /** Whether `shop:1` reads back as `docker.io/library/shop:1`. */
    expandsImageNames: false,
    /** Fields that a create accepts and does not store. */
    droppedOnCreate: [] as string[],
    /** How long after its yes a change to a service takes effect. */
    changeLagMs: 0,
    /** How long a new project, service or job is missing from its list. */
    listLagMs: 0,
  };

  private readonly objects: GitObjects;
  private held: Promise<void> | undefined;
  private readonly closing = new AbortController();
  private readonly running = new Set<Promise<void>>();

  constructor(
    private readonly checkout: string,
    private readonly scratch: string,
    repository: { fullName: string; id: number },
  ) {
    this.github = new GitHubApp(repository);
    this.objects = new GitObjects(checkout);
  }

  addProject(name: string, workspace: string = this.workspaces[0].id) {
    const project = { id: randomUUID(), name, environment: "prod", fk_workspace: workspace };
    this.projects.push(project);
    return project;
  }

  async addService(fields: Pick<Fields, "name"> & Partial<Fields>): Promise<Service> {
    const service = new Service({
      deploy_type: "webservice",
      runtime: "node",
      root_path: ".",
      fk_project: this.projects[0]?.id,
      fk_region: this.regions[0].id,
      fk_pod: this.pods[0].id,
      ...fields,
    });
    this.services.set(service.id, service);
    if (["webservice", "static"].includes(service.fields.deploy_type)) {
      service.edge = await startEdge(() => (service.isPaused ? undefined : service.live?.container), EDGE_PAGES);
    }
    return service;
  }

  /** The child that Partiri makes when a pull request opens. */
  async addNativePreview(parent: Service, pullRequest: number, branch: string): Promise<Service> {
    return this.addService({
      ...parent.fields,
      name: `pr-${pullRequest}`,
      repository_branch: branch,
      env: parent.sharesSecrets ? parent.fields.env : null,
      previews_enabled: false,
      fk_parent_service: parent.id,
      preview_pr_number: pullRequest,
    });
  }

  service(name: string): Service {
    const service = [...this.services.values()].find(({ fields }) => fields.name === name);
    if (!service) throw new Error(`The fake has no service named ${name}`);
    return service;
  }

  /** GitHub tells the App of a push. */
  hearPush(branch: string): void {
    for (const service of this.services.values()) {
      const { fields } = service;
      const follows = fields.auto_deploy && fields.repository_branch === branch && this.github.canClone(fields);
      if (follows && !service.activeJob) this.deploy(service, "github_push");
    }
  }

  /** Keeps deploy jobs in progress until the returned function is called. */
  holdJobs(): () => void {
    let release = () => {};
    this.held = new Promise((resolve) => {
      release = resolve;
    });
    this.closing.signal.addEventListener("abort", () => release());
    return release;
  }

  /** Resolves when no job is at work. */
  async idle(): Promise<void> {
    while (this.running.size > 0) await Promise.all(this.running);
  }

  deploy(service: Service, trigger = "manual"): Job {
    const job = service.addJob("deploy", { trigger });
    this.deploys.push({ service, job });
    this.run(job, () => this.release(service, job));
    return job;
  }

  pause(service: Service, type: "pause" | "unpause"): Job {
    const job = service.addJob(type);
    this.run(job, async () => {
      await delay(30);
      service.isPaused = type === "pause";
      return true;
    });
    return job;
  }

  kill(service: Service): void {
    this.run(service.addJob("kill"), async () => {
      await delay(30);
      await service.stop();
      service.isKilled = true;
      if (!this.unconfirmed.listsKilledServices) this.services.delete(service.id);
      return true;
    });
  }

  /** Each branch's head. A pushed branch counts before a local one. */
  async branches(): Promise<Map<string, string>> {
    return new Map(["refs/heads", "refs/remotes/origin"].flatMap((prefix) => this.objects.listRefs(prefix)));
  }

  async close(): Promise<void> {
    this.closing.abort();
    const stopAll = () => Promise.all([...this.services.values()].map((service) => service.stop()));
    await stopAll();
    await this.idle();
    await stopAll();
  }

  private run(job: Job, work: () => Promise<boolean>): void {
    const done = work()
      .catch(() => false)
      .then((succeeded) => {
        Object.assign(job, { status: succeeded ? "succeeded" : "failed", updated_at: new Date().toISOString() });
        this.running.delete(done);
      });
    this.running.add(done);
  }

  /** Rolling: traffic moves only to a healthy pod, and after a failure the old version keeps serving. */
  private async release(service: Service, job: Job): Promise<boolean> {
    const fields = structuredClone(service.fields);
    const { variables } = service;
    const version = new Version();
    service.versions.push(version);
    const folder = await mkdtemp(join(this.scratch, "partiri-"));
    const ref = await this.fetchSource(fields, folder);
    const { refKnownFrom } = this.unconfirmed;
    Object.assign(job, { status: "in_progress", deploy_ref: refKnownFrom === "start" ? ref : null });
    await this.held;
    await delay(this.buildTimeMs, undefined, { signal: this.closing.signal });
    const isHealthy = await this.start(fields, variables, version, join(folder, fields.root_path));
    if (refKnownFrom === "end") job.deploy_ref = ref;
    (isHealthy ? service.live : version)?.stop();
    if (isHealthy) service.live = version;
    return isHealthy;
  }

  private async fetchSource(fields: Fields, folder: string): Promise<string> {
    const { registry_url: image, repository_url: repository } = fields;
    if (!image === !repository) throw new Error("A service needs exactly one source");
    if (image) {
      const files = this.registry.get(image.replace(/^docker\.io\/library\//, ""));
      if (!files) throw new Error("No such image");
      for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
      return image.split("@")[1] ?? /:([^:/]+)$/.exec(image)?.[1] ?? "latest";
    }
    const commit = (await this.branches()).get(fields.repository_branch ?? "");
    const mayRead = fields.github_repo_id
      ? this.github.canClone(fields)
      : !this.repositorySecret || fields.fk_service_secret === this.repositorySecret;
    if (!commit || !mayRead) throw new Error("The branch cannot be cloned");
    await this.exportCommit(commit, folder);
    await mkdir(join(folder, fields.root_path), { recursive: true });
    return commit.slice(0, this.unconfirmed.refLength);
  }

  private async start(fields: Fields, variables: Record<string, string>, version: Version, cwd: string) {
    const base = { HOME: this.scratch, ...OFFLINE_NPM };
    // Variables are described as the runtime's, so the build does not see them.
    const steps = [
      [fields.registry_url ? undefined : fields.build_command, base],
      [fields.pre_deploy_command, { ...base, ...variables }],
    ] as const;
    for (const [command, env] of steps) {
      if (!command) continue;
      const step = this.machine.run(command, cwd, env);
      version.processes.push(step);
      if ((await step.ended) !== 0 || this.closing.signal.aborted) return false;
    }
    const container = await this.machine.startContainer(fields.run_command || "node server.js", cwd, {
      ...base,
      ...variables,
    });
    version.container = container;
    version.processes.push(container.process);
    version.memory.push([Date.now() / 1000, String(this.memoryUse)]);
    if (container.process.exitCode !== undefined) return false;
    if (!fields.health_check_path) return true;
    const { pathname } = new URL(fields.health_check_path, "http://127.0.0.1");
    const reply = await fetch(`http://127.0.0.1:${container.port}${pathname}`).catch(() => undefined);
    await reply?.body?.cancel();
    return reply?.status === 200;
  }

  private async exportCommit(commit: string, folder: string): Promise<void> {
    const tree = this.objects.treeOf(commit);
    if (isPlain(tree)) return this.objects.writeFiles(tree, folder);
    await askGit(["archive", "--output", `${folder}.tar`, commit], this.checkout);
    await extract({ file: `${folder}.tar`, cwd: folder });
  }
}
