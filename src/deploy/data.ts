// A release empties a preview's database for a reset, and seeds it once. Neither may reach production's data.

import pLimit from "p-limit";
import { type Problem, refuse } from "../errors/error.js";
import { readDatabaseAddress } from "../platforms/shared/database-address.js";
import type { App, AppIntent, Connections, PreviewData, Seed } from "../platforms/target.js";
import type { ResolvedApp } from "../resolve/apps.js";
import { shortHash } from "../system/text.js";
import type { DeployContext } from "./context.js";
import { withDataLock } from "./lock.js";
import { describeSharedConnections, listDeclaredForProduction, type Reach } from "./shared-data.js";

type Intent = AppIntent & { app: ResolvedApp };

interface DataInput extends Connections, Reach {
  seedCommand: string | undefined;
}

interface DataPlan {
  seeds: Map<string, Seed>;
  /** The databases that a reset empties. */
  emptied: string[];
  problems: Problem[];
}

const GIVE_IT_ONE =
  "Set `database: true`, or on Railway refer to a database in `env`, as in `DATABASE_URL={{Postgres.DATABASE_URL}}`.";

/** Throws for a seed or a reset that could reach production's data. It returns nothing if neither is asked for. */
export async function prepareData(
  context: DeployContext,
  intents: readonly Intent[],
  isReset: boolean,
): Promise<DataSteps | undefined> {
  const { host } = context.target;
  const data = host.role === "preview" ? host.data : undefined;
  const concerned = intents.filter(({ app }) => isReset || app.settings.seedCommand);
  if (!data || concerned.length === 0) return undefined;
  const declaredForProduction = listDeclaredForProduction(context);
  const apps = concerned.map(async (intent) => ({
    ...(await data.inspect(intent)),
    app: intent.app.name,
    seedCommand: intent.app.settings.seedCommand,
    declared: intent.variables,
    declaredForProduction,
  }));
  const plan = planData(await Promise.all(apps), isReset);
  refuse("USAGE_ERROR", "the preview's data", plan.problems);
  return new DataSteps(context, data, concerned, plan);
}

export class DataSteps {
  private readonly oneAtATime = pLimit(1);
  /** The apps whose database is known to be seeded, which need not be asked again. */
  private readonly seeded = new Set<string>();

  constructor(
    private readonly context: DeployContext,
    private readonly data: PreviewData,
    private readonly intents: readonly Intent[],
    private readonly plan: DataPlan,
  ) {}

  get isReset(): boolean {
    return this.plan.emptied.length > 0;
  }

  /** Says why the app's live release will not do, though nothing has changed. */
  async findRedeployReason(app: App): Promise<string | undefined> {
    if (this.isReset) return "its database is being reset";
    return (await this.findDueSeed(app)) && "its database is still to be seeded";
  }

  /** Returns a dry run's steps before the deploys, and those after. */
  async describe(): Promise<[before: string[], after: string[]]> {
    const seeds = this.intents.map(async ({ app }) =>
      (this.isReset ? this.plan.seeds.has(app.name) : await this.findDueSeed(app))
        ? `Seed the database of ${app.name}`
        : [],
    );
    return [this.plan.emptied.map((name) => `Empty the database ${name}`), (await Promise.all(seeds)).flat()];
  }

  /** Empties the databases if this is a reset, and returns what a reviewer should know. */
  async empty(): Promise<string[]> {
    if (!this.isReset) return [];
    const names = this.plan.emptied.map((name) => `\`${name}\``).join(", ");
    this.context.reporter.info(`Emptying the database ${names}`);
    await withDataLock(this.context, () => this.data.empty(this.intents));
    return [`Emptied the database ${names}.`];
  }

  /** Gives `deploy` the seed if it is due. Apps and jobs that may share the database take turns to find that out. */
  async withSeed<T>(app: App, deploy: (seed?: Seed) => Promise<T>): Promise<T> {
    const seedIfDue = async (): Promise<{ result: T } | undefined> => {
      const seed = await this.findDueSeed(app);
      return seed && { result: await deploy(seed) };
    };
    const seeded =
      (await this.findDueSeed(app)) && (await this.oneAtATime(() => withDataLock(this.context, seedIfDue)));
    return seeded ? seeded.result : deploy();
  }

  private async findDueSeed({ name }: App): Promise<Seed | undefined> {
    const [seed, intent] = [this.plan.seeds.get(name), this.intents.find(({ app }) => app.name === name)];
    if (!seed || !intent || this.seeded.has(name)) return undefined;
    if (!(await this.data.isSeeded(intent, seed))) return seed;
    this.seeded.add(name);
    return undefined;
  }
}

/** Decides which databases a seed or a reset may touch. It does no I/O. */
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
  const { app, own, literals } = input;
  if (own.length + literals.size === 0) {
    return [
      {
        message: `${app} has \`seed-command\`, but its preview has no database.`,
        fix: `${GIVE_IT_ONE} In \`apps\`, give \`seed-command\` only to an app that has one.`,
      },
    ];
  }
  return describeSharedConnections(input).map((connection) => ({
    message: `${connection}, so \`seed-command\` may write to production's data.`,
    fix: "Give previews another value in `env-preview`, or remove `seed-command`.",
  }));
}

/** Returns a hash of the address of the app's database, unless that is the preview's own. */
function externalOf({ own, literals }: DataInput): string | undefined {
  const [name] = literals.has("DATABASE_URL") ? ["DATABASE_URL"] : own.length > 0 ? [] : [...literals.keys()].sort();
  const address = name && readDatabaseAddress(name, literals.get(name) ?? "");
  // The hash is stored, so its fields and their order are fixed.
  return address && shortHash(8, JSON.stringify(address, ["host", "port", "database"]));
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
