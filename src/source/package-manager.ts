import { createReadStream, existsSync } from "node:fs";
import { join } from "node:path";
import { text as readText } from "node:stream/consumers";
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
  /** Berry is Yarn 2 or later. */
  isBerry: boolean;
  /** This is the name of its lockfile, if the source has one. */
  lockfile: string | undefined;
}

/** `folder` is a package, or a workspace's root. An ignored lockfile there tells the tool, but reaches no build. */
export async function findPackageManager(folder: string, isSource: (name: string) => boolean): Promise<PackageManager> {
  const manifest = await readPackage(folder);
  // A stray lockfile in a folder above, such as the user's home, has no say. The library reads only plain UTF-8.
  const found = await detect({ cwd: folder, stopDir: folder, packageJsonParser: () => manifest ?? {} });
  const name = found?.name === "pnpm" || found?.name === "yarn" || found?.name === "bun" ? found.name : "npm";
  const isBerry =
    name === "yarn" &&
    (found?.agent === "yarn@berry" ||
      existsSync(join(folder, ".yarnrc.yml")) ||
      (await readLockfileVersion(folder, "yarn.lock")) !== undefined);
  return { name, isBerry, lockfile: LOCKFILES_OF[name].find(isSource) };
}

/** Finds the version that the project names, or else a major that reads its lockfile. It is safe in a shell command. */
export async function findVersion(
  manager: PackageManager,
  folder: string,
): Promise<{ version: string; isNamed: boolean }> {
  const { name, isBerry, lockfile } = manager;
  const { packageManager, devEngines, engines } = (await readPackage(folder)) ?? {};
  const development = devEngines?.packageManager.name === name ? devEngines.packageManager.version : undefined;
  const named = packageManager?.split("@")[1] ?? development ?? engines?.[name] ?? "";
  // An open range, such as ">=8", names none.
  const [, exact, major] = /^(?:(\d+\.\d+\.\d+(?:-[\w.]+)?)(?:\+|$)|[\^~]?(\d+)[\d.x]*$)/.exec(named) ?? [];
  const version = exact ?? major;
  if (version) return { version, isNamed: true };

  const format = lockfile && name !== "bun" ? await readLockfileVersion(folder, lockfile) : undefined;
  if (name !== "pnpm") return { version: isBerry ? (format && format < 8 ? "3" : "4") : "1", isNamed: false };
  // pnpm 9 and 10 write the same lockfile, but only 10 reads settings from the workspace's file.
  const latest = existsSync(join(folder, "pnpm-workspace.yaml")) ? "10" : "9";
  return { version: !format || format >= 9 ? latest : format >= 6 ? "8" : "7", isNamed: false };
}

/** Names the package on npm's registry that holds that version of it. */
export function npmPackageOf({ name, isBerry }: PackageManager, version: string): string {
  return `${isBerry ? "@yarnpkg/cli-dist" : name}@${version}`;
}

/** Only the lockfiles of pnpm and of Yarn 2 or later state a version in this way. */
async function readLockfileVersion(folder: string, lockfile: string): Promise<number | undefined> {
  const start = await readText(createReadStream(join(folder, lockfile), { end: 1024 })).catch(() => "");
  return Number(/^(?:lockfileVersion: |__metadata:\s+version: )['"]?([\d.]+)/m.exec(start)?.[1]) || undefined;
}
