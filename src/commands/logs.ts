import pLimit from "p-limit";
import { nameOf } from "../deploy/rollback/apply.js";
import { BranchlineError } from "../errors/error.js";
import type { LogChoice } from "../operate/logs/choose-release.js";
import { chooseLogRelease } from "../operate/logs/choose-release.js";
import { followLogs } from "../operate/logs/follow.js";
import { interleave } from "../operate/logs/interleave.js";
import { LogPrinter } from "../operate/logs/printer.js";
import type { LogKind } from "../platforms/operations.js";
import { lacks, type Platform } from "../platforms/platform.js";
import type { CommandResult } from "../report/result.js";
import { listSome } from "../system/text.js";
import type { Run } from "./run.js";
import type { RunningApp } from "./running-apps.js";
import { onRunningApps } from "./running-apps.js";

const APPS_AT_ONCE = 4;

export function logs(run: Run): Promise<CommandResult> {
  const { inputs, reporter } = run;
  const { log: kind, lines, since, filter, to } = inputs;
  return onRunningApps(run, "all, unless some are named", async ({ target }, apps) => {
    const chosen = apps.flatMap((app) => {
      const choice = chooseLogRelease(app.history, app.live?.id, to);
      return choice ? { ...app, ...choice } : [];
    });
    if (chosen.length === 0) throw noSuchRelease(to);
    for (const app of chosen) reporter.info(describeChoice(kind, app));

    const opened = await pLimit(APPS_AT_ONCE).map(chosen, async ({ app, history, release }) => {
      // A rollback or a restart builds nothing.
      const { id } = kind === "build" ? history.originOf(release) : release;
      const hosted = await target.host.app(app);
      const reader = (await hosted.readLog?.(id, { kind, lines, since, filter })) ?? lacks(run.platform, "logs");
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

function describeChoice(kind: LogKind, { app, live, release, what }: RunningApp & LogChoice): string {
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
