import { randomUUID } from "node:crypto";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { Project } from "../platforms/platform.js";
import type { AbandonedDeploy, Role } from "../platforms/target.js";
import { BARE } from "../report/detail-level.js";
import { shortenParts } from "../report/parts.js";
import type { Row } from "../report/row.js";
import type { Reply } from "./comment/reply.js";
import type { StatusReport } from "./commit-status.js";
import type { BranchRef } from "./commits.js";
import type { NewStatus } from "./deployments/record.js";

export type CommentRef = BranchRef & { pr: number };

/** A release that has the traffic, or may get it, and whose checks have not finished. */
export interface UncheckedRelease {
  project: Project & { repositoryKey: string };
  role: Role;
  app: string;
  /** Of its lock. */
  recordId: number | undefined;
  /** The release that was live before it, unless that was unchecked too. */
  replacesId: string | undefined;
  /** Absent for a release that is brought back or started again, which must not be cancelled. */
  deploy: AbandonedDeploy | undefined;
}

/** What the post step needs in order to finish for a run that was killed, or that GitHub did not hear. */
export interface Unfinished {
  /** The status that each record is to end with. */
  records: [recordId: number, status: NewStatus][];
  comments: { ref: CommentRef; rows: Row[] }[];
  /** The id of a project where a restore may have left a change staged. */
  restoreIn?: string;
  releases: UncheckedRelease[];
  commitStatus?: StatusReport;
  /** The reply to the comment that asked for the run. */
  reply?: Reply;
}

/** Keeps what a run still owes where its post step will find it. */
export class PostStepState {
  readonly owner: string = randomUUID();
  private readonly records = new Map<number, NewStatus>();
  private readonly comments = new Map<number, Unfinished["comments"][number]>();
  private readonly releases = new Map<string, UncheckedRelease>();
  private restoreIn: string | undefined;
  private commitStatus: StatusReport | undefined;
  private reply: Reply | undefined;

  constructor(private readonly save: (state: Unfinished) => void) {}

  owe(recordId: number, status: NewStatus): void {
    this.records.set(recordId, status);
    this.store();
  }

  settleRecord(recordId: number): void {
    this.records.delete(recordId);
    this.store();
  }

  oweRows(ref: CommentRef, rows: readonly Row[]): void {
    this.comments.set(ref.pr, { ref, rows: [...rows] });
    this.store();
  }

  settleComment(pr: number): void {
    this.comments.delete(pr);
    this.store();
  }

  oweChecks(release: UncheckedRelease): void {
    this.releases.set(release.app, release);
    this.store();
  }

  settleChecks(app: string): void {
    if (this.releases.delete(app)) this.store();
  }

  oweRestore(projectId: string): void {
    this.restoreIn = projectId;
    this.store();
  }

  settleRestore(): void {
    this.restoreIn = undefined;
    this.store();
  }

  /** Each report replaces the one before, and `undefined` settles it. */
  oweCommitStatus(report: StatusReport | undefined): void {
    this.commitStatus = report;
    this.store();
  }

  /** Each reply replaces the one before, and `undefined` settles it. */
  oweReply(reply: Reply | undefined): void {
    this.reply = reply;
    this.store();
  }

  private store(): void {
    this.save({
      commitStatus: this.commitStatus,
      reply: this.reply,
      restoreIn: this.restoreIn,
      releases: [...this.releases.values()],
      records: [...this.records],
      comments: [...this.comments.values()].filter(({ rows }) => rows.length > 0),
    });
  }
}

/** State reaches the post step as one environment variable, and Linux refuses one of 128 KiB. */
const MOST_PACKED_BYTES = 100_000;

/** Empty when there is nothing to do, which lets the post step end without loading anything. */
export function packState(state: Unfinished): string {
  if (
    Object.values(state)
      .flat()
      .every((owed) => owed === undefined)
  )
    return "";
  const pack = (value: Unfinished): string => deflateRawSync(JSON.stringify(value)).toString("base64");
  const whole = pack(state);
  if (whole.length <= MOST_PACKED_BYTES) return whole;
  const bare = { log: undefined, error: undefined, variables: undefined, warnings: [] };
  const shorten = (row: Row): Row => ({ ...row, ...bare, ...shortenParts(row, BARE) });
  const comments = state.comments.map(({ ref, rows }) => ({ ref, rows: rows.map(shorten) }));
  return pack({ ...state, comments });
}

/** The same release of the action wrote it a moment ago, in a file that user commands are not told of. */
export function unpackState(packed: string): Unfinished | undefined {
  return packed ? JSON.parse(inflateRawSync(Buffer.from(packed, "base64")).toString()) : undefined;
}
