import { existsSync } from "node:fs";
import { join } from "node:path";
import { detect } from "package-manager-detector/detect";
import { readPackage } from "./package.js";

const LOCKFILES_OF = {
  npm: ["package-lock.json", "npm-shrinkwrap.json"],
  pnpm: ["pnpm-lock.yaml"],
  yarn: ["yarn.lock"],
  bun: ["bun.lock", "bun.lockb"],
};
export const LOCKFILES = Object.values(LOCKFILES_OF).flat();

export interface PackageManager {
  name: keyof typeof LOCKFILES_OF;
  /** Yarn 2 or later. */
  isBerry: boolean;
  /** The name of its lockfile, if the project has one. */
  lockfile: string | undefined;
}

/** `folder` is a package, or a workspace's root. */
export async function findPackageManager(folder: string): Promise<PackageManager> {
  const manifest = await readPackage(folder);
  // A stray lockfile in a folder above, such as the user's home, has no say. The library reads only plain UTF-8.
  const found = await detect({ cwd: folder, stopDir: folder, packageJsonParser: () => manifest ?? {} });
  const name = found?.name === "pnpm" || found?.name === "yarn" || found?.name === "bun" ? found.name : "npm";
  const has = (file: string): boolean => existsSync(join(folder, file));
  const isBerry = name === "yarn" && (found?.agent === "yarn@berry" || has(".yarnrc.yml"));
  return { name, isBerry, lockfile: LOCKFILES_OF[name].find(has) };
}
