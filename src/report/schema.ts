import type { Domain, ErrorCode } from "../errors/error.js";
import type { Finding } from "../platforms/platform.js";
import type { Role } from "../platforms/target.js";
import type { Command } from "./commands.js";

export type Outcome =
  "deployed" | "promoted" | "unchanged" | "rolled-back" | "removed" | "planned" | "skipped" | "ok" | "failed";

export type ProductionState = "unchanged" | "changed" | "restored" | "unknown";
export type ProjectSource = "explicit" | "platform-mapping" | "remembered" | "package-name" | "created";

export interface ErrorReport {
  code: ErrorCode;
  domain: Domain;
  summary: string;
  why: string;
  fix: string;
  retryable: boolean;
  meta: Record<string, unknown>;
  docsUrl?: string;
}

/** Names only. */
export interface VariableChanges {
  added: string[];
  changed: string[];
  removed: string[];
  kept: string[];
}

export interface AppReport {
  name: string;
  outcome: Outcome;
  /** Why it was skipped, or was rolled back unasked. */
  reason?: string;
  url?: string;
  deploymentId?: string;
  /** The commit that was tried. */
  commit?: string;
  /** The commit that the address serves, when the one tried is not live and healthy. */
  servingCommit?: string;
  logsUrl?: string;
  durationMs?: number;
  variables?: VariableChanges;
  /** What happened to this app in production. */
  production?: ProductionState;
  error?: ErrorReport;
  log?: { kind: "build" | "runtime" | "smoke"; tail: string };
}

/** One app on one target, for `status`. */
export interface LiveApp {
  role: Role;
  target: string;
  branch?: string;
  app: string;
  url?: string;
  deploymentId?: string;
  commit?: string;
  /** ISO 8601. */
  deployedAt?: string;
  ageSeconds?: number;
  /** It takes the traffic, but its run did not end well. */
  failed?: true;
}

export interface Result {
  platform?: string;
  /** A project that a dry run would create has no id. */
  project?: { id: string | null; name: string; source: ProjectSource };
  target?: { role: Role; name: string; branch?: string; pr?: number };
  apps: AppReport[];
  /** Why the whole run was skipped or had nothing to do. */
  reason?: string;
  /** The steps of a dry run. */
  plan?: string[];
  /** Prices, backups and other things that a reviewer should know. */
  notes?: string[];
  removed?: string[];
  /** What is left for a later sweep. Like `removed`, it names a preview's parts, or in a sweep whole previews. */
  pending?: string[];
  /** Previews that a sweep left, with the reason. */
  kept?: { name: string; reason: string }[];
  live?: LiveApp[];
  /** For `status`: previews that exist and serve nothing. */
  idle?: { target: string; branch?: string }[];
  /** Apps that serve `commit`, while their branch is at `head`. */
  behind?: { app: string; commit: string; head: string }[];
  /** After a failed promote that held several merges: those that production lacks, newest first. */
  notLive?: { commit: string; pr?: number }[];
  findings?: Finding[];
}

/** What every run ends in: the `result` output, and what `--json` prints. Already redacted. */
export interface Envelope {
  schemaVersion: 1;
  ok: boolean;
  command: Command;
  outcome: Outcome;
  production: ProductionState;
  result: Result;
  error: ErrorReport | null;
  warnings: string[];
  nextSteps: string[];
}
