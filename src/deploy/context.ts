import type { Workflow } from "../config/workflow.js";
import type { Commits } from "../github/commits.js";
import type { EarlierRuns } from "../github/deployments/earlier-runs.js";
import type { Heartbeat } from "../github/deployments/heartbeat.js";
import type { PostStepState } from "../github/post-step-state.js";
import type { Platform } from "../platforms/platform.js";
import type { Reporter } from "../report/reporter.js";
import type { ResolvedApp } from "../resolve/apps.js";
import type { ResolvedTarget } from "../resolve/target.js";
import type { CurrentState } from "./current-state.js";
import type { Checks, HealthCheck } from "./health/check.js";

/** What a release works with. */
export interface DeployContext {
  platform: Platform;
  target: ResolvedTarget;
  /** Begins the judgement of one release. */
  checkHealth(current: CurrentState, checks?: Checks): HealthCheck;
  /** What to type to read that release's log. */
  logsCommand(app: ResolvedApp, release: string, kind: string | undefined): string;
  commits: Commits;
  reporter: Reporter;
  /** What a record says of the run that writes it. */
  author: {
    path: string;
    productionEnvironment: string | undefined;
    earlierRuns: Pick<EarlierRuns, "knownKeys">;
    workflow: Workflow | undefined;
    postStep: PostStepState;
    heartbeat: Heartbeat;
  };
}
