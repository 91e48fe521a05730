import "./zod-settings.js";
import { getInput } from "@actions/core";
import { closeUnfinished } from "../commands/post-step.js";
import { describeError } from "../errors/error.js";
import { unpackState } from "../github/post-step-state.js";
import { exit, readEnvironment } from "./process.js";

import { savedState } from "./saved-state.js";
import { openReporter } from "./step.js";

/** Closes what the run left open. It fails the job only when production is left at risk. */
export async function post(scriptUrl: string): Promise<void> {
  const reporter = openReporter();
  const token = getInput("github-token");
  reporter.secrets.addToken(token);
  try {
    const unfinished = unpackState(savedState());
    if (unfinished?.restoreIn) {
      const [{ clearStaged }, { readInvocation }] = await Promise.all([
        import("../commands/hazards.js"),
        import("./action-invocation.js"),
      ]);
      await clearStaged(readInvocation(scriptUrl, reporter), unfinished.restoreIn);
    }
    if (unfinished) await closeUnfinished(unfinished, { environment: readEnvironment(), token, log: reporter });
  } catch (error) {
    reporter.warn(`What the run left open on GitHub could not be closed. ${describeError(error)}`);
  }
  await exit(reporter.alerts.size > 0 ? 1 : 0);
}
