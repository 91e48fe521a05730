import { join, posix } from "node:path";
import { parseDocument } from "yaml";
import { z } from "zod";
import { BranchlineError } from "../errors/error.js";
import { readTextFile } from "../system/text-file.js";
import { Globs } from "./globs.js";
import type { PackageJson } from "./package.js";
import { below, childOf, depthOf, foldersAbove, parentOf } from "./paths.js";
import type { Tree } from "./tree.js";

export const PNPM_WORKSPACE = "pnpm-workspace.yaml";
const PnpmWorkspace = z.object({ packages: z.array(z.string()).nullish() }).nullable();
const PATH_RANGE = /^(?:(?:file|link|portal):|workspace:(?=\.))(.+)/;
const ALIAS_RANGE = /^(?:workspace|npm):(@?[^@]+)@/;

export interface Workspace {
  folder: string;
  /** By folder. */
  members: ReadonlyMap<string, PackageJson>;
}

/** The nearest npm, Yarn, pnpm or Bun workspace that has the app as a member. */
export async function findWorkspace(tree: Tree, appPath: string): Promise<Workspace | undefined> {
  for (const folder of foldersAbove(appPath)) {
    const globs = new Globs((await readPnpmGlobs(tree, folder)) ?? (await tree.packageIn(folder))?.workspaces ?? []);
    const app = globs.matches(below(folder, appPath)) && (await tree.packageIn(appPath));
    if (app) return { folder, members: (await findMembers(tree, folder, globs)).set(appPath, app) };
  }
  return undefined;
}

/** The folders of the members that the package in `folder` depends on, directly or through others. */
export function membersUsedBy({ members }: Workspace, folder: string, manifest: PackageJson | undefined): string[] {
  const reached = new Map([[folder, manifest]]);
  for (const [from, user] of reached) {
    const { dependencies, devDependencies, optionalDependencies, peerDependencies } = user ?? {};
    const ranges = [dependencies, devDependencies, optionalDependencies, peerDependencies].flatMap((map) =>
      Object.entries(map ?? {}),
    );
    const names = new Set(ranges.map(([name, range = ""]) => ALIAS_RANGE.exec(range)?.[1] ?? name));
    const paths = new Set(ranges.map(([, range = ""]) => posix.join(from, PATH_RANGE.exec(range)?.[1] ?? ".", "/")));
    for (const [path, member] of members) {
      if (paths.has(`${path}/`) || (member.name && names.has(member.name))) reached.set(path, member);
    }
  }
  return [...reached.keys()].slice(1);
}

async function findMembers(tree: Tree, folder: string, globs: Globs): Promise<Map<string, PackageJson>> {
  const folders = new Set<string>();
  for (const { base, depth } of globs.reaches) {
    const start = base === "" ? folder : childOf(folder, base);
    if ((await tree.kindOf(start, folder)) !== "folder") continue;
    await tree.walk(start, (path, kind) => {
      if (kind === "folder") return depthOf(below(folder, path)) <= depth;
      const parent = parentOf(path);
      if (path.endsWith("/package.json") && parent !== folder && globs.matches(below(folder, parent))) {
        folders.add(parent);
      }
      return true;
    });
  }
  const members = new Map<string, PackageJson>();
  for (const path of folders) members.set(path, (await tree.packageIn(path)) ?? {});
  return members;
}

async function readPnpmGlobs(tree: Tree, folder: string): Promise<string[] | undefined> {
  const path = childOf(folder, PNPM_WORKSPACE);
  const text = (await tree.entriesOf(folder)).has(path) && (await readTextFile(join(tree.root, path)));
  if (!text) return undefined;
  let line: number | undefined;
  try {
    const document = parseDocument(text, { logLevel: "silent" });
    line = document.errors[0]?.linePos?.[0].line;
    if (line === undefined) return PnpmWorkspace.parse(document.toJS())?.packages ?? undefined;
  } catch {
    // The parsers' own messages quote the file.
  }
  throw new BranchlineError("USAGE_ERROR", {
    summary: `${path} cannot be read.`,
    why: line === undefined ? "Its `packages` is not a plain list of globs." : `It is not valid YAML at line ${line}.`,
    fix: "Mend the file. Quote a glob that starts with `*` or `!`.",
  });
}
