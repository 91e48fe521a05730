import { closeSync, constants, openSync, readSync } from "node:fs";
import { join } from "node:path";
import { BranchlineError } from "../errors/error.js";
import type { SourceFile } from "./source.js";

/** Neither follows a link nor waits on a pipe, should one have taken the file's place. */
const PLAIN_FILE = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;
const chunk = Buffer.allocUnsafe(256 * 1024);

/** A file's content. All callers share one buffer, so use each chunk before awaiting anything. */
export function* chunksOf(root: string, { path, size }: SourceFile): Generator<Buffer> {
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
  if (left !== 0) throw refusal(path, "It changed while Branchline was reading the source.");
}

export function unreadable(path: string, cause: unknown): BranchlineError {
  return refusal(path, `The system answered ${(cause as NodeJS.ErrnoException).code}.`);
}

function refusal(path: string, why: string): BranchlineError {
  return new BranchlineError("USAGE_ERROR", {
    summary: `\`${path || "."}\` cannot be read.`,
    why,
    fix: "List it in `.gitignore` if the app does not need it. Otherwise keep it readable and unchanged during the run.",
  });
}
