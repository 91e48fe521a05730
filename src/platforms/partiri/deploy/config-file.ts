import { join } from "node:path";
import JSON5 from "json5";
import { z } from "zod";
import { BranchlineError } from "../../../errors/error.js";
import { readDecodedFile } from "../../../system/text-file.js";
import { Definition, optionalText } from "../api/schemas.js";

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
/** These say which service is meant, or are a cache of Partiri's CLI. */
const NOT_SETTINGS = /^(\$schema|id|(fk_)?(workspace|project)|deploy_tag|service\.name)$/;

export interface ConfigFile {
  serviceId: string | undefined;
  projectId: string | undefined;
  name: string;
  definition: z.infer<typeof Definition>;
  region: string | undefined;
  pod: string | undefined;
  secret: string | undefined;
  usesGitHubApp: boolean;
  /** All that the file sets, known to us or not, by key: `service.run_command`. */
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
  const inService = Object.entries(service).map(([key, value]) => [`service.${key}`, value] as const);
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
