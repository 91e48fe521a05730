import { BranchlineError, describeError, hasCode, isInterruption } from "../../errors/error.js";
import { writeOnce } from "../../http/write-once.js";
import { poll } from "../../system/deadline.js";
import * as mutations from "./api/mutations.js";
import * as queries from "./api/queries.js";
import { unless } from "./api/refusal.js";
import type { RailwayEnvironment } from "./environment.js";

const LISTING_LAG_MS = 3000;
const FIX = "Check the volume's Backups tab on Railway (plan, size and number of backups), or turn off `backup`.";

/** Backs up every volume, waits for each, and names the backups. */
export async function backUpVolumes(environment: RailwayEnvironment, label: string): Promise<string[]> {
  try {
    const volumes = (await environment.api.list(queries.volumes, { id: environment.id })).filter(
      ({ deletedAt }) => !deletedAt,
    );
    if (volumes.length === 0) {
      throw new BranchlineError("BACKUP_FAILED", {
        summary: `There is nothing to back up in ${environment.name}.`,
        why: "Railway backs up volumes, and the environment has none.",
        fix: "Turn off `backup`, and back up data kept elsewhere in a step before this one.",
      });
    }
    const outcomes = await Promise.allSettled(volumes.map(({ id, volume }) => backUp(environment, id, volume, label)));
    return outcomes.map((outcome) => {
      if (outcome.status === "rejected") throw outcome.reason;
      return outcome.value;
    });
  } catch (error) {
    if (isInterruption(error) || hasCode(error, "BACKUP_FAILED")) throw error;
    const summary = `${environment.name} could not be backed up.`;
    throw new BranchlineError("BACKUP_FAILED", { summary, why: describeError(error), fix: FIX, cause: error });
  }
}

async function backUp(environment: RailwayEnvironment, id: string, volume: string, name: string): Promise<string> {
  const { api } = environment;
  const earlier = new Set((await api.call(queries.backups, { id })).map((backup) => backup.id));
  const isListed = async (): Promise<boolean> =>
    (await api.call(queries.backups, { id })).some((backup) => backup.name === name && !earlier.has(backup.id));
  const { workflowId } = await writeOnce(
    () => api.call(mutations.createBackup, { id, name }),
    async () => ((await isListed()) ? { workflowId: undefined } : undefined),
    LISTING_LAG_MS,
  );
  const isFinished = async (): Promise<true | undefined> => {
    environment.project.session.context.log.progress(`Backing up ${volume}`);
    // Railway may give no workflow, or refuse to show it; the list is then the only witness.
    const workflow = workflowId ? await api.call(queries.workflow, { id: workflowId }).catch(unless()) : undefined;
    if (workflow?.status === "Error") {
      const why = `Railway said: ${workflow.error ?? "nothing more"}`;
      throw new BranchlineError("BACKUP_FAILED", { summary: `The backup of ${volume} failed.`, why, fix: FIX });
    }
    if (workflow?.status === "Running" || workflow?.status === "NotFound") return undefined;
    return workflow?.status === "Complete" || (await isListed()) || undefined;
  };
  await poll(isFinished, { firstMs: 500, mostMs: 15_000 });
  return `Backed up \`${volume}\` as \`${name}\`.`;
}
