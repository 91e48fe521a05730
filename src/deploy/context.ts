import type { RunContext } from "../config/load.js";
import { type Problem, refuse } from "../errors/error.js";
import type { Heartbeat } from "../github/deployments/lock.js";
import type { Site } from "../pages/network.js";
import type { ResolvedTarget } from "../resolve/target.js";
import type { CurrentState } from "./current-state.js";

/** What a release works with. It holds one target, so a preview's release cannot reach production. */
export interface DeployContext extends RunContext {
  target: ResolvedTarget;
  heartbeat: Heartbeat;
  /** Opens the app's `pages` at that site, and says which are broken. Only a deploy or a promote has this. */
  checkPages?(current: CurrentState, site: Site): Promise<string | undefined>;
}

/** Stops the run for these problems, unless `yes` accepts them. They are then only warnings. */
export function requireYes({ inputs, reporter }: DeployContext, subject: string, problems: readonly Problem[]): void {
  if (inputs.yes) for (const { message } of problems) reporter.warn(message);
  else refuse("CONFIRMATION_REQUIRED", subject, problems);
}
