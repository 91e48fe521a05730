// How a platform that builds on this machine finds and calls the app's package manager.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { detect } from "package-manager-detector/detect";
import { dependenciesOf, readPackage } from "../../source/package.js";
import type { Environment } from "../../system/shell.js";

/** Lets a command call the tools installed in `folders` by name, as a package script can. */
export function withPackageTools(environment: Environment, folders: readonly string[]): Environment {
  // Windows spells it `Path`.
  const name = ["PATH", "Path"].find((spelling) => spelling in environment) ?? "PATH";
  const tools = new Set(folders.map((folder) => join(folder, "node_modules", ".bin")));
  return { ...environment, [name]: [...tools, environment[name]].filter(Boolean).join(delimiter) };
}

interface Manager {
  name: string;
  lockfiles: readonly string[];
  /** A build needs the dev dependencies, which several managers leave out under `NODE_ENV=production`. */
  install: string;
  installLocked: string;
}

const NPM: Manager = {
  name: "npm",
  lockfiles: ["package-lock.json", "npm-shrinkwrap.json"],
  install: "npm install --include=dev --no-audit --no-fund",
  installLocked: "npm ci --include=dev --no-audit --no-fund",
};
const PNPM: Manager = {
  name: "pnpm",
  lockfiles: ["pnpm-lock.yaml"],
  install: "pnpm install --prod=false --no-frozen-lockfile",
  installLocked: "pnpm install --prod=false --frozen-lockfile",
};
const YARN_CLASSIC: Manager = {
  name: "yarn",
  lockfiles: ["yarn.lock"],
  install: "yarn install --production=false",
  installLocked: "yarn install --production=false --frozen-lockfile",
};
const YARN_BERRY: Manager = {
  name: "yarn",
  lockfiles: ["yarn.lock"],
  install: "yarn install --no-immutable",
  installLocked: "yarn install --immutable",
};
const BUN: Manager = {
  name: "bun",
  lockfiles: ["bun.lock", "bun.lockb"],
  install: "bun install",
  installLocked: "bun install --frozen-lockfile",
};

const INSTALL_SCRIPT = /^(?:(?:pre|post)?(?:install|prepare)|prepublish)$/;

/** The command that installs the dependencies of the package or workspace in `folder`, if it has any. */
export async function installCommand(folder: string): Promise<string | undefined> {
  const manager = await findManager(folder);
  // Yarn 2 and later run no script before an install, however empty.
  if (manager !== YARN_BERRY && !(await needsInstall(folder))) return undefined;
  return manager.lockfiles.some((file) => existsSync(join(folder, file))) ? manager.installLocked : manager.install;
}

/** The command that runs a script. `folder` holds the lockfile: for a workspace member, the workspace's root. */
export async function scriptCommand(folder: string, script: string): Promise<string> {
  return `${(await findManager(folder)).name} run ${script}`;
}

async function needsInstall(folder: string): Promise<boolean> {
  if (["pnpm-workspace.yaml", "binding.gyp"].some((file) => existsSync(join(folder, file)))) return true;
  const manifest = (await readPackage(folder)) ?? {};
  const hasInstallScript = Object.keys(manifest.scripts ?? {}).some((name) => INSTALL_SCRIPT.test(name));
  return hasInstallScript || manifest.workspaces !== undefined || dependenciesOf(manifest).length > 0;
}

async function findManager(folder: string): Promise<Manager> {
  const manifest = await readPackage(folder);
  // A stray lockfile in a folder above, such as the user's home, has no say. The library reads only plain UTF-8.
  const found = await detect({ cwd: folder, stopDir: folder, packageJsonParser: () => manifest ?? {} });
  if (found?.name === "pnpm") return PNPM;
  if (found?.name === "bun") return BUN;
  if (found?.name !== "yarn") return NPM;
  return found.agent === "yarn@berry" || existsSync(join(folder, ".yarnrc.yml")) ? YARN_BERRY : YARN_CLASSIC;
}
