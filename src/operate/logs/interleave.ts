import type { LogLine, LogPages } from "../../platforms/operations.js";
import { PAGE_LINES, timeOf } from "../../platforms/shared/log-buffer.js";

export type AppLine = LogLine & { app: string };

/** Merges several apps' lines in the order of their times. Lines that have no time go app by app. */
export function* interleave(logs: readonly { app: string; pages: LogPages }[]): Generator<AppLine[]> {
  const sources = logs.map(({ app, pages }) => {
    const lines = linesOf(app, pages);
    return { lines, next: lines.next().value };
  });
  const page: AppLine[] = [];
  for (;;) {
    let first: (typeof sources)[number] | undefined;
    for (const source of sources) if (source.next && !(first?.next && first.next.at <= source.next.at)) first = source;
    if (!first?.next) break;
    if (page.push(first.next.line) === PAGE_LINES) yield page.splice(0);
    first.next = first.lines.next().value;
  }
  if (page.length > 0) yield page;
}

function* linesOf(app: string, pages: LogPages): Generator<{ at: number; line: AppLine }, undefined> {
  for (const page of pages) for (const line of page) yield { at: timeOf(line) || 0, line: { app, ...line } };
}
