// A platform's own file patterns can make it skip a deployment. That is green only when it provably loses nothing.
import type { Site } from "../resolve/site.js";
import type { Run } from "../run/run.js";
import { shortCommit } from "../system/text.js";
import { fingerprintOf } from "./content.js";
import type { Case } from "./decision.js";
import { isStillHealthy } from "./health.js";

/** Why the live release will not do in place of the skipped one, or nothing if it will. */
export async function findLossBySkip(
  run: Run,
  { target, ledger }: Site,
  { app, live, state, variables }: Case,
  isWatched: ((path: string) => boolean) | undefined,
): Promise<string | undefined> {
  if (!live || target.role === "preview") return "This commit is not being served.";
  if (run.inputs.force) return "`force` asked for a new release.";
  if (state.defect) return `The live release will not do, since ${state.defect}.`;

  // A record's content, under today's variables and settings, gives the live fingerprint only if those are the same.
  const records = await ledger.history(app.name);
  const isSameSetup = records.some(
    ({ contentHash }) => contentHash && fingerprintOf(run, app, contentHash) === live.fingerprint,
  );
  if (!isWatched || !isSameSetup || variables.removed.length > 0) {
    return "A variable or a setting has changed since the live release, or nothing on record shows that none has.";
  }

  // The platform may have compared with a release that failed, rather than with the live one.
  const { commit } = run.job;
  const changed =
    live.commit && commit && !(await run.git.hasEdits()) && (await run.ancestry.changedFiles(live.commit, commit));
  if (!changed) return "It could not be checked which files have changed since the live release.";
  const watched = changed.find(isWatched);
  if (watched) return `Yet ${watched} has changed since ${shortCommit(live.commit ?? "")}, which is live.`;
  return (await isStillHealthy(run, app, state.url)) ? undefined : "The live release is not healthy.";
}
