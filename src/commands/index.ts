import { type CheckedInputs, checkInputs, type Invocation } from "../config/invocation.js";
import { findJob, loadConfig } from "../config/load.js";
import { toEnvelope } from "../report/envelope.js";
import { type CommandResult, failure, skip, withFacts } from "../report/result.js";
import type { Envelope } from "../report/schema.js";
import { withDeadline } from "../system/deadline.js";
import { connect, disconnect } from "./connect.js";
import { deploy } from "./deploy.js";
import { doctor } from "./doctor.js";
import { env } from "./env.js";
import { promote } from "./promote.js";
import { purge } from "./purge.js";
import { rollback } from "./rollback.js";
import { createRun } from "./run.js";
import { status } from "./status.js";
import { sweep } from "./sweep.js";
import { teardown } from "./teardown.js";

const PREVIEW_COMMANDS = { deploy, teardown, env };
const OTHER_COMMANDS = { promote, rollback, sweep, env, purge, status, doctor, connect, disconnect };

/** The one way in, for the action and the CLI alike. It never throws: every end is an envelope. */
export async function execute(invocation: Invocation): Promise<Envelope> {
  return toEnvelope(await runInTime(invocation).catch(failure), invocation.reporter);
}

async function runInTime(invocation: Invocation): Promise<CommandResult> {
  const checked = checkInputs(invocation);
  const { inputs, choice } = checked;
  return withFacts({ command: inputs.command, platform: choice?.platform.name }, () =>
    withDeadline(inputs.timeout, invocation.cancellation, () => runCommand(invocation, checked)),
  );
}

async function runCommand(invocation: Invocation, checked: CheckedInputs): Promise<CommandResult> {
  const request = await findJob(invocation, checked);
  if ("skip" in request) return skip(request.skip);
  const { job } = request;
  return withFacts({ command: job.command }, async () => {
    const run = createRun(await loadConfig(invocation, request), invocation);
    const work =
      job.previewBranch === undefined
        ? OTHER_COMMANDS[job.command](run)
        : PREVIEW_COMMANDS[job.command]({ ...run, job });
    return work.finally(() => run.background.finish());
  });
}
