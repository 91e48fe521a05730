// `backup` takes a backup of production, `backups` lists them, and `restore` makes a copy of one beside production.

import { Backup } from "../deploy/backup.js";
import type { DeployContext } from "../deploy/context.js";
import { withAllAppsLocked } from "../deploy/lock.js";
import { choosePoint, describePoint } from "../operate/restore-point.js";
import { lacks } from "../platforms/platform.js";
import type { BackedUpDatabase, Recovery, RestoredCopy } from "../platforms/recovery.js";
import { pointKey } from "../platforms/shared/names.js";
import { type CommandResult, combine, type Facts, failure, planned, withFacts } from "../report/result.js";
import type { Result } from "../report/schema.js";
import { inEnvironment } from "../report/status.js";
import { resolveAllApps } from "../resolve/apps.js";
import { requireProject } from "../resolve/project.js";
import { describeTarget, onTarget, type Run } from "./run.js";

/** It takes the lock of every app, so that it never meets a promote's migration halfway. */
export async function backup(run: Run): Promise<CommandResult> {
  const work = async (context: DeployContext): Promise<CommandResult> => {
    const { host } = context.target;
    const recovery = host.role === "production" ? host.recovery : undefined;
    if (host.role !== "production" || !recovery) return lacks(run.platform, "command: backup");
    const request = new Backup(context, host, undefined);
    if (run.inputs["dry-run"]) return planned(await request.describe());
    const notes = await withAllAppsLocked(context, () => request.take());
    return withFacts({ notes }, async () => {
      const taken = listBackups(await recovery.listDatabases()).filter(({ name }) => name === request.name);
      return { outcome: "ok", backups: taken };
    });
  };
  return onTarget(run, await requireProject(run), work, resolveAllApps);
}

export async function backups(run: Run): Promise<CommandResult> {
  const project = await requireProject(run);
  const production = project.host.production();
  return withFacts({ project, target: describeTarget(run.job, production.name) }, async () => {
    const recovery = production.recovery ?? lacks(run.platform, "backups");
    const [databases, copies] = await Promise.all([recovery.listDatabases(), recovery.listCopies()]);
    const all = listBackups(databases);
    const notes = databases.flatMap(({ name, hasPointInTime, reach }) => [
      ...(hasPointInTime ? [`${name} has point-in-time recovery, so \`from\` can be a time.`] : []),
      ...(reach ? [`To reach ${name}: ${reach}`] : []),
    ]);
    const reason = all.length === 0 ? inEnvironment("Production has no backup.", production.name) : undefined;
    return combine({ outcome: "ok", backups: all, copies: [], notes, reason }, reportCopies(copies));
  });
}

function listBackups(databases: readonly BackedUpDatabase[]): NonNullable<Result["backups"]> {
  return databases
    .flatMap(({ name: database, backups }) =>
      backups.map(({ id, name, createdAt }) => ({ database, id, name, createdAt: createdAt.toISOString() })),
    )
    .sort((one, other) => other.createdAt.localeCompare(one.createdAt));
}

export async function restore(run: Run): Promise<CommandResult> {
  const { inputs, postStep, reporter } = run;
  const project = await requireProject(run);
  const recovery = project.host.production().recovery ?? lacks(run.platform, "restore");
  const work = (): Promise<CommandResult> => (inputs.discard ? discard(run, recovery) : makeCopy(run, recovery));
  return onTarget(
    run,
    project,
    async (context) => {
      if (inputs["dry-run"]) return work();
      return withAllAppsLocked(context, async () => {
        if (recovery.clearStaged) postStep.oweRestore(project.id);
        const result = await work().catch(failure);
        if (reporter.alerts.size > 0) return { ...result, production: "unknown" };
        postStep.settleRestore();
        return result;
      });
    },
    async () => [],
  );
}

async function makeCopy({ inputs, reporter }: Run, recovery: Recovery): Promise<CommandResult> {
  const [databases, copies] = await Promise.all([recovery.listDatabases(), recovery.listCopies()]);
  const point = choosePoint(databases, copies, inputs);
  const losses = (await recovery.checkRestore?.(point)) ?? [];
  const begun = copies.find(({ key }) => key === pointKey(point));
  const step = `${begun ? `Use or finish ${begun.name}, which holds` : "Make a second database that holds"} ${describePoint(point)}`;
  const obstacle = await recovery.findDiscardObstacle?.();
  if (obstacle) reporter.warn(obstacle);
  if (inputs["dry-run"])
    return planned([...losses, step, ...(obstacle ? [`Leave the copy in place. ${obstacle}`] : [])]);

  const copy = await reporter.group(`Restore ${point.database.name}`, () => {
    for (const line of [...losses, step]) reporter.info(line);
    return recovery.restore(point);
  });
  const holds = begun?.isReady ? "was made earlier, from" : "holds";
  const { name, reach } = point.database;
  const reason = `${copy.name} ${holds} ${describePoint(point)}. The database in use was not changed.`;
  return combine({ outcome: "ok", reason, notes: reach ? [`To reach ${name}: ${reach}`] : [] }, reportCopies([copy]));
}

async function discard({ inputs, reporter }: Run, recovery: Recovery): Promise<CommandResult> {
  if (!inputs["dry-run"]) reporter.info("Removing every restored copy");
  const removed = await recovery.discard(inputs["dry-run"]);
  if (inputs["dry-run"]) {
    const obstacle = removed.length > 0 && (await recovery.findDiscardObstacle?.());
    if (obstacle) reporter.warn(obstacle);
    return planned(removed.length > 0 ? removed.map((part) => `Remove the ${part}`) : ["Remove nothing"]);
  }
  return {
    outcome: "ok",
    removal: { removed },
    reason: removed.length === 0 ? "There was none to remove." : undefined,
  };
}

export function reportCopies(copies: readonly RestoredCopy[]): Facts {
  if (copies.length === 0) return {};
  return {
    copies: copies.map(({ name, createdAt, isReady, reach }) => ({
      name,
      createdAt: createdAt.toISOString(),
      state: isReady ? "ready" : "unfinished",
      reach,
    })),
    notes: copies.map(({ name, isReady, reach }) =>
      isReady ? `To reach ${name}: ${reach}` : `${name} is not ready. The same \`restore\` again finishes it.`,
    ),
    nextSteps: ["A copy holds production's data. When you are done, run `restore` with `discard`."],
  };
}
