// A restore can leave a change staged that would put old data under production. Every run looks for one.

import { checkInputs, type Invocation } from "../config/invocation.js";
import { findJob, loadConfig } from "../config/load.js";
import { describeError } from "../errors/error.js";
import type { Reporter } from "../report/reporter.js";
import type { CommandResult } from "../report/result.js";
import { withDeadline, withGrace } from "../system/deadline.js";
import { createRun } from "./run.js";

const LOOK_MS = 20_000;
/** The runner gives a cancelled job five minutes. */
const POST_STEP_MS = 4 * 60_000;

export async function reportHazards({ project }: CommandResult, reporter: Reporter): Promise<void> {
  if (reporter.alerts.size > 0) return;
  try {
    const hazards = await withGrace(LOOK_MS, async () => project?.host?.findHazards?.());
    for (const { message, fix } of hazards ?? []) reporter.alert(`${message} ${fix}`);
  } catch (error) {
    reporter.warn(`Whether a restore has left a change staged could not be checked. ${describeError(error)}`);
  }
}

/** For the post step of a `restore` that was killed, or could not clean up. A failure is raised as an alert. */
export async function clearStaged(invocation: Invocation, projectId: string): Promise<void> {
  const { reporter, cancellation } = invocation;
  try {
    await withDeadline(POST_STEP_MS, cancellation, async () => {
      const request = await findJob(invocation, checkInputs(invocation), "restore");
      if ("skip" in request) throw new Error(request.skip);
      const account = await createRun(await loadConfig(invocation, request), invocation).connect();
      await account.openProject({ id: projectId, name: projectId }).production().recovery?.clearStaged?.();
    });
  } catch (error) {
    if (reporter.alerts.size > 0) return;
    reporter.alert(
      `The restore may have left a change staged that puts old data under production. Deploy nothing in the platform's dashboard until \`doctor\` shows none. ${describeError(error)}`,
    );
  }
}
