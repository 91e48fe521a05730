// Paths and globs start at the source's root. They have forward slashes, and "" is the root itself.

import { posix, relative, sep } from "node:path";
import picomatch from "picomatch";

export function pathFrom(root: string, absolute: string): string {
  return relative(root, absolute).replaceAll(sep, "/");
}

export function childOf(folder: string, name: string): string {
  return folder === "" ? name : `${folder}/${name}`;
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

/** Lists the folders that hold `path`, nearest first. */
export function foldersAbove(path: string): string[] {
  return path === "" ? [] : [parentOf(path), ...foldersAbove(parentOf(path))];
}

export function isWithin(folder: string, path: string): boolean {
  return folder === "" || path === folder || path.startsWith(`${folder}/`);
}

/** Tells whether a path that a user wrote starts at a disk's root or a home folder, on any system. */
export function isAbsolute(path: string): boolean {
  return /^(?:\/|~\/|[a-z]:\/)/i.test(path);
}

export function leavesRoot(path: string): boolean {
  return isAbsolute(path) || isWithin("..", path);
}

/** Returns the deepest folder that holds `folder` and all of `paths`. */
export function commonFolder(folder: string, paths: readonly string[]): string {
  return [folder, ...foldersAbove(folder)].find((each) => paths.every((path) => isWithin(each, path))) ?? "";
}

/** Returns `path` as seen from a folder that it is within. */
export function below(folder: string, path: string): string {
  return folder === "" ? path : path.slice(folder.length + 1);
}

export function depthOf(path: string): number {
  return path === "" ? 0 : path.split("/").length;
}

/** Returns where a link leads, from the root. */
export function targetOf(path: string, link: string): string {
  return posix.join("/", parentOf(path), link).slice(1);
}

/** Returns what a link at `path` must say to lead to `target`. */
export function linkTo(path: string, target: string): string {
  return posix.relative(`/${parentOf(path)}`, `/${target}`) || ".";
}

/** In a list of globs, those that start with `!` take away from the others. */
export class Globs {
  /** A match can only be at or under `base`, and no deeper than `depth`. */
  readonly reaches: { base: string; depth: number }[];
  private readonly isWanted: (path: string) => boolean;
  private readonly isUnwanted: (path: string) => boolean;

  constructor(globs: readonly string[]) {
    const wanted = globs.filter((glob) => !glob.startsWith("!")).map(normalize);
    const unwanted = globs.filter((glob) => glob.startsWith("!")).map((glob) => normalize(glob.slice(1)));
    this.isWanted = picomatch(wanted, { dot: true });
    this.isUnwanted = picomatch(unwanted, { dot: true });
    this.reaches = wanted.map((glob) => ({
      base: glob === "." ? "" : picomatch.scan(glob, { unescape: true }).base,
      depth: glob.includes("**") ? Number.POSITIVE_INFINITY : depthOf(glob),
    }));
  }

  /** Tells whether any of these names of one thing is wanted, and none is taken away. */
  matches(...paths: string[]): boolean {
    const names = paths.map((path) => path || ".");
    return names.some((name) => this.isWanted(name)) && !names.some((name) => this.isUnwanted(name));
  }
}

/** Returns `glob`, which starts at `folder`, as seen from the root. */
export function globIn(folder: string, glob: string): string {
  const sign = glob.startsWith("!") ? "!" : "";
  return sign + posix.join(folder.replace(/[*?[\]{}()!|]/g, "\\$&"), glob.slice(sign.length));
}

function normalize(glob: string): string {
  // The library would read a folder such as Next.js's "(shop)" as a group that matches "shop".
  const literal = glob.replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, "\\($1\\)");
  return posix.normalize(literal).replace(/^\/|\/$/g, "") || ".";
}
