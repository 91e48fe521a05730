import type { DeployContext } from "../deploy/context.js";
import { readCurrentState } from "../deploy/current-state.js";
import { untouched } from "../deploy/results.js";
import { nameOf } from "../deploy/rollback/apply.js";
import { BranchlineError } from "../errors/error.js";
import type { Action, PlannedAction } from "../operate/lifecycle.js";
import { applyAction, chooseRelease } from "../operate/lifecycle.js";
import type { AppResult, CommandResult } from "../report/result.js";
import { planned, summarize } from "../report/result.js";
import { needs } from "../resolve/apps.js";
import { inOrder } from "../system/promises.js";
import type { Run } from "./run.js";
import type { RunningApp } from "./running-apps.js";
import { onRunningApps } from "./running-apps.js";

export const restart = (run: Run): Promise<CommandResult> => act(run, "restart");
export const pause = (run: Run): Promise<CommandResult> => act(run, "pause");
export const resume = (run: Run): Promise<CommandResult> => act(run, "resume");

const VERBS: Record<Action, string> = { restart: "Restart", pause: "Pause", resume: "Resume" };

function act(run: Run, action: Action): Promise<CommandResult> {
  return onRunningApps(run, "as a deploy would", async (context, apps) => {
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
      inOrder(plans, comesAfter, async (plan) => (plan.isDue ? applyAction(context, plan, action) : leaveAlone(plan))),
    );
    const result = summarize(results);
    return action === "pause" && !result.error
      ? { ...result, nextSteps: ["`resume` starts it again, and so does the next deploy."] }
      : result;
  });
}

async function planAction(
  { target, checkHealth }: DeployContext,
  seen: RunningApp,
  action: Action,
): Promise<PlannedAction & { isDue: boolean }> {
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
  if (action !== "resume") return { ...plan, isDue: action === "restart" || live !== undefined };
  // A platform can go on showing a stopped app as running.
  return { ...plan, isDue: !live || !(await checkHealth(current).isStillHealthy()) };
}

async function confirmPause({ inputs }: Run, due: readonly PlannedAction[]): Promise<void> {
  await Promise.all(due.map(({ hosted }) => hosted.checkPause?.()));
  if (due[0]?.role !== "production" || inputs.yes) return;
  throw new BranchlineError("CONFIRMATION_REQUIRED", {
    summary: `Pausing ${due.map(({ app }) => app.name).join(", ")} takes production down.`,
    why: "Nothing answers until `resume` or the next promote.",
    fix: "Set `yes` to accept that, or `branch` to pause a preview.",
  });
}

function leaveAlone(plan: PlannedAction): AppResult {
  const reason = plan.live ? "It was running already." : "It was stopped already.";
  return { ...untouched({ ...plan, commit: plan.release.commit }, "ok"), deploymentId: plan.release.id, reason };
}
