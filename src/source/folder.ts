// Decides which entries of one folder are source. The platform's ignore files decide first, and then Git.

import type { Dirent, Stats } from "node:fs";
import { lstat, readdir } from "node:fs/promises";
import { join } from "node:path";
import ignore, { type Ignore } from "ignore";
import { currentSignal } from "../system/deadline.js";
import type { Environment } from "../system/shell.js";
import { readTextFile } from "../system/text-file.js";
import { unreadable } from "./files.js";
import { type GitEntry, GitListing } from "./git-listing.js";
import { below, childOf, depthOf, isWithin } from "./paths.js";

/** An entry is `missing` when the commit has it and the checkout does not. */
export type Kind = "file" | "link" | "folder" | "missing";

export interface Rules {
  root: string;
  /** Ignore files of these names outrank Git, the strongest first. */
  ignoreFiles: readonly string[];
  /** These files are never source. */
  withheld: ReadonlySet<string>;
  environment: Environment;
  /** The app's folder is read even if Git ignores it. */
  appPath?: string;
}

export interface Folder {
  /** These entries are source. Each is keyed by its path from the root. */
  entries: Map<string, Kind>;
  /** Git ignores these entries, though they may be source or hold some. */
  ignored: Set<string>;
  /** Git ignores these subfolders, and a platform's ignore file brings them back. */
  unignored: Set<string>;
  git: GitListing | undefined;
  platformRules: readonly RuleSet[];
  gitRules: readonly RuleSet[];
}

/** A rule set holds the rules of one ignore file. */
interface RuleSet {
  folder: string;
  /** The lowest rank that has a say decides. Within a rank, the deepest folder does. */
  rank: number;
  rules: Ignore;
}

export async function readFolder(rules: Rules, path: string, parent: Folder | undefined): Promise<Folder> {
  const found = await listKinds(rules.root, path);
  const isRepository = found.delete(childOf(path, ".git"));
  const [git, platformRules, gitignores] = await Promise.all([
    findGit(rules, path, parent, isRepository),
    readRules(rules.root, path, found, rules.ignoreFiles, parent?.platformRules),
    readRules(rules.root, path, found, [".gitignore"], isRepository ? [] : parent?.gitRules),
  ]);
  const excludes =
    isRepository && !git ? [await readRuleSet(join(rules.root, path, ".git/info/exclude"), path, 1)] : [];
  const gitRules = [...gitignores, ...excludes];
  const folder: Folder = { entries: new Map(), ignored: new Set(), unignored: new Set(), git, platformRules, gitRules };
  const listed = git?.entriesOf(path);
  const [isExcluded, isGitIgnored] = [judgeEntries(path, platformRules), judgeEntries(path, gitRules)];

  for (const entry of new Set([...found.keys(), ...(listed?.keys() ?? [])])) {
    currentSignal().throwIfAborted();
    const known = listed?.get(entry);
    // Git can spell a name otherwise than the disk does.
    const onDisk = found.get(entry) ?? kindOf(await unlessAbsent(entry, lstat(join(rules.root, entry))));
    const kind = known?.isTracked ? await trackedKind(rules.root, entry, onDisk, known) : onDisk;
    if (!kind || rules.withheld.has(entry) || (!known?.isTracked && isInstalled(entry))) continue;

    const pattern = kind === "folder" ? `${entry}/` : entry;
    const byPlatform = isExcluded(pattern);
    // Git misreads an ignore file in UTF-16, so a file that it does not track must pass our reading too.
    const isIgnored = (listed && !known) || ((kind === "folder" || !known?.isTracked) && isGitIgnored(pattern));
    if (isIgnored && byPlatform !== true) folder.ignored.add(entry);
    if (isIgnored && byPlatform === false && kind === "folder") folder.unignored.add(entry);
    const isLeftOut = byPlatform ?? (isIgnored && !known?.isTracked);
    if (!isLeftOut) folder.entries.set(entry, kind);
  }
  return folder;
}

