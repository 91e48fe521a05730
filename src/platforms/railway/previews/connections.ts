// Follows an app's variables through their references, and through any pooler, to the data that they reach.

import type { Variables } from "../../../variables/plan.js";
import { readDatabaseAddress } from "../../shared/database-address.js";
import type { AppIntent } from "../../target.js";
import type { Instance } from "../api/schemas.js";
import { variablesFor } from "../deploy/layout.js";
import { isClusterNode, isDatabase, isPooler } from "../resources/databases.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import {
  isSupplied,
  privateHostsIn,
  REFERENCE,
  referencesIn,
  SHARED,
  type StoredVariables,
  staysInside,
} from "../resources/variables.js";
import { keepsData } from "../resources/volumes.js";

const ADDRESS_VARIABLE = /^RAILWAY_(?:PRIVATE_DOMAIN|TCP_PROXY_DOMAIN)$/;
const MOST_REFERENCES = 10;

/** Where one variable leads. */
interface Destination {
  /** The services with a volume that hold the data. */
  databases: Instance[];
  /** The services without a volume that lie on the way. */
  poolers: Instance[];
  /** The connection strings that leave the environment: the variable's own, or a pooler's. */
  literals: string[];
}

export interface Trace {
  /** The services with a volume that hold the app's data. */
  databases: Instance[];
  /** The main database is the one that `DATABASE_URL` leads to. Without that variable, all of them count. */
  main: Instance[];
  /** The main database is behind a pooler. */
  isPooled: boolean;
  /** This variable should lead to the main database, and leads to none. */
  unresolved: string | undefined;
  literals: Variables;
}

/** `origin` holds the app's service, or the one that it will be copied from. */
export function traceConnections(origin: RailwayEnvironment, intent: AppIntent): Promise<Trace> {
  return new Tracer(origin, origin.instanceOf(intent.app)?.serviceId, variablesFor(origin, intent)).trace();
}

/** Follows the variables that a service has now. */
export function traceStoredConnections(environment: RailwayEnvironment, { serviceId }: Instance): Promise<Trace> {
  return new Tracer(environment, serviceId, environment.variablesOf(serviceId)).trace();
}

class Tracer {
  constructor(
    private readonly origin: RailwayEnvironment,
    private readonly appId: string | undefined,
    private readonly variables: StoredVariables,
  ) {}

  async trace(): Promise<Trace> {
    const destinations = await this.followAll(undefined, []);
    const databases = distinct([...destinations.values()].flatMap((each) => each.databases));
    const stored = this.variables.get("DATABASE_URL") ?? null;
    const namesService = referencesIn(stored).some(({ service }) => service) || privateHostsIn(stored).length > 0;
    const isNowhere = ({ databases, literals }: Destination): boolean => databases.length + literals.length === 0;
    const hasMainVariable = namesService || Boolean(destinations.get("DATABASE_URL")?.databases.length);
    const mains = [...destinations].filter(([name, { databases, poolers }]) =>
      hasMainVariable ? name === "DATABASE_URL" : databases.length + poolers.length > 0,
    );
    return {
      databases,
      main: distinct(mains.flatMap(([, each]) => each.databases)),
      isPooled: mains.some(([, { poolers }]) => poolers.length > 0),
      unresolved: mains.find(([, each]) => isNowhere(each))?.[0],
      literals: new Map(
        [...destinations].flatMap(([name, { literals }]) => (literals[0] ? [[name, literals[0]]] : [])),
      ),
    };
  }

  /** Follows each variable of a service, or of the app. `path` holds the services on the way there. */
  private async followAll(owner: Instance | undefined, path: readonly Instance[]): Promise<Map<string, Destination>> {
    const entries = [...(await this.renderAll(owner))].map(
      async ([name, value]) => [name, await this.follow(name, value, path)] as const,
    );
    return new Map(await Promise.all(entries));
  }

