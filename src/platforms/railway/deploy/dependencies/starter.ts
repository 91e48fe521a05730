import type { BranchlineError } from "../../../../errors/error.js";
import { eventually } from "../../../../http/writes.js";
import { remember } from "../../../../system/promises.js";
import { lagOf } from "../../api/writes.js";
import type { RailwayEnvironment } from "../../resources/environment.js";
import { hasEnded } from "../../resources/releases.js";
import { canStart, type Dependency, isRunning } from "./find.js";
import { notRunning, startDependency } from "./start.js";

/** Starts each dependency after those that it refers to, unless `starts` shows that this run has started it. */
export async function startDependencies(
  environment: RailwayEnvironment,
  dependencies: readonly Dependency[],
  starts: Map<string, Promise<void>>,
): Promise<void> {
  // A start waits only for starts that were planned before it, so a cycle of references cannot lock.
  const plan = (serviceId: string, path: readonly string[]): Promise<void> | undefined => {
    const dependency = dependencies.find(({ instance }) => instance.serviceId === serviceId);
    if (!dependency || path.includes(serviceId)) return undefined;
    return remember(starts, serviceId, async () => {
      await Promise.all(dependency.needs.map((need) => plan(need, [...path, serviceId])));
      await startDependency(environment, dependency);
    });
  };
  await Promise.all(dependencies.map(({ instance }) => plan(instance.serviceId, [])));
}

/** Throws if a dependency that was started has stopped since. */
export async function confirmDependencies(
  environment: RailwayEnvironment,
  dependencies: readonly Dependency[],
): Promise<void> {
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

function findStop(environment: RailwayEnvironment, serviceId: string): BranchlineError | undefined {
  const instance = environment.require(serviceId);
  const { latestDeployment: latest } = instance;
  // One that is on its way is another job's, or a list that trails what we saw.
  if (!latest || !hasEnded(latest) || isRunning(environment, instance)) return undefined;
  return notRunning(environment, instance, latest.id, latest);
}
