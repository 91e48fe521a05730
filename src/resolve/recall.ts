// The project of earlier runs. A pull request may try any project, so what it leaves never leads production.

import type { Config } from "../config/load.js";
import { type EarlierRuns, isProductionRecord, type ListedRecord } from "../github/deployments/earlier-runs.js";
import { productionKey } from "../github/deployments/record.js";
import type { Project } from "../platforms/platform.js";
import { previewKey } from "../platforms/shared/names.js";

export type RecallSearch = Pick<Config, "inputs" | "job"> & { earlierRuns: EarlierRuns };

const ABOUT_PREVIEWS_TOO = ["status", "sweep", "doctor"];

/** By the target's own records, else by production's, and last by other previews'. */
export async function recallProject(search: RecallSearch): Promise<Project | undefined> {
  const { earlierRuns, inputs, job } = search;
  const branch = job.previewBranch;
  const own =
    branch === undefined ? [] : await earlierRuns.newest(previewKey(await earlierRuns.keyOfPreview(branch), branch));
  return (
    choose(search, own) ??
    choose(search, await earlierRuns.newest(productionKey(inputs["production-environment"]))) ??
    choose(search, (await earlierRuns.newest()).filter(isProductionRecord)) ??
    (mayFollowPreviews(search) ? choose(search, await earlierRuns.newest()) : undefined)
  );
}

/** The project that previews went to, where that is closed to this run. */
export async function recallPassedOver(search: RecallSearch): Promise<Project | undefined> {
  return mayFollowPreviews(search) ? undefined : choose(search, await search.earlierRuns.newest());
}

function mayFollowPreviews({ job }: RecallSearch): boolean {
  return job.previewBranch !== undefined || ABOUT_PREVIEWS_TOO.includes(job.command);
}

function choose({ inputs, job }: RecallSearch, records: readonly ListedRecord[]): Project | undefined {
  const sameStep = records.find((record) => record.path === inputs.path);
  if (sameStep || ["deploy", "promote", "reset"].includes(job.command)) return sameStep?.project;
  // A scheduled or manual workflow rarely repeats `path`. It can do without, if there is only one project.
  const isOneProject = new Set(records.map(({ project }) => project.id)).size === 1;
  return inputs.path === "." && isOneProject ? records[0]?.project : undefined;
}
