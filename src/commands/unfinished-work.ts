// The post step's work on the platform, for a run that was killed. What it cannot make safe, it raises as an alert.

import { checkInputs, type Invocation } from "../config/invocation.js";
import { findJob, loadConfig } from "../config/load.js";
import type { DeployContext } from "../deploy/context.js";
import { describeUnchecked } from "../deploy/finish-rollout.js";
import { describeError, ignoreFailure } from "../errors/error.js";
import { getStatus } from "../github/deployments/api.js";
import type { UncheckedRelease } from "../github/post-step-state.js";
import { openAs } from "../resolve/project.js";
import { withDeadline } from "../system/deadline.js";
import { finishAll } from "../system/promises.js";
import { createRun, onTarget, type Run } from "./run.js";

/** The runner gives a cancelled job five minutes. */
const CLEAR_STAGE_MS = 4 * 60_000;
/** The run's locks get no heartbeat meanwhile, and the next run may take them after 50 s. */
const STOP_RELEASES_MS = 40_000;

/** For a `restore` that was killed, or could not clean up. */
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
      reporter.alert(`${describeUnchecked(app, role, "may go live")} ${describeError(error)}`);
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
  if (live && live.id !== replacesId) reporter.alert(describeUnchecked(name, role, "is live"));
  else if (!isStopped) reporter.alert(describeUnchecked(name, role, "may go live"));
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
  const request = asked === "init" ? undefined : await findJob(invocation, checked, asked);
  if (!request || "skip" in request) throw new Error(request?.skip ?? "`init` leaves nothing unfinished.");
  // Neither the variables nor the source are needed, and a later step may have deleted their files.
  const needs = { role: undefined, settings: undefined, source: false };
  return createRun(await loadConfig(invocation, request, needs), invocation);
}
