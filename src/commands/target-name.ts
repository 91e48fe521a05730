// How a run names what it acts on.

import type { Job } from "../config/job.js";
import type { Config } from "../config/load.js";
import type { Command } from "../report/commands.js";
import type { ResolvedApp } from "../resolve/apps.js";

const OTHER_TARGETS: Partial<Record<Command, string>> = {
  sweep: "the previews that are no longer wanted",
  connect: "the project's link to its repository",
  disconnect: "the project's link to its repository",
  members: "the members of the project's workspace",
  backups: "production's backups",
  restore: "a copy beside production",
  status: "production and every preview",
  doctor: "the token and the project",
};

/** Some characters of a branch's name mean something to a shell. */
const PLAIN_WORD = /^\w[\w@./+-]*$/;

export function nameTarget({ command, previewBranch }: Job, productionEnvironment = "production"): string {
  if (previewBranch !== undefined) return `the preview of \`${previewBranch}\``;
  return (
    OTHER_TARGETS[command] ??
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
