// Works out what a service should be, and checks that Partiri could build and run it.

import { join, relative, sep } from "node:path";
import { BranchlineError, type Problem, problems, refuse } from "../../errors/error.js";
import { isApiError } from "../../http/api-error.js";
import { loadSource } from "../../source/load.js";
import { findVersion, npmPackageOf, type PackageJson, readPackage } from "../../source/package.js";
import type { PlatformContext } from "../platform.js";
import { installCommandOf, scriptCommand } from "../shared/package-tools.js";
import type { App, AppSettings, AppType } from "../target.js";
import { GITHUB_APP_FIX, type PartiriApi } from "./api.js";
import { CONFIG_FILE, readConfigFile, warnOfUncreated } from "./config-file.js";
import { Definition, type Fields, type Service } from "./schemas.js";
import { DEPLOY_TYPE_OF, declaredFields, regionOf, typeOf, withStrictCommands } from "./service.js";

export interface ServiceSpec {
  definition: Fields;
  /** The region is given by its id, name or label. */
  region?: string;
  pod?: string;
  /** The workspace's credential for a private source. */
  secret?: string;
  /** The repository is read through the GitHub App, with no secret. Ids that are absent are looked up. */
  connection?: { installation?: string; repositoryId?: number };
}

/** These fields of a create call say where the service comes from, and with what right. */
export interface SourceFields extends Pick<Fields, "repository_url" | "repository_branch"> {
  fk_service_secret?: string;
  github?: { installation_link_id: string; repo_id: number; branch: string };
  auto_deploy?: boolean;
}

const SERVICE_NAME = /^[a-z0-9]([a-z0-9 -]{0,14}[a-z0-9])?$/i;
const DEPLOY_TYPES = ["webservice", "static", "private-service", "worker"];
const SECRET_FIX =
  `Give the service a repository secret or the GitHub App, on Partiri or in ${CONFIG_FILE}. ` +
  "Check too that the key's owner may read the workspace.";

export function specOf(service: Service): ServiceSpec {
  const definition = Definition.parse(service);
  const { fk_github_installation: installation, github_repo_id: id } = service;
  const connection = id ? { installation, repositoryId: Number(id) } : undefined;
  return { definition, region: regionOf(service), pod: service.fk_pod, secret: service.fk_service_secret, connection };
}

/** An app with no service yet gets what `.partiri.jsonc` says, or else what `package.json` suggests. */
export async function defaultSpec(context: PlatformContext, folder: string): Promise<ServiceSpec> {
  const file = await readConfigFile(folder);
  if (file) {
    warnOfUncreated(context, file);
    return { ...file, connection: file.usesGitHubApp ? {} : undefined };
  }
  const manifest = await readPackage(folder);
  const rootPath = relative(context.repository.root, folder).replaceAll(sep, "/") || ".";
  const node = manifest && {
    runtime: "node",
    ...(await nodeCommands(context, folder, manifest)),
  };
  return { definition: { deploy_type: "webservice", root_path: rootPath, ...node } };
}

/** Run in a member's folder, every package manager installs by its workspace's lockfile. Partiri is sure to have only npm. */
async function nodeCommands(
  { repository, environment }: PlatformContext,
  appFolder: string,
  { scripts }: PackageJson,
): Promise<Fields> {
  const { root, installPath, packageManager } = await loadSource({
    root: repository.root,
    appFolder,
    watch: [],
    ignoreFiles: [],
    environment,
  });
  const project = join(root, installPath);
  const isNpm = packageManager.name === "npm";
  const fetched = isNpm
    ? ""
    : `npx --yes --package=${npmPackageOf(packageManager, (await findVersion(packageManager, project)).version)} -- `;
  const run = (script: string): string => fetched + scriptCommand(packageManager, script);
  const install = isNpm ? "npm install" : fetched + installCommandOf(packageManager);
  return {
    build_command: scripts?.build ? `${install} && ${run("build")}` : install,
    // Yarn's later versions keep no node_modules that npm could start the app with.
    run_command: scripts?.start && (packageManager.isBerry ? run("start") : "npm start"),
  };
}

/** Returns nothing for an app that has a service. */
export async function typeOfNewService({ id, folder, settings }: App): Promise<AppType | undefined> {
  if (id !== undefined) return undefined;
  const file = settings.type ? undefined : await readConfigFile(folder);
  return file ? typeOf(file.definition) : settings.type;
}

