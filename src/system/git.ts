import { existsSync } from "node:fs";
import { getExecOutput } from "@actions/exec";
import { realPath } from "./paths.js";
import { once } from "./promises.js";
import type { Environment } from "./shell.js";

export interface Checkout {
  root: string;
  /** Absent before the first commit. */
  commit: string | undefined;
  /** Absent on a detached head. */
  branch: string | undefined;
}

/** A renamed file counts as one that is removed and one that is added. */
export interface FileChange {
  path: string;
  kind: "added" | "edited" | "removed";
}

/** A Git hook is given these variables, which would send a command for another repository to the hook's own. */
const NAMES_REPOSITORY = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR)$/;

const DIFF = ["-c", "diff.relative=false", "diff", "--name-status", "--no-renames", "-z", "--end-of-options"];

export function forAnyRepository(environment: Environment): Environment {
  return Object.fromEntries(Object.entries(environment).filter(([name]) => !NAMES_REPOSITORY.test(name)));
}

/** Questions to the Git repository around a folder. Without one, or without Git, the answer is nothing. */
export class Git {
  constructor(
    private readonly folder: string,
    private readonly environment: Environment,
  ) {}

  /** In one process where it can, since every run waits for this. */
  async checkout(): Promise<Checkout | undefined> {
    const answer = await this.read("rev-parse", "HEAD", "--symbolic-full-name", "HEAD", "--show-toplevel");
    const [commit, ref, ...lines] = answer?.split("\n") ?? [];
    if (answer) return { root: realPath(lines.join("\n")), commit, branch: branchOf(ref) };
    // Before the first commit, HEAD names nothing.
    const [root, unborn] = await Promise.all([
      this.read("rev-parse", "--show-toplevel"),
      this.read("symbolic-ref", "--quiet", "HEAD"),
    ]);
    return root ? { root: realPath(root), commit: undefined, branch: branchOf(unborn) } : undefined;
  }

  originUrl(): Promise<string | undefined> {
    return this.read("config", "--get", "remote.origin.url");
  }

  /** The remote's default branch, or the customary one that exists here. */
  async defaultBranch(): Promise<string | undefined> {
    const remote = await this.read("symbolic-ref", "--quiet", "refs/remotes/origin/HEAD");
    const local =
      remote ?? (await this.read("for-each-ref", "--format=%(refname)", "refs/heads/main", "refs/heads/master"));
    return local?.split("\n")[0]?.replace(/^refs\/(remotes\/origin|heads)\//, "") || undefined;
  }

  readonly parents = once(() => this.parentsOf("HEAD"));

  /** Read from the commit itself, so a shallow clone has them too. */
  async parentsOf(commit: string): Promise<string[]> {
    const header = (await this.read("cat-file", "commit", "--end-of-options", commit))?.split("\n\n")[0] ?? "";
    return header.split("\n").flatMap((line) => (line.startsWith("parent ") ? [line.slice("parent ".length)] : []));
  }

  /** When the checked-out commit was made, to the second. */
  async committedAt(): Promise<Date | undefined> {
    const seconds = await this.read("log", "-1", "--no-show-signature", "--format=%ct");
    return seconds ? new Date(Number(seconds) * 1000) : undefined;
  }

  /** Returns the branch's head as it was last fetched from `origin`, or else as it is here. */
  async headOf(branch: string): Promise<string | undefined> {
    const read = (ref: string): Promise<string | undefined> => this.read("rev-parse", "--verify", "--quiet", ref);
    return (await read(`refs/remotes/origin/${branch}`)) ?? read(`refs/heads/${branch}`);
  }

  /** Returns nothing also when a shallow clone lacks the commits to tell. */
  mergeBase(one: string, other: string): Promise<string | undefined> {
    return this.read("merge-base", "--end-of-options", one, other);
  }

  /** False also when a shallow clone lacks the commits to tell. */
  async isAncestor(older: string, newer: string): Promise<boolean> {
    return (await this.read("merge-base", "--is-ancestor", "--end-of-options", older, newer)) !== undefined;
  }

  /** Paths start at the root. Nothing is returned when a shallow clone lacks a commit. */
  async changesBetween(from: string, to: string): Promise<FileChange[] | undefined> {
    return toChanges(await this.read(...DIFF, from, to, "--"));
  }

  /** Works like `changesBetween`, up to the files as they are on disk, untracked ones included. */
  async changesSince(commit: string): Promise<FileChange[] | undefined> {
    const [tracked, untracked] = await Promise.all([
      this.run(["--no-optional-locks", ...DIFF, commit, "--"]).then(toChanges),
      this.listFiles("--others", "--exclude-standard", "--exclude=node_modules", "--full-name", "--", ":/"),
    ]);
    const added = untracked?.split("\0").filter(Boolean) ?? [];
    return tracked && [...tracked, ...added.map((path): FileChange => ({ path, kind: "added" }))];
  }

  /** What `git ls-files` prints, with a NUL after each file. */
  listFiles(...options: string[]): Promise<string | undefined> {
    return this.read("-c", "core.fsmonitor=false", "ls-files", "-z", ...options);
  }

  /** Those that are set. The names are in lower case. */
  async settings(...names: string[]): Promise<Map<string, string>> {
    const lines = (await this.read("config", "--get-regexp", `^(${names.join("|")})$`))?.split("\n") ?? [];
    return new Map(lines.map((line) => line.split(" ")).map(([name = "", value = "true"]) => [name, value]));
  }

  async hasEdits(): Promise<boolean> {
    return Boolean(await this.run(["--no-optional-locks", "status", "--porcelain", "--untracked-files=no", "."]));
  }

  /** The tracked files of the whole repository that differ from `HEAD`. Nothing when Git cannot say. */
  async listEdits(): Promise<string[] | undefined> {
    const diff = ["diff", "--name-only", "--no-renames", "--no-relative", "-z", "HEAD", "--"];
    return (await this.run(["--no-optional-locks", ...diff]))?.split("\0").filter(Boolean);
  }

  /** In a container job another user owns the checkout. These commands run nothing that its config names. */
  private read(...args: string[]): Promise<string | undefined> {
    return this.run(["-c", "safe.directory=*", ...args]);
  }

  private async run(args: string[]): Promise<string | undefined> {
    if (!existsSync(this.folder)) return undefined;
    const options = { cwd: this.folder, env: this.environment, silent: true, ignoreReturnCode: true };
    const output = await getExecOutput("git", args, options).catch(() => undefined);
    return output?.exitCode === 0 ? output.stdout.trim() : undefined;
  }
}

function toChanges(diff: string | undefined): FileChange[] | undefined {
  if (diff === undefined) return undefined;
  return [...diff.matchAll(/(\w)\0([^\0]+)\0/g)].map(([, status, path = ""]) => ({
    path,
    kind: status === "A" ? "added" : status === "D" ? "removed" : "edited",
  }));
}

/** Nothing for a tag, or for a detached head. */
export function branchOf(ref: string | undefined): string | undefined {
  return /^refs\/heads\/(.+)/.exec(ref ?? "")?.[1];
}
