// Writes the commands that a service runs. A workspace member needs commands of its own when Railway has the whole
// workspace, and a command on an image may need a shell.

import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { below, parentOf } from "../../../source/paths.js";
import { appHasFile, type Source } from "../../../source/source.js";
import { withStopAtFailure } from "../../../system/shell.js";
import { hasServerScript, runtimeOf, scriptCommand } from "../../shared/package-tools.js";
import type { AppSettings } from "../../target.js";
import type { Instance } from "../api/schemas.js";

const WITH_TOOLS = 'export PATH="$PWD/node_modules/.bin:$PATH"';
/** This prefix stays in the service's settings, where it tells our commands from the user's. */
const OUR_PREFIX = /^cd .+? && export PATH="\$PWD\/node_modules\/\.bin:\$PATH" && /;
const OUR_BUILD = /^(?:\(cd .+? && \w+ run build\) && )*(?:\w+ run build|true)$/;
/** A site is not plain if it has another root for its paths, or a framework that builds a server. */
const NOT_PLAIN_SITE = /\b(?:root|adapter)\s*:|--ssr|sveltekit|reactRouter|remix|tanstackStart|nitro/;

const CALLS_SHELL = /^(?:\S*\/)?(?:ba|da|a|z)?sh\s+-\w*c\s/;
/** An escape or a comment is matched too, since a quote within it opens nothing. */
const QUOTED = /\\.|(?<!\S)#[^\n]*|'[^']*'|"(?:[^"\\]|\\.)*"/gs;
const SHELL_SYNTAX = /[$`&|;<>*(\n]|^\w+=|^exec\s/;

export type Commands = Pick<AppSettings, "buildCommand" | "preDeployCommand" | "startCommand">;

/** Returns the command that starts the member from its own folder, if its manifest tells. */
export function findStart(source: Source): string | undefined {
  const { manifest, packageManager } = source;
  if (manifest?.scripts?.start) return hasServerScript(manifest) ? scriptCommand(packageManager, "start") : undefined;
  const isThere = (file: string): boolean => appHasFile(source, file);
  const main = manifest?.main && (manifest.scripts?.build || isThere(manifest.main)) ? manifest.main : undefined;
  const entry = main ?? ["index.js", "server.js"].find(isThere);
  return entry && `${runtimeOf(packageManager)} ${quote(entry)}`;
}

/** Returns where the member's build puts its pages, if it is a static site whose settings say so plainly. */
export function findStaticFolder(source: Source): string | undefined {
  const { root, appPath, manifest, files } = source;
  const build = manifest?.scripts?.build ?? "";
  if (/\breact-scripts build\b/.test(build)) return "build";
  const configs = files.filter(({ path }) => parentOf(path) === appPath && /\/(?:vite|astro)\.config\.\w+$/.test(path));
  const hasPage = configs.length > 0 && appHasFile(source, "index.html");
  const settings = [build, ...configs.map(({ path }) => readFileSync(join(root, path), "utf8"))].join("\n");
  if (!(/\b(?:vite|astro) build\b/.test(build) || (build && hasPage)) || NOT_PLAIN_SITE.test(settings))
    return undefined;
  return settings.includes("outDir") ? /\boutDir: *["'](?:\.\/)?(\w[\w/-]*)["']/.exec(settings)?.[1] : "dist";
}

/** Each command runs in the member's folder, as it would if that were the whole upload. */
export function deriveCommands(
  source: Source,
  inputs: Commands,
  instance: Instance | undefined,
  start?: string,
): Commands {
  const stored = usersCommands(instance);
  const inMember = (command: string | undefined): string | undefined =>
    command && `cd ${quote(below(source.installPath, source.appPath))} && ${WITH_TOOLS} && ${command}`;
  return {
    buildCommand: inMember(inputs.buildCommand ?? (stored.buildCommand || buildOf(source))),
    preDeployCommand: inMember(inputs.preDeployCommand ?? stored.preDeployCommand),
    startCommand: inMember(start) ?? revertCommands({}, instance).startCommand,
  };
}

/** Undoes `deriveCommands` for a service that no longer needs it. An empty command clears the setting. */
export function revertCommands(
  inputs: Commands & Pick<AppSettings, "image">,
  instance: Instance | undefined,
): Commands {
  // A start command of the user's runs from the workspace's root too, so the others still work.
  if (!inputs.image && (inputs.startCommand ?? usersCommands(instance).startCommand)) return {};
  const [stored, users] = [storedCommands(instance), usersCommands(instance)];
  const names = (Object.keys(stored) as (keyof Commands)[]).filter((name) => OUR_PREFIX.test(stored[name] ?? ""));
  return Object.fromEntries(names.map((name) => [name, inputs[name] ?? users[name] ?? ""]));
}

/** Returns the service's commands, less what `deriveCommands` has added. */
export function usersCommands(instance: Instance | undefined): Commands {
  const { buildCommand, preDeployCommand, startCommand } = storedCommands(instance);
  const build = buildCommand?.replace(OUR_PREFIX, "");
  return {
    buildCommand: build !== buildCommand && OUR_BUILD.test(build ?? "") ? undefined : build,
    preDeployCommand: preDeployCommand?.replace(OUR_PREFIX, ""),
    startCommand: OUR_PREFIX.test(startCommand ?? "") ? undefined : startCommand,
  };
}

export function storedCommands(instance: Instance | undefined): Commands {
  const preDeploy = [instance?.preDeployCommand].flat().filter(Boolean).join(" && ");
  return {
    buildCommand: instance?.buildCommand || undefined,
    preDeployCommand: preDeploy || undefined,
    startCommand: instance?.startCommand || undefined,
  };
}

/**
 * The command is never empty, or Railway would run the root's `build` script, which builds members that are not
 * uploaded.
 */
function buildOf({ appPath, manifest, usedPackages, packageManager }: Source): string {
  const build = scriptCommand(packageManager, "build");
  const first = usedPackages
    .filter((used) => used.manifest?.scripts?.build)
    .map(({ folder }) => `(cd ${quote(posix.relative(`/${appPath}`, `/${folder}`))} && ${build})`);
  return [...first, manifest?.scripts?.build ? build : "true"].join(" && ");
}

/** On an image or a Dockerfile, Railway runs a command without a shell, so `$PORT` and `&&` need one of their own. */
export function withShell(command: string): string {
  return needsShell(command) ? `/bin/sh -c ${quote(command)}` : command;
}

/**
 * Makes a command of several lines stop at the first that fails, in whichever shell Railway gives it. The option follows
 * our prefix, so that this is still recognised, and a command that has it already stays as it is.
 */
export function stoppingAtFailure(command: string): string {
  const [prefix = ""] = OUR_PREFIX.exec(command) ?? [];
  const own = command.slice(prefix.length);
  return needsShell(own) ? prefix + withStopAtFailure(own) : command;
}

function needsShell(command: string): boolean {
  // Within double quotes a shell still expands, unless that text is for a shell of the command's own.
  const expands = (quoted: string): boolean =>
    quoted.startsWith('"') && /[$`]/.test(quoted) && !CALLS_SHELL.test(command);
  const unquote = (part: string): string => (/^['"]/.test(part) ? (expands(part) ? "$" : "") : part);
  return SHELL_SYNTAX.test(command.trim().replace(QUOTED, unquote));
}

/** Quotes the text as one word of a shell command. */
export function quote(text: string): string {
  return /^[\w@./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'"'"'`)}'`;
}
