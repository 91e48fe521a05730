// A log on disk, in at most two files: `x.log`, and `x.log.1` with what came before it.
// Each line starts with its time, except in one that an earlier Branchline wrote.

import { appendFileSync, renameSync, statSync } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import type { Readable } from "node:stream";
import { currentSignal } from "../../system/deadline.js";
import type { LogLine } from "../operations.js";
import { type LineQuery, LogBuffer } from "../shared/log-buffer.js";

const TIME = /^(\d{4}-\d\d-\d\dT[\d:.]{12}Z) /;
const CHUNK_BYTES = 256 * 1024;
const NEWLINE = 0x0a;
/** Cutting a line could cut a secret in two, which would hide it from the redactor. */
const LEFT_OUT = "(a very long line is left out)";
const MISSED = "(lines are missing here, because the log was written faster than it was read)";
const LAST_LINES = 2000;
/** A file that has reached this size takes the place of the one before it. */
const MOST_FILE_BYTES = 10 * 2 ** 20;
const TIME_BYTES = 24;

/** One of a log's files, held open so that it can be renamed while it is read. */
interface Part {
  handle: FileHandle;
  size: number;
  /** The time of its first line, which tells it from the log's other files under any name. */
  id: string;
}

export function appendToLog(file: string, lines: readonly string[]): void {
  const time = new Date().toISOString();
  try {
    rotateIfFull(file);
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

/** Reads a log piece by piece. Each read gives the last of the lines that have come since the one before. */
export class LogCursor {
  private last: Omit<Part, "handle"> | undefined;

  constructor(private readonly file: string) {}

  async read(query: LineQuery): Promise<LogBuffer> {
    // The newer file is opened first. If the log is rotated in between, one file is then opened twice, and none is missed.
    const [newer, older] = [await openPart(this.file), await openPart(olderOf(this.file))];
    try {
      const parts = [newer, older?.id === newer?.id ? undefined : older].filter((part) => part !== undefined);
      const found = await this.readParts(parts, query);
      this.last = parts[0] ?? this.last;
      return found;
    } finally {
      await Promise.all([newer?.handle.close(), older?.handle.close()]);
    }
  }

  private async readParts(newestFirst: readonly Part[], query: LineQuery): Promise<LogBuffer> {
    const { last } = this;
    const found = new LogBuffer(query);
    for (const part of newestFirst) {
      await readBack(part, part.id === last?.id ? last.size : 0, found);
      if (part.id === last?.id) return found;
    }
    return last && newestFirst.length > 0 ? found.addOlder([{ text: MISSED }]) : found;
  }
}

export function readLogFile(file: string, query: LineQuery): Promise<LogBuffer> {
  return new LogCursor(file).read(query);
}

/** Returns the last lines of a log as plain text, for a diagnosis. */
export async function readLogEnd(file: string): Promise<string> {
  const lines = [...(await readLogFile(file, { lines: LAST_LINES }))].flat();
  return lines.map(({ text }) => text).join("\n");
}

function rotateIfFull(file: string): void {
  if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) >= MOST_FILE_BYTES) renameSync(file, olderOf(file));
}

function olderOf(file: string): string {
  return `${file}.1`;
}

/** Returns nothing for a file that is missing or empty. */
async function openPart(file: string): Promise<Part | undefined> {
  const handle = await open(file).catch(() => undefined);
  if (!handle) return undefined;
  const { size } = await handle.stat();
  if (size > 0) return { handle, size, id: (await readBytes(handle, 0, TIME_BYTES)).toString("latin1") };
  await handle.close();
  return undefined;
}

/** Reads back from the file's end to `start`, in bytes, for as long as older lines are wanted. */
async function readBack({ handle, size }: Part, start: number, found: LogBuffer): Promise<void> {
  let isInLongLine = false;
  for (let to = size; to > start && !found.isComplete; ) {
    currentSignal().throwIfAborted();
    const from = Math.max(start, to - CHUNK_BYTES);
    const chunk = await readBytes(handle, from, to);
    const firstLineAt = from === start ? 0 : chunk.subarray(0, -1).indexOf(NEWLINE) + 1;
    const hasNoLineStart: boolean = from > start && firstLineAt === 0;
    if (!hasNoLineStart && chunk.length > 0) {
      const lines = chunk.toString("utf8", firstLineAt).replace(/\n$/, "").split("\n").map(toLogLine);
      found.addOlder(isInLongLine ? lines.with(-1, { ...lines.at(-1), text: LEFT_OUT }) : lines);
    }
    isInLongLine = hasNoLineStart;
    to = from + firstLineAt;
  }
}

async function readBytes(handle: FileHandle, from: number, to: number): Promise<Buffer> {
  const { buffer, bytesRead } = await handle.read({ buffer: Buffer.alloc(to - from), position: from });
  return buffer.subarray(0, bytesRead);
}

function toLogLine(line: string): LogLine {
  const time = TIME.exec(line)?.[1];
  return { time, text: time ? line.slice(time.length + 1) : line };
}

function unlessLong(line: string): string {
  return line.length > CHUNK_BYTES ? LEFT_OUT : line;
}
