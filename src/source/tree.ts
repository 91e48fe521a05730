import { createHash } from "node:crypto";
import { type Dirent, lstatSync, readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { isInside } from "../system/paths.js";
import { remember } from "../system/promises.js";
import { yieldToEventLoop } from "./event-loop.js";
import { judgeEntries, type RuleSet, readGitExcludes, readRuleSet } from "./ignore-rules.js";
import { type PackageJson, readPackage } from "./package.js";
import { childOf, linkTo, parentOf, pathFrom } from "./paths.js";
import { chunksOf, unreadable } from "./read.js";
import type { SourceFile } from "./source.js";

const NEVER_SOURCE = /(?:^|\/)(?:\.git|node_modules)(?:\/|$)/;

export type Kind = "file" | "link" | "folder";

interface Listing {
  /** What is not ignored, by its path from the root. */
  entries: Map<string, Kind>;
  ruleSets: readonly RuleSet[];
}

/** A checkout as its ignore files leave it. It lists each folder and reads each file once, however many apps ask. */
export class Tree {
  private readonly listings = new Map<string, Promise<Listing>>();
  private readonly packages = new Map<string, Promise<PackageJson | undefined>>();
  private readonly files = new Map<string, SourceFile>();
  private readonly digests = new Map<string, string | Promise<string>>();

  constructor(
    readonly root: string,
    private readonly ignoreFiles: readonly string[],
    private readonly withheld: ReadonlySet<string>,
  ) {}

  /** Answers for an ignored folder too, since an app may live in one. */
  async entriesOf(folder: string): Promise<ReadonlyMap<string, Kind>> {
    return (await this.listing(folder)).entries;
  }

  /** Undefined unless a walk from the folder `from` would come to `path`. */
  async kindOf(path: string, from: string): Promise<Kind | undefined> {
    if (path === from) return "folder";
    if ((await this.kindOf(parentOf(path), from)) !== "folder") return undefined;
    return (await this.entriesOf(parentOf(path))).get(path);
  }

  /** Visits every entry below `folder`, and enters a subfolder unless `visit` answers false. */
  async walk(folder: string, visit: (path: string, kind: Kind) => boolean): Promise<void> {
    let seen = 0;
    for (const [path, kind] of await this.entriesOf(folder)) {
      if (seen++ % 256 === 0) await yieldToEventLoop();
      if (visit(path, kind) && kind === "folder") await this.walk(path, visit);
    }
  }

  /** Where a link ends up, unless that is nowhere or outside the tree. */
  resolveLink(path: string): string | undefined {
    try {
      const real = realpathSync.native(join(this.root, path));
      const root = realpathSync.native(this.root);
      return isInside(root, real) ? pathFrom(root, real) : undefined;
    } catch {
      return undefined;
    }
  }

  packageIn(folder: string): Promise<PackageJson | undefined> {
    return remember(this.packages, folder, () => readPackage(join(this.root, folder)));
  }

  describe(path: string, linkTarget: string | undefined): SourceFile {
    if (linkTarget !== undefined) return { path, size: 0, executable: false, link: linkTo(path, linkTarget) };
    return remember(this.files, path, () => {
      try {
        const { size, mode } = lstatSync(join(this.root, path));
        return { path, size, executable: (mode & 0o100) !== 0 };
      } catch (cause) {
        throw unreadable(path, cause);
      }
    });
  }

  digest(file: SourceFile): string | Promise<string> {
    return remember(this.digests, file.path, async () => {
      const hash = createHash("sha256");
      for (const chunk of chunksOf(this.root, file)) {
        hash.update(chunk);
        await yieldToEventLoop();
      }
      const digest = hash.digest("base64");
      // A settled promise weighs several times its digest.
      this.digests.set(file.path, digest);
      return digest;
    });
  }

  private listing(folder: string): Promise<Listing> {
    return remember(this.listings, folder, async () => {
      const found = NEVER_SOURCE.test(folder) ? [] : this.readFolder(folder);
      const ruleSets = await this.ruleSetsOf(folder, found);
      const isIgnored = judgeEntries(folder, ruleSets);
      const entries = new Map<string, Kind>();
      for (const [index, entry] of found.entries()) {
        if (index % 64 === 0) await yieldToEventLoop();
        const [path, kind] = [childOf(folder, entry.name), kindOfEntry(entry)];
        if (!kind || NEVER_SOURCE.test(entry.name) || this.withheld.has(path)) continue;
        if (!isIgnored(kind === "folder" ? `${path}/` : path)) entries.set(path, kind);
      }
      return { entries, ruleSets };
    });
  }

  private readFolder(folder: string): Dirent[] {
    try {
      return readdirSync(join(this.root, folder), { withFileTypes: true });
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException;
      if (code === "ENOENT" || code === "ENOTDIR") return [];
      throw unreadable(folder, cause);
    }
  }

  private async ruleSetsOf(folder: string, found: readonly Dirent[]): Promise<readonly RuleSet[]> {
    const sets = folder === "" ? [await readGitExcludes(this.root)] : (await this.listing(parentOf(folder))).ruleSets;
    const own = [...this.ignoreFiles, ".gitignore"].flatMap((name, rank) => {
      // Like Git, we do not follow an ignore file that is a link.
      const isThere = found.some((entry) => entry.name === name && entry.isFile());
      return isThere ? readRuleSet(join(this.root, folder, name), folder, rank) : [];
    });
    return own.length === 0 ? sets : [...sets, ...(await Promise.all(own))];
  }
}

function kindOfEntry(entry: Dirent): Kind | undefined {
  if (entry.isFile()) return "file";
  if (entry.isDirectory()) return "folder";
  return entry.isSymbolicLink() ? "link" : undefined;
}
