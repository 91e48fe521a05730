import { createHash } from "node:crypto";
import { isInside } from "../system/paths.js";
import { remember } from "../system/promises.js";
import type { Environment } from "../system/shell.js";
import { writeArchive } from "./archive.js";
import { copyFiles } from "./copy.js";
import { yieldToEventLoop } from "./event-loop.js";
import type { Rules } from "./folder.js";
import { Globs, globIn } from "./globs.js";
import { LOCKFILES } from "./package-manager.js";
import { below, foldersAbove, isWithin, pathFrom } from "./paths.js";
import { Selection } from "./selection.js";
import type { Archive, Gap, Source, SourceFile, Watch } from "./source.js";
import { Tree } from "./tree.js";
import { findWorkspace, packagesUsedBy, type Workspace } from "./workspace.js";

/** What a workspace's root holds for people and for GitHub. A change to it must not deploy every member. */
const SHAPES_NO_BUILD =
  /^(?:(?:readme|licen[cs]e|changelog|contributing|code_of_conduct|security)(?:\.(?:md|txt|rst))?$|\.(?:github|vscode|idea)\/)/i;

export interface SourceRequest {
  /** The checkout. Like every folder here, an absolute real path. */
  root: string;
  appFolder: string;
  watch: readonly Watch[];
  /** Names of ignore files that outrank Git, the strongest first. */
  ignoreFiles: readonly string[];
  /** Files that are never source, even if Git tracks them. */
  withheld?: readonly string[];
  /** For Git, which finds the user's own ignore rules by it. */
  environment: Environment;
}

interface Choice {
  /** What is deployed. */
  files: readonly SourceFile[];
  /** What decides whether the app has changed. */
  hashed: readonly SourceFile[];
  /** What would be hashed too, if the checkout had it. */
  missing: readonly string[];
}

/** Loads that overlap share one view of the disk. A later one looks again. */
const treesInUse = new Map<string, { tree: Tree; users: number }>();

export async function loadSource(request: SourceRequest): Promise<Source> {
  const { root: checkout, appFolder, watch, ignoreFiles, environment } = request;
  const root = isInside(checkout, appFolder) ? checkout : appFolder;
  const withheld = request.withheld?.map((file) => pathFrom(root, file));
  const rules: Rules = { root, ignoreFiles, withheld: new Set(withheld), environment };
  const key = JSON.stringify([root, ignoreFiles, withheld]);
  const shared = remember(treesInUse, key, () => ({ tree: new Tree(rules), users: 0 }));
  shared.users++;
  try {
    const appPath = pathFrom(root, appFolder);
    const tree = (await shared.tree.isIgnored(appPath)) ? new Tree({ ...rules, ignoredApp: appPath }) : shared.tree;
    const watched = new Globs(watch.map(({ from, glob }) => globIn(pathFrom(root, from), glob)));
    return withPacking(await chooseSource(tree, appPath, watched));
  } finally {
    if (--shared.users === 0) treesInUse.delete(key);
  }
}

async function chooseSource(tree: Tree, appPath: string, watched: Globs): Promise<Omit<Source, "archive" | "copyTo">> {
  const workspace = await findWorkspace(tree, appPath);
  const usedPackages = await packagesUsedBy(tree, appPath, workspace);
  const selection = new Selection(tree, appPath);
  for (const folder of [appPath, ...usedPackages]) await selection.addFolder(folder);
  await selection.addMatches(watched);
  const { files, hashed, missing } = await (workspace
    ? asMember(tree, selection, workspace)
    : alone(tree, selection, appPath));

  const absent = missing.map((path) => tree.describeMissing(path));
  const hash = createHash("sha256");
  for (const file of hashed) {
    await yieldToEventLoop();
    const content = file.link === undefined ? await tree.digest(file) : `link to ${file.link}`;
    hash.update(`${file.path}\0${file.executable}\0${content}\0`);
  }
  // A platform that clones the repository gets these all the same.
  for (const { path, objectId } of absent) hash.update(`${path}\0${objectId}\0`);
  const gaps = [
    ...absent.map(({ path, mode }): Gap => ({ path, cause: mode === "submodule" ? mode : "sparse" })),
    ...(await tree.lfsPointersAmong(hashed)).map((path): Gap => ({ path, cause: "lfs" })),
  ];
  const installPath = workspace?.folder ?? appPath;
  const ignoredWithoutGit = tree.ignoredWithoutGit(installPath);
  return {
    root: tree.root,
    appPath,
    installPath,
    usedPackages,
    files,
    gaps,
    ignoredWithoutGit,
    hash: hash.digest("hex"),
  };
}

async function alone(tree: Tree, selection: Selection, appPath: string): Promise<Choice> {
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

async function asMember(tree: Tree, selection: Selection, workspace: Workspace): Promise<Choice> {
  const { folder, members } = workspace;
  const own = new Set([...(await selection.files()).map(({ path }) => path), ...selection.missing]);
  await selection.addFolder(folder, (subfolder) => members.has(subfolder));
  // The root's own scripts run during an install, and may use the members that it depends on.
  for (const used of await packagesUsedBy(tree, folder, workspace)) await selection.addFolder(used);
  // An install by lockfile fails unless it finds every member.
  for (const [member, manifest] of members) if (manifest) await selection.addEntries(member, ["package.json"]);

  const files = await selection.files();
  const counts = (path: string): boolean =>
    own.has(path) || !isWithin(folder, path) || !SHAPES_NO_BUILD.test(below(folder, path));
  return { files, hashed: files.filter(({ path }) => counts(path)), missing: [...selection.missing].filter(counts) };
}

/** Apart from `loadSource`, so that a source does not keep its tree in memory. */
function withPacking(chosen: Omit<Source, "archive" | "copyTo">): Source {
  const { root, files } = chosen;
  const archives = new Map<string, Promise<Archive>>();
  return {
    ...chosen,
    archive: (base, leftOut = []) =>
      remember(archives, JSON.stringify([base, leftOut]), () =>
        writeArchive(root, leftOut.length > 0 ? files.filter(({ path }) => !leftOut.includes(path)) : files, base),
      ),
    copyTo: (folder) => copyFiles(root, files, folder),
  };
}
