// The contract for a platform, its accounts and its projects. docs/adding-a-platform.md is the guide to it.

import { BranchlineError, type Problem } from "../errors/error.js";
import type { Http, HttpReply } from "../http/client.js";
import type { Log } from "../system/log.js";
import type { Environment } from "../system/shell.js";
import type { Secrets } from "../variables/secrets.js";
import type { AppIntent, PreviewTarget, ProductionTarget, Release, Removal } from "./target.js";

/** The inputs, commands and settings that a platform opts into, as users write them. */
export const FEATURES = [
  "rollback",
  "logs",
  "pause",
  "type: worker",
  "image",
  "region",
  "database",
  "seed-command",
  "reset",
  "backup",
  "command: backup",
  "backups",
  "restore",
  "production-environment",
  "base-environment",
  "fork-previews",
  "connect",
  "max-error-rate",
  "log: build",
  "log: http",
  "since",
  "metrics",
  "restart",
  "members",
  "settings.replicas",
  "settings.cpu",
  "settings.memory",
  "settings.sleep",
  "settings.restart-policy",
  "settings.cron",
  "settings.dockerfile",
  "settings.domain",
] as const;

export type Feature = (typeof FEATURES)[number];

/** A platform's column in docs/platforms.md. A feature that is not described here is a plain "yes" or "no". */
type Profile = Partial<Record<Feature, string>> &
  Record<"preview" | "inherits" | "built" | "pre-deploy" | "start-command" | "port", string>;

/** What `init` needs to write a workflow that suits a platform. */
interface SetUp {
  /** These files are a sign that a repository is meant for the platform. */
  files: readonly string[];
  needsBun?: boolean;
  chargesForPreviews?: boolean;
  /** The `Host` that the platform's own health check sends, if that is not the app's. */
  healthCheckHost?: string;
  /** Reads the platform's config file in an app's folder. */
  readSettings?(folder: string): Promise<DeclaredSettings | undefined>;
}

/** The settings of a platform's config file, as the inputs that stand for them. */
export interface DeclaredSettings {
  /** The file's name. */
  name: string;
  inputs: Partial<Record<"build-command" | "pre-deploy-command" | "start-command" | "health-path", string>>;
}

/** What is known of a platform before any request is made. */
export interface Platform {
  name: string;
  title: string;
  /** The variables that may hold the token, in order. The list is empty if the platform needs none. */
  tokenVariables: readonly string[];
  /** Apps run on the machine that runs Branchline, so their addresses are loopback and their state ends with it. */
  hostsOnThisMachine?: boolean;
  /** With `upload` we send the checkout, and with `repository` the platform fetches the branch itself. */
  source: "upload" | "repository";
  /** The ignore files that outrank Git, strongest first. */
  ignoreFiles: readonly string[];
  /** A new release waits at an address of its own, and cannot take traffic unless we say so. */
  stagesReleases: boolean;
  /** An app needs no setting up, so a name that the project lacks is a new app rather than a typo. */
  createsAppsOnDemand: boolean;
  /** A new project's name is shortened to this many characters. */
  longestProjectName?: number;
  /** How many previews a sweep removes at once, where that saves requests. The default is one. */
  removalsAtOnce?: number;
  /** A run that asks for any other feature stops with `FEATURE_UNAVAILABLE`, before it changes anything. */
  features: readonly Feature[];
  /** How to do without a feature that the platform lacks. The text is shown as the error's fix. */
  workarounds: Partial<Record<Feature, string>>;
  profile: Profile;
  setUp: SetUp;
  /** The variables that a deploy may write besides those that are declared. */
  derivedVariables?: readonly string[];
  /** Writes `{{service.VARIABLE}}` in the platform's own way, if it has references. */
  spellReference?(service: string, variable: string): string;
  /** Returns the platform's rules that a variable breaks. A problem never quotes the value. */
  checkVariable?(name: string, value: string): Problem[];
  /** Says whether the platform's edge answered in place of the app. */
  isEdgeReply?(reply: HttpReply): boolean;
  /** Loads the rest of the platform, which a run on another never needs. Throws `AUTH_REQUIRED` with no credential. */
  connect(context: PlatformContext): Promise<Account>;
}

export interface Repository {
  /** Ownership tags are made from this: `owner/name` in lower case, or the folder's path if it has no remote. */
  key: string;
  /** The checkout, as an absolute path. It may be empty. */
  root: string;
  /** The remote is unknown without an event or an `origin`. */
  remote?: { host: string; fullName: string; cloneUrl: string; isGitHub: boolean };
  /** GitHub's number for the repository, when it can be had. */
  findId(): Promise<number | undefined>;
}

