// Works out the commands that build and start an app, from its inputs, its files and what its build has made.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { BranchlineError } from "../../errors/error.js";
import { dependenciesOf, readPackage } from "../../source/package.js";
import { below, childOf, isWithin, parentOf } from "../../source/paths.js";
import { parseProcfile } from "../../source/procfile.js";
import { appHasFile, type Source } from "../../source/source.js";
import { listSome } from "../../system/text.js";
import { readTextFile } from "../../system/text-file.js";
import { daemonCommand, type Step } from "../shared/build.js";
import { hasServerScript, installCommand, runtimeOf, scriptCommand } from "../shared/package-tools.js";
import type { App, PreDeploy } from "../target.js";
import { findLanguage, type Language } from "./languages.js";

export interface AppStep {
  name: Step["name"];
  command: string;
  /** The folder to run in, from the source's root. An input's command has none yet: see `findWorkingFolder`. */
  path?: string;
}

/** The commands that turn an app's source into a running process. */
export interface AppCommands {
  steps: AppStep[];
  /** The start command is unknown if only the build's output can tell it. */
  start: Pick<AppStep, "command" | "path"> | undefined;
}

const ENTRY_FILES = ["server.js", "index.js", "app.js", "server.mjs", "index.mjs"];

const RUNS_JAVASCRIPT = /^(?:node|npm|npx|pnpm|yarn|bun)\b/;
const PICKS_MEMBER =
  /\b(?:npm|pnpm|bun)\b.* (?:--workspaces?|-ws?|--filter|-F)(?:[ =]|$)|\byarn workspaces? |\b(?:turbo|nx|lerna) /;
const RUNS_SCRIPT = /\b(?:npm|pnpm|yarn|bun) +(?:run(?:-script)? +)?([\w:.-]+)/g;

