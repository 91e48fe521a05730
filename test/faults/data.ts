// What the matrix must know of a fake's databases, and what must hold of them after a run.
import type { PrismaFixture } from "../fakes/prisma/fixture.js";
import type { RailwayFixture } from "../fakes/railway/fixture.js";
import type { Evidence } from "./invariants.js";

interface DataState {
  /** Production's database: its disk, its settings and its starts. */
  production: string;
  isStaged: boolean;
  /** Everything that restores have made and that still exists, by kind. */
  copies: Record<string, number>;
  /** How many copies run on restored data. */
  readyCopies: number;
  /** Stands for the data that the preview's database runs on. */
  previewDatabase: string | undefined;
  /** The ids of each volume's backups, where a run can take one. */
  backups?: string[][];
}

export interface DataPlatform {
  /** What gives a preview a database. */
  inputs: Record<string, string>;
  observe(): DataState;
}

export function railwayData({ fake }: RailwayFixture): DataPlatform {
  const { production } = fake;
  const database = production.instance("Postgres");
  database.setVariables({ WAL_ARCHIVE_BUCKET: "archive" });
  const services = () => production.instances.filter(({ service }) => service.name.startsWith("restored-"));
  return {
    inputs: {},
    observe: () => ({
      production: JSON.stringify([database.volumes.map(({ id }) => id), database.config, database.deployments.length]),
      isStaged: Object.keys(production.staged).length > 0,
      copies: { services: services().length, volumes: production.volumes.filter((each) => each.restoredFrom).length },
      readyCopies: services().filter(({ routed }) => routed?.volume?.restoredFrom).length,
      previewDatabase: fake.previews[0]?.find("Postgres")?.routed?.volume?.id,
      backups: production.volumes
        .filter((each) => !each.restoredFrom)
        .map(({ backups }) => backups.map(({ id }) => id)),
    }),
  };
}

export function prismaData({ fake, production }: PrismaFixture): DataPlatform {
  const copies = () => fake.databases.filter(({ name }) => name.startsWith("restored-"));
  return {
    inputs: { database: "true" },
    observe: () => ({
      production: JSON.stringify(fake.databases.filter(({ branchId }) => branchId === production.id)),
      isStaged: false,
      copies: {
        databases: copies().length,
        branches: fake.branches.filter(({ gitName }) => gitName.startsWith("restored-")).length,
      },
      readyCopies: copies().filter(({ status, source }) => status === "ready" && source?.type === "backup").length,
      previewDatabase: fake.databases.find(({ logicalId }) => logicalId?.endsWith("-database"))?.id,
    }),
  };
}

export function* dataIsSound({ step, before, run, after }: Evidence) {
  const [old, now] = [before.data, after.data];
  if (!step.data || !old || !now) return;
  if (now.production !== old.production) yield "production's database has changed";
  // A killed run reports nothing, so its post step must have cleared the stage.
  if (now.isStaged && (run.signal || !run.envelope.result.alerts)) yield "a change is left staged, unreported";
  for (const [kind, count] of Object.entries(now.copies)) if (count > 1) yield `there are ${count} restored ${kind}`;
  const taken = now.backups?.map((ids, index) => ids.filter((id) => !old.backups?.[index]?.includes(id)).length) ?? [];
  if (taken.some((count) => count > 1)) yield "it took two backups of one volume";
  if (run.exitCode !== 0) return;

  if (now.isStaged) yield "it is green, but a change is staged";
  if (step.data === "restores" && now.readyCopies !== 1) yield "it is green, but no copy is ready";
  if (step.data === "discards" && Object.values(now.copies).some(Boolean)) yield "it is green, but a copy is left";
  if (step.data === "backs-up" && taken.includes(0)) yield "it is green, but a volume has no new backup";
  if (step.data !== "resets") return;
  if (!now.previewDatabase || now.previewDatabase === old.previewDatabase) yield "it is green, but nothing was emptied";
  if (after.made.seeds === before.made.seeds) yield "it is green, but nothing was seeded";
}
