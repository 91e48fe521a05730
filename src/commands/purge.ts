import { BranchlineError } from "../errors/error.js";
import { postPurge } from "../release/cache-purge.js";
import type { Outcome } from "../report/report.js";
import { productionSite, requireHome } from "../resolve/site.js";
import type { Run } from "../run/run.js";

export async function purge(run: Run): Promise<Outcome> {
  const request = run.inputs.purge;
  if (!request) {
    throw new BranchlineError("USAGE_ERROR", {
      summary: "There is nothing to purge.",
      why: "The `purge` input is not set.",
      fix: "Set `purge` to `{ url: /api/purge, tags: [], paths: [/] }`, with a `purge-token`.",
    });
  }
  const productionUrl = URL.canParse(request.url) ? undefined : await findProductionUrl(run);
  if (run.inputs["dry-run"]) return run.draft.planned(["Purge production's cache"]);
  await postPurge(run, request, productionUrl);
  return "ok";
}

async function findProductionUrl(run: Run): Promise<string | undefined> {
  const { target, apps } = await productionSite(run, await requireHome(run));
  return (await target.inspect(apps)).find((state) => state.url)?.url;
}
