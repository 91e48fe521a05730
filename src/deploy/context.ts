import type { RunContext } from "../config/load.js";
import { type Problem, refuse } from "../errors/error.js";
import type { Heartbeat } from "../github/deployments/lock.js";
import type { ResolvedTarget } from "../resolve/target.js";

/** What a release works with. It holds one target, so a preview's release cannot reach production. */
export interface DeployContext extends RunContext {
  target: ResolvedTarget;
  heartbeat: Heartbeat;
}

/** Stops the run for these problems, unless `yes` accepts them. They are then only warnings. */
export function requireYes({ inputs, reporter }: DeployContext, subject: string, problems: readonly Problem[]): void {
  if (inputs.yes) for (const { message } of problems) reporter.warn(message);
  else refuse("CONFIRMATION_REQUIRED", subject, problems);
}
