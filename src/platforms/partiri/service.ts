// What a service's fields and jobs say about it. Nothing here sends a request.

import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { oldestFirst } from "../../http/writes.js";
import { withStopAtFailure } from "../../system/shell.js";
import { isSameCommit, listSome } from "../../system/text.js";
import type { AppSettings, AppType, Release } from "../target.js";
import { isNamedLikePreview, OWNERSHIP_VARIABLE } from "./ownership.js";
import type { Fields, Job, Region, Service } from "./schemas.js";

const PUBLIC_TYPES = ["webservice", "static"];

/** A new service gets this `deploy_type` for its app's type. */
export const DEPLOY_TYPE_OF: Record<AppType, string> = { web: "webservice", worker: "worker" };

/** Any other status, known or not, means that the job is still at work. */
const ENDED = ["succeeded", "failed", "timed_out", "canceled"];

/** The input that sets each field of an existing service. `image` is left out, since each release names its own. */
export const INPUT_OF = {
  build_command: "build-command",
  pre_deploy_command: "pre-deploy-command",
  run_command: "start-command",
  health_check_path: "health-path",
} as const;

const COMMANDS = ["build_command", "pre_deploy_command", "run_command"] as const;

/** The same value may be spelled another way in a file, in an input and by Partiri. */
const CANONICAL: Record<string, (text: string) => string> = {
  root_path: canonicalPath,
  build_path: canonicalPath,
  registry_url: (image) => image.replace(/^(index\.)?docker\.io\/(library\/)?|^library\/|:latest$/g, ""),
  repository_url: (url) =>
    url
      .toLowerCase()
      .replace(/^(\w+:\/\/)?([^@/]+@)?|(\.git)?\/?$/g, "")
      .replace(":", "/"),
};

/** A snapshot is a service and its jobs, read together. The jobs are newest first. */
export interface Snapshot {
  service: Service;
  jobs: Job[];
}

/** A deploy is meant to ship this. Without Git there is no commit to expect. */
export type Expected = { image: string } | { commit: string | undefined };

export function typeOf({ deploy_type: deployType = "" }: Fields): AppType {
  return PUBLIC_TYPES.includes(deployType) ? "web" : "worker";
}

/** Says whether the service is neither Partiri's own preview, nor one that Branchline made for any repository. */
export function isDurable(service: Service): boolean {
  return !service.fk_parent_service && !isNamedLikePreview(service.name);
}

export function regionOf(service: Service): string | undefined {
  return service.replicas?.find((replica) => replica.is_primary)?.fk_region;
}

export function isRegionNamed({ id, name, label }: Region, wanted: string | undefined): boolean {
  return [id, name, label].some((text) => text && text.toLowerCase() === wanted?.toLowerCase());
}

export function variablesOf(service: Service): Map<string, string> {
  return new Map(
    (service.env ?? []).filter(({ key }) => key !== OWNERSHIP_VARIABLE).map(({ key, value }) => [key, value]),
  );
}

/** Runs that have created the same service at once all keep this one. */
export function oldestOf(services: readonly Service[]): Service | undefined {
  const dated = services.map((service) => ({ service, id: service.id, createdAt: new Date(service.created_at) }));
  return oldestFirst(dated)[0]?.service;
}

export function isActive(job: Job): boolean {
  return !ENDED.includes(job.status);
}

export function isDeploy(job: Job): boolean {
  return job.type === "deploy";
}

export function hasSucceeded(job: Job): boolean {
  return job.status === "succeeded";
}

export function isRemoval(job: Job): boolean {
  return job.type === "kill" || job.type === "delete";
}

/** A killed service may stay listed, but it is gone for good. */
export function isKilled(jobs: readonly Job[]): boolean {
  const latest = jobs.find(hasSucceeded);
  return latest !== undefined && isRemoval(latest);
}

export function isPaused(jobs: readonly Job[]): boolean {
  return jobs.find(hasSucceeded)?.type === "pause";
}

/** Returns the deploy that is taking traffic. */
export function liveJob(jobs: readonly Job[]): Job | undefined {
  return isKilled(jobs) || isPaused(jobs) ? undefined : jobs.filter(hasSucceeded).find(isDeploy);
}

export function toRelease(job: Job, isImage: boolean): Release {
  return { id: job.id, createdAt: new Date(job.created_at), commit: isImage ? undefined : job.deploy_ref };
}

/** Says whether the job's `deploy_ref`, which is a commit or an image's tag, names what is expected. */
export function deploys({ deploy_ref: ref }: Job, expected: Expected): boolean {
  if (ref === undefined) return false;
  if ("commit" in expected) return isSameCommit(ref, expected.commit);
  const [name = "", digest] = expected.image.split("@");
  const tag = /:([^:/]+)$/.exec(name)?.[1] ?? "latest";
  return (
    [tag, digest].includes(ref) ||
    isSameSetting("registry_url", ref, expected.image) ||
    isSameCommit(ref, digest?.replace(/^\w+:/, ""))
  );
}

function canonicalPath(path: string): string {
  return posix.join("/", path, "/");
}

export function isSameSetting(field: string, one: unknown, other: unknown): boolean {
  if (typeof one !== "string" || typeof other !== "string") return isDeepStrictEqual(one, other);
  const canonical = (Object.hasOwn(CANONICAL, field) && CANONICAL[field]) || String;
  return canonical(one.trim()) === canonical(other.trim());
}

/** Returns the fields that the inputs set. */
export function declaredFields(settings: AppSettings): Fields {
  const fields: Fields = {
    registry_url: settings.image,
    build_command: settings.buildCommand,
    pre_deploy_command: settings.preDeployCommand,
    run_command: settings.startCommand,
    health_check_path: settings.healthPath,
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

/** Returns the fields as they are written: a command of several lines stops at the first that fails. */
export function withStrictCommands<T extends Fields>(fields: T): T {
  const strict = COMMANDS.flatMap((field) => {
    const command = fields[field]?.trim() ?? "";
    const stopping = withStopAtFailure(command);
    return stopping === command ? [] : [[field, stopping]];
  });
  return { ...fields, ...Object.fromEntries(strict) };
}

/** Returns the inputs that the service does not have. A command counts as the same with `set -e` or without. */
export function unappliedInputs(service: Service, settings: AppSettings): string[] {
  const changes = changesTo(withStrictCommands(service), withStrictCommands(declaredFields(settings)));
  return Object.entries(INPUT_OF).flatMap(([field, input]) => (field in changes ? `\`${input}\`` : []));
}

/** Gives the `redeployReason` for inputs that have not reached the service. */
export function describeUnappliedInputs(service: Service, settings: AppSettings): string | undefined {
  const inputs = unappliedInputs(service, settings);
  return inputs.length > 0 ? `its service lacks the declared ${listSome(inputs)}` : undefined;
}

/** A service's type, runtime and repository stay as they were created. */
export function changeable({ deploy_type, runtime, repository_url, ...fields }: Fields): Fields {
  return fields;
}

/** Returns the fields in which `service` differs from `wanted`, as a PUT takes them. */
export function changesTo(service: Service, wanted: Partial<Service>): Record<string, unknown> {
  const keys = Object.keys(wanted) as (keyof Service)[];
  return Object.fromEntries(
    keys.filter((key) => !isSameSetting(key, wanted[key], service[key])).map((key) => [key, wanted[key] ?? null]),
  );
}
