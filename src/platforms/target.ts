// The contract for production and previews, and for the apps on them.

import type { Source } from "../source/source.js";
import { listSome } from "../system/text.js";
import type { Variables, VariableWrite } from "../variables/plan.js";
import type { DnsRecord, LogQuery, LogReader, Metrics, RequestCounts } from "./operations.js";
import type { Recovery } from "./recovery.js";
import type { Rollout } from "./rollout.js";
import type { ServiceSettings } from "./service-settings.js";

export type Role = "preview" | "production";

/** A worker has no public address: a queue's consumer, a cron job, a private service. */
export const APP_TYPES = ["web", "worker"] as const;
export type AppType = (typeof APP_TYPES)[number];

/** What the inputs say of an app. Anything absent is detected, or left as the platform has it. */
export interface AppSettings {
  type?: AppType;
  image?: string;
  buildCommand?: string;
  preDeployCommand?: string;
  /** The command is here only to be checked. `DeployRequest.seed` says when it is to run. */
  seedCommand?: string;
  startCommand?: string;
  port?: number;
  region?: string;
  healthPath?: string;
}

export interface App {
  name: string;
  /** The id comes from `listApps`, so an app that is still to be created has none. */
  id: string | undefined;
  /** An absolute path. */
  folder: string;
  settings: AppSettings;
  /** The settings that are declared for this target, if any are. */
  serviceSettings?: ServiceSettings;
  /** The names of the variables that are declared for it. */
  declaredNames?: readonly string[];
}

/** What a release was made from. A platform that can keep it with the release does, and gives it back. */
export interface Stamp {
  commit: string | undefined;
  /** Stands for the content, settings and variables together: 32 hex digits. */
  fingerprint: string;
}

export interface Release {
  id: string;
  createdAt: Date;
  commit?: string;
  fingerprint?: string;
}

export interface PastRelease extends Release {
  /** Whether it ever took traffic. Absent where the platform cannot tell. */
  wasLive?: boolean;
  /** A rollback moved traffic away from it. */
  wasRolledBack?: boolean;
  /** For a deployment that a rollback made: the release that it repeats. */
  restores?: string;
  /** Its image, for platforms that roll back by deploying one again. */
  image?: string;
  /** It had the traffic last and runs no more: it is paused, or has crashed. */
  isStopped?: boolean;
  /** It is stopped but keeps the app's address, so starting it is not staged. */
  keepsAddress?: boolean;
  /** `rollBackTo` is known to refuse it, since too little of it is kept. */
  isGone?: boolean;
  /** Whether a pre-deploy command was started for it. Absent where the platform cannot tell. */
  ranPreDeploy?: boolean;
}

export interface AppAddress {
  /** The platform's own address, which stays the same across releases, once there is one. */
  url: string | undefined;
  /** A custom domain that is in use. */
  customUrl?: string;
}

/** The address that visitors use. */
export function publicUrlOf({ url, customUrl }: AppAddress): string | undefined {
  return url && (customUrl ?? url);
}

export interface AppState extends AppAddress {
  /** `type` decides this, or else how the platform runs the app. A worker is never given an address. */
  isWorker?: boolean;
  /** The release that is taking traffic. */
  live: Release | undefined;
  /**
   * The variables that it has, or will start with once the target is made; references as written.
   * `null` is a value that cannot be read. Rows that the platform manages are left out.
   */
  variables: ReadonlyMap<string, string | null>;
  /** The variables whose dates show that nobody has written them since the live release began. */
  untouchedNames?: readonly string[];
  /** The names that we wrote earlier, where the platform keeps that list for us. */
  managedNames?: readonly string[];
  /** The values that the app has, or will start with, of the settings that are declared for it. */
  serviceSettings?: ServiceSettings;
  /** Why the live release needs deploying again though nothing has changed: "it runs without its volume". */
  redeployReason?: string;
}

export interface AppIntent {
  app: App;
  /** Every declared variable. A placeholder stands for another app's address until that is known. */
  variables: Variables;
  /** There is no source for an image, nor when only variables are written. */
  source: Source | undefined;
}

