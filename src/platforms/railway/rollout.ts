import { ignoreFailure } from "../../errors/error.js";
import { unless } from "../../http/api-error.js";
import { eventually } from "../../http/writes.js";
import type { Evidence, Rollout, RolloutStatus, Stage } from "../rollout.js";
import { describeFullMemory } from "../shared/evidence.js";
import * as mutations from "./api/mutations.js";
import * as queries from "./api/queries.js";
import type { Instance, Progress } from "./api/schemas.js";
import * as telemetry from "./api/telemetry.js";
import { explainSkip } from "./deploy/watch-paths.js";
import { readSeeding } from "./previews/seed.js";
import { domainOf, urlOf } from "./resources/domains.js";
import type { RailwayEnvironment } from "./resources/environment.js";
import { hasEnded, hasFailingReplica, isRemoved, isServing, mayGoLive } from "./resources/releases.js";
import { lagOf, MEMORY_WINDOW_MS, SAME_LOOK_MS, SECOND_START_MS } from "./timings.js";

const FAILED_STEPS: Record<string, { stage: Stage; what: string }> = {
  SNAPSHOT_CODE: { stage: "build", what: "Railway could not unpack the source" },
  BUILD_IMAGE: { stage: "build", what: "The build failed" },
  PUBLISH_IMAGE: { stage: "build", what: "Railway could not store the image" },
  PRE_DEPLOY_COMMAND: { stage: "pre-deploy", what: "The pre-deploy command failed" },
  CREATE_CONTAINER: { stage: "run", what: "The container did not start" },
  HEALTHCHECK: { stage: "deploy", what: "Railway's health check failed" },
};
const EVIDENCE_LINES = 500;

/** A first release can be built while its dependencies start. */
interface Overlap {
  /** Resolves to the time at which the app's dependencies were all running. */
  readyAt: Promise<number>;
  /** Starts another deployment of the same release, and returns its id. */
  deployAgain(): Promise<string>;
}

export interface RolloutOptions {
  /** Somebody else started the deployment, so it is not ours to stop. */
  isFollowed?: boolean;
  isWorker?: boolean;
  /** Does what has to wait until the release has the traffic. */
  onceLive?(): Promise<unknown>;
  /** Says whether Watch Paths name a file. It is absent when a skip cannot be harmless. */
  isWatched?(path: string): boolean;
  overlap?: Overlap;
}

export class RailwayRollout implements Rollout {
  /** The time at which the deployment was first seen past its build. */
  private builtAt: number | undefined;

  constructor(
    private readonly environment: RailwayEnvironment,
    private readonly instance: Instance,
    public id: string,
    private readonly options: RolloutOptions = {},
  ) {}

  get logsUrl(): string {
    return this.environment.logsUrl(this.instance.serviceId, this.id);
  }

  async wait(): Promise<RolloutStatus> {
    const { overlap } = this.options;
    const end = await (overlap ? this.awaitOverlappedEnd(overlap) : this.awaitEnd());
    if (end.status === "SKIPPED") return explainSkip(this.options.isWatched);
    if (!isServing(end, this.instance)) return end.status === "FAILED" ? this.explainFailure() : explainEnding(end);
    await this.options.onceLive?.();
    return { state: "live", url: this.options.isWorker ? undefined : urlOf(this.instance, this.environment.role) };
  }

  private awaitEnd(): Promise<Progress> {
    const { follower, context } = this.environment.project.session;
    return follower.follow(this.id, (progress) => {
      if (hasEnded(progress)) return progress;
      if (progress.status === "DEPLOYING") this.builtAt ??= Date.now();
      context.log.progress(`${this.instance.serviceName}: ${progress.status.toLowerCase()} on Railway`);
      return undefined;
    });
  }

  /** A release that comes up before its dependencies gets a second start. */
  private async awaitOverlappedEnd({ readyAt, deployAgain }: Overlap): Promise<Progress> {
    const ending = this.awaitEnd();
    // A dependency that fails does not wait for the build, nor a failed build for the dependencies.
    const end = await Promise.race([ending, readyAt.then(() => ending)]);
    const startedAt = this.builtAt ?? Date.now();
    if (!(await this.wasStarted(end)) || (await readyAt) + SAME_LOOK_MS < startedAt) return end;

    // Even an app that runs may have given up on its database, or skipped a migration.
    const { log } = this.environment;
    log.info(`${this.instance.serviceName}: starting again, since it came up before the services that it refers to`);
    const restarted = end.status === "FAILED" ? undefined : await this.restart(end);
    if (restarted) return restarted;
    this.id = await deployAgain();
    this.builtAt = undefined;
    return this.awaitEnd();
  }

  private async wasStarted({ status }: Progress): Promise<boolean> {
    if (status === "FAILED") return (await this.explainFailure()).stage !== "build";
    return status === "SUCCESS" || status === "CRASHED";
  }

  /**
   * Returns nothing if Railway will not restart it. The status need not change, so there may be no update to follow.
   */
  private async restart(before: Progress): Promise<Progress | undefined> {
    const { api } = this.environment;
    const { id } = this;
    if (!(await api.call(mutations.restart, { id }).catch(unless()))) return undefined;
    let end = before;
    await eventually(async () => {
      const now = await api.call(queries.progress, { id });
      end = now;
      return isServing(now, this.instance) && !hasFailingReplica(now);
    }, lagOf(SECOND_START_MS));
    return end;
  }

  async findCrash(): Promise<string | undefined> {
    const now = await this.environment.readProgress(this.id);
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
    // The deployment may have gone live meanwhile, and Railway then answers with an API error.
    await api.call(mutations.cancel, { id }).catch(unless());
    return isDead(await api.call(queries.progress, { id }));
  }

  private async explainFailure(): Promise<Extract<RolloutStatus, { state: "failed" }>> {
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
      fix: isSeed ? "Mend what the log shows, in the migration or in `seed-command`." : undefined,
      stage: known?.stage ?? (wasBuilt ? "deploy" : "build"),
      why: failed ? `${what}: ${failed.payload?.error}` : `${what}.`,
    };
  }

  private async measureMemory(): Promise<string | undefined> {
    const since = new Date(Date.now() - MEMORY_WINDOW_MS).toISOString();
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
