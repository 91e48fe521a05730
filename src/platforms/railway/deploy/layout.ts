// Chooses the folder of the checkout that becomes the root of an upload, and what it takes to build the app from there.
// A workspace member goes up with its workspace where it can, so that the workspace's lockfile builds it.
// An app with path dependencies goes up in a folder that holds them too.

import { posix } from "node:path";
import { BranchlineError, type Problem, problems } from "../../../errors/error.js";
import { dependenciesOf, LOCKFILES } from "../../../source/package.js";
import { below, childOf, commonFolder, foldersAbove, isWithin } from "../../../source/paths.js";
import { type AddedFiles, appHasFile, hasFile, type PathDependency, type Source } from "../../../source/source.js";
import { hasServerScript } from "../../shared/package-tools.js";
import type { App, AppIntent } from "../../target.js";
import type { Instance } from "../api/schemas.js";
import {
  type Commands,
  deriveCommands,
  findStart,
  findStaticFolder,
  revertCommands,
  usersCommands,
} from "../resources/commands.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import type { WantedSettings } from "../resources/settings.js";
import { referencesIn, STATIC_FOLDER, type StoredVariables } from "../resources/variables.js";
import { railpackFiles } from "./railpack.js";
import { AppFolder, findToolchains } from "./toolchains.js";

/** Railway reads these files at the root of what it builds, and nowhere else. */
const RECIPES = ["Dockerfile", "railpack.json", "nixpacks.toml", "Procfile", "Staticfile"];
/** These variables tell Railpack what to do at the root of what it builds. */
const BUILD_SETTINGS = [
  STATIC_FOLDER,
  ...["CONFIG_FILE", "INSTALL_CMD", "BUILD_CMD", "START_CMD"].map((name) => `RAILPACK_${name}`),
];
const SETS_BUILD = /\b(?:(?:build|start|preDeploy)Command|dockerfilePath)\b/;
/** Railway prefers the first. */
export const CONFIG_FILES = ["railway.toml", "railway.json"];

/** An upload is an app's files, with the service that they go to or that service's original in the base. */
export interface Upload {
  app: App;
  source: Source;
  instance: Instance | undefined;
  /** The app will start with these variables. */
  variables: StoredVariables;
}

export interface Layout {
  root: string;
  /** The service needs these commands, where the inputs alone will not do. */
  commands?: Commands;
  /** `STATIC_FOLDER` must have this value, for a site that Railway serves itself. */
  staticFolder?: string;
  /** These files at the root would have Railway build something other than the app. */
  leftOut?: string[];
  /** These files at the root tell Railpack how to build an app that is further down. */
  added?: AddedFiles;
  warning?: Problem;
}

/** Returns the layout, or why none will do. */
export function findLayout(upload: Upload): Layout | Problem {
  const usual = chooseLayout(upload);
  const layout = "message" in usual ? usual : withPathDependencies(upload, usual);
  if ("message" in layout || layout.commands) return layout;
  return { ...layout, commands: revertedCommands(upload) };
}

/** Outside a workspace our commands lead to the app's folder, which is now the root, whoever has set the start command. */
function revertedCommands({ app: { settings }, source, instance }: Upload): Commands {
  if (source.installPath !== source.appPath || !settings.startCommand) return revertCommands(settings, instance);
  return { ...revertCommands({ ...settings, startCommand: undefined }, instance), startCommand: settings.startCommand };
}

export function layoutOf(files: Upload): Layout {
  const layout = findLayout(files);
  if ("root" in layout) return layout;
  throw new BranchlineError("USAGE_ERROR", {
    summary: `${files.app.name} cannot be uploaded.`,
    why: layout.message,
    fix: layout.fix,
  });
}

export function wantedSettings(origin: RailwayEnvironment, intent: AppIntent): WantedSettings {
  const files = uploadOf(origin, intent);
  const { settings, serviceSettings } = intent.app;
  if (!files)
    return { serviceSettings, settings: { ...settings, ...revertCommands(settings, origin.find(intent.app.id)) } };
  const layout = layoutOf(files);
  return {
    serviceSettings,
    settings: { ...settings, ...layout.commands },
    usesDockerfile: usesDockerfile(files, layout),
  };
}