export interface Preflight {
  /** What opening the target would create, for the plan: "Create the environment x". */
  steps: string[];
  /** What a reviewer should know, such as a price. Shown in the comment. */
  notes: string[];
}

export interface DeployRequest extends AppIntent {
  stamp: Stamp;
  /** No variable or setting has changed, so a deployment of this commit that is already under way serves as well. */
  mayFollow: boolean;
  /** The last release on record as healthy, which a rollback may want. A run that died can have left another live. */
  lastHealthyId?: string;
  /** The seed runs after the pre-deploy command. `deploy` returns only once it has failed, or is on record. */
  seed?: Seed;
}

export interface AbandonedDeploy {
  stamp: Stamp;
  /** The id is unknown if the run ended before the platform had answered. */
  id: string | undefined;
}

/** Production, or the preview of one branch. Its methods take all of a run's apps, so that requests can be shared. */
interface TargetBase {
  /** What the platform calls the target. It tells one production environment from another. */
  name: string;
  /** Reads the apps' states. The first call may reuse what the resolver has just read, and later ones read afresh. */
  inspect(apps: readonly App[]): Promise<AppState[]>;
  /** Throws what the platform would refuse. It follows `inspect`, and changes nothing. */
  preflight(intents: readonly AppIntent[]): Promise<Preflight>;
  /**
   * Creates whatever is missing (the target, apps, addresses, a database), starts no app, and returns each app's
   * address. It must be safe beside another run that does the same, and after one that died halfway.
   */
  open(intents: readonly AppIntent[]): Promise<(string | undefined)[]>;
  /** Changes nothing. An app that the target does not have yet is no error, and has an empty history. */
  app(app: App): Promise<HostedApp>;
  /**
   * Runs `work` while no other process holds that app's lock, or with no `app`, any app's. It is for a platform that
   * can lock by itself, and so orders the runs that have no GitHub. The wait spends none of the run's `timeout`.
   */
  withLock?<T>(app: string | undefined, work: () => Promise<T>): Promise<T>;
}

/** One app on one target. An optional method comes with its feature, and `release` is an id from the history. */
export interface HostedApp {
  /** Writes in one batch where it can, and triggers no deploy. */
  writeVariables(write: VariableWrite): Promise<void>;
  /** Writes the settings that differ, and starts exactly one deployment. After an error that is not `unclear`, none has started. */
  deploy(request: DeployRequest): Promise<Rollout>;
  /** Returns the releases, newest first, as far back as is useful. */
  history(): Promise<PastRelease[]>;
  /** Starts bringing back an earlier release. Throws `ROLLBACK_UNAVAILABLE` or `FEATURE_UNAVAILABLE` if it cannot. */
  rollBackTo?(release: PastRelease): Promise<Rollout>;
  /** Stops what a killed or cancelled run has started. Returns true once no deployment of the app is on its way. */
  cancelAbandoned?(deploy: AbandonedDeploy): Promise<boolean>;
  /** By the time that it returns, every value of the release's that the platform shows is in `context.secrets`. */
  readLog?(release: string, query: LogQuery): Promise<LogReader>;
  /** Counts visitors' requests, without our own probes. Of a busy app it counts only the latest few thousand. */
  countRequests?(release: string, since: number): Promise<RequestCounts>;
  readMetrics?(since: number): Promise<Metrics>;
  /** Starts the live or stopped release afresh, with no build. */
  restart?(release: string): Promise<Rollout>;
  /** Throws what `pause` would be refused for, and changes nothing. */
  checkPause?(): Promise<void>;
  /** Stops the live release, and says whether the platform shows it as stopped. */
  pause?(release: string): Promise<boolean>;
  /** Starts the stopped release again. */
  resume?(release: string): Promise<Rollout>;
  /** Returns the records that production's custom domain still lacks. It throws if the app does not have the domain. */
  missingDnsRecords?(domain: string): Promise<DnsRecord[]>;
}

