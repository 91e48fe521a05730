import { summarizeMetrics } from "../operate/metrics.js";
import type { CommandResult } from "../report/result.js";
import type { Run } from "./run.js";
import { onRunningApps } from "./running-apps.js";

const USUAL_PERIOD_MS = 3_600_000;

export function metrics(run: Run): Promise<CommandResult> {
  const since = run.inputs.since ?? Date.now() - USUAL_PERIOD_MS;
  return onRunningApps(run, "all, unless some are named", async ({ target }, apps) => ({
    outcome: "ok",
    metrics: await Promise.all(
      apps.map(async ({ app }) => {
        const samples = await (await target.host.app(app)).readMetrics?.(since);
        return summarizeMetrics(app.name, samples ?? {}, since, Date.now());
      }),
    ),
  }));
}
