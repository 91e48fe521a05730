// Restores a volume backup onto a duplicate of the database, in place of the swap that Railway stages.

import { BranchlineError, hasCode, ignoreFailure, isInterruption } from "../../../errors/error.js";
import { isApiError } from "../../../http/api-error.js";
import { eventually, isUnclear } from "../../../http/writes.js";
import { withGrace } from "../../../system/deadline.js";
import * as mutations from "../api/mutations.js";
import type { Instance, Volume } from "../api/schemas.js";
import { readWorkflow, writes } from "../api/writes.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { COPY_MARKS } from "../resources/variables.js";
import { volumeOf } from "../resources/volumes.js";
import { CLEAR_SWAP_MS, lagOf, NEW_VOLUME_MS } from "../timings.js";
import { type Copy, copiesIn, copyOf, newVolumesOf, refresh } from "./copies.js";
import { describeService, ensureDuplicate } from "./duplicate.js";
import {
  awaitSwap,
  clearSwap,
  describeDeployedSwap,
  isSwapDeployed,
  readStagedRestore,
  type StagedRestore,
} from "./swap.js";

const ATTEMPTS = 2;
const SECOND_SWAP = "If Railway received both requests, it will stage a second swap: run `doctor` in half an hour.";

export interface BackupSource {
  instance: Instance;
  volume: Volume;
  backupId: string;
  /** Throws unless the loss of the newer backups has been accepted. */
  confirm(): Promise<unknown>;
}

export class BackupRestore {
  /** Railway has been asked, by this run or an earlier one, and has not said no. */
  private maySwap = false;

  constructor(
    private readonly environment: RailwayEnvironment,
    private readonly source: BackupSource,
  ) {}

  /** Returns the copy's id once it has the restored volume. However it ends, it leaves no swap staged unreported. */
  async run(name: string): Promise<string> {
    const { environment } = this;
    let copy = copiesIn(environment).find((each) => each.name === name);
    this.maySwap = copy?.askedAt !== undefined;
    try {
      copy = await ensureDuplicate(environment, this.source.instance, name);
      await this.mount(copy.id, await this.obtainVolume(copy));
      return copy.id;
    } catch (error) {
      const begun = copy;
      if (begun && this.maySwap) await withGrace(CLEAR_SWAP_MS, () => clearSwap(environment, begun, error));
      throw error;
    }
  }

  private async obtainVolume({ id }: Copy): Promise<string> {
    const { environment } = this;
    const { log } = environment;
    let staged = await awaitSwap(environment, id);
    for (let attempt = 1; !staged.volumeId; attempt++) {
      const copy = copyOf(environment, id);
      this.requireOriginalVolume(copy);
      if (attempt > ATTEMPTS) throw failure("Railway was asked twice, and has staged no restored volume.");
      for (const { volume } of newVolumesOf(environment, copy)) log.warn(describeStray(volume));
      requireNothingElse(environment, staged);
      await this.source.confirm();
      if (copy.askedAt && !copy.hadVolume)
        log.warn(`An earlier request to restore shows no result, so it is sent again. ${SECOND_SWAP}`);
      const workflowId = await this.ask(id);
      staged = await awaitSwap(environment, id, () => this.checkWorkflow(id, workflowId));
      if (copyOf(environment, id).hadVolume) log.warn(`Another run has restored this copy meanwhile. ${SECOND_SWAP}`);
    }
    return staged.volumeId;
  }

  private async ask(id: string): Promise<string | null | undefined> {
    const { environment, source } = this;
    await environment.mark(COPY_MARKS.asked, id);
    this.maySwap = true;
    try {
      const { workflowId } = await environment.api.call(mutations.restoreBackup, {
        id: source.volume.id,
        backupId: source.backupId,
      });
      await environment.mark(COPY_MARKS.accepted, id).catch(ignoreFailure);
      return workflowId;
    } catch (error) {
      if (isInterruption(error)) throw error;
      // Only a plain no shows that no swap will come.
      if (isUnclear(error) || !(isApiError(error) || hasCode(error, "RATE_LIMITED"))) return undefined;
      await this.giveUp(id);
      throw error;
    }
  }

