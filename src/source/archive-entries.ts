import { BranchlineError } from "../errors/error.js";
import { giveWay } from "./pace.js";
import { below, childOf, isWithin, linkTo, targetOf } from "./paths.js";
import { enforceSourceLimits } from "./selection.js";
import type { SourceFile } from "./source.js";

export interface Entry {
  /** Its path in the archive. */
  name: string;
  file: SourceFile;
  link: string | undefined;
}

/** What an archive of `base` holds. A link that leaves `base` would dangle there, so its target takes its place. */
export async function entriesBelow(files: readonly SourceFile[], base: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  let [count, bytes] = [0, 0];
  const place = async (path: string, at: string, followed: readonly string[]): Promise<void> => {
    for (const file of filesAt(files, path)) {
      if (count % 64 === 0) await giveWay();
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
    fix: "Point the link at only what the app needs, or list it in `.gitignore`.",
  });
}
