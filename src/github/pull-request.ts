// A repository's pull requests, branches and commits, as GitHub describes them.

import { z } from "zod";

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
