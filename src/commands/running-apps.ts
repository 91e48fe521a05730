// The commands that look at a running app, or start and stop it. None of them builds anything.

import pLimit from "p-limit";
import { SCRATCH } from "../config/job.js";
import type { DeployContext } from "../deploy/context.js";
import { type CurrentState, readCurrentState, readReleases } from "../deploy/current-state.js";
import { HealthCheck } from "../deploy/health/check.js";
import type { KnownRelease, ReleaseHistory } from "../deploy/release-history.js";
import { nameOf } from "../deploy/rollback.js";
import { BranchlineError } from "../errors/error.js";
import { type Action, applyAction, chooseRelease, type PlannedAction } from "../operate/lifecycle.js";
import {
  chooseLogRelease,
  findEarlierStarts,
  followLogs,
  interleave,
  type LogChoice,
  LogPrinter,
  withEarlierLogs,
} from "../operate/logs.js";
import { summarizeMetrics } from "../operate/metrics.js";
import type { LogKind, LogReader } from "../platforms/operations.js";
import { lacks, type Platform } from "../platforms/platform.js";
import { COMMANDS } from "../report/commands.js";
import { type CommandResult, planned, summarize } from "../report/result.js";
import type { ReleaseReport } from "../report/schema.js";
import { needs, resolveApps, resolveAppsToLookAt } from "../resolve/apps.js";
import { requireProject } from "../resolve/project.js";
import { inOrder } from "../system/promises.js";
import { listSome } from "../system/text.js";
import { nameTarget, onTarget, type Run } from "./run.js";

const LOGS_AT_ONCE = 4;
const DEFAULT_METRICS_PERIOD_MS = 3_600_000;
const VERBS: Record<Action, string> = { restart: "Restart", pause: "Pause", resume: "Resume" };

interface RunningApp extends CurrentState {
  history: ReleaseHistory;
}

/** Does `work` on the apps that have a release on the job's target. It ends as `NO_DEPLOYMENTS` if none has. */
async function onRunningApps(
  run: Run,
  work: (context: DeployContext, apps: RunningApp[]) => Promise<CommandResult>,
): Promise<CommandResult> {
  // A command that only reads takes every app unless some are named, while one that writes never guesses.
  const resolve = COMMANDS[run.job.command].writes ? resolveApps : resolveAppsToLookAt;
  return onTarget(
    run,
    await requireProject(run),
    async (context) => {
      const { target } = context;
      const states = await readCurrentState(target);
      const all = await Promise.all(
        states.map(async (state) => ({ ...state, history: await readReleases(target, state.app) })),
      );
      const apps = all.filter(({ history }) => history.releases.length > 0);
      const missing = all.filter((app) => !apps.includes(app)).map(({ app }) => app.name);
      if (apps.length === 0) throw nothingDeployed(run, missing);
      if (missing.length > 0) run.reporter.info(`Not deployed here: ${listSome(missing)}`);
      return work(context, apps);
    },
    resolve,
  );
}

function nothingDeployed({ job, workflow, productionBranch }: Run, apps: readonly string[]): BranchlineError {
  const isProduction = job.previewBranch === undefined;
  const scratch =
    isProduction && !workflow ? ` A \`deploy\` from \`${productionBranch}\` goes to \`--branch ${SCRATCH}\`.` : "";
  return new BranchlineError("NO_DEPLOYMENTS", {
    summary: `Nothing is deployed to ${nameTarget(job)}.`,
    why: `It has no release of ${listSome(apps)}.`,
    fix: `Set \`branch\` and \`app\` to something that \`status\` lists, or run \`${isProduction ? "promote" : "deploy"}\` first.${scratch}`,
  });
}

