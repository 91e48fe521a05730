import type { FakeReply } from "../server.js";
import { type Call, type Endpoints, invalid, NOT_FOUND, paged, refusal, timestamp, user } from "./replies.js";
import type { Deployment, DeploymentStatus, GitHubState } from "./state.js";

const STATES = ["queued", "pending", "in_progress", "success", "failure", "error", "inactive"];
const LONGEST_DESCRIPTION = 140;
const STATUS_LIFE_MS = 90 * 86_400_000;

function show({ statuses, creator, createdAt, ...fields }: Deployment) {
  const updated_at = timestamp(statuses[0]?.createdAt ?? createdAt);
  return { ...fields, creator: user(creator), created_at: timestamp(createdAt), updated_at };
}

function showStatus({ creator, createdAt, ...fields }: DeploymentStatus) {
  return { ...fields, creator: user(creator), created_at: timestamp(createdAt), updated_at: timestamp(createdAt) };
}

function isActive({ statuses }: Deployment): boolean {
  return statuses[0]?.state === "success";
}

function checkStatus({ state, description = "", environment_url, log_url }: Record<string, string>) {
  const refuse = (field: string, message: string) => invalid("DeploymentStatus", field, `${field} ${message}`);
  if (!STATES.includes(state ?? "")) return refuse("state", "is not included in the list");
  if ([...description].length > LONGEST_DESCRIPTION) {
    return refuse("description", `is too long (maximum is ${LONGEST_DESCRIPTION} characters)`);
  }
  if (/[\u{10000}-\u{10ffff}]/u.test(description)) return refuse("description", "doesn't accept 4-byte Unicode");
  const bad = Object.entries({ environment_url, log_url }).find(([, url]) => url && !/^https?:\/\//.test(url));
  return bad && refuse(bad[0], "must use http(s) scheme");
}

export function deploymentEndpoints(github: GitHubState): Endpoints {
  const onDeployment = (act: (call: Call, deployment: Deployment) => FakeReply) => (call: Call) => {
    const deployment = github.deployments.find(({ id }) => id === Number(call.params.id));
    return deployment ? act(call, deployment) : NOT_FOUND;
  };

  function list(call: Call) {
    const matches = (deployment: Deployment) =>
      (["sha", "ref", "task", "environment"] as const).every((field) =>
        [null, deployment[field]].includes(call.url.searchParams.get(field)),
      );
    return paged(call, github.deployments.filter(matches).reverse(), show);
  }

  async function create({ json = {}, caller }: Call) {
    const { ref, task = "deploy", environment = "production", payload = {}, description = null } = json;
    if (typeof ref !== "string") return refusal(422, 'Invalid request.\n\n"ref" wasn\'t supplied.');
    const sha = await github.resolve(ref);
    if (!sha) return refusal(422, `No ref found for: ${ref}`);
    if (json.auto_merge !== false && !(await github.isAncestor(`refs/heads/${github.defaultBranch}`, sha))) {
      return { status: 202, json: { message: `Auto-merged ${github.defaultBranch} into ${ref} on deployment.` } };
    }
    const required: string[] = json.required_contexts ?? github.pendingContexts;
    if (required.some((context) => github.pendingContexts.includes(context))) {
      return refusal(409, `Conflict: Commit status checks failed for ${ref}.`);
    }
    const deployment: Deployment = {
      ...{ id: github.nextId(), sha, ref, task, environment, description, payload },
      transient_environment: json.transient_environment ?? false,
      production_environment: json.production_environment ?? environment === "production",
      creator: caller.login,
      createdAt: github.now(),
      statuses: [],
    };
    github.deployments.push(deployment);
    return { status: 201, json: show(deployment) };
  }

  function remove(_call: Call, deployment: Deployment) {
    if (isActive(deployment) && github.deployments.length > 1) {
      const message = "We cannot delete an active deployment unless it is the only deployment in a given environment.";
      return refusal(422, "Validation Failed", { errors: [message] });
    }
    github.deployments.splice(github.deployments.indexOf(deployment), 1);
    return { status: 204 };
  }

  function addStatus(deployment: Deployment, creator: string, fields: Record<string, string>) {
    const { state = "", description = "", environment_url = "", log_url = "" } = fields;
    const status = {
      id: github.nextId(),
      state,
      description,
      environment_url,
      log_url,
      creator,
      createdAt: github.now(),
    };
    deployment.statuses.unshift(status);
    return status;
  }

  function createStatus({ json = {}, caller }: Call, deployment: Deployment) {
    const refused = checkStatus(json);
    if (refused) return refused;
    if (json.state === "success" && json.auto_inactive !== false) {
      for (const other of github.deployments) {
        const isEarlier = other.id < deployment.id && other.environment === deployment.environment;
        const isExempt = other.transient_environment || other.production_environment;
        if (isEarlier && !isExempt && isActive(other)) addStatus(other, caller.login, { state: "inactive" });
      }
    }
    return { status: 201, json: showStatus(addStatus(deployment, caller.login, json)) };
  }

  /** All but the current one are deleted after 90 days. */
  function listStatuses(call: Call, deployment: Deployment) {
    const isKept = ({ createdAt }: DeploymentStatus, index: number) =>
      index === 0 || github.now() - createdAt < STATUS_LIFE_MS;
    deployment.statuses = deployment.statuses.filter(isKept);
    return paged(call, deployment.statuses, showStatus);
  }

  return {
    "GET /deployments": ["deployments", list],
    "POST /deployments": ["deployments", create],
    "GET /deployments/:id": ["deployments", onDeployment((_call, deployment) => ({ json: show(deployment) }))],
    "DELETE /deployments/:id": ["deployments", onDeployment(remove)],
    "GET /deployments/:id/statuses": ["deployments", onDeployment(listStatuses)],
    "POST /deployments/:id/statuses": ["deployments", onDeployment(createStatus)],
    "DELETE /environments/:name": ["metadata", () => refusal(403, "Resource not accessible by integration")],
  };
}
