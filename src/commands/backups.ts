import { lacks } from "../platforms/platform.js";
import type { RestoredCopy } from "../platforms/recovery.js";
import { type CommandResult, combine, type Facts, withFacts } from "../report/result.js";
import { requireProject } from "../resolve/project.js";
import { describeTarget, type Run } from "./run.js";

export async function backups(run: Run): Promise<CommandResult> {
  const project = await requireProject(run);
  const production = project.host.production();
  return withFacts({ project, target: describeTarget(run.job, production.name) }, async () => {
    const recovery = production.recovery ?? lacks(run.platform, "backups");
    const [databases, copies] = await Promise.all([recovery.listDatabases(), recovery.listCopies()]);
    const all = databases
      .flatMap(({ name: database, backups }) =>
        backups.map(({ id, name, createdAt }) => ({ database, id, name, createdAt: createdAt.toISOString() })),
      )
      .sort((one, other) => other.createdAt.localeCompare(one.createdAt));
    const notes = databases.flatMap(({ name, hasPointInTime, reach }) => [
      ...(hasPointInTime ? [`${name} has point-in-time recovery, so \`from\` can be a time.`] : []),
      ...(reach ? [`To reach ${name}: ${reach}`] : []),
    ]);
    const reason = all.length === 0 ? "Production has no backup." : undefined;
    return combine({ outcome: "ok", backups: all, copies: [], notes, reason }, reportCopies(copies));
  });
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
