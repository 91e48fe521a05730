import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { temporaryFolder } from "./cleanup.js";
import { askGit, GIT_ENVIRONMENT } from "./git.js";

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

/** A real Git repository that stands for the one on GitHub. A branch may also be given as a whole ref. */
export class TestRepository {
  private checkedOut = "main";
  private lastCommitTime = 0;

  constructor(readonly root: string) {
    initialize(root);
  }

  git(...args: string[]): string {
    return git(this.root, args);
  }

  /** The commit at the tip, or nothing if there is no such branch. */
  find(branch: string): string | undefined {
    // Starting Git is most of what a test costs, and nothing here packs refs.
    const file = join(this.root, ".git", refOf(branch));
    return statSync(dirname(file), { throwIfNoEntry: false })?.isDirectory() &&
      statSync(file, { throwIfNoEntry: false })?.isFile()
      ? readFileSync(file, "utf8").trim()
      : undefined;
  }

  head(branch = "main"): string {
    return this.find(branch) ?? this.git("rev-parse", "--verify", refOf(branch));
  }

  /** Creates the branch if it is new, and returns the commit. */
  commit(branch: string, files: Files, { message = "Change the app", from }: CommitOptions = {}): string {
    const parent = from ?? this.find(branch) ?? this.find("main");
    return this.write(branch, message, parent ? [parent] : [], Object.entries(files).flatMap(describeChange));
  }

  /** Replaces the branch's last commit. */
  forcePush(branch: string, files: Files): string {
    return this.commit(branch, files, { from: this.git("rev-parse", `${refOf(branch)}^`) });
  }

  /** Where both sides changed a file, the merged branch's version wins. `as` takes the result instead of `into`. */
  merge(branch: string, { into = "main", squash = false, as = "" } = {}): string {
    const [base, head] = [this.head(into), this.head(branch)];
    const difference = this.git("diff", "--raw", "-z", "--no-abbrev", "--no-renames", `${base}...${head}`);
    const changes = [...difference.matchAll(/:\d+ (\d+) \w+ (\w+) (\w)\0([^\0]+)/g)].map(
      ([, mode, blob, status, path = ""]) =>
        status === "D" ? `D ${quote(path)}\n` : `M ${mode} ${blob} ${quote(path)}\n`,
    );
    return this.write(as || into, `Merge ${branch}`, squash ? [base] : [base, head], changes);
  }

  /** Points the branch at a commit, whatever it held. */
  reset(branch: string, commit: string): void {
    this.git("update-ref", refOf(branch), commit);
    this.followBranch(branch);
  }

  deleteBranch(branch: string): void {
    this.git("update-ref", "-d", refOf(branch));
  }

  /** Puts a branch or a commit in `root`'s work tree. The tree follows later commits to that branch. */
  checkout(branchOrCommit: string): void {
    this.git("checkout", "--quiet", "--force", branchOrCommit, "--");
    this.checkedOut = branchOrCommit;
  }

  /** As actions/checkout does: one commit with no history, on `branch` or else detached. */
  async shallowClone(folder: string, commit: string, branch?: string): Promise<void> {
    initialize(folder);
    const run = (...args: string[]) => askGit(args, folder);
    await run("fetch", "--quiet", "--no-tags", "--depth=1", this.root, commit);
    await run("checkout", "--quiet", ...(branch ? ["-B", branch] : ["--detach"]), commit);
  }

  /** fast-import commits to any branch in one process, and leaves the work tree alone. */
  private write(branch: string, message: string, parents: string[], changes: (string | Uint8Array)[]): string {
    // Two commits made in the same second would otherwise be the same commit.
    this.lastCommitTime = Math.max(this.lastCommitTime + 1, Math.floor(Date.now() / 1000));
    const script = [
      `commit ${refOf(branch)}\nmark :1\ncommitter Test <test@example.com> ${this.lastCommitTime} +0000\n`,
      ...data(message),
      ...parents.map((parent, index) => `${index === 0 ? "from" : "merge"} ${parent}\n`),
      ...changes,
      "\nget-mark :1\n",
    ];
    const input = Buffer.concat(script.map((part) => Buffer.from(part)));
    const commit = git(this.root, ["fast-import", "--quiet", "--force"], input);
    this.followBranch(branch);
    return commit;
  }

  private followBranch(branch: string): void {
    if (refOf(branch) === refOf(this.checkedOut)) this.git("reset", "--quiet", "--hard");
  }
}

/** With `files` as the first commit on `main`, which is checked out. */
export function createRepository(files: Files, root = join(temporaryFolder(), "shop")): TestRepository {
  const repository = new TestRepository(root);
  repository.commit("main", files, { message: "Start the app" });
  return repository;
}

function initialize(folder: string): void {
  for (const part of ["objects", "refs"]) mkdirSync(join(folder, ".git", part), { recursive: true });
  writeFileSync(join(folder, ".git/HEAD"), "ref: refs/heads/main\n");
  writeFileSync(join(folder, ".git/config"), CONFIG);
}

function git(cwd: string, args: string[], input?: Buffer): string {
  return execFileSync("git", args, { cwd, env: GIT_ENVIRONMENT, input, encoding: "utf8", stdio: "pipe" }).trim();
}

function refOf(branch: string): string {
  return branch.startsWith("refs/") ? branch : `refs/heads/${branch}`;
}

function describeChange([path, file]: [string, Files[string]]): (string | Uint8Array)[] {
  if (file === null) return [`D ${quote(path)}\n`];
  const entry = (mode: string, content: string | Uint8Array) => [`M ${mode} inline ${quote(path)}\n`, ...data(content)];
  if (typeof file === "string" || file instanceof Uint8Array) return entry("100644", file);
  if ("submodule" in file) return [`M 160000 ${file.submodule} ${quote(path)}\n`];
  return "link" in file ? entry("120000", file.link) : entry("100755", file.executable);
}

function data(content: string | Uint8Array): (string | Uint8Array)[] {
  return [`data ${Buffer.byteLength(content)}\n`, content, "\n"];
}

function quote(path: string): string {
  return `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
