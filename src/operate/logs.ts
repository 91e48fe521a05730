// Chooses the release whose log is wanted, and prints and follows the logs of several apps as one.

import type { KnownRelease, ReleaseHistory } from "../deploy/release-history.js";
import { isInterruption, toBranchlineError } from "../errors/error.js";
import type { LogKind, LogLine, LogPages, LogQuery, LogReader } from "../platforms/operations.js";
import { LogBuffer, PAGE_LINES, timeOf } from "../platforms/shared/log-buffer.js";
import { oneLine } from "../report/safe-text.js";
import { currentSignal, poll } from "../system/deadline.js";
import type { Log } from "../system/log.js";
import { publishable, type Secrets, withoutAddresses, withoutUrlCredentials } from "../variables/secrets.js";

/** The result keeps only this much, because a step's outputs may hold 1 MB in all. */
const KEPT = { lines: 1000, characters: 100_000 };

const RETRY = { firstMs: 1000, mostMs: 30_000 };

type AppLine = LogLine & { app: string };

export interface LogChoice {
  release: KnownRelease;
  /** This continues "the log of …". */
  what: string;
}

/** Chooses the release that `to` names. Without `to`, it is the last release if that failed, or else the live one. */
export function chooseLogRelease(
  history: ReleaseHistory,
  liveId: string | undefined,
  to: string | undefined,
): LogChoice | undefined {
  const live = history.find(liveId);
  const stopped = history.releases.find(({ isStopped }) => isStopped);
  const [last] = history.releases;
  const usual = live ?? stopped;
  const release = to ? history.findNamed(to) : usual && (last?.isHealthy ?? last?.wasLive) ? usual : last;
  if (!release) return undefined;
  if (release === usual) return { release, what: live ? "the live release" : "the stopped release" };
  return { release, what: to ? "the release" : "the last release, which is not live" };
}

/** A restart may be a new release of the same build. Returns the ids under which that build was live before. */
export function findEarlierStarts(history: ReleaseHistory, release: KnownRelease): string[] {
  return history.releases
    .slice(history.releases.indexOf(release) + 1)
    .filter((earlier) => earlier.wasLive && history.originOf(earlier) === history.originOf(release))
    .map(({ id }) => id);
}

/** Merges the logs of earlier releases, newest first, into a reader's history. */
export async function withEarlierLogs(
  reader: LogReader,
  releases: readonly string[],
  read: (release: string) => Promise<LogReader>,
  { lines }: LogQuery,
): Promise<LogReader> {
  let { history } = reader;
  for (const release of releases) {
    const logs = [(await read(release)).history, history].map((pages) => ({ app: "", pages }));
    history = LogBuffer.of(interleave(logs), { lines });
  }
  return { history, more: () => reader.more() };
}

/** Every line of an app's log leaves through this printer, which redacts it. */
export class LogPrinter {
  count = 0;
  readonly kept: AppLine[] = [];
  private keptCharacters = 0;
  /** The width is zero for a single app, which needs no label. */
  private readonly labelWidth: number;

  constructor(
    private readonly kind: LogKind,
    apps: readonly string[],
    private readonly secrets: Secrets,
    private readonly output: (text: string) => Promise<boolean>,
  ) {
    this.labelWidth = apps.length > 1 ? Math.max(...apps.map(({ length }) => length)) : 0;
  }

  /** Returns false once nobody reads the output any more. */
  async print(pages: Iterable<AppLine[]>): Promise<boolean> {
    for (const page of pages) {
      currentSignal().throwIfAborted();
      const lines = page.flatMap((line) =>
        this.clean(line.text)
          .split("\n")
          .map((text) => ({ ...line, text })),
      );
      this.keep(lines);
      if (!(await this.output(lines.map((line) => `${this.prefixOf(line)}${line.text}\n`).join("")))) return false;
    }
    return true;
  }

  private clean(text: string): string {
    const hidden = withoutUrlCredentials(publishable(text, this.secrets)).trimEnd();
    return this.kind === "build" ? hidden : withoutAddresses(hidden);
  }

  private prefixOf(line: AppLine): string {
    const time = timeOf(line) ? `${new Date(timeOf(line)).toISOString()} ` : "";
    return this.labelWidth > 0 ? `${time}${oneLine(line.app).padEnd(this.labelWidth)} | ` : time;
  }

  private keep(lines: readonly AppLine[]): void {
    this.count += lines.length;
    for (const line of lines) {
      this.kept.push(line);
      this.keptCharacters += line.text.length;
    }
    let dropped = 0;
    while (this.kept.length - dropped > KEPT.lines || this.keptCharacters > KEPT.characters) {
      this.keptCharacters -= this.kept[dropped++]?.text.length ?? 0;
    }
    this.kept.splice(0, dropped);
  }
}

/** Prints each app's new lines until the run ends, the output is closed, or a read fails for good. */
export async function followLogs(
  logs: readonly { app: string; reader: LogReader }[],
  printer: LogPrinter,
  log: Log,
): Promise<void> {
  const follow = async ({ app, reader }: (typeof logs)[number]): Promise<void> => {
    const retryIfTransient = (error: unknown): undefined => {
      if (isInterruption(error) || !toBranchlineError(error).retryable) throw error;
      log.progress(`${app}: reconnecting. ${toBranchlineError(error).details.summary}`);
      return undefined;
    };
    while (
      await printer.print(interleave([{ app, pages: await poll(() => reader.more().catch(retryIfTransient), RETRY) }]))
    );
  };
  // Ending the run is the usual way to stop following, so it is not a failure.
  await Promise.race(logs.map(follow)).catch((error: unknown) => {
    if (!isInterruption(error)) throw error;
  });
}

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
  for (const page of pages) for (const line of page) yield { at: timeOf(line) || 0, line: { ...line, app } };
}
