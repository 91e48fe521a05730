// The words for what a failure has left of production, where a migration stays applied whatever became of the code.

import { shortCommit } from "../system/text.js";
import type { AppReport, ProductionState } from "./schema.js";
import { inEnvironment } from "./status.js";

type Migrated = Pick<AppReport, "name" | "migration" | "servingCommit">;

const WITHOUT_MIGRATION: Record<ProductionState, string> = {
  unchanged: "Production is unchanged.",
  restored: "Production was restored.",
  changed: "Production has changed.",
  unknown: "The state of production is unknown: check it.",
};
const OF_CODE: Record<ProductionState, string> = {
  ...WITHOUT_MIGRATION,
  unchanged: "Production still runs the earlier code.",
  restored: "Production's code was rolled back.",
};
const OF_DATABASE = {
  applied: "The pre-deploy command has run, so the migration stays applied.",
  "maybe-applied":
    "The pre-deploy command may have run, in whole or in part, and any migration that it made stays applied.",
};
const OF_PROBE = {
  healthy: "What is serving passes its probe, which may not reach what has changed.",
  unhealthy: "What is serving is unhealthy.",
  unchecked: "Nothing shows that what is serving works with it: check it.",
};

export const NO_BACKUP = "This run took no backup";

export function describeProduction(state: ProductionState, apps: readonly Migrated[], environment?: string): string {
  const migrations = apps.flatMap(({ migration }) => migration ?? []);
  const database = (["applied", "maybe-applied"] as const).find((each) => migrations.some((one) => one.state === each));
  if (!database) return inEnvironment(WITHOUT_MIGRATION[state], environment);
  const probe = (["unhealthy", "healthy"] as const).find((each) => migrations.some(({ serving }) => serving === each));
  const backup = migrations.find((migration) => migration.backup)?.backup;
  const sentences = [inEnvironment(OF_CODE[state], environment), OF_DATABASE[database], OF_PROBE[probe ?? "unchecked"]];
  return [...sentences, ...(backup ? [describeBackup(backup)] : [])].join(" ");
}

export function describeBackup(name: string): string {
  return `The backup \`${name}\` has the data from before.`;
}

/** Returns the alert for an app that is left unhealthy. */
export function describeOutage(
  { name, migration, servingCommit }: Migrated,
  environment = "production",
): string | undefined {
  if (migration?.serving !== "unhealthy") return undefined;
  const release = servingCommit ? `, which serves \`${shortCommit(servingCommit)}\`,` : "";
  const advice =
    "A rollback undoes no migration. Merge a fix that works with the schema as it is now, or change the schema back.";
  return [`${name}${release} is unhealthy in ${environment} after a migration.`, migration.why, advice]
    .filter(Boolean)
    .join(" ");
}

/** Says whether a note names a backup. Released comments hold such notes as text alone. */
export function namesBackup(note: string): boolean {
  return /^Backed up |: backup \S+, .+ old$/.test(note);
}
