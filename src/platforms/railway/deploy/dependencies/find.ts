// Which of the services that an app refers to, such as its database, have to be started.
import type { Deployment, Instance } from "../../api/schemas.js";
import type { RailwayEnvironment } from "../../resources/environment.js";
import { privateHostsIn, referencedServices, referencesIn, SHARED } from "../../resources/references.js";
import { isMoving, liveDeployment, wasEverDeployed } from "../../resources/releases.js";
import { missesVolume, volumeOf } from "../../resources/volumes.js";

const ADDRESS_VARIABLE = /^RAILWAY_(?:\w+_DOMAIN|STATIC_URL|TCP_PROXY_PORT)$/;

export interface Dependency {
  instance: Instance;
  /** The ids of the services that it refers to in turn. */
  needs: string[];
  /** It holds data, or something has its address. Any other may be a job, which is done when it exits. */
  isServer: boolean;
  /** The app has its public address, which is all that a build can reach. */
  isPublic: boolean;
}

type Values = readonly (string | null)[];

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

/** A start that another run, or Railway, has under way. */
export function startUnderWay(environment: RailwayEnvironment, instance: Instance): Deployment | undefined {
  const { latestDeployment: latest } = instance;
  return latest && isMoving(latest) && !missesVolume(environment, instance, latest) ? latest : undefined;
}

export function canStart(environment: RailwayEnvironment, instance: Instance): boolean {
  return Boolean(instance.source?.image || instance.source?.repo || startUnderWay(environment, instance));
}

export function isRunning(environment: RailwayEnvironment, instance: Instance): boolean {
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
  // A renamed service keeps its host, which only its variables tell.
  if (services.flatMap(privateHostsIn).some((host) => !environment.find(host))) {
    await environment.loadVariables(environment.instances);
  }
  return services.flatMap((service) => environment.find(service) ?? []);
}

interface Address {
  serviceId: string | undefined;
  isPublic: boolean;
}

/** The addresses of other services that a service's values come to, once their references are followed. */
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