  private async checkWorkflow(id: string, workflowId: string | null | undefined): Promise<void> {
    const why = (await readWorkflow(this.environment.api, workflowId))?.failure;
    if (!why) return;
    await refresh(this.environment);
    const copy = copyOf(this.environment, id);
    const { volumeId } = await readStagedRestore(this.environment, id);
    if (!volumeId) {
      for (const { volume } of newVolumesOf(this.environment, copy)) this.environment.log.warn(describeStray(volume));
      await this.giveUp(id);
    }
    throw failure(why);
  }

  /** No swap will come. The duplicate is empty, and its marks would have later runs wait for one. */
  private async giveUp(id: string): Promise<void> {
    this.maySwap = false;
    const { environment } = this;
    const { name } = copyOf(environment, id);
    const isDeleted = await environment.api.call(mutations.deleteService, { id }).catch(ignoreFailure);
    if (!isDeleted) environment.log.warn(`The empty service ${name} could not be deleted. \`discard\` tries again.`);
  }

  private async mount(id: string, volumeId: string): Promise<void> {
    const { environment } = this;
    if (!copyOf(environment, id).isMounted) {
      await this.claimVolume(id, volumeId);
      await this.commitMount(id, volumeId);
    }
    await clearSwap(environment, copyOf(environment, id));
    this.requireOriginalVolume(copyOf(environment, id));
  }

  /** Marks the restored volume as the copy's, and sees that nobody else has it. */
  private async claimVolume(id: string, volumeId: string): Promise<void> {
    const { environment } = this;
    await environment.mark(COPY_MARKS.volume(volumeId), id);
    const isListed = async (): Promise<boolean> => copyOf(await refresh(environment), id).volume !== undefined;
    if (!(await eventually(isListed, lagOf(NEW_VOLUME_MS))))
      throw failure("Railway does not list the restored volume.");
    this.requireOriginalVolume(copyOf(environment, id));
    const user = environment.find(copyOf(environment, id).volume?.serviceId ?? undefined);
    if (user && user.serviceId !== id)
      throw failure(`Somebody has mounted the restored volume on ${user.serviceName}.`);
  }

  /** Only our own patch is committed, since anybody may stage a change, or a swap, at any moment. */
  private async commitMount(id: string, volumeId: string): Promise<void> {
    const { environment, source } = this;
    const patch = { services: { [id]: await describeService(environment, source.instance, source.volume, volumeId) } };
    const isMounted = async (): Promise<boolean> => copyOf(await refresh(environment), id).isMounted;
    environment.log.info("Mounting the restored volume on the copy");
    await writes.create<unknown>({
      write: () => environment.api.call(mutations.commitMount, { id: environment.id, patch }),
      find: async () => (await isMounted()) || undefined,
    });
    const isDone = await eventually(isMounted, lagOf(NEW_VOLUME_MS));
    this.requireOriginalVolume(copyOf(environment, id));
    if (!isDone) throw failure("Railway took the commit, but has not mounted the volume on the copy.");
  }

  private requireOriginalVolume(copy: Copy): void {
    const { environment, source } = this;
    if (volumeOf(environment, source.instance.serviceId)?.id === source.volume.id && !isSwapDeployed(environment, copy))
      return;
    const { message, fix } = describeDeployedSwap(environment, copy);
    environment.log.alert(`${message} ${fix}`);
    throw new BranchlineError("RESTORE_FAILED", { summary: message, why: "Somebody has deployed a staged swap.", fix });
  }
}

export function requireNothingElse({ name }: RailwayEnvironment, { others }: Pick<StagedRestore, "others">): void {
  if (others.length === 0) return;
  throw new BranchlineError("RESTORE_FAILED", {
    summary: `Branchline will not restore while other changes are staged in ${name}.`,
    why: "Railway stages a swap of volumes when it restores, and whoever deploys them would deploy that too.",
    fix: "Review them in Railway's dashboard, and discard any that swaps a volume. Deploy or discard the rest, then run it again.",
  });
}

export function describeStray({ id, name }: Volume["volume"]): string {
  return `The volume ${name} (${id}) is mounted on no service, and may hold production's data from a restore. Nothing shows that it is Branchline's, so it stays. Unless you need it, delete it in Railway's dashboard.`;
}

function failure(why: string): BranchlineError {
  const fix = "Run it again. If it lasts, run it with `discard`, and look at the volume's Backups tab on Railway.";
  return new BranchlineError("RESTORE_FAILED", { summary: "The backup could not be restored.", why, fix });
}
