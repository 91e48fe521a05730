import { ignoreFailure } from "../errors/error.js";
import type { Role } from "../platforms/target.js";
import { poll } from "../system/deadline.js";
import type { Git } from "../system/git.js";
import type { Log } from "../system/log.js";
import { remember } from "../system/promises.js";
import { isSameCommit } from "../system/text.js";
import { bestEffort, type GitHub } from "./client.js";
import {
  compareCommits,
  diffFromMergeBase,
  getBranch,
  getPullRequest,
  isOfFork,
  listBranchMoves,
  type Relation,
} from "./repository.js";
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
export type Branch = BranchRef & { head: string | undefined };

const ORDER_UNKNOWN = "The order of two commits could not be checked.";

/** How commits are related. The branch's head decides, and then ancestry: the checkout's, or else GitHub's. */
export class Commits {
  private readonly relations = new Map<string, Promise<Relation | undefined>>();

  constructor(
    private readonly git: Git,
    private readonly github: GitHub | undefined,
    private readonly log: Log,
    /** The head that the run's own push has replaced. */
    readonly replacedHead?: string,
  ) {}

  /** `commit` is the run's own, which a read that trails a push may not show yet. */
  async headOf(ref: BranchRef, commit?: string): Promise<string | undefined> {
    let head: string | undefined;
    const isSettled = async (): Promise<true | undefined> => {
      head = await this.ask(ORDER_UNKNOWN, (github) => readHead(github, ref));
      return (await this.mayTrail({ ...ref, head }, commit)) ? undefined : true;
    };
    await poll(isSettled, READ_LAG);
    return head;
  }

  /** Says whether the head is one from before `commit`. Either the read is stale, or a force-push has gone back to it. */
  async mayTrail({ head, followsBranch }: Branch, commit: string | undefined): Promise<boolean> {
    if (!followsBranch || !commit || !head || isSameCommit(head, commit)) return false;
    return isSameCommit(head, this.replacedHead) || (await this.relate(commit, head)) === "ahead";
  }

  /** Says whether the branch's activity shows that it has had `commit`, and has come to its head since. */
  async hasMovedOn({ branch, head }: Branch, commit: string): Promise<boolean> {
    const { github } = this;
    const moves = (github && (await listBranchMoves(github, branch).catch(ignoreFailure))) ?? [];
    return isSameCommit(moves[0]?.after, head) && moves.some(({ before }) => isSameCommit(before, commit));
  }

  /** Returns the first of `others` that is proven to have come after `commit` on the branch. */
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

  /** Returns every file that differs, or nothing if the whole list cannot be had. */
  async changedFiles(from: string, to: string): Promise<string[] | undefined> {
    const loss = "The files of two commits could not be compared.";
    const changes =
      (await this.git.changesBetween(from, to)) ??
      (await this.ask(loss, async (github) => {
        const diff = await diffFromMergeBase(github, from, to);
        return isSameCommit(diff?.mergeBase, from) ? diff?.changes : undefined;
      }));
    return changes?.map(({ path }) => path);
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
      if ((await this.git.parentsOf(commit)).includes(base)) return "ahead";
      const asked = await this.ask(ORDER_UNKNOWN, (github) => compareCommits(github, base, commit));
      return asked ?? ((await this.git.mergeBase(commit, base)) ? "diverged" : undefined);
    });
  }

  private async isSuperseded(branch: Branch, commit: string, by: string): Promise<boolean> {
    const { head, followsBranch } = branch;
    // After a force-push the head is the newest commit, whatever its ancestry is.
    if (isSameCommit(commit, by) || isSameCommit(head, commit)) return false;
    const relation = await this.relate(commit, by);
    if (relation !== "diverged") return relation === "behind";
    // Of two commits that have diverged, the older is the one that its branch has dropped.
    if (!followsBranch || !head || (await this.mayTrail(branch, commit))) return false;
    return (await this.relate(commit, head)) === "diverged";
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
  const head = isOfFork(branch) ? undefined : await ofBranch().catch(ignoreFailure);
  return head ?? (await getPullRequest(github, pr))?.headCommit;
}
