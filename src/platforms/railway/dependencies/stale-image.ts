import type { Instance } from "../api/shapes.js";
import type { RailwayEnvironment } from "../environment.js";
import { isUpload, liveDeployment } from "../releases.js";

/** Railway does not copy uploaded code, and falls back without a word on the image that the service began as. */
export function warnOfStaleImage(base: RailwayEnvironment, serviceId: string, inPreview: Instance | undefined): void {
  const original = base.find(serviceId);
  const image = (inPreview ?? original)?.source?.image;
  if (!original || !image || !runsUpload(original) || (inPreview && runsUpload(inPreview))) return;
  base.project.session.context.log.warn(
    `${original.serviceName} runs uploaded code in ${base.name}, which Railway does not copy. The preview runs the image ${image} instead. Add it to \`apps\`.`,
  );
}

function runsUpload(instance: Instance): boolean {
  const live = liveDeployment(instance);
  return live !== undefined && isUpload(live);
}
