import { isDeepStrictEqual } from "node:util";
import type { ServiceSettings } from "../../service-settings.js";
import type { AppSettings } from "../../target.js";
import * as mutations from "../api/mutations.js";
import type { DeployConfig, Instance } from "../api/schemas.js";
import { writes } from "../api/writes.js";
import type { RailwayEnvironment } from "./environment.js";
import { changeLimits, readLimits } from "./limits.js";
import { type Change, commitChange, requireClearStage } from "./patch.js";
import { placeReplicas, readDeployConfig, regionsInUse } from "./region.js";
import { withShell } from "./shell-command.js";

export interface WantedSettings {
  settings: AppSettings;
  serviceSettings?: ServiceSettings;
  /** It is built from a Dockerfile. */
  usesDockerfile?: boolean;
}

/** What differs from Railway's settings, in the sections of its configuration. */
interface Difference {
  source?: { image: string; repo?: null };
  build: Record<string, unknown>;
  deploy: DeployConfig;
}

export function isAcceptedHealthPath(path: string): boolean {
  return /^[\w/]+$/.test(path);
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
  // Both are sent, in case the one that is left out would be cleared.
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
  await writes.ensure({
    action: change.purpose,
    failsAs: change.failsAs,
    write: (await environment.containsUpdates()) ? update : patch,
    // An update may not clear a setting, where a patch does.
    retry: patch,
    isApplied: async () => !(await compare(environment, await environment.readInstance(serviceId), wanted)),
  });
  Object.assign(instance, build, deploy, source && { source });
  return true;
}

function toChange({ serviceId, serviceName }: Instance, difference: Difference): Change {
  const purpose = `change the settings of ${serviceName}`;
  return { purpose, failsAs: "DEPLOY_FAILED", patch: { services: { [serviceId]: difference } } };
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
  const runnable = (command: string): string => (image || usesDockerfile ? withShell(command) : command);
  const { replicas, cpu, memory, sleep, cron, dockerfile, "restart-policy": restartPolicy } = serviceSettings;
  const config = region || replicas || cpu || memory ? await readDeployConfig(environment, instance.serviceId) : {};
  const multiRegionConfig = placeReplicas(config, region, replicas);
  const limitOverride = changeLimits(config, serviceSettings);
  // In a preview, every deployment that is asked for is wanted.
  const build = changed({
    buildCommand,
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
