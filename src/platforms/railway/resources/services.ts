// Gives an environment the services that a run needs.

import { BranchlineError } from "../../../errors/error.js";
import { eventually } from "../../../http/writes.js";
import type { App } from "../../target.js";
import * as mutations from "../api/mutations.js";
import { withFix } from "../api/operation.js";
import * as queries from "../api/queries.js";
import type { Config, Named } from "../api/schemas.js";
import { announceWait, writes } from "../api/writes.js";
import { lagOf, NEW_RESOURCE_MS } from "../timings.js";
import type { RailwayEnvironment } from "./environment.js";
import { commitChange } from "./patch.js";

/** Creates the apps that the project lacks, and adds those that only this environment lacks. */
export async function ensureServices(environment: RailwayEnvironment, apps: readonly App[]): Promise<void> {
  const missing = apps.filter((app) => !environment.instanceOf(app));
  if (missing.length === 0) return;
  const existing = await environment.project.readServices();
  const services = await Promise.all(
    missing.map(async (app) => {
      const known = existing.find(({ id, name }) => id === app.id || name === app.name);
      return known ? { ...known, isPlaced: false } : createService(environment, app.name);
    }),
  );
  if (services.some(({ isPlaced }) => !isPlaced)) await environment.read();
  const elsewhere = services.filter(({ id, isPlaced }) => !isPlaced && !environment.find(id));
  if (elsewhere.length > 0) {
    const patch = { services: Object.fromEntries(elsewhere.map(({ id }) => [id, { isCreated: true }])) };
    const action = `add ${elsewhere.map(({ name }) => name).join(", ")}`;
    await commitChange(environment, { action, failsAs: "DEPLOY_FAILED", patch });
  }
  const ids = services.map(({ id }) => id);
  await awaitServices(environment, ids, ids, NEW_RESOURCE_MS);
}

/** Reads the environment until it lists those services, and says whether it does. */
export function awaitServices(
  environment: RailwayEnvironment,
  expected: readonly string[],
  withVariables: readonly (string | undefined)[],
  forMs: number,
): Promise<boolean> {
  return eventually(async () => {
    await environment.read(withVariables);
    return expected.every((service) => environment.find(service));
  }, lagOf(forMs));
}

/**
 * Copies in what the base has and the preview lacks: after a copy that died halfway, or a service added since.
 * Volumes come later, since Railway may refuse to commit a mount without deploying.
 */
export async function completeCopy(preview: RailwayEnvironment, base: RailwayEnvironment): Promise<string[]> {
  const config = await base.api.call(queries.config, { id: base.id, decrypt: true });
  const missing = Object.entries(config.services ?? {}).filter(([id, service]) => service && !preview.find(id));
  const services: Record<string, object> = {};
  for (const [id, service] of missing) {
    services[id] = { ...service, variables: await unsealed(base, service?.variables), isCreated: true };
  }
  if (missing.length === 0) return [];
  const shared = Object.entries(await unsealed(base, config.sharedVariables));
  const sharedVariables = Object.fromEntries(shared.filter(([name]) => !preview.shared.has(name)));
  const action = `copy the missing services from ${base.name}`;
  await commitChange(preview, { action, failsAs: "DEPLOY_FAILED", patch: { services, sharedVariables } });
  return Object.keys(services);
}

async function unsealed(base: RailwayEnvironment, variables: Config["sharedVariables"]): Promise<object> {
  const values = Object.entries(variables ?? {}).flatMap(([name, variable]): [string, string][] =>
    typeof variable?.value === "string" && !variable.isSealed ? [[name, variable.value]] : [],
  );
  await base.hide(Object.fromEntries(values));
  return Object.fromEntries(values.map(([name, value]) => [name, { value }]));
}

export async function createService(
  environment: RailwayEnvironment,
  name: string,
): Promise<Named & { isPlaced: boolean }> {
  const { project, api } = environment;
  if (environment.role === "preview" && !environment.summary.sourceEnvironment) {
    throw new BranchlineError("APP_NOT_FOUND", {
      summary: `Branchline will not create the service ${name} from this preview.`,
      why: `Railway does not list ${environment.name} as a copy of another environment, so production would get the service too.`,
      fix: "Create the service in Railway's dashboard, or set `app` to one that exists.",
    });
  }
  const input = { projectId: project.id, environmentId: environment.id, name };
  const creation = writes.create<Named & { isPlaced: boolean }>({
    write: async () => ({ ...(await api.call(mutations.createService, { input })), isPlaced: true }),
    find: async () => {
      const found = (await project.readServices()).find((service) => service.name === name);
      return found && { ...found, isPlaced: false };
    },
    isUnique: true,
    onWait: announceWait(environment.log, `the service ${name}`),
  });
  // A workspace token has been refused here, though it reached the project.
  const fix = `Create an empty service named ${name} in Railway's dashboard, or set \`token\` to an account token for this one run.`;
  return creation.catch(withFix("denied", fix));
}
