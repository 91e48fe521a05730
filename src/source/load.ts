// Chooses which of a checkout's files go with one app, and hashes those that count as its content.

import { createHash } from "node:crypto";
import { join } from "node:path";
import pLimit from "p-limit";
import { isInside } from "../system/paths.js";
import { remember } from "../system/promises.js";
import type { Environment } from "../system/shell.js";
import { chunksOf, copyFiles, writeArchive } from "./files.js";
import { findPackageManager, LOCKFILES } from "./package.js";
import { findPathDependencies } from "./path-dependencies.js";
import { below, childOf, foldersAbove, Globs, globIn, isWithin, pathFrom } from "./paths.js";
import { Selection } from "./selection.js";
import { type Archive, type Gap, hasFile, type Source, type SourceFile, type Watch } from "./source.js";
import { type Missing, Tree } from "./tree.js";
import { findImportedMembers, findWorkspace, packagesUsedBy, type Workspace } from "./workspace.js";

/** A workspace's root holds these files for people and for GitHub. A change to one must not deploy every member. */
const NOT_BUILD_INPUT =
  /^(?:(?:readme|licen[cs]e|changelog|contributing|code_of_conduct|security)(?:\.(?:md|txt|rst))?$|\.(?:github|vscode|idea)\/)/i;
const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.+\r?\n)*oid sha256:/;
const LONGEST_LFS_POINTER = 1024;

/** Each load holds Git's listing of the whole checkout, so a run's apps take turns. */
const inTurn = pLimit(2);

export interface SourceRequest {
  /** This is the checkout. Like every folder here, it is an absolute real path. */
  root: string;
  appFolder: string;
  watch: readonly Watch[];
  /** Ignore files of these names outrank Git, the strongest first. */
  ignoreFiles: readonly string[];
  /** These files are never source, even if Git tracks them. */
  withheld?: readonly string[];
  /** Git finds the user's own ignore rules by the environment. */
  environment: Environment;
}

interface Choice {
  /** These files are deployed. */
  files: readonly SourceFile[];
  /** These files decide whether the app has changed. */
  hashed: readonly SourceFile[];
  /** These paths would be hashed too, if the checkout had them. */
  missing: readonly string[];
}

export async function loadSource(request: SourceRequest): Promise<Source> {
  const { root: checkout, appFolder, watch, ignoreFiles, environment } = request;
  const root = isInside(checkout, appFolder) ? checkout : appFolder;
  const appPath = pathFrom(root, appFolder);
  const withheld = new Set(request.withheld?.map((file) => pathFrom(root, file)));
  const rules = { root, appPath, ignoreFiles, withheld, environment };
  const watched = new Globs(watch.map(({ from, glob }) => globIn(pathFrom(root, from), glob)));
  return withPacking(await inTurn(() => chooseSource(new Tree(rules), appPath, watched)));
}

/** This function stands apart from `chooseSource`, so that a source does not keep its tree in memory. */
function withPacking(chosen: Omit<Source, "archive" | "copyTo">): Source {
  const { root, files } = chosen;
  const archives = new Map<string, Promise<Archive>>();
  return {
    ...chosen,
    archive: (base, leftOut = [], added = {}) =>
      remember(archives, JSON.stringify([base, leftOut, added]), () =>
        writeArchive(
          root,
          leftOut.length > 0 ? files.filter(({ path }) => !leftOut.includes(path)) : files,
          base,
          added,
        ),
      ),
    copyTo: (folder) => copyFiles(root, files, folder),
  };
}

async function chooseSource(tree: Tree, appPath: string, watched: Globs): Promise<Omit<Source, "archive" | "copyTo">> {
  const workspace = await findWorkspace(tree, appPath);
  const used = await packagesUsedBy(tree, appPath, workspace);
  const selection = new Selection(tree, appPath);
  for (const folder of [appPath, ...used]) await selection.addFolder(folder);
  await selection.addMatches(watched);
  const dependencies = await findPathDependencies(tree, appPath, workspace ? [...used, workspace.folder] : []);
  const incidental = new Selection(tree, appPath);
  for (const dependency of dependencies.paths) {
    await (dependency.need === "incidental" ? incidental : selection).addDependency(dependency);
  }
  const { hashed, missing, ...choice } = await (workspace
    ? chooseForMember(tree, selection, workspace)
    : chooseForSingleApp(tree, selection, appPath));
  const files = mergeFiles(choice.files, await incidental.files());

  const absent = missing.map((path) => tree.describeMissing(path));
  const { hash, lfsPointers } = await hashContent(tree, hashed, absent);
  const gaps = [
    ...absent.map(({ path, mode }): Gap => ({ path, cause: mode === "submodule" ? mode : "sparse" })),
    ...lfsPointers.map((path): Gap => ({ path, cause: "lfs" })),
  ];
  const installPath = workspace?.folder ?? appPath;
  return {
    root: tree.root,
    appPath,
    installPath,
    manifest: await tree.packageIn(appPath),
    packageManager: await findPackageManager(join(tree.root, installPath), (name) =>
      hasFile({ files }, childOf(installPath, name)),
    ),
    usedPackages: await Promise.all(used.map(async (folder) => ({ folder, manifest: await tree.packageIn(folder) }))),
    pathDependencies: dependencies.paths,
    files,
    gaps,
    linksOut: [...selection.linksOut],
    ignoredWithoutGit: tree.ignoredWithoutGit(installPath),
    warnings: dependencies.warnings,
    hash,
  };
}

