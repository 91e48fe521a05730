import { join } from "node:path";
import { forAnyRepository, Git } from "../system/git.js";
import { once, remember } from "../system/promises.js";
import type { Environment } from "../system/shell.js";
import { below, childOf, foldersAbove, parentOf } from "./paths.js";

/** An entry holds what Git says of a path that it tracks, or would. */
export interface GitEntry {
  isTracked: boolean;
  /** Only a tracked path other than a folder has a mode. */
  mode?: (typeof MODES)[keyof typeof MODES];
  /** This is the id of a submodule's commit, or of a file that a sparse checkout leaves out. */
  objectId?: string;
  /** The file's lines end in LF in the commit, and in CRLF on this disk. */
  hasAddedCr?: boolean;
}

const MODES = { "100644": "file", "100755": "executable", "120000": "link", "160000": "submodule" } as const;
/** A line has a status letter, the mode, id and stage if tracked, the line ends with `--eol`, and the path. */
const LINE = /(.) (?:(?<!\? )(\d+) (\w+) \d\t)?([^\0]+)\0/gy;
const TRACKED: GitEntry = { isTracked: true };
const UNTRACKED: GitEntry = { isTracked: false };

interface WorkTree {
  git: Git;
  /** The folder starts at the source's root, like every path here. */
  folder: string;
  /** This is false where an executable bit on the disk means nothing. */
  hasFileModes: boolean;
  addsCr: boolean;
}

/** A listing has the files of one repository: all that Git tracks, and the others that it does not ignore. */
export class GitListing {
  private readonly folders = new Map<string, Map<string, GitEntry>>();
  private readonly lfsFiles = once(async () => {
    const paths = await this.workTree.git.listFiles("--", ":(attr:filter=lfs)");
    return paths === undefined ? undefined : new Set(paths.split("\0"));
  });

  private constructor(private readonly workTree: WorkTree) {}

  /** Returns nothing when Git is not installed, or cannot read the repository at `folder`. */
  static async read(root: string, folder: string, environment: Environment): Promise<GitListing | undefined> {
    const git = new Git(join(root, folder), forAnyRepository(environment));
    const settings = await git.settings("core.filemode", "core.autocrlf", "core.eol");
    const isOff = (name: string): boolean => /^(?:false|no|off|0|input|lf)$/i.test(settings.get(name) ?? "");
    const isOn = (name: string): boolean => settings.has(name) && !isOff(name);
    const addsCr = process.platform === "win32" || isOn("core.autocrlf") || settings.get("core.eol") === "crlf";
    return new GitListing({ git, folder, hasFileModes: !isOff("core.filemode"), addsCr }).list([]);
  }

  get hasFileModes(): boolean {
    return this.workTree.hasFileModes;
  }

  /** Returns what Git would list in an ignored folder if only the rules for its contents held. */
  async unignoring(folder: string): Promise<GitListing> {
    const path = below(this.workTree.folder, folder);
    const way = [path, ...foldersAbove(path).slice(0, -1)];
    const rules = way.map((each) => `--exclude=!/${each.replace(/[*?[\\ ]/g, "\\$&")}/`);
    return (await new GitListing(this.workTree).list([...rules, "--", `:(literal)${path}`])) ?? this;
  }

  entriesOf(folder: string): ReadonlyMap<string, GitEntry> {
    return this.folders.get(folder) ?? new Map();
  }

  entryAt(path: string): GitEntry | undefined {
    return this.folders.get(parentOf(path))?.get(path);
  }

  async isInLfs(path: string): Promise<boolean> {
    return (await this.lfsFiles())?.has(below(this.workTree.folder, path)) ?? true;
  }

  private async list(narrowing: readonly string[]): Promise<GitListing | undefined> {
    const { git, folder, addsCr } = this.workTree;
    const options = ["-t", "--stage", "--others", "--exclude-standard", "--exclude=node_modules"];
    // `--eol` reads every file, so it is asked for only where it can matter.
    const listing = await git.listFiles(...options, ...(addsCr ? ["--eol"] : []), ...narrowing);
    if (listing === undefined) return undefined;
    // Files that are alike share one entry, since a repository may have 500,000 of them.
    const alike = new Map<string, GitEntry>();
    for (const [, status, digits, id, rest = ""] of listing.matchAll(LINE)) {
      const pathAt = addsCr ? rest.indexOf("\t") + 1 : 0;
      const mode = MODES[digits as keyof typeof MODES];
      const objectId = status === "S" || mode === "submodule" ? id : undefined;
      // A file whose attributes ask for CRLF has it in every checkout.
      const hasAddedCr = /^i\/lf +w\/crlf (?!.*eol=crlf)/.test(rest.slice(0, pathAt));
      const describe = (): GitEntry => ({ isTracked: true, mode, objectId, hasAddedCr });
      const entry = mode ? remember(alike, `${mode} ${objectId} ${hasAddedCr}`, describe) : UNTRACKED;
      // A repository that is not a submodule ends in a slash.
      this.add(childOf(folder, rest.slice(pathAt).replace(/\/$/, "")), entry);
    }
    return this;
  }

  private add(path: string, entry: GitEntry): void {
    const parent = parentOf(path);
    const siblings = remember(this.folders, parent, () => new Map());
    const known = siblings.get(path);
    if (known?.mode || (known && !entry.isTracked) || known === entry) return;
    siblings.set(path, entry);
    if (parent !== this.workTree.folder) this.add(parent, entry.isTracked ? TRACKED : UNTRACKED);
  }
}
