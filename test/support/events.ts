import type { Comment, FakeGitHub, Pull } from "../fakes/github/index.js";
import { showPull, showRepository, user } from "../fakes/github/replies.js";
import type { Files, TestRepository } from "./repository.js";

const NO_COMMIT = "0".repeat(40);
const DEPENDABOT = "dependabot[bot]";

/** What GitHub hands to a run. It is a snapshot: later changes to the repository do not reach it. */
export interface WorkflowEvent {
  name: string;
  /** `GITHUB_REF` and `GITHUB_SHA`, which is what gets checked out. For an open pull request, a test merge. */
  ref: string;
  sha: string;
  actor: string;
  payload: Record<string, unknown>;
  /** A fork's run or Dependabot's: no secrets, no OIDC, and a read-only token. */
  isUntrusted?: boolean;
  /** For a pull request's events. */
  branches?: { head: string; base: string };
}

export interface PullRequestEvent extends WorkflowEvent {
  /** The fake's own record, which does follow later changes. */
  pr: Pull;
  /** The pull request's head when the event was sent. */
  head: string;
}

export interface CommentEvent extends WorkflowEvent {
  /** The fake's own record, which gets the reactions. */
  comment: Comment;
}

/** With the `push` event that GitHub sends for the same change. */
export type WithPush<Event> = Event & { push: WorkflowEvent };

export interface NewPullRequest {
  branch?: string;
  /** Committed to the branch first. Without any, a branch that exists is taken as it is. */
  files?: Files;
  base?: string;
  title?: string;
  labels?: string[];
  /** The fork's owner; `true` picks one. */
  fork?: string | true;
  dependabot?: boolean;
}

export interface PushOptions {
  /** Replace the branch's last commit. */
  force?: boolean;
  message?: string;
}

/** What people do on GitHub. Each changes the repository and the fake as GitHub would, and returns the event. */
export class Activity {
  constructor(
    readonly repository: TestRepository,
    readonly github: FakeGitHub,
  ) {}

  openPr(options: NewPullRequest = {}): WithPush<PullRequestEvent> {
    const { files, title = "Change the app", labels = [], base = this.github.defaultBranch, dependabot } = options;
    const fork = options.fork === true ? "contributor" : options.fork;
    const branch =
      options.branch ?? `${dependabot ? "dependabot/npm" : "feature"}/change-${this.github.pulls.length + 1}`;
    const ref = headRefOf({ fork, branch });
    const before = this.repository.find(ref);
    const from = before ?? this.repository.head(base);
    const headSha = before && !files ? before : this.repository.commit(ref, files ?? {}, { from });
    const author = dependabot ? DEPENDABOT : (fork ?? "octocat");
    const pr = this.github.addPull({ branch, base, headSha, title, labels: [...labels], fork, author });
    return { ...this.changed(pr, "opened"), push: this.pushed(ref, before, headSha, { actor: author }) };
  }

  /** To a pull request it gives `synchronize`; to a branch by name, `push`. */
  push(pr: Pull, files?: Files, options?: PushOptions): WithPush<PullRequestEvent>;
  push(branch: string, files?: Files, options?: PushOptions): WorkflowEvent;
  push(to: Pull | string, files: Files = {}, { force = false, message }: PushOptions = {}): WorkflowEvent {
    const ref = headRefOf(typeof to === "string" ? { branch: to } : to);
    const before = this.repository.find(ref);
    const after = force ? this.repository.forcePush(ref, files) : this.repository.commit(ref, files, { message });
    for (const pr of this.openPullsOf(ref)) Object.assign(pr, { headSha: after, updatedAt: this.github.now() });
    if (typeof to === "string") return this.pushed(ref, before, after, { force });
    const push = this.pushed(ref, before, after, { force, actor: to.author });
    return Object.assign(this.changed(to, "synchronize", { before, after }), { push });
  }

  /** Gives `closed`, whose `sha` is the commit that the merge made. */
  merge(pr: Pull, { squash = false, deleteBranch = false } = {}): WithPush<PullRequestEvent> {
    const before = this.repository.head(pr.base);
    const sha = this.repository.merge(headRefOf(pr), { into: pr.base, squash });
    Object.assign(pr, { mergeCommitSha: sha, mergedAt: this.github.now(), closedAt: this.github.now() });
    if (deleteBranch) this.repository.deleteBranch(headRefOf(pr));
    return { ...this.changed(pr, "closed"), push: this.pushed(`refs/heads/${pr.base}`, before, sha) };
  }

  /** A merge queue lands them all with one push. */
  mergeTogether(pulls: Pull[], options = {}): { closed: PullRequestEvent[]; push: WorkflowEvent } {
    const ref = `refs/heads/${pulls[0].base}`;
    const before = this.repository.head(ref);
    const closed = pulls.map((pr) => this.merge(pr, options));
    return { closed, push: this.pushed(ref, before, this.repository.head(ref)) };
  }

  /** Force-pushes the branch back to one of its commits. */
  rewind(branch: string, commit: string): WorkflowEvent {
    const ref = `refs/heads/${branch}`;
    const before = this.repository.head(ref);
    this.repository.reset(ref, commit);
    for (const pr of this.openPullsOf(ref)) pr.headSha = commit;
    return this.pushed(ref, before, commit, { force: true });
  }

  /** Gives `workflow_run`, for the end of a workflow that `push` started. It runs on the default branch's tip. */
  afterWorkflow({ ref, sha }: WorkflowEvent, conclusion: string | null): WorkflowEvent {
    const head = {
      head_sha: sha,
      head_branch: ref.replace("refs/heads/", ""),
      head_repository: showRepository(this.github),
    };
    return this.event("workflow_run", { action: "completed", workflow_run: { ...head, event: "push", conclusion } });
  }

