import { type Call, type Endpoints, NOT_FOUND, paged, refusal, showRepository } from "./replies.js";
import type { GitHubState } from "./state.js";

export function contentEndpoints(github: GitHubState): Endpoints {
  async function branches() {
    const refs = await github.git("for-each-ref", "--format=%(objectname) %(refname:lstrip=2)", "refs/heads");
    return (refs ? refs.split("\n") : []).map((line) => {
      const [sha, name] = line.split(" ");
      return { name, commit: { sha }, protected: false };
    });
  }

  async function getBranch({ params }: Call) {
    const branch = (await branches()).find(({ name }) => name === params.name);
    return branch ? { json: branch } : refusal(404, "Branch not found");
  }

  async function compare(call: Call) {
    const { params, url } = call;
    const [base, head] = await Promise.all((params.range ?? "").split("...").map((ref) => github.resolve(ref)));
    if (!base || !head) return NOT_FOUND;
    const ancestor = await github.git("merge-base", base, head);
    if (!ancestor) return refusal(404, `No common ancestor between ${base} and ${head}.`);
    const counts = await github.git("rev-list", "--left-right", "--count", `${base}...${head}`);
    const [behind, ahead] = (counts ?? "").split("\t").map(Number);
    const status = ahead ? (behind ? "diverged" : "ahead") : behind ? "behind" : "identical";
    const changes = (await github.git("-c", "core.quotePath=false", "diff", "--name-status", ancestor, head)) ?? "";
    // Only the first page has the files, and only the first 300 of them.
    const files = (Number(url.searchParams.get("page") ?? 1) > 1 ? [] : changes.split("\n").filter(Boolean))
      .slice(0, 300)
      .map((line) => {
        const [, before, after] = line.split("\t");
        return after ? { filename: after, previous_filename: before } : { filename: before };
      });
    const log = (await github.git("rev-list", "--reverse", "--parents", `${base}..${head}`)) ?? "";
    const all = log
      .split("\n")
      .filter(Boolean)
      .map((line) => {
        const [sha, ...parents] = line.split(" ");
        return { sha, parents: parents.map((parent) => ({ sha: parent })) };
      });
    // Unpaged, the list ends at the newest commit and holds 250.
    const commits = url.searchParams.has("per_page") ? paged(call, all, (commit) => commit).json : all.slice(-250);
    const counted = { ahead_by: ahead, behind_by: behind, total_commits: all.length };
    return { json: { status, ...counted, merge_base_commit: { sha: ancestor }, commits, files } };
  }

  return {
    "GET ": ["metadata", () => ({ json: showRepository(github) })],
    "GET /branches": ["contents", async (call) => paged(call, await branches(), (branch) => branch)],
    "GET /branches/*name": ["contents", getBranch],
    "GET /compare/*range": ["contents", compare],
  };
}
