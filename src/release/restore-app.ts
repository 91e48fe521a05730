import { BranchlineError } from "../errors/error.js";
import type { Site } from "../resolve/site.js";
import type { Run } from "../run/run.js";
import { shortCommit } from "../system/text.js";
import { type AppResult, ship } from "./ship.js";
import type { Survey } from "./survey.js";
import type { KnownRelease } from "./timeline.js";
import { inTurn } from "./turn.js";

export function nameOf(release: KnownRelease): string {
  return release.commit ? `${shortCommit(release.commit)} (${release.id})` : release.id;
}

/** Brings an earlier release back, in turn and on record like any other. */
export async function restoreApp(
  run: Run,
  site: Site,
  planned: Survey,
  to: KnownRelease,
  kind: "rollback" | "undo",
): Promise<AppResult> {
  const { app, attempts } = planned;
  const intention = {
    kind,
    // GitHub wants a commit even for a release that was made by hand.
    commit: to.commit ?? run.job.commit,
    fingerprint: to.fingerprint,
    image: to.image,
    restores: to.id,
    variables: attempts[0]?.variables ?? [],
  };
  return inTurn(run, site, planned, intention, async ({ ticket, now }) => {
    if (now.live?.id !== planned.live?.id) {
      throw new BranchlineError("ROLLBACK_UNAVAILABLE", {
        summary: `${app.name} was not rolled back.`,
        why: "Another run changed it while this one waited.",
        fix: "Look at `command: status`, then run the rollback again, with `to` if need be.",
        retryable: true,
      });
    }
    run.log.info(`${app.name}: rolling back to ${nameOf(to)}`);
    const start = (): ReturnType<typeof site.target.restore> => site.target.restore(app, to);
    return ship(run, site, {
      before: now,
      commit: to.commit,
      outcome: "rolled-back",
      smoke: kind === "rollback",
      ticket,
      start,
    });
  });
}
