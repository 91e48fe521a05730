import type { Role } from "../platforms/target.js";
import type { Log } from "../system/log.js";
import { isSameCommit } from "../system/text.js";
import { type Ancestry, ORDER_UNKNOWN } from "./ancestry.js";
import { bestEffort } from "./best-effort.js";
import type { GitHub } from "./client.js";
import { getBranch, getPullRequest } from "./pulls.js";

export interface Line {
  role: Role;
  branch: string;
  pr: number | undefined;
}

/** Tells which of two commits on one branch came later: by ancestry, never by the clock. */
export class CommitOrder {
  constructor(
    private readonly line: Line,
    private readonly ancestry: Ancestry,
    private readonly github: GitHub | undefined,
    private readonly log: Log,
  ) {}

  async isSuperseded(commit: string | undefined, by: string | undefined): Promise<boolean> {
    if (!commit || !by || isSameCommit(commit, by)) return false;
    const isPreview = this.line.role === "preview";
    // Without GitHub, a preview is whatever the person at the keyboard has checked out.
    if (isPreview && !this.github) return false;

    const relation = await this.ancestry.relate(commit, by);
    if (relation === "ahead" || relation === "identical") return false;
    if (relation === "behind" && !isPreview) return true;
    // After a force-push, ancestry misleads or is silent, and the branch's head decides.
    const head = await this.head();
    if (isSameCommit(head, commit)) return false;
    if (relation === "behind" || isSameCommit(head, by)) return true;
    return head !== undefined && (await this.ancestry.relate(head, commit)) === "diverged";
  }

  /** Read afresh each time: it moves while we wait. */
  private async head(): Promise<string | undefined> {
    const { github, line } = this;
    if (!github) return undefined;
    return bestEffort(this.log, ORDER_UNKNOWN, async () =>
      line.role === "preview" && line.pr !== undefined
        ? (await getPullRequest(github, line.pr))?.headCommit
        : (await getBranch(github, line.branch))?.commit?.sha,
    );
  }
}
