import pLimit from "p-limit";
import { BranchlineError, describeError, hasCode, isInterruption } from "../errors/error.js";
import { type BranchFacts, takeCensus } from "../github/census.js";
import { isEmbedded } from "../platforms/index.js";
import type { StoredPreview } from "../platforms/platform.js";
import { previewKey } from "../platforms/preview-name.js";
import type { Removal } from "../platforms/target.js";
import { isEmpty, rethrowAsRemoval } from "../release/remove-preview.js";
import { judgePreview, type Verdict } from "../release/sweep-rules.js";
import type { Outcome } from "../report/report.js";
import { findHome, type Home, previewLedger, requireHome } from "../resolve/site.js";
import { Bulletin } from "../run/bulletin.js";
import type { Run } from "../run/run.js";
import { plural } from "../system/text.js";
import { SCRATCH } from "../trigger/decide.js";

interface Judged extends Verdict {
  preview: StoredPreview;
  pr: number | undefined;
}

/** Each costs two writes or more, and GitHub allows 80 a minute. */
const MOST_TIDIED_ON_GITHUB = 25;

export async function sweep(run: Run): Promise<Outcome> {
  const { draft, inputs } = run;
  const home = isEmbedded(run.definition) ? await findHome(run) : await requireHome(run);
  // Previews are listed before GitHub is asked, so that none can be newer than GitHub's answer.
  const judged = await judgeAll(run, (await home?.host.listPreviews()) ?? []);
  const doomed = judged.filter(({ remove }) => remove);
  draft.result.kept = judged
    .filter(({ remove }) => !remove)
    .map(({ preview, reason }) => ({ name: preview.name, reason }));
  if (inputs["dry-run"]) return draft.planned(doomed.map(({ preview, reason }) => `Remove ${preview.name}: ${reason}`));

  const removed: string[] = [];
  draft.result.removed = removed;
  if (!home || doomed.length === 0) return "ok";
  await run.log.group(`Remove ${plural(doomed.length, "preview")}`, () => removeAll(run, home, doomed, removed));
  return "removed";
}

async function judgeAll(run: Run, previews: readonly StoredPreview[]): Promise<Judged[]> {
  const { github, inputs, repository } = run;
  if (previews.length === 0) return [];
  if (!github) {
    throw new BranchlineError("AUTH_REQUIRED", {
      summary: "`sweep` cannot tell which previews are still wanted.",
      why: "It asks GitHub for the pull requests and branches, and this run has no access.",
      fix: "Pass `github-token`.",
    });
  }
  const keyOf = (branch: string): string => previewKey(repository.key, branch);
  const since = new Date(Math.min(...previews.map((preview) => Number(preview.activeAt))));
  const census = await takeCensus(
    github,
    previews.map((preview) => preview.key),
    keyOf,
    since,
  );
  return previews
    .toSorted((one, other) => Number(other.activeAt) - Number(one.activeAt))
    .map((preview) => {
      const facts = census.get(preview.key) as BranchFacts;
      const verdict = judgePreview(
        { activeAt: preview.activeAt, isScratch: preview.key === keyOf(SCRATCH), isPending: preview.isPending },
        facts,
        inputs,
        github.now(),
      );
      return { ...verdict, preview, pr: (facts.open[0] ?? facts.closed)?.number };
    });
}

/** Adds each name to `removed` or `pending` as it goes. What is not reached is found again by the next sweep. */
async function removeAll(run: Run, home: Home, doomed: readonly Judged[], removed: string[]): Promise<void> {
  const { definition, draft, log } = run;
  const tidying: Promise<void>[] = [];
  const failures: unknown[] = [];
  let cutShortBy: unknown;
  let handled = 0;
  await pLimit(definition.removalsAtOnce ?? 1).map(doomed, async (judged) => {
    const { preview, reason } = judged;
    if (cutShortBy) return;
    try {
      const removal = await preview.remove().catch(rethrowAsRemoval);
      // It was deployed again in the meantime, or another run has finished it.
      if (preview.isPending && isEmpty(removal)) return;
      handled++;
      if (removal.pending?.length) {
        log.info(`Not deleted yet, of ${preview.name}: ${removal.pending.join(", ")}`);
        draft.result.pending = [...(draft.result.pending ?? []), preview.name];
      } else {
        log.info(`Removed ${preview.name}: ${reason}`);
        removed.push(preview.name);
      }
      if (tidying.length < MOST_TIDIED_ON_GITHUB) tidying.push(tidyGitHub(run, home, judged, removal));
    } catch (error) {
      if (isInterruption(error) || hasCode(error, "RATE_LIMITED")) cutShortBy = error;
      else {
        log.warn(`${preview.name} is still there. ${describeError(error)}`);
        failures.push(error);
      }
    }
  });
  await Promise.all(tidying);

  if (handled > tidying.length) {
    const untidied = plural(handled - tidying.length, "older preview");
    log.warn(`To stay within GitHub's rate limit, the comments and Deployments of ${untidied} were left as they are.`);
  }
  if (cutShortBy) {
    const left = plural(doomed.length - handled, "preview");
    log.warn(`${left} will have to wait for the next sweep. ${describeError(cutShortBy)}`);
    // Running out of requests or time after some progress is what a large sweep expects.
    if (handled === 0 || hasCode(cutShortBy, "CANCELED")) throw cutShortBy;
  }
  if (failures[0]) throw failures[0];
}

async function tidyGitHub(run: Run, home: Home, { preview, pr }: Judged, removal: Removal): Promise<void> {
  const bulletin = new Bulletin(run, "preview", pr);
  bulletin.previewRemoved(removal);
  await Promise.all([bulletin.conclude(), previewLedger(run, home, preview.key).retireAll()]);
}
