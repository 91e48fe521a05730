// Which folder of the checkout becomes the root of an upload, and what it takes to build the app from there.

import { BranchlineError, type Problem } from "../../../errors/error.js";
import { childOf, foldersAbove, isWithin } from "../../../source/paths.js";
import { hasFile, type Source } from "../../../source/source.js";
import type { AppIntent } from "../../target.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import type { WantedSettings } from "../resources/settings.js";
import { restoreCommands, usersCommands } from "./member-commands.js";
import { alone, asMember, needsWorkspace } from "./member-layout.js";
import { customDockerfile, fromRoot, type Layout, type Upload, uploadOf, usesDockerfile } from "./upload-files.js";

/** The layout, or why none will do. */
export function findLayout(upload: Upload): Layout | Problem {
  const { app, instance } = upload;
  const layout = chooseLayout(upload);
  if ("message" in layout || layout.commands) return layout;
  return { ...layout, commands: restoreCommands(app.settings, instance) };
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
    return { serviceSettings, settings: { ...settings, ...restoreCommands(settings, origin.find(intent.app.id)) } };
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

/** The path starts at the archive's root, which is also the build's context. */
function withDockerfile({ app, source }: Upload, dockerfile: string, usual: string): Layout | Problem {
  const candidates = [usual, source.appPath, ...foldersAbove(source.appPath)];
  const root = candidates.find((folder) => hasFile(source, childOf(folder, dockerfile)));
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
