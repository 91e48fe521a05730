import { type Call, type Endpoints, NOT_FOUND, paged, refusal, showPull } from "./replies.js";
import type { GitHubState, Pull } from "./state.js";

export function pullEndpoints(github: GitHubState): Endpoints {
  const show = ({ apiVersion }: Call, pull: Pull) => ({
    ...showPull(github, pull),
    ...(apiVersion >= "2026-03-10" && { merge_commit_sha: undefined }),
  });

  function list(call: Call) {
    const query = Object.fromEntries(call.url.searchParams);
    const { state = "open", head = "", base, sort = "created" } = query;
    const direction = query.direction ?? (sort === "created" ? "desc" : "asc");
    const time = (pull: Pull) => (sort === "updated" ? pull.updatedAt : pull.createdAt);
    const found = github.pulls
      .filter((pull) => state === "all" || (state === "open") === (pull.closedAt === undefined))
      // Without its owner, the filter is dropped in silence.
      .filter((pull) => !head.includes(":") || head === `${pull.fork ?? github.owner}:${pull.branch}`)
      .filter((pull) => base === undefined || pull.base === base)
      .sort((one, other) => time(one) - time(other) || one.number - other.number);
    return paged(call, direction === "desc" ? found.reverse() : found, (pull) => show(call, pull));
  }

  function get(call: Call) {
    const pull = github.pulls.find(({ number }) => number === Number(call.params.number));
    return pull ? { json: { ...show(call, pull), merged: pull.mergedAt !== undefined } } : NOT_FOUND;
  }

  async function listForCommit(call: Call) {
    const sha = await github.resolve(call.params.sha ?? "");
    if (!sha) return refusal(422, `No commit found for SHA: ${call.params.sha}`);
    const isOnDefaultBranch = await github.isAncestor(sha, `refs/heads/${github.defaultBranch}`);
    const found: Pull[] = [];
    for (const pull of github.pulls) {
      const { mergedAt, closedAt, mergeCommitSha, headSha } = pull;
      if (mergedAt === undefined) {
        if (closedAt === undefined && !isOnDefaultBranch && (await github.isAncestor(sha, headSha))) found.push(pull);
      } else if (github.now() >= mergedAt + github.mergeLagMs) {
        const hasBroughtIt =
          (await github.isAncestor(sha, headSha)) && !(await github.isAncestor(sha, `${mergeCommitSha}^`));
        if (mergeCommitSha === sha || hasBroughtIt) found.push(pull);
      }
    }
    return paged(call, found, (pull) => show(call, pull));
  }

  return {
    "GET /pulls": ["pull-requests", list],
    "GET /pulls/:number": ["pull-requests", get],
    "GET /commits/:sha/pulls": ["pull-requests", listForCommit],
  };
}
