import "./zod-settings.js";
import { closeUnfinished } from "../commands/post-step.js";
import { describeError } from "../errors/error.js";
import { unpackState } from "../github/post-step-state.js";
import { exit, readEnvironment } from "./process.js";
import { getInput } from "./runner.js";
import { savedState } from "./saved-state.js";
import { openReporter } from "./step.js";

/** Only closes what is open on GitHub, so it never fails the job. */
export async function post(): Promise<void> {
  const reporter = openReporter();
  const token = getInput("github-token");
  reporter.secrets.addToken(token);
  try {
    const unfinished = unpackState(savedState());
    if (unfinished) await closeUnfinished(unfinished, { environment: readEnvironment(), token, log: reporter });
  } catch (error) {
    reporter.warn(`What the run left open on GitHub could not be closed. ${describeError(error)}`);
  }
  await exit(0);
}
