// Railway is retiring `railway.toml` and `railway.json`. Where it still reads one, the file overrides the service's
// settings; where it does not, whatever only the file sets is silently lost.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import JSON5 from "json5";
import { parse as parseToml } from "smol-toml";
import { z } from "zod";
import { unless } from "../../../http/api-error.js";
import { childOf } from "../../../source/paths.js";
import { readTextFile } from "../../../system/text-file.js";
import { type DeclaredSettings, type Finding, warning } from "../../platform.js";
import type { AppSettings } from "../../target.js";
import * as queries from "../api/queries.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { CONFIG_FILES, fromRoot, layoutOf, type Upload } from "./layout.js";

type Settings = Record<string, unknown>;

const section = z.record(z.string(), z.unknown()).nullish();
const Sections = z.object({ build: section, deploy: section });
const File = Sections.extend({ environments: z.record(z.string(), Sections).nullish() });
const TextOrList = z.union([z.string(), z.array(z.string()).transform((lines) => lines.join("\n"))]);

const SUBJECT = "Config file";
const CODE_FILES = ["ts", "py", "go"].map((extension) => `.railway/railway.${extension}`);
const INPUTS = new Map<string, { name: string; setting: keyof AppSettings }>([
  ["buildCommand", { name: "build-command", setting: "buildCommand" }],
  ["preDeployCommand", { name: "pre-deploy-command", setting: "preDeployCommand" }],
  ["startCommand", { name: "start-command", setting: "startCommand" }],
  ["healthcheckPath", { name: "health-path", setting: "healthPath" }],
  ["region", { name: "region", setting: "region" }],
  ["multiRegionConfig", { name: "region", setting: "region" }],
]);
/** A service has these values when nothing is set. They are in lower case, and Railway finds a Dockerfile unasked. */
const DEFAULTS = new Set([
  ...["builder=railpack", "builder=dockerfile", "dockerfilePath=dockerfile", "dockerfilePath=./dockerfile"],
  ...["restartPolicyType=on_failure", "restartPolicyMaxRetries=10", "healthcheckTimeout=300"],
  ...["numReplicas=1", "sleepApplication=false", "runtime=v2"],
]);

export interface ConfigFile {
  path: string;
  /** The settings are absent when the file cannot be understood. */
  settings: Settings | undefined;
}

/** Reads the settings that the app's config file gives it in that environment. */
export async function readConfigFile(origin: RailwayEnvironment, upload: Upload): Promise<ConfigFile | undefined> {
  const custom = fromRoot(upload.instance?.railwayConfigFile);
  const path = findFile(upload, CONFIG_FILES, custom);
  return path ? readFileAt(upload.source.root, path, configSectionsOf(origin)) : undefined;
}

/**
 * Returns every reading of the config files that Railway may make for the preview of that name. Nothing settles whether
 * the `pr` section applies to a preview, nor where Railway looks in an upload with a root directory.
 */
export async function readPossibleConfigFiles(
  origin: RailwayEnvironment,
  upload: Upload,
  preview: string,
): Promise<ConfigFile[]> {
  const { root, leftOut = [] } = layoutOf(upload);
  const custom = fromRoot(upload.instance?.railwayConfigFile);
  const usual = [root, fromRoot(upload.instance?.rootDirectory) || root].flatMap((folder) =>
    CONFIG_FILES.map((name) => childOf(folder, name)),
  );
  const paths = new Set(custom ? [custom, childOf(root, custom)] : usual.filter((path) => !leftOut.includes(path)));
  const base = (origin.base ?? origin).name;
  const readings = [...paths].flatMap((path) => [
    readFileAt(upload.source.root, path, [base, "pr", preview]),
    readFileAt(upload.source.root, path, [base, preview]),
  ]);
  return (await Promise.all(readings)).filter((file) => file !== undefined);
}

/** Gives `init` what the file in an app's folder sets for every environment. */
export async function readDeclaredSettings(folder: string): Promise<DeclaredSettings | undefined> {
  const name = CONFIG_FILES.find((each) => existsSync(join(folder, each)));
  const settings = name && (await readFileAt(folder, name, []))?.settings;
  if (!name || !settings) return undefined;
  const textOf = (key: string): string | undefined => TextOrList.safeParse(settings[key]).data;
  const inputs = {
    "build-command": textOf("buildCommand"),
    "pre-deploy-command": textOf("preDeployCommand"),
    "start-command": textOf("startCommand"),
    "health-path": textOf("healthcheckPath"),
  };
  return { name, inputs };
}

async function readFileAt(root: string, path: string, sections: string[]): Promise<ConfigFile | undefined> {
  const text = await readTextFile(join(root, path));
  if (!text?.trim()) return undefined;
  const file = File.safeParse(parse(path, text)).data;
  const layers = file && [file, ...sections.map((name) => file.environments?.[name])];
  return { path, settings: layers && Object.assign({}, ...layers.flatMap((layer) => [layer?.build, layer?.deploy])) };
}

