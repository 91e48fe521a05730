import "./zod-settings.js";
import { getInput } from "@actions/core";
import { closeUnfinished } from "../commands/post-step.js";
import { describeError } from "../errors/error.js";
import { unpackState } from "../github/post-step-state.js";
import { exit, readEnvironment } from "./process.js";
import { savedState } from "./saved-state.js";
import { openReporter } from "./step.js";

/** Closes what the run left open. It fails the job only when it raises an alert. */
export async function post(scriptUrl: string): Promise<void> {
  const unfinished = unpackState(savedState());
  const isPreview = unfinished?.releases[0]?.role === "preview";
  const reporter = openReporter({ alertTitle: isPreview ? "The preview is unchecked" : undefined });
  const token = getInput("github-token");
  reporter.secrets.addToken(token);
  try {
    // The platform comes first, while the run's locks still hold the next run back.
    if (unfinished && (unfinished.restoreIn || unfinished.releases.length > 0)) {
      const [{ clearStaged, stopReleases }, { readInvocation }] = await Promise.all([
        import("../commands/unfinished-work.js"),
        import("./action-invocation.js"),
      ]);
      const invocation = readInvocation(scriptUrl, reporter);
      if (unfinished.restoreIn) await clearStaged(invocation, unfinished.restoreIn);
      else await stopReleases(invocation, unfinished.releases);
    }
    if (unfinished) await closeUnfinished(unfinished, { environment: readEnvironment(), token, log: reporter });
  } catch (error) {
    reporter.warn(`What the run left open on GitHub could not be closed. ${describeError(error)}`);
  }
  await exit(reporter.alerts.size > 0 ? 1 : 0);
}
