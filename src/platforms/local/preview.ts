import { existsSync } from "node:fs";
import { describeError, hasCode } from "../../errors/error.js";
import type { Log } from "../../system/log.js";
import type { StoredPreview } from "../platform.js";
import type { DeployRequest, PreviewTarget, Removal } from "../target.js";
import { LocalPreviewData } from "./database/preview-data.js";
import { removePath, withLock } from "./resources/storage.js";
import type { LocalRollout } from "./rollout.js";
import { LocalTarget } from "./target.js";

export class LocalPreview extends LocalTarget implements PreviewTarget {
  readonly role = "preview";
  readonly data = new LocalPreviewData(this.name, this.store, this.origin.production, this.context);

  override async deploy(request: DeployRequest): Promise<LocalRollout> {
    const { seed } = request;
    if (!seed) return super.deploy(request);
    const rollout = await super.deploy(request, { command: seed.command, record: () => this.data.recordSeed(seed) });
    // A failure comes up again when the rollout is waited for.
    await rollout.build().catch(() => undefined);
    return rollout;
  }

  async exists(): Promise<boolean> {
    return (await unlessUnreadable(this.store.read(), this.context.log)) !== undefined;
  }

  async remove(): Promise<Removal> {
    if (!existsSync(this.store.folder)) return { removed: [] };
    return withLock(this.store.folder, async () => {
      if (!(await this.exists())) return { removed: [] };
      await this.router.send({ do: "close" });
      // The state goes last, so that a removal which is cut short is found and finished.
      await removePath(this.store.builds);
      await removePath(this.database.folder);
      await removePath(this.store.folder);
      return { removed: [`preview ${this.name}`] };
    });
  }

  async asStored(key: string): Promise<StoredPreview | undefined> {
    const state = await unlessUnreadable(this.store.read(), this.context.log);
    if (!state) return undefined;
    const describe: StoredPreview["describe"] = async () => {
      const seen = await this.inspect(state.apps);
      return state.apps.map(({ name }, index) => ({ app: name, url: seen[index]?.url, live: seen[index]?.live }));
    };
    const { branch, activeAt } = state;
    return { name: this.name, key, branch, activeAt: new Date(activeAt), describe, remove: () => this.remove() };
  }
}

/** State that is newer than we are, or damaged, is passed over with a warning. */
export async function unlessUnreadable<T>(reading: Promise<T>, log: Log): Promise<T | undefined> {
  return reading.catch((error: unknown) => {
    if (!hasCode(error, "LOCAL_STATE_STALE")) throw error;
    log.warn(describeError(error));
    return undefined;
  });
}
