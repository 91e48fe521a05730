import { constants } from "node:fs";
import { chmod, copyFile, mkdir, symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { currentSignal } from "../system/deadline.js";
import { finishAll } from "../system/promises.js";
import { parentOf } from "./paths.js";
import { readWithoutCr } from "./read.js";
import type { SourceFile } from "./source.js";

const AT_ONCE = 8;

export async function copyFiles(root: string, files: readonly SourceFile[], folder: string): Promise<void> {
  const parents = new Set(["", ...files.map(({ path }) => parentOf(path))]);
  await forEach([...parents], (parent) => mkdir(join(folder, parent), { recursive: true }));
  await forEach(files, async ({ path, link, executable, hasAddedCr }) => {
    if (link !== undefined) return;
    const copy = join(folder, path);
    if (hasAddedCr) await writeFile(copy, readWithoutCr(root, path));
    else await copyFile(join(root, path), copy, constants.COPYFILE_FICLONE);
    if (executable) await chmod(copy, 0o755);
  });
  // Last, because Windows must see a link's target to know which kind of link to make.
  await forEach(files, async ({ path, link }) => {
    if (link !== undefined) await symlink(link, join(folder, path));
  });
}

/** Settles only when nothing is being written any more, so that the caller can remove the folder after a failure. */
async function forEach<T>(items: readonly T[], work: (item: T) => Promise<unknown>): Promise<void> {
  // A generator ends for all its readers when one of them throws.
  const queue = (function* () {
    yield* items;
  })();
  const drain = async (): Promise<void> => {
    for (const item of queue) {
      currentSignal().throwIfAborted();
      await work(item);
    }
  };
  await finishAll(Array.from({ length: AT_ONCE }, drain));
}
