// Our records are GitHub Deployments. This is their stored form, in the payload and in the descriptions of their
// statuses, and the requests that read and write them.

import { z } from "zod";
import { DOMAINS, type ErrorCode } from "../../errors/error.js";
import { parseJson } from "../../http/replies.js";
import type { GitHub } from "../client.js";

export const RECORD_VERSION = 1;

/** The `app` of a lock that holds every app of its target. A restore, a backup or a comment's teardown takes one. */
export const ALL_APPS = "(restore)";

const ReleaseRef = z.object({ id: z.string(), commit: z.string().optional(), fingerprint: z.string().optional() });

export const RecordPayload = z.object({
  branchline: z.literal(RECORD_VERSION),
  /** `undo` starts an earlier build and rejects no commit: a half-failed promote's rollback, or a restart. `variables` deploys nothing. */
  kind: z.enum(["release", "rollback", "undo", "variables"]),
  platform: z.string(),
  project: z.object({ id: z.string(), name: z.string() }),
  app: z.string(),
  /** The `path` input, which tells apart the steps of one repository. */
  path: z.string(),
  commit: z.string(),
  /** The tag that the run was on. */
  tag: z.string().optional(),
  contentHash: z.string().optional(),
  fingerprint: z.string().optional(),
  image: z.string().optional(),
  /** The names that are ours on the target. */
  variables: z.array(z.string()),
  /** The inputs and files that declared any of them. */
  variableSources: z.array(z.string()).optional(),
  /** The names of the settings that the run set out to change. */
  settings: z.array(z.string()).optional(),
  /** For a release to production: whether the run set out to run a pre-deploy command. The first releases stored none. */
  preDeploy: z.boolean().optional(),
  /** For a preview: a hash of each of the branch's migration files as its database got it, by path. */
  migrations: z.record(z.string(), z.string()).optional(),
  /** What was live when the run made its plan. */
  replaces: ReleaseRef.optional(),
  restores: z.string().optional(),
  /** Merges are kept out from this record on, until a forced promote has made a healthy release. */
  hold: z.literal(true).optional(),
  /** The id of the process that wrote the record. */
  owner: z.string(),
  /** Tells apart the locks that one process takes on one app. */
  lockId: z.string().optional(),
  run: z.object({ id: z.string(), attempt: z.number() }).optional(),
  /** Every name that the repository is known to have had. Its previews' ownership tags may hold any of them. */
  repositoryKeys: z.array(z.string()).optional(),
});
export type RecordPayload = z.infer<typeof RecordPayload>;

/** A record as a list of Deployments gives it, before its statuses are read. */
export type RecordEntry = RecordPayload & { recordId: number; createdAt: number };

const NewerPayload = z.object({ branchline: z.number().gt(RECORD_VERSION) });

/** Anybody's Deployment. It has an `entry` if its payload is a record that this release can read. */
export const Deployment = z
  .object({ id: z.number(), task: z.string().nullish(), created_at: z.string(), payload: z.unknown() })
  .transform(({ id, task, created_at, payload }) => {
    // GitHub gives the payload back as an object or as JSON text.
    const json = typeof payload === "string" ? parseJson(payload) : payload;
    const record = RecordPayload.safeParse(json).data;
    const entry: RecordEntry | undefined = record && { ...record, recordId: id, createdAt: Date.parse(created_at) };
    return { id, task, entry, isNewerFormat: !entry && NewerPayload.safeParse(json).success };
  });
export type Deployment = z.infer<typeof Deployment>;

/** What became known after the payload was fixed. */
export interface FinalStatus {
  /** The platform's id for the release. */
  deploymentId?: string;
  code?: ErrorCode;
  /** The release went live unhealthy, and the deployment `id` rolled the app back to the release `of`. */
  restored?: { id: string; of: string };
  /** The HTTP status that `/` ended in. */
  homeStatus?: number;
  /** A keyed hash of all the variables that the release began with. */
  variablesHash?: string;
  /** The release failed after its pre-deploy command had ended well. */
  hasMigrated?: boolean;
}

