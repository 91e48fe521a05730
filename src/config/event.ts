import { z } from "zod";
import { BranchlineError } from "../errors/error.js";
import {
  Commit,
  isOtherRepository,
  type PullRequest,
  RawPullRequest,
  RepositoryRef,
  toPullRequest,
} from "../github/repository.js";
import { branchOf } from "../system/git.js";

/** What happened, reduced to what decides our work. */
export type Trigger =
  | { kind: "pull-request"; pr: PullRequest; action: string; label?: string; hasNewBase?: boolean }
  | { kind: "push"; branch: string; commit: string | undefined }
  /** The `branch` input, which acts as a push of the checkout. */
  | { kind: "named-branch"; branch: string; commit: string | undefined }
  | { kind: "branch-deleted"; branch: string }
  | { kind: "schedule" }
  /** Nothing that `auto` acts on. A command given by name still takes its branch and commit. */
  | {
      kind: "other";
      what: string;
      branch?: string;
      commit?: string;
      isFork?: boolean;
      isMergeQueue?: boolean;
      commentedPr?: number;
    }
  /** No event: the CLI in a folder. */
  | { kind: "checkout"; branch: string | undefined; commit: string | undefined };

/** The `action` of a pull request that was looked up because of a comment on it. */
export const COMMENTED = "commented";

/** The run has nothing to do, for this reason. */
export interface Skip {
  skip: string;
}

/** A comment on a pull request, as it was when the event was sent. */
export interface PullRequestComment {
  id: number;
  pr: number;
  author: string;
  isByBot: boolean;
  /** The comment has been made, and not edited or deleted. */
  isNew: boolean;
  body: string;
}

export interface WorkflowEvent {
  name: string;
  trigger: Trigger;
  repositoryId: number | undefined;
  defaultBranch: string | undefined;
  /** For a push, also to a pull request: the branch's head before it. */
  before: string | undefined;
  /** The tag that the run is on. */
  tag: string | undefined;
  /** For an event that follows a workflow or a check: how that ended, unless it was with success. */
  badConclusion: string | undefined;
  comment: PullRequestComment | undefined;
}

const Concluded = z.object({ conclusion: z.string().nullish() });

const Payload = z.object({
  action: z.string().optional(),
  ref: z.string().nullish(),
  ref_type: z.string().optional(),
  before: z.string().optional(),
  after: z.string().optional(),
  deleted: z.boolean().optional(),
  label: z.object({ name: z.string() }).optional(),
  changes: z.object({ base: z.unknown().optional() }).optional(),
  pull_request: RawPullRequest.optional(),
  issue: z.object({ number: z.number(), pull_request: z.unknown().optional() }).optional(),
  comment: z
    .object({ id: z.number(), body: z.string(), user: z.object({ login: z.string(), type: z.string().optional() }) })
    .optional()
    .catch(undefined),
  repository: RepositoryRef.extend({ default_branch: z.string().optional() }).optional(),
  workflow_run: Concluded.extend({
    head_branch: z.string().nullish(),
    head_sha: Commit,
    head_repository: RepositoryRef.nullish(),
  }).optional(),
  check_suite: Concluded.optional(),
  check_run: Concluded.optional(),
});
type Payload = z.infer<typeof Payload>;

interface RunnerFacts {
  name: string;
  ref: string | undefined;
  sha: string | undefined;
}

export function readEvent(facts: RunnerFacts, json: unknown): WorkflowEvent {
  const { data: payload, error } = Payload.safeParse(json);
  if (!payload) {
    throw new BranchlineError("USAGE_ERROR", {
      summary: `The ${facts.name} event cannot be read.`,
      why: `Its payload has no usable \`${error.issues[0]?.path.join(".") || "content"}\`.`,
      fix: "Check the file that `GITHUB_EVENT_PATH` names.",
    });
  }
  const followed = payload.workflow_run ?? payload.check_run ?? payload.check_suite;
  const isPush = (facts.name === "push" || payload.action === "synchronize") && /[^0]/.test(payload.before ?? "");
  return {
    name: facts.name,
    trigger: interpret(facts, payload),
    repositoryId: payload.repository?.id,
    defaultBranch: payload.repository?.default_branch,
    before: isPush ? Commit.safeParse(payload.before).data : undefined,
    tag: /^refs\/tags\/(.+)/.exec(facts.ref ?? "")?.[1],
    badConclusion: followed?.conclusion === "success" ? undefined : followed && (followed.conclusion ?? "unfinished"),
    comment: facts.name === "issue_comment" ? readComment(payload) : undefined,
  };
}

function readComment({ action, issue, comment }: Payload): PullRequestComment | undefined {
  if (!issue?.pull_request || !comment) return undefined;
  const { id, body, user } = comment;
  const isByBot = user.type === "Bot" || user.login.endsWith("[bot]");
  return { id, pr: issue.number, author: user.login, isByBot, isNew: action === "created", body };
}

function interpret({ name, ref: runRef, sha }: RunnerFacts, payload: Payload): Trigger {
  const what = `the ${name} event`;
  if (payload.pull_request) {
    const pr = toPullRequest(payload.pull_request, payload.repository);
    const action = name === "pull_request" || name === "pull_request_target" ? (payload.action ?? "") : name;
    // On a merge the runner's commit is the merge result, should the payload stop naming it.
    if (pr.isMerged && name === "pull_request") pr.mergeCommit ??= sha;
    if (action === "closed") pr.isOpen = false;
    return { kind: "pull-request", pr, action, label: payload.label?.name, hasNewBase: Boolean(payload.changes?.base) };
  }
  if (payload.workflow_run) {
    const { head_branch, head_sha, head_repository } = payload.workflow_run;
    const isFork = isOtherRepository(head_repository ?? null, payload.repository);
    return { kind: "other", what, branch: head_branch ?? undefined, commit: head_sha, isFork };
  }
  // The runner's ref is the default branch's, although the event is about the pull request.
  if (payload.issue?.pull_request)
    return { kind: "other", what, branch: branchOf(runRef), commit: sha, commentedPr: payload.issue.number };
  if (name === "schedule") return { kind: "schedule" };
  if (name === "delete") {
    if (payload.ref_type !== "branch" || !payload.ref) return { kind: "other", what: "a deleted tag" };
    return { kind: "branch-deleted", branch: payload.ref.replace(/^refs\/heads\//, "") };
  }

  // When a push deletes a ref, the runner's own ref falls back to the default branch.
  const ref = (name === "push" ? (payload.ref ?? runRef) : runRef) ?? "";
  const branch = branchOf(ref);
  if (name === "merge_group") return { kind: "other", what, branch, commit: sha, isMergeQueue: true };
  if (!branch) return { kind: "other", what: ref.startsWith("refs/tags/") ? "a tag" : what, commit: sha };
  if (name !== "push" && name !== "workflow_dispatch") return { kind: "other", what, branch, commit: sha };
  if (branch.startsWith("gh-readonly-queue/"))
    return { kind: "other", what: "a merge queue's branch", branch, commit: sha, isMergeQueue: !payload.deleted };
  return payload.deleted ? { kind: "branch-deleted", branch } : { kind: "push", branch, commit: sha ?? payload.after };
}
