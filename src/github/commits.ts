import type { Role } from "../platforms/target.js";
import type { Git } from "../system/git.js";
import type { Log } from "../system/log.js";
import { remember } from "../system/promises.js";
import { isSameCommit } from "../system/text.js";
import type { GitHub } from "./client.js";
import { bestEffort } from "./client.js";
import { compareCommits, filesChangedBetween, getBranch, getPullRequest, type Relation } from "./repository.js";

/** A target's branch. A preview's head is read from its pull request, where it has one. */
export interface BranchRef {
  role: Role;
  branch: string;
  pr: number | undefined;
}

const ORDER_UNKNOWN = "The order of two commits could not be checked.";

/** How commits are related. The checkout is asked first, though a shallow one seldom knows, and then GitHub. */
export class Commits {
  private readonly relations = new Map<string, Promise<Relation | undefined>>();

  constructor(
    private readonly git: Git,
    private readonly github: GitHub | undefined,
    private readonly log: Log,
  ) {}

  /** The first of `others` that came after `commit` on the branch: by ancestry, never by the clock. */
  async findNewer(ref: BranchRef, commit: string | undefined, others: readonly string[]): Promise<string | undefined> {
    // Without GitHub, a preview is whatever the person at the keyboard has checked out.
    if (!commit || (ref.role === "preview" && !this.github)) return undefined;
    for (const other of others) if (await this.isSuperseded(ref, commit, other)) return other;
    return undefined;
  }

  /** Every file that differs between the two. Nothing when that cannot be had whole, or the checkout has edits. */
  async changedFiles(from: string, to: string): Promise<string[] | undefined> {
    if (await this.git.hasEdits()) return undefined;
    const loss = "The files of two commits could not be compared.";
    return (await this.git.changedFiles(from, to)) ?? this.ask(loss, (github) => filesChangedBetween(github, from, to));
  }

  private async isSuperseded({ role, branch, pr }: BranchRef, commit: string, by: string): Promise<boolean> {
    const relation = isSameCommit(commit, by) ? "identical" : await this.relate(commit, by);
    if (relation === "ahead" || relation === "identical") return false;
    if (relation === "behind" && role === "production") return true;
    // After a force-push, ancestry misleads or is silent, and the branch's head decides. It moves while we wait.
    const head = await this.ask(ORDER_UNKNOWN, async (github) =>
      role === "preview" && pr !== undefined
        ? (await getPullRequest(github, pr))?.headCommit
        : (await getBranch(github, branch))?.commit?.sha,
    );
    if (isSameCommit(head, commit)) return false;
    if (relation === "behind" || isSameCommit(head, by)) return true;
    return head !== undefined && (await this.relate(head, commit)) === "diverged";
  }

  /** That never changes, so a run asks once for each pair. */
  private relate(commit: string, base: string): Promise<Relation | undefined> {
    return remember(this.relations, `${base}...${commit}`, async () => {
      const [isAhead, isBehind] = await Promise.all([
        this.git.isAncestor(base, commit),
        this.git.isAncestor(commit, base),
      ]);
      if (isAhead || isBehind) return isAhead ? "ahead" : "behind";
      return this.ask(ORDER_UNKNOWN, (github) => compareCommits(github, base, commit));
    });
  }

  private async ask<T>(loss: string, question: (github: GitHub) => Promise<T>): Promise<T | undefined> {
    const { github } = this;
    return github && bestEffort(this.log, loss, () => question(github));
  }
}
