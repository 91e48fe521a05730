import { randomUUID } from "node:crypto";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { Row } from "../report/comment/row.js";
import type { BranchRef } from "./commits.js";

/** What the post step needs in order to finish for a run that was killed. */
export interface Unfinished {
  openRecords: number[];
  comment?: { ref: BranchRef & { pr: number }; rows: Row[] };
}

/** Keeps what a run has left open on GitHub where its post step will find it. */
export class PostStepState {
  readonly owner: string = randomUUID();
  private readonly records = new Set<number>();
  private comment: Unfinished["comment"];

  constructor(private readonly save: (state: Unfinished) => void) {}

  opened(recordId: number): void {
    this.records.add(recordId);
    this.store();
  }

  closed(recordId: number): void {
    this.records.delete(recordId);
    this.store();
  }

  wrote(ref: BranchRef & { pr: number }, rows: readonly Row[]): void {
    this.comment = { ref, rows: [...rows] };
    this.store();
  }

  private store(): void {
    this.save({ openRecords: [...this.records], comment: this.comment });
  }
}

/** State reaches the post step as one environment variable, and Linux refuses one of 128 KiB. */
const MOST_PACKED_BYTES = 100_000;

export function packState(state: Unfinished): string {
  const pack = (value: Unfinished): string => deflateRawSync(JSON.stringify(value)).toString("base64");
  const whole = pack(state);
  if (whole.length <= MOST_PACKED_BYTES || !state.comment) return whole;
  const bare = { log: undefined, error: undefined, variables: undefined, warnings: [] };
  return pack({
    ...state,
    comment: { ...state.comment, rows: state.comment.rows.map((row) => ({ ...row, ...bare })) },
  });
}

/** The same release of the action wrote it a moment ago, in a file that user commands are not told of. */
export function unpackState(packed: string): Unfinished | undefined {
  return packed ? JSON.parse(inflateRawSync(Buffer.from(packed, "base64")).toString()) : undefined;
}
