import type { VariableWrite } from "../../../variables/plan.js";
import type { Rollout } from "../../rollout.js";
import type { AppOperations } from "../../shared/legacy-app.js";
import type { App, AppIntent, AppState, DeployRequest, PastRelease } from "../../target.js";
import type { Quote } from "../resources/quote.js";

export interface PreviewCheck {
  /** The service to create, if any. */
  quote?: Quote;
  note: string;
}

/** One app's part of a branch's preview. */
export interface AppPreview {
  inspect(app: App): Promise<AppState>;
  check(intent: AppIntent): Promise<PreviewCheck>;
  open(app: App): Promise<string | undefined>;
  writeVariables(write: VariableWrite): Promise<void>;
  deploy(request: DeployRequest): Promise<Rollout>;
  history(): Promise<PastRelease[]>;
  restore(release: PastRelease): Promise<Rollout>;
  operate(): Promise<AppOperations>;
}
