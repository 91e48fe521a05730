import { BranchlineError } from "../errors/error.js";
import type { Attempt } from "../github/record.js";
import type { Rollout } from "../platforms/target.js";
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

/** Lets a release that has the traffic already go through the same checks as a new one. */
function alreadyLive({ live, state }: Survey): Rollout {
  return {
    id: live?.id,
    settle: async () => ({ state: "live", url: state.url }),
    findCrash: async () => undefined,
    evidence: async () => ({ kind: "runtime", log: "" }),
    abandon: async () => false,
  };
}

/** Brings an earlier release back, in turn and on record like any other. */
export async function restoreApp(
  run: Run,
  site: Site,
  planned: Survey & { finishes?: Pick<Attempt, "replaces"> },
  to: KnownRelease,
  kind: "rollback" | "undo",
): Promise<AppResult> {
  const { app, attempts, finishes } = planned;
  const intention = {
    kind,
    // GitHub wants a commit even for a release that was made by hand.
    commit: to.commit ?? run.job.commit,
    fingerprint: to.fingerprint,
    image: to.image,
    restores: to.id,
    replaces: finishes?.replaces,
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
    const start = async (): Promise<Rollout> => (finishes ? alreadyLive(now) : site.target.restore(app, to));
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
