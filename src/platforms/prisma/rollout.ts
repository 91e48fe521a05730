import { BranchlineError, isInterruption } from "../../errors/error.js";
import { toAppUrl } from "../../http/address.js";
import { asNetworkFault, type HttpReply } from "../../http/client.js";
import { poll } from "../../system/deadline.js";
import type { App, Evidence, Rollout, Settled } from "../target.js";
import type { BuildFailure } from "./build/runner.js";
import { type Deployment, type Deployments, isActive } from "./deployments.js";
import { isRefused } from "./refusal.js";

/** How long a deployment that was just started may still be read as it was before. */
const START_LAG_MS = 15_000;
/** The last line that Bun prints when an uncaught error ends the process. */
const BUN_CRASH = /^Bun v\d+\.\d+\.\d+\S* \(.+\)\s*$/m;

export function isEdgeReply({ status, text }: HttpReply): boolean {
  return status === 502 || (status === 404 && text.includes("There is no service on this URL"));
}

/** A release that failed on the runner, before Prisma heard of it. */
export function failedRollout({ log, ...failure }: BuildFailure): Rollout {
  return {
    id: undefined,
    settle: async () => ({ state: "failed", ...failure }),
    findCrash: async () => undefined,
    evidence: async () => ({ kind: "build", log }),
    abandon: async () => true,
  };
}

/** Starts an earlier deployment again. Prisma's own rollback is not used, since it moves traffic before any probe. */
export async function restart(deployments: Deployments, app: App, id: string): Promise<Rollout> {
  const unavailable = (why: string): BranchlineError =>
    new BranchlineError("ROLLBACK_UNAVAILABLE", {
      summary: `Prisma cannot bring back the deployment ${id}.`,
      why,
      fix: "Name another release in `to`, or revert the commit and merge that.",
    });
  const deployment = await deployments.waitWhileStopping(id);
  if (deployment?.serviceId !== deployments.service.id) throw unavailable(`${app.name} no longer has it.`);
  if (deployment.status === "new") throw unavailable("It was never started.");
  if (!isActive(deployment)) {
    await deployments.start(id, deployment.status).catch((error: unknown) => {
      throw isRefused(error, 404, 409) ? unavailable(error.details.why) : error;
    });
  }
  return new PrismaRollout(deployments, app, id);
}

export class PrismaRollout implements Rollout {
  private hasAnswered = false;

  constructor(
    private readonly deployments: Deployments,
    private readonly app: App,
    readonly id: string,
  ) {}

  settle(): Promise<Settled> {
    const lagEndsAt = Date.now() + START_LAG_MS;
    const ask = async (): Promise<Settled | undefined> => {
      const deployment = await this.deployments.read(this.id);
      if (!deployment) return { state: "failed", stage: "deploy", why: "The deployment was deleted on Prisma." };
      const { status } = deployment;
      if (status === "failed" || (["new", "stopped"].includes(status) && Date.now() > lagEndsAt)) {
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
        : { state: "staged", url, goLive: () => this.goLive(url) };
    };
    return poll(ask, { firstMs: 150, mostMs: 2000 });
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

  async abandon(): Promise<boolean> {
    if ((await this.deployments.liveId()) === this.id) return false;
    await this.deployments.stop(this.id);
    // A promote whose reply was lost may have landed in between.
    return (await this.deployments.liveId()) !== this.id;
  }

  private async goLive(ownUrl: string): Promise<string> {
    const domain = await this.deployments.promote(this.id);
    return toAppUrl(domain) ?? toAppUrl(this.deployments.service.appEndpointDomain) ?? ownUrl;
  }

  /** A crash loop stays `running`. The edge answers for an app that is still booting too, so that alone is no proof. */
  private async findSilentCrash({ previewDomain }: Deployment): Promise<string | undefined> {
    const origin = toAppUrl(previewDomain);
    if (!origin) return undefined;
    const url = `${origin}/${(this.app.settings.healthPath ?? "").replace(/^\//, "")}`;
    const request = { service: this.app.name, method: "GET", url, patienceMs: 3000 };
    const reply = await this.deployments.project.context.http.peek(request).catch(asNetworkFault);
    if (reply instanceof Error) return undefined;
    if (!isEdgeReply(reply)) {
      this.hasAnswered = true;
      return undefined;
    }
    const log = await this.deployments.log(this.id).catch((error: unknown) => {
      if (isInterruption(error)) throw error;
      return "";
    });
    if (BUN_CRASH.test(log)) return "The app ended with an uncaught error.";
    return this.hasAnswered
      ? `The app answered at first, and now Prisma answers HTTP ${reply.status} for it.`
      : undefined;
  }
}
