import { createHash } from "node:crypto";
import { isInside } from "../system/paths.js";
import { writeArchive } from "./archive.js";
import { copyFiles } from "./copy.js";
import { Globs } from "./globs.js";
import { giveWay } from "./pace.js";
import { foldersAbove, pathFrom } from "./paths.js";
import { Selection } from "./selection.js";
import type { Archive, Source, SourceFile } from "./source.js";
import { Tree } from "./tree.js";
import { findWorkspace, membersUsedBy, PNPM_WORKSPACE, type Workspace } from "./workspace.js";

const LOCKFILES = ["package-lock.json", "npm-shrinkwrap.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb"];

export interface SourceRequest {
  /** The checkout. Like `appFolder`, an absolute real path. */
  root: string;
  appFolder: string;
  /** Globs from `root`. */
  watch: readonly string[];
  /** Names of ignore files that outrank `.gitignore`, the strongest first. */
  ignoreFiles: readonly string[];
}

interface Choice {
  /** What is deployed. */
  files: readonly SourceFile[];
  /** What decides whether the app has changed. */
  hashed: readonly SourceFile[];
}

/** Loads that overlap share one view of the disk. A later one looks again. */
const treesInUse = new Map<string, { tree: Tree; users: number }>();

export async function loadSource({ root: checkout, appFolder, watch, ignoreFiles }: SourceRequest): Promise<Source> {
  const root = isInside(checkout, appFolder) ? checkout : appFolder;
  const key = JSON.stringify([root, ignoreFiles]);
  const shared = treesInUse.get(key) ?? { tree: new Tree(root, ignoreFiles), users: 0 };
  treesInUse.set(key, shared);
  shared.users++;
  try {
    const { tree } = shared;
    const appPath = pathFrom(root, appFolder);
    const own = new Selection(tree, appPath);
    await own.addFolder(appPath);
    await own.addMatches(new Globs(watch));
    const workspace = await findWorkspace(tree, appPath);
    const { files, hashed } = await (workspace ? asMember(tree, own, workspace, appPath) : alone(own, appPath));
    const hash = await hashFiles(tree, hashed);
    return withPacking({ root, appPath, installPath: workspace?.folder ?? appPath, files, hash });
  } finally {
    if (--shared.users === 0) treesInUse.delete(key);
  }
}

async function alone(selection: Selection, appPath: string): Promise<Choice> {
  const files = await selection.files();
  for (const folder of [appPath, ...foldersAbove(appPath)]) {
    if (!(await selection.addEntries(folder, LOCKFILES))) continue;
    return { files, hashed: folder === appPath ? files : await selection.files() };
  }
  return { files, hashed: files };
}

async function asMember(tree: Tree, selection: Selection, workspace: Workspace, appPath: string): Promise<Choice> {
  const { folder, members } = workspace;
  for (const member of membersUsedBy(workspace, appPath, members.get(appPath))) await selection.addFolder(member);
  await selection.addEntries(folder, ["package.json", PNPM_WORKSPACE, ...LOCKFILES]);
  const hashed = await selection.files();

  await selection.addFolder(folder, (subfolder) => members.has(subfolder));
  // The root's own scripts run during an install, and may use the members that it depends on.
  for (const member of membersUsedBy(workspace, folder, await tree.packageIn(folder)))
    await selection.addFolder(member);
  // An install by lockfile fails unless it finds every member.
  for (const member of members.keys()) await selection.addEntries(member, ["package.json"]);
  return { files: await selection.files(), hashed };
}

async function hashFiles(tree: Tree, files: readonly SourceFile[]): Promise<string> {
  const hash = createHash("sha256");
  for (const file of files) {
    await giveWay();
    const content = file.link === undefined ? await tree.digest(file) : `link to ${file.link}`;
    hash.update(`${file.path}\0${file.executable}\0${content}\0`);
  }
  return hash.digest("hex");
}

/** Apart from `loadSource`, so that a source does not keep its tree in memory. */
function withPacking(chosen: Omit<Source, "archive" | "copyTo">): Source {
  const { root, files } = chosen;
  const archives = new Map<string, Promise<Archive>>();
  return {
    ...chosen,
    archive: (base) => {
      const archive = archives.get(base) ?? writeArchive(root, files, base);
      archives.set(base, archive);
      return archive;
    },
    copyTo: (folder) => copyFiles(root, files, folder),
  };
}
