// A release's part in a preview's data: emptying it for a reset, and seeding it once.

import pLimit from "p-limit";
import { refuse } from "../errors/error.js";
import type { App, AppIntent, PreviewData, Seed } from "../platforms/target.js";
import type { ResolvedApp } from "../resolve/apps.js";
import type { DeployContext } from "./context.js";
import { type DataPlan, planData } from "./data-plan.js";
import { withDataLock } from "./lock.js";

type Intent = AppIntent & { app: ResolvedApp };

/** Reads only. Throws for a seed or a reset that could reach production's data. Nothing when neither is asked for. */
export async function prepareData(
  context: DeployContext,
  intents: readonly Intent[],
  isReset: boolean,
): Promise<DataSteps | undefined> {
  const { host } = context.target;
  const data = host.role === "preview" ? host.data : undefined;
  const concerned = intents.filter(({ app }) => isReset || app.settings.seedCommand);
  if (!data || concerned.length === 0) return undefined;
  const apps = concerned.map(async (intent) => ({
    ...(await data.inspect(intent)),
    app: intent.app.name,
    seedCommand: intent.app.settings.seedCommand,
    declared: intent.variables,
    declaredForProduction: new Map([...intent.app.declaredForProduction].map(([name, { value }]) => [name, value])),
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

  /** Why the app's live release will not do, though nothing has changed. */
  async findRedeployReason(app: App): Promise<string | undefined> {
    if (this.isReset) return "its database is being reset";
    return (await this.findDueSeed(app)) && "its database is still to be seeded";
  }

  /** For a dry run: the steps before the deploys, and those after. */
  async describe(): Promise<[before: string[], after: string[]]> {
    const seeds = this.intents.map(async ({ app }) =>
      (this.isReset ? this.plan.seeds.has(app.name) : await this.findDueSeed(app))
        ? `Seed the database of ${app.name}`
        : [],
    );
    return [this.plan.emptied.map((name) => `Empty the database ${name}`), (await Promise.all(seeds)).flat()];
  }

  /** For a reset. Returns what a reviewer should know. */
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
