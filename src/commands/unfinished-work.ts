// The post step's work for a run that was killed: first on the platform, and then on GitHub.
// Whatever it cannot make safe, it raises as an alert.

import { readCommentCommand } from "../config/comment-command.js";
import { checkInputs, type Invocation } from "../config/invocation.js";
import { findJob, loadConfig, readRequest } from "../config/load.js";
import { readAccess, readRemote } from "../config/workflow.js";
import type { DeployContext } from "../deploy/context.js";
import { describeUnchecked } from "../deploy/finish-rollout.js";
import { describeError, ignoreFailure } from "../errors/error.js";
import { bestEffort, GitHub } from "../github/client.js";
import { mergingRows } from "../github/comment/merge.js";
import { sendReply } from "../github/comment/reply.js";
import { StickyComment } from "../github/comment/sticky.js";
import { reportStatus } from "../github/commit-status.js";
import { Commits } from "../github/commits.js";
import { getStatus, type NewStatus, type RecordStatus, setStatus } from "../github/deployments/record.js";
import type { UncheckedRelease, Unfinished } from "../github/post-step-state.js";
import { Http } from "../http/client.js";
import { createRoute } from "../http/proxy.js";
import type { Row } from "../report/row.js";
import { openAs } from "../resolve/project.js";
import { withDeadline } from "../system/deadline.js";
import { Git } from "../system/git.js";
import type { Log } from "../system/log.js";
import { finishAll } from "../system/promises.js";
import type { Environment } from "../system/shell.js";
import { withComment } from "./comment-command.js";
import { createRun, onTarget, type Run } from "./run.js";

/** The runner gives a cancelled job five minutes. */
const CLEAR_STAGE_MS = 4 * 60_000;
/** The run's locks get no heartbeat meanwhile, and the next run may take them after 50 s. */
const STOP_RELEASES_MS = 40_000;
const GITHUB_REQUEST_MS = 10_000;

/** Clears the change that a `restore` left staged, because it was killed or could not clean up. */
export async function clearStaged(invocation: Invocation, projectId: string): Promise<void> {
  const { reporter, cancellation } = invocation;
  try {
    await withDeadline(CLEAR_STAGE_MS, cancellation, async () => {
      const account = await (await reopenRun(invocation)).connect();
      await account.openProject({ id: projectId, name: projectId }).production().recovery?.clearStaged?.();
    });
  } catch (error) {
    if (reporter.alerts.size > 0) return;
    reporter.alert(
      `The restore may have left a change staged that puts old data under production. Deploy nothing in the platform's dashboard until \`doctor\` shows none. ${describeError(error)}`,
    );
  }
}

/** Cancels the deployments that would take traffic unchecked. They are all of one project and one target. */
export async function stopReleases(invocation: Invocation, releases: readonly UncheckedRelease[]): Promise<void> {
  const { reporter, cancellation } = invocation;
  const unsettled = new Set(releases);
  const stopAll = async (): Promise<void> => {
    const run = await reopenRun(invocation);
    for (const release of releases) if (await isTakenOver(run, release)) unsettled.delete(release);
    const [first] = unsettled;
    if (!first) return;
    const project = await openAs(run, { ...first.project, source: "remembered" }, first.project.repositoryKey);
    const { error } = await onTarget(run, project, async (context) => {
      await finishAll([...unsettled].map((release) => stop(context, release).then(() => unsettled.delete(release))));
      return { outcome: "ok" };
    });
    if (error) throw error;
  };
  await withDeadline(STOP_RELEASES_MS, cancellation, stopAll).catch((error: unknown) => {
    for (const { app, role } of unsettled)
      reporter.alert(
        `${describeUnchecked(app, role, "may go live", invocation.rawInputs["production-environment"] || undefined)} ${describeError(error)}`,
      );
  });
}

async function stop({ target, reporter }: DeployContext, release: UncheckedRelease): Promise<void> {
  const { app: name, role, replacesId, deploy } = release;
  const app = target.apps.find((each) => each.name === name);
  if (!app) throw new Error(`The project no longer has the app ${name}.`);
  // A teardown has come since, and taken the deployment with it.
  if (target.host.role === "preview" && !(await target.host.exists())) return;
  const isStopped = deploy && (await (await target.host.app(app)).cancelAbandoned?.(deploy));
  const [{ live } = { live: undefined }] = await target.host.inspect([app]);
  if (live && live.id !== replacesId) reporter.alert(describeUnchecked(name, role, "is live", target.host.name));
  else if (!isStopped) reporter.alert(describeUnchecked(name, role, "may go live", target.host.name));
  else reporter.info(`${name}: the deployment of the killed run is stopped, and never had the traffic`);
}

