import { BranchlineError } from "../../errors/error.js";
import { asNetworkFault } from "../../http/client.js";
import { sleep } from "../../system/deadline.js";
import type { LogQuery, LogReader, Metrics, RequestCounts } from "../operations.js";
import type { Rollout } from "../rollout.js";
import type { AppOperations } from "../shared/legacy-app.js";
import { eventually } from "../shared/writes.js";
import * as mutations from "./api/mutations.js";
import * as queries from "./api/queries.js";
import { Refusal, unless } from "./api/refusal.js";
import type { Instance, Progress } from "./api/schemas.js";
import { boundedWait, lagOf } from "./api/writes.js";
import { repeatDeployment } from "./deploy/deployments.js";
import { urlOf } from "./resources/domains.js";
import type { RailwayEnvironment } from "./resources/environment.js";
import { readLog } from "./resources/logs.js";
import { countVisitors, readMetrics } from "./resources/metrics.js";
import { isServing } from "./resources/releases.js";
import { RailwayRollout } from "./rollout.js";

/** A restart changes no status, and was seen to take about a second. Until then the old process would pass our probe. */
const RESTART_MS = 2000;
const WAKE_MS = 30_000;

export class RailwayOperations implements AppOperations {
  constructor(
    private readonly environment: RailwayEnvironment,
    private readonly instance: Instance,
    private readonly isWorker: boolean,
  ) {}

  async readLog(release: string, query: LogQuery): Promise<LogReader> {
    const { environment, instance } = this;
    // A log shows what references resolve to, so it is withheld unless those values can be hidden too.
    await environment.readValues(instance.serviceId, "resolved");
    return readLog(environment.api, release, query);
  }

  countRequests(release: string, since: number): Promise<RequestCounts> {
    return countVisitors(this.environment.api, release, since);
  }

  readMetrics(since: number): Promise<Metrics> {
    return readMetrics(this.environment, this.instance.serviceId, since);
  }

  async restart(id: string): Promise<Rollout> {
    const { environment, instance, isWorker } = this;
    await this.wake(id);
    if (!(await environment.api.call(mutations.restart, { id }))) throw new Refusal(mutations.restart, "false");
    await sleep(boundedWait(RESTART_MS));
    // Until it runs again, it reads as it did before: crashed or stopped.
    await eventually(async () => isServing(await this.progressOf(id), instance), lagOf(WAKE_MS));
    return new RailwayRollout(environment, instance, id, { isWorker, isFollowed: true });
  }

  async checkPause(): Promise<void> {
    if (!this.instance.cronSchedule) return;
    throw new BranchlineError("FEATURE_UNAVAILABLE", {
      summary: `${this.instance.serviceName} is a cron job, which cannot be paused.`,
      why: "Railway would start it again at its next time.",
      fix: "Clear its schedule in the service's settings on Railway.",
    });
  }

  async pause(id: string): Promise<boolean> {
    await this.wake(id);
    await this.environment.api.call(mutations.stop, { id });
    // For some images the stop is never shown.
    return eventually(async () => !isServing(await this.progressOf(id), this.instance), lagOf());
  }

  /** That a restart also starts what was stopped is observed, not promised. Failing that, the release is deployed again. */
  async resume(id: string): Promise<Rollout> {
    const { environment, instance, isWorker } = this;
    return (
      (await this.restart(id).catch(unless("other"))) ??
      new RailwayRollout(environment, instance, await repeatDeployment(environment, instance, id), { isWorker })
    );
  }

  /** Railway neither stops nor restarts a deployment that sleeps. A request wakes it. */
  private async wake(id: string): Promise<void> {
    const { environment, instance } = this;
    const url = urlOf(instance, environment.role);
    const isAwake = async (): Promise<boolean> => {
      if ((await this.progressOf(id)).status !== "SLEEPING") return true;
      const { http } = environment.project.session.context;
      if (url) await http.peek({ service: instance.serviceName, method: "GET", url }).catch(asNetworkFault);
      return false;
    };
    if (await eventually(isAwake, lagOf(url ? WAKE_MS : 0))) return;
    throw new BranchlineError("FEATURE_UNAVAILABLE", {
      summary: `${instance.serviceName} is asleep, and could not be woken.`,
      why: "Railway neither stops nor restarts a deployment that sleeps.",
      fix: "It starts afresh when it wakes. To keep it down, remove its deployment in Railway's dashboard.",
    });
  }

  private progressOf(id: string): Promise<Progress> {
    return this.environment.api.call(queries.progress, { id });
  }
}