export function logs(run: Run): Promise<CommandResult> {
  const { inputs, reporter } = run;
  const { log: kind, lines, since, filter, to } = inputs;
  return onRunningApps(run, async ({ target }, apps) => {
    const chosen = apps.flatMap((app) => {
      const choice = chooseLogRelease(app.history, app.live?.id, to);
      return choice ? { ...app, ...choice } : [];
    });
    if (chosen.length === 0) throw noSuchRelease(to);
    for (const app of chosen) reporter.info(describeLogChoice(kind, app));

    const opened = await pLimit(LOGS_AT_ONCE).map(chosen, async ({ app, history, release }) => {
      // A rollback or a restart builds nothing.
      const { id } = kind === "build" ? history.originOf(release) : release;
      const hosted = await target.host.app(app);
      const query = { kind, lines, since, filter };
      const read = async (id: string): Promise<LogReader> =>
        (await hosted.readLog?.(id, query)) ?? lacks(run.platform, "logs");
      const earlier = since && kind !== "build" ? findEarlierStarts(history, release) : [];
      const reader = await withEarlierLogs(await read(id), earlier, read, query);
      return { app: app.name, deploymentId: id, reader };
    });
    const printer = new LogPrinter(
      kind,
      opened.map(({ app }) => app),
      reporter.secrets,
      run.output,
    );
    const isRead = await printer.print(interleave(opened.map(({ app, reader }) => ({ app, pages: reader.history }))));
    if (inputs.follow && isRead) await followLogs(opened, printer, reporter);

    const releases = opened.map(({ app, deploymentId }) => ({ app, deploymentId }));
    return {
      outcome: "ok",
      reason: printer.count === 0 ? "The platform has no such lines." : undefined,
      logs: { kind, releases, count: printer.count, lines: printer.kept },
      notes: describeUnreadable(run.platform, chosen),
    };
  });
}

function describeLogChoice(kind: LogKind, { app, live, release, what }: RunningApp & LogChoice): string {
  const other = live && live.id !== release.id ? `. For the live one, set \`to\` to ${live.id}` : "";
  return `${app.name}: the ${kind} log of ${what}, ${nameOf(release)}${other}`;
}

function describeUnreadable({ title }: Platform, apps: readonly RunningApp[]): string[] {
  const names = new Set(
    apps.flatMap(({ variables }) => [...variables.keys()].filter((name) => variables.get(name) === null)),
  );
  return names.size > 0
    ? [
        `${title} does not give back the values of ${listSome([...names])}, so they are hidden only if \`env\` has them.`,
      ]
    : [];
}

function noSuchRelease(to: string | undefined): BranchlineError {
  return new BranchlineError("DEPLOYMENT_NOT_FOUND", {
    summary: `There is no release \`${to}\` here.`,
    why: "None that the platform still keeps has that id or commit.",
    fix: "Set `to` to one that `releases` lists, and check `branch`.",
  });
}

export function metrics(run: Run): Promise<CommandResult> {
  const since = run.inputs.since ?? Date.now() - DEFAULT_METRICS_PERIOD_MS;
  return onRunningApps(run, async ({ target }, apps) => ({
    outcome: "ok",
    metrics: await Promise.all(
      apps.map(async ({ app }) => {
        const samples = await (await target.host.app(app)).readMetrics?.(since);
        return summarizeMetrics(app.name, samples ?? {}, since, Date.now());
      }),
    ),
  }));
}

export function releases(run: Run): Promise<CommandResult> {
  return onRunningApps(run, async (_, apps) => {
    const listed = apps.flatMap((app) =>
      app.history.releases.map((release) => toReleaseReport(run.platform, app, release)),
    );
    const canGoBack = listed.some(({ canRollBackTo }) => canRollBackTo);
    return {
      outcome: "ok",
      releases: listed,
      nextSteps: canGoBack ? ["To go back to one, run `rollback` with its id or commit in `to`."] : [],
    };
  });
}

