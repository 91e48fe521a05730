import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { temporaryFolder } from "./cleanup.js";
import { askGit, GIT_ENVIRONMENT } from "./git.js";
import { type Entry, GitObjects, isPlain, MODES, type Tree } from "./git-objects.js";

export const REPOSITORY = { fullName: "acme/shop", id: 4242 };

/** By path. `null` deletes the file. */
export type Files = Record<
  string,
  string | Uint8Array | { link: string } | { executable: string } | { submodule: string } | null
>;

/** What a checkout without Git LFS holds in place of a file. */
export const LFS_POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${"4d7a".repeat(16)}\nsize 12345\n`;

export interface CommitOptions {
  message?: string;
  /** The parent. By default the branch's tip, or `main` for a new branch. */
  from?: string;
}

/** Without an entry, the file is deleted. */
type Change = [path: string, entry: Entry | undefined];

// `origin` only names the repository: every transport that could reach it is off.
const CONFIG = `[core]
  filemode = ${process.platform !== "win32"}
  fsync = none
[remote "origin"]
  url = https://github.com/${REPOSITORY.fullName}.git
[protocol]
  allow = never
[protocol "file"]
  allow = always
[user]
  name = Test
  email = test@example.com
[gc]
  auto = 0
[maintenance]
  auto = false
