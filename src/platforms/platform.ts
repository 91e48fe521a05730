import type { Problem } from "../errors/error.js";
import type { Http, HttpReply } from "../http/client.js";
import type { Log } from "../system/log.js";
import type { Environment } from "../system/shell.js";
import type { Secrets } from "../variables/secrets.js";
import type { Feature, Profile } from "./features.js";
import type { AppIntent, PreviewTarget, ProductionTarget, Release, Removal } from "./target.js";
import type { PlatformWorkspace } from "./workspace.js";

/** What is known of a platform before any request is made. */
export interface Platform {
  name: string;
  title: string;
  /** Where the token is looked for, in order. Empty for a platform that runs on this machine and needs none. */
  tokenVariables: readonly string[];
  /** `upload`: we send the checkout. `repository`: the platform fetches the branch itself. */
  source: "upload" | "repository";
  /** Ignore files that outrank Git, strongest first. */
  ignoreFiles: readonly string[];
  /** A new release waits at an address of its own, and cannot take traffic unless we say so. */
  stagesReleases: boolean;
  /** An app needs no setting up, so a name that the project lacks is a new app rather than a typo. */
  createsAppsOnDemand: boolean;
  /** A new project's name is shortened to this many characters. */
  longestProjectName?: number;
  /** How many previews a sweep removes at once, where that saves requests. By default one. */
  removalsAtOnce?: number;
  /** For each feature that it lacks, the way to do without: shown as the fix. */
  unavailable: Partial<Record<Feature, string>>;
  profile: Profile;
  /** For `init`: the files that show a repository to be meant for it, and what a workflow for it needs. */
  setUp: { files: readonly string[]; needsBun?: boolean; chargesForPreviews?: boolean };
  /** Variables that a deploy may write besides those that are declared. */
  derivedVariables?: readonly string[];
  /** The platform's own way to write `{{service.VARIABLE}}`, if it has references. */
  spellReference?(service: string, variable: string): string;
  /** Breaches of the platform's rules for a variable. Never quotes the value. */
  checkVariable?(name: string, value: string): Problem[];
  /** Whether the platform's edge answered in place of the app. */
  isEdgeReply?(reply: HttpReply): boolean;
  /** Loads the rest of the platform, which a run on another never needs. Throws `AUTH_REQUIRED` with no credential. */
  connect(context: PlatformContext): Promise<Account>;
}

export interface Repository {
  /** What our marks are made from: `owner/name` in lower case, or the folder's path without a remote. */
  key: string;
  /** The checkout, as an absolute path. It may be empty. */
  root: string;
  /** Absent without an event or an `origin` remote. */
  remote?: { host: string; fullName: string; cloneUrl: string; isGitHub: boolean };
  /** GitHub's number for the repository, when it can be had. */
  findId(): Promise<number | undefined>;
}

export interface PlatformContext {
  token: string | undefined;
  /** The variable that held the token, unless the `token` input did. */
  tokenVariable: string | undefined;
  /** An origin. Absent for the platform's own. */
  apiUrl: string | undefined;
  repository: Repository;
  /** Every key that the repository is known to have had, since it may have been renamed or transferred. */
  findRepositoryKeys(): Promise<readonly string[]>;
  productionBranch: string;
  /** The absolute folder of each app that the inputs name. */
  appFolders: readonly string[];
  options: {
    productionEnvironment: string | undefined;
    baseEnvironment: string | undefined;
    database: boolean;
    allowPaidPreviews: boolean;
    backup: boolean;
    /** Accepts what would otherwise be `CONFIRMATION_REQUIRED`. */
    yes: boolean;
  };
  http: Http;
  log: Log;
  /** Every token obtained and every variable value read from the platform goes in here. */
  secrets: Secrets;
  /** This process's environment less tokens and inputs: what a user's command may inherit. */
  environment: Environment;
  /** A GitHub OIDC token, in jobs that may have one. */
  requestIdToken: ((audience: string) => Promise<string>) | undefined;
  /** Starts one of `DAEMONS`. */
  daemonScript: string;
}

export interface Project {
  id: string;
  name: string;
}

/** An account on a platform. Nothing here but `createProject` changes anything. */
export interface Account {
  /** By id, or by any other exact handle such as a dashboard address. Absent when missing or out of reach. */
  getProject(id: string): Promise<Project | undefined>;
  /** All of them, or an error: never a list that may be cut short. */
  listProjects(): Promise<Project[]>;
  /** The projects that the platform itself ties to this token, repository or folder. */
  mappedProjects(): Promise<Project[]>;
  /** Why a project cannot be created beyond doubt, if it cannot. */
  creationObstacle(): Promise<Problem | undefined>;
  /** Two runs that call this at once end with the same project. */
  createProject(name: string): Promise<Project>;
  openProject(project: Project): ProjectHost;
  /** The project's workspace. Without a project, the only one that the token reaches. */
  openWorkspace?(project: Project | undefined): Promise<PlatformWorkspace>;
  /** For `doctor`: the token's kind, workspace and reach. Throws if the token is dead. */
  check(): Promise<Finding[]>;
}

export interface AppSummary {
  id: string;
  name: string;
  isDatabase: boolean;
}

/** One project on a platform. */
export interface ProjectHost {
  /** The project's apps, without the copies that previews hold. */
  listApps(): Promise<AppSummary[]>;
  /** The app that the platform's own file in `folder` names. */
  mappedApp?(folder: string): Promise<string | undefined>;
  production(): ProductionTarget;
  /** `pullRequest` is the one that the run is about, when it is known. */
  preview(branch: string, pullRequest?: number): PreviewTarget;
  /** Only previews that bear our mark for this repository, in a format that we know. */
  listPreviews(): Promise<StoredPreview[]>;
  /** For `doctor`: set-ups that fight us. `intents` are those of the apps that this step would deploy. */
  check(apps: readonly string[], intents?: readonly AppIntent[]): Promise<Finding[]>;
  /** Reads only. What an unfinished restore has left that endangers production. Free unless there is a copy. */
  findHazards?(): Promise<Problem[]>;
  /** Links the project to the repository. Both return false when it was so already. */
  link?: { connect(dryRun: boolean): Promise<boolean>; disconnect(dryRun: boolean): Promise<boolean> };
}

export interface ServedApp {
  app: string;
  url: string | undefined;
  live: Release | undefined;
}

export interface StoredPreview {
  name: string;
  /** Equals `previewKey(repository, branch)` of the branch that it belongs to. */
  key: string;
  /** Where the mark holds it. */
  branch?: string;
  /** When it was last deployed to, or else created. */
  activeAt: Date;
  /** A teardown has begun, and had to leave some of it. */
  isPending?: boolean;
  /** For `status`: what it serves. */
  describe(): Promise<ServedApp[]>;
  /** As `PreviewTarget.remove`. */
  remove(): Promise<Removal>;
}

export interface Finding {
  level: "ok" | "warning" | "problem";
  /** A word or two: "Token", "Health check". */
  subject: string;
  text: string;
  /** Every finding that is not `ok` has one. */
  fix?: string;
}

/** A platform that runs on this machine needs no secret, and holds only what we put there. */
export function isLocal(platform: Platform): boolean {
  return platform.tokenVariables.length === 0;
}
