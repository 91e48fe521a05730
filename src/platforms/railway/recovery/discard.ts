import { BranchlineError } from "../../../errors/error.js";
import { isApiError, unless } from "../../../http/api-error.js";
import { eventually } from "../../../http/writes.js";
import * as mutations from "../api/mutations.js";
import { withFix } from "../api/operation.js";
import * as queries from "../api/queries.js";
import type { Volume } from "../api/schemas.js";
import type { ProjectClient } from "../api/session.js";
import { writes } from "../api/writes.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { referencedServices } from "../resources/variables.js";
import { isPresent } from "../resources/volumes.js";
import { lagOf, MADE_TOGETHER_MS } from "../timings.js";
import { type Copy, copiesIn, copyOf, findStrayVolumes, ownCopiesIn, refresh } from "./copies.js";
import { describeStray } from "./from-backup.js";
import { clearSwap } from "./swap.js";

const ONLY_ADMINS = "On Railway only an Admin deletes services and volumes.";
const ASK_AN_ADMIN = "Have an Admin run `restore` with `discard`";

/** It is a warning and no refusal, since a role in the project may allow more than the one in the workspace. */
export async function findDiscardObstacle({ session, id }: ProjectClient): Promise<string | undefined> {
  const { api, reach } = session;
  const describe = (who: string): string => `${who} can make a copy but not remove it. ${ONLY_ADMINS} ${ASK_AN_ADMIN}.`;
  if (reach.kind === "project") return describe("A project token");
  // A workspace token belongs to nobody.
  const owner = await api.call(queries.owner).catch(unless());
  const workspaceId = owner && (await api.call(queries.workspaceOfProject, { id }).catch(unless()));
  const members = workspaceId ? await api.call(queries.members, { id: workspaceId }).catch(unless()) : undefined;
  const role = members?.find(({ email }) => email.toLowerCase() === owner?.email.toLowerCase())?.role;
  return role === "member" ? describe("The token's owner is a Member, who") : undefined;
}

export async function discardCopies(environment: RailwayEnvironment, dryRun: boolean): Promise<string[]> {
  const copies = await ownCopiesIn(environment);
  try {
    return copies.length > 0 ? await removeCopies(environment, copies, dryRun) : [];
  } finally {
    const marked = copiesIn(environment).flatMap(({ markedVolumes }) => markedVolumes);
    for (const stray of findStrayVolumes(environment))
      if (!marked.includes(stray)) environment.log.warn(describeStray(stray.volume));
  }
}

async function removeCopies(
  environment: RailwayEnvironment,
  copies: readonly Copy[],
  dryRun: boolean,
): Promise<string[]> {
  // The swaps are cleared first, whatever else stands in the way.
  for (const copy of dryRun ? [] : copies) if (copy.askedAt) await clearSwap(environment, copy);
  await Promise.all([refresh(environment), environment.loadVariables(environment.instances)]);
  const doomed = copies.map(({ id }) => {
    const copy = copyOf(environment, id);
    requireUnused(environment, copy);
    return { copy, volumes: ownVolumesOf(environment, copy) };
  });
  const parts = doomed.flatMap(({ copy, volumes }) => [
    `service ${copy.name}`,
    ...volumes.map(({ volume }) => `volume ${volume.name}`),
  ]);
  const fix = `${ONLY_ADMINS} ${ASK_AN_ADMIN}, or delete these in Railway's dashboard: ${parts.join(", ")}.`;
  for (const { copy, volumes } of dryRun ? [] : doomed)
    await remove(environment, copy, volumes).catch(withFix("denied", fix));
  return parts;
}

/** After a bad loss, a team may have pointed its app at the copy. */
function requireUnused(environment: RailwayEnvironment, copy: Copy): void {
  const users = environment.instances.filter(({ serviceId }) => {
    const referred = referencedServices(environment.variablesOf(serviceId).values(), environment.shared);
    return serviceId !== copy.id && [...referred].some((service) => environment.find(service)?.serviceId === copy.id);
  });
  if (users.length > 0)
    throw inUse(copy, `The variables of ${users.map(({ serviceName }) => serviceName).join(", ")} refer to it.`);
}

function ownVolumesOf(environment: RailwayEnvironment, copy: Copy): Volume[] {
  const { id, instance, askedAt, markedVolumes } = copy;
  const isMadeWithIt = ({ volume }: Volume): boolean =>
    !askedAt && Math.abs(+volume.createdAt - +instance.createdAt) < MADE_TOGETHER_MS;
  const mounted = environment.volumes.filter((each) => isPresent(each) && each.serviceId === id);
  const foreign = mounted.find((each) => !markedVolumes.includes(each) && !isMadeWithIt(each));
  if (foreign) throw inUse(copy, `It has the volume ${foreign.volume.name}, which Branchline did not restore.`);
  // A volume that another service has mounted is no longer ours.
  return [...mounted, ...markedVolumes.filter(({ serviceId }) => !serviceId)];
}

/** The service goes last, since it bears the marks. */
async function remove(environment: RailwayEnvironment, copy: Copy, volumes: readonly Volume[]): Promise<void> {
  const { api, project } = environment;
  for (const volume of volumes) {
    const isGone = async (): Promise<boolean> =>
      (await refresh(environment)).volumes.every((each) => each.id !== volume.id || !isPresent(each));
    await deleteAndSee(
      `the volume ${volume.volume.name}`,
      () => api.call(mutations.deleteVolume, { id: volume.volume.id }),
      isGone,
    );
  }
  const isGone = async (): Promise<boolean> => (await project.readServices()).every(({ id }) => id !== copy.id);
  await deleteAndSee(`the service ${copy.name}`, () => api.call(mutations.deleteService, { id: copy.id }), isGone);
}

function deleteAndSee(what: string, remove: () => Promise<unknown>, isGone: () => Promise<boolean>): Promise<void> {
  // Deleting what is already gone is refused in the same words as a weak token.
  const write = (): Promise<unknown> =>
    remove().catch(async (error: unknown) => {
      if (!isApiError(error) || !(await eventually(isGone, lagOf()))) throw error;
    });
  return writes.ensure({ action: `delete ${what}`, failsAs: "REMOVE_FAILED", write, isApplied: isGone });
}

function inUse({ name }: Copy, why: string): BranchlineError {
  return new BranchlineError("REMOVE_FAILED", {
    summary: `${name} may be in use, so nothing was removed.`,
    why,
    fix: "Undo that, and run it again. To keep the copy for good, rename its service on Railway.",
  });
}
