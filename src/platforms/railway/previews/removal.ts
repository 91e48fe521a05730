import { BranchlineError } from "../../../errors/error.js";
import { isApiError } from "../../../http/api-error.js";
import { eventually } from "../../../http/writes.js";
import type { Removal } from "../../target.js";
import * as mutations from "../api/mutations.js";
import type { ProjectClient } from "../api/project.js";
import type { Environment, Volume } from "../api/schemas.js";
import { lagOf } from "../api/writes.js";
import { deleteOwnVolumes, type VolumeUses } from "./volume-removal.js";

const LISTING_LAG_MS = 60_000;
const LAG_AFTER_REFUSAL_MS = 3000;

type Proof = "see it gone" | "take Railway's word";

/** `environment` must have passed `isOurPreview`. Its volumes go first, since only it marks them as ours. */
export async function removePreview(
  project: ProjectClient,
  environment: Environment,
  { volumes, proof, readUses }: { volumes: readonly Volume[]; proof: Proof; readUses?(): Promise<VolumeUses> },
): Promise<Removal> {
  const deleted = await deleteOwnVolumes(project, environment, volumes, readUses);
  await removeEnvironment(project, environment, proof);
  return { removed: [`environment ${environment.name}`, ...deleted.map((name) => `volume ${name}`)] };
}

async function removeEnvironment(project: ProjectClient, { id, name }: Environment, proof: Proof): Promise<void> {
  // Deleting what is already gone is refused in the same words as a weak token, so only the list can tell.
  const answer = await project.session.api.call(mutations.deleteEnvironment, { id }).catch((error: unknown) => {
    if (isApiError(error)) return error;
    throw error;
  });
  const isGone = async (): Promise<boolean> =>
    (await project.readEnvironments()).every((environment) => environment.id !== id);
  const forMs = answer === true ? LISTING_LAG_MS : LAG_AFTER_REFUSAL_MS;
  const isTaken = answer === true && proof === "take Railway's word";
  if (isTaken || (await eventually(isGone, lagOf(forMs)))) return;
  if (isApiError(answer)) throw answer;
  throw new BranchlineError("REMOVE_FAILED", {
    summary: `The environment ${name} is still there.`,
    why: "Railway was asked to delete it, and goes on listing it.",
    fix: "Run `command: teardown` again, or delete it in Railway's dashboard.",
    retryable: true,
  });
}
