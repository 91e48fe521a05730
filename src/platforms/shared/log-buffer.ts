import { shortHash } from "../../system/text.js";
import type { LogLine, LogPages, LogQuery } from "../operations.js";

/** One read gives at most this many lines. */
export const MOST_LOG_LINES = 100_000;
/** A read searches at most this many lines for those that it gives. */
export const MOST_SCANNED_LINES = 2 * MOST_LOG_LINES;
/** Lines are handled in pages of this many. With larger pages, V8 doubles the space that it keeps for new objects. */
export const PAGE_LINES = 200;

const REMEMBERED_LINES = 10_000;
const LONGEST_KEY = 160;

/** A read that catches up wants every line that passes the filter. */
export function withAllLines(query: LogQuery): LogQuery {
  return { ...query, lines: MOST_LOG_LINES };
}

export function timeOf({ time }: LogLine): number {
  return Date.parse(time ?? "");
}

export type LineQuery = Omit<LogQuery, "kind">;

/** A page is kept as JSON, outside the heap, because objects that live long make V8 grow its heap. */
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

  get isEmpty(): boolean {
    return this.count === 0;
  }

  /** No older line is wanted. */
  get isComplete(): boolean {
    return this.count >= this.query.lines || this.hasPassedSince;
  }

  addOlder(lines: readonly LogLine[]): this {
    this.pages.unshift(...this.admit(lines));
    return this;
  }

  addNewer(lines: readonly LogLine[]): this {
    this.pages.push(...this.admit(lines));
    while (this.pages[0] && this.count - this.pages[0].length >= this.query.lines) {
      this.count -= this.pages[0].length;
      this.pages.shift();
    }
    return this;
  }

  *[Symbol.iterator](): Iterator<LogLine[]> {
    let surplus = this.count - this.query.lines;
    for (const page of this.pages) {
      yield (JSON.parse(page.json.toString()) as LogLine[]).slice(Math.max(surplus, 0));
      surplus -= page.length;
    }
  }

  /** Makes pages of the lines that the query wants, and counts them. */
  private admit(lines: readonly LogLine[]): Page[] {
    const { since = 0 } = this.query;
    const filter = this.query.filter?.toLowerCase();
    const recent = lines.filter((line) => !(since && timeOf(line) < since));
    const wanted = filter ? recent.filter(({ text }) => text.toLowerCase().includes(filter)) : recent;
    this.hasPassedSince ||= recent.length < lines.length;
    this.count += wanted.length;
    const pages: Page[] = [];
    for (let start = 0; start < wanted.length; start += PAGE_LINES) {
      const page = wanted.slice(start, start + PAGE_LINES);
      pages.push({ length: page.length, json: Buffer.from(JSON.stringify(page)) });
    }
    return pages;
  }
}

/** Reads of a log with no cursor overlap. Replicas' lines can arrive out of order, so a time alone will not do. */
export class SeenLines {
  /** This is the time of the latest line so far. */
  newest = 0;
  private readonly times = new Map<string, number>();
  /** Whatever is no later than the floor counts as seen. It rises as lines are forgotten. */
  private floor = 0;

  /** Begins with a read that has been shown. If it left older lines out, those count as seen too. */
  static after(shown: LogPages, isCutShort: boolean): SeenLines {
    const seen = new SeenLines();
    let oldest: LogLine | undefined;
    for (const page of seen.unseen(shown)) oldest ??= page[0];
    if (isCutShort && oldest) seen.floor = Math.max(seen.floor, timeOf(oldest));
    return seen;
  }

  /** Gives the lines of one read that no earlier read had. Identical lines within a read are separate lines. */
  *unseen(read: LogPages): Generator<LogLine[]> {
    const twins = new Map<string, number>();
    const { floor } = this;
    let lastTime: string | undefined;
    const isNew = (line: LogLine): boolean => {
      const at = timeOf(line);
      if (at <= floor) return false;
      if (line.time !== lastTime) twins.clear();
      lastTime = line.time;
      const text = line.text.length > LONGEST_KEY ? shortHash(16, line.text) : line.text;
      twins.set(text, (twins.get(text) ?? 0) + 1);
      const key = `${line.time} ${twins.get(text)} ${text}`;
      if (this.times.has(key)) return false;
      this.times.set(key, at);
      if (at > this.newest) this.newest = at;
      return true;
    };
    for (const page of read) {
      yield page.filter(isNew);
      this.forgetOldest();
    }
  }

  private forgetOldest(): void {
    for (const [key, at] of this.times) {
      if (this.times.size <= REMEMBERED_LINES) return;
      this.times.delete(key);
      if (at > this.floor) this.floor = at;
    }
  }
}
