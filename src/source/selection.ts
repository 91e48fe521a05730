import { currentSignal } from "../system/deadline.js";
import type { Kind } from "./folder.js";
import { childOf, foldersAbove, type Globs, isWithin } from "./paths.js";
import { enforceSourceLimits, type PathDependency, type SourceFile } from "./source.js";
import type { Tree } from "./tree.js";

/** A selection is a set of a tree's files. A link that is added brings its target along, or is left out. */
export class Selection {
  /** These paths would be selected if the checkout had them. */
  readonly missing = new Set<string>();
  /** These committed links are left out, because they lead out of the checkout or in a circle. */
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

  async addDependency({ path, leftOut = [] }: PathDependency): Promise<void> {
    const kind = await this.tree.kindOf(path, "");
    if (kind === "folder") await this.addFolder(path, (subfolder) => leftOut.includes(subfolder));
    else if (kind) this.add(path, kind);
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

  /** Returns the files sorted by path. A source that is over the limits is refused before it is hashed. */
  async files(): Promise<SourceFile[]> {
    const targets = await this.followLinks();
    const files: SourceFile[] = [];
    let bytes = 0;
    for (const path of [...this.paths, ...targets.keys()].sort()) {
      currentSignal().throwIfAborted();
      const file = await this.tree.describe(path, targets.get(path));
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

  /** Returns the target of each link that is deployed. */
  private async followLinks(): Promise<Map<string, string>> {
    const targets = new Map<string, string>();
    const walked = new Set<string>();
    for (const link of this.links) {
      currentSignal().throwIfAborted();
      const target = await this.tree.resolveLink(link);
      const { isTracked } = await this.tree.describe(link, "");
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
