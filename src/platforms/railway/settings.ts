import { isDeepStrictEqual } from "node:util";
import type { AppIntent } from "../target.js";
import * as mutations from "./api/mutations.js";
import * as queries from "./api/queries.js";
import type { Instance } from "./api/shapes.js";
import type { RailwayEnvironment } from "./environment.js";
import { type Change, commitChange, requireClearStage } from "./patch.js";

/** What differs from Railway's settings, in the sections of its configuration. */
interface Difference {
  source?: { image: string; repo?: null };
  build: Record<string, unknown>;
  deploy: Record<string, unknown>;
}

/** Throws if the settings could not be written. */
export async function checkSettings(environment: RailwayEnvironment, intent: AppIntent): Promise<void> {
  const instance = environment.find(intent.app.id);
  if (!instance || (await environment.containsUpdates())) return;
  const difference = await compare(environment, instance, intent);
  if (difference) await requireClearStage(environment, toChange(instance, difference));
}

/** Makes the service's settings in this environment what the inputs say. Returns whether anything changed. */
export async function applySettings(
  environment: RailwayEnvironment,
  instance: Instance,
  intent: AppIntent,
): Promise<boolean> {
  const difference = await compare(environment, instance, intent);
  // Railway's health check, and any app that asks, take the port from this variable.
  const port = intent.variables.has("PORT") ? undefined : intent.app.settings.port?.toString();
  const isNewPort = port !== undefined && environment.variablesOf(instance.serviceId).get("PORT") !== port;
  const isContained = await environment.containsUpdates();
  await Promise.all([
    isNewPort && environment.setVariables(instance.serviceId, new Map([["PORT", port]])),
    difference && (isContained ? update : patch)(environment, instance, difference),
  ]);
  if (difference) {
    const { source, build, deploy } = difference;
    Object.assign(instance, build, deploy, source && { source });
  }
  return isNewPort || difference !== undefined;
}

async function update(environment: RailwayEnvironment, instance: Instance, difference: Difference): Promise<void> {
  const input = { source: difference.source, ...difference.build, ...difference.deploy };
  await environment.api.call(mutations.updateInstance, { ...environment.place(instance.serviceId), input });
}

function patch(environment: RailwayEnvironment, instance: Instance, difference: Difference): Promise<void> {
  return commitChange(environment, toChange(instance, difference));
}

function toChange({ serviceId, serviceName }: Instance, difference: Difference): Change {
  const purpose = `change the settings of ${serviceName}`;
  return { purpose, failsAs: "DEPLOY_FAILED", patch: { services: { [serviceId]: difference } } };
}

async function compare(
  environment: RailwayEnvironment,
  instance: Instance,
  { app: { settings } }: AppIntent,
): Promise<Difference | undefined> {
  const { image, buildCommand, startCommand, preDeployCommand, healthPath, region } = settings;
  const stored = { ...instance, preDeployCommand: [instance.preDeployCommand].flat() };
  const changed = (wanted: Partial<Instance>): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(wanted).filter(
        ([name, value]) => value !== undefined && !isDeepStrictEqual(value, stored[name as keyof Instance]),
      ),
    );
  const build = changed({ buildCommand });
  const deploy = {
    ...changed({ startCommand, preDeployCommand: preDeployCommand && [preDeployCommand], healthcheckPath: healthPath }),
    ...(region && (await moveTo(region, environment, instance))),
  };
  if (image !== undefined && image !== instance.source?.image) {
    return { source: { image, ...(instance.source?.repo ? { repo: null } : {}) }, build, deploy };
  }
  return Object.keys({ ...build, ...deploy }).length > 0 ? { build, deploy } : undefined;
}

/** Moves every replica to `region`. */
async function moveTo(region: string, { api, id }: RailwayEnvironment, instance: Instance): Promise<object> {
  const { services } = await api.call(queries.config, { id });
  const regions = Object.entries(services?.[instance.serviceId]?.deploy?.multiRegionConfig ?? {});
  const used = regions.filter(([, placement]) => placement && placement.numReplicas !== 0);
  if (used.length === 1 && used[0]?.[0] === region) return {};
  const numReplicas = used.reduce((sum, [, placement]) => sum + (placement?.numReplicas ?? 1), 0) || 1;
  const emptied = Object.fromEntries(used.map(([name]) => [name, null]));
  return { multiRegionConfig: { ...emptied, [region]: { numReplicas } } };
}
