// Says where production is not its branch's head: after a rollback, on hold, or for a merge that started no run.

import type { RunContext } from "../config/load.js";
import type { Facts } from "../report/result.js";
import type { ResolvedTarget } from "../resolve/target.js";
import { capitalize, isSameCommit, shortCommit } from "../system/text.js";
import { type CurrentState, readReleases } from "./current-state.js";
import { describeHold, findHold } from "./hold.js";

interface LaggingApp {
  app: string;
  commit: string;
  head: string;
  wasRolledBack: boolean;
}

/** Warns of a hold, and of each app that serves another commit than the head while no run is releasing that. */
export async function findBehind(
  context: RunContext,
  target: ResolvedTarget,
  states: readonly CurrentState[],
): Promise<Facts> {
  const { reporter } = context;
  const { host, ref } = target;
  const held = states.flatMap(({ app, records }) => {
    const hold = findHold(records);
    return hold ? { app: app.name, since: new Date(hold.createdAt).toISOString() } : [];
  });
  if (held.length > 0) reporter.warn(describeHold(host.name));

  const lagging = await findLagging(context, target, states);
  for (const { app, commit, head, wasRolledBack } of lagging) {
    reporter.warn(
      `${capitalize(host.name)} is behind \`${ref.branch}\`${wasRolledBack ? " since a rollback" : ""}: ${app} serves ${shortCommit(commit)}, and the head is ${shortCommit(head)}.`,
    );
  }
  const behind = lagging.map(({ wasRolledBack, ...app }) => app);
  if (held.length > 0) {
    const wayOut = `Once a fix is on \`${ref.branch}\`, run \`promote\` with \`force\` to end the hold.`;
    return { held, behind: behind.length > 0 ? behind : undefined, nextSteps: [wayOut] };
  }
  const wayOut = lagging.some(({ wasRolledBack }) => wasRolledBack)
    ? `\`${ref.branch}\` may still contain what was rolled back. Merge a fix or a revert.`
    : `To release the head of \`${ref.branch}\`, start the deploy workflow on it by hand (\`workflow_dispatch\`).`;
  return behind.length > 0 ? { behind, nextSteps: [wayOut] } : {};
}

async function findLagging(
  { commits }: RunContext,
  target: ResolvedTarget,
  states: readonly CurrentState[],
): Promise<LaggingApp[]> {
  // The project's other apps may come from another repository.
  const ours = states.filter(({ live, records }) => live?.commit && (records.length > 0 || live.fingerprint));
  const head = ours.length > 0 ? await commits.headOf(target.ref) : undefined;
  if (!head) return [];
  const lagging: LaggingApp[] = [];
  for (const state of ours) {
    const commit = state.live?.commit ?? head;
    const underWay = state.records.find((record) => record.state === "open" && isSameCommit(record.commit, head));
    if (isSameCommit(commit, head) || (underWay && (await target.history.isAlive(underWay)))) continue;
    lagging.push({ app: state.app.name, commit, head, wasRolledBack: await wasRolledBack(target, state) });
  }
  return lagging;
}

/** Counts an automatic rollback too, and one that left no record. */
async function wasRolledBack(target: ResolvedTarget, { app, live, records }: CurrentState): Promise<boolean> {
  if (records.some(({ restored }) => restored)) return true;
  const released = records.find(({ kind, state }) => kind === "release" && state === "healthy");
  if (released) return !isSameCommit(released.commit, live?.commit);
  return live !== undefined && (await readReleases(target, app)).rolledBackFrom(live).length > 0;
}
