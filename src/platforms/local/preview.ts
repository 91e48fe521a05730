// A preview: its removal, and the data that is its own.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { describeError, hasCode } from "../../errors/error.js";
import type { Log } from "../../system/log.js";
import type { Variables } from "../../variables/plan.js";
import type { StoredPreview } from "../platform.js";
import { connectionsIn, connectionsOfCommand } from "../shared/database-address.js";
import {
  type AppIntent,
  type Connections,
  DATABASE_KEYS,
  type PreDeploy,
  type PreviewData,
  type PreviewTarget,
  type Removal,
  type Seed,
} from "../target.js";
import { findPreDeployCommand } from "./commands.js";
import { currentOf } from "./state.js";
import { readStored, removePath, withLock, writeStored } from "./storage.js";
import { LocalTarget } from "./target.js";

/** The databases that have been seeded, by id. */
const Seeded = z.object({ databases: z.array(z.string()) });

export class LocalPreview extends LocalTarget implements PreviewTarget {
  readonly role = "preview";
  readonly data: LocalPreviewData = new LocalPreviewData(this);

  async exists(): Promise<boolean> {
    return (await unlessUnreadable(this.store.read(), this.context.log)) !== undefined;
  }

  async findPreDeploy(intent: AppIntent): Promise<PreDeploy | undefined> {
    const found = intent.source && (await findPreDeployCommand(intent.app, intent.source.appPath));
    if (!found) return undefined;
    const { literals, ofProduction } = await this.data.inspect(intent);
    return { setIn: found.setIn, literals, ofProduction };
  }

  async remove(): Promise<Removal> {
    if (!existsSync(this.store.folder)) return { removed: [] };
    return withLock(this.store.folder, async () => {
      if (!(await this.exists())) return { removed: [] };
      await this.router.send({ do: "close" });
      // The state is removed last, so that a removal which is cut short is found and finished.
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
      for (const { message, fix } of await this.findOutages()) this.context.log.warn(`${message} ${fix}`);
      return state.apps.map((app, index) => {
        const { url, live } = seen[index] ?? {};
        return { app: app.name, url, live, isStopped: !live && currentOf(app) !== undefined };
      });
    };
    const { branch, activeAt } = state;
    return { name: this.name, key, branch, activeAt: new Date(activeAt), describe, remove: () => this.remove() };
  }
}

class LocalPreviewData implements PreviewData {
  private readonly file: string;

  constructor(private readonly preview: LocalTarget) {
    this.file = join(preview.store.folder, "seeded.json");
  }

  async inspect(intent: AppIntent): Promise<Connections> {
    const { name, context, origin, store } = this.preview;
    const all = new Map([...((await store.readApp(intent.app.name))?.variables ?? []), ...intent.variables]);
    const hasOwn = await this.preview.usesDatabase(intent);
    return {
      own: hasOwn ? [name] : [],
      literals: connectionsOfCommand(context.environment, all, hasOwn ? DATABASE_KEYS : []),
      ofProduction: origin.production ? await readConnections(origin.production) : new Map(),
    };
  }

  async isSeeded(_intent: unknown, seed: Seed): Promise<boolean> {
    return (await this.readSeeded()).includes(await this.idOf(seed));
  }

  empty(): Promise<void> {
    return this.preview.database.empty();
  }

  async recordSeed(seed: Seed): Promise<void> {
    await writeStored(this.file, { databases: [...(await this.readSeeded()), await this.idOf(seed)] });
  }

  private async readSeeded(): Promise<string[]> {
    return (await readStored(this.file, Seeded))?.databases ?? [];
  }

  private async idOf({ external }: Seed): Promise<string> {
    return external ?? (await this.preview.database.readOrigin())?.id ?? "";
  }
}

/** Returns where any app of the target finds data, now or with its next release. */
async function readConnections({ store, database }: LocalTarget): Promise<Variables> {
  const apps = (await store.read())?.apps ?? [];
  const variables = apps.flatMap((app) => [...app.variables, ...(currentOf(app)?.variables ?? [])]);
  const all = [...(await database.readVariables()), ...variables];
  // One name can have several values. Only a host needs its own name to be recognised.
  return connectionsIn([...all, ...all.map(([name, value], index) => [`${name} ${index}`, value] as const)]);
}

/** State that is damaged, or that a newer Branchline wrote, is skipped with a warning. */
export async function unlessUnreadable<T>(reading: Promise<T>, log: Log): Promise<T | undefined> {
  return reading.catch((error: unknown) => {
    if (!hasCode(error, "LOCAL_STATE_STALE")) throw error;
    log.warn(describeError(error));
    return undefined;
  });
}
