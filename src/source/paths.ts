// Paths from the source's root: forward slashes, and "" for the root itself.
import { posix, relative, sep } from "node:path";

export function pathFrom(root: string, absolute: string): string {
  return relative(root, absolute).replaceAll(sep, "/");
}

export function childOf(folder: string, name: string): string {
  return folder === "" ? name : `${folder}/${name}`;
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

/** The folders that hold `path`, nearest first. */
export function foldersAbove(path: string): string[] {
  return path === "" ? [] : [parentOf(path), ...foldersAbove(parentOf(path))];
}

export function isWithin(folder: string, path: string): boolean {
  return folder === "" || path === folder || path.startsWith(`${folder}/`);
}

/** `path` as seen from a folder that it is within. */
export function below(folder: string, path: string): string {
  return folder === "" ? path : path.slice(folder.length + 1);
}

export function depthOf(path: string): number {
  return path === "" ? 0 : path.split("/").length;
}

/** Where a link leads, from the root. */
export function targetOf(path: string, link: string): string {
  return posix.join("/", parentOf(path), link).slice(1);
}

/** What a link at `path` must say to lead to `target`. */
export function linkTo(path: string, target: string): string {
  return posix.relative(`/${parentOf(path)}`, `/${target}`) || ".";
}