export interface RecordStatus extends FinalStatus {
  /**
   * A `failed` record ended by the app's own fault, and a `dropped` one ended in any other way without a healthy release.
   * The state is `unknown` if GitHub has deleted the statuses that would tell.
   */
  state: "open" | "healthy" | "failed" | "dropped" | "withdrawn" | "unknown";
  isRetired: boolean;
  lastHeartbeat: number;
}

/** The description of a record whose run found nothing to do. It is deleted too, where the token may. */
export const WITHDRAWN = "Withdrawn";

/** The headline of a healthy record once another has taken its place. */
export const REPLACED = "Replaced";

export type DeploymentRecord = RecordEntry & RecordStatus;

const DeploymentStatus = z.object({
  id: z.number().optional(),
  state: z.string(),
  description: z.string().nullish(),
  log_url: z.string().nullish(),
  created_at: z.string().optional(),
});
type DeploymentStatus = z.infer<typeof DeploymentStatus>;

const LONGEST_DESCRIPTION = 140;

/** Returns a text such as `DEPLOY_FAILED id=… now=… was=…`. A fact that does not fit is left out whole. */
export function describeFinalStatus(headline: string, status: FinalStatus): string {
  const { code, deploymentId, restored, homeStatus, variablesHash, hasMigrated } = status;
  const facts = [
    deploymentId && ` id=${deploymentId}`,
    restored && ` now=${restored.id} was=${restored.of}`,
    hasMigrated && " db=yes",
    homeStatus && ` http=${homeStatus}`,
    variablesHash && ` vars=${variablesHash}`,
  ];
  return facts.reduce<string>(
    (text, fact) => (fact && text.length + fact.length <= LONGEST_DESCRIPTION ? text + fact : text),
    code ?? headline,
  );
}

/** GitHub deletes all but the last status after 90 days, so that one alone must give the same verdict. */
export function readStatus(statuses: readonly DeploymentStatus[], createdAt: number): RecordStatus {
  const newestFirst = statuses.toSorted((one, other) => (other.id ?? 0) - (one.id ?? 0));
  const last = (...states: string[]): DeploymentStatus | undefined =>
    newestFirst.find(({ state }) => states.includes(state));
  const verdict = last("success") ?? last("failure") ?? last("error", "inactive");
  const description = verdict?.description ?? "";
  const fact = (name: string): string | undefined => new RegExp(` ${name}=(\\S+)`).exec(description)?.[1];
  const [headline = ""] = description.split(" ");
  const [now, was] = [fact("now"), fact("was")];
  const stateOf = ({ state }: DeploymentStatus): RecordStatus["state"] => {
    if (state !== "inactive") return state === "success" ? "healthy" : state === "failure" ? "failed" : "dropped";
    if (headline === WITHDRAWN) return "withdrawn";
    // Only a healthy record is replaced, or is retired with its release's id.
    if (headline === REPLACED || fact("id")) return "healthy";
    return statuses.length > 1 ? "dropped" : "unknown";
  };
  return {
    state: verdict ? stateOf(verdict) : "open",
    isRetired: newestFirst[0]?.state === "inactive",
    lastHeartbeat: Math.max(createdAt, Date.parse(last("in_progress")?.created_at ?? "") || 0),
    deploymentId: fact("id"),
    code: Object.hasOwn(DOMAINS, headline) ? (headline as ErrorCode) : undefined,
    restored: now && was ? { id: now, of: was } : undefined,
    homeStatus: Number(fact("http")) || undefined,
    variablesHash: fact("vars"),
    hasMigrated: fact("db") === "yes" || undefined,
  };
}

/** GitHub filters by task but not by payload, so the task names the target. */
export function taskOf(platform: string, target: string): string {
  return `branchline:${platform}:${target}`;
}

export const PRODUCTION_PREFIX = "production:";

/** Names production as the target of a task. A preview is named there by its key. */
export function productionKey(environment = "production"): string {
  return PRODUCTION_PREFIX + environment;
}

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
