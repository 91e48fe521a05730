import { describeError } from "../errors/error.js";
import type { Site } from "../resolve/site.js";
import type { Run } from "../run/run.js";
import { withGrace } from "../system/deadline.js";
import { restoreApp } from "./restore-app.js";
import type { AppResult } from "./ship.js";
import { type Survey, survey } from "./survey.js";

/** Takes back an app's promote because another app's failed. If it cannot, the report says what is live. */
export async function undoPromote(
  run: Run,
  site: Site,
  before: Survey,
  promoted: AppResult,
  cause: string,
): Promise<AppResult> {
  const { app, live: previous } = before;
  const stays = (why: string): AppResult => {
    run.log.warn(`${app.name} stays on the new commit although ${cause} failed. ${why}`);
    return promoted;
  };
  if (!previous || previous.id === promoted.report.deploymentId)
    return stays("It has no earlier release to go back to.");
  try {
    return await withGrace(run.inputs.timeout, async () => {
      site.ledger.refresh();
      const [now] = await survey(site, [app]);
      if (!now || now.live?.id !== promoted.report.deploymentId) return stays("Another run has changed it since.");
      const { report, error } = await restoreApp(run, site, now, previous, "undo");
      if (error && report.production !== "unknown") return stays(describeError(error));
      if (error) return { report: { ...report, commit: promoted.report.commit }, error };
      const reason = `Rolled back because ${cause} failed.`;
      return {
        report: {
          ...report,
          reason,
          commit: promoted.report.commit,
          servingCommit: previous.commit,
          production: "restored",
        },
      };
    });
  } catch (error) {
    return stays(describeError(error));
  }
}