function toReleaseReport(
  platform: Platform,
  { app, role, live, history }: RunningApp,
  release: KnownRelease,
): ReleaseReport {
  const { id, commit, createdAt, isGone, isHealthy, image, restores } = release;
  const current = history.find(live?.id);
  const isOther = !current || history.originOf(current) !== history.originOf(release);
  // A platform that fetches the branch by itself can build only its head.
  const isKept = !isGone && (platform.source === "upload" || image !== undefined);
  return {
    app: app.name,
    deploymentId: id,
    commit,
    createdAt: createdAt.toISOString(),
    state: release === current ? "live" : stateOf(release),
    canRollBackTo: role === "production" && isOther && isKept && isHealthy !== false && !release.wasNeverLive,
    restores,
  };
}

function stateOf(release: KnownRelease): ReleaseReport["state"] {
  if (release.isStopped) return "stopped";
  if (release.isHealthy === false) return "failed";
  if (release.wasRolledBack) return "rolled-back";
  if (release.wasLive) return "replaced";
  return release.wasNeverLive ? "never-live" : "unknown";
}

export const restart = (run: Run): Promise<CommandResult> => act(run, "restart");
export const pause = (run: Run): Promise<CommandResult> => act(run, "pause");
export const resume = (run: Run): Promise<CommandResult> => act(run, "resume");

function act(run: Run, action: Action): Promise<CommandResult> {
  return onRunningApps(run, async (context, apps) => {
    const plans = await Promise.all(apps.map((app) => planAction(context, app, action)));
    const due = plans.filter(({ isDue }) => isDue);
    if (action === "pause") await confirmPause(run, due);
    if (run.inputs["dry-run"]) {
      return planned(
        due.length > 0
          ? due.map(({ app, release }) => `${VERBS[action]} ${app.name} at ${nameOf(release)}`)
          : [`${VERBS[action]} nothing`],
      );
    }
    // An app stops before those that it needs, and starts after them.
    const comesAfter = (one: PlannedAction, other: PlannedAction): boolean =>
      action === "pause" ? needs(other, one) : needs(one, other);
    const results = await run.reporter.group(`${VERBS[action]} ${apps.map(({ app }) => app.name).join(", ")}`, () =>
      inOrder(plans, comesAfter, (plan) => applyAction(context, plan, action)),
    );
    const result = summarize(results);
    return action === "pause" && !result.error
      ? { ...result, nextSteps: ["`resume` starts it again, and so does the next deploy."] }
      : result;
  });
}

async function planAction(context: DeployContext, seen: RunningApp, action: Action): Promise<PlannedAction> {
  const { target } = context;
  const { app, history } = seen;
  // An app that another run starts between the two reads shows as neither live nor stopped.
  const [current = seen] = chooseRelease(seen, history) ? [] : await readCurrentState({ ...target, apps: [app] });
  const { live } = current;
  const release = chooseRelease(current, history);
  if (!release) {
    throw new BranchlineError("NO_DEPLOYMENTS", {
      summary: `${app.name} has no release to ${action}.`,
      why: "None is live, and none is paused or has crashed.",
      fix: "Look at `releases` and `logs`, and deploy again.",
    });
  }
  const plan = { ...current, release, hosted: await target.host.app(app) };
  const health = new HealthCheck(context, current);
  // A platform can show a stopped app as running, and a running one as stopped.
  if (action === "pause") return { ...plan, isDue: live !== undefined || !(await health.isSilent()) };
  return { ...plan, isDue: action === "restart" || !live || release.isStopped || !(await health.isStillHealthy()) };
}

async function confirmPause({ inputs }: Run, due: readonly PlannedAction[]): Promise<void> {
  await Promise.all(due.map(({ hosted }) => hosted.checkPause?.()));
  if (due[0]?.role !== "production" || inputs.yes) return;
  throw new BranchlineError("CONFIRMATION_REQUIRED", {
    summary: `Pausing ${due.map(({ app }) => app.name).join(", ")} takes ${inputs["production-environment"] ?? "production"} down.`,
    why: "Nothing answers until `resume` or the next promote.",
    fix: "Set `yes` to accept that, or `branch` to pause a preview.",
  });
}
