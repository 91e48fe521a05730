import type { BranchlineError } from "../../../../errors/error.js";
import { eventually } from "../../../shared/writes.js";
import { lagOf } from "../../api/writes.js";
import type { RailwayEnvironment } from "../../resources/environment.js";
import { hasEnded } from "../../resources/releases.js";
import { canStart, type Dependency, isRunning } from "./find.js";
import { notRunning, startDependency } from "./start.js";

/** Starts dependencies for all the apps of a run, each once and after those that it refers to. */
export class DependencyStarter {
  private readonly starts = new Map<string, Promise<void>>();

  constructor(private readonly environment: RailwayEnvironment) {}

  async start(dependencies: readonly Dependency[]): Promise<void> {
    // A start waits only for starts that were planned before it, so a cycle of references cannot lock.
    const plan = (serviceId: string, path: readonly string[]): Promise<void> | undefined => {
      const dependency = dependencies.find(({ instance }) => instance.serviceId === serviceId);
      if (!dependency || path.includes(serviceId)) return undefined;
      const start =
        this.starts.get(serviceId) ??
        Promise.all(dependency.needs.map((need) => plan(need, [...path, serviceId]))).then(() =>
          startDependency(this.environment, dependency),
        );
      this.starts.set(serviceId, start);
      return start;
    };
    await Promise.all(dependencies.map(({ instance }) => plan(instance.serviceId, [])));
  }

  /** Throws if one that was started has stopped since. */
  async confirm(dependencies: readonly Dependency[]): Promise<void> {
    const { environment } = this;
    const servers = dependencies.filter(({ isServer, instance }) => isServer && canStart(environment, instance));
    if (servers.length === 0) return;
    let failure: BranchlineError | undefined;
    // Another job may have replaced one, and that start can read `CRASHED` for a moment.
    await eventually(async () => {
      await environment.readServices();
      [failure] = servers.flatMap(({ instance }) => findStop(environment, instance.serviceId) ?? []);
      return !failure;
    }, lagOf());
    if (failure) throw failure;
  }
}

function findStop(environment: RailwayEnvironment, serviceId: string): BranchlineError | undefined {
  const instance = environment.require(serviceId);
  const { latestDeployment: latest } = instance;
  // One that is on its way is another job's, or a list that trails what we saw.
  if (!latest || !hasEnded(latest) || isRunning(environment, instance)) return undefined;
  return notRunning(environment, instance, latest.id, latest);
}
