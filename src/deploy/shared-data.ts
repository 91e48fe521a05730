// Keeps the commands of an unmerged branch away from production's data.

import type { Problem } from "../errors/error.js";
import { mayBeSameDatabase, readDatabaseAddress } from "../platforms/shared/database-address.js";
import type { AppIntent, PreDeploy } from "../platforms/target.js";
import type { Variables } from "../variables/plan.js";
import { type DeployContext, requireYes } from "./context.js";

/** What a preview's command would connect to, and what production does. */
export interface Reach extends Omit<PreDeploy, "setIn"> {
  app: string;
  declared: Variables;
  /** The variables of all the step's apps, since they may share a database. */
  declaredForProduction: readonly (readonly [name: string, value: string])[];
}

export function listDeclaredForProduction({ target }: DeployContext): Reach["declaredForProduction"] {
  return target.apps.flatMap((app) =>
    [...app.declaredForProduction].map(([name, { value }]) => [name, value] as const),
  );
}

/** Returns a sentence, still to be finished, for each connection string that may be production's. */
export function describeSharedConnections(reach: Reach): string[] {
  const { app, literals, declared, declaredForProduction, ofProduction, readNames = [] } = reach;
  const productions = [...declaredForProduction, ...ofProduction].flatMap(
    ([name, value]) => readDatabaseAddress(name, value) ?? [],
  );
  return [...literals].flatMap(([name, value]) => {
    const address = readDatabaseAddress(name, value);
    const isShared = productions.some((other) => address && mayBeSameDatabase(address, other));
    if (!isShared && (declared.get(name) === value || readNames.includes(name))) return [];
    const why = isShared ? "leads where one of production's does" : "is not declared for previews";
    return `\`${name}\` of ${app} is a literal connection string that ${why}`;
  });
}

/** A preview's migration has not been merged, so only `yes` lets it run where production's data may be. */
export async function confirmPreDeploy(context: DeployContext, intents: readonly AppIntent[]): Promise<void> {
  const { host } = context.target;
  if (host.role !== "preview") return;
  const declaredForProduction = listDeclaredForProduction(context);
  const findProblems = async (intent: AppIntent): Promise<Problem[]> => {
    const preDeploy = await host.findPreDeploy?.(intent);
    if (!preDeploy) return [];
    const reach = { ...preDeploy, app: intent.app.name, declared: intent.variables, declaredForProduction };
    return describeSharedConnections(reach).map((connection) => ({
      message: `${connection}, so the pre-deploy command from ${preDeploy.setIn} may change production's data.`,
      fix: "Give previews a database of their own in `env-preview`, or set `yes` to let unmerged code change that one.",
    }));
  };
  const problems = (await Promise.all(intents.map(findProblems))).flat();
  requireYes(context, "the preview's data", problems);
}
