// Finds the commit that a branch would be merged onto, and fetches it, since a checkout has no history by default.

import { mkdir } from "node:fs/promises";
import { devNull } from "node:os";
import { pathToFileURL } from "node:url";
import type { RunContext } from "../config/load.js";
import { BranchlineError } from "../errors/error.js";
import { diffFromMergeBase } from "../github/repository.js";
import { sleep } from "../system/deadline.js";
import { type FileChange, forAnyRepository, Git } from "../system/git.js";
import { withScratchFolder } from "../system/scratch-folder.js";
import { type CommandExit, type Environment, runWords } from "../system/shell.js";
import { isSameCommit, shortCommit } from "../system/text.js";

export interface Base {
  commit: string;
  /** What the branch changes, with paths from the repository's root. */
  changes: FileChange[];
}

const FETCH = ["fetch", "--quiet", "--depth=1", "--no-tags", "--no-recurse-submodules", "--no-auto-gc"];
/** In a container job another user owns the checkout. */
const ANY_OWNER = "--upload-pack=git -c 'safe.directory=*' upload-pack";
const ATTEMPTS = 4;
const RETRY_MS = 250;

/** Asks GitHub once, unless the checkout has the history to tell. */
export async function findBase(context: RunContext): Promise<Base> {
  const { git, github, job, checkout, productionBranch } = context;
  const branch = job.pr?.baseBranch ?? productionBranch;
  const known = (await findTestMergeBase(context)) ?? (await findMergeBase(git, branch));
  const changes = known && (await git.changesSince(known));
  if (changes) return { commit: known, changes };

  const asked = github && job.commit ? await diffFromMergeBase(github, known ?? branch, job.commit) : undefined;
  const commit = known ?? asked?.mergeBase;
  if (commit && asked?.changes) return { commit, changes: asked.changes };
  if (commit && checkout?.commit) return { commit, changes: await fetchAndCompare(context, commit, checkout.commit) };
  throw new BranchlineError("USAGE_ERROR", {
    summary: "There is no base commit to rehearse on.",
    why: checkout
      ? `The checkout does not show where it parted from \`${branch}\`, and GitHub could not say.`
      : "There is no Git checkout at `path`.",
    fix: checkout
      ? `Run \`git fetch origin ${branch}\`, with \`--unshallow\` in a shallow clone, or correct \`production-branch\`.`
      : "Install Git, and check the repository out before Branchline runs.",
  });
}

/** On `pull_request` the checkout is GitHub's test merge, whose first parent is the head of the base branch. */
async function findTestMergeBase({ git, job }: RunContext): Promise<string | undefined> {
  const [base, head] = await git.parents();
  return isSameCommit(head, job.commit) ? base : undefined;
}

async function findMergeBase(git: Git, branch: string): Promise<string | undefined> {
  const head = await git.headOf(branch);
  return head && git.mergeBase(head, "HEAD");
}

/** GitHub lists at most 300 changed files. */
function fetchAndCompare(context: RunContext, base: string, head: string): Promise<FileChange[]> {
  return withScratchFolder(async (folder) => {
    await fetchCommits(context, folder, [base, head]);
    const changes = await new Git(folder, forAnyRepository(context.environment)).changesBetween(base, head);
    if (!changes) throw cannotFetch(base, "Git could not compare it with the checkout.");
    return changes;
  });
}

/** Makes `folder` a checkout of the commit. The user's own checkout is only read. */
export async function checkOut(context: RunContext, commit: string, folder: string): Promise<void> {
  await fetchCommits(context, folder, [commit]);
  const { ok, output } = await runGit(context, folder, ["checkout", "--quiet", "--detach", commit]);
  if (!ok) throw cannotFetch(commit, output);
}

async function fetchCommits(context: RunContext, folder: string, commits: readonly string[]): Promise<void> {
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
async function fetchFrom(context: RunContext, folder: string, url: string, commit: string): Promise<CommandExit> {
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

function runGit({ environment }: RunContext, cwd: string, args: string[], more?: Environment): Promise<CommandExit> {
  const env = { ...forAnyRepository(environment), GIT_TERMINAL_PROMPT: "0", GIT_LFS_SKIP_SMUDGE: "1", ...more };
  const words = ["git", "-c", `core.hooksPath=${devNull}`, "-c", "core.fsmonitor=false", ...args];
  return runWords(words, { cwd, env, log: { relay: () => {} } });
}

function cannotFetch(commit: string, output: string): BranchlineError {
  return new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: `The base commit ${shortCommit(commit)} could not be fetched.`,
    why: output.trim().split("\n").slice(-3).join("\n"),
    fix: "Check that Git is installed and that the job has `contents: read`, or give `actions/checkout` the option `fetch-depth: 0`.",
  });
}
