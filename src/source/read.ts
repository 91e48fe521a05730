import { closeSync, constants, openSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import { BranchlineError } from "../errors/error.js";
import type { SourceFile } from "./source.js";

/** Neither follows a link nor waits on a pipe, should one have taken the file's place. */
const PLAIN_FILE = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;
const chunk = Buffer.allocUnsafe(256 * 1024);

/** A file's content. All callers share one buffer, so use each chunk before awaiting anything. */
export function* chunksOf(root: string, file: SourceFile): Generator<Buffer> {
  if (!file.hasAddedCr) return yield* chunksOnDisk(root, file);
  const content = readWithoutCr(root, file.path);
  if (content.length !== file.size) throw changed(file.path);
  for (let at = 0; at < content.length; at += chunk.length) yield content.subarray(at, at + chunk.length);
}

export function readWithoutCr(root: string, path: string): Buffer {
  try {
    return Buffer.from(readFileSync(join(root, path), "latin1").replaceAll("\r\n", "\n"), "latin1");
  } catch (cause) {
    throw unreadable(path, cause);
  }
}

function* chunksOnDisk(root: string, { path, size }: SourceFile): Generator<Buffer> {
  let descriptor: number | undefined;
  let left = size;
  try {
    descriptor = openSync(join(root, path), PLAIN_FILE);
    for (let read = readSync(descriptor, chunk); read > 0; read = readSync(descriptor, chunk)) {
      left -= read;
      if (left < 0) break;
      yield chunk.subarray(0, read);
    }
  } catch (cause) {
    throw unreadable(path, cause);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  if (left !== 0) throw changed(path);
}

function changed(path: string): BranchlineError {
  return refusal(path, "It changed while Branchline was reading the source.");
}

export function unreadable(path: string, cause: unknown): BranchlineError {
  return refusal(path, `The system answered ${(cause as NodeJS.ErrnoException).code}.`);
}

function refusal(path: string, why: string): BranchlineError {
  return new BranchlineError("USAGE_ERROR", {
    summary: `\`${path || "."}\` cannot be read.`,
    why,
    fix: "Keep it readable and unchanged during the run. If the app does not need it, untrack it and have Git ignore it.",
  });
}
