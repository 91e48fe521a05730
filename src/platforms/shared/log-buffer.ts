import type { LogLine, LogPages, LogQuery } from "../operations.js";

/** One read gives at most this many lines. */
export const MOST_LOG_LINES = 100_000;
/** A read searches at most this many lines for those that it gives. */
export const MOST_SCANNED_LINES = 2 * MOST_LOG_LINES;
/** The lines of a stream are gathered into pages of this many. */
export const PAGE_LINES = 1000;

/** A read that catches up wants every line that passes the filter. */
export function withAllLines(query: LogQuery): LogQuery {
  return { ...query, lines: MOST_LOG_LINES };
}

export function timeOf({ time }: LogLine): number {
  return Date.parse(time ?? "");
}

export type LineQuery = Omit<LogQuery, "kind">;

/** A page is kept as JSON, outside the heap. As objects, the longest log would take the process over 250 MB. */
interface Page {
  length: number;
  json: Buffer;
}

/** Holds the last lines that a query asks for, since none can be shown before the oldest is known. */
export class LogBuffer implements LogPages {
  private readonly pages: Page[] = [];
  private count = 0;
  private hasPassedSince = false;

  constructor(private readonly query: LineQuery) {}

  static of(pages: LogPages, query: LineQuery): LogBuffer {
    const buffer = new LogBuffer(query);
    for (const page of pages) buffer.addNewer(page);
    return buffer;
  }

  /** No older line is wanted. */
  get isComplete(): boolean {
    return this.count >= this.query.lines || this.hasPassedSince;
  }

  addOlder(lines: readonly LogLine[]): this {
    this.pages.unshift(this.admit(lines));
    return this;
  }

  addNewer(lines: readonly LogLine[]): this {
    this.pages.push(this.admit(lines));
    while (this.pages[0] && this.count - this.pages[0].length >= this.query.lines) {
      this.count -= this.pages[0].length;
      this.pages.shift();
    }
    return this;
  }

  *[Symbol.iterator](): Iterator<LogLine[]> {
    let surplus = this.count - this.query.lines;
    for (const page of this.pages) {
      if (page.length > 0) yield (JSON.parse(page.json.toString()) as LogLine[]).slice(Math.max(surplus, 0));
      surplus -= page.length;
    }
  }

  /** Makes a page of the lines that the query wants, and counts them. */
  private admit(lines: readonly LogLine[]): Page {
    const { since = 0 } = this.query;
    const filter = this.query.filter?.toLowerCase();
    const recent = lines.filter((line) => !(since && timeOf(line) < since));
    const wanted = filter ? recent.filter(({ text }) => text.toLowerCase().includes(filter)) : recent;
    this.hasPassedSince ||= recent.length < lines.length;
    this.count += wanted.length;
    return { length: wanted.length, json: Buffer.from(JSON.stringify(wanted)) };
  }
}
