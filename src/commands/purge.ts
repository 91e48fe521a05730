import { describePurge, postPurge } from "../deploy/cache-purge.js";
import { BranchlineError } from "../errors/error.js";
import { type CommandResult, planned } from "../report/result.js";
import { requireProject } from "../resolve/project.js";
import { onTarget, type Run } from "./run.js";

export async function purge(run: Run): Promise<CommandResult> {
  const request = run.inputs.purge;
  if (!request) {
    throw new BranchlineError("USAGE_ERROR", {
      summary: "There is nothing to purge.",
      why: "The `purge` input is not set.",
      fix: "Set `purge` to `{ url: /api/purge, tags: [], paths: [/] }`, with a `purge-token`.",
    });
  }
  const post = async (productionUrl?: string): Promise<CommandResult> =>
    run.inputs["dry-run"]
      ? planned([describePurge(run)])
      : { outcome: "ok", ...(await postPurge(run, request, productionUrl)) };
  if (URL.canParse(request.url)) return post();
  return onTarget(run, await requireProject(run), async ({ target: { host, apps } }) =>
    post((await host.inspect(apps)).find((state) => state.url)?.url),
  );
}
