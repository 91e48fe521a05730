import { createReadStream } from "node:fs";
import { z } from "zod";
import { BranchlineError, describeError, hasCode } from "../../../errors/error.js";
import { isPrivateChannel } from "../../../http/address.js";
import { isApiError, unless } from "../../../http/api-error.js";
import { isSuccess } from "../../../http/client.js";
import { eventually } from "../../../http/writes.js";
import { poll, withGrace } from "../../../system/deadline.js";
import { finishAll } from "../../../system/promises.js";
import type { PastRelease } from "../../target.js";
import { writes } from "../api.js";
import type { Artifact } from "../deploy/build.js";
import type { ProjectClient, Service } from "../project-client.js";
import { CLEAN_UP_MS, READ_LAG, STOP_WAIT, UPLOAD_TIMEOUT_FACTOR } from "../timings.js";
import { readLog } from "./logs.js";

const Listed = z.object({ id: z.string(), createdAt: z.coerce.date() });
const Created = z.object({ id: z.string() });
const Draft = Created.extend({ uploadUrl: z.string() });
const Promoted = z.object({ appEndpointDomain: z.string() });
const Deployment = Listed.extend({
  serviceId: z.string(),
  status: z.string(),
  previewDomain: z.string().nullable(),
  portMapping: z.object({ http: z.number().nullish() }).nullish(),
});
export type Deployment = z.infer<typeof Deployment>;

const CHECKED_HISTORY = 20;
const LISTED_HISTORY = 100;
const LOG_LINES = 200;

/** The deployments of one service. */
export class Deployments {
  constructor(
    readonly project: ProjectClient,
    readonly service: Service,
  ) {}

  read(deploymentId: string): Promise<Deployment | undefined> {
    const { api } = this.project;
    const call = api.client.GET("/v1/deployments/{deploymentId}", { params: { path: { deploymentId } } });
    return api.one(Deployment, call).catch(unless("absent"));
  }

  async liveId(): Promise<string | undefined> {
    return (await this.project.service(this.service.id))?.latestDeploymentId ?? undefined;
  }

  /** The list has no statuses and includes deleted deployments, so the newest are read one by one. */
  async history(): Promise<PastRelease[]> {
    const releases = (await this.list()).map(async (release, index): Promise<PastRelease[]> => {
      const isPromoted = release.id === this.service.latestDeploymentId;
      if (index >= CHECKED_HISTORY && !isPromoted) return [release];
      const deployment = await this.read(release.id);
      if (!deployment) return [];
      if (isPromoted && isStopped(deployment))
        return [{ ...release, wasLive: true, isStopped: true, keepsAddress: true }];
      if (isPromoted) return [{ ...release, wasLive: true }];
      const { status } = deployment;
      return [
        status === "new" || status === "failed" ? { ...release, wasLive: false, isGone: status === "new" } : release,
      ];
    });
    return (await Promise.all(releases)).flat();
  }

  /** Returns the deployments that are running or about to, among the newest and the promoted one. */
  async active(count = CHECKED_HISTORY): Promise<Deployment[]> {
    const newest = (await this.list()).slice(0, count).map(({ id }) => id);
    const ids = new Set([...newest, this.service.latestDeploymentId].filter((id) => id !== null));
    const deployments = await Promise.all([...ids].map((id) => this.read(id)));
    return deployments.filter((deployment) => deployment !== undefined).filter(isActive);
  }

  /** Creates, uploads and starts a deployment, which freezes the branch's variables as they are now. */
  async launch(artifact: Artifact): Promise<string> {
    const { id, uploadUrl } = await this.create(Draft, { portMapping: { http: artifact.port } });
    this.project.context.secrets.addToken(uploadUrl);
    await this.discardIfItFails(id, async () => {
      await this.upload(uploadUrl, artifact);
      await this.start(id, "new");
    });
    return id;
  }

  /** Starts a new deployment of the promoted one's artifact, with the branch's variables as they are now. */
  async fork({ portMapping }: Deployment): Promise<string> {
    const { id } = await this.create(Created, { portMapping: portMapping ?? undefined, skipCodeUpload: true });
    await this.discardIfItFails(id, () => this.start(id, "new"));
    return id;
  }

  async start(deploymentId: string, idleStatus: string): Promise<void> {
    const findStarted = async (): Promise<true | undefined> => {
      const deployment = await this.read(deploymentId);
      return (deployment && deployment.status !== idleStatus) || undefined;
    };
    const params = { path: { deploymentId } };
    try {
      await writes.create<unknown>({
        write: () => this.project.api.client.POST("/v1/deployments/{deploymentId}/start", { params }),
        find: findStarted,
      });
    } catch (error) {
      if (isApiError(error, "conflict") && (await findStarted())) return;
      if (!hasCode(error, "RATE_LIMITED")) throw error;
      const fix = `${error.details.fix} Prisma also answers so when the plan's Compute limit is reached.`;
      throw new BranchlineError(error.code, { ...error.details, fix });
    }
  }

  /** Points the service's address at a running deployment, and returns that address. */
  async promote(deploymentId: string): Promise<string | null | undefined> {
    const { api } = this.project;
    const request = { params: { path: { serviceId: this.service.id } }, body: { deploymentId } };
    const { appEndpointDomain } = await writes.create<{ appEndpointDomain?: string | null }>({
      write: () => api.one(Promoted, api.client.POST("/v1/services/{serviceId}/promote", request)),
      find: async () => {
        const service = await this.project.service(this.service.id);
        return service?.latestDeploymentId === deploymentId ? service : undefined;
      },
    });
    return appEndpointDomain;
  }

