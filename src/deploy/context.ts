import type { RunContext } from "../config/load.js";
import type { Heartbeat } from "../github/deployments/lock.js";
import type { ResolvedTarget } from "../resolve/target.js";

/** What a release works with. It holds one target, so a preview's release cannot reach production. */
export interface DeployContext extends RunContext {
  target: ResolvedTarget;
  heartbeat: Heartbeat;
}
