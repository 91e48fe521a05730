import { askGit } from "../../support/git.js";
import { GitObjects } from "../../support/git-objects.js";

export const WORKFLOW_LOGIN = "github-actions[bot]";

export type Scope = "contents" | "pull-requests" | "deployments" | "statuses" | "actions" | "id-token";
export type Level = "none" | "read" | "write";

export interface Identity {
  login: string;
  /** As for a fork's run, or Dependabot's. */
  isReadOnly?: boolean;
}

export interface Pull {
  number: number;
  title: string;
  author: string;
  branch: string;
  base: string;
  headSha: string;
  /** The owner of the fork that it comes from. */
  fork?: string;
  isForkDeleted?: boolean;
  labels: string[];
  /** A test merge while it is open, and afterwards the commit that the merge made. */
  mergeCommitSha?: string;
  createdAt: number;
  updatedAt: number;
  closedAt?: number;
  mergedAt?: number;
}

export interface Comment {
  id: number;
  pr: number;
  author: string;
  body: string;
  /** The workflow token's, in the order that they came. */
  reactions: string[];
  createdAt: number;
  updatedAt: number;
}

export interface CommitStatus {
  id: number;
  sha: string;
  state: string;
  context: string;
  description: string | null;
  target_url: string | null;
  createdAt: number;
}

export interface DeploymentStatus {
  id: number;
  state: string;
  description: string;
  environment_url: string;
  log_url: string;
  creator: string;
  createdAt: number;
}

export interface Deployment {
  id: number;
  sha: string;
  ref: string;
  task: string;
  environment: string;
  description: string | null;
  payload: ReturnType<typeof JSON.parse>;
  transient_environment: boolean;
  production_environment: boolean;
  creator: string;
  createdAt: number;
  /** Newest first. */
  statuses: DeploymentStatus[];
}

export interface WorkflowRun {
  status: "in_progress" | "completed";
  attempt: number;
}

export interface GitHubOptions {
  /** The Git repository whose refs and commits it serves. */
  checkout: string;
  fullName?: string;
  id?: number;
  defaultBranch?: string;
  /** Serve the API below `/api/v3` and `/api/graphql`, as GitHub Enterprise Server does. */
  enterprise?: boolean;
}

/** All that the fake knows. A test may read and change any of it. */
export class GitHubState {
  fullName: string;
  /** In lower case. Requests to them are redirected. */
  readonly formerNames = new Set<string>();
  readonly id: number;
  readonly checkout: string;
  defaultBranch: string;
  readonly pulls: Pull[] = [];
  readonly comments: Comment[] = [];
  /** Oldest first. */
  readonly deployments: Deployment[] = [];
  /** Oldest first. */
  readonly statuses: CommitStatus[] = [];
  /** Each collaborator's role. Anybody else has none. */
  readonly roles = new Map([["octocat", "write"]]);
  /** Every move of a ref, newest first. Without it, the route is missing, as on an older Enterprise Server. */
  activity: { ref: string; before: string; after: string; activity_type: string }[] | undefined = [];
  readonly runs = new Map<number, WorkflowRun>();

  readonly token = "ghs_workflowTokenForTheFakeGitHub0000000";
  readonly readOnlyToken = "ghs_readOnlyTokenForTheFakeGitHub0000000";
  readonly tokens = new Map<string, Identity>([
    [this.token, { login: WORKFLOW_LOGIN }],
    [this.readOnlyToken, { login: WORKFLOW_LOGIN, isReadOnly: true }],
  ]);
  /** The job's `permissions` block. It starts as the least that Branchline asks for. */
  readonly permissions: Record<Scope, Level> = {
    contents: "read",
    "pull-requests": "write",
    deployments: "write",
    statuses: "none",
    actions: "none",
    "id-token": "none",
  };

  /** How long after a merge its commit still has no pull request. */
  mergeLagMs = 0;
  /** How long a new comment is missing from the list. */
  commentLagMs = 0;
  /** How long a new commit status is missing from the list. */
  statusLagMs = 0;
  /** The checks that are not green on any commit. A job that is still running is one. */
  pendingContexts = ["deploy"];
  /** The version for a request that names none. */
  defaultApiVersion = "2022-11-28";
  requestsPerHour = 1000;
  /** Until then, by the test's clock, every write meets a secondary rate limit. */
  writesLimitedUntil = 0;

  readonly objects: GitObjects;
  private clockOffsetMs = 0;
  private lastId = 1000;

  constructor(options: GitHubOptions) {
    this.fullName = options.fullName ?? "acme/shop";
    this.checkout = options.checkout;
    this.objects = new GitObjects(options.checkout);
    this.id = options.id ?? 4242;
    this.defaultBranch = options.defaultBranch ?? "main";
  }

  get owner(): string {
    return this.fullName.slice(0, this.fullName.indexOf("/"));
  }

  now(): number {
    return Date.now() + this.clockOffsetMs;
  }

  /** Moves the timestamps of what is written from now on, and the `Date` header. Negative goes back. */
  advanceClock(ms: number): void {
    this.clockOffsetMs += ms;
  }

  /** A transfer too: the id stays, and so does all that was written. */
  rename(fullName: string): void {
    this.formerNames.add(this.fullName.toLowerCase());
    this.fullName = fullName;
  }

  nextId(): number {
    return ++this.lastId;
  }

  addPull(fields: Pick<Pull, "branch" | "headSha"> & Partial<Pull>): Pull {
    const number = (this.pulls.at(-1)?.number ?? 0) + 1;
    const times = { createdAt: this.now(), updatedAt: this.now() };
    const pull = {
      number,
      title: "Change",
      author: "octocat",
      base: this.defaultBranch,
      labels: [],
      ...times,
      ...fields,
    };
    this.pulls.push(pull);
    return pull;
  }

  addComment(pr: number, body: string, author = "octocat"): Comment {
    const comment = {
      id: this.nextId(),
      pr,
      author,
      body,
      reactions: [],
      createdAt: this.now(),
      updatedAt: this.now(),
    };
    this.comments.push(comment);
    return comment;
  }

  /** What a pull request shows, and a required check goes by. */
  statusOf(sha: string, context = "branchline/preview"): CommitStatus | undefined {
    return this.statuses.findLast((status) => status.sha === sha && status.context.toLowerCase() === context);
  }

  /** Nothing when Git fails. */
  async git(...args: string[]): Promise<string | undefined> {
    return (await askGit(args, this.checkout).catch(() => undefined))?.trim();
  }

  /** The commit that a SHA, branch or tag stands for. */
  async resolve(ref: string): Promise<string | undefined> {
    const id = this.objects.readRef(ref) ?? ref;
    if (this.objects.isCommit(id)) return id;
    return this.git("rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`);
  }

  async isAncestor(older: string, newer: string): Promise<boolean> {
    const [ancestor, commit] = await Promise.all([older, newer].map((ref) => this.resolve(ref)));
    return Boolean(ancestor && commit && this.objects.historyOf(commit).includes(ancestor));
  }
}
