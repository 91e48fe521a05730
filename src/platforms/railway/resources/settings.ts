// Compares a service's settings with the inputs, and writes those that differ.

import { isDeepStrictEqual } from "node:util";
import type { ServiceSettings } from "../../service-settings.js";
import type { App, AppSettings } from "../../target.js";
import * as mutations from "../api/mutations.js";
import * as queries from "../api/queries.js";
import type { DeployConfig, Instance } from "../api/schemas.js";
import { writes } from "../api/writes.js";
import { stoppingAtFailure, withShell } from "./commands.js";
import type { RailwayEnvironment } from "./environment.js";
import { commitChange, requireClearStage, type StagedChange } from "./patch.js";
import { liveDeployment } from "./releases.js";
import { healthPathMark } from "./variables.js";

const MB = 2 ** 20;

export interface WantedSettings {
  settings: AppSettings;
  serviceSettings?: ServiceSettings;
  /** The app is built from a Dockerfile. */
  usesDockerfile?: boolean;
}

/** A difference from Railway's settings is laid out in the sections of its configuration. */
interface Difference {
  source?: { image: string; repo?: null };
  build: Record<string, unknown>;
  deploy: DeployConfig;
}

/** A placement gives the replicas by region. `null` takes a region away. */
export type Placement = Record<string, { numReplicas: number } | null>;

export function isAcceptedHealthPath(path: string): boolean {
  return /^[\w/]+$/.test(path);
}

/** Says whether a deployment that took its settings at `since` lacks the app's `health-path`. */
export function lacksHealthPath(
  environment: RailwayEnvironment,
  { serviceId, healthcheckPath }: Instance,
  { settings: { healthPath } }: App,
  since: Date,
): boolean {
  if (!healthPath || !isAcceptedHealthPath(healthPath)) return false;
  return healthcheckPath?.trim() !== healthPath || (environment.markedAt(healthPathMark(serviceId)) ?? since) > since;
}

/** Throws if the settings could not be written. */
export async function checkSettings(
  environment: RailwayEnvironment,
  instance: Instance,
  wanted: WantedSettings,
): Promise<void> {
  if (await environment.containsUpdates()) return;
  const difference = await compare(environment, instance, wanted);
  if (difference) await requireClearStage(environment, toChange(instance, difference));
}

/** Makes the service's settings in this environment what the inputs say. Returns whether anything changed. */
export async function applySettings(
  environment: RailwayEnvironment,
  instance: Instance,
  wanted: WantedSettings,
): Promise<boolean> {
  const difference = await compare(environment, instance, wanted);
  if (!difference) return false;
  const { serviceId } = instance;
  const { source, build, deploy } = difference;
  const change = toChange(instance, difference);
  const { limitOverride, ...input } = { source, ...build, ...deploy };
  // Both limits are sent, in case the one that is left out would be cleared.
  const { cpu: vCPUs, memory } = readLimits(deploy);
  const { projectId, ...ref } = environment.refTo(serviceId);
  const update = (): Promise<unknown> =>
    Promise.all([
      Object.values(input).some((value) => value !== undefined) &&
        environment.api.call(mutations.updateInstance, { ...ref, input }),
      limitOverride &&
        environment.api.call(mutations.updateLimits, { input: { ...ref, vCPUs, memoryGB: memory && memory / 1024 } }),
    ]);
  const patch = (): Promise<void> => commitChange(environment, change);
  // The fingerprint leaves the health path out, so only this mark shows a later run that the live release lacks it.
  if (deploy.healthcheckPath && liveDeployment(instance)) await environment.mark(healthPathMark(serviceId));
  await writes.ensure({
    ...change,
    write: (await environment.containsUpdates()) ? update : patch,
    // An update may not clear a setting, where a patch does.
    retry: patch,
    isApplied: async () => !(await compare(environment, await environment.readInstance(serviceId), wanted)),
  });
  Object.assign(instance, build, deploy, source && { source });
  return true;
}

function toChange({ serviceId, serviceName }: Instance, difference: Difference): StagedChange {
  const action = `change the settings of ${serviceName}`;
  return { action, failsAs: "DEPLOY_FAILED", patch: { services: { [serviceId]: difference } } };
}

