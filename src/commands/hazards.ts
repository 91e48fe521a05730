// A restore can leave a change staged that would put old data under production. Every run looks for one.

import { describeError } from "../errors/error.js";
import type { Reporter } from "../report/reporter.js";
import type { CommandResult } from "../report/result.js";
import { withGrace } from "../system/deadline.js";

const LOOK_MS = 20_000;

export async function reportHazards({ project }: CommandResult, reporter: Reporter): Promise<void> {
  try {
    const hazards = await withGrace(LOOK_MS, async () => project?.host?.findHazards?.());
    for (const { message, fix } of hazards ?? []) reporter.alert(`${message} ${fix}`);
  } catch (error) {
    reporter.warn(`Whether a restore has left a change staged could not be checked. ${describeError(error)}`);
  }
}
