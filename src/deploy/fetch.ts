// Fetches commits that the checkout lacks into a folder of our own. No credentials are stored, and no hook runs.

import { mkdir, rm, writeFile } from "node:fs/promises";
import { devNull } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Config } from "../config/load.js";
import { BranchlineError } from "../errors/error.js";
import { sleep } from "../system/deadline.js";
import { forAnyRepository } from "../system/git.js";
import { type CommandExit, type Environment, runWords } from "../system/shell.js";
import { shortCommit } from "../system/text.js";

const FETCH = ["fetch", "--quiet", "--depth=1", "--no-tags", "--no-recurse-submodules", "--no-auto-gc"];
const CHECKOUT = ["checkout", "--quiet", "--no-recurse-submodules", "--detach"];
/** A symlink becomes a file that holds its target, so that no reader can be led out of the folder. */
const AS_DATA = ["core.symlinks=false", "core.protectNTFS=true", "core.protectHFS=true"].flatMap((one) => ["-c", one]);
/** In a container job another user owns the checkout. */
const ANY_OWNER = "--upload-pack=git -c 'safe.directory=*' upload-pack";
const ATTEMPTS = 4;
const RETRY_MS = 250;

/** Makes `folder` a checkout of the commit. The user's own checkout is only read. */
export async function checkOut(context: Config, commit: string, folder: string): Promise<void> {
  await fetchCommits(context, folder, [commit]);
  const { ok, output } = await runGit(context, folder, [...CHECKOUT, commit]);
  if (!ok) throw cannotFetch(commit, output);
}

/** Works like `checkOut` for a commit that is not trusted. Its files cannot make Git start a filter of the runner's. */
export async function checkOutAsData(context: Config, commit: string, folder: string): Promise<void> {
  await fetchCommits(context, folder, [commit]);
  const info = join(folder, ".git", "info");
  await mkdir(info);
  // This file outranks the commit's own attributes.
  await writeFile(join(info, "attributes"), "* -filter\n");
  const { ok, output } = await runGit(context, folder, [...AS_DATA, ...CHECKOUT, commit]);
  if (!ok) throw cannotFetch(commit, output);
  // The commit's own attributes later tell which files are only Git LFS pointers.
  await rm(info, { recursive: true });
}

export async function fetchCommits(context: Config, folder: string, commits: readonly string[]): Promise<void> {
  const { root, remote } = context.repository;
  await mkdir(folder, { recursive: true });
  const format = commits[0]?.length === 64 ? ["--object-format=sha256"] : [];
  await runGit(context, folder, ["init", "--quiet", "--template=", ...format]);
  for (const commit of commits) {
    const local = await runGit(context, folder, [...FETCH, ANY_OWNER, pathToFileURL(root).href, commit]);
    const { ok, output } = local.ok || !remote ? local : await fetchFrom(context, folder, remote.cloneUrl, commit);
    if (!ok) throw cannotFetch(commit, output);
  }
}

/** Like any other read, a fetch may be silent only so long, and is tried again. */
async function fetchFrom(context: Config, folder: string, url: string, commit: string): Promise<CommandExit> {
  const { github, environment, http } = context;
  const env = {
    GIT_HTTP_LOW_SPEED_LIMIT: "1",
    GIT_HTTP_LOW_SPEED_TIME: String(Math.ceil(http.timeoutMs / 1000)),
    ...(github && withHeader(environment, url, github.gitAuthorization)),
  };
  for (let attempt = 1; ; attempt++) {
    const exit = await runGit(context, folder, [...FETCH, "--", url, commit], env);
    if (exit.ok || attempt === ATTEMPTS) return exit;
    await sleep(attempt * RETRY_MS);
  }
}

/** The token travels in the environment of this one command, so no file and no command line holds it. */
function withHeader({ GIT_CONFIG_COUNT }: Environment, url: string, authorization: string): Environment {
  const index = Number(GIT_CONFIG_COUNT) || 0;
  return {
    GIT_CONFIG_COUNT: String(index + 1),
    [`GIT_CONFIG_KEY_${index}`]: `http.${url}.extraHeader`,
    [`GIT_CONFIG_VALUE_${index}`]: `Authorization: ${authorization}`,
  };
}

function runGit({ environment }: Config, cwd: string, args: string[], more?: Environment): Promise<CommandExit> {
  const env = { ...forAnyRepository(environment), GIT_TERMINAL_PROMPT: "0", GIT_LFS_SKIP_SMUDGE: "1", ...more };
  const words = ["git", "-c", `core.hooksPath=${devNull}`, "-c", "core.fsmonitor=false", ...args];
  return runWords(words, { cwd, env, log: { relay: () => {} } });
}

export function cannotFetch(commit: string, output: string): BranchlineError {
  return new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: `The commit ${shortCommit(commit)} could not be fetched.`,
    why: output.trim().split("\n").slice(-3).join("\n"),
    fix: "Check that Git is installed and that the job has `contents: read`.",
  });
}
