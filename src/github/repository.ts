// A repository's pull requests, branches and commits, as GitHub describes them.

import { z } from "zod";
import type { FileChange } from "../system/git.js";
import type { Call, GitHub } from "./client.js";

export const Commit = z.string().regex(/^[0-9a-f]{7,64}$/i);

export const RepositoryRef = z.object({ id: z.number().optional(), full_name: z.string().optional() });
type RepositoryRef = z.infer<typeof RepositoryRef>;

/** A fork that has been deleted leaves no repository at all. Ids outlive renames, so they decide where both are given. */
export function isOtherRepository(head: RepositoryRef | null | undefined, base: RepositoryRef | undefined): boolean {
  if (head === null) return true;
  if (head?.id !== undefined && base?.id !== undefined) return head.id !== base.id;
  return Boolean(head?.full_name && base?.full_name && head.full_name !== base.full_name);
}

/** A pull request, as events and the REST API both describe it. */
export const RawPullRequest = z.object({
  number: z.number(),
  state: z.string().optional(),
  merged: z.boolean().nullish(),
  merged_at: z.string().nullish(),
  closed_at: z.string().nullish(),
  updated_at: z.string().nullish(),
  merge_commit_sha: Commit.nullish(),
  labels: z.array(z.object({ name: z.string() })).default([]),
  head: z.object({ ref: z.string(), sha: Commit, repo: RepositoryRef.nullish() }),
  base: z.object({ ref: z.string(), repo: RepositoryRef.optional() }),
});

export interface PullRequest {
  number: number;
  isOpen: boolean;
  isMerged: boolean;
  isFork: boolean;
  /** A fork's is `owner:branch`. No branch of ours can have that name, so a fork's `main` is never production. */
  branch: string;
  headCommit: string;
  baseBranch: string;
  mergeCommit: string | undefined;
  labels: string[];
  closedAt: Date | undefined;
  updatedAt: Date | undefined;
}

export function toPullRequest(raw: z.infer<typeof RawPullRequest>, repository: RepositoryRef | undefined): PullRequest {
  const isFork = isOtherRepository(
    raw.head.repo,
    repository?.id === undefined ? (raw.base.repo ?? repository) : repository,
  );
  const isMerged = Boolean(raw.merged || raw.merged_at);
  return {
    number: raw.number,
    isOpen: raw.state !== "closed",
    isMerged,
    isFork,
    branch: isFork ? `${raw.head.repo?.full_name?.split("/")[0] ?? ""}:${raw.head.ref}` : raw.head.ref,
    headCommit: raw.head.sha,
    baseBranch: raw.base.ref,
    // Before the merge, this field names a test merge.
    mergeCommit: isMerged ? (raw.merge_commit_sha ?? undefined) : undefined,
    labels: raw.labels.map((label) => label.name),
    closedAt: raw.closed_at ? new Date(raw.closed_at) : undefined,
    updatedAt: raw.updated_at ? new Date(raw.updated_at) : undefined,
  };
}

/**
 * Returns the branch that a pull request's hosted preview is named after. A fork gets a name that its author can neither
 * choose nor change, and that no branch has, since Git allows no space in one.
 */
export function hostedBranchOf({ isFork, number, branch }: PullRequest): string {
  return isFork ? `fork #${number}` : branch;
}

/** Says whether the name stands for a fork's preview, and so for no branch of this repository. */
export function isOfFork(branch: string): boolean {
  return /[: ]/.test(branch);
}

export function isSameLabel(one: string | undefined, other: string | undefined): boolean {
  return one !== undefined && one.toLowerCase() === other?.toLowerCase();
}

/** Says whether the `label` input, if there is one, lets this pull request have a preview. */
export function hasRequiredLabel(pr: PullRequest | undefined, required: string | undefined): boolean {
  return required === undefined || (pr?.labels.some((label) => isSameLabel(label, required)) ?? false);
}

/** An event can be weeks old when it runs, and a read can trail an event. GitHub dates them to the second. */
export function newerOf(ofEvent: PullRequest, asRead: PullRequest): PullRequest {
  return Number(ofEvent.updatedAt) > Number(asRead.updatedAt) ? ofEvent : asRead;
}

const needs = "pull-requests: read";

function pullRequestOf(github: GitHub): z.ZodType<PullRequest> {
  return RawPullRequest.transform((raw) => toPullRequest(raw, { full_name: github.repository }));
}

export async function getPullRequest(github: GitHub, number: number): Promise<PullRequest | undefined> {
  return github.find({ route: "GET /pulls/{number}", params: { number }, needs }, pullRequestOf(github));
}

