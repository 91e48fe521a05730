// Reads a package.json, and finds the package manager that the project uses.

import { createReadStream, existsSync } from "node:fs";
import { join } from "node:path";
import { text as readText } from "node:stream/consumers";
import { detect } from "package-manager-detector/detect";
import { z } from "zod";
import { BranchlineError } from "../errors/error.js";
import { readDecodedFile } from "../system/text-file.js";

const MEND_JSON = "Mend the file. JSON takes straight double quotes, and no comments or trailing commas.";

const LOCKFILES_OF = {
  npm: ["package-lock.json", "npm-shrinkwrap.json"],
  pnpm: ["pnpm-lock.yaml"],
  yarn: ["yarn.lock"],
  bun: ["bun.lock", "bun.lockb"],
};
export const LOCKFILES = Object.values(LOCKFILES_OF).flat();

const PATH_RANGE = /^(?:(?:file|link|portal):|workspace:(?=\.)|(?=\.\.?\/))(.+)/;

// Package managers pass over a field of the wrong type, so it must not stop a deploy either.
const text = z.string().optional().catch(undefined);
const textMap = z.record(z.string(), text).optional().catch(undefined);
const globs = z.array(z.string());

const PackageJson = z.object({
  name: text,
  main: text,
  packageManager: text,
  engines: textMap,
  devEngines: z
    .object({ packageManager: z.object({ name: text, version: text }) })
    .optional()
    .catch(undefined),
  scripts: textMap,
  dependencies: textMap,
  devDependencies: textMap,
  optionalDependencies: textMap,
  peerDependencies: textMap,
  workspaces: z
    .union([globs, z.object({ packages: globs }).transform(({ packages }) => packages)])
    .optional()
    .catch(undefined),
});
export type PackageJson = z.infer<typeof PackageJson>;

export async function readPackage(folder: string): Promise<PackageJson | undefined> {
  const file = join(folder, "package.json");
  const json = await readDecodedFile(file);
  if (json === undefined) return undefined;
  const checked = PackageJson.safeParse(parse(file, json.text));
  if (!checked.success) throw unreadable(file, "It does not hold a JSON object.");
  // The name goes on to find or create a project, and `main` to start the app.
  const doubtful = (["name", "main"] as const).find((field) => /\P{ASCII}/u.test(checked.data[field] ?? ""));
  if (json.isGuessed && doubtful) {
    const why = `It is not UTF-8 but in a code page such as Windows-1252, so the letters in \`${doubtful}\` are in doubt.`;
    throw unreadable(file, why, "Save it as UTF-8.");
  }
  return checked.data;
}

/** Lists the dependencies of every kind. */
export function dependenciesOf(manifest: PackageJson): [name: string, range: string | undefined][] {
  const { dependencies, devDependencies, optionalDependencies, peerDependencies } = manifest;
  return [dependencies, devDependencies, optionalDependencies, peerDependencies].flatMap((map) =>
    Object.entries(map ?? {}),
  );
}

/** Returns the path that a dependency's range names, if it names one. */
export function pathInRange(range: string): string | undefined {
  return PATH_RANGE.exec(range)?.[1];
}

function parse(file: string, json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw unreadable(file, `It is not valid JSON at line ${brokenLine(json)}.`);
  }
}

/** The parser's message may quote the file and give no position, so the longest sound start is found by halving. */
function brokenLine(json: string): number {
  let [sound, broken] = [0, json.trimEnd().length];
  while (broken - sound > 1) {
    const middle = Math.floor((sound + broken) / 2);
    if (canStartJson(json.slice(0, middle))) sound = middle;
    else broken = middle;
  }
  return json.slice(0, sound).split("\n").length;
}

function canStartJson(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (fault) {
    const { message } = fault as SyntaxError;
    return message.startsWith("Unexpected end") || Number(/at position (\d+)/.exec(message)?.[1]) >= start.length;
  }
}

function unreadable(file: string, why: string, fix = MEND_JSON): BranchlineError {
  return new BranchlineError("USAGE_ERROR", { summary: `${file} cannot be read.`, why, fix });
}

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
