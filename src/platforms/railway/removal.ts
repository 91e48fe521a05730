import { BranchlineError } from "../../errors/error.js";
import { poll } from "../../system/deadline.js";
import * as mutations from "./api/mutations.js";
import { isRefusal } from "./api/refusal.js";
import type { Environment } from "./api/shapes.js";
import type { RailwayProject } from "./project.js";

const LISTING_LAG_MS = 60_000;
const LAG_AFTER_REFUSAL_MS = 3000;

/** `environment` must have passed `isOurPreview`. */
export async function removeEnvironment(
  project: RailwayProject,
  { id, name }: Environment,
  proof: "see it gone" | "take Railway's word",
): Promise<string[]> {
  // Deleting what is already gone is refused in the same words as a weak token, so only the list can tell.
  const answer = await project.session.api.call(mutations.deleteEnvironment, { id }).catch((error: unknown) => {
    if (isRefusal(error)) return error;
    throw error;
  });
  const isGone = async (): Promise<true | undefined> =>
    (await project.readEnvironments()).every((environment) => environment.id !== id) || undefined;
  const forMs = answer === true ? LISTING_LAG_MS : LAG_AFTER_REFUSAL_MS;
  const isTaken = answer === true && proof === "take Railway's word";
  if (isTaken || (await poll(isGone, { firstMs: 500, mostMs: 10_000, forMs }))) return [`environment ${name}`];
  if (isRefusal(answer)) throw answer;
  throw new BranchlineError("REMOVE_FAILED", {
    summary: `The environment ${name} is still there.`,
    why: "Railway was asked to delete it, and goes on listing it.",
    fix: "Run `command: teardown` again, or delete it in Railway's dashboard.",
    retryable: true,
  });
}
