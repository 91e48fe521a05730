// Finds the services that an app refers to and that are not running, such as its database, and starts them.

import { BranchlineError } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import { eventually } from "../../../http/writes.js";
import { poll } from "../../../system/deadline.js";
import { remember } from "../../../system/promises.js";
import * as mutations from "../api/mutations.js";
import type { Deployment, Instance, Progress } from "../api/schemas.js";
import { warnOfStaleImage } from "../previews/inheritance.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { hasEnded, isMoving, isRemoved, isServing, liveDeployment, wasEverDeployed } from "../resources/releases.js";
import { applySettings } from "../resources/settings.js";
import { privateHostsIn, referencedServices, referencesIn, SHARED } from "../resources/variables.js";
import { ensureVolume, missesVolume, volumeOf } from "../resources/volumes.js";
import { boundedWait, CRASH_RECOVERY_MS, HUNG_MS, lagOf, NEW_DEPLOYMENT_LAG } from "../timings.js";
import { deployFromSource } from "./deployments.js";

const ADDRESS_VARIABLE = /^RAILWAY_(?:\w+_DOMAIN|STATIC_URL|TCP_PROXY_PORT)$/;
/** Jobs of a matrix can each start the same database, and the last start replaces the others. */
const MOST_REPLACEMENTS = 10;

export interface Dependency {
  instance: Instance;
  /** The ids of the services that it refers to in turn. */
  needs: string[];
  /** A server holds data, or something has its address. Any other service may be a job, which is done when it exits. */
  isServer: boolean;
  /** The app has its public address, which is all that a build can reach. */
  isPublic: boolean;
}

type Values = readonly (string | null)[];

interface Address {
  serviceId: string | undefined;
  isPublic: boolean;
}

/** `apps` are the services that this run deploys itself, by id or name. */
export async function findIdleDependencies(
  environment: RailwayEnvironment,
  apps: ReadonlySet<string>,
  values: Values,
): Promise<Dependency[]> {
  const isOther = ({ serviceId, serviceName, cronSchedule }: Instance): boolean =>
    !apps.has(serviceId) && !apps.has(serviceName) && !cronSchedule;
  const idle = environment.instances.filter((instance) => isOther(instance) && isIdle(environment, instance));
  if (idle.length === 0) return [];

  const needs = new Map<string, string[]>();
  const valuesOf = (serviceId: string): Values => [...environment.variablesOf(serviceId).values()];
  const referredBy = async (from: Values): Promise<string[]> =>
    (await findReferred(environment, from)).filter(isOther).map(({ serviceId }) => serviceId);
  for (let level = await referredBy(values); level.length > 0; ) {
    for (const serviceId of level) needs.set(serviceId, []);
    // What runs was started after its own needs, so those are read only if something has broken since.
    const isAnyBroken = idle.some((instance) => wasEverDeployed(instance) && !needs.has(instance.serviceId));
    const unread = (isAnyBroken ? environment.instances : idle).filter(({ serviceId }) => level.includes(serviceId));
    await environment.loadVariables(unread);
    for (const { serviceId } of unread) needs.set(serviceId, await referredBy(valuesOf(serviceId)));
    level = [...needs.values()].flat().filter((serviceId) => !needs.has(serviceId));
  }

  const ofApp = addressesIn(environment, values);
  const ofAll = [...ofApp, ...[...needs.keys()].flatMap((user) => addressesIn(environment, valuesOf(user), user))];
  return idle.flatMap((instance) => {
    const { serviceId } = instance;
    const own = needs.get(serviceId);
    if (!own) return [];
    const hasVolume = volumeOf(environment.base ?? environment, serviceId) !== undefined;
    const isServer = hasVolume || ofAll.some((address) => address.serviceId === serviceId);
    const isPublic = ofApp.some((address) => address.serviceId === serviceId && address.isPublic);
    return [{ instance, needs: own, isServer, isPublic }];
  });
}

/** Returns a start that another run, or Railway, has under way. */
function startUnderWay(environment: RailwayEnvironment, instance: Instance): Deployment | undefined {
  const { latestDeployment: latest } = instance;
  return latest && isMoving(latest) && !missesVolume(environment, instance, latest) ? latest : undefined;
}

export function canStart(environment: RailwayEnvironment, instance: Instance): boolean {
  return Boolean(instance.source?.image || instance.source?.repo || startUnderWay(environment, instance));
}

function isRunning(environment: RailwayEnvironment, instance: Instance): boolean {
  const live = liveDeployment(instance);
  return live !== undefined && !missesVolume(environment, instance, live);
}

function isIdle(environment: RailwayEnvironment, instance: Instance): boolean {
  if (isRunning(environment, instance)) return false;
  // In production, what has run before and is down now was somebody's decision.
  return (
    environment.role === "preview" || !wasEverDeployed(instance) || startUnderWay(environment, instance) !== undefined
  );
}

async function findReferred(environment: RailwayEnvironment, values: Values): Promise<Instance[]> {
  const services = [...referencedServices(values, environment.shared)];
  await environment.loadHosts(services);
  return services.flatMap((service) => environment.find(service) ?? []);
}

