import { eventually } from "../../../shared/writes.js";
import * as mutations from "../../api/mutations.js";
import * as queries from "../../api/queries.js";
import { unless } from "../../api/refusal.js";
import type { Instance, Progress } from "../../api/schemas.js";
import { lagOf } from "../../api/writes.js";
import type { RailwayEnvironment } from "../../resources/environment.js";
import { hasFailingReplica, isServing } from "../../resources/releases.js";
import { RailwayRollout, type RolloutOptions } from "../../rollout.js";

/** One look can bring the news of both starts, in either order. */
const SAME_LOOK_MS = 1000;
const RESTART_MS = 20_000;

export interface Overlap {
  /** When the app's dependencies were all running. */
  readyAt: Promise<number>;
  /** Starts another deployment of the same release, and returns its id. */
  deployAgain(): Promise<string>;
}

/** A release that is built while its dependencies start. If it comes up before them, it gets a second start. */
export class OverlappedRollout extends RailwayRollout {
  constructor(
    environment: RailwayEnvironment,
    instance: Instance,
    id: string,
    options: RolloutOptions,
    private readonly overlap: Overlap,
  ) {
    super(environment, instance, id, options);
  }

  protected override async awaitEnd(): Promise<Progress> {
    const { readyAt, deployAgain } = this.overlap;
    const ending = super.awaitEnd();
    // A dependency that fails does not wait for the build, nor a failed build for the dependencies.
    const end = await Promise.race([ending, readyAt.then(() => ending)]);
    const startedAt = this.builtAt ?? Date.now();
    if (!(await this.wasStarted(end)) || (await readyAt) + SAME_LOOK_MS < startedAt) return end;

    // Even one that runs may have given up on its database, or skipped a migration.
    const { log } = this.environment.project.session.context;
    log.info(`${this.instance.serviceName}: starting again, since it came up before the services that it refers to`);
    const restarted = end.status === "FAILED" ? undefined : await this.restart(end);
    if (restarted) return restarted;
    this.id = await deployAgain();
    this.builtAt = undefined;
    return super.awaitEnd();
  }

  private async wasStarted({ status }: Progress): Promise<boolean> {
    if (status === "FAILED") return (await this.explainFailure()).stage !== "build";
    return status === "SUCCESS" || status === "CRASHED";
  }

  /** Nothing if Railway will not restart it. The status need not change, so there may be no update to follow. */
  private async restart(before: Progress): Promise<Progress | undefined> {
    const { api } = this.environment;
    const { id } = this;
    if (!(await api.call(mutations.restart, { id }).catch(unless()))) return undefined;
    let end = before;
    await eventually(async () => {
      const now = await api.call(queries.progress, { id });
      end = now;
      return isServing(now, this.instance) && !hasFailingReplica(now);
    }, lagOf(RESTART_MS));
    return end;
  }
}
