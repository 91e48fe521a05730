// Reads how an app stands in an environment, and whether its live release has a reason to redeploy.

import { RESTART_POLICIES, type ServiceSettings } from "../../service-settings.js";
import { type App, type AppState, describeNewerVariables } from "../../target.js";
import type { Deployment, Instance } from "../api/schemas.js";
import { hasSeeded, readSeeding } from "../previews/seed.js";
import { findCustomUrl, hasCustomDomain, needsDomain, urlOf } from "../resources/domains.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import {
  hasFailingReplica,
  isNewerStamp,
  isRepeat,
  liveDeployment,
  toHistory,
  toRelease,
} from "../resources/releases.js";
import { lacksHealthPath, readDeployConfig, readLimits, regionsInUse } from "../resources/settings.js";
import { PREVIEW_MARKS, referencesIn, SHARED } from "../resources/variables.js";
import { missesVolume } from "../resources/volumes.js";
import { canStart, findIdleDependencies } from "./dependencies.js";

/** `apps` are the services that this run deploys itself, by id or name. */
export async function readAppState(
  environment: RailwayEnvironment,
  instance: Instance,
  app: App,
  isWorker: boolean,
  apps: ReadonlySet<string>,
): Promise<AppState> {
  const { serviceId, serviceName } = instance;
  const live = liveDeployment(instance);
  if (isNewerStamp(live?.meta.cliMessage)) {
    environment.log.warn(`${serviceName} was deployed by a newer Branchline, so this one cannot tell what is live.`);
  }
  const [customUrl, since] = await Promise.all([
    isWorker ? undefined : findCustomUrl(environment, instance),
    live && variablesTakenAt(environment, instance, live),
  ]);
  const url = isWorker ? undefined : urlOf(instance, environment.role);
  const state = {
    url,
    customUrl,
    isWorker,
    live: live && toRelease(live),
    variables: environment.variablesOf(serviceId),
  };
  if (!live || !since) return state;

  const untouched = environment.names.filter((each) => each.serviceId === serviceId && each.updatedAt <= since);
  const redeployReason =
    (await findRedeployReason(environment, instance, live, isWorker, apps)) ??
    ((environment.markedAt(PREVIEW_MARKS.reset) ?? since) > since
      ? "the preview's database has been reset"
      : undefined) ??
    (lacksHealthPath(environment, instance, app, since) ? "it began without this `health-path`" : undefined) ??
    describeNewerVariables(await findNewerVariables(environment, instance, since));
  return { ...state, redeployReason, untouchedNames: untouched.map(({ name }) => name) };
}

async function findRedeployReason(
  environment: RailwayEnvironment,
  instance: Instance,
  live: Deployment,
  isWorker: boolean,
  apps: ReadonlySet<string>,
): Promise<string | undefined> {
  if (readSeeding(instance) || hasSeeded(environment, live.id)) return "a run that was seeding it did not finish";
  if (missesVolume(environment, instance, live)) return "it runs without its volume";
  // No probe would notice a worker's crash, and Railway calls it a success until it has used up its restarts.
  const replicas = isWorker && !instance.cronSchedule && (await environment.readProgress(live.id));
  if (replicas && hasFailingReplica(replicas)) return "a replica has crashed";
  const idle = await findIdleDependencies(environment, apps, [...environment.variablesOf(instance.serviceId).values()]);
  const down = idle.find((each) => each.isServer && canStart(environment, each.instance));
  if (down) return `${down.instance.serviceName} has to be started`;
  return !isWorker && needsDomain(instance, environment.role) ? "it has no domain" : undefined;
}

/** `origin` holds the app's service, or the one that it will be copied from. */
export async function readServiceSettings(origin: RailwayEnvironment, app: App): Promise<ServiceSettings | undefined> {
  const declared = app.serviceSettings;
  const instance = declared && origin.instanceOf(app);
  if (!declared || !instance) return undefined;
  const config =
    declared.replicas || declared.cpu || declared.memory ? await readDeployConfig(origin, instance.serviceId) : {};
  const counts = new Set(regionsInUse(config).map(([, count]) => count));
  return {
    ...readLimits(config),
    replicas: counts.size > 1 ? undefined : ([...counts][0] ?? instance.numReplicas ?? 1),
    sleep: instance.sleepApplication ?? false,
    "restart-policy": RESTART_POLICIES.find(
      (policy) => policy === instance.restartPolicyType.toLowerCase().replace("_", "-"),
    ),
    cron: instance.cronSchedule?.trim() || undefined,
    dockerfile: instance.dockerfilePath || undefined,
    domain: declared.domain && hasCustomDomain(instance, declared.domain) ? declared.domain : undefined,
  };
}

/**
 * Returns when the deployment took its variables, which it keeps whoever changes them later. A rollback has those of
 * the deployment that it repeats.
 */
export async function variablesTakenAt(
  environment: RailwayEnvironment,
  instance: Instance,
  deployment: Deployment,
): Promise<Date> {
  if (!isRepeat(deployment)) return deployment.createdAt;
  const history = toHistory(await environment.readDeployments(instance.serviceId), instance);
  const repeated = history.find(({ id }) => id === deployment.id)?.restores;
  return (history.find(({ id }) => id === repeated) ?? deployment).createdAt;
}

/** Returns the service's variables that have changed since then, themselves or through any chain of references. */
export async function findNewerVariables(
  environment: RailwayEnvironment,
  { serviceId }: Instance,
  since: Date,
): Promise<string[]> {
  const newer = environment.names.filter(({ updatedAt }) => updatedAt > since);
  const isNewer = async (owner: string | undefined, name: string, followed: Set<string>): Promise<boolean> => {
    if (newer.some((each) => (each.serviceId ?? undefined) === owner && each.name === name)) return true;
    if (followed.has(`${owner} ${name}`)) return false;
    followed.add(`${owner} ${name}`);
    if (owner) await environment.loadVariables([environment.require(owner)]);
    const value = (owner ? environment.variablesOf(owner) : environment.shared).get(name) ?? null;
    for (const { service, variable } of referencesIn(value)) {
      const next = service === undefined ? owner : environment.find(service)?.serviceId;
      const isKnown = service === undefined || service === SHARED || next !== undefined;
      if (isKnown && (await isNewer(next, variable, followed))) return true;
    }
    return false;
  };
  const found: string[] = [];
  for (const name of newer.length > 0 ? environment.variablesOf(serviceId).keys() : []) {
    if (await isNewer(serviceId, name, new Set())) found.push(name);
  }
  return found;
}
