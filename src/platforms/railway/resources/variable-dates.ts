// A deployment keeps the variables that it began with, whoever changes them later.

import type { Deployment, Instance } from "../api/schemas.js";
import type { RailwayEnvironment } from "./environment.js";
import { referencesIn, SHARED } from "./references.js";
import { isRepeat, toHistory } from "./releases.js";

/** When the deployment's variables were taken. A rollback has those of the one that it repeats. */
export async function variablesTakenAt(
  environment: RailwayEnvironment,
  instance: Instance,
  deployment: Deployment,
): Promise<Date> {
  if (!isRepeat(deployment)) return deployment.createdAt;
  const history = toHistory(await environment.readDeployments(instance.serviceId), instance);
  const restores = history.find(({ id }) => id === deployment.id)?.restores;
  return (history.find(({ id }) => id === restores) ?? deployment).createdAt;
}

/** The service's variables that have changed since then, themselves or through any chain of references. */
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
