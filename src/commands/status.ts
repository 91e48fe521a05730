import pLimit from "p-limit";
import { bestEffort } from "../github/best-effort.js";
import { pullRequestPages } from "../github/pulls.js";
import type { StoredPreview } from "../platforms/platform.js";
import { previewKey } from "../platforms/preview-name.js";
import { survey } from "../release/survey.js";
import { identify } from "../release/timeline.js";
import type { LiveApp, Outcome } from "../report/report.js";
import { resolveAllApps } from "../resolve/apps.js";
import { type Home, previewLedger, productionLedger, requireHome } from "../resolve/site.js";
import type { Run } from "../run/run.js";

export async function status(run: Run): Promise<Outcome> {
  const home = await requireHome(run);
  const [production, stored, branches] = await Promise.all([
    liveInProduction(run, home),
    home.host.listPreviews(),
    branchesByKey(run),
  ]);
  const previews = await pLimit(4).map(stored, (preview) =>
    liveInPreview(run, home, preview, preview.branch ?? branches.get(preview.key)),
  );
  run.draft.result.live = [...production, ...previews.flat()];
  if (run.draft.result.live.length === 0) run.draft.result.reason = "Nothing is deployed.";
  return "ok";
}

async function liveInProduction(run: Run, home: Home): Promise<LiveApp[]> {
  const target = home.host.production();
  const apps = await resolveAllApps(run, home.host);
  const ledger = productionLedger(
    run,
    home,
    apps.map((app) => app.name),
  );
  const surveys = await survey({ project: home.project, target, apps, ledger }, apps);
  return surveys.flatMap(({ app, state, live }) =>
    live
      ? {
          role: "production",
          target: target.name,
          app: app.name,
          url: state.url,
          deploymentId: live.id,
          commit: live.commit,
          ...age(live.createdAt),
        }
      : [],
  );
}

async function liveInPreview(
  run: Run,
  home: Home,
  preview: StoredPreview,
  branch: string | undefined,
): Promise<LiveApp[]> {
  const ledger = previewLedger(run, home, preview.key);
  const place = { role: "preview", target: preview.name, branch } as const;
  const serving = (await preview.describe()).filter(({ deploymentId }) => deploymentId !== undefined);
  const apps = await Promise.all(
    serving.map(async ({ createdAt = preview.activeAt, ...live }) => {
      const id = live.commit ? undefined : live.deploymentId;
      const commit = id ? identify({ id, createdAt }, await ledger.recent(live.app)).commit : live.commit;
      return { ...place, ...live, commit, ...age(createdAt) };
    }),
  );
  // A preview that serves nothing still exists, and may still cost money.
  return apps.length > 0 ? apps : [{ ...place, app: "", ...age(preview.activeAt) }];
}

/** Where a mark holds only a hash of the branch, the open pull requests supply the name. */
async function branchesByKey({ github, log, repository }: Run): Promise<Map<string, string>> {
  const branches = new Map<string, string>();
  if (!github) return branches;
  await bestEffort(log, "The previews' branches could not be looked up.", async () => {
    for await (const page of pullRequestPages(github, "open")) {
      for (const { branch } of page) branches.set(previewKey(repository.key, branch), branch);
    }
  });
  return branches;
}

function age(since: Date): Pick<LiveApp, "deployedAt" | "ageSeconds"> {
  return { deployedAt: since.toISOString(), ageSeconds: Math.max(0, Math.round((Date.now() - +since) / 1000)) };
}