/** Returns the addresses of other services that a service's values come to, once their references are followed. */
function addressesIn(environment: RailwayEnvironment, values: Values, user?: string): Address[] {
  const addresses: Address[] = [];
  const followed = new Set<string>();
  const follow = (value: string | null | undefined, owner: string | undefined): void => {
    if (!value) return;
    const hosts = privateHostsIn(value).map((host) => environment.find(host)?.serviceId);
    for (const serviceId of value.includes("://") ? [owner, ...hosts] : hosts)
      addresses.push({ serviceId, isPublic: false });
    for (const { service, variable } of referencesIn(value)) {
      const serviceId = service ? environment.find(service)?.serviceId : owner;
      const key = `${serviceId ?? service} ${variable}`;
      if (followed.has(key)) continue;
      followed.add(key);
      if (ADDRESS_VARIABLE.test(variable)) addresses.push({ serviceId, isPublic: !variable.includes("PRIVATE") });
      else
        follow((service === SHARED ? environment.shared : environment.variablesOf(serviceId)).get(variable), serviceId);
    }
  };
  for (const value of values) follow(value, user);
  return addresses.filter(({ serviceId }) => serviceId !== user);
}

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
  // Another job may have replaced a dependency, and that start can read `CRASHED` for a moment.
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
  // A deployment that is on its way is another job's, or comes from a list that trails what we saw.
  if (!latest || !hasEnded(latest) || isRunning(environment, instance)) return undefined;
  return notRunning(environment, instance, latest.id, latest);
}

async function startDependency(environment: RailwayEnvironment, dependency: Dependency): Promise<void> {
  const { log } = environment;
  const { serviceId, serviceName } = dependency.instance;
  if (!canStart(environment, dependency.instance)) {
    return log.warn(
      `${serviceName} is referred to but is not running in ${environment.name}, and Railway has no image or repository to start it from. Add it to \`apps\`.`,
    );
  }
  if (environment.base) warnOfStaleImage(environment.base, serviceId, dependency.instance);
  await ensureVolume(environment, dependency.instance);
  // With nothing declared, this only clears a preview's Watch Paths.
  await applySettings(environment, environment.require(serviceId), { settings: {} });
  const instance = environment.require(serviceId);
  if (isRunning(environment, instance)) return;

  log.info(`Starting ${serviceName} in ${environment.name}`);
  let id = startUnderWay(environment, instance)?.id ?? (await deployFromSource(environment, instance));
  let mayRetry = true;
  for (let replacements = 0; ; replacements++) {
    const end = await awaitStart(environment, id, mayRetry);
    if (end === "hung") {
      log.info(`${serviceName} is stuck starting, so it is started once more`);
      mayRetry = false;
      await environment.api.call(mutations.cancel, { id }).catch(unless());
      id = await deployFromSource(environment, await environment.readInstance(serviceId));
      continue;
    }
    if (isServing(end, instance) || (end.status === "SUCCESS" && !dependency.isServer)) return;
    const next =
      isRemoved(end) && replacements < MOST_REPLACEMENTS && (await findReplacement(environment, instance, id));
    if (!next) throw notRunning(environment, instance, id, end);
    id = next;
  }
}

function notRunning(environment: RailwayEnvironment, instance: Instance, id: string, end: Progress): BranchlineError {
  return new BranchlineError("RUN_FAILED", {
    summary: `${instance.serviceName}, which the app refers to, did not start in ${environment.name}.`,
    why:
      end.status === "SUCCESS"
        ? "Railway calls it a success, but its process has exited."
        : `Its deployment ended as ${end.status}.`,
    fix: `Read its log at ${environment.logsUrl(instance.serviceId, id)}, or override the reference in \`env\`.`,
  });
}

async function awaitStart(environment: RailwayEnvironment, id: string, mayRetry: boolean): Promise<Progress | "hung"> {
  const [hungMs, recoveryMs] = [
    mayRetry ? boundedWait(HUNG_MS) : Number.POSITIVE_INFINITY,
    boundedWait(CRASH_RECOVERY_MS),
  ];
  let crash: Progress | undefined;
  let [status, giveUpAt] = ["", Date.now() + hungMs];
  const judge = (progress: Progress): Progress | undefined => {
    const isCrash = progress.status === "CRASHED";
    if (hasEnded(progress) && !isCrash) return progress;
    if (crash || progress.status === status) return undefined;
    status = progress.status;
    if (isCrash) crash = progress;
    // A build may take as long as it likes.
    giveUpAt = status === "BUILDING" ? Number.POSITIVE_INFINITY : Date.now() + (isCrash ? recoveryMs : hungMs);
    return undefined;
  };
  return (await environment.project.session.follower.follow(id, judge, () => giveUpAt)) ?? crash ?? "hung";
}

function findReplacement(
  environment: RailwayEnvironment,
  { serviceId }: Instance,
  id: string,
): Promise<string | undefined> {
  return poll(async () => {
    const [newest] = await environment.readDeployments(serviceId);
    return newest?.id === id ? undefined : newest?.id;
  }, NEW_DEPLOYMENT_LAG);
}
