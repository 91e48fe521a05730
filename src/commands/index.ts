import { type CheckedInputs, checkInputs, type Invocation } from "../config/invocation.js";
import { findJob, loadConfig } from "../config/load.js";
import { toEnvelope } from "../report/envelope.js";
import { type CommandResult, failure, skip, withFacts } from "../report/result.js";
import type { Envelope } from "../report/schema.js";
import { withDeadline } from "../system/deadline.js";
import { backups } from "./backups.js";
import { connect, disconnect } from "./connect.js";
import { deploy } from "./deploy.js";
import { doctor } from "./doctor.js";
import { env } from "./env.js";
import { reportHazards } from "./hazards.js";
import { pause, restart, resume } from "./lifecycle.js";
import { logs } from "./logs.js";
import { members } from "./members.js";
import { metrics } from "./metrics.js";
import { promote } from "./promote.js";
import { purge } from "./purge.js";
import { releases } from "./releases.js";
import { reset } from "./reset.js";
import { restore } from "./restore.js";
import { rollback } from "./rollback.js";
import { createRun } from "./run.js";
import { status } from "./status.js";
import { sweep } from "./sweep.js";
import { nameTarget } from "./target-name.js";
import { teardown } from "./teardown.js";

const ON_EITHER_TARGET = { env, logs, metrics, releases, restart, pause, resume };
const PREVIEW_COMMANDS = { ...ON_EITHER_TARGET, deploy, teardown, reset };
const OTHER_COMMANDS = {
  ...ON_EITHER_TARGET,
  promote,
  rollback,
  sweep,
  purge,
  status,
  doctor,
  members,
  backups,
  restore,
  connect,
  disconnect,
};

/** The one way in, for the action and the CLI alike. It never throws: every end is an envelope. */
export async function execute(invocation: Invocation): Promise<Envelope> {
  return toEnvelope(await runInTime(invocation).catch(failure), invocation.reporter);
}

async function runInTime(invocation: Invocation): Promise<CommandResult> {
  const checked = checkInputs(invocation);
  const { inputs, choice } = checked;
  // In a terminal, Ctrl-C ends a follower.
  const isEndless = inputs.follow && invocation.surface === "cli" && !invocation.rawInputs.timeout;
  return withFacts({ command: inputs.command, platform: choice?.platform.name }, () =>
    withDeadline(isEndless ? Number.POSITIVE_INFINITY : inputs.timeout, invocation.cancellation, () =>
      runCommand(invocation, checked),
    ),
  );
}

async function runCommand(invocation: Invocation, checked: CheckedInputs): Promise<CommandResult> {
  const { command } = checked.inputs;
  if (command === "init") {
    const { init } = await import("./init.js");
    return init(invocation, checked, (rawInputs) => runInTime({ ...invocation, rawInputs }));
  }
  const request = await findJob(invocation, checked, command);
  if ("skip" in request) return skip(request.skip);
  const { job } = request;
  return withFacts({ command: job.command }, async () => {
    const run = createRun(await loadConfig(invocation, request), invocation);
    run.reporter.info(`Target: ${nameTarget(job, run.inputs["production-environment"])}, on ${run.platform.title}`);
    const result =
      job.previewBranch === undefined
        ? await OTHER_COMMANDS[job.command](run)
        : await PREVIEW_COMMANDS[job.command]({ ...run, job });
    // A restore that has raised an alert has said all that there is to say.
    if (job.command !== "restore" || run.reporter.alerts.size === 0) await reportHazards(result, run.reporter);
    return result;
  });
}
