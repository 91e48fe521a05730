import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** With symlinks resolved, or as it is when nothing is there. */
export function realPath(path: string): string {
  return followLinks(path) ?? resolve(path);
}

/** Whether a path that passes through `folder` is led out of it, or into Git's own files, by a symlink. */
export function escapesBySymlink(folder: string, path: string): boolean {
  if (!passesThrough(folder, path)) return false;
  const real = followLinks(path);
  // A link to a pipe can be opened though it has no real path.
  if (real === undefined) return existsSync(path);
  return !isInside(folder, real) || relative(folder, real).split(sep).includes(".git");
}

/** By any of its names: a runner's workspace may itself lie behind a link. */
function passesThrough(folder: string, path: string): boolean {
  return isInside(folder, realPath(path)) || (dirname(path) !== path && passesThrough(folder, dirname(path)));
}

/** Node's own resolver cancels `link/..` as text, and so can name another file than the system would open. */
export function followLinks(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}
