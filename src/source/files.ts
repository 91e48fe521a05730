// Reads a source's files from the checkout, in order to hash, copy or pack them.

import { randomUUID } from "node:crypto";
import { closeSync, constants, createWriteStream, mkdtempSync, openSync, readSync, rmSync } from "node:fs";
import { chmod, copyFile, mkdir, readFile, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { setImmediate as nextTurn } from "node:timers/promises";
import { createGzip } from "node:zlib";
import { Header, type HeaderData } from "tar/header";
import { Pax } from "tar/pax";
import { BranchlineError } from "../errors/error.js";
import { currentSignal } from "../system/deadline.js";
import { once } from "../system/promises.js";
import { below, childOf, foldersAbove, isWithin, linkTo, parentOf, targetOf } from "./paths.js";
import { type AddedFiles, type Archive, enforceSourceLimits, type SourceFile } from "./source.js";

/** These flags neither follow a link nor wait on a pipe, should one have taken the file's place. */
const PLAIN_FILE = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;
const CHUNK_BYTES = 256 * 1024;
const BLOCK = 512;
const ZEROS = Buffer.alloc(2 * BLOCK);
/** Compression is most of the work, and the default level takes far longer for an archive that is barely smaller. */
const GZIP_LEVEL = 4;

const scratchFolder = once(async () => {
  const folder = mkdtempSync(join(tmpdir(), "branchline-source-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
});

interface Entry {
  /** This is the file's path in the archive. */
  name: string;
  file: SourceFile;
  link: string | undefined;
}

/** Reads a file's content, and refuses a file whose size has changed since it was chosen. */
export async function* chunksOf(root: string, { path, size, hasAddedCr }: SourceFile): AsyncGenerator<Buffer> {
  let left = size;
  for (const chunk of hasAddedCr ? [await readWithoutCr(root, path)] : chunksOnDisk(root, path, size)) {
    // Heartbeats and signals need a turn of the event loop.
    await nextTurn();
    currentSignal().throwIfAborted();
    left -= chunk.length;
    if (left < 0) break;
    yield chunk;
  }
  if (left !== 0) throw cannotRead(path, "It changed while Branchline was reading the source.");
}

/** An asynchronous call costs several times what reading a small file does, so these are synchronous. */
function* chunksOnDisk(root: string, path: string, expectedSize: number): Generator<Buffer> {
  // One byte more than expected shows whether the file has grown.
  const length = Math.min(expectedSize + 1, CHUNK_BYTES);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(join(root, path), PLAIN_FILE);
    for (;;) {
      const buffer = Buffer.allocUnsafe(length);
      const bytesRead = readSync(descriptor, buffer);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } catch (cause) {
    throw unreadable(path, cause);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export async function readWithoutCr(root: string, path: string): Promise<Buffer> {
  try {
    return Buffer.from((await readFile(join(root, path), "latin1")).replaceAll("\r\n", "\n"), "latin1");
  } catch (cause) {
    throw unreadable(path, cause);
  }
}

export async function copyFiles(root: string, files: readonly SourceFile[], folder: string): Promise<void> {
  for (const parent of new Set(["", ...files.map(({ path }) => parentOf(path))])) {
    currentSignal().throwIfAborted();
    await mkdir(join(folder, parent), { recursive: true });
  }
  // Links come last, because Windows must see a link's target to know which kind of link to make.
  const linksLast = [...files.filter(({ link }) => !link), ...files.filter(({ link }) => link)];
  for (const { path, link, executable, hasAddedCr } of linksLast) {
    currentSignal().throwIfAborted();
    const copy = join(folder, path);
    if (link) await symlink(link, copy);
    else if (hasAddedCr) await writeFile(copy, await readWithoutCr(root, path));
    else await copyFile(join(root, path), copy, constants.COPYFILE_FICLONE);
    if (executable) await chmod(copy, 0o755);
  }
}

export async function writeArchive(
  root: string,
  files: readonly SourceFile[],
  base: string,
  added: AddedFiles,
): Promise<Archive> {
  const signal = currentSignal();
  const entries = entriesBelow(files, base);
  const file = join(await scratchFolder(), `${randomUUID()}.tar.gz`);
  const output = createWriteStream(file);
  try {
    await pipeline(tarOf(root, entries, added), createGzip({ level: GZIP_LEVEL }), output, { signal });
  } catch (fault) {
    signal.throwIfAborted();
    throw fault;
  }
  return { file, size: output.bytesWritten };
}

/** The library's own packer cannot rename an entry or leave hard links alone, so we use only its headers. */
async function* tarOf(root: string, entries: readonly Entry[], added: AddedFiles): AsyncGenerator<Buffer> {
  // The time is not a fixed one, because web servers make a file's ETag from its time and size.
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
    yield paddingAfter(file.size);
  }
  for (const [path, text] of Object.entries(added)) {
    const content = Buffer.from(text);
    yield* headerOf({ path, type: "File", size: content.length, mode: 0o644, mtime });
    yield* [content, paddingAfter(content.length)];
  }
  yield ZEROS;
}

function paddingAfter(size: number): Buffer {
  return ZEROS.subarray(0, (BLOCK - (size % BLOCK)) % BLOCK);
}

function* headerOf(data: HeaderData): Generator<Buffer> {
  const block = Buffer.alloc(BLOCK);
  const needsPax = new Header({ size: 0, uid: 0, gid: 0, ...data }).encode(block);
  if (needsPax) yield new Pax({ path: data.path, linkpath: data.linkpath }).encode();
  yield block;
}

/** Lists what an archive of `base` holds. A link that leaves `base` would dangle there, so its target takes its place. */
function entriesBelow(files: readonly SourceFile[], base: string): Entry[] {
  const entries: Entry[] = [];
  let [count, bytes] = [0, 0];
  const place = (path: string, at: string, followed: readonly string[]): void => {
    for (const file of filesAt(files, path)) {
      bytes += file.size;
      enforceSourceLimits(++count, bytes);
      const name = file.path === path ? at : childOf(at, below(path, file.path));
      const target = file.link === undefined ? undefined : targetOf(file.path, file.link);
      if (target === undefined) entries.push({ name, file, link: undefined });
      else if (isWithin(base, target)) entries.push({ name, file, link: linkTo(name, below(base, target)) });
      else if (followed.includes(file.path)) throw endlessLink(file.path, base);
      else place(target, name, [...followed, file.path]);
    }
  };
  place(base, "", []);
  return entries;
}

/** Returns the file at `path`, or those in the folder there. `files` is sorted, and "0" follows "/". */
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

export function unreadable(path: string, cause: unknown): BranchlineError {
  return cannotRead(path, `The system answered ${(cause as NodeJS.ErrnoException).code}.`);
}

function cannotRead(path: string, why: string): BranchlineError {
  return new BranchlineError("USAGE_ERROR", {
    summary: `\`${path || "."}\` cannot be read.`,
    why,
    fix: "Keep it readable and unchanged during the run. If the app does not need it, untrack it and have Git ignore it.",
  });
}

function endlessLink(path: string, base: string): BranchlineError {
  return new BranchlineError("USAGE_ERROR", {
    summary: `The symlink \`${path}\` cannot be uploaded.`,
    why: `It leaves \`${base}\`, so its target must be copied in, but that target leads back to the link.`,
    fix: "Point the link at only what the app needs, or remove it.",
  });
}
