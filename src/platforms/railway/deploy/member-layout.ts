// How a workspace member goes up, so that it is built by its workspace's lockfile.

import type { Problem } from "../../../errors/error.js";
import { dependenciesOf } from "../../../source/package.js";
import { LOCKFILES } from "../../../source/package-manager.js";
import { below, childOf, isWithin } from "../../../source/paths.js";
import { appHasFile, hasFile, type Source } from "../../../source/source.js";
import { hasServerScript } from "../../shared/package-tools.js";
import { STATIC_FOLDER } from "../resources/variables.js";
import { deriveCommands, findStart, findStaticFolder } from "./member-commands.js";
import { fromRoot, type Layout, type Upload, usesDockerfile } from "./upload-files.js";

/** Railway reads these at the root of what it builds, and nowhere else. */
const RECIPES = ["Dockerfile", "railpack.json", "nixpacks.toml", "Procfile", "Staticfile"];
const CONFIG_FILES = ["railway.toml", "railway.json"];

/** A member that has no start command of the user's. */
export function asMember(upload: Upload): Layout | Problem {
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

  const atRoot = [...RECIPES, ...CONFIG_FILES].map((name) => childOf(installPath, name));
  const leftOut = atRoot.filter((file) => hasFile(source, file) && file !== fromRoot(instance?.railwayConfigFile));
  const warning = {
    message: `${app.name} is built by its own scripts, and not by ${leftOut.join(" or ")} at the workspace's root.`,
    fix: "To build by that, set `start-command`.",
  };
  const commands = deriveCommands(source, app.settings, instance, start);
  return { root: installPath, commands, staticFolder, leftOut, warning: leftOut.length > 0 ? warning : undefined };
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
export function alone(upload: Upload, layout: Layout, { message, fix }: Problem): Layout | Problem {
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

/** Whether a member cannot even be installed by itself. */
export function needsWorkspace({ appPath, installPath, manifest = {}, usedPackages }: Source): boolean {
  const hasCatalogRange = dependenciesOf(manifest).some(([, range]) => range?.startsWith("catalog:"));
  return installPath !== appPath && (hasCatalogRange || usedPackages.some(({ folder }) => !isWithin(appPath, folder)));
}
