// The commands that install, build and start a JavaScript app with its own package manager.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { dependenciesOf, type PackageJson, type PackageManager, readPackage } from "../../source/package.js";
import type { Source } from "../../source/source.js";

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

/** These commands serve the source while it is edited, or only preview a build, and most of them ignore `PORT`. */
const DEV_SERVER =
  /(?:^|[\s/])(?:vite(?: (?:dev|serve|preview))?(?= -|$)|(?:react-scripts|craco|react-app-rewired|docusaurus) start|(?:ng|webpack|vue-cli-service|docusaurus) serve|webpack-dev-server|(?:astro|vitepress) (?:dev|preview)|gatsby develop|parcel (?!build)|eleventy .*--serve)/;

/** Returns the command that installs the dependencies of the app or its workspace, if there are any. */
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

/** Returns the program that runs the project's JavaScript. */
export function runtimeOf({ name }: PackageManager): string {
  return name === "bun" ? "bun" : "node";
}

/** Tells whether the `start` script is the way to serve a package. A site with a build is served from that instead. */
export function hasServerScript({ scripts }: PackageJson = {}): boolean {
  const { start, build } = scripts ?? {};
  return start ? !build || /\bPORT\b/.test(start) || !DEV_SERVER.test(start) : false;
}

async function needsInstall(folder: string): Promise<boolean> {
  if (["pnpm-workspace.yaml", "binding.gyp"].some((file) => existsSync(join(folder, file)))) return true;
  const manifest = (await readPackage(folder)) ?? {};
  const hasInstallScript = Object.keys(manifest.scripts ?? {}).some((name) => INSTALL_SCRIPT.test(name));
  return hasInstallScript || manifest.workspaces !== undefined || dependenciesOf(manifest).length > 0;
}
