// A member can use another without declaring it: through a hoisted install, a bundler's alias or a relative path.
import { posix } from "node:path";
import { remember } from "../system/promises.js";
import { yieldToEventLoop } from "./event-loop.js";
import { foldersAbove, parentOf } from "./paths.js";
import { chunksOf } from "./read.js";
import type { SourceFile } from "./source.js";
import type { Workspace } from "./workspace.js";

const CODE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx|s?css)$|\/[jt]sconfig[\w.-]*\.json$/;
/** Larger files are bundles or data. */
const MOST_BYTES = 1024 * 1024;
const PACKAGE = /\b(?:from|import|require|use)[ (]{0,3}["']((?:@[\w.-]+\/)?[\w.-]+)["'/]/g;
const PATH_UP = /["'`](\.\.\/[^"'`\s]{1,300})["'`]/g;

/** Several apps can share a file, which is read once. */
const known = new WeakMap<SourceFile, string[]>();

/** The folders of the members that these files name. */
export async function findImportedMembers(
  root: string,
  files: readonly SourceFile[],
  { members }: Workspace,
): Promise<Set<string>> {
  const byName = new Map([...members].map(([folder, manifest]) => [manifest?.name, folder]));
  const read = (file: SourceFile): string[] => {
    let text = "";
    for (const chunk of chunksOf(root, file)) text += chunk.toString("latin1");
    const named = [...text.matchAll(PACKAGE)].map(([, name]) => byName.get(name));
    const reached = [...text.matchAll(PATH_UP)].map(([, way = ""]) => {
      const path = posix.join(parentOf(file.path), way);
      return [path, ...foldersAbove(path)].find((folder) => members.has(folder));
    });
    return [...new Set([...named, ...reached])].filter((folder) => folder !== undefined);
  };
  const found = new Set<string>();
  for (const file of files.filter(({ path, size, link }) => !link && size <= MOST_BYTES && CODE.test(path))) {
    await yieldToEventLoop();
    for (const folder of remember(known, file, () => read(file))) found.add(folder);
  }
  return found;
}
