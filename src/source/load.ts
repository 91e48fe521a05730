import { createHash } from "node:crypto";
import { isInside } from "../system/paths.js";
import { remember } from "../system/promises.js";
import { writeArchive } from "./archive.js";
import { copyFiles } from "./copy.js";
import { yieldToEventLoop } from "./event-loop.js";
import { Globs, globIn } from "./globs.js";
import { foldersAbove, pathFrom } from "./paths.js";
import { Selection } from "./selection.js";
import type { Archive, Source, SourceFile, Watch } from "./source.js";
import { Tree } from "./tree.js";
import { findWorkspace, PNPM_WORKSPACE, packagesUsedBy, type Workspace } from "./workspace.js";

const LOCKFILES = ["package-lock.json", "npm-shrinkwrap.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb"];
/** The files at a workspace's root that shape every member's build. A README there must not deploy them all. */
const SHARED_SETTINGS = [
  "package.json",
  PNPM_WORKSPACE,
  ...LOCKFILES,
  ...[".npmrc", ".yarnrc", ".yarnrc.yml", ".pnpmfile.cjs", "bunfig.toml", ".nvmrc", ".node-version"],
  ...["tsconfig.json", "tsconfig.base.json", "turbo.json", "nx.json"],
];

export interface SourceRequest {
  /** The checkout. Like every folder here, an absolute real path. */
  root: string;
  appFolder: string;
  watch: readonly Watch[];
  /** Names of ignore files that outrank `.gitignore`, the strongest first. */
  ignoreFiles: readonly string[];
  /** Files that are never source, whatever the ignore files say. */
  withheld?: readonly string[];
}

interface Choice {
  /** What is deployed. */
  files: readonly SourceFile[];
  /** What decides whether the app has changed. */
  hashed: readonly SourceFile[];
}

/** Loads that overlap share one view of the disk. A later one looks again. */
const treesInUse = new Map<string, { tree: Tree; users: number }>();

export async function loadSource(request: SourceRequest): Promise<Source> {
  const { root: checkout, appFolder, watch, ignoreFiles } = request;
  const root = isInside(checkout, appFolder) ? checkout : appFolder;
  const withheld = request.withheld?.map((file) => pathFrom(root, file));
  const key = JSON.stringify([root, ignoreFiles, withheld]);
  const shared = treesInUse.get(key) ?? { tree: new Tree(root, ignoreFiles, new Set(withheld)), users: 0 };
  treesInUse.set(key, shared);
  shared.users++;
  try {
    const { tree } = shared;
    const appPath = pathFrom(root, appFolder);
    const own = new Selection(tree, appPath);
    await own.addFolder(appPath);
    await own.addMatches(new Globs(watch.map(({ from, glob }) => globIn(pathFrom(root, from), glob))));
    const workspace = await findWorkspace(tree, appPath);
    for (const used of await packagesUsedBy(tree, appPath, workspace)) await own.addFolder(used);
    const { files, hashed } = await (workspace ? asMember(tree, own, workspace) : alone(own, appPath));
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

async function asMember(tree: Tree, selection: Selection, workspace: Workspace): Promise<Choice> {
  const { folder, members } = workspace;
  await selection.addEntries(folder, SHARED_SETTINGS);
  const hashed = await selection.files();

  await selection.addFolder(folder, (subfolder) => members.has(subfolder));
  // The root's own scripts run during an install, and may use the members that it depends on.
  for (const used of await packagesUsedBy(tree, folder, workspace)) await selection.addFolder(used);
  // An install by lockfile fails unless it finds every member.
  for (const member of members.keys()) await selection.addEntries(member, ["package.json"]);
  return { files: await selection.files(), hashed };
}

async function hashFiles(tree: Tree, files: readonly SourceFile[]): Promise<string> {
  const hash = createHash("sha256");
  for (const file of files) {
    await yieldToEventLoop();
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
    archive: (base) => remember(archives, base, () => writeArchive(root, files, base)),
    copyTo: (folder) => copyFiles(root, files, folder),
  };
}
