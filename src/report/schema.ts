// The JSON that every run ends in. An app's report is a zod schema, because the comment stores it and reads it back.

import { z } from "zod";
import type { Domain, ErrorCode } from "../errors/error.js";
import type { DnsRecord, LogKind, LogLine } from "../platforms/operations.js";
import type { Finding, Member, MemberRole } from "../platforms/platform.js";
import type { SettingName } from "../platforms/service-settings.js";
import type { Role } from "../platforms/target.js";
import type { Command } from "./commands.js";

export type Outcome =
  "deployed" | "promoted" | "unchanged" | "rolled-back" | "removed" | "planned" | "skipped" | "ok" | "failed";

export type ProjectSource = "explicit" | "platform-mapping" | "remembered" | "package-name" | "created";

const ProductionState = z.enum(["unchanged", "changed", "restored", "unknown"]);
export type ProductionState = z.infer<typeof ProductionState>;

/** Accepts any word, so that a release can add an error code without changing the comment's format. */
function anyWord<Word extends string>(): z.ZodType<Word> {
  return z.custom<Word>((value) => typeof value === "string" && /^[a-z][a-z_]{0,63}$/i.test(value));
}

export const ErrorReport = z.object({
  code: anyWord<ErrorCode>(),
  domain: anyWord<Domain>(),
  summary: z.string(),
  why: z.string(),
  fix: z.string(),
  retryable: z.boolean(),
  meta: z.record(z.string(), z.unknown()),
  docsUrl: z.string().optional(),
});
export type ErrorReport = z.infer<typeof ErrorReport>;

const Names = z.array(z.string());
const VariableChanges = z.object({ added: Names, changed: Names, removed: Names, kept: Names });
export type VariableChanges = z.infer<typeof VariableChanges>;

const SettingChange = z.object({
  name: z.custom<SettingName>((name) => typeof name === "string"),
  from: z.string().optional(),
  to: z.string(),
});

const RequestCounts = z.object({ requests: z.number(), errors: z.number() });

/** How visitors' requests fared during `bake-time`. */
const TrafficReport = z.object({
  verdict: z.enum(["pass", "fail", "inconclusive"]),
  why: z.string(),
  /** The `max-error-rate` input, as a fraction. */
  limit: z.number(),
  /** Either count is absent if the platform has no figures for that time. */
  before: RequestCounts.optional(),
  after: RequestCounts.optional(),
});
export type TrafficReport = z.infer<typeof TrafficReport>;

const LogTail = z.object({ kind: z.enum(["build", "runtime", "smoke"]), tail: z.string() });

/** What came of trying a branch's migration on a scratch database. Apps that share a database have the same one. */
export const RehearsalReport = z.object({
  /** Whether the base's code survives the new schema. */
  rollback: z.enum(["safe", "unsafe", "unknown"]),
  reason: z.string(),
  /** The commit whose rows and code were used. */
  base: z.string().optional(),
  /** The migration files that the branch changes. */
  files: Names,
  /** How many rows the migration met. It is absent if the migration never ran. */
  rows: z.number().optional(),
  /** The tables that it has changed without meeting a row there. */
  emptyTables: Names.optional(),
  /** What loses data, and then what can break the base's code. */
  risks: Names,
  additions: Names,
  /** How many more changes there are than those two lists hold. */
  omitted: z.number().optional(),
  error: ErrorReport.optional(),
  log: LogTail.optional(),
});
export type RehearsalReport = z.infer<typeof RehearsalReport>;

const PageState = z.enum(["same", "changed", "new", "broken", "ok"]);

/** What came of opening an app's `pages`. */
const PagesReport = z.object({
  counts: z.record(PageState, z.number()),
  /** The pages that are changed, new or broken, or have errors. */
  listed: z.array(
    z.object({
      path: z.string(),
      state: PageState,
      /** It has changed, and its text has not. */
      onlyLooks: z.literal(true).optional(),
      /** The first lines of its text that are gone or new, each after a `-` or a `+`. */
      difference: z.array(z.string()),
      errors: z.array(z.string()),
    }),
  ),
  remarks: z.array(z.string()),
  /** Where the action has uploaded the HTML report. */
  reportUrl: z.string().optional(),
});
export type PagesReport = z.infer<typeof PagesReport>;

/** What an app's report carries besides its deploy. parts.ts has a row for each. */
const Parts = z.object({
  rehearsal: RehearsalReport.optional(),
  pages: PagesReport.optional(),
  /** The `note` input, with its references filled in. */
  note: z.string().optional(),
});
export type Parts = z.infer<typeof Parts>;