export async function openPullRequestsOf(github: GitHub, branch: string): Promise<PullRequest[]> {
  const head = branch.includes(":") ? branch : `${github.repository.split("/")[0]}:${branch}`;
  const found = await github.list(
    { route: "GET /pulls", params: { head, state: "open" }, needs },
    pullRequestOf(github),
  );
  // GitHub drops a filter that it cannot resolve, and then lists everything.
  return found.filter((pr) => pr.branch === branch && pr.isOpen);
}

/** Returns the open pull requests that share `pr`'s preview of that branch. `pr` may be newer than GitHub's answer. */
export async function listPreviewUsers(github: GitHub, branch: string, pr: PullRequest): Promise<PullRequest[]> {
  const found =
    pr.isFork && branch === hostedBranchOf(pr)
      ? [await getPullRequest(github, pr.number)]
      : await openPullRequestsOf(github, branch);
  // A merged pull request cannot be open, whatever a lagging list says. A closed one may have been reopened.
  return found
    .flatMap((other) => (other?.number !== pr.number ? (other ?? []) : pr.isMerged ? pr : newerOf(pr, other)))
    .filter(({ isOpen }) => isOpen);
}

/** Returns the pull request whose merge made this very commit. Other pull requests may merely contain it. */
export async function pullRequestMergedAs(github: GitHub, commit: string): Promise<PullRequest | undefined> {
  const call = { route: "GET /commits/{commit}/pulls", params: { commit }, needs } as const;
  return (await github.list(call, pullRequestOf(github))).find((pr) => pr.mergeCommit === commit);
}

export function pullRequestPages(
  github: GitHub,
  state: "open" | "closed",
  base?: string,
): AsyncGenerator<PullRequest[]> {
  const order = state === "open" ? { sort: "created", direction: "asc" } : { sort: "updated", direction: "desc" };
  return github.pages({ route: "GET /pulls", params: { state, base, ...order }, needs }, pullRequestOf(github));
}

const Branch = z.object({ name: z.string(), commit: z.object({ sha: Commit }).optional() });
type Branch = z.infer<typeof Branch>;

function branchPages(github: GitHub): AsyncGenerator<Branch[]> {
  return github.pages({ route: "GET /branches", needs: "contents: read" }, Branch);
}

export async function getBranch(github: GitHub, branch: string): Promise<Branch | undefined> {
  return github.find({ route: "GET /branches/{branch}", params: { branch }, needs: "contents: read" }, Branch);
}

const Activity = z.object({ before: z.string(), after: z.string() });

/** Lists the latest moves of a branch's head, newest first. Older versions of GitHub Enterprise Server list none. */
export async function listBranchMoves(github: GitHub, branch: string): Promise<z.infer<typeof Activity>[]> {
  const params = { ref: `refs/heads/${branch}`, per_page: 100 };
  return (await github.find({ route: "GET /activity", params, needs: "contents: read" }, z.array(Activity))) ?? [];
}

const RepositoryFacts = z.object({ id: z.number(), default_branch: z.string() });

export async function getRepository(github: GitHub): Promise<z.infer<typeof RepositoryFacts>> {
  return github.request({ route: "GET", needs: "contents: read" }, RepositoryFacts);
}

function compare(params: Call["params"]): Call {
  return { route: "GET /compare/{base}...{head}", params, needs: "contents: read" };
}

const Comparison = z.object({ status: z.enum(["ahead", "behind", "identical", "diverged"]) });
export type Relation = z.infer<typeof Comparison>["status"];

/** Says where `head` stands against `base`. Returns nothing if GitHub lacks one of them. */
export async function compareCommits(github: GitHub, base: string, head: string): Promise<Relation | undefined> {
  // Only the first page of a comparison carries the diff, which can run to megabytes.
  return (await github.find(compare({ base, head, per_page: 1, page: 2 }), Comparison))?.status;
}

const MOST_COMPARED_FILES = 300;
const ChangedFile = z.object({
  filename: z.string(),
  previous_filename: z.string().optional(),
  status: z.string().optional(),
});
const Diff = z.object({ merge_base_commit: z.object({ sha: Commit }), files: z.array(ChangedFile).optional() });

/** Says what `head` has changed since it parted from `base`. GitHub cuts a long list short, and then none is given. */
export async function diffFromMergeBase(
  github: GitHub,
  base: string,
  head: string,
): Promise<{ mergeBase: string; changes: FileChange[] | undefined } | undefined> {
  const diff = await github.find(compare({ base, head, per_page: 1 }), Diff);
  const files = diff?.files && diff.files.length < MOST_COMPARED_FILES ? diff.files : undefined;
  return diff && { mergeBase: diff.merge_base_commit.sha, changes: files?.flatMap(toChanges) };
}

