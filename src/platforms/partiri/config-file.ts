// Reads `.partiri.jsonc`, and reports those of its settings that have no effect.
// A report names only keys, since a value may be a secret.

import { join } from "node:path";
import JSON5 from "json5";
import { z } from "zod";
import { BranchlineError, hasCode } from "../../errors/error.js";
import { unless } from "../../http/api-error.js";
import { readDecodedFile } from "../../system/text-file.js";
import type { Finding, PlatformContext } from "../platform.js";
import type { App, AppSettings } from "../target.js";
import type { ProjectClient } from "./project-client.js";
import { Definition, EnvList, optionalText, type Service } from "./schemas.js";
import {
  declaredFields,
  INPUT_OF,
  isRegionNamed,
  isSameSetting,
  regionOf,
  variablesOf,
  withStrictCommands,
} from "./service.js";

export const CONFIG_FILE = ".partiri.jsonc";

// The file is typed by hand, and Partiri would take a stray space or a Windows path literally.
const text = optionalText.transform((typed) => typed?.trim() || undefined);
const id = text.transform((typed) => typed?.toLowerCase());
const keyword = z.string().trim().toLowerCase();
const folderPath = text.transform((typed) => typed?.replaceAll("\\", "/"));

// Partiri's CLI 0.5.1 dropped the `fk_` prefix, and still reads both spellings.
const File = z.looseObject({
  id,
  project: id,
  fk_project: id,
  service: Definition.extend({
    name: z.string().trim().min(1),
    deploy_type: keyword,
    runtime: keyword,
    root_path: folderPath,
    build_path: folderPath,
    repository_url: text,
    repository_branch: text,
    registry_url: text,
    health_check_path: text,
    region: id,
    fk_region: id,
    pod: id,
    fk_pod: id,
    service_secret: id,
    fk_service_secret: id,
    github_app: z.boolean().nullish(),
  }).loose(),
});
/** These keys say which service is meant, or are a cache of Partiri's CLI. */
const NOT_SETTINGS = /^(\$schema|id|(fk_)?(workspace|project)|deploy_tag|service\.name)$/;

const PUSH = "Apply them with Partiri's CLI or dashboard";
const INPUTS = { ...INPUT_OF, env: "env" };

export interface ConfigFile {
  serviceId: string | undefined;
  projectId: string | undefined;
  name: string;
  definition: z.infer<typeof Definition>;
  region: string | undefined;
  pod: string | undefined;
  secret: string | undefined;
  usesGitHubApp: boolean;
  /** Holds all that the file sets, known to us or not, under keys such as `service.run_command`. */
  settings: Record<string, unknown>;
}

/** Reads the `.partiri.jsonc` in a folder, as any version of Partiri's CLI wrote it. */
export async function readConfigFile(folder: string): Promise<ConfigFile | undefined> {
  const path = join(folder, CONFIG_FILE);
  const file = await readDecodedFile(path);
  if (!file) return undefined;
  const checked = File.safeParse(parse(path, file.text));
  if (!checked.success) {
    const field = checked.error.issues[0]?.path.join(".");
    throw unreadable(path, field ? `\`${field}\` is missing or of another type.` : "It does not hold an object.");
  }
  const { service, ...top } = checked.data;
  const definition = Definition.parse(service);
  const values = Object.entries({ name: service.name, ...definition });
  const garbled = file.isGuessed && values.find(([, value]) => /\P{ASCII}/u.test(value ?? ""));
  if (garbled)
    throw unreadable(path, `It is not saved as UTF-8, so the letters in \`service.${garbled[0]}\` are in doubt.`);
  const either = (name: string, short: string | undefined, prefixed: string | undefined): string | undefined => {
    if (short && prefixed && short !== prefixed) throw unreadable(path, `\`${name}\` and \`fk_${name}\` disagree.`);
    return short ?? prefixed;
  };
  const inService = Object.entries(withStrictCommands(service)).map(
    ([key, value]) => [`service.${key}`, value] as const,
  );
  const entries = [...Object.entries(top), ...inService];
  return {
    serviceId: top.id,
    projectId: either("project", top.project, top.fk_project),
    name: service.name,
    definition,
    region: either("region", service.region, service.fk_region),
    pod: either("pod", service.pod, service.fk_pod),
    secret: either("service_secret", service.service_secret, service.fk_service_secret),
    usesGitHubApp: service.github_app === true && !definition.registry_url,
    settings: Object.fromEntries(entries.filter(([key, value]) => !NOT_SETTINGS.test(key) && isSet(value))),
  };
}

function isSet(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : (value ?? "") !== "";
}

function parse(path: string, content: string): unknown {
  try {
    return JSON5.parse(content);
  } catch (error) {
    // The parser's own message quotes the file, which may hold variables.
    const place = z.object({ lineNumber: z.number(), columnNumber: z.number() }).parse(error);
    throw unreadable(path, `It stops being JSON at line ${place.lineNumber}, column ${place.columnNumber}.`);
  }
}

function unreadable(path: string, why: string): BranchlineError {
  return new BranchlineError("USAGE_ERROR", {
    summary: `${path} cannot be read.`,
    why,
    fix: `Correct ${CONFIG_FILE}, or delete it and set \`project\` and \`app\`.`,
  });
}

/** Warns of the settings that a service will lack when Branchline creates it from the file. */
export function warnOfUncreated({ log, productionBranch }: PlatformContext, file: ConfigFile): void {
  const keys = differingKeys(file, {
    ...withStrictCommands(file.definition),
    ...{ region: file.region, pod: file.pod, service_secret: file.usesGitHubApp ? undefined : file.secret },
    ...{ repository_branch: productionBranch, github_app: file.usesGitHubApp, auto_deploy: false },
    ...{ maintenance_mode: false, active: true, replica_count: 1 },
  });
  if (keys.length > 0) log.warn(`Branchline does not apply ${listed(keys)} of ${CONFIG_FILE}. ${remedy(keys)}`);
}

/** Warns where the app's production service is not as its file says. */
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

/** Returns the service's settings under the file's names. One that takes a request is read only if the file has it. */
async function settingsOf(
  project: ProjectClient,
  service: Service,
  file: ConfigFile,
): Promise<Record<string, unknown>> {
  const regionId = regionOf(service);
  const regions = file.region && file.region !== regionId ? await project.api.regions(await project.workspaceId()) : [];
  const isInRegion = regions.some((region) => region.id === regionId && isRegionNamed(region, file.region));
  const volumes =
    "service.disk" in file.settings
      ? await project.api.volumes(project.projectId).catch(unless("denied", "absent"))
      : [];
  const volume = volumes?.find(({ fk_service }) => fk_service === service.id);
  const stored = variablesOf(service);
  const env = EnvList.safeParse(file.settings["service.env"]).data;
  return {
    ...withStrictCommands(service),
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
