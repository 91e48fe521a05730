import { posix } from "node:path";
import picomatch from "picomatch";
import { depthOf } from "./paths.js";

/** A list of globs in which those that start with `!` take away from the others. */
export class Globs {
  /** Where matches can be: at or under `base`, and no deeper than `depth`. */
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

  /** Whether any of these names of one thing is wanted, and none is taken away. */
  matches(...paths: string[]): boolean {
    const names = paths.map((path) => path || ".");
    return names.some((name) => this.isWanted(name)) && !names.some((name) => this.isUnwanted(name));
  }
}

/** `glob`, which starts at `folder`, as seen from the root. */
export function globIn(folder: string, glob: string): string {
  const sign = glob.startsWith("!") ? "!" : "";
  return sign + posix.join(folder.replace(/[*?[\]{}()!|]/g, "\\$&"), glob.slice(sign.length));
}

function normalize(glob: string): string {
  // The library would read a folder such as Next.js's "(shop)" as a group that matches "shop".
  const literal = glob.replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, "\\($1\\)");
  return posix.normalize(literal).replace(/^\/|\/$/g, "") || ".";
}
