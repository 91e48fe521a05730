// Which of a checkout's files go with one app, and which of those count as its content.
import { createHash } from "node:crypto";
import { join } from "node:path";
import { yieldToEventLoop } from "./event-loop.js";
import type { Globs } from "./globs.js";
import { findImportedMembers } from "./imports.js";
import { findPackageManager, LOCKFILES } from "./package-manager.js";
import { below, childOf, foldersAbove, isWithin } from "./paths.js";
import { Selection } from "./selection.js";
import { type Gap, hasFile, type Source, type SourceFile } from "./source.js";
import type { Missing, Tree } from "./tree.js";
import { findWorkspace, packagesUsedBy, type Workspace } from "./workspace.js";

/** What a workspace's root holds for people and for GitHub. A change to it must not deploy every member. */
const SHAPES_NO_BUILD =
  /^(?:(?:readme|licen[cs]e|changelog|contributing|code_of_conduct|security)(?:\.(?:md|txt|rst))?$|\.(?:github|vscode|idea)\/)/i;

interface Choice {
  /** What is deployed. */
  files: readonly SourceFile[];
  /** What decides whether the app has changed. */
  hashed: readonly SourceFile[];
  /** What would be hashed too, if the checkout had it. */
  missing: readonly string[];
}

export async function chooseSource(
  tree: Tree,
  appPath: string,
  watched: Globs,
): Promise<Omit<Source, "archive" | "copyTo">> {
  const workspace = await findWorkspace(tree, appPath);
  const used = await packagesUsedBy(tree, appPath, workspace);
  const selection = new Selection(tree, appPath);
  for (const folder of [appPath, ...used]) await selection.addFolder(folder);
  await selection.addMatches(watched);
  const { files, hashed, missing } = await (workspace
    ? asMember(tree, selection, workspace)
    : alone(tree, selection, appPath));

  const absent = missing.map((path) => tree.describeMissing(path));
  const hash = await hashContent(tree, hashed, absent);
  const gaps = [
    ...absent.map(({ path, mode }): Gap => ({ path, cause: mode === "submodule" ? mode : "sparse" })),
    ...(await tree.lfsPointersAmong(hashed)).map((path): Gap => ({ path, cause: "lfs" })),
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
    files,
    gaps,
    linksOut: [...selection.linksOut],
    ignoredWithoutGit: tree.ignoredWithoutGit(installPath),
    hash,
  };
}

/** `absent` counts too, since a platform that clones the repository gets it all the same. */
async function hashContent(tree: Tree, files: readonly SourceFile[], absent: readonly Missing[]): Promise<string> {
  const hash = createHash("sha256");
  for (const file of files) {
    await yieldToEventLoop();
    const content = file.link === undefined ? await tree.digest(file) : `link to ${file.link}`;
    hash.update(`${file.path}\0${file.executable}\0${content}\0`);
  }
  for (const { path, objectId } of absent) hash.update(`${path}\0${objectId}\0`);
  return hash.digest("hex");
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
  await addImportedMembers(tree, selection, workspace);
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

/** With all that those need in turn. */
async function addImportedMembers(tree: Tree, selection: Selection, workspace: Workspace): Promise<void> {
  const added = new Set([selection.appPath]);
  for (let count = 0; added.size > count; ) {
    count = added.size;
    for (const member of await findImportedMembers(tree.root, await selection.files(), workspace)) {
      if (added.has(member)) continue;
      added.add(member);
      for (const folder of [member, ...(await packagesUsedBy(tree, member, workspace))])
        await selection.addFolder(folder);
    }
  }
}