function toChanges({ filename: path, previous_filename: former, status }: z.infer<typeof ChangedFile>): FileChange[] {
  if (status === "removed") return [{ path, kind: "removed" }];
  if (status === "added" || status === "copied") return [{ path, kind: "added" }];
  if (!former) return [{ path, kind: "edited" }];
  return [
    { path, kind: "added" },
    { path: former, kind: "removed" },
  ];
}

/** A commit on a branch's own line, with the pull request that it merged, if any. */
export interface Merge {
  commit: string;
  pr: PullRequest | undefined;
}

const Range = z.object({ commits: z.array(z.object({ sha: Commit, parents: z.array(z.object({ sha: Commit })) })) });

/** Lists what `branch` gained from `base` to `head`, newest first, within the 250 commits that GitHub compares. */
export async function listMerges(github: GitHub, branch: string, base: string, head: string): Promise<Merge[]> {
  const [range, closed] = await Promise.all([
    github.find(compare({ base, head }), Range),
    pullRequestPages(github, "closed", branch).next(),
  ]);
  const pulls: PullRequest[] = closed.value;
  const firstParents = new Map(range?.commits.map(({ sha, parents }) => [sha, parents[0]?.sha]));
  const merges: Merge[] = [];
  for (let commit: string | undefined = head; commit && firstParents.has(commit); commit = firstParents.get(commit)) {
    merges.push({ commit, pr: pulls.find((pr) => pr.mergeCommit === commit && pr.baseBranch === branch) });
  }
  return merges;
}

/** What GitHub has for one branch. */
export interface BranchFacts {
  branch: Branch | undefined;
  open: PullRequest[];
  /** The pull request that was closed last. It is looked up only for a branch with no open one. */
  closed: PullRequest | undefined;
}

/** Reads whole lists, at 100 entries a request, or throws. `since` is when the oldest of the previews was last active. */
export async function listBranchFacts(
  github: GitHub,
  keys: readonly string[],
  keysOf: (branch: string) => readonly string[],
  since: Date,
): Promise<Map<string, BranchFacts>> {
  const facts = new Map(
    keys.map((key): [string, BranchFacts] => [key, { branch: undefined, open: [], closed: undefined }]),
  );
  const factsOf = (branch: string): BranchFacts[] => keysOf(branch).flatMap((key) => facts.get(key) ?? []);
  const factsOfPull = (pr: PullRequest): BranchFacts[] =>
    [...new Set([pr.branch, hostedBranchOf(pr)])].flatMap(factsOf);
  const [open, branches] = await Promise.all([
    readSteadily(
      () => pullRequestPages(github, "open"),
      (pr) => pr.number,
    ),
    readSteadily(
      () => branchPages(github),
      (branch) => branch.name,
    ),
  ]);
  for (const pr of open.filter(({ isOpen }) => isOpen)) for (const one of factsOfPull(pr)) one.open.push(pr);
  for (const branch of branches) for (const one of factsOf(branch.name)) one.branch = branch;

  const unexplained = [...facts.values()].filter((one) => one.open.length === 0);
  if (unexplained.length === 0) return facts;
  for await (const page of pullRequestPages(github, "closed")) {
    for (const pr of page.filter(({ isOpen }) => !isOpen)) {
      for (const one of factsOfPull(pr))
        if (Number(pr.closedAt ?? 0) >= Number(one.closed?.closedAt ?? 0)) one.closed = pr;
    }
    // A pull request that was last touched before every preview's last deploy cannot have ended one.
    if (unexplained.every((one) => one.closed) || Number(page.at(-1)?.updatedAt) < Number(since)) break;
  }
  return facts;
}

/** An entry that leaves a list shifts the later pages, and another slips through unseen. A second pass catches it. */
async function readSteadily<T>(pages: () => AsyncGenerator<T[]>, idOf: (item: T) => unknown): Promise<T[]> {
  const items = new Map<unknown, T>();
  for (let pass = 1; pass <= 2; pass++) {
    let count = 0;
    for await (const page of pages()) {
      count++;
      for (const item of page) items.set(idOf(item), item);
    }
    if (count === 1) break;
  }
  return [...items.values()];
}

const Permission = z.object({ permission: z.string() });

/** GitHub counts the role `maintain` as `write` here. An event's `author_association` would misjudge private members. */
export async function hasWriteAccess(github: GitHub, login: string): Promise<boolean> {
  const call = { route: "GET /collaborators/{login}/permission", params: { login }, needs: "contents: read" } as const;
  return ["admin", "write"].includes((await github.request(call, Permission)).permission);
}
