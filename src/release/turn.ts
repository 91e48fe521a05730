import { toBranchlineError } from "../errors/error.js";
import type { Attempt, Payload } from "../github/record.js";
import { RECORD_VERSION } from "../github/record.js";
import { Ticket } from "../github/ticket.js";
import { isEmbedded } from "../platforms/index.js";
import type { Site } from "../resolve/site.js";
import type { Run } from "../run/run.js";
import { type AppResult, failed, record } from "./ship.js";
import { type Survey, surveyOf } from "./survey.js";

export type Intention = Pick<
  Payload,
  "kind" | "contentHash" | "fingerprint" | "image" | "variables" | "restores" | "replaces"
> & {
  commit: string | undefined;
};

export interface Turn {
  ticket: Ticket | undefined;
  /** How the app stands now that nobody else is changing it. */
  now: Survey;
  waitedFor: readonly Attempt[];
}

export async function takeTicket(
  run: Run,
  site: Site,
  { app, live }: Survey,
  intention: Intention,
): Promise<Ticket | undefined> {
  const { commit } = intention;
  if (!commit) return undefined;
  const { role } = site.target;
  // With no token to key it, a fingerprint of the values must stay on this machine.
  const publishable = (fingerprint: string | undefined): string | undefined =>
    isEmbedded(run.definition) ? undefined : fingerprint;
  const payload: Payload = {
    branchline: RECORD_VERSION,
    ...intention,
    commit,
    fingerprint: publishable(intention.fingerprint),
    platform: run.definition.name,
    project: { id: site.project.id, name: site.project.name },
    app: app.name,
    path: run.inputs.path,
    replaces:
      intention.replaces ?? (live && { id: live.id, commit: live.commit, fingerprint: publishable(live.fingerprint) }),
    owner: run.trail.owner,
    run: run.workflow?.run,
  };
  // A pull request shows one Deployment for each environment, so named apps get one each.
  const environment = app.inputs.app === undefined ? role : `${role} (${app.name})`;
  return Ticket.take(site.ledger, { role, environment, payload, logUrl: run.workflow?.url, trail: run.trail });
}

/** Does `work` as the only run that is changing the app, and records how it ended. It never throws. */
export async function inTurn(
  run: Run,
  site: Site,
  planned: Survey,
  intention: Intention,
  work: (turn: Turn) => Promise<AppResult>,
): Promise<AppResult> {
  const ticket = await takeTicket(run, site, planned, intention);
  let now = planned;
  let result: AppResult;
  try {
    const waitedFor = (await ticket?.awaitTurn()) ?? [];
    if (ticket) now = await catchUp(site, planned, ticket.predecessors, waitedFor);
    result = await work({ ticket, now, waitedFor });
  } catch (error) {
    result = failed(run, site, now, intention.commit, { error: toBranchlineError(error) });
  }
  await record(ticket, result);
  return result;
}

/** The platform is asked again unless the last thing on record is the very release that we saw live. */
async function catchUp(
  site: Site,
  planned: Survey,
  attempts: readonly Attempt[],
  waitedFor: readonly Attempt[],
): Promise<Survey> {
  const { app, state, live } = planned;
  const last = attempts.find((attempt) => attempt.state !== "open");
  const isCurrent = waitedFor.length === 0 && (!last || (last.state === "healthy" && last.deploymentId === live?.id));
  // An empty list may only mean that GitHub failed to answer this time.
  const known = attempts.length > 0 ? attempts : planned.attempts;
  return surveyOf(app, isCurrent ? state : (await site.target.inspect([app]))[0], known);
}
