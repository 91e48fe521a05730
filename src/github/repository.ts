import { z } from "zod";
import type { Call, GitHub } from "./client.js";
import { Commit, type PullRequest, RawPullRequest, toPullRequest } from "./pull-request.js";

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
export type Branch = z.infer<typeof Branch>;

export function branchPages(github: GitHub): AsyncGenerator<Branch[]> {
  return github.pages({ route: "GET /branches", needs: "contents: read" }, Branch);
}

export async function getBranch(github: GitHub, branch: string): Promise<Branch | undefined> {
  return github.find({ route: "GET /branches/{branch}", params: { branch }, needs: "contents: read" }, Branch);
}

const RepositoryFacts = z.object({ id: z.number(), default_branch: z.string() });

export async function getRepository(github: GitHub): Promise<z.infer<typeof RepositoryFacts>> {
  return github.request({ route: "GET", needs: "contents: read" }, RepositoryFacts);
}

export function compare(params: Call["params"]): Call {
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
const Diff = Comparison.extend({
  files: z.array(z.object({ filename: z.string(), previous_filename: z.string().optional() })).optional(),
});

/** Returns only a whole list. GitHub cuts a long one short, and starts at the common ancestor rather than at `base`. */
export async function filesChangedBetween(github: GitHub, base: string, head: string): Promise<string[] | undefined> {
  const { status, files } = (await github.find(compare({ base, head, per_page: 1 }), Diff)) ?? {};
  if (!files || files.length >= MOST_COMPARED_FILES || (status !== "ahead" && status !== "identical")) return undefined;
  return files.flatMap(({ filename, previous_filename }) => [filename, previous_filename ?? []].flat());
}
