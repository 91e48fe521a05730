// Where a member's own commands run. Railway runs them from the workspace's root, and so do we, unless one is
// plainly written for the member's folder.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readPackage } from "../../../source/package.js";
import type { Source } from "../../../source/source.js";

const PICKS_MEMBER =
  /\b(?:npm|pnpm|bun)\b.* (?:--workspaces?|-ws?|--filter|-F)(?:[ =]|$)|\byarn workspaces? |\b(?:turbo|nx|lerna) /;
const RUNS_SCRIPT = /\b(?:npm|pnpm|yarn|bun) +(?:run(?:-script)? +)?([\w:.-]+)/g;

/** From the source's root. `build` is the copy, as it is just before the command runs. */
export async function findWorkingFolder(
  command: string,
  { appPath, installPath }: Source,
  build: string,
): Promise<string> {
  if (appPath === installPath || PICKS_MEMBER.test(command)) return installPath;
  const [app, root] = [join(build, appPath), join(build, installPath)];
  const [appScripts, rootScripts] = await Promise.all(
    [app, root].map(async (folder) => (await readPackage(folder))?.scripts),
  );
  const scripts = [...command.matchAll(RUNS_SCRIPT)].map(([, name = ""]) => name);
  // A word that starts with a slash, or has no sign of a path, may be a file's name by chance.
  const paths = command.split(/[\s=;&|()"']+/).filter((word) => /^[^/-].*[./]/.test(word));
  const has = (folder: string, path: string): boolean =>
    ["", ".js"].some((ending) => existsSync(join(folder, path + ending)));
  const needsRoot =
    scripts.some((name) => rootScripts?.[name] && !appScripts?.[name]) ||
    paths.some((path) => has(root, path) && !has(app, path));
  return needsRoot ? installPath : appPath;
}
