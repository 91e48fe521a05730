// Finds the workspace around an app, and the packages in the checkout that the app uses.
import { join, posix } from "node:path";
import { z } from "zod";
import { BranchlineError, InvalidValue } from "../errors/error.js";
import { readTextFile } from "../system/text-file.js";
import { parseYaml } from "../system/yaml.js";
import { chunksOf } from "./files.js";
import { dependenciesOf, type PackageJson, pathInRange } from "./package.js";
import { below, childOf, depthOf, foldersAbove, Globs, parentOf } from "./paths.js";
import type { SourceFile } from "./source.js";
import type { Tree } from "./tree.js";

const PNPM_WORKSPACE = "pnpm-workspace.yaml";
const PnpmWorkspace = z.object({ packages: z.union([z.array(z.string()), z.literal("")]).nullish() });
const ALIAS_RANGE = /^(?:workspace|npm):(@?[^@]+)@/;

const CODE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx|s?css)$|\/[jt]sconfig[\w.-]*\.json$/;
/** Larger files are bundles or data. */
const MOST_CODE_BYTES = 1024 * 1024;
const IMPORTED_PACKAGE = /\b(?:from|import|require|use)[ (]{0,3}["']((?:@[\w.-]+\/)?[\w.-]+)["'/]/g;
const PATH_UP = /["'`](\.\.\/[^"'`\s]{1,300})["'`]/g;

export interface Workspace {
  folder: string;
  /** The members are keyed by folder. A manifest that the checkout lacks is absent. */
  members: ReadonlyMap<string, PackageJson | undefined>;
}

/** Finds the nearest npm, Yarn, pnpm or Bun workspace that has the app as a member. */
export async function findWorkspace(tree: Tree, appPath: string): Promise<Workspace | undefined> {
  for (const folder of foldersAbove(appPath)) {
    const globs = await readMemberGlobs(tree, folder);
    const app = globs.matches(below(folder, appPath)) && (await tree.packageIn(appPath));
    if (app) return { folder, members: (await findMembers(tree, folder, globs)).set(appPath, app) };
  }
  return undefined;
}

/** Lists the members of the workspace at the tree's root, if there is one. */
export async function listMembers(tree: Tree): Promise<Workspace["members"]> {
  return findMembers(tree, "", await readMemberGlobs(tree, ""));
}

/** Lists the checkout's packages that the one in `folder` depends on, directly or not, each after those it needs. */
export async function packagesUsedBy(tree: Tree, folder: string, workspace: Workspace | undefined): Promise<string[]> {
  const reached = new Set<string>();
  const ordered: string[] = [];
  const visit = async (user: string): Promise<void> => {
    if (reached.has(user)) return;
    reached.add(user);
    for (const [name, range = ""] of dependenciesOf((await tree.packageIn(user)) ?? {})) {
      const way = pathInRange(range);
      const path = way && posix.join(user, way.replaceAll("\\", "/")).replace(/\/$/, "");
      const kind = path && (await tree.kindOf(path, ""));
      if (path && (kind === "folder" || kind === "missing")) await visit(path);
      for (const member of workspace ? membersMeantBy(workspace, name, range) : []) await visit(member);
    }
    ordered.push(user);
  };
  await visit(folder);
  return ordered.slice(0, -1);
}

/**
 * Finds the folders of the members that these files name. A member can use another without declaring it, through a
 * hoisted install, a bundler's alias or a relative path.
 */
export async function findImportedMembers(
  root: string,
  files: readonly SourceFile[],
  { members }: Workspace,
): Promise<string[]> {
  const byName = new Map([...members].map(([folder, manifest]) => [manifest?.name, folder]));
  const found = new Set<string | undefined>();
  for (const file of files.filter(({ path, size, link }) => !link && size <= MOST_CODE_BYTES && CODE.test(path))) {
    let text = "";
    for await (const chunk of chunksOf(root, file)) text += chunk.toString("latin1");
    for (const [, name] of text.matchAll(IMPORTED_PACKAGE)) found.add(byName.get(name));
    for (const [, way = ""] of text.matchAll(PATH_UP)) {
      const path = posix.join(parentOf(file.path), way);
      found.add([path, ...foldersAbove(path)].find((folder) => members.has(folder)));
    }
  }
  return [...found].filter((folder) => folder !== undefined);
}

/** A sparse checkout can lack a member's manifest, and then only its folder or the range hints at its name. */
function membersMeantBy({ members }: Workspace, dependency: string, range: string): string[] {
  const name = ALIAS_RANGE.exec(range)?.[1] ?? dependency;
  const named = [...members].filter(([, manifest]) => manifest?.name === name);
  const unknown = [...members].filter(([, manifest]) => !manifest);
  const namesakes = unknown.filter(([folder]) => posix.basename(folder) === posix.basename(name));
  const found = [named, namesakes, range.startsWith("workspace:") ? unknown : []].find(({ length }) => length > 0);
  return found?.map(([folder]) => folder) ?? [];
}

async function findMembers(tree: Tree, folder: string, globs: Globs): Promise<Map<string, PackageJson | undefined>> {
  const folders = new Set<string>();
  for (const { base, depth } of globs.reaches) {
    const start = base === "" ? folder : childOf(folder, base);
    if ((await tree.kindOf(start, folder)) !== "folder") continue;
    await tree.walk(start, (path, kind) => {
      if (kind === "folder") return !path.endsWith("/node_modules") && depthOf(below(folder, path)) <= depth;
      const parent = parentOf(path);
      if (path.endsWith("/package.json") && parent !== folder && globs.matches(below(folder, parent))) {
        folders.add(parent);
      }
      return true;
    });
  }
  const members = new Map<string, PackageJson | undefined>();
  for (const path of folders) members.set(path, await tree.packageIn(path));
  return members;
}

async function readMemberGlobs(tree: Tree, folder: string): Promise<Globs> {
  const written = (await readPnpmGlobs(tree, folder)) ?? (await tree.packageIn(folder))?.workspaces ?? [];
  return new Globs(written.map((glob) => glob.replaceAll("\\", "/")));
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
