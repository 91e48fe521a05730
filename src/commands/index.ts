import { readCommentCommand } from "../config/comment-command.js";
import { type CheckedInputs, checkInputs, type Invocation } from "../config/invocation.js";
import type { JobCommand, JobInput } from "../config/job.js";
import { findJob, type JobRequest, loadConfig, type RunRequest, readRequest } from "../config/load.js";
import { withHead } from "../deploy/head.js";
import { describeError } from "../errors/error.js";
import { COMMANDS, type Command, type CommandFor, hasTarget } from "../report/commands.js";
import { type Reporter, toEnvelope } from "../report/reporter.js";
import { type CommandResult, failure, skip, withFacts } from "../report/result.js";
import type { Envelope } from "../report/schema.js";
import { withDeadline, withGrace } from "../system/deadline.js";
import { commentOnResult } from "./comment.js";
import { obeyComment } from "./comment-command.js";
import { beginStatus, finishStatus, reportSkip } from "./commit-status.js";
import { connect, disconnect } from "./connect.js";
import { deploy, reset } from "./deploy.js";
import { doctor } from "./doctor.js";
import { env } from "./env.js";
import { members } from "./members.js";
import { checkProductionBranch } from "./production-branch.js";
import { promote } from "./promote.js";
import { purge } from "./purge.js";
import { backup, backups, restore } from "./recovery.js";
import { rollback } from "./rollback.js";
import {
  createJobContext,
  createRun,
  describeTarget,
  type JobContext,
  nameTarget,
  type PreviewRun,
  type Run,
} from "./run.js";
import { logs, metrics, pause, releases, restart, resume } from "./running-apps.js";
import { status } from "./status.js";
import { sweep, teardown } from "./teardown.js";

const HAZARD_CHECK_MS = 20_000;

type Handler<Name> = (run: Name extends CommandFor<"preview"> ? PreviewRun : Run) => Promise<CommandResult>;

const HANDLERS: { [Name in JobCommand]: Handler<Name> } = {
  deploy,
  promote,
  teardown,
  rollback,
  sweep,
  env,
  purge,
  status,
  logs,
  metrics,
  releases,
  restart,
  pause,
  resume,
  reset,
  rehearse: async (run) => (await import("./rehearse.js")).rehearse(run),
  backup,
  backups,
  restore,
  members,
  doctor,
  connect,
  disconnect,
};

/** The action and the CLI both start here. It never throws, because every end becomes an envelope. */
export async function execute(invocation: Invocation): Promise<Envelope> {
  return toEnvelope(await runInTime(invocation).catch(failure), invocation.reporter);
}

async function runInTime(invocation: Invocation): Promise<CommandResult> {
  const checked = checkInputs(invocation);
  const { asked, inputs, choice } = checked;
  // In a terminal, `--follow` goes on until Ctrl-C.
  const isEndless = inputs.follow && invocation.surface === "cli" && !invocation.rawInputs.timeout;
  const platform = COMMANDS[asked].needsNoPlatform ? undefined : choice?.platform.name;
  return withFacts({ command: asked, platform }, () =>
    withDeadline(isEndless ? Number.POSITIVE_INFINITY : inputs.timeout, invocation.cancellation, () =>
      runCommand(invocation, checked),
    ),
  );
}

async function runCommand(invocation: Invocation, checked: CheckedInputs): Promise<CommandResult> {
  const { asked } = checked;
  if (asked === "init") {
    const { init } = await import("./init.js");
    return init(invocation, checked, runInTime);
  }
  const request = await readRequest(invocation, checked);
  const comment = asked === "auto" ? readCommentCommand(request.ci.workflow?.event.comment) : undefined;
  if (!comment) return runRequest(invocation, request, asked);
  return "skip" in comment ? skip(comment.skip) : obeyComment(invocation, request, comment, runRequest);
}

async function runRequest(
  invocation: Invocation,
  request: RunRequest,
  command: JobInput["command"],
): Promise<CommandResult> {
  const job = await findJob(invocation, request, command);
  if ("skip" in job) {
    await reportSkip(request, invocation.reporter);
    return skip(job.skip);
  }
  const environment = request.inputs["production-environment"];
  const result = await runJob(invocation, { ...request, job });
  // Reports take the environment's name from the target, which a run that fails early has not resolved.
  const isElsewhere = environment && job.previewBranch === undefined && hasTarget(job.command, "production", "branch");
  return {
    ...result,
    command: job.command,
    target: result.target ?? (isElsewhere ? describeTarget(job, environment) : undefined),
  };
}

async function runJob(invocation: Invocation, request: JobRequest): Promise<CommandResult> {
  const { job, asked } = request;
  const { reporter, workspace } = invocation;
  let run: Run | undefined;
  let result: CommandResult;
  try {
    result = await withHead(await loadConfig(invocation, request), workspace, (config) => {
      run = createRun(config, invocation);
      return runHandler(run, asked);
    });
  } catch (error) {
    result = failure(error);
    await reportResult(run ?? createJobContext(request, invocation), result);
  }
  const hasAlerted = COMMANDS[job.command].alertsOfStagedChanges && reporter.alerts.size > 0;
  if (!hasAlerted) await reportHazards(result, reporter);
  return result;
}

async function runHandler(run: Run, asked: Command): Promise<CommandResult> {
  const { job } = run;
  const place = COMMANDS[job.command].needsNoPlatform ? "this machine" : run.platform.title;
  run.reporter.info(`Target: ${nameTarget(job, run.inputs["production-environment"])}, on ${place}`);
  await checkProductionBranch(run, asked);
  // A command that deploys keeps the comment and the status itself, for as long as it runs.
  const { deploys } = COMMANDS[job.command];
  if (!deploys) await beginStatus(run);
  const result =
    job.previewBranch === undefined ? await HANDLERS[job.command](run) : await HANDLERS[job.command]({ ...run, job });
  if (!deploys) await reportResult(run, result);
  return result;
}

async function reportResult(context: JobContext, result: CommandResult): Promise<void> {
  await Promise.all([finishStatus(context, result), commentOnResult(context, result)]);
}

/** Every run looks for dangers, such as a change that a restore has left staged, or a database that has died. */
async function reportHazards({ project }: CommandResult, reporter: Reporter): Promise<void> {
  try {
    const hazards = await withGrace(HAZARD_CHECK_MS, async () => project?.host?.findHazards?.());
    for (const { message, fix } of hazards ?? []) reporter.alert(`${message} ${fix}`);
  } catch (error) {
    reporter.warn(
      `The project could not be checked for dangers, such as a change that a restore has left staged. ${describeError(error)}`,
    );
  }
}
