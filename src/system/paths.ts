import { realpathSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** With symlinks resolved, or as it is when nothing is there. */
export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}

/** Whether a path that reads as inside `folder` is led out of it, or into Git's own files, by a symlink. */
export function isLedAstray(folder: string, path: string): boolean {
  if (!isInside(folder, path)) return false;
  const real = realPath(path);
  return !isInside(folder, real) || relative(folder, real).split(sep).includes(".git");
}