function chooseLayout(upload: Upload): Layout | Problem {
  const { app, source, instance } = upload;
  const { appPath, installPath } = source;
  const rootDirectory = fromRoot(instance?.rootDirectory);
  if (rootDirectory !== "") return underRootDirectory(upload, rootDirectory);
  const hasStartCommand = Boolean(app.settings.startCommand ?? usersCommands(instance).startCommand);
  const dockerfile = customDockerfile(upload);
  if (dockerfile)
    return withDockerfile(upload, dockerfile, hasStartCommand || needsWorkspace(source) ? installPath : appPath);
  return hasStartCommand || installPath === appPath ? { root: installPath } : asMember(upload);
}

/** Railway looks for the root directory inside the archive, and builds nothing outside it. */
function underRootDirectory(upload: Upload, rootDirectory: string): Layout | Problem {
  const { app, source } = upload;
  const problem = checkRootDirectory(app.name, source, rootDirectory);
  if (problem || isWithin(rootDirectory, source.installPath)) return problem ?? { root: "" };
  const message = `Railway builds ${app.name} from the root directory "${rootDirectory}"`;
  return alone(upload, { root: "" }, { message, fix: "Clear Root Directory in the service's settings on Railway." });
}

/** A Dockerfile's path starts at the archive's root, which is also the build's context. */
function withDockerfile({ app, source }: Upload, dockerfile: string, usual: string): Layout | Problem {
  const candidates = [usual, source.appPath, ...foldersAbove(source.appPath)];
  const roots = candidates.filter((folder) => hasFile(source, childOf(folder, dockerfile)));
  const root = roots.find((folder) => findLost(source, folder)?.need !== "required") ?? roots[0];
  if (root !== undefined) return { root };
  return {
    message: `Railway builds ${app.name} with the Dockerfile path in its settings or in RAILWAY_DOCKERFILE_PATH, and no file of the app has that path.`,
    fix: "Correct the Dockerfile path on Railway. For a Dockerfile outside the app's folder, widen `path`, or list it in `watch`.",
  };
}

function checkRootDirectory(name: string, { appPath, files }: Source, root: string): Problem | undefined {
  const hasFiles = files.some(({ path }) => path.startsWith(`${root}/`));
  if (hasFiles && (isWithin(root, appPath) || isWithin(appPath, root))) return undefined;
  const setting = `Railway builds ${name} from the root directory "${root}"`;
  if (appPath === "") {
    return {
      message: `${setting}, but the checkout has no such folder, or all of it is ignored.`,
      fix: "Clear Root Directory in the service's settings on Railway, or set it to a folder of this repository.",
    };
  }
  return {
    message: `${setting}, but the app's files are in "${appPath}".`,
    fix: `Set \`path\` to "${root}", or Root Directory in the service's settings on Railway to "${appPath}".`,
  };
}

/** Lays out a workspace member that has no start command of the user's. */
function asMember(upload: Upload): Layout | Problem {
  const { app, source, instance, variables } = upload;
  const { appPath, installPath } = source;
  const path = below(installPath, appPath);
  const recipe = RECIPES.find((name) => appHasFile(source, name));
  const stored = fromRoot(variables.get(STATIC_FOLDER));
  const isDeclared = Boolean(app.declaredNames?.includes(STATIC_FOLDER));
  const { start, staticFolder } = findWayToServe(source, stored, isDeclared);
  if (isDeclared && staticFolder && staticFolder !== stored) {
    const message = `${app.name} is built from its workspace's root, where \`${STATIC_FOLDER}\` starts too.`;
    return { message, fix: `Begin its value in \`env\` with \`${path}/\`.` };
  }
  const isSelfContained = hasLockfile(source, appPath) && !hasLockfile(source, installPath) && !needsWorkspace(source);
  if (recipe || isSelfContained || !(start ?? staticFolder)) {
    const reason = recipe ? `has its own ${recipe}` : "has no script that serves it";
    const fix =
      recipe === "Dockerfile"
        ? `Write the Dockerfile for the workspace's root, and set \`RAILWAY_DOCKERFILE_PATH=${path}/Dockerfile\` in \`env\`.`
        : `Set \`start-command\` and \`build-command\` to run from the workspace's root. For a static site, set \`${STATIC_FOLDER}=${path}/dist\` in \`env\` instead.`;
    return alone(
      upload,
      { root: appPath },
      { message: `${app.name} ${reason}, so Railway would build its folder alone`, fix },
    );
  }

  const leftOut = recipesAt(upload, installPath);
  const warning = {
    message: `${app.name} is built by its own scripts, and not by ${leftOut.join(" or ")} at the workspace's root.`,
    fix: "To build by that, set `start-command`.",
  };
  const commands = deriveCommands(source, app.settings, instance, start);
  return { root: installPath, commands, staticFolder, leftOut, warning: leftOut.length > 0 ? warning : undefined };
}

