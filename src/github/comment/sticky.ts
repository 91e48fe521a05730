import { z } from "zod";
import { BranchlineError, ignoreFailure, isInterruption } from "../../errors/error.js";
import { isUnclear } from "../../http/writes.js";
import { type Answer, chooseAnswer } from "../../report/answer.js";
import { isStoredFormOf, MARKER, readComment, renderComment, serialize } from "../../report/comment.js";
import type { Row } from "../../report/row.js";
import { sleep } from "../../system/deadline.js";
import type { Log } from "../../system/log.js";
import { type Call, type GitHub, writes } from "../client.js";
import { CONFIRM_WITHIN_MS, PAUSE_ALONE_MS, PAUSE_IN_CROWD_MS, READ_TO_WRITE_MS } from "../timings.js";
import { isActive, latestRows, SeenRows } from "./merge.js";

type Change = (rows: readonly Row[]) => Promise<Row[]>;

const Comment = z.object({
  id: z.number(),
  body: z.string().nullish(),
  user: z.object({ login: z.string() }).nullish(),
});
type Comment = z.infer<typeof Comment>;

/** Our comments on the pull request, oldest first, and when the first of them was read. */
interface Snapshot {
  comments: Comment[];
  at: number;
}

interface UpdateResult {
  wrote: boolean;
  /** The comment as the round left it. */
  body: string;
  /** Other runs may be writing too. */
  isCrowded: boolean;
  /** The comment has rows of other jobs, which may come to write later. */
  isShared: boolean;
}

export const COMMENT_LOSS = "The pull request's comment could not be written.";

const WORKFLOW_LOGIN = "github-actions[bot]";
const ATTEMPTS = 5;
const QUIET_READS_IN_CROWD = 2;
const MOST_REWRITES = 12;

