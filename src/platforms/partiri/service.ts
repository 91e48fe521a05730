import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { isSameCommit } from "../../system/text.js";
import type { AppSettings, AppType, Release } from "../target.js";
import type { Fields, Job, Service } from "./schemas.js";

const PUBLIC_TYPES = ["webservice", "static"];

/** What a new service of each type is created as. */
export const DEPLOY_TYPE_OF: Record<AppType, string> = { web: "webservice", worker: "worker" };

export function typeOf({ deploy_type: deployType = "" }: Fields): AppType {
  return PUBLIC_TYPES.includes(deployType) ? "web" : "worker";
}

/** Any other status, known or not, is a job still at work. */
const ENDED = ["succeeded", "failed", "timed_out", "canceled"];

/** What a deploy is meant to ship. Without Git there is no commit to expect. */
export type Expected = { image: string } | { commit: string | undefined };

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

/** The deploy that is taking traffic. `jobs` are newest first. */
export function liveJob(jobs: readonly Job[]): Job | undefined {
  return isKilled(jobs) || isPaused(jobs) ? undefined : jobs.filter(hasSucceeded).find(isDeploy);
}

export function toRelease(job: Job, isImage: boolean): Release {
  return { id: job.id, createdAt: new Date(job.created_at), commit: isImage ? undefined : job.deploy_ref };
}

/** Whether the job's `deploy_ref`, which is a commit or an image's tag, names what is expected. */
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

function canonicalPath(path: string): string {
  return posix.join("/", path, "/");
}

export function isSameSetting(field: string, one: unknown, other: unknown): boolean {
  if (typeof one !== "string" || typeof other !== "string") return isDeepStrictEqual(one, other);
  const canonical = (Object.hasOwn(CANONICAL, field) && CANONICAL[field]) || String;
  return canonical(one.trim()) === canonical(other.trim());
}

/** The fields that the inputs set. */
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

/** What a service is, and where it comes from, stay as they were created. */
export function changeable({ deploy_type, runtime, repository_url, ...fields }: Fields): Fields {
  return fields;
}

/** The fields in which `service` differs from `wanted`, as a PUT takes them. */
export function changesTo(service: Service, wanted: Partial<Service>): Record<string, unknown> {
  const keys = Object.keys(wanted) as (keyof Service)[];
  return Object.fromEntries(
    keys.filter((key) => !isSameSetting(key, wanted[key], service[key])).map((key) => [key, wanted[key] ?? null]),
  );
}
