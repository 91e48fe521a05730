import { BranchlineError } from "../../errors/error.js";
import type { Instance } from "./api/shapes.js";
import { deployFromSource } from "./deployments.js";
import type { RailwayEnvironment } from "./environment.js";
import { referencedServices } from "./references.js";
import { isMoving, isRemoved, isServing, liveDeployment, wasEverDeployed } from "./releases.js";
import { hasEnded, logsUrl } from "./rollout.js";

/** Jobs of a matrix can each start the same database, and the last start replaces the others. */
const MOST_REPLACEMENTS = 10;

/** Starts the services that an app refers to, such as its database, each once and after those it refers to. */
export class Dependencies {
  private readonly starts = new Map<string, Promise<void>>();

  /** `apps` are the ids of the services that this run deploys itself. */
  constructor(
    private readonly environment: RailwayEnvironment,
    private readonly apps: ReadonlySet<string>,
  ) {}

  async startFor(values: Iterable<string | null>): Promise<void> {
    const needs = new Map<string, Instance[]>();
    const direct = this.idle(values);
    for (let level = direct; level.length > 0; ) {
      await this.environment.read(level.map(({ serviceId }) => serviceId));
      for (const { serviceId } of level) {
        needs.set(serviceId, this.idle(this.environment.variablesOf(serviceId).values()));
      }
      level = [...needs.values()].flat().filter(({ serviceId }) => !needs.has(serviceId));
    }
    // A start waits only for starts that were planned before it, so a cycle of references cannot lock.
    const plan = ({ serviceId }: Instance, path: readonly string[]): Promise<void> | undefined => {
      if (path.includes(serviceId)) return undefined;
      const start =
        this.starts.get(serviceId) ??
        Promise.all(needs.get(serviceId)?.map((need) => plan(need, [...path, serviceId])) ?? []).then(() =>
          this.start(this.environment.require(serviceId)),
        );
      this.starts.set(serviceId, start);
      return start;
    };
    const outcomes = await Promise.allSettled(direct.map((instance) => plan(instance, [])));
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  }

  private idle(values: Iterable<string | null>): Instance[] {
    const { environment } = this;
    return (
      [...referencedServices(values, environment.shared)]
        .flatMap((service) => environment.find(service) ?? [])
        .filter((instance) => !this.apps.has(instance.serviceId) && !instance.cronSchedule && !liveDeployment(instance))
        // In production, what has run before and is down now was somebody's decision.
        .filter((instance) => environment.role === "preview" || !wasEverDeployed(instance))
    );
  }

  private async start(instance: Instance): Promise<void> {
    const { environment } = this;
    const { watcher, context } = environment.project.session;
    const { serviceId, serviceName, source, latestDeployment: latest } = instance;
    if (liveDeployment(instance)) return;
    const underWay = latest && isMoving(latest) ? latest.id : undefined;
    if (!underWay && !source?.image && !source?.repo) {
      return context.log.warn(
        `${serviceName} is referred to but is not running in ${environment.name}, and Railway has no image or repository to start it from. Add it to \`apps\`.`,
      );
    }
    context.log.info(`Starting ${serviceName} in ${environment.name}`);
    let id = underWay ?? (await deployFromSource(environment, instance));
    for (let replacements = 0; ; replacements++) {
      const end = await watcher.follow(id, (progress) => (hasEnded(progress) ? progress : undefined));
      // One that has run to its end, such as a migration, has done its part.
      if (isServing(end, instance) || end.status === "SUCCESS") return;
      const [next] = isRemoved(end) ? await environment.readDeployments(serviceId) : [];
      if (!next || next.id === id || replacements === MOST_REPLACEMENTS) {
        throw new BranchlineError("RUN_FAILED", {
          summary: `${serviceName}, which the app refers to, did not start in ${environment.name}.`,
          why: `Its deployment ended as ${end.status}.`,
          fix: `Read its log at ${logsUrl(environment.place(serviceId), id)}, or override the reference in \`env\`.`,
        });
      }
      id = next.id;
    }
  }
}
