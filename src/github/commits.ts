import { ignoreFailure } from "../errors/error.js";
import type { Role } from "../platforms/target.js";
import { poll } from "../system/deadline.js";
import type { Git } from "../system/git.js";
import type { Log } from "../system/log.js";
import { remember } from "../system/promises.js";
import { isSameCommit } from "../system/text.js";
import { bestEffort, type GitHub } from "./client.js";
import { compareCommits, filesChangedBetween, getBranch, getPullRequest, type Relation } from "./repository.js";
import { READ_LAG } from "./timings.js";

/** A target's branch. */
export interface BranchRef {
  role: Role;
  branch: string;
  pr: number | undefined;
  /** The run's commit was once the branch's head. A tag's or a checkout's need never have been. */
  followsBranch?: boolean;
}

/** A branch's head must be read after the commits that are compared with it, or one of them could be newer than the head. */
type Branch = BranchRef & { head: string | undefined };

const ORDER_UNKNOWN = "The order of two commits could not be checked.";

/** How commits are related. The branch's head decides, and then ancestry: the checkout's, or else GitHub's. */
export class Commits {
  private readonly relations = new Map<string, Promise<Relation | undefined>>();

  constructor(
    private readonly git: Git,
    private readonly github: GitHub | undefined,
    private readonly log: Log,
  ) {}

  /** `commit` is the run's own, which a read that trails a push may not show yet. */
  async headOf(ref: BranchRef, commit?: string): Promise<string | undefined> {
    let head: string | undefined;
    const isSettled = async (): Promise<true | undefined> => {
      head = await this.ask(ORDER_UNKNOWN, (github) => readHead(github, ref));
      return commit && head && ref.followsBranch && (await this.relate(commit, head)) === "ahead" ? undefined : true;
    };
    await poll(isSettled, READ_LAG);
    return head;
  }

  /** Returns the first of `others` that came after `commit` on the branch. The clock never decides. */
  async findNewer(branch: Branch, commit: string | undefined, others: readonly string[]): Promise<string | undefined> {
    // Without GitHub, a preview is whatever the person at the keyboard has checked out.
    if (!commit || (branch.role === "preview" && !this.github)) return undefined;
    for (const other of others) if (await this.isSuperseded(branch, commit, other)) return other;
    return undefined;
  }

  /** Returns the branch's head, if a force-push has taken `commit` off the branch. */
  async findRewrite({ head, followsBranch }: Branch, commit: string | undefined): Promise<string | undefined> {
    const relation = followsBranch && commit && head && (await this.relate(commit, head));
    return relation === "ahead" || relation === "diverged" ? head : undefined;
  }

  /** Returns every file that differs, or nothing if the whole list cannot be had or the checkout has edits. */
  async changedFiles(from: string, to: string): Promise<string[] | undefined> {
    if (await this.git.hasEdits()) return undefined;
    const loss = "The files of two commits could not be compared.";
    return (await this.git.changedFiles(from, to)) ?? this.ask(loss, (github) => filesChangedBetween(github, from, to));
  }

  /** Says where `commit` stands against `base`. That never changes, so a run asks once for each pair. */
  async relate(commit: string, base: string): Promise<Relation | undefined> {
    if (isSameCommit(commit, base)) return "identical";
    return remember(this.relations, `${base}...${commit}`, async () => {
      const [isAhead, isBehind] = await Promise.all([
        this.git.isAncestor(base, commit),
        this.git.isAncestor(commit, base),
      ]);
      if (isAhead || isBehind) return isAhead ? "ahead" : "behind";
      return this.ask(ORDER_UNKNOWN, (github) => compareCommits(github, base, commit));
    });
  }

  private async isSuperseded({ head, followsBranch }: Branch, commit: string, by: string): Promise<boolean> {
    if (isSameCommit(commit, by)) return false;
    // After a force-push, ancestry misleads or is silent.
    if (isSameCommit(head, commit)) return false;
    if (isSameCommit(head, by) && followsBranch) return true;
    const relation = await this.relate(commit, by);
    if (relation === "ahead" || relation === "identical") return false;
    if (relation === "behind" || isSameCommit(head, by)) return true;
    return head !== undefined && (await this.relate(head, commit)) === "diverged";
  }

  private async ask<T>(loss: string, question: (github: GitHub) => Promise<T>): Promise<T | undefined> {
    const { github } = this;
    return github && bestEffort(this.log, loss, () => question(github));
  }
}

/** A pull request's head can trail its branch's, but is all that there is of a fork's or a deleted branch. */
async function readHead(github: GitHub, { role, branch, pr }: BranchRef): Promise<string | undefined> {
  const ofBranch = async (): Promise<string | undefined> => (await getBranch(github, branch))?.commit?.sha;
  if (role === "production" || pr === undefined) return ofBranch();
  const head = branch.includes(":") ? undefined : await ofBranch().catch(ignoreFailure);
  return head ?? (await getPullRequest(github, pr))?.headCommit;
}
