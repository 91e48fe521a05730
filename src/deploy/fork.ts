// What a fork's preview must not get, and what its reviewer is told of it.

import { refuse } from "../errors/error.js";
import { lacks } from "../platforms/platform.js";
import type { AppIntent } from "../platforms/target.js";
import { listSome } from "../system/text.js";
import type { DeployContext } from "./context.js";
import { describeSharedConnections, listDeclaredForProduction } from "./shared-data.js";

const MOST_NAMES = 150;

/** Throws if the preview would copy production or could reach its data. Returns the notes for the comment. */
export async function checkForkPreview(context: DeployContext, intents: readonly AppIntent[]): Promise<string[]> {
  const { job, target, platform, inputs } = context;
  const { host } = target;
  if (job.trust !== "fork" || host.role !== "preview") return [];
  const apps = await Promise.all(
    intents.map(async (intent) => ({
      ...((await host.inspectForFork?.(intent)) ?? lacks(platform, "fork-previews")),
      app: intent.app.name,
      declared: intent.variables,
    })),
  );
  // The base environment is meant to have connections of its own, so only production's are refused.
  const declaredForProduction = listDeclaredForProduction(context);
  const shared = apps.flatMap((app) =>
    describeSharedConnections({ ...app, declaredForProduction, readNames: [...app.literals.keys()] }),
  );
  refuse(
    "USAGE_ERROR",
    "the fork's preview",
    shared.map((connection) => ({
      message: `${connection}, so the fork's code could reach production's data.`,
      fix: "Give it another value in the base environment or in `env-fork`.",
    })),
  );

  const leftOut = [...new Set(target.apps.flatMap(({ leftOutChecks = [] }) => leftOutChecks))];
  const checks = leftOut.length > 0 ? ` These checks were left out: ${leftOut.join(", ")}.` : "";
  return [
    `None of the fork's code ran on the runner.${checks}`,
    ...apps.map(({ app, names }) => {
      const inherited = listSome(
        names.toSorted().map((name) => `\`${name}\``),
        MOST_NAMES,
      );
      return `From \`${inputs["base-environment"]}\`, ${app} inherits ${inherited || "no variables"}.`;
    }),
  ];
}
