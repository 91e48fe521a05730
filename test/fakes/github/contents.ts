import { type Call, type Endpoints, NOT_FOUND, paged, refusal, showRepository } from "./replies.js";
import type { GitHubState } from "./state.js";

export function contentEndpoints(github: GitHubState): Endpoints {
  const { objects } = github;
  const branches = () =>
    objects.listRefs("refs/heads").map(([name, sha]) => ({ name, commit: { sha }, protected: false }));

  function getBranch({ params }: Call) {
    const branch = branches().find(({ name }) => name === params.name);
    return branch ? { json: branch } : refusal(404, "Branch not found");
  }

  async function compare(call: Call) {
    const { params, url } = call;
    const [base, head] = await Promise.all((params.range ?? "").split("...").map((ref) => github.resolve(ref)));
    if (!base || !head) return NOT_FOUND;
    const ancestor = objects.mergeBase(base, head);
    if (!ancestor) return refusal(404, `No common ancestor between ${base} and ${head}.`);
    const [ofBase, ofHead] = [objects.historyOf(base), objects.historyOf(head)];
    const added = ofHead.filter((sha) => !ofBase.includes(sha)).reverse();
    const [behind, ahead] = [ofBase.filter((sha) => !ofHead.includes(sha)).length, added.length];
    const status = ahead ? (behind ? "diverged" : "ahead") : behind ? "behind" : "identical";
    const changes = (await github.git("-c", "core.quotePath=false", "diff", "--name-status", ancestor, head)) ?? "";
    // Only the first page has the files, and only the first 300 of them.
    const files = (Number(url.searchParams.get("page") ?? 1) > 1 ? [] : changes.split("\n").filter(Boolean))
      .slice(0, 300)
      .map((line) => {
        const [letter, before, after] = line.split("\t");
        const status = { A: "added", D: "removed", R: "renamed" }[letter[0]] ?? "modified";
        return after ? { filename: after, previous_filename: before, status } : { filename: before, status };
      });
    const all = added.map((sha) => ({ sha, parents: objects.parentsOf(sha).map((parent) => ({ sha: parent })) }));
    // Unpaged, the list ends at the newest commit and holds 250.
    const commits = url.searchParams.has("per_page") ? paged(call, all, (commit) => commit).json : all.slice(-250);
    const counted = { ahead_by: ahead, behind_by: behind, total_commits: all.length };
    return { json: { status, ...counted, merge_base_commit: { sha: ancestor }, commits, files } };
  }

  function listActivity(call: Call) {
    const moves = github.activity?.filter(({ ref }) => ref === call.url.searchParams.get("ref"));
    return moves ? paged(call, moves, (move) => move) : NOT_FOUND;
  }

  return {
    "GET /activity": ["contents", listActivity],
    "GET ": ["metadata", () => ({ json: showRepository(github) })],
    "GET /branches": ["contents", (call) => paged(call, branches(), (branch) => branch)],
    "GET /branches/*name": ["contents", getBranch],
    "GET /compare/*range": ["contents", compare],
  };
}
