import { isSameCommit } from "../../../system/text.js";
import type { Release } from "../../target.js";
import type { Job } from "../api/schemas.js";
import { isSameSetting } from "./settings.js";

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