function recipesAt({ source, instance }: Upload, root: string): string[] {
  const atRoot = [...RECIPES, ...CONFIG_FILES].map((name) => childOf(root, name));
  return atRoot.filter((file) => hasFile(source, file) && file !== fromRoot(instance?.railwayConfigFile));
}

/** Keeps the usual layout if Railway's build finds the app's path dependencies in it, and otherwise widens it. */
function withPathDependencies(upload: Upload, usual: Layout): Layout | Problem {
  const { app, source, instance } = upload;
  const lost = findLost(source, fromRoot(instance?.rootDirectory) || usual.root);
  if (!lost) return usual;
  const wider = asSubfolder(upload);
  if ("root" in wider) return wider;
  const named = lost.path === lost.manifest ? "" : `, which \`${lost.manifest}\` names`;
  const message = `Railway would build ${app.name} without \`${lost.path || "."}\`${named}. ${wider.message}`;
  const problem = { message, fix: wider.fix };
  return lost.need === "required" ? problem : { ...usual, warning: usual.warning ?? problem };
}

/** Returns the path dependency that a build of the folder `context` would miss most. */
function findLost({ pathDependencies, appPath }: Source, context: string): PathDependency | undefined {
  const lost = isWithin(context, appPath) ? pathDependencies.filter(({ path }) => !isWithin(context, path)) : [];
  return lost.find(({ need }) => need === "required") ?? lost.find(({ need }) => need === "preferred");
}

/** Lays out an app in the folder that holds its path dependencies too, or says what stands in the way. */
function asSubfolder(upload: Upload): Layout | Problem {
  const { app, source, instance, variables } = upload;
  const root = commonFolder(
    source.appPath,
    source.pathDependencies.map(({ path }) => path),
  );
  const folder = new AppFolder(source, variables);
  const toolchains = findToolchains(folder);
  const start = app.settings.startCommand ?? folder.procfileCommand() ?? toolchains.find((each) => each.start)?.start;
  const obstacle = findObstacle(upload, folder, toolchains.length > 0, start !== undefined);
  if (obstacle) return obstacle;

  const commands = deriveCommands({ ...source, installPath: root }, app.settings, instance, start);
  const hasBuildCommand = Boolean(app.settings.buildCommand ?? usersCommands(instance).buildCommand);
  const added = railpackFiles({
    app: folder,
    root,
    toolchains,
    hasBuildCommand,
    startCommand: commands.startCommand ?? "",
  });
  return { root, commands, leftOut: recipesAt(upload, root), added };
}

function findObstacle(
  upload: Upload,
  folder: AppFolder,
  hasToolchain: boolean,
  hasStart: boolean,
): Problem | undefined {
  const { app, source, instance, variables } = upload;
  const recipe = RECIPES.find((name) => name !== "Procfile" && appHasFile(source, name));
  const setting = BUILD_SETTINGS.find((name) => variables.get(name));
  const config = CONFIG_FILES.find((name) => folder.names.includes(name) && SETS_BUILD.test(folder.read(name)));
  const dockerfile = childOf(source.appPath, "Dockerfile");
  const byDockerfile = `Write \`${dockerfile}\` to build from the repository's root, and set \`RAILWAY_DOCKERFILE_PATH=${dockerfile}\` in \`env\`.`;
  return problems([
    [
      fromRoot(instance?.rootDirectory),
      "Nothing outside the service's Root Directory reaches the build.",
      "Clear Root Directory in the service's settings on Railway.",
    ],
    [customDockerfile(upload), "The build's context is the folder that the Dockerfile path starts from.", byDockerfile],
    [recipe, `Its own ${recipe} is written for its folder alone.`, byDockerfile],
    [setting, `\`${setting}\` is written for its folder alone.`, byDockerfile],
    [
      config,
      `In an upload that holds both, Railway would not read the app's ${config}.`,
      `Move the commands and the Dockerfile path from ${config} to the inputs.`,
    ],
    [source.installPath !== source.appPath, "The build starts at its workspace's root.", byDockerfile],
    [!hasToolchain, "Railpack builds an app of this kind only at the root of an upload.", byDockerfile],
    [
      !app.settings.startCommand && usersCommands(instance).startCommand,
      "In an upload that holds both, the service's Start Command would run outside the app's folder.",
      "Give that command as `start-command`.",
    ],
    [
      !hasStart,
      "In an upload that holds both, Railpack cannot tell how to start the app.",
      "Set `start-command`, or add a Procfile to the app's folder. Either runs in that folder.",
    ],
  ])[0];
}