  private async follow(name: string, value: string, path: readonly Instance[]): Promise<Destination> {
    const address = readDatabaseAddress(name, value);
    const literals = address && !staysInside(address.host) ? [value] : [];
    const isOfDatabase = (service: Instance): boolean =>
      isDatabase(service.serviceName, service.source?.image) || (path.length > 0 && isPooler(service));
    const reached = this.servicesIn(value, path).filter(
      (each) => address || name === "DATABASE_URL" || isOfDatabase(each),
    );
    const further = await Promise.all(reached.map((service) => this.enter(service, [...path, service])));
    return merge([{ databases: [], poolers: [], literals }, ...further]);
  }

  private async enter(service: Instance, path: readonly Instance[]): Promise<Destination> {
    const { origin } = this;
    if (keepsData(origin, service.serviceId)) {
      return { databases: [service, ...(await this.findCluster(service))], poolers: [], literals: [] };
    }
    // A cache with no volume has nothing behind it.
    if (isDatabase(service.serviceName, service.source?.image) && !isPooler(service)) return merge([]);
    const behind = await this.followAll(service, path);
    return merge([{ databases: [], poolers: [service], literals: [] }, ...behind.values()]);
  }

  /** A cluster's coordinators remember its data, and empty nodes would wait for ever for a leader that has it. */
  private async findCluster(node: Instance): Promise<Instance[]> {
    if (!(await isClusterNode(this.origin, node))) return [];
    const named = [...(await this.renderAll(node))].filter(([name]) => /PATRONI|ETCD/.test(name));
    return named
      .flatMap(([, value]) => this.servicesIn(value, [node]))
      .filter(({ serviceId }) => keepsData(this.origin, serviceId));
  }

  private servicesIn(value: string, except: readonly Instance[]): Instance[] {
    const skipped = [this.appId, ...except.map(({ serviceId }) => serviceId)];
    return privateHostsIn(value)
      .flatMap((host) => this.origin.find(host) ?? [])
      .filter(({ serviceId }) => !skipped.includes(serviceId));
  }

  private async renderAll(owner: Instance | undefined): Promise<Variables> {
    const { origin } = this;
    if (owner) await origin.loadVariables([owner]);
    const variables = owner ? origin.variablesOf(owner.serviceId) : this.variables;
    await origin.loadHosts([...variables.values()]);
    const entries = [...variables].map(async ([name, value]) => [name, await this.render(value, owner, 0)] as const);
    return new Map(await Promise.all(entries));
  }

  /** Returns the value with its references filled in, and each service's address as its private host. */
  private async render(value: string | null | undefined, owner: Instance | undefined, depth: number): Promise<string> {
    const { origin, appId } = this;
    const parts = (depth < MOST_REFERENCES ? (value ?? "") : "").split(REFERENCE).map(async (part) => {
      const [reference] = referencesIn(part);
      if (!reference) return part;
      const { service, variable } = reference;
      if (service === SHARED) return this.render(origin.shared.get(variable), owner, depth + 1);
      const next = service === undefined ? owner : origin.find(service);
      if (next && ADDRESS_VARIABLE.test(variable)) return origin.privateHostOf(next);
      const isApp = service === undefined ? !owner : next?.serviceId === appId && appId !== undefined;
      if (isApp) return this.render(this.variables.get(variable), undefined, depth + 1);
      if (next && !isSupplied(variable)) await origin.loadVariables([next]);
      return this.render(origin.variablesOf(next?.serviceId).get(variable), next, depth + 1);
    });
    return (await Promise.all(parts)).join("");
  }
}

function merge(destinations: readonly Destination[]): Destination {
  return {
    databases: destinations.flatMap(({ databases }) => databases),
    poolers: destinations.flatMap(({ poolers }) => poolers),
    literals: destinations.flatMap(({ literals }) => literals),
  };
}

function distinct(instances: readonly Instance[]): Instance[] {
  return [...new Map(instances.map((instance) => [instance.serviceId, instance])).values()];
}
