// Which database a seed or a reset may touch. Plain data goes in and plain data comes out.

import type { Problem } from "../errors/error.js";
import { type DatabaseAddress, readDatabaseAddress } from "../platforms/shared/database-address.js";
import type { Connections, Seed } from "../platforms/target.js";
import { shortHash } from "../system/text.js";
import type { Variables } from "../variables/plan.js";

export interface DataInput extends Connections {
  app: string;
  seedCommand: string | undefined;
  declared: Variables;
  declaredForProduction: Variables;
}

export interface DataPlan {
  seeds: Map<string, Seed>;
  /** The databases that a reset empties. */
  emptied: string[];
  problems: Problem[];
}

const GIVE_IT_ONE =
  "Set `database: true`, or on Railway refer to a database in `env`, as in `DATABASE_URL={{Postgres.DATABASE_URL}}`.";

export function planData(apps: readonly DataInput[], isReset: boolean): DataPlan {
  const seeded = apps.flatMap((app) => (app.seedCommand ? { ...app, command: app.seedCommand } : []));
  const emptied = isReset ? [...new Set(apps.flatMap(({ own }) => own))] : [];
  return {
    seeds: new Map(seeded.map((app) => [app.app, { command: app.command, external: externalOf(app) }])),
    emptied,
    problems: [...seeded.flatMap(checkSeed), ...findRivals(seeded), ...(isReset ? checkReset(apps, emptied) : [])],
  };
}

function checkSeed(input: DataInput): Problem[] {
  const { app, own, literals, declared, declaredForProduction, ofProduction } = input;
  if (own.length + literals.size === 0) {
    return [
      {
        message: `${app} has \`seed-command\`, but its preview has no database.`,
        fix: `${GIVE_IT_ONE} In \`apps\`, give \`seed-command\` only to an app that has one.`,
      },
    ];
  }
  const productions = [...declaredForProduction, ...ofProduction].flatMap(
    (entry) => readDatabaseAddress(...entry) ?? [],
  );
  return [...literals].flatMap(([name, value]) => {
    const address = readDatabaseAddress(name, value);
    const isShared = productions.some((other) => address && maybeSame(address, other));
    if (declared.get(name) === value && !isShared) return [];
    const why = isShared ? "leads where one of production's does" : "is not declared for previews";
    return {
      message: `\`${name}\` of ${app} is a literal connection string that ${why}, so \`seed-command\` may write to production's data.`,
      fix: "Give previews another value in `env-preview`, or remove `seed-command`.",
    };
  });
}

/** One server can answer on several ports. Only on this machine does a port tell two servers apart. */
function maybeSame(one: DatabaseAddress, other: DatabaseAddress): boolean {
  const differs = (part: "port" | "database"): boolean =>
    Boolean(one[part] && other[part] && one[part] !== other[part]);
  return one.host === other.host && !differs("database") && !(one.host === "localhost" && differs("port"));
}

/** Nothing when the app's database is the preview's own. */
function externalOf({ own, literals }: DataInput): string | undefined {
  const [name] = literals.has("DATABASE_URL") ? ["DATABASE_URL"] : own.length > 0 ? [] : [...literals.keys()].sort();
  return name && shortHash(8, JSON.stringify(readDatabaseAddress(name, literals.get(name) ?? "")));
}

/** A database is seeded once, so the second command would never run. */
function findRivals(apps: readonly DataInput[]): Problem[] {
  const databaseOf = (app: DataInput): string => externalOf(app) ?? app.own.join();
  return apps.flatMap((app) => {
    const first = apps.find((other) => databaseOf(other) === databaseOf(app));
    if (!first || first.seedCommand === app.seedCommand) return [];
    return {
      message: `${first.app} and ${app.app} have different \`seed-command\`s for one database.`,
      fix: "Give `seed-command` to one of them, and have it fill the whole database.",
    };
  });
}

function checkReset(apps: readonly DataInput[], emptied: readonly string[]): Problem[] {
  const outside = apps.filter(({ literals }) => literals.has("DATABASE_URL"));
  if (emptied.length === 0) return [{ message: "The preview has no database of its own to empty.", fix: GIVE_IT_ONE }];
  return outside.map(({ app }) => ({
    message: `\`DATABASE_URL\` of ${app} is a literal connection string, and \`reset\` empties only the preview's own database.`,
    fix: "Empty that database yourself, and deploy with `force`.",
  }));
}
