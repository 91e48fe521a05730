import { BranchlineError } from "../../errors/error.js";
import { unless } from "../../http/api-error.js";
import { asNetworkFault } from "../../http/client.js";
import { eventually } from "../../http/writes.js";
import { sleep } from "../../system/deadline.js";
import type { VariableWrite } from "../../variables/plan.js";
import type { DnsRecord, LogQuery, LogReader, Metrics, RequestCounts } from "../operations.js";
import type { Rollout } from "../rollout.js";
import type { AbandonedDeploy, App, DeployRequest, HostedApp, PastRelease } from "../target.js";
import * as mutations from "./api/mutations.js";
import { toApiError } from "./api/operation.js";
import type { Instance } from "./api/schemas.js";
import { writes } from "./api/writes.js";
import { findAbandoned, repeatDeployment } from "./deploy/deployments.js";
import { startRelease } from "./deploy/start.js";
import { missingDnsRecords, urlOf } from "./resources/domains.js";
import type { RailwayEnvironment } from "./resources/environment.js";
import { countVisitors, readLog, readMetrics } from "./resources/monitoring.js";
import { commitChange, type StagedChange } from "./resources/patch.js";
import { isServing, mayGoLive, toHistory } from "./resources/releases.js";
import { RailwayRollout } from "./rollout.js";
import type { RailwayTarget } from "./target.js";
import { boundedWait, lagOf, RESTART_MS, WAKE_MS } from "./timings.js";

/** An app is one service in its target's environment. */
export class RailwayApp implements HostedApp {
  constructor(
    protected readonly target: RailwayTarget,
    protected readonly app: App,
  ) {}

  async writeVariables({ set, remove }: VariableWrite): Promise<void> {
    const { environment, instance } = await this.locate();
    const { serviceId } = instance;
    // Removal comes first because Railway can refuse it, and everything should then stay as it was.
    if (remove.length > 0) {
      const variables = Object.fromEntries(remove.map((name) => [name, null]));
      const patch = { services: { [serviceId]: { variables } } };
      const change: StagedChange = {
        action: `remove variables of ${this.app.name}`,
        failsAs: "ENV_SYNC_FAILED",
        patch,
      };
      await writes.ensure({
        ...change,
        write: () => commitChange(environment, change),
        isApplied: async () => {
          await environment.readVariables([serviceId]);
          return remove.every((name) => !environment.variablesOf(serviceId).has(name));
        },
      });
    }
    if (set.size > 0) await environment.setVariables(serviceId, set);
  }

  deploy(request: DeployRequest): Promise<Rollout> {
    return startRelease(this.target, request);
  }

  async cancelAbandoned(deploy: AbandonedDeploy): Promise<boolean> {
    const { environment, instance } = await this.locate();
    const ours = await findAbandoned(environment, instance, this.app, deploy);
    await Promise.all(ours.map(({ id }) => new RailwayRollout(environment, instance, id).cancel()));
    return eventually(async () => !(await environment.readDeployments(instance.serviceId)).some(mayGoLive), lagOf());
  }

  async history(): Promise<PastRelease[]> {
    const environment = await this.target.findEnvironment(this.app);
    const instance = environment?.instanceOf(this.app);
    return environment && instance ? toHistory(await environment.readDeployments(instance.serviceId), instance) : [];
  }

  async rollBackTo(release: PastRelease): Promise<Rollout> {
    const { target, app } = this;
    const { environment, instance } = await this.locate();
    const id = await repeatDeployment(environment, instance, release.id);
    const onceLive = (): Promise<void> =>
      target.movePort(environment, instance, target.formerPorts.get(instance.serviceId));
    return new RailwayRollout(environment, instance, id, { onceLive, isWorker: await target.isWorker(app) });
  }

  async readLog(release: string, query: LogQuery): Promise<LogReader> {
    const { environment, instance } = await this.locate();
    // A log shows what references resolve to, so it is withheld unless those values can be hidden too.
    await environment.readValues(instance.serviceId, "resolved");
    return readLog(environment.project.session, release, query);
  }

  async countRequests(release: string, since: number): Promise<RequestCounts> {
    return countVisitors((await this.locate()).environment.api, release, since);
  }

  async readMetrics(since: number): Promise<Metrics> {
    const { environment, instance } = await this.locate();
    return readMetrics(environment, instance.serviceId, since);
  }

  async missingDnsRecords(domain: string): Promise<DnsRecord[]> {
    const { environment, instance } = await this.locate();
    return missingDnsRecords(environment, instance.serviceId, domain);
  }

  async restart(id: string): Promise<Rollout> {
    const { environment, instance } = await this.locate();
    const isWorker = await this.target.isWorker(this.app);
    await wake(environment, instance, id);
    if (!(await environment.api.call(mutations.restart, { id }))) throw toApiError(mutations.restart, "false");
    await sleep(boundedWait(RESTART_MS));
    // Until the deployment runs again, it reads as it did before: crashed or stopped.
    await eventually(async () => isServing(await environment.readProgress(id), instance), lagOf(WAKE_MS));
    return new RailwayRollout(environment, instance, id, { isWorker, isFollowed: true });
  }

  async checkPause(): Promise<void> {
    const { instance } = await this.locate();
    if (!instance.cronSchedule) return;
    throw new BranchlineError("FEATURE_UNAVAILABLE", {
      summary: `${instance.serviceName} is a cron job, which cannot be paused.`,
      why: "Railway would start it again at its next time.",
      fix: "Clear its schedule in the service's settings on Railway.",
    });
  }

  async pause(id: string): Promise<boolean> {
    const { environment, instance } = await this.locate();
    await wake(environment, instance, id);
    await environment.api.call(mutations.stop, { id });
    // For some images the stop is never shown.
    return eventually(async () => !isServing(await environment.readProgress(id), instance), lagOf());
  }

  /** A restart has been seen to start what was stopped, but Railway does not promise it. Otherwise we deploy again. */
  async resume(id: string): Promise<Rollout> {
    const restarted = await this.restart(id).catch(unless("other"));
    if (restarted) return restarted;
    const { environment, instance } = await this.locate();
    const isWorker = await this.target.isWorker(this.app);
    return new RailwayRollout(environment, instance, await repeatDeployment(environment, instance, id), { isWorker });
  }

  protected locate(): Promise<{ environment: RailwayEnvironment; instance: Instance }> {
    return this.target.locate(this.app);
  }
}

/** Railway neither stops nor restarts a deployment that sleeps. A request wakes it. */
async function wake(environment: RailwayEnvironment, instance: Instance, id: string): Promise<void> {
  const url = urlOf(instance, environment.role);
  const isAwake = async (): Promise<boolean> => {
    if ((await environment.readProgress(id)).status !== "SLEEPING") return true;
    if (url)
      await environment.api.http.peek({ service: instance.serviceName, method: "GET", url }).catch(asNetworkFault);
    return false;
  };
  if (await eventually(isAwake, lagOf(url ? WAKE_MS : 0))) return;
  throw new BranchlineError("FEATURE_UNAVAILABLE", {
    summary: `${instance.serviceName} is asleep, and could not be woken.`,
    why: "Railway neither stops nor restarts a deployment that sleeps.",
    fix: "It starts afresh when it wakes. To keep it down, remove its deployment in Railway's dashboard.",
  });
}