`;

/** A commit as reports show it. */
export function short(commit: string): string {
  return commit.slice(0, 7);
}

export function inFolder(folder: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([path, file]) => [folder ? `${folder}/${path}` : path, file]));
}

/**
 * A real Git repository that stands for the one on GitHub. A branch may also be given as a whole ref.
 * Commits and plain checkouts are written as files, and Git itself does the rest.
 */
export class TestRepository {
  private readonly objects: GitObjects;
  private checkedOut = "main";
  /** What the index holds. It is unknown once Git itself has been at the work tree. */
  private indexed: Tree | undefined = new Map();
  private lastCommitTime = 0;

  constructor(readonly root: string) {
    this.objects = initialize(root);
  }

  git(...args: string[]): string {
    this.indexed = undefined;
    return execFileSync("git", args, { cwd: this.root, env: GIT_ENVIRONMENT, encoding: "utf8", stdio: "pipe" }).trim();
  }

  /** The commit at the tip, or nothing if there is no such branch. */
  find(branch: string): string | undefined {
    return this.objects.readRef(refOf(branch));
  }

  head(branch = "main"): string {
    return this.find(branch) ?? this.git("rev-parse", "--verify", refOf(branch));
  }

  /** Creates the branch if it is new, and returns the commit. */
  commit(branch: string, files: Files, { message = "Change the app", from }: CommitOptions = {}): string {
    const parent = from ? (this.find(from) ?? from) : (this.find(branch) ?? this.find("main"));
    const changes = Object.entries(files).map(([path, file]): Change => [path, this.store(file)]);
    return this.write(branch, message, parent ? [parent] : [], changes);
  }

  /** Replaces the branch's last commit. */
  forcePush(branch: string, files: Files): string {
    return this.commit(branch, files, { from: this.objects.parentsOf(this.head(branch))[0] });
  }

  /** Where both sides changed a file, the merged branch's version wins. `as` takes the result instead of `into`. */
  merge(branch: string, { into = "main", squash = false, as = "" } = {}): string {
    const [base, head] = [this.head(into), this.head(branch)];
    const [before, after] = [String(this.objects.mergeBase(base, head)), head].map((id) => this.objects.treeOf(id));
    const changes = [...new Set([...before.keys(), ...after.keys()])]
      .filter((path) => !isDeepStrictEqual(before.get(path), after.get(path)))
      .map((path): Change => [path, after.get(path)]);
    return this.write(as || into, `Merge ${branch}`, squash ? [base] : [base, head], changes);
  }

  /** Points the branch at a commit, whatever it held. */
  reset(branch: string, commit: string): void {
    this.objects.writeRef(refOf(branch), commit);
    if (refOf(branch) === refOf(this.checkedOut) && !this.writeWorkTree(commit)) this.git("reset", "--quiet", "--hard");
  }

  deleteBranch(branch: string): void {
    this.git("update-ref", "-d", refOf(branch));
  }

  /** Puts a branch or a commit in `root`'s work tree. The tree follows later commits to that branch. */
  checkout(branchOrCommit: string): void {
    const tip = this.find(`refs/heads/${branchOrCommit}`);
    if (tip && this.writeWorkTree(tip)) this.objects.writeRef("HEAD", `ref: ${refOf(branchOrCommit)}`);
    else this.git("checkout", "--quiet", "--force", branchOrCommit, "--");
    this.checkedOut = branchOrCommit;
  }

  /** As actions/checkout does: one commit with no history, on `branch` or else detached. */
  async shallowClone(folder: string, commit: string, branch?: string): Promise<void> {
    const clone = initialize(folder);
    this.objects.copyCommitTo(clone, commit);
    if (branch) clone.writeRef(refOf(branch), commit);
    clone.writeRef("HEAD", branch ? `ref: ${refOf(branch)}` : commit);
    const tree = clone.treeOf(commit);
    if (isPlain(tree)) clone.checkOut(tree);
    else await askGit(["reset", "--quiet", "--hard"], folder);
  }

  private store(file: Files[string]): Entry | undefined {
    if (file === null) return undefined;
    const blob = (mode: string, content: string | Uint8Array) => ({ mode, id: this.objects.write("blob", content) });
    if (typeof file === "string" || file instanceof Uint8Array) return blob(MODES.file, file);
    if ("submodule" in file) return { mode: MODES.submodule, id: file.submodule };
    return "link" in file ? blob(MODES.link, file.link) : blob(MODES.executable, file.executable);
  }

  private write(branch: string, message: string, parents: string[], changes: Change[]): string {
    const tree: Tree = parents[0] ? this.objects.treeOf(parents[0]) : new Map();
    // A change replaces a folder of the same name, and a file that stands where it needs a folder.
    const isInTheWay = (old: string) => changes.some(([path]) => isWithin(old, path) || isWithin(path, old));
    for (const path of [...tree.keys()].filter(isInTheWay)) tree.delete(path);
    for (const [path, entry] of changes) if (entry) tree.set(path, entry);
    // Two commits made in the same second would otherwise be the same commit.
    this.lastCommitTime = Math.max(this.lastCommitTime + 1, Math.floor(Date.now() / 1000));
    const commit = this.objects.writeCommit(tree, parents, message, this.lastCommitTime);
    this.reset(branch, commit);
    return commit;
  }

  /** Returns false where it takes Git, which includes deleting a file. */
  private writeWorkTree(commit: string): boolean {
    const tree = this.objects.treeOf(commit);
    if (!this.indexed || !isPlain(tree) || [...this.indexed.keys()].some((path) => !tree.has(path))) return false;
    this.objects.checkOut(tree);
    this.indexed = tree;
    return true;
  }
}

/** With `files` as the first commit on `main`, which is checked out. */
export function createRepository(files: Files, root = join(temporaryFolder(), "shop")): TestRepository {
  const repository = new TestRepository(root);
  repository.commit("main", files, { message: "Start the app" });
  return repository;
}

function initialize(folder: string): GitObjects {
  for (const part of ["objects", "refs"]) mkdirSync(join(folder, ".git", part), { recursive: true });
  writeFileSync(join(folder, ".git/HEAD"), "ref: refs/heads/main\n");
  writeFileSync(join(folder, ".git/config"), CONFIG);
  return new GitObjects(folder);
}

function refOf(branch: string): string {
  return branch.startsWith("refs/") ? branch : `refs/heads/${branch}`;
}

function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(`${folder}/`);
}