export interface PlatformContext {
  token: string | undefined;
  /** The variable that held the token, unless the `token` input did. */
  tokenVariable: string | undefined;
  /** The origin that `api-url` gives, in place of the platform's own. */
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
  /** Returns every project or throws, since a list that is cut short could lead to a second project. */
  listProjects(): Promise<Project[]>;
  openProject(project: Project): ProjectHost;
  /** Finds a project by its id or another exact handle, such as a dashboard address. Otherwise the list is searched. */
  getProject?(id: string): Promise<Project | undefined>;
  /** Returns the projects that the platform itself ties to this token, repository or folder. */
  mappedProjects?(): Promise<Project[]>;
  /** Two runs that call this at once end with the same project. Without it, users create their projects by hand. */
  createProject?(name: string): Promise<Project>;
  /** Says why a project cannot be created beyond doubt, if it cannot. */
  creationObstacle?(): Promise<Problem | undefined>;
  /** Opens the project's workspace for `members`. Without a project, it opens the only one that the token reaches. */
  openWorkspace?(project: Project | undefined): Promise<PlatformWorkspace>;
  /** Describes the token's kind, workspace and reach for `doctor`. It throws if the token is dead. */
  check?(): Promise<Finding[]>;
}

export interface AppSummary {
  id: string;
  name: string;
  isDatabase: boolean;
}

/** One project on a platform. */
export interface ProjectHost {
  /** Returns the project's apps, without the copies that previews hold. */
  listApps(): Promise<AppSummary[]>;
  production(): ProductionTarget;
  /** `pullRequest` is the one that the run is about, when it is known. */
  preview(branch: string, pullRequest?: number): PreviewTarget;
  /** Returns only the previews that bear our ownership tag for this repository, in a format that we know. */
  listPreviews(): Promise<StoredPreview[]>;
  /** Returns the app that the platform's own file in `folder` names. */
  mappedApp?(folder: string): Promise<string | undefined>;
  /** Finds set-ups that work against us, for `doctor`. `intents` are those of the apps that this step would deploy. */
  check?(apps: readonly string[], intents?: readonly AppIntent[]): Promise<Finding[]>;
  /** Finds what endangers production, such as an unfinished restore. Every run asks, so it must usually cost nothing. */
  findHazards?(): Promise<Problem[]>;
  /** Links the project to the repository, for `connect`. Both methods return false if nothing had to change. */
  link?: { connect(dryRun: boolean): Promise<boolean>; disconnect(dryRun: boolean): Promise<boolean> };
}

export interface ServedApp {
  app: string;
  url: string | undefined;
  live: Release | undefined;
  /** A release has been live, and is paused or has crashed. */
  isStopped: boolean;
}

export interface StoredPreview {
  name: string;
  /** Equals `previewKey(repository, branch)` of the branch that it belongs to. */
  key: string;
  /** The branch is known only where the ownership tag holds its name. */
  branch?: string;
  /** When it was last deployed to, or else created. */
  activeAt: Date;
  /** A teardown has begun, and had to leave some of it. */
  isPending?: boolean;
  /** Returns what the preview serves, for `status`. */
  describe(): Promise<ServedApp[]>;
  /** Does what `PreviewTarget.remove` does. */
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

/** The roles go from the most rights to the least. */
export const MEMBER_ROLES = ["admin", "member", "viewer"] as const;
export type MemberRole = (typeof MEMBER_ROLES)[number];

export interface Member {
  id: string;
  email: string;
  name?: string;
  role: MemberRole;
  /** The token that this run uses is theirs. */
  ownsToken: boolean;
}

/** The people who share a project's account. A change of a member has been read back when it returns. */
export interface PlatformWorkspace {
  name: string;
  members(): Promise<Member[]>;
  invite(email: string, role: MemberRole): Promise<void>;
  setRole(member: Member, role: MemberRole): Promise<void>;
  remove(member: Member): Promise<void>;
}

export function needsToken(platform: Platform): boolean {
  return platform.tokenVariables.length > 0;
}

export function describeUnavailable({ title, workarounds }: Platform, feature: Feature): Problem {
  return {
    message: `\`${feature}\` is not available on ${title}.`,
    fix: workarounds[feature] ?? `Do without \`${feature}\`, or use the tools of ${title} for it.`,
  };
}

/** Stands in for an optional method that the platform does not have. */
export function lacks(platform: Platform, feature: Feature): never {
  const { message, fix } = describeUnavailable(platform, feature);
  throw new BranchlineError("FEATURE_UNAVAILABLE", {
    summary: message,
    why: "Branchline has no way to do it there.",
    fix,
  });
}

export function ok(subject: string, text: string): Finding {
  return { level: "ok", subject, text };
}

export function warning(subject: string, text: string, fix: string): Finding {
  return { level: "warning", subject, text, fix };
}
