import { randomUUID } from "node:crypto";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { Row } from "../report/row.js";
import type { Line } from "./order.js";

/** What the post step needs in order to finish for a run that was killed. */
export interface TrailState {
  openRecords: number[];
  comment?: { line: Line & { pr: number }; rows: Row[] };
}

/** Keeps what a run has left open on GitHub where its post step will find it. */
export class Trail {
  readonly owner: string = randomUUID();
  private readonly records = new Set<number>();
  private comment: TrailState["comment"];

  constructor(private readonly save: (state: TrailState) => void) {}

  opened(recordId: number): void {
    this.records.add(recordId);
    this.store();
  }

  closed(recordId: number): void {
    this.records.delete(recordId);
    this.store();
  }

  wrote(line: Line & { pr: number }, rows: readonly Row[]): void {
    this.comment = { line, rows: [...rows] };
    this.store();
  }

  private store(): void {
    this.save({ openRecords: [...this.records], comment: this.comment });
  }
}

/** State reaches the post step as one environment variable, and Linux refuses one of 128 KiB. */
const MOST_PACKED_BYTES = 100_000;

export function packTrail(state: TrailState): string {
  const pack = (value: TrailState): string => deflateRawSync(JSON.stringify(value)).toString("base64");
  const whole = pack(state);
  if (whole.length <= MOST_PACKED_BYTES || !state.comment) return whole;
  const bare = { log: undefined, error: undefined, variables: undefined, warnings: [] };
  return pack({
    ...state,
    comment: { ...state.comment, rows: state.comment.rows.map((row) => ({ ...row, ...bare })) },
  });
}

/** The same release of the action wrote it a moment ago, in a file that user commands are not told of. */
export function unpackTrail(packed: string): TrailState | undefined {
  return packed ? JSON.parse(inflateRawSync(Buffer.from(packed, "base64")).toString()) : undefined;
}
