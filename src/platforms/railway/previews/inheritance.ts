import type { AppIntent } from "../../target.js";
import type { Instance } from "../api/schemas.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { sharedInUse } from "../resources/references.js";
import { isUpload, liveDeployment } from "../resources/releases.js";
import { isLiteralConnection } from "../resources/variables.js";

/** Says what of the base a preview gets that it should not. `origin` is the preview, or what it will be copied from. */
export function warnOfInheritance(origin: RailwayEnvironment, { app, variables: declared }: AppIntent): void {
  const { log } = origin;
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

/** Railway does not copy uploaded code, and falls back without a word on the image that the service began as. */
export function warnOfStaleImage(base: RailwayEnvironment, serviceId: string, inPreview: Instance | undefined): void {
  const original = base.find(serviceId);
  const image = (inPreview ?? original)?.source?.image;
  if (!original || !image || !runsUpload(original) || (inPreview && runsUpload(inPreview))) return;
  base.log.warn(
    `${original.serviceName} runs uploaded code in ${base.name}, which Railway does not copy. The preview runs the image ${image} instead. Add it to \`apps\`.`,
  );
}

function runsUpload(instance: Instance): boolean {
  const live = liveDeployment(instance);
  return live !== undefined && isUpload(live);
}
