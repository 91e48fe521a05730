import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { extract } from "tar";
import { type Container, Machine, startEdge } from "../hosting.js";
import type { FakePrisma } from "./fake.js";
import { type Branch, type Deployment, found, reject, type Service } from "./wire.js";

export const TOOLS = resolve(import.meta.dirname, "../../../node_modules/.bin");
export const HOUR_MS = 3_600_000;
const NO_SERVICE = {
  status: 404,
  headers: { "content-type": "text/html" },
  body: "<h1>There is no service on this URL</h1>",
};
const BAD_GATEWAY = { status: 502, body: "Bad Gateway" };

/** A custom domain. Prisma ties it to one deployment, and moves it on a promote. */
export interface Hostname {
  hostname: string;
  service: Service;
  deploymentId: string | null;
  /** Every attempt to move it fails. */
  isStuck: boolean;
  /** Its records are not published yet, so it leads nowhere. */
  lacksDns?: boolean;
}

export interface Instance {
  row: Deployment;
  role: Branch["role"];
  /** As they were when it was created. */
  variables: Record<string, string>;
  signature: string;
  /** The unpacked archive. */
  folder?: string;
  container?: Container;
  starts: number;
  isDeleted: boolean;
}

/** Services and deployments. A started deployment really runs its archive's entry point. A process is Bun's. */
export class Compute {
  readonly services: Service[] = [];
  readonly deployments: Instance[] = [];
  /** Added to the time that a deployment spends provisioning. */
  startMs = 0;
  /** How long a deployment stays `stopping`. Live, 3 of 19 stops ended within seconds, and one took over an hour. */
  stoppingMs: Record<Branch["role"], number> = { production: HOUR_MS, preview: HOUR_MS };
  /** How long the deletion of a service waits for its deployments before it answers 409. */
  deletionWaitMs = 15_500;
  /** The body of the edge's 404 where nothing runs. Reports call it plain, and do not agree on its words. */
  notFoundText = "404 Not Found";
  /** A crashed app has been seen to give both a 502 and the edge's own page. */
  crashGives404 = false;
  /** The cursor at the end of a log may be null. */
  givesLogCursors = false;
  /** Off, the edge knows no deployment, although each is `running`. */
  isRouting = true;
  readonly machine = new Machine();
  readonly hostnames: Hostname[] = [];
  /** Those made by the other route, which the list of hostnames is not said to hold. */
  readonly customDomains: { appId: string; hostname: string; status: string; dnsRecords?: object[] }[] = [];
  private readonly edges: { close(): Promise<void> }[] = [];
  private readonly boots: Promise<void>[] = [];
  private readonly closing = new AbortController();

  constructor(
    private readonly fake: FakePrisma,
    private readonly scratch: string,
  ) {}

  async addService(branch: Branch, name: string, fields: Partial<Service> = {}): Promise<Service> {
    let service: Service | undefined;
    const appEndpointDomain = await this.edge(() =>
      this.deployments.find(({ row }) => row.id === service?.latestDeploymentId),
    );
    const clash = this.services.find(
      (row) =>
        row.branchId === branch.id && (row.name === name || (row.logicalId && row.logicalId === fields.logicalId)),
    );
    if (clash)
      reject(409, "The app exists", "app:already_exists", {
        existingAppId: clash.id,
        name,
        branchGitName: branch.gitName,
      });
    service = {
      ...this.fake.identity("cps", "services"),
      type: "app",
      name,
      region: { id: "us-east-1", name: "us-east-1" },
      projectId: branch.project.id,
      branchId: found(this.fake.branches.find((row) => row === branch)).id,
      latestDeploymentId: null,
      appEndpointDomain,
      logicalId: null,
      ...fields,
    };
    this.services.push(service);
    return service;
  }

