// What an app's log and its use of memory show, on any platform.
import { stripVTControlCharacters } from "node:util";

// With both bounded, no log can make a pattern slow.
const MOST_CHARACTERS = 256 * 1024;
const LONGEST_LINE = 400;

const ANNOUNCEMENT = /\b(?:listening|running|started|serving|ready|available)\b|\b(?:Local|Network):/i;
const OTHER_LISTENER =
  /debugger|inspector|metrics|prometheus|database|postgres|mysql|redis|mongo|connect|proxy|\bnot\b/i;
const PORT =
  /(?:\bport:? ?|(?:localhost|\d\.\d{1,3}\.\d{1,3}\.\d{1,3}|\]|::| \*?):|listening on )(\d{2,5})\b(?![.:-]\d| ?ms)/i;

/** What Bun, Node, Go, Rust and the JVM print when an uncaught error ends the process. */
const CRASH =
  /^(?:Bun v\d+\.\d+\.\d+\S* \(.+\)$|Node\.js v\d+\.\d+\.\d+$|panic: |thread 'main'.* panicked at |Exception in thread "main" )/;

export function showsCrash(log: string): boolean {
  return lastLines(log).some((line) => CRASH.test(line));
}

/** The ports on which an app's log says that it listens. */
export function announcedPorts(log: string): number[] {
  return [...new Set(lastLines(log).filter(isAnnouncement).flatMap(portsIn))];
}

export function isAnnouncement(line: string): boolean {
  return ANNOUNCEMENT.test(line) && !OTHER_LISTENER.test(line);
}

export function portsIn(line: string): number[] {
  const port = PORT.exec(line)?.[1];
  return port ? [Number(port)] : [];
}

export function lastLines(log: string): string[] {
  const lines = log.slice(-MOST_CHARACTERS).split(/[\r\n]+/);
  return lines.map((line) => stripVTControlCharacters(line.slice(0, LONGEST_LINE)).trim()).filter(Boolean);
}

/** Samples are far apart, so the last one before the kill is seldom at the very limit. */
const NEARLY_FULL = 0.95;

/** As `Evidence.outOfMemory`. */
export function describeFullMemory(peak: number, limit: number, unit: "GB" | "MiB"): string | undefined {
  const show = (amount: number): number => Number(amount.toFixed(unit === "GB" ? 2 : 0));
  return limit > 0 && peak >= limit * NEARLY_FULL
    ? `Memory reached ${show(peak)} of ${show(limit)} ${unit}`
    : undefined;
}
