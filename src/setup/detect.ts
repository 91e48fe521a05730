// What `init` can tell of a repository by looking.

import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { PLATFORMS } from "../platforms/index.js";
import type { Platform } from "../platforms/platform.js";
import { unscoped } from "../resolve/project.js";
import { dependenciesOf } from "../source/package.js";
import type { Tree } from "../source/tree.js";
import { listMembers } from "../source/workspace.js";
import { Git } from "../system/git.js";
import type { Environment } from "../system/shell.js";
import { slug } from "../system/text.js";
import { readTextFile } from "../system/text-file.js";

interface DetectedApp {
  name: string;
  /** From the repository's root. */
  path: string;
}

interface RepositoryFacts {
  /** The workspace's members that can be served. Empty for a repository that is one app. */
  apps: DetectedApp[];
  usesLfs: boolean;
  hasSubmodules: boolean;
}

export async function detectRepository(tree: Tree, environment: Environment): Promise<RepositoryFacts> {
  const { root } = tree;
  const listed = await new Git(root, environment).listFiles(
    "--cached",
    "--others",
    "--exclude-standard",
    "--",
    "*.gitattributes",
  );
  const attributes = listed?.split("\0").filter(Boolean) ?? [".gitattributes"];
  const read = async (path: string): Promise<string> => (await readTextFile(join(root, path))) ?? "";
  return {
    apps: await findApps(tree),
    usesLfs: (await Promise.all(attributes.map(read))).some((text) => /^[^#\n]\S*[^\n]*\sfilter=lfs(?!\S)/m.test(text)),
    hasSubmodules: /^\s*\[submodule\b/im.test(await read(".gitmodules")),
  };
}

/** Those whose own files are in one of these folders. */
export function detectPlatforms(root: string, folders: readonly string[]): Platform[] {
  return PLATFORMS.filter(({ setUp }) =>
    folders.some((folder) => setUp.files.some((file) => existsSync(join(root, folder, file)))),
  );
}

/** Outside `apps/`, a member that another depends on is a library, whatever its scripts are called. */
async function findApps(tree: Tree): Promise<DetectedApp[]> {
  const members = [...(await listMembers(tree))];
  const used = new Set(members.flatMap(([, manifest = {}]) => dependenciesOf(manifest).map(([name]) => name)));
  const apps = members.filter(([path, manifest]) => {
    const isSite = manifest?.scripts?.build && existsSync(join(tree.root, path, "index.html"));
    const isLibrary = used.has(manifest?.name ?? "") && !/^apps\//.test(path);
    return (manifest?.scripts?.start || isSite) && !isLibrary;
  });
  const names = apps.map(([path, manifest]) => {
    const name = unscoped(manifest?.name ?? "").trim();
    return /^[\w.-]+$/.test(name) ? name : slug(posix.basename(path), 100);
  });
  return apps
    .map(([path], index) => {
      const name = names[index] ?? path;
      return { path, name: names.indexOf(name) === names.lastIndexOf(name) ? name : slug(path, 100) };
    })
    .sort((one, other) => one.path.localeCompare(other.path, "en"));
}