/** What a failed release has done to production's database, and how the release that is left serving fares with it. */
const MigrationReport = z.object({
  /** Absent for an app that has migrated nothing itself, but may share the database with one that has. */
  state: z.enum(["applied", "maybe-applied"]).optional(),
  /** Absent if nothing is left to probe, or there was no time to. */
  serving: z.enum(["healthy", "unhealthy"]).optional(),
  /** What the probe saw, if that is unhealthy. */
  why: z.string().optional(),
  /** The backup that was taken before it. */
  backup: z.string().optional(),
});
export type MigrationReport = z.infer<typeof MigrationReport>;

/**
 * What users are told of one app. A field that is added here reaches `AppResult`, the JSON and the comment's stored
 * rows. It must be optional, because the rows that earlier releases stored lack it.
 */
export const AppReport = z.object({
  name: z.string(),
  outcome: z.custom<Outcome>(),
  /** Why the app was skipped, or was rolled back automatically. */
  reason: z.string().optional(),
  url: z.string().optional(),
  logsUrl: z.string().optional(),
  deploymentId: z.string().optional(),
  /** The commit that was tried. */
  commit: z.string().optional(),
  /** The commit that the address serves, when the one tried is not live and healthy. */
  servingCommit: z.string().optional(),
  durationMs: z.number().optional(),
  /** What happened to this app in production. */
  production: ProductionState.optional(),
  variables: VariableChanges.optional(),
  /** The settings that differed from the platform's. */
  settings: z.array(SettingChange).optional(),
  traffic: TrafficReport.optional(),
  /** The command that shows more of the log after a failure. */
  logsCommand: z.string().optional(),
  error: ErrorReport.optional(),
  log: LogTail.optional(),
  ...Parts.shape,
  migration: MigrationReport.optional(),
});
export type AppReport = z.infer<typeof AppReport>;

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
  /** The release takes the traffic, but its run did not end well. */
  failed?: true;
}

/** A series has equal steps from `from` to `to`. A step with no figure is null. */
export type Series = (number | null)[];

export interface Gauge {
  latest: number;
  peak: number;
  series: Series;
}

/** One app's figures, for `metrics`. A measure is absent if the platform does not take it. */
export interface MetricsReport {
  app: string;
  /** ISO 8601. */
  from: string;
  to: string;
  cpu?: Gauge;
  memoryMb?: Gauge & { limit?: number };
  requests?: { total: number; series: Series };
  /** The rates are fractions. */
  errorRate?: { overall: number; series: Series };
  latencyP95Ms?: Gauge;
}

export interface ReleaseReport {
  app: string;
  deploymentId: string;
  commit?: string;
  /** ISO 8601. */
  createdAt: string;
  /** A `stopped` release is paused or has crashed. One that is `never-live` may still be on its way. */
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
  /** The next `restore` finishes a copy that is `unfinished`. */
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
  idle?: { target: string; branch?: string; app?: string; state: "stopped" | "not-deployed" | "removing" }[];
  /** Apps that serve `commit`, while their branch is at `head`. */
  behind?: { app: string; commit: string; head: string }[];
  /** The apps that take no merge until a promote has `force`. `since` is in ISO 8601. */
  held?: { app: string; since: string }[];
  /** The merges that production lacks after a failed promote that held several, newest first. */
  notLive?: { commit: string; pr?: number }[];
  /** `rollback` is the worst of the apps' verdicts, and `changes` lists all that differs in the schema. */
  rehearsal?: { rollback: RehearsalReport["rollback"]; changes: string[] };
  /** Every page that was opened. */
  pages?: { app: string; path: string; state: z.infer<typeof PageState> }[];
  /** The HTML report of `pages`, on the machine of the run. */
  reportPath?: string;
  findings?: Finding[];
  /** The records that a custom domain still lacks. */
  dnsRecords?: DnsRecord[];
  logs?: LogsReport;
  metrics?: MetricsReport[];
  releases?: ReleaseReport[];
  /** The newest backup comes first. `backup` lists only those that it has taken. */
  backups?: BackupReport[];
  /** `restore` lists the copy that it made. `backups` and `status` list every copy. */
  copies?: CopyReport[];
  members?: Pick<Member, "email" | "name" | "role">[];
  /** The changes that were made, even if a later one failed. A dry run lists those that it would make. */
  memberChanges?: MemberChange[];
  /** The workflow that `init` drafted, with the names of the secrets that it uses. */
  workflow?: { path: string; text: string; secrets: string[]; isWritten: boolean };
}

/** The `result` output, which `--json` also prints. It is already redacted. */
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
