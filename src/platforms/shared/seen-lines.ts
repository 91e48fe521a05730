import { shortHash } from "../../system/text.js";
import type { LogLine, LogPages } from "../operations.js";
import { timeOf } from "./log-buffer.js";

const REMEMBERED_LINES = 10_000;
const LONGEST_KEY = 160;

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
