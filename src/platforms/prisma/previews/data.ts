import { connectionsOfCommand } from "../../shared/database-address.js";
import { type AppIntent, type Connections, DATABASE_KEYS, type PreviewData, type Seed } from "../../target.js";
import type { ProjectClient } from "../api/project.js";
import type { Branch, Database } from "../api/schemas.js";
import { deleteDatabase } from "../resources/databases.js";
import { markPreview } from "../resources/variables.js";
import type { Marks } from "./marks.js";

export class PrismaPreviewData implements PreviewData {
  constructor(
    private readonly project: ProjectClient,
    private readonly name: string,
    private readonly marks: Marks,
  ) {}

  /** The seed runs on the runner, so it sees none of the variables that Prisma stores. */
  async inspect({ variables }: AppIntent): Promise<Connections> {
    const { environment, options } = this.project.context;
    return {
      own: options.database ? [this.name] : [],
      literals: connectionsOfCommand(environment, variables, options.database ? DATABASE_KEYS : []),
      ofProduction: new Map(),
    };
  }

  async isSeeded(_intent: unknown, { external }: Seed): Promise<boolean> {
    const branch = await this.project.branch(this.name);
    const id = branch && (external ?? (await this.findDatabase(branch))?.id);
    if (!id) return false;
    const key = this.marks.seeded(id);
    return (await this.project.variables("preview", { key })).some((row) => row.key === key);
  }

  async empty(): Promise<void> {
    const branch = await this.project.branch(this.name);
    const database = await this.findDatabase(branch);
    if (branch?.role !== "preview" || !database) return;
    // Without overrides the app could not be given the new one.
    const refusal = await markPreview(this.project, branch, this.marks.activity);
    if (refusal) throw refusal;
    await deleteDatabase(this.project, database);
  }

  async recordSeed(branch: Branch, { external }: Seed, database: Database | undefined): Promise<void> {
    await markPreview(this.project, branch, this.marks.seeded(external ?? database?.id ?? ""));
  }

  async findDatabase(branch: Branch | undefined): Promise<Database | undefined> {
    const databases = branch ? await this.project.databases({ branchId: branch.id }) : [];
    return databases.find(({ logicalId, branchId }) => logicalId === this.marks.database && branchId === branch?.id);
  }
}