/** Returns `base` with the inputs applied, set to run their image or else `branch`. */
export function applySettingsTo(
  context: PlatformContext,
  base: ServiceSpec,
  settings: AppSettings,
  branch: string,
): ServiceSpec {
  const { type } = settings;
  const definition = { ...base.definition };
  if (type && type !== typeOf(definition)) definition.deploy_type = DEPLOY_TYPE_OF[type];
  const region = settings.region ?? base.region;
  if (settings.image && !definition.registry_url) {
    // The commands and the credential belong to the repository, and mean nothing to an image.
    const { deploy_type, health_check_path } = definition;
    const fields = { deploy_type, health_check_path, runtime: "registry", root_path: ".", ...declaredFields(settings) };
    return { definition: withStrictCommands(fields), region, pod: base.pod };
  }
  const source = !definition.registry_url && {
    repository_url: definition.repository_url ?? context.repository.remote?.cloneUrl,
    repository_branch: branch,
  };
  const fields = { ...definition, root_path: definition.root_path ?? ".", ...source, ...declaredFields(settings) };
  return { ...base, definition: withStrictCommands(fields), region };
}

/** Returns the rules that a new service breaks. Partiri would charge despite most, and fail only at the deploy. */
export function breachesOf(name: string, fields: Fields): Problem[] {
  const { deploy_type: type = "", registry_url: image, repository_url: repository } = fields;
  const inFile = (key: string): string => `Set \`service.${key}\` in ${CONFIG_FILE}.`;
  if (fields.runtime === "dockerfile") {
    const message = "Branchline cannot create a service that builds a Dockerfile.";
    return [{ message, fix: "Build the image in the workflow, and set `image`." }];
  }
  return problems([
    [
      !SERVICE_NAME.test(name),
      `"${name}" is no Partiri service name: 1 to 16 letters and digits, with spaces or hyphens only inside.`,
      "Set `app` to such a name.",
    ],
    [
      !DEPLOY_TYPES.includes(type),
      `Branchline cannot create a service of type ${type}.`,
      `Set \`app\` to another one, or \`service.deploy_type\` to one of ${DEPLOY_TYPES.join(", ")}.`,
    ],
    [!fields.runtime, "The runtime is not known, since there is no package.json.", inFile("runtime")],
    [!image && !repository, "There is no repository or image to deploy.", "Add an `origin` remote, or set `image`."],
    [image && repository, "The service has both a repository and an image.", `Keep one of them in ${CONFIG_FILE}.`],
    [!image && !fields.build_command, "A repository needs a build command.", "Set `build-command`."],
    [!image && type !== "static" && !fields.run_command, "The service needs a run command.", "Set `start-command`."],
    [type === "static" && !fields.build_path, "A static site needs its output folder.", inFile("build_path")],
  ]);
}

/** Refuses the inputs that a service of this kind cannot honour. */
export function checkSettings({ name, settings }: App, kind: Fields): void {
  const isStatic = kind.deploy_type === "static";
  const { type, image, port, buildCommand, startCommand } = settings;
  const found = problems([
    [
      type && type !== typeOf(kind),
      `It is a ${kind.deploy_type} on Partiri, where a service's type cannot be changed.`,
      "Remove `type`, or deploy under another `app` name. For a preview, run `command: teardown` first.",
    ],
    [port !== undefined, "Partiri chooses the port itself.", "Remove `port`, and listen on the variable `PORT`."],
    [image && buildCommand, "An image is not built.", "Remove `build-command`."],
    [image && isStatic, "A static site cannot run an image.", "Remove `image`."],
    [startCommand && isStatic, "A static site runs no command.", "Remove `start-command`."],
  ]);
  refuse("FEATURE_UNAVAILABLE", `the settings of ${name}`, found);
  // Deploying the image that it has already would pass for a release of this commit.
  const imageless = problems([[kind.registry_url && !image, `${name} runs an image.`, "Name the new one in `image`."]]);
  refuse("USAGE_ERROR", `the settings of ${name}`, imageless);
}

