import { isInside } from "../system/paths.js";
import { remember } from "../system/promises.js";
import type { Environment } from "../system/shell.js";
import { writeArchive } from "./archive.js";
import { chooseSource } from "./choose.js";
import { copyFiles } from "./copy.js";
import type { Rules } from "./folder.js";
import { Globs, globIn } from "./globs.js";
import { pathFrom } from "./paths.js";
import type { Archive, Source, Watch } from "./source.js";
import { Tree } from "./tree.js";

export interface SourceRequest {
  /** The checkout. Like every folder here, an absolute real path. */
  root: string;
  appFolder: string;
  watch: readonly Watch[];
  /** Names of ignore files that outrank Git, the strongest first. */
  ignoreFiles: readonly string[];
  /** Files that are never source, even if Git tracks them. */
  withheld?: readonly string[];
  /** For Git, which finds the user's own ignore rules by it. */
  environment: Environment;
}

/** Loads that overlap share one view of the disk. A later one looks again. */
const treesInUse = new Map<string, { tree: Tree; users: number }>();

export async function loadSource(request: SourceRequest): Promise<Source> {
  const { root: checkout, appFolder, watch, ignoreFiles, environment } = request;
  const root = isInside(checkout, appFolder) ? checkout : appFolder;
  const withheld = request.withheld?.map((file) => pathFrom(root, file));
  const rules: Rules = { root, ignoreFiles, withheld: new Set(withheld), environment };
  const key = JSON.stringify([root, ignoreFiles, withheld]);
  const shared = remember(treesInUse, key, () => ({ tree: new Tree(rules), users: 0 }));
  shared.users++;
  try {
    const appPath = pathFrom(root, appFolder);
    const tree = (await shared.tree.isIgnored(appPath)) ? new Tree({ ...rules, ignoredApp: appPath }) : shared.tree;
    const watched = new Globs(watch.map(({ from, glob }) => globIn(pathFrom(root, from), glob)));
    return withPacking(await chooseSource(tree, appPath, watched));
  } finally {
    if (--shared.users === 0) treesInUse.delete(key);
  }
}

/** Apart from `loadSource`, so that a source does not keep its tree in memory. */
function withPacking(chosen: Omit<Source, "archive" | "copyTo">): Source {
  const { root, files } = chosen;
  const archives = new Map<string, Promise<Archive>>();
  return {
    ...chosen,
    archive: (base, leftOut = []) =>
      remember(archives, JSON.stringify([base, leftOut]), () =>
        writeArchive(root, leftOut.length > 0 ? files.filter(({ path }) => !leftOut.includes(path)) : files, base),
      ),
    copyTo: (folder) => copyFiles(root, files, folder),
  };
}
