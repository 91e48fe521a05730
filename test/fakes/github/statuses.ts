import { type Call, type Endpoints, invalid, NOT_FOUND, paged, refusal, timestamp } from "./replies.js";
import type { CommitStatus, GitHubState } from "./state.js";

const STATES = ["error", "failure", "pending", "success"];
const MOST_STATUSES = 1000;
const LONGEST_DESCRIPTION = 140;

function show({ sha, createdAt, ...status }: CommitStatus) {
  return { ...status, created_at: timestamp(createdAt) };
}

export function statusEndpoints(github: GitHubState): Endpoints {
  async function create({ params, json }: Call) {
    const { sha } = params;
    const { state, context = "default", description = null, target_url = null } = json ?? {};
    if ((await github.resolve(sha)) !== sha) return refusal(422, `No commit found for SHA: ${sha}`);
    if (!STATES.includes(state)) return invalid("Status", "state", "state is not included in the list");
    if (description?.length > LONGEST_DESCRIPTION || /[\u{10000}-\u{10ffff}]/u.test(description ?? ""))
      return invalid("Status", "description", "description is too long, or has 4-byte Unicode");
    if (github.statuses.filter((one) => one.sha === sha && one.context === context).length >= MOST_STATUSES)
      return invalid("Status", "sha", "This SHA and context has reached the maximum number of statuses.");
    const status = { id: github.nextId(), sha, state, context, description, target_url, createdAt: github.now() };
    github.statuses.push(status);
    return { status: 201, json: show(status) };
  }

  async function list(call: Call) {
    const sha = await github.resolve(call.params.ref);
    const isListed = ({ createdAt }: CommitStatus) =>
      !github.statusLagMs || github.now() >= createdAt + github.statusLagMs;
    return sha
      ? paged(call, github.statuses.filter((one) => one.sha === sha && isListed(one)).reverse(), show)
      : NOT_FOUND;
  }

  return {
    "POST /statuses/:sha": ["statuses", create],
    "GET /commits/:ref/statuses": ["statuses", list],
  };
}