/** A service's root path is not changed by `path`, which decides whose changes count. */
export function warnOfOtherFolder({ log, repository }: PlatformContext, { folder }: App, service: Service): void {
  const [ours, built] = [join(folder, sep), join(repository.root, service.root_path ?? ".", sep)];
  if (service.registry_url || ours.startsWith(built) || built.startsWith(ours)) return;
  log.warn(
    `${service.name} builds ${service.root_path}, which is outside \`path\`, so a change there may not be deployed. ` +
      "Correct `path`, or the service's root path in Partiri's dashboard.",
  );
}

/** Says whether `url` is this repository, by any name that it has had. With no remote there is nothing to compare. */
export async function buildsRepository(context: PlatformContext, url: string): Promise<boolean> {
  const fullName = context.repository.remote?.fullName.toLowerCase();
  const path = url.toLowerCase().replace(/(\.git)?\/?$/, "");
  const isCalled = (name: string): boolean => path.endsWith(`/${name}`) || path.endsWith(`:${name}`);
  return !fullName || isCalled(fullName) || (await context.findRepositoryKeys()).some(isCalled);
}

/** Has Partiri try the source before a month is paid for it. A check that is refused counts as failed. */
export async function checkSource(api: PartiriApi, workspace: string, spec: ServiceSpec): Promise<SourceFields> {
  const { definition, secret, connection } = spec;
  const { registry_url: image, repository_url: url = "", repository_branch: branch = "" } = definition;
  if (image) await checkImage(api, workspace, image, secret);
  else if (!connection) checkBranch(await readingRepository(api.branches(workspace, url, secret), SECRET_FIX), branch);
  else {
    const { link, repositoryId, branches } = await readingRepository(
      findThroughApp(api, workspace, url, connection),
      GITHUB_APP_FIX,
    );
    checkBranch(branches, branch);
    // Partiri fills in the repository. A push must not deploy before the variables are written.
    const github = { installation_link_id: link, repo_id: repositoryId, branch };
    return { github, auto_deploy: false, repository_url: undefined, repository_branch: undefined };
  }
  return { fk_service_secret: secret };
}

async function checkImage(
  api: PartiriApi,
  workspace: string,
  image: string,
  secret: string | undefined,
): Promise<void> {
  if (await api.canPull(workspace, image, secret)) return;
  throw new BranchlineError("USAGE_ERROR", {
    summary: "Partiri cannot pull the image.",
    why: `${image} does not exist, or is private.`,
    fix: "Check `image`. For a private one, give the production service a registry secret.",
  });
}

function checkBranch(branches: readonly string[], branch: string): void {
  if (branches.includes(branch)) return;
  throw new BranchlineError("BRANCH_NOT_DEPLOYABLE", {
    summary: `Partiri cannot find the branch ${branch}.`,
    why: "It builds what has been pushed to the repository, never the files on this machine.",
    fix: "Push the branch, or name a pushed one in `branch`.",
  });
}

async function findThroughApp(
  api: PartiriApi,
  workspace: string,
  url: string,
  connection: NonNullable<ServiceSpec["connection"]>,
): Promise<{ link: string; repositoryId: number; branches: string[] }> {
  const [, owner = "", name = ""] = /([^/:]+)\/([^/]+?)(?:\.git)?\/?$/.exec(url.toLowerCase()) ?? [];
  const installations = await api.installations(workspace);
  // An App that was installed again has a new id, and an account has at most one installation.
  const installation =
    installations.find(({ id }) => id === connection.installation) ??
    installations.find(({ account_login }) => account_login.toLowerCase() === owner);
  if (!installation) throw outOfReach(`It is not installed on ${owner} for this workspace.`);
  const link = installation.link_id;
  const repositoryId = connection.repositoryId ?? (await api.findRepository(link, `${owner}/${name}`));
  if (repositoryId === undefined) throw outOfReach(`It has not been given access to ${owner}/${name}.`);
  return { link, repositoryId, branches: await api.connectedBranches(link, repositoryId) };
}

async function readingRepository<T>(request: Promise<T>, fix: string): Promise<T> {
  return request.catch((error: unknown) => {
    if (!isApiError(error, "invalid", "denied", "absent")) throw error;
    throw new BranchlineError("REPO_NOT_CONNECTED", { ...error.details, fix });
  });
}

function outOfReach(why: string): BranchlineError {
  const summary = "Partiri's GitHub App cannot read the repository.";
  return new BranchlineError("REPO_NOT_CONNECTED", { summary, why, fix: GITHUB_APP_FIX });
}
