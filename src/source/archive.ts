import { randomUUID } from "node:crypto";
import { createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { Header, type HeaderData } from "tar/header";
import { Pax } from "tar/pax";
import { currentSignal } from "../system/deadline.js";
import { once } from "../system/once.js";
import { type Entry, entriesBelow } from "./archive-entries.js";
import { giveWay } from "./pace.js";
import { foldersAbove, parentOf } from "./paths.js";
import { chunksOf } from "./read.js";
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
    await giveWay();
    [batch, filled] = [Buffer.allocUnsafe(2 * BATCH), 0];
  }
  yield batch.subarray(0, filled);
}