  addDeployment(service: Service, port: number): Instance {
    const branch =
      this.fake.branches.find((row) => row.id === service.branchId) ?? reject(422, "The service has no branch");
    const identity = this.fake.identity("cpv", "deployments");
    const variables = this.fake.resolveVariables(branch);
    const row: Deployment = {
      ...identity,
      type: "deployment",
      serviceId: service.id,
      foundryVersionId: `fv-${identity.id}`,
      status: "new",
      previewDomain: null,
      envVars: Object.fromEntries(Object.keys(variables).map((key) => [key, "[redacted]"])),
      portMapping: { http: port },
    };
    const instance = {
      row,
      role: branch.role,
      variables,
      signature: `sig-${identity.id}-7e3a`,
      starts: 0,
      isDeleted: false,
    };
    this.deployments.push(instance);
    return instance;
  }

  unpack(instance: Instance, archive: Buffer): void {
    const folder = join(this.scratch, "prisma-deployments", instance.row.id);
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}.tar.gz`, archive);
    extract({ file: `${folder}.tar.gz`, cwd: folder, sync: true });
    instance.folder = folder;
  }

  async start(instance: Instance): Promise<void> {
    instance.row.status = "provisioning";
    instance.starts++;
    instance.row.previewDomain ??= await this.edge(() => instance);
    this.boots.push(this.boot(instance));
  }

  stop(instance: Instance): void {
    instance.row.status = "stopping";
    instance.container?.process.stop();
    setTimeout(() => this.finishStops([instance]), this.stoppingMs[instance.role]).unref();
  }

  /** As if the hour had passed. */
  finishStops(instances = this.deployments): void {
    for (const { row } of instances) if (row.status === "stopping") row.status = "stopped";
  }

  /** Whether all have stopped by the time that a deletion gives up. */
  async awaitStops(instances: Instance[]): Promise<boolean> {
    const endsAt = Date.now() + this.deletionWaitMs;
    const isStopping = () => instances.some(({ row }) => row.status === "stopping");
    while (isStopping() && Date.now() < endsAt && !this.closing.signal.aborted) await delay(20);
    return !isStopping();
  }

  addHostname(service: Service, hostname: string): Hostname {
    const added = { hostname, service, deploymentId: service.latestDeploymentId, isStuck: false };
    this.hostnames.push(added);
    return added;
  }

  /** Moves to the live deployment the hostnames that will go, and returns those. */
  syncHostnames(): Hostname[] {
    const movable = this.hostnames.filter(({ isStuck, lacksDns }) => !isStuck && !lacksDns);
    for (const one of movable) one.deploymentId = one.service.latestDeploymentId;
    return movable;
  }

  async close(): Promise<void> {
    this.closing.abort();
    await Promise.all(this.boots);
    for (const { container } of this.deployments) container?.process.stop();
    await Promise.all([
      ...this.edges.map((edge) => edge.close()),
      ...this.deployments.map(({ container }) => container?.process.ended),
    ]);
  }

  private async boot(instance: Instance): Promise<void> {
    const { row, variables, starts } = instance;
    const folder = found(instance.folder);
    const isWanted = () => row.status === "provisioning" && instance.starts === starts && !this.closing.signal.aborted;
    await delay(this.startMs, undefined, { signal: this.closing.signal }).catch(() => {});
    if (!isWanted()) return;
    const { manifestVersion, entrypoint } = JSON.parse(readFileSync(join(folder, "compute.manifest.json"), "utf8"));
    if (manifestVersion !== "1" || !entrypoint.startsWith("bundle/")) {
      row.status = "failed";
      return;
    }
    const container = await this.machine.startContainer(
      `"${join(TOOLS, "bun")}" --no-install "${entrypoint}"`,
      folder,
      variables,
    );
    if (!isWanted()) return container.process.stop();
    instance.container = container;
    // Even when the app has already crashed.
    row.status = "running";
  }

  /** Both kinds of address come without a scheme. */
  private async edge(route: () => Instance | undefined): Promise<string> {
    const plain404 = () => ({ status: 404, headers: { "content-type": "text/plain" }, body: this.notFoundText });
    const crashPage = () => (this.crashGives404 ? NO_SERVICE : BAD_GATEWAY);
    const edge = await startEdge(
      () => (this.isRouting && route()?.row.status === "running" ? route()?.container : undefined),
      {
        get missing() {
          return plain404();
        },
        get down() {
          return crashPage();
        },
      },
    );
    this.edges.push(edge);
    if (this.closing.signal.aborted) await edge.close();
    return edge.host;
  }
}
