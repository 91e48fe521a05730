import type { BranchRef, Commits } from "../github/commits.js";

/**
 * Whether a run leaves its release to a later commit's, which waits behind it and holds all that it has.
 * Its apps decide as one, so that no commit is released by halves.
 */
export class StandDown {
  private newerCommit: string | undefined;
  private hasBegun = false;

  constructor(
    private readonly commits: Commits,
    private readonly target: { ref: BranchRef; commit: string | undefined },
  ) {}

  /** The commit that the run has stood down for. */
  get successor(): string | undefined {
    return this.newerCommit;
  }

  async consider(waiting: readonly string[]): Promise<boolean> {
    if (!this.hasBegun && !this.newerCommit && waiting.length > 0) {
      const { ref, commit } = this.target;
      const head = await this.commits.headOf(ref, commit);
      const newer = await this.commits.findNewer({ ...ref, head }, commit, waiting);
      if (!this.hasBegun) this.newerCommit ??= newer;
    }
    return this.newerCommit !== undefined;
  }

  /** From here on the run does not stand down, unless it has already. */
  begin(): void {
    this.hasBegun = true;
  }
}
