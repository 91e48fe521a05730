import type { FakeReply, FakeRequest } from "../server.js";
import type { GitHubState, Identity, Pull, Scope } from "./state.js";

export type Call = FakeRequest & { params: Record<string, string>; caller: Identity; apiVersion: string };

/** Routes below `/repos/{owner}/{name}`, each with the permission that guards it. */
export type Endpoints = Record<string, [Scope | "metadata", (call: Call) => FakeReply | Promise<FakeReply>]>;

export function refusal(status: number, message: string, more: object = {}): FakeReply {
  return { status, json: { message, ...more, documentation_url: "https://docs.github.com/rest", status: `${status}` } };
}

export const NOT_FOUND = refusal(404, "Not Found");

export function invalid(resource: string, field: string, message: string): FakeReply {
  return refusal(422, "Validation Failed", { errors: [{ resource, code: "custom", field, message }] });
}

/** GitHub's timestamps have whole seconds. */
export function timestamp(ms: number | undefined): string | null {
  return ms === undefined ? null : new Date(ms).toISOString().replace(/\.\d+Z$/, "Z");
}

export function user(login: string) {
  return { login, type: login.endsWith("[bot]") ? "Bot" : "User" };
}

export function paged<T>({ url }: FakeRequest, items: readonly T[], show: (item: T) => unknown): FakeReply {
  const size = Math.min(Number(url.searchParams.get("per_page")) || 30, 100);
  const page = Number(url.searchParams.get("page")) || 1;
  const last = Math.ceil(items.length / size);
  const links = Object.entries({
    ...(page > 1 && { prev: page - 1, first: 1 }),
    ...(page < last && { next: page + 1, last }),
  }).map(([relation, number]) => {
    const target = new URL(url);
    target.searchParams.set("page", String(number));
    return `<${target}>; rel="${relation}"`;
  });
  const json = items.slice((page - 1) * size, page * size).map(show);
  return { json, headers: links.length > 0 ? { link: links.join(", ") } : {} };
}

export function showRepository(github: GitHubState, fork?: string) {
  const name = github.fullName.slice(github.owner.length + 1);
  const owner = fork ?? github.owner;
  return {
    id: fork ? github.id + 1 : github.id,
    name,
    full_name: `${owner}/${name}`,
    owner: user(owner),
    fork: fork !== undefined,
    default_branch: github.defaultBranch,
    html_url: `https://github.com/${owner}/${name}`,
    clone_url: `https://github.com/${owner}/${name}.git`,
  };
}

/** As lists show it. Only an event and a single read add `merged`. */
export function showPull(github: GitHubState, pull: Pull) {
  return {
    number: pull.number,
    state: pull.closedAt === undefined ? "open" : "closed",
    title: pull.title,
    user: user(pull.author),
    labels: pull.labels.map((name) => ({ name })),
    created_at: timestamp(pull.createdAt),
    updated_at: timestamp(pull.updatedAt),
    closed_at: timestamp(pull.closedAt),
    merged_at: timestamp(pull.mergedAt),
    merge_commit_sha: pull.mergeCommitSha ?? null,
    head: {
      label: `${pull.fork ?? github.owner}:${pull.branch}`,
      ref: pull.branch,
      sha: pull.headSha,
      repo: pull.isForkDeleted ? null : showRepository(github, pull.fork),
    },
    base: { ref: pull.base, repo: showRepository(github) },
  };
}
