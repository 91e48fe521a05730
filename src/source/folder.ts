// Which entries of one folder are source. The platform's ignore files decide first, and then Git.
import { type Dirent, lstatSync, readdirSync, type Stats } from "node:fs";
import { join } from "node:path";
import type { Environment } from "../system/shell.js";
import { yieldToEventLoop } from "./event-loop.js";
import { type GitEntry, GitListing } from "./git-listing.js";
import { judgeEntries, type RuleSet, readRuleSet } from "./ignore-rules.js";
import { childOf, isWithin } from "./paths.js";
import { unreadable } from "./read.js";

/** `missing`: the commit has it, and the checkout does not. */
export type Kind = "file" | "link" | "folder" | "missing";

export interface Rules {
  root: string;
  /** Names of ignore files that outrank Git, the strongest first. */
  ignoreFiles: readonly string[];
  /** Files that are never source. */
  withheld: ReadonlySet<string>;
  environment: Environment;
  /** An ignored folder that is an app, and so is read all the same. */
  ignoredApp?: string;
}

export interface Folder {
  /** What is source, by its path from the root. */
  entries: Map<string, Kind>;
  /** The entries that Git ignores, though they may be source or hold some. */
  ignored: Set<string>;
  /** The subfolders among those that a platform's ignore file brings back. */
  restored: Set<string>;
  git: GitListing | undefined;
  platformRules: readonly RuleSet[];
  gitRules: readonly RuleSet[];
}

export async function readFolder(rules: Rules, path: string, parent: Folder | undefined): Promise<Folder> {
  const found = listKinds(rules.root, path);
  const isRepository = found.delete(childOf(path, ".git"));
  const [git, platformRules, gitignores] = await Promise.all([
    findGit(rules, path, parent, isRepository),
    readRules(rules.root, path, found, rules.ignoreFiles, parent?.platformRules),
    readRules(rules.root, path, found, [".gitignore"], isRepository ? [] : parent?.gitRules),
  ]);
  const excludes =
    isRepository && !git ? [await readRuleSet(join(rules.root, path, ".git/info/exclude"), path, 1)] : [];
  const gitRules = [...gitignores, ...excludes];
  const folder: Folder = { entries: new Map(), ignored: new Set(), restored: new Set(), git, platformRules, gitRules };
  const listed = git?.entriesOf(path);
  const [isExcluded, isGitIgnored] = [judgeEntries(path, platformRules), judgeEntries(path, gitRules)];

  let count = 0;
  for (const entry of new Set([...found.keys(), ...(listed?.keys() ?? [])])) {
    if (count++ % 64 === 0) await yieldToEventLoop();
    const known = listed?.get(entry);
    // Git can spell a name otherwise than the disk does.
    const onDisk = found.get(entry) ?? kindOf(lstatSync(join(rules.root, entry), { throwIfNoEntry: false }));
    const kind = known?.isTracked ? trackedKind(rules.root, entry, onDisk, known) : onDisk;
    if (!kind || rules.withheld.has(entry) || (!known?.isTracked && isInstalled(entry))) continue;

    const pattern = kind === "folder" ? `${entry}/` : entry;
    const byPlatform = isExcluded(pattern);
    // Git misreads an ignore file in UTF-16, so a file that it does not track must pass our reading too.
    const isIgnored = (listed && !known) || ((kind === "folder" || !known?.isTracked) && isGitIgnored(pattern));
    if (isIgnored && byPlatform !== true) folder.ignored.add(entry);
    if (isIgnored && byPlatform === false && kind === "folder") folder.restored.add(entry);
    const isLeftOut = byPlatform ?? (isIgnored && !known?.isTracked);
    if (!isLeftOut) folder.entries.set(entry, kind);
  }
  return folder;
}

async function findGit(
  { root, environment, ignoredApp }: Rules,
  path: string,
  parent: Folder | undefined,
  isRepository: boolean,
): Promise<GitListing | undefined> {
  if (isRepository) return GitListing.read(root, path, environment);
  // A submodule's files that were copied in are unknown to Git.
  if (!parent?.git || parent.git.entryAt(path)?.mode === "submodule") return undefined;
  const leadsToApp = ignoredApp !== undefined && isWithin(path, ignoredApp) && parent.ignored.has(path);
  return leadsToApp || parent.restored.has(path) ? parent.git.unignoring(path) : parent.git;
}

/** Nothing for a file that has been deleted, which is an edit like any other. */
function trackedKind(
  root: string,
  path: string,
  onDisk: Kind | undefined,
  { mode, objectId }: GitEntry,
): Kind | undefined {
  if (mode === "submodule") return onDisk === "folder" && readdirSync(join(root, path)).length > 0 ? onDisk : "missing";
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

function listKinds(root: string, folder: string): Map<string, Kind | undefined> {
  try {
    const found = readdirSync(join(root, folder), { withFileTypes: true });
    return new Map(found.map((entry) => [childOf(folder, entry.name), kindOf(entry)]));
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return new Map();
    throw unreadable(folder, cause);
  }
}

function kindOf(entry: Dirent | Stats | undefined): Kind | undefined {
  if (entry?.isFile()) return "file";
  if (entry?.isDirectory()) return "folder";
  return entry?.isSymbolicLink() ? "link" : undefined;
}
