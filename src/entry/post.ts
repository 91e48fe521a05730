import * as core from "@actions/core";
import { closeUnfinished } from "../commands/post-step.js";
import { describeError } from "../errors/error.js";
import { unpackState } from "../github/post-step-state.js";
import { exit, readEnvironment } from "./process.js";
import { STATE_NAME } from "./state-name.js";
import { openReporter } from "./step.js";

/** Only closes what is open on GitHub, so it never fails the job. */
export async function post(): Promise<void> {
  const reporter = openReporter();
  const token = core.getInput("github-token");
  reporter.secrets.addToken(token);
  try {
    const unfinished = unpackState(core.getState(STATE_NAME));
    if (unfinished) await closeUnfinished(unfinished, { environment: readEnvironment(), token, log: reporter });
  } catch (error) {
    reporter.warn(`What the run left open on GitHub could not be closed. ${describeError(error)}`);
  }
  await exit(0);
}