async function findGit(
  { root, environment, appPath }: Rules,
  path: string,
  parent: Folder | undefined,
  isRepository: boolean,
): Promise<GitListing | undefined> {
  if (isRepository) return GitListing.read(root, path, environment);
  // A submodule's files that were copied in are unknown to Git.
  if (!parent?.git || parent.git.entryAt(path)?.mode === "submodule") return undefined;
  const leadsToApp = appPath !== undefined && isWithin(path, appPath) && parent.ignored.has(path);
  return leadsToApp || parent.unignored.has(path) ? parent.git.unignoring(path) : parent.git;
}

/** Returns nothing for a file that has been deleted, which is an edit like any other. */
async function trackedKind(
  root: string,
  path: string,
  onDisk: Kind | undefined,
  { mode, objectId }: GitEntry,
): Promise<Kind | undefined> {
  if (mode === "submodule") return onDisk === "folder" && (await listKinds(root, path)).size > 0 ? onDisk : "missing";
  // Where symlinks are off, as on Windows, Git writes a file that holds the target.
  if (mode === "link" && onDisk === "file") return "link";
  if (onDisk || !mode) return onDisk ?? "folder";
  return objectId ? "missing" : undefined;
}

function isInstalled(path: string): boolean {
  return /(?:^|\/)node_modules(?:\/|$)/.test(path);
}

async function readRules(
  root: string,
  folder: string,
  found: ReadonlyMap<string, Kind | undefined>,
  names: readonly string[],
  inherited: readonly RuleSet[] = [],
): Promise<readonly RuleSet[]> {
  const own = names.flatMap((name, rank) =>
    // Like Git, we do not follow an ignore file that is a link.
    found.get(childOf(folder, name)) === "file" ? readRuleSet(join(root, folder, name), folder, rank) : [],
  );
  return own.length === 0 ? inherited : [...inherited, ...(await Promise.all(own))];
}

async function listKinds(root: string, folder: string): Promise<Map<string, Kind | undefined>> {
  const found = await unlessAbsent(folder, readdir(join(root, folder), { withFileTypes: true }));
  return new Map(found?.map((entry) => [childOf(folder, entry.name), kindOf(entry)]));
}

function unlessAbsent<T>(path: string, read: Promise<T>): Promise<T | undefined> {
  return read.catch((cause: NodeJS.ErrnoException) => {
    if (cause.code === "ENOENT" || cause.code === "ENOTDIR") return undefined;
    throw unreadable(path, cause);
  });
}

function kindOf(entry: Dirent | Stats | undefined): Kind | undefined {
  if (entry?.isFile()) return "file";
  if (entry?.isDirectory()) return "folder";
  return entry?.isSymbolicLink() ? "link" : undefined;
}

async function readRuleSet(file: string, folder: string, rank: number): Promise<RuleSet> {
  // The library would trim the macOS rule "Icon\r" to "Icon", and drop every folder of that name.
  const lines = ((await readTextFile(file)) ?? "").split("\n").filter((line) => line !== "Icon\r");
  return { folder, rank, rules: noRules().add(lines) };
}

/**
 * Judges the entries of one folder, whatever the rules say of the folder itself. The verdict is whether a path is
 * ignored, or nothing if no rule names it. A subfolder's path must end in "/".
 */
function judgeEntries(folder: string, sets: readonly RuleSet[]): (path: string) => boolean | undefined {
  const ranked = sets
    .toSorted((one, other) => one.rank - other.rank || other.folder.length - one.folder.length)
    .map((set) => {
      const way = unignoreFolders(depthOf(below(set.folder, folder)));
      return { from: set.folder, rules: noRules().add(set.rules).add(way) };
    });
  return (path) => {
    for (const { from, rules } of ranked) {
      const { ignored, unignored } = rules.test(below(from, path));
      if (ignored || unignored) return ignored;
    }
    return undefined;
  };
}

/** The library ignores all that lies in an ignored folder, but another file's rule may have brought that folder back. */
function unignoreFolders(depth: number): string[] {
  return Array.from({ length: depth }, (_, level) => `!/${"*/".repeat(level + 1)}`);
}

function noRules(): Ignore {
  // Without `allowRelativePaths`, the library throws on a file named "...".
  return ignore({ ignorecase: false, allowRelativePaths: true });
}
