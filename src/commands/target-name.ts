// How a run names what it acts on.

import type { Job } from "../config/job.js";
import type { Config } from "../config/load.js";
import { COMMANDS } from "../report/commands.js";
import type { ResolvedApp } from "../resolve/apps.js";

/** Some characters of a branch's name mean something to a shell. */
const PLAIN_WORD = /^\w[\w@./+-]*$/;

export function nameTarget({ command, previewBranch }: Job, productionEnvironment = "production"): string {
  if (previewBranch !== undefined) return `the preview of \`${previewBranch}\``;
  return (
    COMMANDS[command].targetName ??
    (productionEnvironment === "production" ? "production" : `production (\`${productionEnvironment}\`)`)
  );
}

/** It is meant to be pasted, so a value that would need quotes is left for the reader to fill in. */
export function spellLogsCommand(
  { platform, job, inputs, productionBranch }: Pick<Config, "platform" | "job" | "inputs" | "productionBranch">,
  app: ResolvedApp,
  release: string,
  kind: string | undefined,
): string {
  const isProduction = job.previewBranch === undefined;
  const flags = {
    platform: platform.name,
    project: inputs.project,
    "production-branch": isProduction && productionBranch !== "main" ? productionBranch : undefined,
    "production-environment": isProduction ? inputs["production-environment"] : undefined,
    branch: job.previewBranch ?? productionBranch,
    app: app.inputs.app ?? (app.inputs.path === "." ? undefined : app.name),
    log: kind === "build" ? kind : undefined,
    to: release,
    lines: "1000",
  };
  const words = Object.entries(flags).flatMap(([name, value]) =>
    value ? [`--${name}`, PLAIN_WORD.test(value) ? value : name.toUpperCase()] : [],
  );
  return `branchline logs ${words.join(" ")}`;
}
