// A preview keeps the mark that it was made with, so after a rename it is found by the repository's former name.

import pLimit from "p-limit";
import type { StoredPreview } from "../platforms/platform.js";
import { openAs, type ProjectSearch, type ResolvedProject } from "./project.js";

export type PreviewSearch = Pick<ProjectSearch, "earlierRuns" | "connect">;

/** The project, opened so that it knows that branch's preview. */
export async function openForPreview(
  search: PreviewSearch,
  project: ResolvedProject,
  branch: string,
): Promise<ResolvedProject> {
  const key = await search.earlierRuns.keyOfPreview(branch);
  return key === project.repositoryKey ? project : openAs(search, project, key);
}

/** Another repository may have a former name now, so a preview with that mark is ours only if we have its record. */
export async function listPreviews(search: PreviewSearch, project: ResolvedProject): Promise<StoredPreview[]> {
  const { earlierRuns } = search;
  const [previews, keys] = await Promise.all([project.host.listPreviews(), earlierRuns.findKeys()]);
  for (const key of keys.filter((each) => each !== project.repositoryKey)) {
    const marked = await (await openAs(search, project, key)).host.listPreviews();
    const records = await pLimit(4).map(marked, (preview) => earlierRuns.newest(preview.key));
    previews.push(...marked.filter((_, index) => records[index]?.some((record) => record.project.id === project.id)));
  }
  return previews;
}
