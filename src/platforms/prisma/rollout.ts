import { describeError, ignoreFailure, isInterruption } from "../../errors/error.js";
import { asNetworkFault, type HttpRequest } from "../../http/client.js";
import { isUnclear } from "../../http/writes.js";
import { poll } from "../../system/deadline.js";
import type { Evidence, Rollout, RolloutStatus } from "../rollout.js";
import { toAppUrl } from "../shared/addresses.js";
import { showsCrash } from "../shared/evidence.js";
import type { App, Role } from "../target.js";
import { writes } from "./api.js";
import { isEdgeReply } from "./edge.js";
import { type Deployment, type Deployments, isActive } from "./resources/deployments.js";
import { awaitHostnames } from "./resources/hostnames.js";
import { CRASH_PROBE_MS, START_LAG_MS, START_PACE } from "./timings.js";

export class PrismaRollout implements Rollout {
  private hasAnswered = false;
  /** A promote was sent and not refused, so it may yet take effect. */
  private mayGoLive = false;

  constructor(
    private readonly deployments: Deployments,
    private readonly app: App,
    private readonly role: Role,
    readonly id: string,
    private readonly past: { wasRunning?: boolean; lastHealthyId?: string },
  ) {}

  wait(): Promise<RolloutStatus> {
    const lagEndsAt = Date.now() + START_LAG_MS;
    const ask = async (): Promise<RolloutStatus | undefined> => {
      const deployment = await this.deployments.read(this.id);
      if (!deployment) return { state: "failed", stage: "deploy", why: "The deployment was deleted on Prisma." };
      const { status } = deployment;
      if (status === "failed" || (["new", "stopping", "stopped"].includes(status) && Date.now() > lagEndsAt)) {
        return { state: "failed", stage: "run", why: `Prisma reports the deployment as ${status}.` };
      }
      const url = toAppUrl(deployment.previewDomain);
      if (status !== "running" || !url) {
        this.deployments.project.context.log.progress(`${this.app.name}: ${status}`);
        return undefined;
      }
      const crash = await this.findSilentCrash(deployment);
      return crash
        ? { state: "failed", stage: "run", why: crash }
        : { state: "staged", url, switchTraffic: () => this.switchTraffic(url) };
    };
    return poll(ask, START_PACE);
  }

  async findCrash(): Promise<string | undefined> {
    const deployment = await this.deployments.read(this.id);
    if (deployment && isActive(deployment)) return this.findSilentCrash(deployment);
    return `Prisma reports the deployment as ${deployment?.status ?? "deleted"}.`;
  }

  async evidence(): Promise<Evidence> {
    const [log, deployment] = await Promise.all([this.deployments.log(this.id), this.deployments.read(this.id)]);
    return { kind: "runtime", log, port: deployment?.portMapping?.http ?? undefined };
  }

  async cancel(): Promise<boolean> {
    if (this.mayGoLive || (await this.deployments.liveId()) === this.id) return false;
    // A stop would put the deployment out of the next rollback's reach for up to an hour.
    if (!this.past.wasRunning) await this.deployments.stop(this.id);
    return (await this.deployments.liveId()) !== this.id;
  }

  private async switchTraffic(ownUrl: string): Promise<string> {
    const { deployments, id } = this;
    const { project, service } = deployments;
    const formerId = await deployments.liveId();
    this.mayGoLive = true;
    let domain: string | null | undefined;
    await writes.ensure({
      action: `promote the deployment ${id}`,
      failsAs: "DEPLOY_FAILED",
      write: async () => {
        domain = await deployments.promote(id).catch((error: unknown) => {
          this.mayGoLive = isUnclear(error) || isInterruption(error);
          throw error;
        });
      },
      // A probe of the service's address would not tell, because the former release passes it just as well.
      isApplied: async () => (await deployments.liveId()) === id,
    });
    await awaitHostnames(project, service);
    // Production keeps its former deployment running, so that a rollback waits for no stop.
    await this.stopOlder(this.role === "production" ? [formerId, this.past.lastHealthyId] : []).catch(
      (error: unknown) => {
        // Traffic has moved, and nothing that happens here may be reported as if it had not.
        const reason = isInterruption(error) ? "" : ` ${describeError(error)}`;
        project.context.log.warn(
          `Earlier deployments of ${service.name} may still be running, without traffic.${reason}`,
        );
      },
    );
    return toAppUrl(domain) ?? toAppUrl(service.appEndpointDomain) ?? ownUrl;
  }

  /** Spares newer deployments, because they may be another run's and on their way to going live. */
  private async stopOlder(sparedIds: readonly (string | undefined)[]): Promise<void> {
    const { deployments } = this;
    const active = await deployments.active();
    const own = active.find(({ id }) => id === this.id);
    const older = active.filter(({ id, createdAt }) => own && createdAt < own.createdAt && !sparedIds.includes(id));
    if (older.length === 0 || (await deployments.liveId()) !== this.id) return;
    await deployments.stopAll(older);
  }

  /** A crash loop stays `running`. The edge also answers for an app that is booting, so that alone is no proof. */
  private async findSilentCrash({ previewDomain }: Deployment): Promise<string | undefined> {
    const origin = toAppUrl(previewDomain);
    if (!origin) return undefined;
    const url = `${origin}/${(this.app.settings.healthPath ?? "").replace(/^\//, "")}`;
    const request: HttpRequest = { service: this.app.name, method: "GET", url, timeoutMs: CRASH_PROBE_MS };
    const reply = await this.deployments.project.context.http.peek(request).catch(asNetworkFault);
    if (reply instanceof Error) return undefined;
    if (!isEdgeReply(reply)) {
      this.hasAnswered = true;
      return undefined;
    }
    if (!this.app.settings.healthPath && reply.status === 404) {
      const hint = "Prisma's edge answers so too. If the app has no page at /, set `health-path`.";
      this.deployments.project.context.log.progress(`${this.app.name}: HTTP 404. ${hint}`);
    }
    const log = (await this.deployments.log(this.id).catch(ignoreFailure)) ?? "";
    if (showsCrash(log)) return "The app ended with an uncaught error.";
    return this.hasAnswered
      ? `The app answered at first, and now Prisma answers HTTP ${reply.status} for it.`
      : undefined;
  }
}
