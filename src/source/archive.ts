import { randomUUID } from "node:crypto";
import { createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { Header, type HeaderData } from "tar/header";
import { Pax } from "tar/pax";
import { BranchlineError } from "../errors/error.js";
import { currentSignal } from "../system/deadline.js";
import { once } from "../system/promises.js";
import { yieldToEventLoop } from "./event-loop.js";
import { below, childOf, foldersAbove, isWithin, linkTo, parentOf, targetOf } from "./paths.js";
import { chunksOf } from "./read.js";
import { enforceSourceLimits } from "./selection.js";
import type { Archive, SourceFile } from "./source.js";

const BLOCK = 512;
/** Each batch costs a trip to the compressor's thread. */
const BATCH = 512 * 1024;
/** Compression is most of the work, and the default level takes far longer for an archive that is barely smaller. */
const GZIP = { level: 4, chunkSize: BATCH };
const ZEROS = Buffer.alloc(2 * BLOCK);

const scratchFolder = once(async () => {
  const folder = mkdtempSync(join(tmpdir(), "branchline-source-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
});

export async function writeArchive(root: string, files: readonly SourceFile[], base: string): Promise<Archive> {
  const signal = currentSignal();
  const entries = await entriesBelow(files, base);
  const file = join(await scratchFolder(), `${randomUUID()}.tar.gz`);
  const output = createWriteStream(file, { highWaterMark: BATCH });
  try {
    await pipeline(batches(tarOf(root, entries)), createGzip(GZIP), output, { signal });
  } catch (fault) {
    signal.throwIfAborted();
    throw fault;
  }
  return { file, size: output.bytesWritten };
}

/** The library's own packer cannot rename an entry or leave hard links alone, so we use only its headers. */
function* tarOf(root: string, entries: readonly Entry[]): Generator<Buffer> {
  // Not a fixed time: web servers make a file's ETag from its time and size.
  const mtime = new Date();
  const folders = new Set([""]);
  for (const { name, file, link } of entries) {
    for (const folder of folders.has(parentOf(name)) ? [] : foldersAbove(name).reverse()) {
      if (!folders.has(folder)) yield* headerOf({ path: `${folder}/`, type: "Directory", mode: 0o755, mtime });
      folders.add(folder);
    }
    if (link !== undefined) {
      yield* headerOf({ path: name, type: "SymbolicLink", linkpath: link, mode: 0o777, mtime });
      continue;
    }
    yield* headerOf({ path: name, type: "File", size: file.size, mode: file.executable ? 0o755 : 0o644, mtime });
    yield* chunksOf(root, file);
    yield ZEROS.subarray(0, (BLOCK - (file.size % BLOCK)) % BLOCK);
  }
  yield ZEROS;
}

function* headerOf(data: HeaderData): Generator<Buffer> {
  const block = Buffer.alloc(BLOCK);
  const needsPax = new Header({ size: 0, uid: 0, gid: 0, ...data }).encode(block);
  if (needsPax) yield new Pax({ path: data.path, linkpath: data.linkpath }).encode();
  yield block;
}

async function* batches(parts: Iterable<Buffer>): AsyncGenerator<Buffer> {
  let batch = Buffer.allocUnsafe(2 * BATCH);
  let filled = 0;
  for (const part of parts) {
    filled += part.copy(batch, filled);
    if (filled < BATCH) continue;
    yield batch.subarray(0, filled);
    await yieldToEventLoop();
    [batch, filled] = [Buffer.allocUnsafe(2 * BATCH), 0];
  }
  yield batch.subarray(0, filled);
}

interface Entry {
  /** Its path in the archive. */
  name: string;
  file: SourceFile;
  link: string | undefined;
}

/** What an archive of `base` holds. A link that leaves `base` would dangle there, so its target takes its place. */
async function entriesBelow(files: readonly SourceFile[], base: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  let [count, bytes] = [0, 0];
  const place = async (path: string, at: string, followed: readonly string[]): Promise<void> => {
    for (const file of filesAt(files, path)) {
      if (count % 64 === 0) await yieldToEventLoop();
      bytes += file.size;
      enforceSourceLimits(++count, bytes);
      const name = file.path === path ? at : childOf(at, below(path, file.path));
      const target = file.link === undefined ? undefined : targetOf(file.path, file.link);
      if (target === undefined) entries.push({ name, file, link: undefined });
      else if (isWithin(base, target)) entries.push({ name, file, link: linkTo(name, below(base, target)) });
      else if (followed.includes(file.path)) throw endlessLink(file.path, base);
      else await place(target, name, [...followed, file.path]);
    }
  };
  await place(base, "", []);
  return entries;
}

/** The file at `path`, or those in the folder there. `files` is sorted, and "0" follows "/". */
function filesAt(files: readonly SourceFile[], path: string): readonly SourceFile[] {
  if (path === "") return files;
  const file = files[firstFrom(files, path)];
  return file?.path === path ? [file] : files.slice(firstFrom(files, `${path}/`), firstFrom(files, `${path}0`));
}

function firstFrom(files: readonly SourceFile[], path: string): number {
  let [low, high] = [0, files.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((files[middle]?.path ?? "") < path) low = middle + 1;
    else high = middle;
  }
  return low;
}

function endlessLink(path: string, base: string): BranchlineError {
  return new BranchlineError("USAGE_ERROR", {
    summary: `The symlink \`${path}\` cannot be uploaded.`,
    why: `It leaves \`${base}\`, so its target must be copied in, but that target leads back to the link.`,
    fix: "Point the link at only what the app needs, or remove it.",
  });
}
