// The settings of `.partiri.jsonc` that have no effect. They are named by key, since a value may be a secret.

import { hasCode } from "../../../errors/error.js";
import { unlessStatus } from "../../../http/replies.js";
import type { Finding, PlatformContext } from "../../platform.js";
import type { App, AppSettings } from "../../target.js";
import { isRegionNamed, type ProjectClient, regionOf, variablesOf } from "../api/project.js";
import { EnvList, type Service } from "../api/schemas.js";
import { declaredFields, isSameSetting } from "../resources/settings.js";
import { CONFIG_FILE, type ConfigFile, readConfigFile } from "./config-file.js";

const PUSH = "Apply them with Partiri's CLI or dashboard";
const INPUTS: Record<string, string> = {
  build_command: "build-command",
  pre_deploy_command: "pre-deploy-command",
  run_command: "start-command",
  health_check_path: "health-path",
  env: "env",
};

/** What a service that Branchline creates from the file will lack. */
export function warnOfUncreated({ log, productionBranch }: PlatformContext, file: ConfigFile): void {
  const keys = differingKeys(file, {
    ...file.definition,
    ...{ region: file.region, pod: file.pod, service_secret: file.usesGitHubApp ? undefined : file.secret },
    ...{ repository_branch: productionBranch, github_app: file.usesGitHubApp, auto_deploy: false },
    ...{ maintenance_mode: false, active: true, replica_count: 1 },
  });
  if (keys.length > 0) log.warn(`Branchline does not apply ${listed(keys)} of ${CONFIG_FILE}. ${remedy(keys)}`);
}

/** Where the app's production service is not as its file says. */
export async function warnOfDrift(project: ProjectClient, { folder, settings }: App, service: Service): Promise<void> {
  for (const { text, fix } of await findDrift(project, folder, service, settings))
    project.context.log.warn(`${text} ${fix}`);
}

export async function findDrift(
  project: ProjectClient,
  folder: string,
  service: Service,
  settings: AppSettings = {},
): Promise<Finding[]> {
  const warning = { level: "warning", subject: CONFIG_FILE } as const;
  let file: ConfigFile | undefined;
  try {
    file = await readConfigFile(folder);
  } catch (error) {
    // A run that has come this far does not need the file.
    if (!hasCode(error, "USAGE_ERROR")) throw error;
    return [{ ...warning, text: `${error.details.summary} ${error.details.why}`, fix: "Correct it, or delete it." }];
  }
  if (!file || (file.serviceId !== service.id && file.name !== service.name)) return [];
  // Every release of an image names its own.
  const overridden = ["registry_url", ...Object.keys(declaredFields(settings))];
  const keys = differingKeys(file, await settingsOf(project, service, file)).filter(
    (key) => !overridden.includes(fieldOf(key)),
  );
  if (keys.length === 0) return [];
  const text = `${service.name} differs from ${CONFIG_FILE} in ${listed(keys)}, which Branchline does not apply.`;
  return [{ ...warning, text, fix: remedy(keys) }];
}

/** The service under the file's names. What takes a request to compare is asked for only if the file has it. */
async function settingsOf(
  project: ProjectClient,
  service: Service,
  file: ConfigFile,
): Promise<Record<string, unknown>> {
  const regionId = regionOf(service);
  const regions = file.region && file.region !== regionId ? await project.api.regions(await project.workspaceId()) : [];
  const isInRegion = regions.some((region) => region.id === regionId && isRegionNamed(region, file.region));
  const volumes =
    "service.disk" in file.settings ? await unlessStatus([403, 404], project.api.volumes(project.projectId)) : [];
  const volume = volumes?.find(({ fk_service }) => fk_service === service.id);
  const stored = variablesOf(service);
  const env = EnvList.safeParse(file.settings["service.env"]).data;
  return {
    ...service,
    region: isInRegion ? file.region : regionId,
    pod: service.fk_pod,
    service_secret: service.fk_service_secret,
    github_app: Boolean(service.github_repo_id),
    disk: volume && { mount_path: volume.mount_path, size: volume.size },
    env: env?.map(({ key }) => ({ key, value: stored.get(key) })),
  };
}

function differingKeys(file: ConfigFile, actual: Record<string, unknown>): string[] {
  return Object.entries(file.settings)
    .filter(([key, value]) => !isSameSetting(fieldOf(key), value, actual[fieldOf(key)] ?? false))
    .map(([key]) => key);
}

function fieldOf(key: string): string {
  return key.replace(/^service\.(fk_)?/, "");
}

function remedy(keys: readonly string[]): string {
  const inputs = Object.entries(INPUTS).flatMap(([field, input]) => (keys.includes(`service.${field}`) ? input : []));
  return inputs.length > 0 ? `${PUSH}, or set ${listed(inputs)} on Branchline.` : `${PUSH}.`;
}

function listed(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(", ");
}