/** The parts of a preview, each named by its kind: "environment x". */
export interface Removal {
  removed: string[];
  /** What the platform will not let go of yet. It keeps our ownership tag, so that a sweep finds it. */
  pending?: string[];
}

/** What `database: true` sets. */
export const DATABASE_KEYS: readonly string[] = ["DATABASE_URL", "DIRECT_URL"];

export interface Seed {
  command: string;
  /** Stands for a database that the platform does not hold. It is unset for the preview's own. */
  external?: string;
}

/** Where an app's pre-deploy command would find data. */
export interface Connections {
  /** The names of the databases that this preview alone has, or will have once it is opened. */
  own: string[];
  /** The variables whose values lead to the same place from every target. */
  literals: Variables;
  /** The connection strings that production's app is known to have. */
  ofProduction: Variables;
}

/** A pre-deploy command that a preview would run, and the connection strings that it would get. */
export interface PreDeploy extends Omit<Connections, "own"> {
  /** Where the command is set, as in "`pre-deploy-command`" or "the `release` line of the Procfile". */
  setIn: string;
  /** The literals whose own value in production has been read, so that one which leads elsewhere is not production's. */
  readNames?: readonly string[];
}

/** What an app gets in a fork's preview, besides its declared variables. */
export interface Inheritance extends Omit<Connections, "own"> {
  names: string[];
}

export interface PreviewData {
  /** Follows the target's `inspect`, and changes nothing. */
  inspect(intent: AppIntent): Promise<Connections>;
  /** Asks the platform afresh, since another job may have seeded the database. */
  isSeeded(intent: AppIntent, seed: Seed): Promise<boolean>;
  /** Takes away the data of the apps' own databases. Opening the target and deploying them brings empty ones. */
  empty(intents: readonly AppIntent[]): Promise<void>;
}

export interface PreviewTarget extends TargetBase {
  role: "preview";
  /** Says whether there is anything of ours to remove. */
  exists(): Promise<boolean>;
  /** Removes what bears our ownership tag, and sees that it is gone. */
  remove(): Promise<Removal>;
  /** Finds the pre-deploy command that a deploy would run, wherever it is set. It follows `inspect`, and changes nothing. */
  findPreDeploy?(intent: AppIntent): Promise<PreDeploy | undefined>;
  /** `fork-previews` needs this. It follows `inspect`, changes nothing, and throws if the preview would copy production. */
  inspectForFork?(intent: AppIntent): Promise<Inheritance>;
  /** `seed-command` and `reset` need this. */
  data?: PreviewData;
  /** Returns the preview's apps, on a platform whose project lists only production's. */
  listAppNames?(): Promise<string[]>;
}

/** It is `maybe` for a command in a file that the platform may not read. */
export type HasPreDeploy = boolean | "maybe";

export interface BackupRequest {
  name: string;
  /** When the last healthy release began. The backups on either side of that are the last to be deleted. */
  healthySince: Date | undefined;
}

export interface ProductionTarget extends TargetBase {
  role: "production";
  /** `backups` and `restore` need this. */
  recovery?: Recovery;
  /** Says whether a deploy runs a pre-deploy command that the inputs do not give. It follows `inspect`, and changes nothing. */
  hasOwnPreDeploy?(intent: AppIntent): Promise<HasPreDeploy>;
  /** For a dry run, throws what `backUp` would, and returns what it would delete as steps. */
  checkBackup?(request: BackupRequest): Promise<string[]>;
  /** Sees to it that the data has a finished backup, and names each in a sentence. Throws `BACKUP_FAILED`. */
  backUp?(request: BackupRequest): Promise<string[]>;
}

export type Target = PreviewTarget | ProductionTarget;

/** Gives the `redeployReason` for variables that have been written since the live release began. */
export function describeNewerVariables(names: readonly string[]): string | undefined {
  return names.length > 0 ? `it began before the last change to ${listSome(names)}` : undefined;
}
