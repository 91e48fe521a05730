import { join } from "node:path";
import { z } from "zod";
import type { PlatformContext } from "../../platform.js";
import { connectionsIn, connectionsOfCommand } from "../../shared/database-address.js";
import { type AppIntent, type Connections, DATABASE_KEYS, type PreviewData, type Seed } from "../../target.js";
import type { Store } from "../resources/state.js";
import { readStored, writeStored } from "../resources/storage.js";
import { databaseOf, type LocalDatabase } from "./database.js";

const Seeded = z.object({ databases: z.array(z.string()) });

export class LocalPreviewData implements PreviewData {
  private readonly file: string;
  private readonly database: LocalDatabase;

  constructor(
    private readonly name: string,
    private readonly own: Store,
    private readonly production: Store | undefined,
    private readonly context: PlatformContext,
  ) {
    this.file = join(own.folder, "seeded.json");
    this.database = databaseOf(own, context);
  }

  async inspect({ app, variables }: AppIntent): Promise<Connections> {
    const { environment, options } = this.context;
    const storedIn = async (store: Store | undefined): Promise<[string, string][]> =>
      (await store?.readApp(app.name))?.variables ?? [];
    const all = new Map([...(await storedIn(this.own)), ...variables]);
    const wired = this.production ? await databaseOf(this.production, this.context).readVariables() : [];
    return {
      own: options.database ? [this.name] : [],
      literals: connectionsOfCommand(environment, all, options.database ? DATABASE_KEYS : []),
      ofProduction: connectionsIn([...wired, ...(await storedIn(this.production))]),
    };
  }

  async isSeeded(_intent: unknown, seed: Seed): Promise<boolean> {
    return (await this.readSeeded()).includes(await this.idOf(seed));
  }

  empty(): Promise<void> {
    return this.database.empty();
  }

  async recordSeed(seed: Seed): Promise<void> {
    await writeStored(this.file, { databases: [...(await this.readSeeded()), await this.idOf(seed)] });
  }

  private async readSeeded(): Promise<string[]> {
    return (await readStored(this.file, Seeded))?.databases ?? [];
  }

  private async idOf({ external }: Seed): Promise<string> {
    return external ?? (await this.database.readOrigin())?.id ?? "";
  }
}
