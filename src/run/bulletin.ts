import { hasCode, toBranchlineError } from "../errors/error.js";
import { bestEffort } from "../github/best-effort.js";
import { StickyComment } from "../github/comment.js";
import { CommitOrder, type Line } from "../github/order.js";
import { mergeRows } from "../github/row-merge.js";
import type { Removal, Role } from "../platforms/target.js";
import type { AppReport, Outcome } from "../report/report.js";
import type { Row, RowState } from "../report/row.js";
import { rowStateOf } from "../report/rows.js";
import { shortHash } from "../system/text.js";
import type { DeclaredApp, Run } from "./run.js";

const LOSS = "The pull request's comment could not be written.";

export function commitOrder(run: Run, role: Role, pr = run.job.pr?.number): CommitOrder {
  return new CommitOrder(lineOf(run, role, pr), run.ancestry, run.github, run.log);
}

function lineOf(run: Run, role: Role, pr: number | undefined): Line {
  return { role, branch: run.job.previewBranch ?? run.productionBranch, pr };
}

/** What this run says on a pull request. With no pull request, no GitHub or a dry run, it says nothing. */
export class Bulletin {
  private readonly rows = new Map<string, Row>();
  private readonly keyPrefix: string;
  private audience: { pr: number; comment: StickyComment; order: CommitOrder } | undefined;
  private removal: Removal | undefined;
  private isQueued = false;
  private writing: Promise<unknown> = Promise.resolve();
  private lastTime = 0;

  constructor(
    private readonly run: Run,
    private readonly role: Role,
    pr: number | undefined,
  ) {
    this.keyPrefix = `${run.definition.name}-${shortHash(6, run.inputs.project ?? "")}-`;
    this.address(pr);
  }

  address(pr: number | undefined): void {
    const { github, inputs, log } = this.run;
    if (this.audience || pr === undefined || !github || !inputs.comment || inputs["dry-run"]) return;
    this.audience = { pr, comment: new StickyComment(github, pr, log), order: commitOrder(this.run, this.role, pr) };
  }

  /** Runs a command and then writes how each app ended, also when the command failed before reaching it. */
  async covering(command: () => Promise<Outcome>): Promise<Outcome> {
    this.audience?.comment.locate();
    try {
      const outcome = await command();
      await this.conclude();
      return outcome;
    } catch (error) {
      // Bad input is refused before anything changes, the comment included.
      if (this.rows.size > 0 || !hasCode(error, "USAGE_ERROR", "ENV_INVALID")) await this.conclude(error);
      throw error;
    }
  }

  /** Shows progress without waiting for GitHub. */
  show(app: DeclaredApp, report: AppReport, state: RowState = rowStateOf(report, this.role)): void {
    this.setRow(app, report, state);
    if (this.isQueued) return;
    this.isQueued = true;
    this.writing = this.writing.then(() => {
      this.isQueued = false;
      return this.write(false);
    });
  }

  /** Every preview row of this project ends as removed, whichever job wrote it. */
  previewRemoved(removal: Removal = { removed: [] }): void {
    this.removal = removal;
  }

  async conclude(failure?: unknown): Promise<void> {
    const { apps, draft, job } = this.run;
    const error = failure === undefined ? undefined : draft.describe(toBranchlineError(failure));
    apps.forEach((app, index) => {
      const name = this.rows.get(this.keyOf(app))?.name ?? app.inputs.app ?? draft.result.project?.name ?? "app";
      const report =
        draft.result.apps[index] ?? (error && { name, outcome: "failed" as const, commit: job.commit, error });
      if (report) this.setRow(app, report, rowStateOf(report, this.role));
    });
    await this.writing;
    await this.write(true);
  }

  private keyOf({ inputs }: DeclaredApp): string {
    return this.keyPrefix + shortHash(8, inputs.app ?? "", inputs.app ? "" : inputs.path);
  }

  private setRow(app: DeclaredApp, { outcome: _, deploymentId: __, ...report }: AppReport, state: RowState): void {
    const { draft, definition, trail, workflow } = this.run;
    const key = this.keyOf(app);
    const row: Row = {
      ...report,
      key,
      platform: definition.name,
      role: this.role,
      state,
      owner: trail.owner,
      runUrl: workflow?.url,
      updatedAt: this.tick(),
      notes: this.notes(),
      warnings: [...draft.warnings],
    };
    this.rows.set(key, draft.redact(row));
  }

  private notes(): string[] {
    return [...(this.run.draft.result.notes ?? []), ...this.removalNotes()];
  }

  private removalNotes(): string[] {
    return this.removal?.removed.length ? [`Removed: ${this.removal.removed.join(", ")}.`] : [];
  }

  /** A row that has ended already, as removed or in production, learns only what is left of its preview. */
  private withRemoval(row: Row, updatedAt: string): Row {
    const { removal, run } = this;
    if (!removal || !row.key.startsWith(this.keyPrefix)) return row;
    const pending = removal.pending?.length ? removal.pending : undefined;
    if (row.role === "preview" && row.state !== "removed") {
      const { notes } = run.draft.redact({ notes: this.notes() });
      const cleared = { warnings: [], error: undefined, log: undefined };
      return { ...row, ...cleared, state: "removed", owner: run.trail.owner, updatedAt, notes, pending };
    }
    if (!row.pending && !pending) return row;
    const { notes } = run.draft.redact({ notes: this.removalNotes() });
    return { ...row, notes: [...new Set([...row.notes, ...notes])], pending };
  }

  /** Never the same time twice, so that the later of our own rows can always be told. */
  private tick(): string {
    this.lastTime = Math.max(Date.now(), this.lastTime + 1);
    return new Date(this.lastTime).toISOString();
  }

  private async write(confirm: boolean): Promise<void> {
    const { audience, run } = this;
    if (!audience || (this.rows.size === 0 && !this.removal)) return;
    const updatedAt = this.tick();
    const markRemoved = (row: Row): Row => this.withRemoval(row, updatedAt);
    const ours = [...this.rows.values()].map(markRemoved);
    run.trail.wrote({ ...lineOf(run, this.role, audience.pr), pr: audience.pr }, ours);
    const change = async (rows: readonly Row[]): Promise<Row[]> =>
      (await mergeRows(rows, ours, audience.order)).map(markRemoved);
    await bestEffort(run.log, LOSS, () => audience.comment.update(change, { confirm }));
  }
}