async function compare(
  environment: RailwayEnvironment,
  instance: Instance,
  { settings, serviceSettings = {}, usesDockerfile }: WantedSettings,
): Promise<Difference | undefined> {
  const { image, buildCommand, startCommand, preDeployCommand, healthPath, region } = settings;
  const stored = {
    ...instance,
    sleepApplication: instance.sleepApplication ?? false,
    numReplicas: instance.numReplicas ?? 1,
    preDeployCommand: [instance.preDeployCommand].flat().filter(Boolean),
  };
  const changed = (wanted: Partial<Instance>): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(wanted).filter(
        ([name, value]) =>
          value !== undefined && !isDeepStrictEqual(trimmed(value), trimmed(stored[name as keyof Instance])),
      ),
    );
  const runnable = (command: string): string =>
    image || usesDockerfile ? withShell(stoppingAtFailure(command)) : stoppingAtFailure(command);
  const { replicas, cpu, memory, sleep, cron, dockerfile, "restart-policy": restartPolicy } = serviceSettings;
  const config = region || replicas || cpu || memory ? await readDeployConfig(environment, instance.serviceId) : {};
  const multiRegionConfig = placeReplicas(config, region, replicas);
  const limitOverride = changeLimits(config, serviceSettings);
  // In a preview, every deployment that is asked for is wanted.
  const build = changed({
    buildCommand: buildCommand && stoppingAtFailure(buildCommand),
    dockerfilePath: dockerfile,
    watchPatterns: environment.role === "preview" ? [] : undefined,
  });
  const deploy = {
    ...changed({
      startCommand: startCommand && runnable(startCommand),
      preDeployCommand: preDeployCommand === "" ? [] : preDeployCommand && [runnable(preDeployCommand)],
      healthcheckPath: healthPath && isAcceptedHealthPath(healthPath) ? healthPath : undefined,
      cronSchedule: cron,
      sleepApplication: sleep,
      restartPolicyType: restartPolicy?.toUpperCase().replace("-", "_"),
      numReplicas: region || regionsInUse(config).length > 0 ? undefined : replicas,
    }),
    ...(limitOverride && { limitOverride }),
    ...(multiRegionConfig && { multiRegionConfig }),
  };
  if (image !== undefined && (image !== instance.source?.image || instance.source.repo)) {
    return { source: { image, ...(instance.source?.repo ? { repo: null } : {}) }, build, deploy };
  }
  return Object.keys({ ...build, ...deploy }).length > 0 ? { build, deploy } : undefined;
}

/** Railway need not keep the line break that ends a block of YAML, nor an empty command. */
function trimmed(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(trimmed);
  return typeof value === "string" ? value.trim() : (value ?? "");
}

export async function readDeployConfig({ api, id }: RailwayEnvironment, serviceId: string): Promise<DeployConfig> {
  return (await api.call(queries.config, { id })).services?.[serviceId]?.deploy ?? {};
}

export function regionsInUse({ multiRegionConfig }: DeployConfig): [region: string, replicas: number][] {
  return Object.entries(multiRegionConfig ?? {}).flatMap(([name, placement]): [string, number][] =>
    placement && placement.numReplicas !== 0 ? [[name, placement.numReplicas ?? 1]] : [],
  );
}

/** Returns the change that moves every replica to `region` and gives each region that many, if one is needed. */
export function placeReplicas(config: DeployConfig, region?: string, replicas?: number): Placement | undefined {
  const used = regionsInUse(config);
  if (region && (used.length !== 1 || used[0]?.[0] !== region)) {
    const numReplicas = replicas ?? (used.reduce((sum, [, count]) => sum + count, 0) || 1);
    return { ...Object.fromEntries(used.map(([name]) => [name, null])), [region]: { numReplicas } };
  }
  const due = replicas ? used.filter(([, count]) => count !== replicas) : [];
  return replicas && due.length > 0
    ? Object.fromEntries(due.map(([name]) => [name, { numReplicas: replicas }]))
    : undefined;
}

export function readLimits({ limitOverride }: DeployConfig): Pick<ServiceSettings, "cpu" | "memory"> {
  const { cpu, memoryBytes: bytes } = limitOverride?.containers ?? {};
  // Railway has been seen to store a GB as 10^9 bytes, and others write 2^30.
  const memory = bytes ? Math.round(bytes % MB === 0 ? bytes / MB : (bytes / 1e9) * 1024) : undefined;
  return { cpu: cpu ?? undefined, memory };
}

/** Returns nothing when the CPU and memory are as wanted. */
function changeLimits(config: DeployConfig, { cpu, memory }: ServiceSettings): DeployConfig["limitOverride"] {
  const now = readLimits(config);
  if ((cpu ?? now.cpu) === now.cpu && (memory ?? now.memory) === now.memory) return undefined;
  const stored = config.limitOverride?.containers;
  const memoryBytes = memory ? Math.round((memory / 1024) * 1e9) : stored?.memoryBytes;
  return { containers: { cpu: cpu ?? stored?.cpu ?? undefined, memoryBytes: memoryBytes ?? undefined } };
}
