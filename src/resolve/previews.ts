// A preview keeps the ownership tag that it was made with, so after a rename it is found by the repository's former name.

import pLimit from "p-limit";
import type { StoredPreview } from "../platforms/platform.js";
import { openAs, type ResolveContext, type ResolvedProject } from "./project.js";

/** Opens the project so that it knows that branch's preview. */
export async function openForPreview(
  context: ResolveContext,
  project: ResolvedProject,
  branch: string,
): Promise<ResolvedProject> {
  const key = await context.earlierRuns.keyOfPreview(branch);
  return key === project.repositoryKey ? project : openAs(context, project, key);
}

/** Another repository may have a former name now, so a preview with that tag is ours only if we have its record. */
export async function listPreviews(context: ResolveContext, project: ResolvedProject): Promise<StoredPreview[]> {
  const { earlierRuns } = context;
  const [previews, keys] = await Promise.all([project.host.listPreviews(), earlierRuns.findKeys()]);
  for (const key of keys.filter((each) => each !== project.repositoryKey)) {
    const tagged = await (await openAs(context, project, key)).host.listPreviews();
    const records = await pLimit(4).map(tagged, (preview) => earlierRuns.newest(preview.key));
    previews.push(...tagged.filter((_, index) => records[index]?.some((record) => record.project.id === project.id)));
  }
  return previews;
}
