// Finds the addresses at which a preview could reach production's data.

import { ignoreFailure } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import type { Variables } from "../../../variables/plan.js";
import { type DatabaseAddress, readDatabaseAddress } from "../../shared/database-address.js";
import type { PreDeploy } from "../../target.js";
import type { ProjectClient } from "../api/session.js";
import { RailwayEnvironment } from "../resources/environment.js";
import { staysInside } from "../resources/variables.js";

type Values = Record<string, string | null>;

/** Returns production's connection strings, without their passwords. With no `literals` to compare, it asks nothing. */
export async function findProductionConnections(
  project: ProjectClient,
  literals: Variables,
): Promise<Pick<PreDeploy, "ofProduction" | "readNames">> {
  const services = literals.size > 0 ? await readProductionValues(project) : [];
  const stored = services.flatMap((values) => addressesIn(Object.entries(values)));
  const privateNames = stored.flatMap(({ host, database }) => (staysInside(host) && database) || []);
  // A TCP proxy opens a private database to the outside, whether or not any variable spells out that address.
  const proxied = services.flatMap(({ RAILWAY_TCP_PROXY_DOMAIN: host, RAILWAY_TCP_PROXY_PORT: port }) =>
    host && port ? (privateNames.length > 0 ? privateNames : [""]).map((database) => ({ host, port, database })) : [],
  );
  const urls = [...stored, ...proxied].filter((address) => !staysInside(address.host)).map(spellAddress);
  return {
    ofProduction: new Map([...new Set(urls)].map((url, index) => [`PRODUCTION_${index}`, url])),
    // A sealed value comes as null, or not at all.
    readNames: [...literals.keys()].filter(
      (name) => services.some((values) => values[name]) && !services.some((values) => values[name] === null),
    ),
  };
}

/** Returns the resolved variables of each of production's services. A workspace can keep those from this token. */
async function readProductionValues(project: ProjectClient): Promise<Values[]> {
  const summary = await project.production().catch(ignoreFailure);
  if (!summary) return [];
  const production = new RailwayEnvironment(project, summary, "production");
  await production.readServices().catch(unless("denied"));
  const readings = production.instances.map(({ serviceId }) =>
    production.readValues(serviceId, "resolved").catch(unless("denied", "absent")),
  );
  return (await Promise.all(readings)).filter((values) => values !== undefined);
}

function addressesIn(variables: readonly [string, string | null][]): DatabaseAddress[] {
  return variables.flatMap(([name, value]) => readDatabaseAddress(name, value ?? "") ?? []);
}

/** Some hosts serve many customers, and only the user tells their databases apart. */
function spellAddress({ user, host, port, database = "" }: DatabaseAddress): string {
  return `postgresql://${user ? `${user}@` : ""}${host}${port ? `:${port}` : ""}/${database}`;
}
