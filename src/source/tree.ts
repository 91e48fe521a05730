import { lstat, readFile, readlink } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { followLinks, isInside, realPath } from "../system/paths.js";
import { remember } from "../system/promises.js";
import { readWithoutCr, unreadable } from "./files.js";
import { type Folder, type Kind, type Rules, readFolder } from "./folder.js";
import type { GitEntry, GitListing } from "./git-listing.js";
import { type PackageJson, readPackage } from "./package.js";
import { foldersAbove, isWithin, linkTo, parentOf, pathFrom } from "./paths.js";
import type { SourceFile } from "./source.js";

export type Missing = GitEntry & { path: string };

const MOST_LINK_HOPS = 40;

/** A tree is the source in a checkout. It lists each folder and measures each file only once. */
export class Tree {
  readonly root: string;
  private readonly folders = new Map<string, Folder>();
  private readonly packages = new Map<string, Promise<PackageJson | undefined>>();
  private readonly files = new Map<string, SourceFile>();

  constructor(private readonly rules: Rules) {
    this.root = rules.root;
  }

  /** Answers for a folder that is not source too, since an app may live in one. */
  async entriesOf(folder: string): Promise<ReadonlyMap<string, Kind>> {
    return (await this.folder(folder)).entries;
  }

  /** Returns nothing unless a walk from the folder `from` would come to `path`, or to a gap that hides it. */
  async kindOf(path: string, from: string): Promise<Kind | undefined> {
    if (path === from) return "folder";
    const above = await this.kindOf(parentOf(path), from);
    if (above === "folder") return (await this.entriesOf(parentOf(path))).get(path);
    return above === "missing" ? above : undefined;
  }

  /** Visits every entry below `folder`, and enters a subfolder unless `visit` answers false. */
  async walk(folder: string, visit: (path: string, kind: Kind) => boolean): Promise<void> {
    for (const [path, kind] of await this.entriesOf(folder)) {
      if (visit(path, kind) && kind === "folder") await this.walk(path, visit);
    }
  }

  /** Returns where a link ends up, unless that is outside the tree or among Git's own files. Nothing need be there. */
  async resolveLink(link: string): Promise<string | undefined> {
    const root = realPath(this.root);
    let path = link;
    for (let hops = 0; hops < MOST_LINK_HOPS; hops++) {
      const target = await targetOnDisk(join(root, path));
      if (target === undefined || !isInside(root, target)) return undefined;
      path = pathFrom(root, target);
      if (path.split("/").includes(".git")) return undefined;
      if ((await this.kindOf(path, "")) !== "link") return path;
    }
    return undefined;
  }

  packageIn(folder: string): Promise<PackageJson | undefined> {
    return remember(this.packages, folder, () => readPackage(join(this.root, folder)));
  }

  /** A walk must have come to `path`. */
  async describe(path: string, linkTarget: string | undefined): Promise<SourceFile> {
    const git = this.gitAt(path);
    const { isTracked = false, mode, hasAddedCr } = git?.entryAt(path) ?? {};
    if (linkTarget !== undefined)
      return { path, size: 0, executable: false, isTracked, link: linkTo(path, linkTarget) };
    const known = this.files.get(path);
    if (known) return known;

    const stats = await lstat(join(this.root, path)).catch((cause: unknown) => {
      throw unreadable(path, cause);
    });
    // Where the disk keeps modes, a `chmod +x` since the checkout counts as any edit does.
    const executable = mode === "executable" || ((!mode || Boolean(git?.hasFileModes)) && (stats.mode & 0o100) !== 0);
    const size = hasAddedCr ? (await readWithoutCr(this.root, path)).length : stats.size;
    const file = { path, size, executable, isTracked, hasAddedCr };
    this.files.set(path, file);
    return file;
  }

  /** Returns what Git has at a missing path, or at the submodule that holds it. */
  describeMissing(missing: string): Missing {
    const path = [missing, ...foldersAbove(missing)].find((each) => this.gitAt(each)?.entryAt(each)) ?? missing;
    return { isTracked: true, ...this.gitAt(path)?.entryAt(path), path };
  }

  /** Where there is no Git to ask, any file may be in Git LFS. */
  async mayBeInLfs(path: string): Promise<boolean> {
    return (await this.gitAt(path)?.isInLfs(path)) ?? true;
  }

  /** Looks only in the folders that have been read. */
  ignoredWithoutGit(within: string): string[] {
    return [...this.folders]
      .filter(([path, { git }]) => !git && isWithin(within, path))
      .flatMap(([, { ignored, entries }]) => [...ignored].filter((path) => !entries.has(path)));
  }

  private gitAt(path: string): GitListing | undefined {
    return this.folders.get(parentOf(path))?.git;
  }

  private async folder(path: string): Promise<Folder> {
    const known = this.folders.get(path);
    if (known) return known;
    const folder = await readFolder(this.rules, path, path === "" ? undefined : await this.folder(parentOf(path)));
    this.folders.set(path, folder);
    return folder;
  }
}

/** `link` is a symlink, or the file that stands for one where symlinks are off. */
async function targetOnDisk(link: string): Promise<string | undefined> {
  try {
    if ((await lstat(link)).isSymbolicLink()) return followLinks(link) ?? resolve(dirname(link), await readlink(link));
    return realPath(resolve(dirname(link), await readFile(link, "utf8")));
  } catch {
    return undefined;
  }
}
