// Which folder of the checkout becomes the root of an upload.

import { posix } from "node:path";
import type { Problem } from "../../../errors/error.js";
import { childOf, foldersAbove, isWithin } from "../../../source/paths.js";
import type { Source } from "../../../source/source.js";
import type { App, AppIntent } from "../../target.js";
import type { Instance } from "../api/schemas.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { referencesIn, type StoredVariables } from "../resources/references.js";

/** An app, with the service that it goes to or that one's original in the base. */
export interface Upload {
  app: App;
  source: Source;
  instance: Instance | undefined;
  /** Those that it will start with. */
  variables: StoredVariables;
}

/** A path in Railway's settings, with or without its outer slashes. */
export function fromRoot(path: string | null | undefined): string {
  return posix.join("/", path ?? "").replace(/^\/|\/$/g, "");
}

/** The folder, or why none will do. */
export function archiveRoot(upload: Upload): string | Problem {
  const { app, source, instance } = upload;
  const { appPath, installPath } = source;
  const root = fromRoot(instance?.rootDirectory);
  // Railway looks for the root directory inside the archive.
  if (root !== "") return checkRootDirectory(app.name, source, root) ?? "";
  const hasStartCommand = Boolean(app.settings.startCommand ?? instance?.startCommand);
  const needsWorkspace = installPath !== appPath && needsOtherMembers(source);
  const usual = hasStartCommand || needsWorkspace ? installPath : appPath;
  const dockerfile = customDockerfile(upload);
  if (dockerfile) return rootOfDockerfile(upload, dockerfile, usual);
  if (hasStartCommand || !needsWorkspace) return usual;
  return {
    message: `${app.name} depends on other packages of its workspace, so Railway must build from the workspace's root, where it cannot tell which app to start.`,
    fix: `Set \`start-command\` (and \`build-command\`) to run from that root, such as \`npm start --workspace ${posix.relative(`/${installPath}`, `/${appPath}`)}\`.`,
  };
}

export function usesDockerfile(upload: Upload, root: string): boolean {
  const detected = childOf(fromRoot(upload.instance?.rootDirectory) || root, "Dockerfile");
  return customDockerfile(upload) !== "" || hasFile(upload.source, detected);
}

function customDockerfile({ instance, variables }: Upload): string {
  const variable = variables.get("RAILWAY_DOCKERFILE_PATH") ?? null;
  return referencesIn(variable).length > 0 ? "" : fromRoot(variable || instance?.dockerfilePath);
}

/** The path starts at the archive's root, which is also the build's context. */
function rootOfDockerfile({ app, source }: Upload, dockerfile: string, usual: string): string | Problem {
  const candidates = [usual, source.appPath, ...foldersAbove(source.appPath)];
  return (
    candidates.find((folder) => hasFile(source, childOf(folder, dockerfile))) ?? {
      message: `Railway builds ${app.name} with the Dockerfile path in its settings or in RAILWAY_DOCKERFILE_PATH, and no file of the app has that path.`,
      fix: "Correct the Dockerfile path on Railway. For a Dockerfile outside the app's folder, widen `path`, or list it under `watch` in `apps`.",
    }
  );
}

function hasFile({ files }: Source, path: string): boolean {
  return files.some((file) => file.path === path);
}

/** Every member's manifest comes along for the lockfile's sake, so only a member's other files show a need. */
function needsOtherMembers({ appPath, installPath, files }: Source): boolean {
  const outside = files.map(({ path }) => path).filter((path) => !isWithin(appPath, path));
  const isManifest = (path: string): boolean => posix.basename(path) === "package.json";
  const members = outside.filter(isManifest).map((path) => posix.dirname(path));
  return members.some(
    (member) => member !== (installPath || ".") && outside.some((path) => isWithin(member, path) && !isManifest(path)),
  );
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

/** `origin` holds the app's service, or the one that it will be copied from. Nothing for an image. */
export function uploadOf(origin: RailwayEnvironment, intent: AppIntent): Upload | undefined {
  const { app, source } = intent;
  return source && { app, source, instance: origin.find(app.id ?? app.name), variables: variablesFor(origin, intent) };
}

/** Those that the app will start with. */
export function variablesFor(origin: RailwayEnvironment, { app, variables }: AppIntent): StoredVariables {
  return new Map([...origin.variablesOf(origin.find(app.id ?? app.name)?.serviceId), ...variables]);
}
