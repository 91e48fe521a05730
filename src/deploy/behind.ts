// A merge that starts no run, such as one made with the workflow's token, never reaches production by itself.

import type { RunContext } from "../config/load.js";
import type { Facts } from "../report/result.js";
import type { ResolvedTarget } from "../resolve/target.js";
import { isSameCommit, shortCommit } from "../system/text.js";
import type { CurrentState } from "./current-state.js";

/** Warns of each app that serves another commit than the branch's head, while no run is releasing that. */
export async function findBehind(
  { commits, reporter }: RunContext,
  { ref, history }: ResolvedTarget,
  states: readonly CurrentState[],
): Promise<Facts> {
  // The project's other apps may come from another repository.
  const ours = states.filter(({ live, records }) => live?.commit && (records.length > 0 || live.fingerprint));
  const head = ours.length > 0 ? await commits.headOf(ref) : undefined;
  if (!head) return {};
  const behind: NonNullable<Facts["behind"]> = [];
  for (const { app, live, records } of ours) {
    const commit = live?.commit ?? head;
    const underWay = records.find((record) => record.state === "open" && isSameCommit(record.commit, head));
    if (isSameCommit(commit, head) || (underWay && (await history.isAlive(underWay)))) continue;
    const cause = records.find(({ state }) => state === "healthy")?.kind === "rollback" ? " since a rollback" : "";
    reporter.warn(
      `Production is behind \`${ref.branch}\`${cause}: ${app.name} serves ${shortCommit(commit)}, and the head is ${shortCommit(head)}.`,
    );
    behind.push({ app: app.name, commit, head });
  }
  const wayOut = `To release the head of \`${ref.branch}\`, start the deploy workflow on it by hand (\`workflow_dispatch\`).`;
  return behind.length > 0 ? { behind, nextSteps: [wayOut] } : {};
}