/** Each server is known by a file that only its framework's build makes. Servers win over the pages built with them. */
const SERVERS: [file: string, command: string][] = [
  [".output/server/index.mjs", "node .output/server/index.mjs"],
  ["dist/server/entry.mjs", "node dist/server/entry.mjs"],
  ["build/handler.js", "node build"],
  ["out/_next", serveCommand("out", "pages")],
  [".next/BUILD_ID", "next start"],
];
/** SvelteKit's default adapter makes nothing else outside the hosts that it knows. */
const SVELTEKIT = ".svelte-kit/output/server";
const USUAL_FOLDERS = ["dist", "build", "out", "_site", "public"];
const NEVER_PAGES = ["node_modules", "coverage", "storybook-static"];
/** A page that loads such a script is a bundler's template, which no browser can run. */
const NEEDS_BUILD = /<script[^>]+src=["']?[^"'>]+\.(?:tsx?|jsx)\b/i;

export async function findCommands(app: App, source: Source, isWorker: boolean): Promise<AppCommands> {
  const { buildCommand, startCommand } = app.settings;
  const { appPath: path, installPath, manifest, packageManager } = source;
  const files = source.files.filter((file) => parentOf(file.path) === path).map((file) => below(path, file.path));
  const language = findLanguage(files);
  const procfile = await readProcfile(app.folder);
  const declared = procfile.get(isWorker ? "worker" : "web");
  const script = hasServerScript(manifest) ? scriptCommand(packageManager, "start") : undefined;
  const server = startCommand ?? declared ?? script ?? (await runEntry(app, source));

  const needsRuntime = !buildCommand && [startCommand, declared].some((start) => start && !RUNS_JAVASCRIPT.test(start));
  const builds = buildCommand ? step("build", buildCommand) : findBuilds(source, server === undefined);
  const preDeploy = await findPreDeployCommand(app, path);
  const steps = [
    ...step("install", await installCommand(source), installPath),
    ...step("install", needsRuntime ? language?.install?.([...files, ...workspaceFiles(source)]) : undefined, path),
    ...builds,
    ...step("pre-deploy", preDeploy?.command, preDeploy?.path),
  ];
  if (server) return { steps, start: { command: server, path: startCommand ? undefined : path } };
  if (builds.some((build) => (build.path ?? path) === path)) return { steps, start: undefined };
  const pages = isWorker || language ? undefined : findPages(source);
  if (pages) return { steps, start: { command: serveCommand(pages, "pages"), path } };
  throw cannotStart(app, source, { language, procfile, hasDockerfile: files.includes("Dockerfile") });
}

/** The input comes before the Procfile's `release` line, which counts however the app is started. */
export async function findPreDeployCommand(
  { folder, settings }: App,
  appPath: string,
): Promise<(Omit<AppStep, "name"> & Pick<PreDeploy, "setIn">) | undefined> {
  if (settings.preDeployCommand) return { command: settings.preDeployCommand, setIn: "`pre-deploy-command`" };
  const command = (await readProcfile(folder)).get("release");
  return command ? { command, path: appPath, setIn: "the `release` line of the Procfile" } : undefined;
}

/** Names the files above the app that its install goes by, such as a workspace's lockfile. */
function workspaceFiles({ appPath, pathDependencies }: Source): string[] {
  return pathDependencies
    .filter(({ path, need }) => need === "preferred" && isWithin(parentOf(path), appPath))
    .map(({ path }) => posix.basename(path));
}

/** Returns the builds of the packages that the app needs, and then its own. */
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

/** Finds the folder of a site that needs no build. In a package, `public` more likely belongs to a server. */
function findPages(source: Source): string | undefined {
  const folders = source.manifest ? ["."] : [".", "public"];
  return folders.find((folder) => appHasFile(source, folder, "index.html"));
}

/** Returns the commands of a folder's Procfile by process type, or none if it has no Procfile. */
async function readProcfile(folder: string): Promise<Map<string, string>> {
  return parseProcfile((await readTextFile(join(folder, "Procfile"))) ?? "");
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
function entryCommand({ packageManager }: Source, entry: string): string {
  const file = posix.normalize(entry);
  return `${runtimeOf(packageManager)} ${/^[\w.][\w./-]*$/.test(file) ? file : "."}`;
}

/** `kind` is explained at `serveFolder`. */
function serveCommand(folder: string, kind: "pages" | "app"): string {
  return daemonCommand("static", folder, kind);
}

export function describeStart(command: string): string {
  const folder = /BRANCHLINE_WORKER\S+ static (\S+)/.exec(command)?.[1];
  return folder ? `serving the pages in ${folder}` : `starting with \`${command}\``;
}

/**
 * Returns the folder, from the source's root, in which a workspace member's own command runs. That is the workspace's
 * root, as on Railway, if the command picks a member or names something that only the root has. `build` is the copy
 * as it is just before the command runs.
 */
export async function findWorkingFolder(
  command: string,
  { appPath, installPath }: Source,
  build: string,
): Promise<string> {
  if (appPath === installPath || PICKS_MEMBER.test(command)) return installPath;
  const [app, root] = [join(build, appPath), join(build, installPath)];
  const [appScripts, rootScripts] = await Promise.all(
    [app, root].map(async (folder) => (await readPackage(folder))?.scripts),
  );
  const scripts = [...command.matchAll(RUNS_SCRIPT)].map(([, name = ""]) => name);
  // A word that starts with a slash, or has no sign of a path, may be a file's name by chance.
  const paths = command.split(/[\s=;&|()"']+/).filter((word) => /^[^/-].*[./]/.test(word));
  const has = (folder: string, path: string): boolean =>
    ["", ".js"].some((ending) => existsSync(join(folder, path + ending)));
  const needsRoot =
    scripts.some((name) => rootScripts?.[name] && !appScripts?.[name]) ||
    paths.some((path) => has(root, path) && !has(app, path));
  return needsRoot ? installPath : appPath;
}

/** Finds a way to serve what the build has written to the app's `folder` since `copiedAt`. */
export function findBuiltStart(
  folder: string,
  source: Source,
  isWorker: boolean,
  copiedAt: number,
): string | undefined {
  const has = (path: string): boolean => existsSync(join(folder, path));
  const isMade = (path: string): boolean =>
    has(path) && (!appHasFile(source, path) || Math.floor(statSync(join(folder, path)).mtimeMs) > copiedAt);
  const { main } = source.manifest ?? {};
  if (main && [main, `${main}.js`].some(isMade)) return entryCommand(source, main);
  if (isWorker) return undefined;

  const server = SERVERS.find(([file]) => has(file))?.[1];
  if (server) return server;
  const built = foldersOf(folder, source).find((path) => isMade(`${path}/index.html`));
  if (built) return serveCommand(built, "app");
  if (has(SVELTEKIT)) return "vite preview --host 127.0.0.1 --port $PORT";
  // The build may have made only what a page of the source loads, such as its styles.
  const pages = findPages(source);
  return pages && !NEEDS_BUILD.test(readFileSync(join(folder, pages, "index.html"), "utf8"))
    ? serveCommand(pages, "pages")
    : undefined;
}

/** Returns the folders in which a build may have put its pages, the likeliest first. */
function foldersOf(folder: string, source: Source): string[] {
  const isWorkspace = source.manifest?.workspaces !== undefined || appHasFile(source, "pnpm-workspace.yaml");
  const inside = (parent: string): string[] =>
    readdirSync(join(folder, parent), { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && /^\w[\w.-]*$|^\.(?:output|vitepress|vuepress)$/.test(entry.name))
      .map(({ name }) => childOf(parent, name))
      // One member's pages would pass for all of a workspace's apps.
      .filter(
        (path) =>
          !NEVER_PAGES.includes(posix.basename(path)) && !(isWorkspace && appHasFile(source, path, "package.json")),
      );
  const first = inside("");
  const second = first.flatMap(inside);
  return [...USUAL_FOLDERS, ...first, ...second, ...second.flatMap(inside)];
}

interface Found {
  language: Language | undefined;
  procfile: ReadonlyMap<string, string>;
  hasDockerfile: boolean;
}

/** Tells the user why the app cannot be started, in the words of the kind of project that was found. */
function cannotStart({ name }: App, source: Source, found: Found): BranchlineError {
  const [has, fix] = explain(source, found);
  const summary = `Branchline cannot tell how to start ${name}.`;
  return new BranchlineError("USAGE_ERROR", { summary, why: `\`${source.appPath || "."}\` ${has}.`, fix });
}

function explain(source: Source, { language, procfile, hasDockerfile }: Found): [has: string, fix: string] {
  if (procfile.size > 0) {
    const fix = procfile.has("worker")
      ? "Set `type: worker` to run its `worker` line, or add a `web` line."
      : "Add the line, or set `start-command`.";
    return [`has a Procfile with only ${[...procfile.keys()].map((type) => `\`${type}\``).join(", ")}`, fix];
  }
  if (language?.isGenerator) {
    return [
      `is a ${language.name} site`,
      `Set \`build-command\`, such as \`${language.example}\`. What that makes is then served.`,
    ];
  }
  if (language) {
    return [
      `is a ${language.name} project with no Procfile`,
      `Add a Procfile with a line such as \`web: ${language.example}\`, or set \`start-command\`.`,
    ];
  }
  const elsewhere = pointAtApp(source);
  if (source.manifest) {
    return [
      "has no `start` script, no `main` file and no server.js",
      `Add a \`start\` script to package.json, set \`start-command\`, or ${elsewhere}.`,
    ];
  }
  const has = hasDockerfile
    ? "has a Dockerfile, which `local` does not build"
    : "has no Procfile, index.html or project of a known language";
  return [has, `Set \`start-command\`, or ${elsewhere}.`];
}

/** Returns a fix that names the subfolders which look like apps. */
export function pointAtApp({ files, appPath }: Source): string {
  const manifests = files.map(({ path }) => path).filter((path) => /\/(?:package\.json|Procfile)$/.test(path));
  const apps = [...new Set(manifests.map(parentOf))].filter(
    (folder) => isWithin(appPath, folder) && folder !== appPath,
  );
  return `point \`path\` at the app's folder${apps.length > 0 ? `: ${listSome(apps)}` : ""}`;
}