/** `stored` is the service's `STATIC_FOLDER`, which may have been written for the member's folder alone. */
function findWayToServe(
  source: Source,
  stored: string,
  isDeclared: boolean,
): { start?: string; staticFolder?: string } {
  const path = below(source.installPath, source.appPath);
  const isFromRoot = isWithin(path, stored);
  if (stored && (isDeclared || !isFromRoot)) return { staticFolder: isFromRoot ? stored : `${path}/${stored}` };
  // What an earlier run has stored gives way to what the member says now.
  if (hasServerScript(source.manifest)) return { start: findStart(source) };
  const found = findStaticFolder(source);
  return found || stored ? { staticFolder: found ? `${path}/${found}` : stored } : { start: findStart(source) };
}

/** A member that is built apart from its workspace gets other versions than those that were tested. */
function alone(upload: Upload, layout: Layout, { message, fix }: Problem): Layout | Problem {
  const { source } = upload;
  const { appPath, installPath, manifest = {} } = source;
  if (needsWorkspace(source)) return { message: `${message}, without what it takes from its workspace.`, fix };
  const losesLockfile =
    hasLockfile(source, installPath) && !hasLockfile(source, appPath) && dependenciesOf(manifest).length > 0;
  const problem = { message: `${message}, without its workspace's lockfile.`, fix };
  if (!losesLockfile) return layout;
  // What a Dockerfile installs is up to its author.
  return usesDockerfile(upload, layout) ? { ...layout, warning: problem } : problem;
}

function hasLockfile(source: Source, folder: string): boolean {
  return LOCKFILES.some((name) => hasFile(source, childOf(folder, name)));
}

/** Says whether a member cannot even be installed by itself. */
function needsWorkspace({ appPath, installPath, manifest = {}, usedPackages }: Source): boolean {
  const hasCatalogRange = dependenciesOf(manifest).some(([, range]) => range?.startsWith("catalog:"));
  return installPath !== appPath && (hasCatalogRange || usedPackages.some(({ folder }) => !isWithin(appPath, folder)));
}

/** Normalizes a path from Railway's settings, which may or may not have its outer slashes. */
export function fromRoot(path: string | null | undefined): string {
  return posix.join("/", path ?? "").replace(/^\/|\/$/g, "");
}

function usesDockerfile(upload: Upload, { root, leftOut = [] }: Layout): boolean {
  const detected = childOf(fromRoot(upload.instance?.rootDirectory) || root, "Dockerfile");
  return customDockerfile(upload) !== "" || (hasFile(upload.source, detected) && !leftOut.includes(detected));
}

function customDockerfile({ app, instance, variables }: Upload): string {
  const variable = variables.get("RAILWAY_DOCKERFILE_PATH") ?? null;
  return referencesIn(variable).length > 0
    ? ""
    : fromRoot(variable || app.serviceSettings?.dockerfile || instance?.dockerfilePath);
}

/** `origin` holds the app's service, or the one that it will be copied from. An image has no upload. */
export function uploadOf(origin: RailwayEnvironment, intent: AppIntent): Upload | undefined {
  const { app, source } = intent;
  return source && { app, source, instance: origin.instanceOf(app), variables: variablesFor(origin, intent) };
}

/** Returns the variables that the app will start with. */
export function variablesFor(origin: RailwayEnvironment, { app, variables }: AppIntent): StoredVariables {
  return new Map([...origin.variablesOf(origin.instanceOf(app)?.serviceId), ...variables]);
}
