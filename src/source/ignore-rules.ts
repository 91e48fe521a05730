import { statSync } from "node:fs";
import { join, resolve } from "node:path";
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

export async function readRuleSet(file: string, folder: string, rank: number): Promise<RuleSet> {
  // The library would trim the macOS rule "Icon\r" to "Icon", and drop every folder of that name.
  const lines = ((await readTextFile(file)) ?? "").split("\n").filter((line) => line !== "Icon\r");
  return { folder, rank, rules: noRules().add(lines) };
}

/** The checkout's `info/exclude`, which a linked work tree shares with its main one. */
export async function readGitExcludes(root: string): Promise<RuleSet> {
  let gitFolder = join(root, ".git");
  if (statSync(gitFolder, { throwIfNoEntry: false })?.isFile()) {
    gitFolder = resolve(root, /^gitdir: (.+)/.exec((await readTextFile(gitFolder)) ?? "")?.[1] ?? ".git");
    gitFolder = resolve(gitFolder, (await readTextFile(join(gitFolder, "commondir")))?.trim() ?? "");
  }
  return readRuleSet(join(gitFolder, "info", "exclude"), "", Number.MAX_SAFE_INTEGER);
}

/** Judges the entries of one folder, whatever the rules say of the folder itself. A subfolder's path ends in "/". */
export function judgeEntries(folder: string, sets: readonly RuleSet[]): (path: string) => boolean {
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
    return false;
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
