import { createHash } from "node:crypto";
import { lstatSync, readFileSync, readlinkSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { followLinks, isInside, realPath } from "../system/paths.js";
import { remember } from "../system/promises.js";
import { yieldToEventLoop } from "./event-loop.js";
import { type Folder, type Kind, type Rules, readFolder } from "./folder.js";
import type { GitEntry, GitListing } from "./git-listing.js";
import { type PackageJson, readPackage } from "./package.js";
import { foldersAbove, isWithin, linkTo, parentOf, pathFrom } from "./paths.js";
import { chunksOf, readWithoutCr, unreadable } from "./read.js";
import type { SourceFile } from "./source.js";

export type Missing = GitEntry & { path: string };

const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.+\r?\n)*oid sha256:/;
const LONGEST_LFS_POINTER = 1024;
const MOST_LINK_HOPS = 40;

/** The source in a checkout. It lists each folder and reads each file once, however many apps ask. */
export class Tree {
  readonly root: string;
  private readonly reading = new Map<string, Promise<Folder>>();
  private readonly folders = new Map<string, Folder>();
  private readonly packages = new Map<string, Promise<PackageJson | undefined>>();
  private readonly files = new Map<string, SourceFile>();
  private readonly digests = new Map<string, string | Promise<string>>();
  private readonly pointers = new Set<string>();

  constructor(private readonly rules: Rules) {
    this.root = rules.root;
  }

  /** Answers for a folder that is not source too, since an app may live in one. */
  async entriesOf(folder: string): Promise<ReadonlyMap<string, Kind>> {
    return (await this.folder(folder)).entries;
  }

  /** Undefined unless a walk from the folder `from` would come to `path`, or to a gap that hides it. */
  async kindOf(path: string, from: string): Promise<Kind | undefined> {
    if (path === from) return "folder";
    const above = await this.kindOf(parentOf(path), from);
    if (above === "folder") return (await this.entriesOf(parentOf(path))).get(path);
    return above === "missing" ? above : undefined;
  }

  /** Whether Git ignores the folder, or one above it. */
  async isIgnored(folder: string): Promise<boolean> {
    if (folder === "") return false;
    return (await this.folder(parentOf(folder))).ignored.has(folder) || this.isIgnored(parentOf(folder));
  }

  /** Visits every entry below `folder`, and enters a subfolder unless `visit` answers false. */
  async walk(folder: string, visit: (path: string, kind: Kind) => boolean): Promise<void> {
    let seen = 0;
    for (const [path, kind] of await this.entriesOf(folder)) {
      if (seen++ % 256 === 0) await yieldToEventLoop();
      if (visit(path, kind) && kind === "folder") await this.walk(path, visit);
    }
  }

  /** Where a link ends up, unless that is outside the tree or among Git's own files. Nothing need be there. */
  async resolveLink(link: string): Promise<string | undefined> {
    const root = realPath(this.root);
    let path = link;
    for (let hops = 0; hops < MOST_LINK_HOPS; hops++) {
      const target = targetOnDisk(join(root, path));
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

  /** Of a path that a walk has come to. */
  describe(path: string, linkTarget: string | undefined): SourceFile {
    const git = this.gitAt(path);
    const { isTracked = false, mode, hasAddedCr } = git?.entryAt(path) ?? {};
    if (linkTarget !== undefined)
      return { path, size: 0, executable: false, isTracked, link: linkTo(path, linkTarget) };
    return remember(this.files, path, () => {
      const stats = statsOf(this.root, path);
      // Where the disk keeps modes, a `chmod +x` since the checkout counts as any edit does.
      const executable = mode === "executable" || ((!mode || Boolean(git?.hasFileModes)) && (stats.mode & 0o100) !== 0);
      const file = { path, size: stats.size, executable, isTracked };
      return hasAddedCr ? { ...file, hasAddedCr, size: readWithoutCr(this.root, path).length } : file;
    });
  }

  /** What Git has at a missing path, or at the submodule that holds it. */
  describeMissing(missing: string): Missing {
    const path = [missing, ...foldersAbove(missing)].find((each) => this.gitAt(each)?.entryAt(each)) ?? missing;
    return { isTracked: true, ...this.gitAt(path)?.entryAt(path), path };
  }

  digest(file: SourceFile): string | Promise<string> {
    return remember(this.digests, file.path, async () => {
      const hash = createHash("sha256");
      for (const chunk of chunksOf(this.root, file)) {
        hash.update(chunk);
        if (file.size < LONGEST_LFS_POINTER && LFS_POINTER.test(chunk.toString("latin1"))) this.pointers.add(file.path);
        await yieldToEventLoop();
      }
      const digest = hash.digest("base64");
      // A settled promise weighs several times its digest.
      this.digests.set(file.path, digest);
      return digest;
    });
  }

  /** Those of these files, whose digests are known, that only point to content in Git LFS. */
  async lfsPointersAmong(files: readonly SourceFile[]): Promise<string[]> {
    const pointers: string[] = [];
    for (const { path } of files.filter((file) => this.pointers.has(file.path))) {
      if ((await this.gitAt(path)?.isInLfs(path)) ?? true) pointers.push(path);
    }
    return pointers;
  }

  /** Among the folders that have been read. */
  ignoredWithoutGit(within: string): string[] {
    return [...this.folders]
      .filter(([path, { git }]) => !git && isWithin(within, path))
      .flatMap(([, { ignored, entries }]) => [...ignored].filter((path) => !entries.has(path)));
  }

  private gitAt(path: string): GitListing | undefined {
    return this.folders.get(parentOf(path))?.git;
  }

  private folder(path: string): Promise<Folder> {
    return remember(this.reading, path, async () => {
      const folder = await readFolder(this.rules, path, path === "" ? undefined : await this.folder(parentOf(path)));
      this.folders.set(path, folder);
      return folder;
    });
  }
}

/** `link` is a symlink, or the file that stands for one where symlinks are off. */
function targetOnDisk(link: string): string | undefined {
  try {
    if (lstatSync(link).isSymbolicLink()) return followLinks(link) ?? resolve(dirname(link), readlinkSync(link));
    return realPath(resolve(dirname(link), readFileSync(link, "utf8")));
  } catch {
    return undefined;
  }
}

function statsOf(root: string, path: string): { size: number; mode: number } {
  try {
    return lstatSync(join(root, path));
  } catch (cause) {
    throw unreadable(path, cause);
  }
}