/** A run that has taken the lock for lost checks whatever it finds, and may be following that very deployment. */
async function isTakenOver({ github }: Run, { recordId }: UncheckedRelease): Promise<boolean> {
  const status = github && recordId && (await getStatus(github, recordId, 0).catch(ignoreFailure));
  return Boolean(status && status.state !== "open");
}

/** The post step has the run's inputs and event, and so comes to the same job. */
async function reopenRun(invocation: Invocation): Promise<Run> {
  const checked = checkInputs(invocation);
  const { asked } = checked;
  if (asked === "init") throw new Error("`init` leaves nothing unfinished.");
  const original = await readRequest(invocation, checked);
  const comment = asked === "auto" ? readCommentCommand(original.ci.workflow?.event.comment) : undefined;
  // The pull request may have moved on or been closed, and a teardown's job finds its preview all the same.
  const isCommented = comment && !("skip" in comment);
  const [, request] = isCommented ? withComment(invocation, original, comment, "teardown") : [invocation, original];
  const job = await findJob(invocation, request, isCommented ? "teardown" : asked);
  if ("skip" in job) throw new Error(job.skip);
  // Neither the variables nor the source are needed, and a later step may have deleted their files.
  const needs = { variables: undefined, settings: undefined, source: false };
  return createRun(await loadConfig(invocation, { ...request, job }, needs), invocation);
}

/** Writes what the run could not, and puts back rows that a slower job overwrote. A newer run's rows stay. */
export async function closeUnfinished(
  { records, comments, commitStatus, reply }: Unfinished,
  { environment, token, log }: { environment: Environment; token: string | undefined; log: Log },
): Promise<void> {
  const access = readAccess(environment, token || undefined, readRemote(environment, undefined));
  if (!access) return;
  const github = new GitHub(access, new Http(createRoute(environment), log, GITHUB_REQUEST_MS));
  const commits = new Commits(new Git("", {}), github, log);

  const closeRecord = async (id: number, owed: NewStatus): Promise<void> => {
    const status = statusToWrite(owed, await getStatus(github, id, 0));
    if (status) await setStatus(github, id, status);
  };
  const closeRows = async ({ ref, rows }: Unfinished["comments"][number]): Promise<void> => {
    const ours = rows.map(asEnded);
    const comment = new StickyComment(github, ref.pr, log, rows[0]?.owner);
    await comment.update(mergingRows(ours, commits, ref), { confirm: true });
  };
  const closeRecords = async (): Promise<void> => {
    // Retiring comes first: no later run looks behind a success for an older one that is still shown.
    for (const isRetiring of [true, false]) {
      const due = records.filter(([, { state }]) => (state === "inactive") === isRetiring);
      await Promise.all(
        due.map(([id, owed]) =>
          bestEffort(log, "A GitHub Deployment could not be closed.", () => closeRecord(id, owed)),
        ),
      );
    }
  };
  await Promise.all([
    closeRecords(),
    commitStatus && reportStatus(github, { ...commitStatus, isLate: true }, log),
    ...comments.map((owed) =>
      bestEffort(log, "The pull request's comment could not be closed.", () => closeRows(owed)),
    ),
  ]);
  // The answer must not be older than the rows that it is about.
  if (reply)
    await sendReply(github, { ...reply, answer: { ...reply.answer, updatedAt: new Date().toISOString() } }, log);
}

function statusToWrite(owed: NewStatus, now: RecordStatus): NewStatus | undefined {
  if (now.state === "open") return owed;
  if (owed.state === "inactive") return now.isRetired ? undefined : owed;
  if (now.state !== "dropped" || owed.state === "error") return undefined;
  // Another run has taken this one for lost, and gone on. The verdict still counts, but its release may not be live.
  return owed.state === "success" ? { ...owed, state: "inactive" } : owed;
}

/** The ended row is dated just after the open one, so that whatever a later run wrote still outranks it. */
function asEnded(row: Row): Row {
  if (row.state !== "deploying") return row;
  const updatedAt = new Date(Date.parse(row.updatedAt) + 1).toISOString();
  // The platform may have gone on without us.
  return { ...row, state: "cancelled", updatedAt, servingCommit: undefined, production: row.production && "unknown" };
}
