// Follows an app's variables through their references, to the databases that they lead to.

import type { Variables } from "../../../variables/plan.js";
import { connectionsIn, readDatabaseAddress } from "../../shared/database-address.js";
import type { Instance } from "../api/schemas.js";
import { isDatabase } from "../resources/databases.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { privateHostsIn, referencesIn, SHARED, type StoredVariables } from "../resources/references.js";
import { staysInside } from "../resources/variables.js";
import { volumeOf } from "../resources/volumes.js";

const ADDRESS_VARIABLE = /^RAILWAY_(?:PRIVATE_DOMAIN|TCP_PROXY_DOMAIN)$/;
const MOST_REFERENCES = 10;

export interface Trace {
  /** The services with a volume that hold the app's data. */
  databases: Instance[];
  /** The one that `DATABASE_URL` leads to, or else all of them. */
  main: Instance[];
  literals: Variables;
}

export async function traceConnections(
  origin: RailwayEnvironment,
  appId: string | undefined,
  variables: StoredVariables,
): Promise<Trace> {
  const values = [...variables.values()];
  // A renamed service keeps its host, which only its variables tell.
  if (values.flatMap(privateHostsIn).some((host) => !origin.find(host))) await origin.loadVariables(origin.instances);

  /** The value with its references filled in, and each service's address as its private host. */
  const render = async (
    value: string | null | undefined,
    owner: Instance | undefined,
    depth: number,
  ): Promise<string> => {
    const parts = (depth < MOST_REFERENCES ? (value ?? "") : "").split(/(\$\{\{[^{}]*\}\})/).map(async (part) => {
      const [reference] = referencesIn(part);
      if (!reference) return part;
      const { service, variable } = reference;
      if (service === SHARED) return render(origin.shared.get(variable), owner, depth + 1);
      const next = service === undefined ? owner : origin.find(service);
      if (next && ADDRESS_VARIABLE.test(variable)) return origin.privateHostOf(next);
      const isApp = service === undefined ? !owner : next?.serviceId === appId && appId !== undefined;
      if (isApp) return render(variables.get(variable), undefined, depth + 1);
      if (next) await origin.loadVariables([next]);
      return render(origin.variablesOf(next?.serviceId).get(variable), next, depth + 1);
    });
    return (await Promise.all(parts)).join("");
  };
  const rendered = new Map(
    await Promise.all([...variables].map(async ([name, value]) => [name, await render(value, undefined, 0)] as const)),
  );

  const servedBy = (value = ""): Instance[] =>
    privateHostsIn(value)
      .flatMap((host) => origin.find(host) ?? [])
      .filter(
        ({ serviceId }) => serviceId !== appId && (volumeOf(origin, serviceId) ?? volumeOf(origin.base, serviceId)),
      );
  const main = servedBy(rendered.get("DATABASE_URL"));
  const others = [...rendered].flatMap(([name, value]) =>
    servedBy(value).filter(
      ({ serviceName, source }) => isDatabase(serviceName, source?.image) || readDatabaseAddress(name, value),
    ),
  );
  const databases = [...new Map([...main, ...others].map((instance) => [instance.serviceId, instance])).values()];
  const literals = [...connectionsIn(rendered)].filter(
    (entry) => !staysInside(readDatabaseAddress(...entry)?.host ?? ""),
  );
  return { databases, main: main.length > 0 ? main : databases, literals: new Map(literals) };
}
