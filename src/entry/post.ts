import * as core from "@actions/core";
import { finishTrail } from "../commands/finish-trail.js";
import { describeError } from "../errors/error.js";
import { unpackTrail } from "../github/trail.js";
import { exit, readEnvironment } from "./process.js";
import { openRunnerLog, readRawInputs, TRAIL_STATE } from "./runner.js";

/** Only tidies GitHub, so it never fails the job. */
export async function post(): Promise<void> {
  const { log, secrets } = openRunnerLog();
  const token = readRawInputs()["github-token"];
  secrets.addToken(token ?? "");
  try {
    const trail = unpackTrail(core.getState(TRAIL_STATE));
    if (trail) await finishTrail(trail, { environment: readEnvironment(), token, log });
  } catch (error) {
    log.warn(`What the run left open on GitHub could not be closed. ${describeError(error)}`);
  }
  await exit(0);
}
