import { join, posix } from "node:path";
import { z } from "zod";
import { BranchlineError, InvalidValue } from "../errors/error.js";
import { readTextFile } from "../system/text-file.js";
import { parseYaml } from "../system/yaml.js";
import { Globs } from "./globs.js";
import { dependenciesOf, type PackageJson } from "./package.js";
import { below, childOf, depthOf, foldersAbove, parentOf } from "./paths.js";
import type { Tree } from "./tree.js";

export const PNPM_WORKSPACE = "pnpm-workspace.yaml";
const PnpmWorkspace = z.object({ packages: z.union([z.array(z.string()), z.literal("")]).nullish() });
const PATH_RANGE = /^(?:(?:file|link|portal):|workspace:(?=\.)|(?=\.\.?\/))(.+)/;
const ALIAS_RANGE = /^(?:workspace|npm):(@?[^@]+)@/;

export interface Workspace {
  folder: string;
  /** By folder. */
  members: ReadonlyMap<string, PackageJson>;
}

/** The nearest npm, Yarn, pnpm or Bun workspace that has the app as a member. */
export async function findWorkspace(tree: Tree, appPath: string): Promise<Workspace | undefined> {
  for (const folder of foldersAbove(appPath)) {
    const written = (await readPnpmGlobs(tree, folder)) ?? (await tree.packageIn(folder))?.workspaces ?? [];
    const globs = new Globs(written.map((glob) => glob.replaceAll("\\", "/")));
    const app = globs.matches(below(folder, appPath)) && (await tree.packageIn(appPath));
    if (app) return { folder, members: (await findMembers(tree, folder, globs)).set(appPath, app) };
  }
  return undefined;
}

/** The folders of the checkout's packages that the one in `folder` depends on, directly or through others. */
export async function packagesUsedBy(tree: Tree, folder: string, workspace: Workspace | undefined): Promise<string[]> {
  const reached = new Set([folder]);
  for (const user of reached) {
    const ranges = dependenciesOf((await tree.packageIn(user)) ?? {});
    const names = new Set(ranges.map(([name, range = ""]) => ALIAS_RANGE.exec(range)?.[1] ?? name));
    for (const [path, { name }] of workspace?.members ?? []) if (name && names.has(name)) reached.add(path);
    for (const [, range = ""] of ranges) {
      const way = PATH_RANGE.exec(range)?.[1];
      const path = way && posix.join(user, way.replaceAll("\\", "/")).replace(/\/$/, "");
      if (path && (await tree.kindOf(path, "")) === "folder") reached.add(path);
    }
  }
  return [...reached].slice(1);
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
  const value = parseYaml(path, text);
  const checked = value instanceof InvalidValue ? undefined : PnpmWorkspace.safeParse(value || {}).data;
  if (checked) return checked.packages || undefined;
  throw new BranchlineError("USAGE_ERROR", {
    summary: `${path} cannot be read.`,
    why: value instanceof InvalidValue ? `It ${value.complaint}.` : "Its `packages` is not a plain list of globs.",
    fix: "Mend the file. Quote a glob that starts with `*` or `!`.",
  });
}
