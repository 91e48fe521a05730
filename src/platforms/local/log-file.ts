// A log on disk. Each line starts with its time, except in one that an earlier Branchline wrote.

import { appendFileSync, createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import type { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { currentSignal } from "../../system/deadline.js";
import type { LogLine, LogQuery } from "../operations.js";
import { LogBuffer } from "../shared/log-buffer.js";

const TIME = /^(\d{4}-\d\d-\d\dT[\d:.]{12}Z) /;
const CHUNK_BYTES = 256 * 1024;
const NEWLINE = 0x0a;
/** Cutting a line could cut a secret in two, which would hide it from the redactor. */
const LEFT_OUT = "(a very long line is left out)";
const LAST_LINES = 2000;

export function appendToLog(file: string, lines: readonly string[]): void {
  const time = new Date().toISOString();
  try {
    appendFileSync(file, lines.map((line) => `${time} ${line}\n`).join(""), { mode: 0o600 });
  } catch {
    // A full disk or a teardown must not take an app down.
  }
}

/** Copies whole lines only, so that the output of several replicas cannot run together. */
export function copyToLog(output: Readable, file: string): void {
  let unfinished = "";
  output
    .setEncoding("utf8")
    .on("data", (text: string) => {
      const [first = "", ...rest] = text.split("\n");
      const lines = [unfinished.length > CHUNK_BYTES ? unfinished : unfinished + first, ...rest];
      unfinished = lines.pop() ?? "";
      appendToLog(file, lines.map(unlessLong));
    })
    .on("error", () => {})
    .on("close", () => unfinished && appendToLog(file, [unlessLong(unfinished)]));
}

export async function sizeOf(file: string): Promise<number> {
  return (await stat(file).catch(() => undefined))?.size ?? 0;
}

/** Reads back from `end` to `start`, in bytes, for as long as the query wants older lines. */
export async function readLogFile(
  file: string,
  query: Omit<LogQuery, "kind">,
  { start = 0, end }: { start?: number; end?: number } = {},
): Promise<LogBuffer> {
  const found = new LogBuffer(query);
  let isInLongLine = false;
  for (let to = end ?? (await sizeOf(file)); to > start && !found.isComplete; ) {
    currentSignal().throwIfAborted();
    const from = Math.max(start, to - CHUNK_BYTES);
    const chunk = await buffer(createReadStream(file, { start: from, end: to - 1 })).catch(() => Buffer.alloc(0));
    const firstLineAt = from === start ? 0 : chunk.subarray(0, -1).indexOf(NEWLINE) + 1;
    const hasNoLineStart: boolean = from > start && firstLineAt === 0;
    if (!hasNoLineStart && chunk.length > 0) {
      const lines = chunk.toString("utf8", firstLineAt).replace(/\n$/, "").split("\n").map(toLogLine);
      found.addOlder(isInLongLine ? lines.with(-1, { ...lines.at(-1), text: LEFT_OUT }) : lines);
    }
    isInLongLine = hasNoLineStart;
    to = from + firstLineAt;
  }
  return found;
}

/** Returns the last lines of a log as plain text, for a diagnosis. */
export async function readLogEnd(file: string): Promise<string> {
  const lines = [...(await readLogFile(file, { lines: LAST_LINES }))].flat();
  return lines.map(({ text }) => text).join("\n");
}

function toLogLine(line: string): LogLine {
  const time = TIME.exec(line)?.[1];
  return { time, text: time ? line.slice(time.length + 1) : line };
}

function unlessLong(line: string): string {
  return line.length > CHUNK_BYTES ? LEFT_OUT : line;
}
