import type { Git } from "../system/git.js";
import type { Log } from "../system/log.js";
import { bestEffort } from "./best-effort.js";
import type { GitHub } from "./client.js";
import { compareCommits, filesChangedBetween, type Relation } from "./pulls.js";

export const ORDER_UNKNOWN = "The order of two commits could not be checked.";

/** How commits are related. That never changes, so a run asks once for each pair. */
export class Ancestry {
  private readonly relations = new Map<string, Promise<Relation | undefined>>();

  constructor(
    private readonly git: Git,
    private readonly github: GitHub | undefined,
    private readonly log: Log,
  ) {}

  relate(commit: string, base: string): Promise<Relation | undefined> {
    const key = `${base}...${commit}`;
    const relation = this.relations.get(key) ?? this.compare(commit, base);
    this.relations.set(key, relation);
    return relation;
  }

  /** Every file that differs between the two, or nothing when that cannot be had whole. */
  async changedFiles(from: string, to: string): Promise<string[] | undefined> {
    const { git, github, log } = this;
    const loss = "The files of two commits could not be compared.";
    return (
      (await git.changedFiles(from, to)) ??
      (github && bestEffort(log, loss, () => filesChangedBetween(github, from, to)))
    );
  }

  /** The checkout is asked first, though a shallow one seldom knows. */
  private async compare(commit: string, base: string): Promise<Relation | undefined> {
    const { git, github, log } = this;
    const [isAhead, isBehind] = await Promise.all([git.isAncestor(base, commit), git.isAncestor(commit, base)]);
    if (isAhead || isBehind) return isAhead ? "ahead" : "behind";
    return github && bestEffort(log, ORDER_UNKNOWN, () => compareCommits(github, base, commit));
  }
}
