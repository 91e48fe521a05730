import ignore, { type Ignore } from "ignore";
import { readTextFile } from "../system/text-file.js";
import { below, depthOf } from "./paths.js";

/** The rules of one ignore file. */
export interface RuleSet {
  folder: string;
  /** The lowest rank that has a say decides. Within a rank, the deepest folder does. */
  rank: number;
  rules: Ignore;
}

/** Whether a path is ignored, or nothing if no rule names it. A folder's path ends in "/". */
export type Judge = (path: string) => boolean | undefined;

export async function readRuleSet(file: string, folder: string, rank: number): Promise<RuleSet> {
  // The library would trim the macOS rule "Icon\r" to "Icon", and drop every folder of that name.
  const lines = ((await readTextFile(file)) ?? "").split("\n").filter((line) => line !== "Icon\r");
  return { folder, rank, rules: noRules().add(lines) };
}

/** Judges the entries of one folder, whatever the rules say of the folder itself. */
export function judgeEntries(folder: string, sets: readonly RuleSet[]): Judge {
  const ranked = sets
    .toSorted((one, other) => one.rank - other.rank || other.folder.length - one.folder.length)
    .map((set) => {
      const way = openWay(depthOf(below(set.folder, folder)));
      return { from: set.folder, rules: noRules().add(set.rules).add(way) };
    });
  return (path) => {
    for (const { from, rules } of ranked) {
      const { ignored, unignored } = rules.test(below(from, path));
      if (ignored || unignored) return ignored;
    }
    return undefined;
  };
}

const openWays: Ignore[] = [];

/** The library ignores all that lies in an ignored folder, but another file's rule may have brought that folder back. */
function openWay(depth: number): Ignore {
  openWays[depth] ??= noRules().add(Array.from({ length: depth }, (_, level) => `!/${"*/".repeat(level + 1)}`));
  return openWays[depth];
}

function noRules(): Ignore {
  // Without `allowRelativePaths`, the library throws on a file named "...".
  return ignore({ ignorecase: false, allowRelativePaths: true });
}
