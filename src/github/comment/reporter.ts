import type { Removal } from "../../platforms/target.js";
import { partsOf } from "../../report/parts.js";
import { type AppProgress, type Reporter, redactFreeText, toAppReport } from "../../report/reporter.js";
import type { AppResult, Facts } from "../../report/result.js";
import { type Row, rowKeySuffix, rowStateOf } from "../../report/row.js";
import type { Parts } from "../../report/schema.js";
import { publishable } from "../../variables/secrets.js";
import { bestEffort, type GitHub } from "../client.js";
import type { BranchRef, Commits } from "../commits.js";
import type { CommentRef, PostStepState } from "../post-step-state.js";
import { afterOperation, mergingRows } from "./merge.js";
import { COMMENT_LOSS, StickyComment } from "./sticky.js";

export interface CommentSetup {
  /** Without access to GitHub, nothing is written. */
  github: GitHub | undefined;
  platform: string;
  keyPrefix: string;
  ref: BranchRef;
  /** The `production-environment` input. */
  environment: string | undefined;
  runUrl: string | undefined;
  takesCommands?: boolean;
  /** The pull request's merge is not the commit that is released, but lies before it. */
  isEarlierMerge?: boolean;
  commits: Commits;
  postStep: PostStepState;
  reporter: Reporter;
}

/** Keeps this run's rows in a pull request's comment. Until it has a pull request, it only collects them. */
export class CommentReporter {
  private readonly rows = new Map<string, Row>();
  /** The platform's names for the apps, by their row keys. */
  private readonly names = new Map<string, string>();
  /** The parts that have come before the apps' results, by the same keys. */
  private readonly parts = new Map<string, Parts>();
  private readonly awaitsPart = new Set<string>();
  private attached: { ref: CommentRef; comment: StickyComment } | undefined;
  private isQueued = false;
  private writing: Promise<unknown> = Promise.resolve();
  private lastTime = 0;

  constructor(private readonly setup: CommentSetup) {
    this.attachTo(setup.ref.pr);
  }

  attachTo(pr: number | undefined): void {
    const { github, reporter } = this.setup;
    if (this.attached || pr === undefined || !github) return;
    this.attached = { ref: { ...this.setup.ref, pr }, comment: new StickyComment(github, pr, reporter) };
  }

  /** Shows the run's progress from now on. */
  listen(): this {
    this.setup.reporter
      .on("appResolved", ({ rowKey, name }) => this.names.set(rowKey, name))
      .on("app", (progress) => this.show(progress))
      .on("appEnded", (progress) => this.keep(progress))
      .on("part", ({ rowKey, parts, isUnderWay }) => {
        if (isUnderWay) this.awaitsPart.add(rowKey);
        else if (isUnderWay === false) this.awaitsPart.delete(rowKey);
        this.keepParts(rowKey, parts);
      });
    return this;
  }

  /** Keeps the row for the next write, or for the post step if no write comes. */
  private keep(progress: AppProgress): void {
    // A reviewer need not wait for a rehearsal to open the preview.
    if (this.awaitsPart.has(progress.result.rowKey)) this.show(progress);
    else this.setRow(progress);
    this.oweRows();
  }

  private keepParts(rowKey: string, parts: Parts): void {
    this.parts.set(rowKey, { ...this.parts.get(rowKey), ...parts });
    const row = this.rows.get(this.keyOf(rowKey));
    if (!row) return;
    this.rows.set(row.key, { ...row, ...redactFreeText(parts, this.setup.reporter.secrets), updatedAt: this.tick() });
    this.oweRows();
  }

  private oweRows(): void {
    if (this.attached) this.setup.postStep.oweRows(this.attached.ref, [...this.rows.values()]);
  }

  /** Queues a write of the row, and does not wait for GitHub. */
  private show(progress: AppProgress): void {
    this.setRow(progress);
    if (this.isQueued) return;
    this.isQueued = true;
    this.writing = this.writing.then(() => {
      this.isQueued = false;
      return this.write(false, (row) => row);
    });
  }

  /** After a `removal`, every preview row of this project ends as removed, whichever job wrote it. */
  async finish({ apps = [], notes = [], removal, behind }: Facts): Promise<void> {
    const all = [...new Set(notes), ...describeRemoval(removal)];
    for (const result of apps)
      this.setRow({ result, notes: all }, { head: behind?.find(({ app }) => app === result.name)?.head });
    await this.writing;
    if (this.rows.size === 0 && !removal) return;
    const updatedAt = this.tick();
    await this.write(true, (row) => (removal ? this.afterRemoval(row, removal, all, updatedAt) : row));
  }

  /** Writes the failure of a run that has no result for its apps. Their names are only guesses. */
  async fail(apps: readonly AppResult[], notes: string[] = []): Promise<void> {
    for (const app of apps) {
      const result = { ...app, name: this.names.get(app.rowKey) ?? app.name };
      // A run that has begun on its apps can no longer vouch for what they serve.
      if (this.rows.has(this.keyOf(app.rowKey))) this.setRow({ result: { ...result, production: undefined }, notes });
      else this.setRow({ result, notes }, { isUnreached: true });
    }
    await this.finish({});
  }

