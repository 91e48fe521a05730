import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { BranchlineError } from "../../errors/error.js";
import { isInside, realPath } from "../../system/paths.js";
import type { Environment } from "../../system/shell.js";

/** The folder that holds all of `local`'s state. It need not exist yet. */
export function findHome(environment: Environment, checkout: string): string {
  const home = followLinks(resolve(environment.BRANCHLINE_HOME || join(stateFolder(environment), "branchline")));
  if (!checkout || !isInside(realPath(checkout), home)) return home;
  throw new BranchlineError("USAGE_ERROR", {
    summary: "The state of `local` cannot be kept in the checkout.",
    why: `${home} is inside ${checkout}, where its variables could be committed or deployed.`,
    fix: "Set `BRANCHLINE_HOME` to a folder outside the checkout.",
  });
}

function stateFolder(environment: Environment): string {
  const user = environment.HOME || environment.USERPROFILE || homedir();
  if (process.platform === "win32") return environment.LOCALAPPDATA || join(user, "AppData", "Local");
  if (process.platform === "darwin") return join(user, "Library", "Application Support");
  return environment.XDG_STATE_HOME || join(user, ".local", "state");
}

function followLinks(path: string): string {
  if (existsSync(path) || dirname(path) === path) return realPath(path);
  return join(followLinks(dirname(path)), basename(path));
}