function mergeFiles(files: readonly SourceFile[], others: readonly SourceFile[]): readonly SourceFile[] {
  if (others.length === 0) return files;
  const byPath = new Map([...others, ...files].map((file) => [file.path, file]));
  return [...byPath.values()].sort((one, other) => (one.path < other.path ? -1 : 1));
}

async function chooseForSingleApp(tree: Tree, selection: Selection, appPath: string): Promise<Choice> {
  const files = await selection.files();
  const own = { files, hashed: files, missing: [...selection.missing] };
  for (const folder of [appPath, ...foldersAbove(appPath)]) {
    if (!(await selection.addEntries(folder, LOCKFILES))) continue;
    if (folder === appPath) break;
    // Where a sparse checkout lacks the lockfile above a package, it may lack the sign of a workspace too.
    const missing = (await tree.packageIn(appPath)) ? [...selection.missing] : own.missing;
    return { files, hashed: await selection.files(), missing };
  }
  return own;
}

async function chooseForMember(tree: Tree, selection: Selection, workspace: Workspace): Promise<Choice> {
  const { folder, members } = workspace;
  await addImportedMembers(tree, selection, workspace);
  const own = new Set([...(await selection.files()).map(({ path }) => path), ...selection.missing]);
  await selection.addFolder(folder, (subfolder) => members.has(subfolder));
  // The root's own scripts run during an install, and may use the members that it depends on.
  for (const used of await packagesUsedBy(tree, folder, workspace)) await selection.addFolder(used);
  // An install by lockfile fails unless it finds every member.
  for (const [member, manifest] of members) if (manifest) await selection.addEntries(member, ["package.json"]);

  const files = await selection.files();
  const counts = (path: string): boolean =>
    own.has(path) || !isWithin(folder, path) || !NOT_BUILD_INPUT.test(below(folder, path));
  return { files, hashed: files.filter(({ path }) => counts(path)), missing: [...selection.missing].filter(counts) };
}

/** Adds the members that the selected files import, and all that those members need in turn. */
async function addImportedMembers(tree: Tree, selection: Selection, workspace: Workspace): Promise<void> {
  const added = new Set([selection.appPath]);
  let searched = new Set<SourceFile>();
  for (let count = 0; added.size > count; ) {
    count = added.size;
    const files = await selection.files();
    const unsearched = files.filter((file) => !searched.has(file));
    searched = new Set(files);
    for (const member of await findImportedMembers(tree.root, unsearched, workspace)) {
      if (added.has(member)) continue;
      added.add(member);
      for (const folder of [member, ...(await packagesUsedBy(tree, member, workspace))])
        await selection.addFolder(folder);
    }
  }
}

/** What is `absent` counts too, since a platform that clones the repository gets it all the same. */
async function hashContent(
  tree: Tree,
  files: readonly SourceFile[],
  absent: readonly Missing[],
): Promise<{ hash: string; lfsPointers: string[] }> {
  const hash = createHash("sha256");
  const lfsPointers: string[] = [];
  for (const file of files) {
    const { digest, looksLikePointer } = await digestOf(tree.root, file);
    hash.update(`${file.path}\0${file.executable}\0${digest}\0`);
    if (looksLikePointer && (await tree.mayBeInLfs(file.path))) lfsPointers.push(file.path);
  }
  for (const { path, objectId } of absent) hash.update(`${path}\0${objectId}\0`);
  return { hash: hash.digest("hex"), lfsPointers };
}

async function digestOf(root: string, file: SourceFile): Promise<{ digest: string; looksLikePointer: boolean }> {
  if (file.link !== undefined) return { digest: `link to ${file.link}`, looksLikePointer: false };
  const hash = createHash("sha256");
  let looksLikePointer = false;
  for await (const chunk of chunksOf(root, file)) {
    hash.update(chunk);
    looksLikePointer ||= file.size < LONGEST_LFS_POINTER && LFS_POINTER.test(chunk.toString("latin1"));
  }
  return { digest: hash.digest("base64"), looksLikePointer };
}