  /** Asks for a stop, which keeps the artifact for a rollback. Returns false if Prisma refuses and it runs on. */
  async stop(deploymentId: string): Promise<boolean> {
    const params = { path: { deploymentId } };
    const findStopped = async (): Promise<true | undefined> =>
      isActive(await this.read(deploymentId)) ? undefined : true;
    const write = (): Promise<unknown> =>
      this.project.api.client.POST("/v1/deployments/{deploymentId}/stop", { params });
    const accepted = await writes.create({ write, find: findStopped }).catch(unless("absent", "conflict"));
    // A 409 means either that it was not running, or that a hostname could not be moved off it.
    return Boolean(accepted ?? (await findStopped()));
  }

  async stopAll(deployments: readonly Deployment[]): Promise<void> {
    const stop = async ({ id }: Deployment): Promise<void> => {
      if (await this.stop(id)) return;
      this.project.context.log.warn(
        `Prisma will not stop the deployment ${id}, so a custom domain may still serve it. Look at the domains of ${this.service.name} in the Prisma Console.`,
      );
    };
    await finishAll(deployments.map(stop));
  }

  /** Each running deployment answers at an address of its own, so a pause must leave none. */
  async stopOthers(deploymentId: string): Promise<void> {
    let running = (await this.active(LISTED_HISTORY)).filter(({ id }) => id !== deploymentId);
    await this.stopAll(running);
    const haveStopped = async (): Promise<boolean> => {
      const deployments = await Promise.all(running.map(({ id }) => this.read(id)));
      running = running.filter((_, index) => isActive(deployments[index]));
      return running.length === 0;
    };
    if (await eventually(haveStopped, READ_LAG)) return;
    throw new BranchlineError("DEPLOY_FAILED", {
      summary: `An earlier release of ${this.service.name} may still answer at its own address.`,
      why: `Prisma has not stopped ${running.map(({ id }) => id).join(", ")}.`,
      fix: "Run `pause` again, or stop the deployment in the Prisma Console.",
      retryable: true,
    });
  }

  /** Returns the deployment once it has left `stopping`, or as it is after a short wait. */
  async awaitStop(deploymentId: string): Promise<Deployment | undefined> {
    let deployment: Deployment | undefined;
    await poll(async () => {
      deployment = await this.read(deploymentId);
      return deployment?.status === "stopping" ? undefined : true;
    }, STOP_WAIT);
    return deployment;
  }

  async log(deploymentId: string): Promise<string> {
    const { history } = await readLog(this.project.api, deploymentId, { kind: "runtime", lines: LOG_LINES });
    return [...history].flatMap((page) => page.map(({ text }) => text)).join("\n");
  }

  /** Returns only the newest page. */
  private list(): Promise<z.infer<typeof Listed>[]> {
    const { api } = this.project;
    const params = { path: { serviceId: this.service.id }, query: { limit: LISTED_HISTORY } };
    return api.one(z.array(Listed), api.client.GET("/v1/services/{serviceId}/deployments", { params }));
  }

  private async create<T>(
    schema: z.ZodType<T>,
    body: { portMapping?: { http?: number | null }; skipCodeUpload?: boolean },
  ): Promise<T> {
    const { api } = this.project;
    const known = new Set((await this.list()).map(({ id }) => id));
    const request = { params: { path: { serviceId: this.service.id } }, body };
    return writes.create({
      write: () => api.one(schema, api.client.POST("/v1/services/{serviceId}/deployments", request)),
      find: async () => {
        // The upload address was lost with the reply, so a draft that was made can only be thrown away.
        for (const { id } of await this.list()) {
          if (!known.has(id) && (await this.read(id))?.status === "new") await this.delete(id);
        }
        return undefined;
      },
    });
  }

  private async upload(address: string, { file, size }: Artifact): Promise<void> {
    const { http } = this.project.context;
    const url = URL.parse(address);
    if (!url || !isPrivateChannel(url)) throw uploadFailed("Prisma gave an upload address that is not HTTPS.");
    const reply = await http.request({
      service: "Prisma's storage",
      isApi: true,
      method: "PUT",
      url: address,
      headers: { "content-type": "application/gzip", "content-length": String(size) },
      body: () => createReadStream(file),
      timeoutMs: http.timeoutMs * UPLOAD_TIMEOUT_FACTOR,
    });
    if (!isSuccess(reply)) throw uploadFailed(`Prisma's storage answered HTTP ${reply.status} to ${size} bytes.`);
  }

  private async discardIfItFails(id: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      await withGrace(CLEAN_UP_MS, () => this.discard(id)).catch((fault: unknown) =>
        this.project.context.log.warn(`The unfinished deployment ${id} is left behind. ${describeError(fault)}`),
      );
      throw error;
    }
  }

  private async discard(deploymentId: string): Promise<void> {
    await this.stop(deploymentId);
    // A deployment that is slow to stop cannot be deleted, and does no harm.
    if ((await this.awaitStop(deploymentId))?.status !== "stopping") await this.delete(deploymentId);
  }

  private async delete(deploymentId: string): Promise<void> {
    const params = { path: { deploymentId } };
    await this.project.api.client.DELETE("/v1/deployments/{deploymentId}", { params }).catch(unless("absent"));
  }
}

export function isActive(deployment: Deployment | undefined): boolean {
  return deployment?.status === "running" || deployment?.status === "provisioning";
}

export function isStopped({ status }: Deployment): boolean {
  return status === "stopping" || status === "stopped";
}

function uploadFailed(why: string): BranchlineError {
  return new BranchlineError("DEPLOY_FAILED", {
    summary: "The build could not be uploaded.",
    why,
    fix: "Run it again. If it lasts, make the build smaller, and check `https_proxy`.",
  });
}