/** The findings name settings but never their values, since a command may hold a secret. */
export async function checkConfigFiles(origin: RailwayEnvironment, upload: Upload): Promise<Finding[]> {
  const file = await readConfigFile(origin, upload);
  const code = findFile(upload, CODE_FILES);
  return [
    ...(file ? await checkFileSettings(origin, upload, file) : []),
    ...(code
      ? [
          warning(
            SUBJECT,
            `Branchline does not apply ${code}.`,
            "Run `railway config apply` in a step before this one.",
          ),
        ]
      : []),
  ];
}

async function checkFileSettings(
  origin: RailwayEnvironment,
  upload: Upload,
  { path, settings }: ConfigFile,
): Promise<Finding[]> {
  const { app } = upload;
  if (!settings) {
    const text = `${path} is not a valid Railway config file, so what it sets for ${app.name} is unknown.`;
    return [warning(SUBJECT, text, "Move its settings to the inputs or to Railway's dashboard, and delete it.")];
  }
  const stored = await readStoredSettings(origin, upload);
  const inputFor = (name: string): unknown => {
    const input = INPUTS.get(name);
    return input && app.settings[input.setting];
  };
  const differing = Object.entries(settings).filter(
    ([name, value]) => !isSame(name, value, inputFor(name) ?? stored[name]),
  );
  const conflicts = differing.filter(([name]) => inputFor(name) !== undefined).map(([name]) => name);
  const lacking = differing
    .filter(([name, value]) => !conflicts.includes(name) && !isDefault(name, value))
    .map(([name]) => name);

  const findings = conflicts.map((name) =>
    warning(
      SUBJECT,
      `${path} sets ${name} for ${app.name} differently from \`${INPUTS.get(name)?.name}\`, and wins if Railway still reads it.`,
      `Remove ${name} from the file.`,
    ),
  );
  if (lacking.length === 0) return findings;
  const text = `${path} sets ${lacking.join(", ")}, which the service ${app.name} lacks. Branchline does not apply the file, and Railway may no longer read it.`;
  return [warning(SUBJECT, text, adviceFor(lacking)), ...findings];
}

async function readStoredSettings({ api, id }: RailwayEnvironment, { instance, variables }: Upload): Promise<Settings> {
  if (!instance) return {};
  const config = (await api.call(queries.config, { id }).catch(unless("denied")))?.services?.[instance.serviceId];
  const dockerfilePath = variables.get("RAILWAY_DOCKERFILE_PATH") ?? instance.dockerfilePath;
  return { ...config?.build, ...config?.deploy, ...instance, dockerfilePath };
}

function adviceFor(names: readonly string[]): string {
  const inputs = names.flatMap((name) => (INPUTS.has(name) ? [`\`${INPUTS.get(name)?.name}\` for ${name}`] : []));
  const others = names.filter((name) => !INPUTS.has(name));
  const advice = [
    ...inputs,
    ...(others.length > 0 ? [`${others.join(", ")} in the service's settings on Railway`] : []),
  ];
  return `Set ${advice.join(", and ")}.`;
}

function isSame(name: string, inFile: unknown, other: unknown): boolean {
  const isRegions = name === "multiRegionConfig" && typeof other === "string";
  const plain = (value: unknown): unknown[] =>
    [value ?? []].flat().map((part) => (typeof part === "object" ? JSON.stringify(part) : String(part).trim()));
  return isDeepStrictEqual(plain(isRegions ? Object.keys(inFile ?? {}) : inFile), plain(other));
}

/** Losing Watch Paths does no harm, since Branchline decides what has changed. */
function isDefault(name: string, value: unknown): boolean {
  return (
    value === null ||
    name === "watchPatterns" ||
    DEFAULTS.has(`${name}=${JSON.stringify(value).replaceAll('"', "").toLowerCase()}`)
  );
}

/** Railway looks at the repository's root, or at the upload's, and people keep the file beside the app. */
function findFile({ source, instance }: Upload, names: readonly string[], custom = ""): string | undefined {
  const folders = [source.appPath, fromRoot(instance?.rootDirectory), source.installPath, ""];
  const paths = [custom, ...folders.flatMap((folder) => names.map((name) => childOf(folder, name)))];
  return paths.find((path) => path !== "" && existsSync(join(source.root, path)));
}

function parse(path: string, text: string): unknown {
  try {
    return path.endsWith(".toml") ? parseToml(text) : JSON5.parse(text);
  } catch {
    // The parser's message quotes the file.
    return undefined;
  }
}

/** Returns the sections of a config file that apply there, the strongest last. */
function configSectionsOf({ role, base, name }: RailwayEnvironment): string[] {
  if (role === "production") return [name];
  return base ? [base.name, "pr", name] : [name, "pr"];
}
