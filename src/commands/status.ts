import pLimit from "p-limit";
import { findBehind } from "../deploy/behind.js";
import { readCurrentState } from "../deploy/current-state.js";
import { identify, type KnownRelease } from "../deploy/release-history.js";
import { bestEffort } from "../github/client.js";
import type { DeploymentHistory } from "../github/deployments/history.js";
import { pullRequestPages } from "../github/repository.js";
import type { StoredPreview } from "../platforms/platform.js";
import { previewKey } from "../platforms/shared/names.js";
import { publicUrlOf } from "../platforms/target.js";
import { type CommandResult, combine, type Facts, withFacts } from "../report/result.js";
import type { LiveApp } from "../report/schema.js";
import { resolveAllApps } from "../resolve/apps.js";
import { listPreviews } from "../resolve/previews.js";
import { type ResolvedProject, requireProject } from "../resolve/project.js";
import { historyOf, resolveTarget } from "../resolve/target.js";
import { reportCopies } from "./recovery.js";
import type { Run } from "./run.js";

export async function status(run: Run): Promise<CommandResult> {
  const project = await requireProject(run);
  return withFacts({ project }, async () => {
    const [{ live: production = [], idle: stopped = [], ...behind }, stored, branches, copies = []] = await Promise.all(
      [
        inspectProduction(run, project),
        listPreviews(run, project),
        branchesByKey(run),
        project.host.production().recovery?.listCopies(),
      ],
    );
    const previews = await pLimit(4).map(stored, (preview) =>
      inspectPreview(preview, historyOf(run, project, preview.key), preview.branch ?? branches.get(preview.key)),
    );
    const live = [...production, ...previews.flatMap((preview) => preview.live ?? [])];
    const idle = [...stopped, ...previews.flatMap((preview) => preview.idle ?? [])];
    const rest = idle.length > 0 ? { idle } : { reason: live.length === 0 ? "Nothing is deployed." : undefined };
    return combine({ outcome: "ok", live, ...rest, ...behind }, reportCopies(copies));
  });
}

async function inspectProduction(run: Run, project: ResolvedProject): Promise<Facts> {
  const target = await resolveTarget(run, project, project.host.production(), resolveAllApps);
  const where = { role: "production", target: target.host.name } as const;
  const states = await readCurrentState(target);
  const live = states.flatMap(({ app, live, ...address }) =>
    live ? { ...where, app: app.name, url: publicUrlOf(address), ...describe(live) } : [],
  );
  const stopped = states.map(async ({ app, live }) =>
    !live && (await (await target.host.app(app)).history()).some(({ isStopped }) => isStopped)
      ? { target: where.target, app: app.name, state: "stopped" as const }
      : [],
  );
  return { live, idle: (await Promise.all(stopped)).flat(), ...(await findBehind(run, target, states)) };
}

async function inspectPreview(preview: StoredPreview, history: DeploymentHistory, branch?: string): Promise<Facts> {
  const where = { role: "preview", target: preview.name, branch } as const;
  const apps = await preview.describe();
  const described = apps.map(async ({ app, url, live }) =>
    live ? { ...where, app, url, ...describe(identify(live, await history.recent(app))) } : [],
  );
  const live = (await Promise.all(described)).flat();
  if (live.length > 0) return { live };
  // A preview that serves nothing still exists, and may still cost money.
  const state = preview.isPending ? "removing" : apps.some(({ isStopped }) => isStopped) ? "stopped" : "not-deployed";
  return { idle: [{ target: preview.name, branch, state }] };
}

/** Where an ownership tag holds only a hash of the branch, the open pull requests supply the name. */
async function branchesByKey({ github, reporter, earlierRuns }: Run): Promise<Map<string, string>> {
  const branches = new Map<string, string>();
  if (!github) return branches;
  const keys = await earlierRuns.findKeys();
  await bestEffort(reporter, "The previews' branches could not be looked up.", async () => {
    for await (const page of pullRequestPages(github, "open")) {
      for (const { branch } of page) for (const key of keys) branches.set(previewKey(key, branch), branch);
    }
  });
  return branches;
}

function describe({ id, commit, createdAt, isHealthy }: KnownRelease): Partial<LiveApp> {
  const ageSeconds = Math.max(0, Math.round((Date.now() - +createdAt) / 1000));
  return {
    deploymentId: id,
    commit,
    deployedAt: createdAt.toISOString(),
    ageSeconds,
    failed: isHealthy === false || undefined,
  };
}
