import { ignoreFailure } from "../../errors/error.js";
import type { Evidence, Rollout, RolloutStatus, Stage } from "../rollout.js";
import { describeFullMemory } from "../shared/evidence.js";
import * as mutations from "./api/mutations.js";
import * as queries from "./api/queries.js";
import { unless } from "./api/refusal.js";
import type { Instance, Progress } from "./api/schemas.js";
import * as telemetry from "./api/telemetry.js";
import { explainSkip } from "./deploy/watch-paths.js";
import { readSeeding } from "./previews/seed.js";
import { domainOf, urlOf } from "./resources/domains.js";
import type { RailwayEnvironment, ServiceRef } from "./resources/environment.js";
import { hasEnded, hasFailingReplica, isRemoved, isServing, mayGoLive } from "./resources/releases.js";

const FAILED_STEPS: Record<string, { stage: Stage; what: string }> = {
  SNAPSHOT_CODE: { stage: "build", what: "Railway could not unpack the source" },
  BUILD_IMAGE: { stage: "build", what: "The build failed" },
  PUBLISH_IMAGE: { stage: "build", what: "Railway could not store the image" },
  PRE_DEPLOY_COMMAND: { stage: "deploy", what: "The pre-deploy command failed" },
  CREATE_CONTAINER: { stage: "run", what: "The container did not start" },
  HEALTHCHECK: { stage: "deploy", what: "Railway's health check failed" },
};
const EVIDENCE_LINES = 500;
const METRICS_WINDOW_MS = 3_600_000;

export function logsUrl({ projectId, serviceId, environmentId }: ServiceRef, id: string): string {
  return `https://railway.com/project/${projectId}/service/${serviceId}?${new URLSearchParams({ environmentId, id })}`;
}

export interface RolloutOptions {
  /** Somebody else started it, so it is not ours to stop. */
  isFollowed?: boolean;
  isWorker?: boolean;
  /** What has to wait until it has the traffic. */
  onceLive?(): Promise<unknown>;
  /** Absent when a skip cannot be harmless. */
  isWatched?(path: string): boolean;
}

export class RailwayRollout implements Rollout {
  /** When it was first seen past its build. */
  protected builtAt: number | undefined;

  constructor(
    protected readonly environment: RailwayEnvironment,
    protected readonly instance: Instance,
    public id: string,
    private readonly options: RolloutOptions = {},
  ) {}

  get logsUrl(): string {
    return logsUrl(this.environment.refTo(this.instance.serviceId), this.id);
  }

  async wait(): Promise<RolloutStatus> {
    const end = await this.awaitEnd();
    if (end.status === "SKIPPED") return explainSkip(this.options.isWatched);
    if (!isServing(end, this.instance)) return end.status === "FAILED" ? this.explainFailure() : explainEnding(end);
    await this.options.onceLive?.();
    return { state: "live", url: this.options.isWorker ? undefined : urlOf(this.instance, this.environment.role) };
  }

  protected awaitEnd(): Promise<Progress> {
    const { follower, context } = this.environment.project.session;
    return follower.follow(this.id, (progress) => {
      if (hasEnded(progress)) return progress;
      if (progress.status === "DEPLOYING") this.builtAt ??= Date.now();
      context.log.progress(`${this.instance.serviceName}: ${progress.status.toLowerCase()} on Railway`);
      return undefined;
    });
  }

  async findCrash(): Promise<string | undefined> {
    const now = await this.environment.api.call(queries.progress, { id: this.id });
    if (now.status === "CRASHED" || now.status === "FAILED") return "Railway reports that it crashed.";
    if (now.status !== "SUCCESS" || this.instance.cronSchedule) return undefined;
    if (now.deploymentStopped) return "Its process has exited.";
    return hasFailingReplica(now) ? "Railway reports that a replica crashed." : undefined;
  }

  async evidence(stage: Stage): Promise<Evidence> {
    const { environment, instance, id } = this;
    const isBuild = stage === "build";
    const [lines, outOfMemory] = await Promise.all([
      environment.api.call(isBuild ? telemetry.buildLog : telemetry.runtimeLog, { id, limit: EVIDENCE_LINES }),
      isBuild ? undefined : this.measureMemory().catch(ignoreFailure),
      // A log shows what references resolve to, so it is withheld unless those values can be hidden too.
      environment.readValues(instance.serviceId, "resolved"),
    ]);
    const declared = Number(environment.variablesOf(instance.serviceId).get("PORT")) || undefined;
    const port = domainOf(instance, environment.role)?.targetPort ?? declared;
    return { kind: isBuild ? "build" : "runtime", log: lines.map(({ text }) => text).join("\n"), outOfMemory, port };
  }

  async cancel(): Promise<boolean> {
    const { api } = this.environment;
    const { id } = this;
    const isDead = (now: Progress): boolean => isRemoved(now) || now.status === "FAILED" || now.status === "SKIPPED";
    const before = await api.call(queries.progress, { id });
    if (this.options.isFollowed || !mayGoLive(before)) return isDead(before);
    // It may have gone live meanwhile, which Railway answers with a refusal.
    await api.call(mutations.cancel, { id }).catch(unless());
    return isDead(await api.call(queries.progress, { id }));
  }

  protected async explainFailure(): Promise<Extract<RolloutStatus, { state: "failed" }>> {
    const steps = (await this.environment.api.call(queries.steps, { id: this.id }).catch(ignoreFailure)) ?? [];
    const failed = steps.find(({ payload }) => payload?.error);
    const known = FAILED_STEPS[failed?.step ?? ""];
    const wasBuilt = this.builtAt !== undefined || Boolean(this.instance.source?.image);
    const isSeed = failed?.step === "PRE_DEPLOY_COMMAND" && readSeeding(this.instance);
    const what = isSeed
      ? "The pre-deploy or the seed command failed"
      : (known?.what ?? "Railway marked the deployment as failed");
    return {
      state: "failed",
      stage: known?.stage ?? (wasBuilt ? "deploy" : "build"),
      why: failed ? `${what}: ${failed.payload?.error}` : `${what}.`,
    };
  }

  private async measureMemory(): Promise<string | undefined> {
    const since = new Date(Date.now() - METRICS_WINDOW_MS).toISOString();
    const service = this.environment.refTo(this.instance.serviceId);
    const series = await this.environment.api.call(telemetry.memory, { ...service, since });
    const peak = (measurement: string): number =>
      Math.max(
        0,
        ...series
          .filter((each) => each.measurement === measurement && each.tags.deploymentId === this.id)
          .flatMap(({ values }) => values),
      );
    return describeFullMemory(peak("MEMORY_USAGE_GB"), peak("MEMORY_LIMIT_GB"), "GB");
  }
}

function explainEnding({ status }: Progress): RolloutStatus {
  switch (status) {
    case "CRASHED":
      return { state: "failed", stage: "run", why: "The app crashed after it started." };
    case "SUCCESS":
      return { state: "failed", stage: "run", why: "The app's process exited instead of serving." };
    case "NEEDS_APPROVAL":
      return {
        state: "failed",
        stage: "deploy",
        why: "Railway holds the deployment until a member approves it.",
        fix: "Approve it in Railway's dashboard, or link the author's GitHub account to Railway.",
      };
    default:
      return {
        state: "failed",
        stage: "deploy",
        why: "The deployment was cancelled on Railway, or replaced by a newer one.",
        fix: "Run it again. If pushes also deploy this service, turn that off in its settings on Railway.",
      };
  }
}