  close(pr: Pull): PullRequestEvent {
    pr.closedAt = this.github.now();
    return this.changed(pr, "closed");
  }

  reopen(pr: Pull): PullRequestEvent {
    pr.closedAt = undefined;
    return this.changed(pr, "reopened");
  }

  label(pr: Pull, name: string): PullRequestEvent {
    pr.labels.push(name);
    return this.changed(pr, "labeled", { label: { name } });
  }

  unlabel(pr: Pull, name: string): PullRequestEvent {
    pr.labels = pr.labels.filter((label) => label !== name);
    return this.changed(pr, "unlabeled", { label: { name } });
  }

  retarget(pr: Pull, base: string): PullRequestEvent {
    const changes = { base: { ref: { from: pr.base } } };
    pr.base = base;
    return this.changed(pr, "edited", { changes });
  }

  /** Any other `pull_request` action, such as `ready_for_review`. */
  changed(pr: Pull, action: string, details: object = {}): PullRequestEvent {
    const isMerged = pr.mergedAt !== undefined;
    const ref = isMerged ? `refs/heads/${pr.base}` : `refs/pull/${pr.number}/merge`;
    pr.updatedAt = this.github.now();
    if (pr.closedAt === undefined) pr.mergeCommitSha = this.repository.merge(headRefOf(pr), { into: pr.base, as: ref });
    const actor = ["opened", "synchronize"].includes(action) ? pr.author : "octocat";
    const pull_request = { ...showPull(this.github, pr), merged: isMerged };
    const payload = { action, number: pr.number, pull_request, ...details };
    return {
      ...this.event("pull_request", payload, { ref, sha: pr.mergeCommitSha ?? pr.headSha, actor }),
      isUntrusted: pr.fork !== undefined || actor === DEPENDABOT,
      branches: { head: pr.branch, base: pr.base },
      pr,
      head: pr.headSha,
    };
  }

  /** The same event as `pull_request_target`: on the default branch, and with secrets even for a fork. */
  asTarget(event: PullRequestEvent): PullRequestEvent {
    return { ...event, ...this.event("pull_request_target", event.payload, { actor: event.actor }) };
  }

  /** Gives `issue_comment`, which runs on the default branch and has secrets. `octocat` has write access. */
  comment(pr: Pull, body: string, { author = "octocat", action = "created" } = {}): CommentEvent {
    const comment = this.github.addComment(pr.number, body, author);
    pr.updatedAt = this.github.now();
    // GitHub shows a private member of the organisation as a mere contributor.
    const shown = { id: comment.id, body, user: user(author), author_association: "CONTRIBUTOR" };
    const payload = { action, comment: shown, issue: { number: pr.number, pull_request: {} } };
    return { ...this.event("issue_comment", payload, { actor: author }), comment };
  }

  /** Gives `delete`. GitHub closes the branch's open pull requests, and so does this. */
  deleteBranch(branch: string): WithPush<WorkflowEvent> {
    const ref = `refs/heads/${branch}`;
    const before = this.repository.head(branch);
    for (const pr of this.openPullsOf(ref)) this.close(pr);
    this.repository.deleteBranch(branch);
    const push = this.event("push", { ref, before, after: NO_COMMIT, deleted: true, head_commit: null });
    return { ...this.event("delete", { ref: branch, ref_type: "branch" }), push };
  }

  tag(name: string, branch = this.github.defaultBranch): WorkflowEvent {
    const sha = this.repository.head(branch);
    this.repository.reset(`refs/tags/${name}`, sha);
    return this.pushed(`refs/tags/${name}`, undefined, sha);
  }

  schedule(): WorkflowEvent {
    return { ...this.event("schedule", {}), payload: { schedule: "17 3 * * *" } };
  }

  dispatch(branch = this.github.defaultBranch): WorkflowEvent {
    const ref = `refs/heads/${branch}`;
    return this.event("workflow_dispatch", { ref, inputs: null }, { ref });
  }

  /** Any other event. It runs on the default branch's tip unless told otherwise. */
  event(name: string, payload: object, on: { ref?: string; sha?: string; actor?: string } = {}): WorkflowEvent {
    const { ref = `refs/heads/${this.github.defaultBranch}`, sha = this.repository.head(ref), actor = "octocat" } = on;
    const common = { repository: showRepository(this.github), sender: user(actor) };
    return { name, ref, sha, actor, payload: { ...common, ...payload }, isUntrusted: actor === DEPENDABOT };
  }

  private pushed(ref: string, before: string | undefined, sha: string, { force = false, actor = "octocat" } = {}) {
    const activity_type = force ? "force_push" : before ? "push" : "branch_creation";
    this.github.activity?.unshift({ ref, before: before ?? NO_COMMIT, after: sha, activity_type });
    const flags = { created: before === undefined, deleted: false, forced: force };
    const payload = { ref, before: before ?? NO_COMMIT, after: sha, ...flags, head_commit: { id: sha } };
    return this.event("push", payload, { ref, sha, actor });
  }

  private openPullsOf(ref: string): Pull[] {
    return this.github.pulls.filter((pr) => pr.closedAt === undefined && headRefOf(pr) === ref);
  }
}

/** A fork's commits can be reached from the base repository, but are on none of its branches. */
function headRefOf({ fork, branch }: { fork?: string; branch: string }): string {
  return fork ? `refs/forks/${fork}/${branch}` : `refs/heads/${branch}`;
}
