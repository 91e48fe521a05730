import { z } from "zod";
import type { GitHub } from "../client.js";
import {
  Deployment,
  DeploymentStatus,
  type RecordPayload,
  type RecordStatus,
  readStatus,
  WITHDRAWN,
} from "./record.js";

export interface NewStatus {
  state: "in_progress" | "success" | "failure" | "error" | "inactive";
  description: string;
  environment_url?: string;
  log_url?: string;
}

export interface GitHubEnvironment {
  name: string;
  isTransient: boolean;
  isProduction: boolean;
}

export const READ_LOSS = "GitHub's Deployments could not be read, so this run knows less of earlier ones.";
export const WRITE_LOSS = "The GitHub Deployment could not be written.";

const needs = "deployments: write";

export function deploymentPages(github: GitHub, task?: string): AsyncGenerator<Deployment[]> {
  return github.pages({ route: "GET /deployments", params: { task }, needs }, Deployment);
}

export async function newestDeployments(github: GitHub, task?: string): Promise<Deployment[]> {
  return (await deploymentPages(github, task).next()).value;
}

export async function createDeployment(
  github: GitHub,
  { task, environment, payload }: { task: string; environment: GitHubEnvironment; payload: RecordPayload },
): Promise<Deployment> {
  const params = {
    // The ref is a commit, since a merge ref does not show on the pull request and a branch may be gone.
    ref: payload.commit,
    task,
    environment: environment.name,
    payload,
    description: `Branchline ${payload.kind}`,
    // Left to its defaults, GitHub merges into the branch and waits for every check, ours included.
    auto_merge: false,
    required_contexts: [],
    transient_environment: environment.isTransient,
    production_environment: environment.isProduction,
  };
  return github.request({ route: "POST /deployments", params, needs }, Deployment);
}

export async function deleteDeployment(github: GitHub, id: number): Promise<void> {
  await github.find({ route: "DELETE /deployments/{id}", params: { id }, needs }, z.unknown());
}

export async function setStatus(github: GitHub, id: number, status: NewStatus): Promise<void> {
  // The environment's name is shared, so GitHub's own retiring would reach other pull requests.
  const params = { id, ...status, auto_inactive: false };
  await github.request({ route: "POST /deployments/{id}/statuses", params, needs, repeatable: true }, z.unknown());
}

export async function listStatuses(github: GitHub, id: number): Promise<DeploymentStatus[]> {
  const call = { route: "GET /deployments/{id}/statuses", params: { id, per_page: 100 }, needs } as const;
  // A record that was withdrawn after we listed it has no statuses left.
  return (await github.find(call, z.array(DeploymentStatus))) ?? [{ state: "inactive", description: WITHDRAWN }];
}

export async function getStatus(github: GitHub, id: number, createdAt: number): Promise<RecordStatus> {
  return readStatus(await listStatuses(github, id), createdAt);
}

const WorkflowRun = z.object({ status: z.string().nullable(), run_attempt: z.number().optional() });

/** Returns false also when the token may not read runs, which is the usual case in a private repository. */
export async function hasRunEnded(github: GitHub, run: { id: string; attempt: number }): Promise<boolean> {
  const call = { route: "GET /actions/runs/{id}", params: { id: run.id }, needs: "actions: read" } as const;
  const found = await github.request(call, WorkflowRun).catch(() => undefined);
  return found !== undefined && (found.status === "completed" || (found.run_attempt ?? 0) > run.attempt);
}
