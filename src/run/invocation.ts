import type { TrailState } from "../github/trail.js";
import type { RawInputs } from "../inputs/definition.js";
import type { RedactingLog } from "../system/log.js";
import type { Environment } from "../system/shell.js";
import type { Secrets } from "../variables/secrets.js";

/** All that an entry has read from the outside. */
export interface Invocation {
  surface: "action" | "cli";
  rawInputs: RawInputs;
  /** Unfiltered: it holds tokens. */
  environment: Environment;
  /** Where relative paths start: the job's workspace, or the CLI's folder. */
  workspace: string;
  log: RedactingLog;
  secrets: Secrets;
  cancellation: AbortSignal;
  daemonScript: string;
  /** The address of the page of error codes. */
  errorDocs: string | undefined;
  saveTrail(state: TrailState): void;
}
