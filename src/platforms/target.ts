import type { Source } from "../source/source.js";
import type { Variables, VariableWrite } from "../variables/plan.js";
import type { Connections, Seed } from "./data.js";
import type { AppOperations, DnsRecord } from "./operations.js";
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
  /** Only to be checked. `DeployRequest.seed` says when it is to run. */
  seedCommand?: string;
  startCommand?: string;
  port?: number;
  region?: string;
  healthPath?: string;
}

export interface App {
  name: string;
  /** From `listApps`. Absent for an app that is still to be created. */
  id: string | undefined;
  /** Absolute. */
  folder: string;
  settings: AppSettings;
  /** Absent when none are declared for this target. */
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
  /** `restore` is known to refuse it, since too little of it is kept. */
  isGone?: boolean;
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
  /** By `type`, or else as the platform runs it. A worker is never given an address, and none is reported. */
  isWorker?: boolean;
  /** The release that is taking traffic. */
  live: Release | undefined;
  /**
   * The variables that it has, or will start with once the target is made; references as written.
   * `null` is a value that cannot be read. Rows that the platform manages are left out.
   */
  variables: ReadonlyMap<string, string | null>;
  /** Those whose dates show that nobody has written them since the live release began. */
  untouchedNames?: readonly string[];
  /** The names that we wrote earlier, where the platform keeps that list for us. */
  managedNames?: readonly string[];
  /** For an app with `serviceSettings`: the values that it has of those, or will start with. */
  serviceSettings?: ServiceSettings;
  /** Why the live release needs deploying again though nothing has changed: "it runs without its volume". */
  defect?: string;
}

export interface AppIntent {
  app: App;
  /** All that is declared. Another app's address that is not yet known stands as a placeholder. */
  variables: Variables;
  /** Absent for an image, and when only variables are written. */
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
  /** To run after the pre-deploy command. `deploy` then returns only once it has failed, or is on record. */
  seed?: Seed;
}

export interface AbandonedDeploy {
  stamp: Stamp;
  /** Absent when the run ended before the platform had answered. */
  id: string | undefined;
}

interface TargetBase {
  /** What the platform calls it. Tells one production environment from another. */
  name: string;
  /** Reads only. The first call may reuse what the resolver has just read; later ones read afresh. */
  inspect(apps: readonly App[]): Promise<AppState[]>;
  /** Reads only, after `inspect`. Throws what the platform would refuse, before anything changes. */
  preflight(intents: readonly AppIntent[]): Promise<Preflight>;
  /**
   * Runs `work` while no other process holds that app's lock, or with no `app`, any app's. It is for a platform that
   * can lock by itself, and so orders the runs that have no GitHub. The wait spends none of the run's `timeout`.
   */
  withLock?<T>(app: string | undefined, work: () => Promise<T>): Promise<T>;
  /**
   * Creates whatever is missing (the target, apps, addresses, a database) and starts no app.
   * Safe beside another run doing the same, and after one that died halfway. Returns each app's address.
   */
  open(intents: readonly AppIntent[]): Promise<(string | undefined)[]>;
  /** Writes in one batch where it can, and triggers no deploy. */
  writeVariables(app: App, write: VariableWrite): Promise<void>;
  /**
   * Writes the settings that differ, and starts exactly one deployment.
   * An error that is not `unclear` means that none was started.
   */
  deploy(request: DeployRequest): Promise<Rollout>;
  /** Stops what a `deploy` has started whose run was killed or cancelled. True when no deployment of the app is on its way any more. */
  cancelAbandoned?(app: App, deploy: AbandonedDeploy): Promise<boolean>;
  /** Newest first, as far back as is useful. */
  history(app: App): Promise<PastRelease[]>;
  /** Starts bringing back an earlier release. Throws `ROLLBACK_UNAVAILABLE` or `FEATURE_UNAVAILABLE` if it cannot. */
  restore(app: App, release: PastRelease): Promise<Rollout>;
  /** Reads only. For an app that has a history here. */
  operate(app: App): Promise<AppOperations>;
}

/** The parts of a preview, each named by its kind: "environment x". */
export interface Removal {
  removed: string[];
  /** What the platform will not let go of yet. It keeps our mark, so that a sweep finds it. */
  pending?: string[];
}

export interface PreviewData {
  /** Reads only, after the target's `inspect`. */
  inspect(intent: AppIntent): Promise<Connections>;
  /** Reads only, and afresh. */
  isSeeded(intent: AppIntent, seed: Seed): Promise<boolean>;
  /** Takes away the data of the apps' own databases. Opening the target and deploying them brings empty ones. */
  empty(intents: readonly AppIntent[]): Promise<void>;
}

export interface PreviewTarget extends TargetBase {
  role: "preview";
  /** Absent where `seed-command` and `reset` are unavailable. */
  data?: PreviewData;
  /** The apps that it holds, where the project lists only production's. */
  listAppNames?(): Promise<string[]>;
  /** Whether there is anything of ours to remove. */
  exists(): Promise<boolean>;
  /** Removes what bears our mark, and sees that it is gone. */
  remove(): Promise<Removal>;
}

export interface ProductionTarget extends TargetBase {
  role: "production";
  /** Absent where `backups` and `restore` are unavailable. */
  recovery?: Recovery;
  /** Reads only, for a dry run. Throws what `backUp` would, and returns what it would delete, as steps. */
  checkBackup?(): Promise<string[]>;
  /** Sees to it that the data has a finished backup, and names each in a sentence. Throws `BACKUP_FAILED`. */
  backUp?(label: string): Promise<string[]>;
  /** Reads only. The records that the app's custom domain still lacks. Throws if the app does not have it. */
  missingDnsRecords?(app: App, domain: string): Promise<DnsRecord[]>;
}

export type Target = PreviewTarget | ProductionTarget;
