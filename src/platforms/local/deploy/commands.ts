import { join, posix } from "node:path";
import { dependenciesOf } from "../../../source/package.js";
import { below, parentOf } from "../../../source/paths.js";
import { appHasFile, type Source } from "../../../source/source.js";
import { readTextFile } from "../../../system/text-file.js";
import type { Step } from "../../shared/build.js";
import { hasServerScript, installCommand, runtimeOf, scriptCommand } from "../../shared/package-tools.js";
import type { App } from "../../target.js";
import { findLanguage } from "./languages.js";
import { readProcfile } from "./procfile.js";
import { serveCommand } from "./static-server.js";
import { cannotStart } from "./unknown-start.js";

export interface AppStep {
  name: Step["name"];
  command: string;
  /** From the source's root. Absent for an input, which may be written for the app's folder or the workspace's. */
  path?: string;
}

/** The commands that turn an app's source into a running process. */
export interface AppCommands {
  steps: AppStep[];
  /** Absent when only the build's output can tell. */
  start: Pick<AppStep, "command" | "path"> | undefined;
}

const ENTRY_FILES = ["server.js", "index.js", "app.js", "server.mjs", "index.mjs"];

export async function findCommands(app: App, source: Source, isWorker: boolean): Promise<AppCommands> {
  const { buildCommand, preDeployCommand, startCommand } = app.settings;
  const { appPath: path, installPath, manifest, packageManager } = source;
  const files = source.files.filter((file) => parentOf(file.path) === path).map((file) => below(path, file.path));
  const language = findLanguage(files);
  const procfile = startCommand ? new Map<string, string>() : await readProcfile(app.folder);
  const declared = procfile.get(isWorker ? "worker" : "web");
  const script = hasServerScript(manifest) ? scriptCommand(packageManager, "start") : undefined;
  const server = startCommand ?? declared ?? script ?? (await runEntry(app, source));

  const needsRuntime = declared && !buildCommand && !/^(?:node|npm|npx|pnpm|yarn|bun)\b/.test(declared);
  const builds = buildCommand ? step("build", buildCommand) : findBuilds(source, server === undefined);
  const release = declared && procfile.get("release");
  const steps = [
    ...step("install", await installCommand(source), installPath),
    ...step("install", needsRuntime ? language?.install?.(files) : undefined, path),
    ...builds,
    ...(preDeployCommand ? step("pre-deploy", preDeployCommand) : step("pre-deploy", release, path)),
  ];
  if (server) return { steps, start: { command: server, path: startCommand ? undefined : path } };
  if (builds.some((build) => (build.path ?? path) === path)) return { steps, start: undefined };
  const pages = isWorker || language ? undefined : findPages(source);
  if (pages) return { steps, start: { command: serveCommand(pages, "pages"), path } };
  throw cannotStart(app, source, { language, procfile, hasDockerfile: files.includes("Dockerfile") });
}

/** Those of the packages that the app needs, and then its own. */
function findBuilds({ appPath, manifest, usedPackages, packageManager }: Source, isSite: boolean): AppStep[] {
  const build = scriptCommand(packageManager, "build");
  const usesVite = isSite && dependenciesOf(manifest ?? {}).some(([name]) => name === "vite");
  return [
    ...usedPackages.flatMap((used) => step("build", used.manifest?.scripts?.build && build, used.folder)),
    ...step("build", manifest?.scripts?.build ? build : usesVite ? "vite build" : undefined, appPath),
  ];
}

function step(name: Step["name"], command: string | undefined, path?: string): AppStep[] {
  return command ? [{ name, command, path }] : [];
}

/** The folder of a site that needs no build. A package's `public` is more likely its server's than a site. */
export function findPages(source: Source): string | undefined {
  const folders = source.manifest ? ["."] : [".", "public"];
  return folders.find((folder) => appHasFile(source, folder, "index.html"));
}

async function runEntry({ folder }: App, source: Source): Promise<string | undefined> {
  const { manifest } = source;
  if (manifest?.scripts?.start) return undefined;
  const page = (await readTextFile(join(folder, "index.html"))) ?? "";
  const scripts = [...page.matchAll(/<script[^>]+src=["']?([^"'\s>?]+)/gi)].map(([, src = ""]) => posix.join(".", src));
  const isServer = (entry: string): boolean =>
    !scripts.includes(posix.normalize(entry)) &&
    ["", ".js", "/index.js"].some((ending) => appHasFile(source, entry + ending));
  const entry = [...(manifest?.main ? [manifest.main] : []), ...ENTRY_FILES].find(isServer);
  return entry && entryCommand(source, entry);
}

/** A runtime finds `main` by itself, which keeps an odd name away from the shell. */
export function entryCommand({ packageManager }: Source, entry: string): string {
  const file = posix.normalize(entry);
  return `${runtimeOf(packageManager)} ${/^[\w.][\w./-]*$/.test(file) ? file : "."}`;
}