  /** Fails the comment's rows of previews, for a run whose inputs do not give their keys. `failureOf` can pass one over. */
  async failStored(failureOf: (row: Row) => { result: AppResult; isUnreached: boolean } | undefined): Promise<void> {
    const { keyPrefix, reporter } = this.setup;
    const stored = (await bestEffort(reporter, COMMENT_LOSS, async () => this.attached?.comment.readRows())) ?? [];
    for (const row of stored) {
      const failure =
        row.key.startsWith(keyPrefix) && row.role === "preview" && row.state !== "removed" && failureOf(row);
      if (!failure) continue;
      const result = { ...failure.result, rowKey: row.key.slice(keyPrefix.length) };
      this.setRow({ result, notes: [] }, { platform: row.platform, isUnreached: failure.isUnreached });
    }
    await this.finish({});
  }

  /** Shows what came of pausing or starting those apps' previews. A row that a later run has written stays. */
  async showOperation(apps: readonly AppResult[], isPause: boolean): Promise<void> {
    const { keyPrefix, runUrl, postStep, reporter } = this.setup;
    const updatedAt = this.tick();
    await this.write(true, (row) => {
      const app = row.key.startsWith(keyPrefix) && apps.find(({ name }) => name === row.name);
      if (!app || row.updatedAt >= updatedAt) return row;
      const report = redactFreeText(toAppReport(app, reporter.errorDocs), reporter.secrets);
      const changed = afterOperation(row, report, isPause);
      return changed ? { ...changed, owner: postStep.owner, runUrl, updatedAt } : row;
    });
  }

  private keyOf(rowKey: string): string {
    const { keyPrefix, ref, environment } = this.setup;
    return keyPrefix + rowKey + (ref.role === "production" ? rowKeySuffix(environment) : "");
  }

  private setRow({ result, state, notes }: AppProgress, more: Partial<Row> = {}): void {
    const { platform, ref, environment = "production", runUrl, isEarlierMerge, postStep, reporter } = this.setup;
    const report = toAppReport(result, reporter.errorDocs);
    const { outcome, deploymentId, ...shown } = report;
    const row: Row = {
      ...shown,
      ...this.parts.get(result.rowKey),
      ...partsOf(report),
      key: this.keyOf(result.rowKey),
      platform,
      role: ref.role,
      state: state ?? rowStateOf(report, ref.role),
      owner: postStep.owner,
      runUrl,
      environment: ref.role === "production" ? environment : undefined,
      isEarlierMerge,
      takesCommands: (this.setup.takesCommands && ref.role === "preview") || undefined,
      updatedAt: this.tick(),
      notes: [...new Set(notes)],
      warnings: [...reporter.warnings],
      ...more,
    };
    this.rows.set(row.key, redactFreeText(row, reporter.secrets));
  }

  /** A row that has ended already, as removed or in production, learns only what is left of its preview. */
  private afterRemoval(row: Row, removal: Removal, notes: string[], updatedAt: string): Row {
    const { postStep, reporter } = this.setup;
    if (!row.key.startsWith(this.setup.keyPrefix)) return row;
    const redact = (note: string): string => publishable(note, reporter.secrets);
    const pending = removal.pending?.length ? removal.pending : undefined;
    if (row.role === "preview" && row.state !== "removed") {
      const cleared = {
        warnings: [],
        error: undefined,
        log: undefined,
        logsCommand: undefined,
        isPaused: undefined,
        notes: notes.map(redact),
      };
      return { ...row, ...cleared, state: "removed", owner: postStep.owner, updatedAt, pending };
    }
    if (!row.pending && !pending) return row;
    return { ...row, notes: [...new Set([...row.notes, ...describeRemoval(removal).map(redact)])], pending };
  }

  /** Never returns the same time twice, so that the later of our own rows can always be told. */
  private tick(): string {
    this.lastTime = Math.max(Date.now(), this.lastTime + 1);
    return new Date(this.lastTime).toISOString();
  }

  private async write(confirm: boolean, amend: (row: Row) => Row): Promise<void> {
    if (!this.attached) return;
    const { ref, comment } = this.attached;
    const ours = [...this.rows.values()].map(amend);
    const { postStep } = this.setup;
    postStep.oweRows(ref, ours);
    const merge = mergingRows(ours, this.setup.commits, ref);
    const change = async (stored: readonly Row[]): Promise<Row[]> => {
      const rows = (await merge(stored)).map(amend);
      // Which rows a teardown ends is known only now.
      if (ours.length === 0)
        postStep.oweRows(
          ref,
          rows.filter(({ owner }) => owner === postStep.owner),
        );
      return rows;
    };
    const written = await bestEffort(this.setup.reporter, COMMENT_LOSS, () => comment.update(change, { confirm }));
    // A slower job can still put back an older row, so beside others the post step looks once more.
    if (confirm && written && !written.isShared) postStep.settleComment(ref.pr);
  }
}

function describeRemoval(removal: Removal | undefined): string[] {
  return removal?.removed.length ? [`Removed: ${removal.removed.join(", ")}.`] : [];
}
