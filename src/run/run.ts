import type { Ancestry } from "../github/ancestry.js";
import type { GitHub } from "../github/client.js";
import type { Trail } from "../github/trail.js";
import type { Http } from "../http/client.js";
import type { AppSpec } from "../inputs/apps.js";
import type { Inputs } from "../inputs/definition.js";
import type { Platform, PlatformDefinition, Repository } from "../platforms/platform.js";
import type { Draft } from "../report/draft.js";
import type { Checkout, Git } from "../system/git.js";
import type { Log } from "../system/log.js";
import type { Environment } from "../system/shell.js";
import type { Job } from "../trigger/decide.js";
import type { WorkflowEvent } from "../trigger/event.js";
import type { Declared } from "../variables/load.js";
import type { Secrets } from "../variables/secrets.js";

/** An app whose inputs have passed their checks. */
export interface DeclaredApp extends AppSpec {
  /** Absolute. */
  folder: string;
  declared: Declared;
}

/** The workflow run that this process is a part of. */
export interface Workflow {
  event: WorkflowEvent;
  /** The commit that a plain checkout takes. */
  commit: string | undefined;
  run: { id: string; attempt: number } | undefined;
  url: string | undefined;
}

/** Everything that a command works with. */
export interface Run {
  job: Job;
  inputs: Inputs;
  apps: readonly DeclaredApp[];
  definition: PlatformDefinition;
  token: string | undefined;
  connect(): Promise<Platform>;
  repository: Repository;
  productionBranch: string;
  checkout: Checkout | undefined;
  git: Git;
  ancestry: Ancestry;
  workflow: Workflow | undefined;
  github: GitHub | undefined;
  http: Http;
  log: Log;
  secrets: Secrets;
  /** What a user's command may inherit. */
  environment: Environment;
  /** Every `env-file`, of either role. None is deployed with the source. */
  envFiles: readonly string[];
  draft: Draft;
  trail: Trail;
}
