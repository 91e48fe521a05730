import { isDeepStrictEqual } from "node:util";
import type { AppSettings } from "../../target.js";
import * as mutations from "../api/mutations.js";
import type { Instance } from "../api/schemas.js";
import { writeAndReadBack } from "../api/writes.js";
import type { RailwayEnvironment } from "./environment.js";
import { type Change, commitChange, requireClearStage } from "./patch.js";
import { moveTo } from "./region.js";
import { withShell } from "./shell-command.js";

export interface WantedSettings {
  settings: AppSettings;
  /** It is built from a Dockerfile. */
  usesDockerfile?: boolean;
}

/** What differs from Railway's settings, in the sections of its configuration. */
interface Difference {
  source?: { image: string; repo?: null };
  build: Record<string, unknown>;
  deploy: Record<string, unknown>;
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
  const input = { source, ...build, ...deploy };
  const update = (): Promise<unknown> =>
    environment.api.call(mutations.updateInstance, { ...environment.refTo(serviceId), input });
  const patch = (): Promise<void> => commitChange(environment, change);
  await writeAndReadBack({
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
  { settings, usesDockerfile }: WantedSettings,
): Promise<Difference | undefined> {
  const { image, buildCommand, startCommand, preDeployCommand, healthPath, region } = settings;
  const stored = { ...instance, preDeployCommand: [instance.preDeployCommand].flat() };
  const changed = (wanted: Partial<Instance>): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(wanted).filter(
        ([name, value]) =>
          value !== undefined && !isDeepStrictEqual(trimmed(value), trimmed(stored[name as keyof Instance])),
      ),
    );
  const runnable = (command: string): string => (image || usesDockerfile ? withShell(command) : command);
  const multiRegionConfig = region && (await moveTo(region, environment, instance.serviceId));
  // In a preview, every deployment that is asked for is wanted.
  const build = changed({ buildCommand, watchPatterns: environment.role === "preview" ? [] : undefined });
  const deploy = {
    ...changed({
      startCommand: startCommand && runnable(startCommand),
      preDeployCommand: preDeployCommand && [runnable(preDeployCommand)],
      healthcheckPath: healthPath && isAcceptedHealthPath(healthPath) ? healthPath : undefined,
    }),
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
