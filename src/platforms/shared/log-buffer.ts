import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { LogLine, LogPages, LogQuery } from "../operations.js";

/** The most that one read gives. */
export const MOST_LOG_LINES = 100_000;

/** The most that are searched for those. */
export const MOST_SCANNED_LINES = 2 * MOST_LOG_LINES;
/** How many lines of a stream are gathered into one page. */
export const PAGE_LINES = 1000;

/** For a read that catches up: whatever passes the filter. */
export function withAllLines(query: LogQuery): LogQuery {
  return { ...query, lines: MOST_LOG_LINES };
}

export function timeOf({ time }: LogLine): number {
  return Date.parse(time ?? "");
}

/** The last lines that a query asks for. None can be shown before the oldest is known, so they wait here, compressed. */
export class LogBuffer implements LogPages {
  private readonly pages: { count: number; packed: Buffer }[] = [];
  private count = 0;
  private hasPassedSince = false;

  constructor(private readonly query: Omit<LogQuery, "kind">) {}

  static of(pages: LogPages, query: Omit<LogQuery, "kind">): LogBuffer {
    const buffer = new LogBuffer(query);
    for (const page of pages) buffer.addNewer(page);
    return buffer;
  }

  /** No older line is wanted. */
  get isComplete(): boolean {
    return this.count >= this.query.lines || this.hasPassedSince;
  }

  addOlder(lines: readonly LogLine[]): this {
    this.pages.unshift(...this.pack(lines));
    return this;
  }

  addNewer(lines: readonly LogLine[]): this {
    this.pages.push(...this.pack(lines));
    while (this.count - (this.pages[0]?.count ?? 0) >= this.query.lines) this.count -= this.pages.shift()?.count ?? 0;
    return this;
  }

  *[Symbol.iterator](): Iterator<LogLine[]> {
    let surplus = this.count - this.query.lines;
    for (const { count, packed } of this.pages) {
      yield (JSON.parse(inflateRawSync(packed).toString()) as LogLine[]).slice(Math.max(surplus, 0));
      surplus -= count;
    }
  }

  private pack(lines: readonly LogLine[]): { count: number; packed: Buffer }[] {
    const { since = 0 } = this.query;
    const filter = this.query.filter?.toLowerCase();
    const recent = lines.filter((line) => !(since && timeOf(line) < since));
    const wanted = filter ? recent.filter(({ text }) => text.toLowerCase().includes(filter)) : recent;
    this.hasPassedSince ||= recent.length < lines.length;
    this.count += wanted.length;
    // Copied, since zlib's result can hold on to a much larger block.
    const pack = (): Buffer => Buffer.from(deflateRawSync(JSON.stringify(wanted), { level: 1 }));
    return wanted.length > 0 ? [{ count: wanted.length, packed: pack() }] : [];
  }
}