/** The pull request's one comment. GitHub has no conditional write, so runs that share it check their work instead. */
export class StickyComment {
  private readonly seen = new SeenRows();
  /** A list can still show a comment that has been deleted. */
  private readonly deleted = new Set<number>();
  /** The owners of the rows that we have changed. */
  private readonly owners: Set<string>;
  /** The best answer that we have seen or given, which another's stale write must not lose. */
  private answer: Answer | undefined;
  private id: number | undefined;
  private login: string | undefined;
  /** The comment that we made, while the list lacks it. Until then the list may lack an older rival's as well. */
  private unlistedId: number | undefined;
  private createdId: number | undefined;
  private slowestRoundMs = 0;
  private isNewerFormat = false;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly github: GitHub,
    private readonly pr: number,
    private readonly log: Log,
    /** The run that a post step finishes for. */
    owner?: string,
  ) {
    this.owners = new Set(owner ? [owner] : []);
  }

  /**
   * `change` must be idempotent. With `confirm`, it is applied again until it is seen to have lasted.
   * Returns whether other jobs write to the comment too.
   */
  update(change: Change, options: { confirm: boolean }): Promise<{ isShared: boolean }> {
    const done = this.queue.then(async () => {
      const first = await this.apply(change, false);
      const mustConfirm = first && options.confirm && (first.wrote || first.isCrowded || this.unlistedId);
      const wasCrowded = mustConfirm && (await this.confirm(change, first));
      return { isShared: Boolean(wasCrowded || first?.isShared) };
    });
    this.queue = done.catch(() => {});
    return done;
  }

  async writeAnswer(answer: Answer): Promise<void> {
    this.answer = answer;
    await this.update(async (rows) => [...rows], { confirm: true });
  }

  async readRows(): Promise<Row[]> {
    return this.stateOf((await this.read()).comments).rows ?? [];
  }

  /** Returns whether it met other writers. */
  private async confirm(change: Change, first: UpdateResult): Promise<boolean> {
    const endsAt = Date.now() + CONFIRM_WITHIN_MS;
    let { body, isCrowded } = first;
    for (let quietReads = 0, rewrites = 0; quietReads < (isCrowded ? QUIET_READS_IN_CROWD : 1); ) {
      await sleep(this.pause(isCrowded || this.unlistedId !== undefined));
      const round = await this.apply(change, true);
      if (!round) break;
      const isQuiet = !round.wrote && round.body === body;
      quietReads = isQuiet && this.unlistedId === undefined ? quietReads + 1 : 0;
      isCrowded ||= round.isCrowded || !isQuiet;
      body = round.body;
      if (round.wrote && (++rewrites === MOST_REWRITES || Date.now() > endsAt)) throw contested();
      if (Date.now() > endsAt) break;
    }
    return isCrowded;
  }

  private pause(isCrowded: boolean): number {
    const { least, most } = PAUSE_IN_CROWD_MS;
    return isCrowded ? Math.min(Math.max(least, this.slowestRoundMs), most) * (1 + Math.random()) : PAUSE_ALONE_MS;
  }

  /** Reads, changes and writes the comment. Returns nothing when there is no comment to look after. */
  private async apply(change: Change, isCheck: boolean): Promise<UpdateResult | undefined> {
    let hasCreated = false;
    for (let attempt = 1; attempt <= ATTEMPTS && !this.isNewerFormat; attempt++) {
      const startedAt = Date.now();
      const { comments, at } = await this.read();
      const [keeper, ...extras] = comments;
      const { rows: stored, answer: storedAnswer } = this.stateOf(comments);
      if (this.isNewerFormat) break;
      this.answer = chooseAnswer(storedAnswer, this.answer);
      const known = stored ? this.seen.mend(stored, this.github.now()) : this.seen.rows;
      // In a fixed order, or two runs could go on putting their own row last.
      const rows = (await change(known)).toSorted((one, other) => (one.key < other.key ? -1 : 1));
      if (rows.length === 0 && !stored && !this.answer) return undefined;
      const body = renderComment(rows, this.answer);
      if (!keeper) {
        await this.create(body);
        for (const row of rows) if (!known.includes(row)) this.owners.add(row.owner);
        this.seen.remember(rows);
        hasCreated = true;
        continue;
      }

      const current = keeper.body?.replaceAll("\r\n", "\n").trimEnd() ?? "";
      // Near the size limit, runs must not take turns at putting back their own logs.
      const isStored = stored && isStoredFormOf(stored, rows) && this.answer === storedAnswer;
      const hasLasted = isCheck && extras.length === 0 && isStored;
      const mustWrite = body !== current && !hasLasted;
      if (mustWrite && attempt === 1 && Date.now() - at > READ_TO_WRITE_MS && extras.length === 0) continue;
      if (mustWrite && !(await this.edit(keeper.id, body, attempt))) continue;
      this.seen.remember(rows);
      this.slowestRoundMs = Math.max(this.slowestRoundMs, Date.now() - startedAt);
      await this.deleteExtras(extras);
      const isCrowded = extras.length > 0 || this.hasOtherWriters(known, rows);
      const isShared = rows.some((row) => !this.owners.has(row.owner));
      return { wrote: mustWrite || hasCreated, body: mustWrite ? body : current, isCrowded, isShared };
    }
    if (this.isNewerFormat) return undefined;
    throw contested();
  }

  private hasOtherWriters(before: readonly Row[], after: readonly Row[]): boolean {
    const untouched = new Set(before.map((row) => serialize([row])));
    for (const row of after) if (!untouched.has(serialize([row]))) this.owners.add(row.owner);
    const now = this.github.now();
    // A run whose row we have just replaced is still about, if it was deploying.
    const active = [...after.filter((row) => isActive(row, now)), ...before.filter((row) => row.state === "deploying")];
    return active.some((row) => !this.owners.has(row.owner));
  }

  /** The rows are absent if no comment has any that can be read. */
  private stateOf(comments: readonly Comment[]): { rows?: Row[]; answer?: Answer } {
    const states = comments.map((comment) => readComment(comment.body ?? ""));
    if (states.some((state) => state?.kind === "newer")) {
      this.isNewerFormat = true;
      this.log.warn("A newer Branchline wrote the pull request's comment, so it is left alone. Update this workflow.");
    }
    const readable = states.filter((state) => state?.kind === "rows");
    if (readable.length === 0) return {};
    const answer = readable.map((state) => state.answer).reduce(chooseAnswer);
    return { rows: latestRows(readable.flatMap(({ rows }) => rows)), answer };
  }

  private async read(): Promise<Snapshot> {
    const known = this.id === undefined ? undefined : await this.get(this.id);
    if (known) return { comments: [known], at: Date.now() };

    const { comments, at } = await this.search();
    const isListed = comments.some(({ id }) => id === this.unlistedId);
    const unlisted = this.unlistedId === undefined || isListed ? undefined : await this.get(this.unlistedId);
    this.unlistedId = unlisted?.id;
    // The id is a short cut only once the search has nothing more to tell.
    this.id = comments.length === 1 && !unlisted ? comments[0]?.id : undefined;
    return { comments: [...comments, ...(unlisted ? [unlisted] : [])].sort((one, other) => one.id - other.id), at };
  }

  private async get(id: number): Promise<Comment | undefined> {
    const comment = await this.github.find(this.call("GET", id), Comment);
    return comment?.body?.startsWith(MARKER) ? comment : undefined;
  }

  private async search(): Promise<Snapshot> {
    const marked = new Map<number, Comment>();
    let at = Date.now();
    for await (const page of this.github.pages(this.call("GET"), Comment)) {
      if (marked.size === 0) at = Date.now();
      for (const comment of page) {
        if (comment.body?.startsWith(MARKER) && !this.deleted.has(comment.id)) marked.set(comment.id, comment);
      }
    }
    const comments = [...marked.values()];
    // Only this repository's workflows write as that account, so then it need not be asked who we are.
    if (comments.every(({ user }) => user?.login === WORKFLOW_LOGIN)) return { comments, at };
    this.login ??= (await this.github.viewer().catch(ignoreFailure)) ?? WORKFLOW_LOGIN;
    return { comments: comments.filter(({ user }) => user?.login === this.login), at };
  }

  private async create(body: string): Promise<void> {
    const comment = await writes.create({
      write: () => this.github.request(this.call("POST", undefined, body), Comment),
      find: async () => (await this.search()).comments[0],
    });
    this.createdId = comment.id;
    this.unlistedId = comment.id;
    this.login = comment.user?.login ?? this.login;
  }

  /** Returns false if the comment must be read again, because it has gone or a write in doubt would be stale if resent. */
  private async edit(id: number, body: string, attempt: number): Promise<boolean> {
    try {
      if (await this.github.find({ ...this.call("PATCH", id, body), repeatable: false }, z.object({}))) return true;
      this.deleted.add(id);
      this.id = undefined;
    } catch (error) {
      if (!isUnclear(error) || isInterruption(error) || attempt === ATTEMPTS) throw error;
      await sleep(attempt * PAUSE_ALONE_MS * (1 + Math.random()));
    }
    return false;
  }

  /** Each extra has a higher id than a comment that we have seen, so two runs cannot delete each other's. */
  private async deleteExtras(extras: readonly Comment[]): Promise<void> {
    // In a race each run first clears up after itself, which spares GitHub's write limit. The next search gets the rest.
    const own = extras.filter(({ id }) => id === this.createdId);
    for (const { id } of own.length > 0 ? own : extras) {
      await this.github.find(this.call("DELETE", id), z.unknown());
      this.deleted.add(id);
    }
  }

  private call(method: string, id?: number, body?: string): Call {
    const path = id === undefined ? `/issues/${this.pr}/comments` : `/issues/comments/${id}`;
    return { route: `${method} ${path}`, params: body ? { body } : {}, needs: "pull-requests: write" };
  }
}

function contested(): BranchlineError {
  return new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: "The comment may be out of date.",
    why: "Something else kept overwriting or deleting it.",
    fix: "Run it again. With many matrix jobs, deploy their apps in one step with `apps`.",
  });
}
