// Follows an app's manifests to the files and folders outside its own that its build reads.

import { listSome } from "../system/text.js";
import { LANGUAGES } from "./languages/index.js";
import { node } from "./languages/node.js";
import { type Language, Manifests, type Reference, UnreadableManifest } from "./manifests.js";
import { below, childOf, foldersAbove, isWithin, leavesRoot, parentOf } from "./paths.js";
import { NEEDS, type Need, type PathDependency } from "./source.js";
import type { Tree } from "./tree.js";

interface PathDependencies {
  paths: PathDependency[];
  warnings: string[];
}

/** `packages` are the JavaScript packages that are installed with the app, though it does not name their paths. */
export async function findPathDependencies(
  tree: Tree,
  appPath: string,
  packages: readonly string[],
): Promise<PathDependencies> {
  const search = new Search(tree, appPath);
  for (const language of LANGUAGES) await search.readApp(language);
  for (const folder of packages) await search.readProject(folder, node, "preferred");
  return search.result();
}

class Search {
  private readonly manifests: Manifests;
  private readonly paths = new Map<string, PathDependency>();
  private readonly projects = new Set<string>();
  /** These manifests leave it unknown what the app depends on. */
  private readonly doubtful = new Set<string>();
  private readonly notFound = new Set<string>();

  constructor(
    private readonly tree: Tree,
    private readonly appPath: string,
  ) {
    this.manifests = new Manifests(tree, appPath);
  }

  async readApp(language: Language): Promise<void> {
    const entries = [...(await this.tree.entriesOf(this.appPath)).keys()];
    if (!entries.some((path) => language.marker.test(below(this.appPath, path)))) return;
    await this.readProject(this.appPath, language, "required");
    for (const path of await this.manifests.nearest(this.appPath, language.lockfiles)) {
      this.add({ path, need: "optional", manifest: path });
    }
  }

  /** What a project names is needed no more than the project itself. */
  async readProject(folder: string, language: Language, need: Need): Promise<void> {
    const key = [language.name, need, folder].join("\0");
    if (this.projects.has(key)) return;
    this.projects.add(key);
    try {
      for await (const reference of language.references(folder, this.manifests)) {
        await this.follow({ ...reference, need: isWeaker(need, reference.need) ? need : reference.need }, language);
      }
    } catch (error) {
      if (!(error instanceof UnreadableManifest)) throw error;
      await this.follow({ path: undefined, need, manifest: error.path }, language);
    }
  }

  result(): PathDependencies {
    for (const path of this.manifests.missing) this.add({ path, need: "optional", manifest: path });
    const warnings = [];
    if (this.notFound.size > 0) {
      warnings.push(
        `A path dependency that is outside the repository, absent or ignored is not deployed, and a change to it goes unnoticed: ${listSome([...this.notFound])}. Commit it to this repository, or depend on a published version.`,
      );
    }
    if (this.doubtful.size > 0) {
      warnings.push(
        `Branchline cannot tell which paths ${listSome([...this.doubtful])} names, so every change in the repository deploys \`${this.appPath}\`. Mend the file's syntax, or write its paths as plain strings.`,
      );
    }
    return { paths: [...this.paths.values()], warnings };
  }

  private async follow({ path, need, manifest }: Reference, language: Language): Promise<void> {
    if (path === undefined) return this.doubt(manifest, need);
    const kind = leavesRoot(path) ? undefined : await this.manifests.kindOf(path);
    const link = kind === "link" ? path : kind || leavesRoot(path) ? undefined : await this.findLinkAbove(path);
    if (link !== undefined) {
      this.add({ path: link, need, manifest });
      const target = await this.tree.resolveLink(link);
      const rest = below(link, path);
      if (target !== undefined)
        await this.follow({ path: rest ? childOf(target, rest) : target, need, manifest }, language);
    } else if (kind === "folder") {
      this.add({ path, need, manifest, leftOut: await this.findInnerProjects(path, language) });
      await this.readProject(path, language, need);
    } else if (kind) {
      this.add({ path, need, manifest });
    } else if (need !== "incidental" && (leavesRoot(path) || !isWithin(this.appPath, path))) {
      // What is absent from the app's own folder may be made by its build.
      this.notFound.add(`\`${path}\` in \`${manifest}\``);
    }
  }

  /** The app may depend on anything, so the whole checkout counts. */
  private doubt(manifest: string, need: Need): void {
    if (need === "incidental" || this.appPath === "") return;
    this.doubtful.add(`\`${manifest}\``);
    this.paths.set("", { path: "", need: "optional", manifest, ...this.paths.get(""), leftOut: [] });
  }

  private add(dependency: PathDependency): void {
    const { path, need } = dependency;
    const known = this.paths.get(path);
    if (isWithin(this.appPath, path) || (known && !isWeaker(known.need, need))) return;
    this.paths.set(path, { ...dependency, leftOut: known?.leftOut ?? dependency.leftOut });
  }

  private async findLinkAbove(path: string): Promise<string | undefined> {
    for (const folder of foldersAbove(path)) if ((await this.manifests.kindOf(folder)) === "link") return folder;
    return undefined;
  }

  private async findInnerProjects(folder: string, { boundary }: Language): Promise<string[]> {
    if (!boundary || isWithin(this.appPath, folder)) return [];
    return (await this.manifests.find(folder, [`*/**/${boundary}`])).map(parentOf);
  }
}

function isWeaker(need: Need, other: Need): boolean {
  return NEEDS.indexOf(need) > NEEDS.indexOf(other);
}
