import type { Domain, ErrorCode } from "../errors/error.js";
import type { DnsRecord, LogKind, LogLine, RequestCounts } from "../platforms/operations.js";
import type { Finding, Member, MemberRole } from "../platforms/platform.js";
import type { SettingChange } from "../platforms/service-settings.js";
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

/** How visitors' requests fared during `bake-time`. */
export interface TrafficReport {
  verdict: "pass" | "fail" | "inconclusive";
  why: string;
  /** `max-error-rate`, as a fraction. */
  limit: number;
  /** Each is absent where there are no figures. */
  before?: RequestCounts;
  after?: RequestCounts;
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
  /** Those that differed. */
  settings?: SettingChange[];
  traffic?: TrafficReport;
  /** After a failure: the command that shows more of the log. */
  logsCommand?: string;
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

/** Equal steps from `from` to `to`. A step with no figure is null. */
export type Series = (number | null)[];

export interface Gauge {
  latest: number;
  peak: number;
  series: Series;
}

/** One app's, for `metrics`. What the platform has no figures for is absent. */
export interface MetricsReport {
  app: string;
  /** ISO 8601. */
  from: string;
  to: string;
  cpu?: Gauge;
  memoryMb?: Gauge & { limit?: number };
  requests?: { total: number; series: Series };
  /** As fractions. */
  errorRate?: { overall: number; series: Series };
  latencyP95Ms?: Gauge;
}

export interface ReleaseReport {
  app: string;
  deploymentId: string;
  commit?: string;
  /** ISO 8601. */
  createdAt: string;
  /** `stopped` is paused or crashed. `never-live` may still be on its way. */
  state: "live" | "stopped" | "replaced" | "rolled-back" | "failed" | "never-live" | "unknown";
  /** Whether `rollback` takes it in `to`, without `force`. */
  canRollBackTo: boolean;
  /** The release whose build it runs, after a rollback or a restart. */
  restores?: string;
}

interface LogsReport {
  kind: LogKind;
  releases: { app: string; deploymentId: string }[];
  /** How many lines were shown. `lines` holds the last of them. */
  count: number;
  lines: (LogLine & { app: string })[];
}

export interface MemberChange {
  email: string;
  action: "invite" | "change" | "remove";
  from?: MemberRole;
  to?: MemberRole;
}

interface BackupReport {
  database: string;
  id: string;
  name?: string;
  /** ISO 8601. */
  createdAt: string;
}

/** A second database that holds production's data. */
interface CopyReport {
  name: string;
  /** ISO 8601. */
  createdAt: string;
  /** `unfinished`: the next `restore` finishes it. */
  state: "ready" | "unfinished";
  /** How to connect to it. */
  reach: string;
}

export interface Result {
  /** Dangers to production that somebody must act on. */
  alerts?: string[];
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
  /** For `status`: previews that exist and serve nothing, and production's apps that are paused or have crashed. */
  idle?: { target: string; branch?: string; app?: string }[];
  /** Apps that serve `commit`, while their branch is at `head`. */
  behind?: { app: string; commit: string; head: string }[];
  /** After a failed promote that held several merges: those that production lacks, newest first. */
  notLive?: { commit: string; pr?: number }[];
  findings?: Finding[];
  /** Those that a custom domain still lacks. */
  dnsRecords?: DnsRecord[];
  logs?: LogsReport;
  metrics?: MetricsReport[];
  releases?: ReleaseReport[];
  /** Newest first. */
  backups?: BackupReport[];
  /** For `restore`, the one that it made. For `backups` and `status`, all of them. */
  copies?: CopyReport[];
  members?: Pick<Member, "email" | "name" | "role">[];
  /** Those that were made, even if a later one failed. In a dry run, those that would be. */
  memberChanges?: MemberChange[];
  /** For `init`. */
  workflow?: { path: string; text: string; isWritten: boolean };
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
