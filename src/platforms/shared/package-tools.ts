// How a platform that builds on this machine finds and calls the app's package manager.
import { isUtf8 } from "node:buffer";
import { existsSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { delimiter, join, posix } from "node:path";
import { dependenciesOf, readPackage } from "../../source/package.js";
import type { PackageManager } from "../../source/package-manager.js";
import type { Source } from "../../source/source.js";
import type { Environment } from "../../system/shell.js";
import { decodeText } from "../../system/text-file.js";

/** Puts these folders first on the `PATH`. */
export function withPath(environment: Environment, folders: readonly string[]): Environment {
  // Windows spells it `Path`.
  const name = ["PATH", "Path"].find((spelling) => spelling in environment) ?? "PATH";
  return { ...environment, [name]: [...new Set(folders), environment[name]].filter(Boolean).join(delimiter) };
}

/** Lets a command call the tools installed in `folders` by name, as a package script can. */
export function withPackageTools(environment: Environment, folders: readonly string[]): Environment {
  return withPath(
    environment,
    folders.map((folder) => join(folder, "node_modules", ".bin")),
  );
}

/** A build needs the dev dependencies, which several managers leave out under `NODE_ENV=production`. */
const INSTALL: Record<PackageManager["name"] | "berry", { free: string; locked: string }> = {
  npm: { free: "npm install --include=dev --no-audit --no-fund", locked: "npm ci --include=dev --no-audit --no-fund" },
  pnpm: {
    free: "pnpm install --prod=false --no-frozen-lockfile",
    locked: "pnpm install --prod=false --frozen-lockfile",
  },
  yarn: { free: "yarn install --production=false", locked: "yarn install --production=false --frozen-lockfile" },
  berry: { free: "yarn install --no-immutable", locked: "yarn install --immutable" },
  bun: { free: "bun install", locked: "bun install --frozen-lockfile" },
};

const INSTALL_SCRIPT = /^(?:(?:pre|post)?(?:install|prepare)|prepublish)$/;

/** The command that installs the dependencies of the app or its workspace, if there are any. */
export async function installCommand({ root, installPath, packageManager }: Source): Promise<string | undefined> {
  // Yarn 2 and later run no script before an install, however empty.
  const isNeeded = packageManager.isBerry || (await needsInstall(join(root, installPath)));
  return isNeeded ? installCommandOf(packageManager) : undefined;
}

export function installCommandOf({ name, isBerry, lockfile }: PackageManager): string {
  return INSTALL[isBerry ? "berry" : name][lockfile ? "locked" : "free"];
}

export function scriptCommand({ name }: PackageManager, script: string): string {
  return `${name} run ${script}`;
}

/** What runs the project's JavaScript. */
export function runtimeOf({ name }: PackageManager): string {
  return name === "bun" ? "bun" : "node";
}

/** Package managers read only UTF-8, so a copy's manifests are saved as that. */
export async function recodeManifests({ files }: Source, copy: string): Promise<void> {
  for (const { path } of files.filter((file) => !file.link && posix.basename(file.path) === "package.json")) {
    const bytes = await readFile(join(copy, path));
    if (isUtf8(bytes) && !bytes.includes(0) && bytes[0] !== 0xef) continue;
    await writeFile(join(copy, path), decodeText(bytes).text);
  }
}

async function needsInstall(folder: string): Promise<boolean> {
  if (["pnpm-workspace.yaml", "binding.gyp"].some((file) => existsSync(join(folder, file)))) return true;
  const manifest = (await readPackage(folder)) ?? {};
  const hasInstallScript = Object.keys(manifest.scripts ?? {}).some((name) => INSTALL_SCRIPT.test(name));
  return hasInstallScript || manifest.workspaces !== undefined || dependenciesOf(manifest).length > 0;
}
