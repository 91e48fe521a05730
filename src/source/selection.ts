import { enforceLimit } from "../errors/limits.js";
import { yieldToEventLoop } from "./event-loop.js";
import type { Kind } from "./folder.js";
import type { Globs } from "./globs.js";
import { childOf, foldersAbove, isWithin } from "./paths.js";
import type { SourceFile } from "./source.js";
import type { Tree } from "./tree.js";

const TRIM = "Narrow `path` and `watch`, or untrack what the build does not need and list it in `.gitignore`.";

export function enforceSourceLimits(files: number, bytes: number): void {
  enforceLimit("sourceFiles", files, "The app's source", TRIM);
  enforceLimit("sourceBytes", bytes, "The app's source", TRIM);
}

/** A set of a tree's files. A link that is added brings its target along, or is left out. */
export class Selection {
  /** What would be in it, if the checkout had it. */
  readonly missing = new Set<string>();
  /** Committed links that lead out of the checkout, or in a circle, and so are left out. */
  readonly linksOut = new Set<string>();
  private readonly paths = new Set<string>();
  private readonly links = new Set<string>();

  constructor(
    private readonly tree: Tree,
    readonly appPath: string,
  ) {}

  async addFolder(folder: string, isLeftOut: (subfolder: string) => boolean = () => false): Promise<void> {
    if ((await this.tree.kindOf(folder, "")) === "missing") this.add(folder, "missing");
    await this.tree.walk(folder, (path, kind) => (kind === "folder" ? !isLeftOut(path) : this.add(path, kind)));
  }

  /** Adds the files of these names that `folder` has, and tells whether there were any. */
  async addEntries(folder: string, names: readonly string[]): Promise<boolean> {
    const entries = await this.tree.entriesOf(folder);
    const added = names.filter((name) => {
      const path = childOf(folder, name);
      const kind = entries.get(path);
      return kind !== undefined && kind !== "folder" && this.add(path, kind);
    });
    return added.length > 0;
  }

  /** A glob that matches a folder takes all that is in it. */
  async addMatches(globs: Globs): Promise<void> {
    const visit = (path: string, kind: Kind): boolean =>
      kind === "folder" || (globs.matches(path, ...foldersAbove(path)) && this.add(path, kind));
    for (const { base } of globs.reaches) {
      const kind = await this.tree.kindOf(base, "");
      if (kind === "folder") await this.tree.walk(base, visit);
      else if (kind === "missing") this.add(base, kind);
      else if (kind) visit(base, kind);
    }
  }

  /** Sorted by path. Refuses a source that is over the limits, having read no content. */
  async files(): Promise<SourceFile[]> {
    const targets = await this.followLinks();
    const files: SourceFile[] = [];
    let bytes = 0;
    for (const path of [...this.paths, ...targets.keys()].sort()) {
      if (files.length % 64 === 0) await yieldToEventLoop();
      const file = this.tree.describe(path, targets.get(path));
      bytes += file.size;
      enforceSourceLimits(files.push(file), bytes);
    }
    return files;
  }

  private add(path: string, kind: Exclude<Kind, "folder">): true {
    ({ file: this.paths, link: this.links, missing: this.missing })[kind].add(path);
    enforceSourceLimits(this.paths.size + this.links.size, 0);
    return true;
  }

  /** The target of each link that is deployed. */
  private async followLinks(): Promise<Map<string, string>> {
    const targets = new Map<string, string>();
    const walked = new Set<string>();
    for (const link of this.links) {
      await yieldToEventLoop();
      const target = await this.tree.resolveLink(link);
      const { isTracked } = this.tree.describe(link, "");
      if (target === undefined && isTracked) this.linksOut.add(link);
      if (target === undefined) continue;
      const kind = await this.tree.kindOf(target, isWithin(this.appPath, target) ? this.appPath : "");
      // A committed link may lead to what the install or the build makes.
      if (kind === "file" || kind === "folder" || isTracked) targets.set(link, target);
      if (kind === "file" || kind === "missing") this.add(target, kind);
      if (kind === "folder" && !walked.has(target)) await this.addFolder(target);
      walked.add(target);
    }
    return targets;
  }
}
