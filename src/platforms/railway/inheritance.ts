import type { AppIntent } from "../target.js";
import type { RailwayEnvironment } from "./environment.js";
import { sharedInUse } from "./references.js";
import { isLiteralConnection } from "./variables.js";

/** Says what of the base a preview gets that it should not. `origin` is the preview, or what it will be copied from. */
export function warnOfInheritance(origin: RailwayEnvironment, { app, variables: declared }: AppIntent): void {
  const { log } = origin.project.session.context;
  const inherited = [...origin.variablesOf(app.id)].filter(([name, value]) => value !== null && !declared.has(name));
  const shared = sharedInUse([...inherited.map(([, value]) => value), ...declared.values()], origin.shared);
  for (const [name] of [...inherited, ...shared].filter(([, value]) => isLiteralConnection(value))) {
    log.warn(
      `${app.name}'s preview inherits ${name}, a literal connection string, so it may be using production's data. Override it in \`env-preview\`, or make it a reference on Railway.`,
    );
  }
  const hasLiterals = [...inherited, ...shared].some(([, value]) => !value?.includes("${{"));
  if (origin.name === origin.project.productionName && hasLiterals) {
    log.warn(
      `The preview is a copy of ${origin.name}, so the branch's code gets its unsealed variables. Set \`base-environment\` to copy another.`,
    );
  }
}
