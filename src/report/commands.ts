// The one table of commands, which the job, the checks, the reports, the help and the docs all read.
// A new command needs a row here, and its function in the dispatch of commands/index.ts.

import type { Feature } from "../platforms/platform.js";

type Target =
  /** The preview of the run's branch, and never production. */
  | "preview"
  /** The preview of the run's branch, or production when that is the production branch. */
  | "branch"
  | "production"
  /** Production and every preview. */
  | "all"
  /** The project itself, rather than anything that is deployed in it. */
  | "project"
  /** The command never becomes a job. */
  | "none";

interface CommandRow<Input extends string> {
  target: Target;
  /** A command that does not write only reads, with or without `dry-run`. */
  writes: boolean;
  /** The command builds and releases the source, so it needs the checkout and applies `settings`. */
  deploys?: true;
  /** The command starts or stops the release that is there, and builds nothing. */
  startsOrStops?: true;
  /** The release first empties the preview's database. */
  emptiesDatabase?: true;
  /** The command uses the declared variables. No other command is stopped by a missing secret. */
  needsVariables?: true;
  /** The command works on this machine alone, whichever platform the inputs name. */
  needsNoPlatform?: true;
  /** The command puts another release in production, and watches it for `bake-time`. */
  replacesProduction?: true;
  /** The command never runs on a pull request's event, whose workflow nobody need have reviewed. */
  needsReview?: true;
  /** The command is skipped for a pull request that lacks the `label`. */
  skipsUnlabelled?: true;
  /** The command raises its own alert for a change that a restore has left staged. */
  alertsOfStagedChanges?: true;
  /** The command's own output has stdout to itself, so that it can be piped. The CLI's report goes to stderr. */
  ownsStdout?: true;
  /** Someone with write access may ask for the command in a comment, for that pull request's preview. */
  inComments?: true;
  /** The inputs that such a comment sets, whatever the workflow says. */
  commentInputs?: Partial<Record<Input, string>>;
  /** A platform that lacks this feature refuses the command. */
  feature?: Feature;
  /** The inputs that the command reads. It tolerates most others, so that steps can share their inputs. */
  inputs: readonly Input[];

  /** One line for the help and the docs. */
  help: string;
  /** Replaces `help` in the answer to `/branchline help`. */
  commentHelp?: string;
  /** The page under docs/ that says more. */
  page: string;
  /** The arguments of each example in the help. */
  examples: readonly string[];
  /** The help for the inputs that mean something narrower to this command. */
  inputHelp?: Partial<Record<Input, string>>;
  /** What the log calls the target, if that is neither a preview nor production. */
  targetName?: string;
  /** What to tell somebody who aims the command at production, if it is not to promote. */
  whyNotProduction?: string;
  headline: {
    /** The words before "failed", "cancelled" or "skipped". */
    subject: string;
    done?: string;
    /** Replaces `done` when the result lists no restored copy. */
    doneWithoutCopies?: string;
    planned?: string;
  };
}

const PROJECT = ["platform", "token", "api-url", "project", "github-token", "timeout"] as const;
const APP = [...PROJECT, "app", "apps", "path", "production-branch", "production-environment"] as const;
const RUNNING_APP = [...APP, "branch", "pr"] as const;
const OPERATION = [...RUNNING_APP, "fork-previews", "commit-status", "dry-run"] as const;
const VARIABLES = ["env", "env-file", "env-prune"] as const;
const PROBE = ["health-path", "health-timeout", "bake-time"] as const;
const PURGE = ["purge", "purge-token"] as const;
const BUILD = ["watch", "type", "image", "build-command", "pre-deploy-command", "start-command"] as const;
const HOSTING = ["port", "region", "settings", "database", "allow-paid-previews"] as const;
const CHECKS = ["health-path", "health-timeout", "smoke-command"] as const;
const RELEASE = [
  ...RUNNING_APP,
  ...BUILD,
  ...HOSTING,
  ...VARIABLES,
  ...CHECKS,
  "pages",
  "comment",
  "note",
  "dry-run",
  "yes",
] as const;
const PREVIEW = [
  ...["page-baseline", "env-preview", "seed-command", "migrations", "base-environment", "label"],
  "commit-status",
] as const;
const FORKS = ["fork-previews", "env-fork"] as const;
const PRODUCTION = ["env-production", "bake-time", "max-error-rate", "backup", "promote-on", ...PURGE] as const;

const TABLE = {
  init: {
    target: "none",
    writes: true,
    inputs: ["platform", "token", "api-url", "project", "path", "production-branch", "dry-run", "yes"],
    help: "Write a workflow for this repository",
    page: "cli.md#set-up-a-repository",
    examples: ["", "--platform railway --yes"],
    inputHelp: {
      platform:
        "railway, prisma, partiri or local. Unset: the one whose token variable or files are found, or else local.",
      yes: "Write the workflow without asking.",
    },
    targetName: "a new file in the checkout",
    headline: { subject: "Set-up", done: "Set up", planned: "Nothing was written" },
  },
  auto: {
    target: "none",
    writes: true,
    inputs: [...RELEASE, ...PREVIEW, ...FORKS, ...PRODUCTION, "force", "retention", "ttl"],
    help: "Choose from the GitHub event",
    page: "events.md#what-command-auto-does",
    examples: ['--branch "$CI_BRANCH" --production-branch main --json'],
    targetName: "the target of the chosen command",
    headline: { subject: "Run" },
  },
  deploy: {
    target: "preview",
    writes: true,
    deploys: true,
    needsVariables: true,
    skipsUnlabelled: true,
    inComments: true,
    commentInputs: { force: "true" },
    inputs: [...RELEASE, ...PREVIEW, "force"],
    help: "Deploy a preview of the branch",
    commentHelp: "Deploy the preview afresh, even if nothing has changed",
    page: "events.md#which-commit-is-deployed",
    examples: [".", "apps/web --platform railway --env API_KEY", "--settings 'sleep: true' --dry-run"],
    headline: { subject: "Preview" },
  },
  promote: {
    target: "production",
    writes: true,
    deploys: true,
    needsVariables: true,
    replacesProduction: true,
    inputs: [...RELEASE, ...PRODUCTION, "force"],
    help: "Release the checked-out commit to production",
    page: "production.md",
    examples: ["--health-path /health --dry-run", "--bake-time 5m --max-error-rate 5%"],
    headline: { subject: "Production release" },
  },
  teardown: {
    target: "preview",
    writes: true,
    inComments: true,
    commentInputs: { retention: "0s" },
    inputs: [...PROJECT, "branch", "pr", "production-branch", "fork-previews", "comment", "commit-status", "dry-run"],
    help: "Remove the branch's preview",
    commentHelp: "Remove the preview",
    page: "events.md#when-a-preview-goes",
    examples: ["--branch feat/login"],
    headline: { subject: "Teardown", done: "Teardown finished" },
  },
  rollback: {
    target: "production",
    writes: true,
    replacesProduction: true,
    feature: "rollback",
    inputs: [
      ...APP,
      ...PROBE,
      ...PURGE,
      "smoke-command",
      "pre-deploy-command",
      "migrations",
      "to",
      "hold",
      "comment",
      "dry-run",
      "force",
      "yes",
    ],
    help: "Return production to the previous healthy release",
    page: "production.md#rollback",
    examples: ["", "--to 9f8e7d6", "--hold"],
    inputHelp: {
      to: "A deployment id or commit. Unset: the previous healthy release.",
      "pre-deploy-command": "It is not run. With no record of a release, it tells that the release may have migrated.",
      migrations: "Globs of the app's migration files, one a line. Those that the rollback crosses are named.",
      yes: "Go back across a migration that a rehearsal has found unsafe.",
    },
    headline: { subject: "Rollback" },
  },
  sweep: {
    target: "all",
    writes: true,
    inputs: [...PROJECT, "label", "retention", "ttl", "comment", "commit-status", "dry-run"],
    help: "Remove previews of closed pull requests and deleted branches",
    page: "events.md#when-a-preview-goes",
    examples: ["--ttl 14d --dry-run"],
    targetName: "the previews that are no longer wanted",
    headline: { subject: "Sweep", done: "Sweep finished" },
  },
  env: {
    target: "branch",
    writes: true,
    needsVariables: true,
    inputs: [...RUNNING_APP, ...VARIABLES, "env-preview", "env-production", "dry-run", "yes"],
    help: "Sync variables and nothing else",
    page: "variables.md",
    examples: ["--dotenv '.env.{role}' --dry-run"],
    inputHelp: { yes: "Accept that production's variables are emptied or removed." },
    headline: { subject: "Variable sync", done: "Variables synced" },
  },
  purge: {
    target: "production",
    writes: true,
    inputs: [...APP, ...PURGE, "dry-run"],
    help: "Ask production to clear its cache",
    page: "production.md#purge",
    examples: [`--purge 'url: /api/purge' --purge-token "$PURGE_TOKEN"`],
    headline: { subject: "Cache purge", done: "Cache purged" },
  },
  status: {
    target: "all",
    writes: false,
    inputs: APP,
    help: "Show what is live in production and in each preview",
    page: "operating.md",
    examples: ["--json"],
    targetName: "production and every preview",
    headline: { subject: "Status check", done: "What is live" },
  },
  logs: {
    target: "branch",
    writes: false,
    ownsStdout: true,
    feature: "logs",
    inputs: [...RUNNING_APP, "fork-previews", "log", "lines", "since", "filter", "follow", "to"],
    help: "Show an app's build, runtime or HTTP log",
    page: "operating.md#logs",
    examples: ["--follow", "--log http --since 15m --filter /buy", "--branch feat/login --log build"],
    inputHelp: {
      to: "A deployment id or commit. Unset: the live release, or the last one if that failed.",
      since: "Show no line older than this: a duration such as 15m, or a time.",
      timeout: "How long the run may take. Unset: 20m, and no end with --follow.",
    },
    headline: { subject: "Reading the log", done: "End of the log" },
  },
  metrics: {
    target: "branch",
    writes: false,
    feature: "metrics",
    inputs: [...RUNNING_APP, "fork-previews", "since"],
    help: "Show CPU, memory, requests, errors and latency",
    page: "operating.md",
    examples: ["--since 6h"],
    headline: { subject: "Reading the metrics", done: "Metrics" },
  },
  releases: {
    target: "branch",
    writes: false,
    inputs: [...RUNNING_APP, "fork-previews"],
    help: "List an app's releases, and which is live",
    page: "operating.md",
    examples: ["--branch main"],
    headline: { subject: "Listing the releases", done: "Releases" },
  },
  restart: {
    target: "branch",
    writes: true,
    startsOrStops: true,
    inComments: true,
    feature: "restart",
    inputs: [...OPERATION, ...PROBE, "smoke-command", "max-error-rate"],
    help: "Start an app afresh, with no build",
    page: "operating.md#restart-pause-and-resume",
    examples: ["--app api"],
    headline: { subject: "Restart", done: "Restarted" },
  },
  pause: {
    target: "branch",
    writes: true,
    startsOrStops: true,
    inComments: true,
    feature: "pause",
    inputs: [...OPERATION, "yes"],
    help: "Stop an app until it is resumed or deployed",
    page: "operating.md#restart-pause-and-resume",
    examples: ["--branch feat/login"],
    inputHelp: { yes: "Accept that production goes down." },
    headline: { subject: "Pause", done: "Paused" },
  },
  resume: {
    target: "branch",
    writes: true,
    startsOrStops: true,
    inComments: true,
    feature: "pause",
    inputs: [...OPERATION, ...PROBE, "smoke-command", "max-error-rate"],
    help: "Start a paused app again",
    page: "operating.md#restart-pause-and-resume",
    examples: ["--branch feat/login"],
    headline: { subject: "Resume", done: "Running" },
  },
  reset: {
    target: "preview",
    writes: true,
    deploys: true,
    needsVariables: true,
    emptiesDatabase: true,
    inComments: true,
    feature: "reset",
    inputs: [...RELEASE, ...PREVIEW],
    help: "Empty a preview's database, then migrate and seed it",
    page: "databases.md#starting-again",
    examples: ["--database --seed-command 'npm run seed'", "--branch feat/login --dry-run"],
    whyNotProduction: "Production's database is never emptied.",
    headline: { subject: "Reset", done: "Preview reset" },
  },
  rehearse: {
    target: "preview",
    writes: false,
    needsVariables: true,
    needsNoPlatform: true,
    inputs: [
      ...["github-token", "timeout", "app", "apps", "path", "production-branch", "watch", "type"],
      ...["build-command", "pre-deploy-command", "seed-command", "start-command", "migrations"],
      ...["env", "env-preview", "env-file", ...CHECKS, "dry-run"],
    ],
    help: "Try a migration, and say whether a rollback is safe",
    page: "schema-changes.md",
    examples: ["--pre-deploy-command 'npm run migrate'"],
    inputHelp: {
      "github-token": "Fetches the base commit, if the checkout lacks it.",
      migrations: "Globs of the app's migration files, one a line. Editing one of the base's gets a warning.",
    },
    targetName: "a scratch database",
    headline: { subject: "Rehearsal", done: "Migration rehearsed" },
  },
  backup: {
    target: "production",
    writes: true,
    needsReview: true,
    feature: "command: backup",
    inputs: [...PROJECT, "production-environment", "dry-run"],
    help: "Back up production's data now",
    page: "recovery.md#backups",
    examples: ["", "--dry-run"],
    targetName: "production's data",
    headline: { subject: "Backup", done: "Backed up" },
  },
  backups: {
    target: "production",
    writes: false,
    feature: "backups",
    inputs: [...PROJECT, "production-environment"],
    help: "List production's backups and the restored copies",
    page: "recovery.md",
    examples: [""],
    targetName: "production's backups",
    headline: { subject: "Listing the backups", done: "Backups" },
  },
  restore: {
    target: "production",
    writes: true,
    needsReview: true,
    alertsOfStagedChanges: true,
    feature: "restore",
    inputs: [...PROJECT, "production-environment", "app", "from", "discard", "dry-run", "yes"],
    help: "Restore a backup beside production, or discard the copies",
    page: "recovery.md",
    examples: ["--from branchline-a1b2c3d", "--from 2026-03-01T09:30:00Z --dry-run", "--discard"],
    inputHelp: {
      app: "The database to restore, where production has several.",
      yes: "Accept that Railway deletes the newer backups.",
    },
    targetName: "a copy beside production",
    headline: { subject: "Restore", done: "Restored beside production", doneWithoutCopies: "No restored copy is left" },
  },
  members: {
    target: "project",
    writes: true,
    needsReview: true,
    feature: "members",
    inputs: [...PROJECT, "members", "dry-run", "yes"],
    help: "List or change the workspace's members",
    page: "operating.md#members",
    examples: ["", "--members 'ada@example.com: member' --dry-run"],
    inputHelp: { yes: "Accept the removals." },
    targetName: "the members of the project's workspace",
    headline: { subject: "Member sync", done: "Members" },
  },
  doctor: {
    target: "all",
    writes: false,
    needsVariables: true,
    inputs: [
      ...APP,
      "base-environment",
      "env",
      "env-preview",
      "env-file",
      "health-path",
      "backup",
      "fork-previews",
      "commit-status",
    ],
    help: "Check the token, the project and the permissions",
    page: "events.md#commands",
    examples: ["--platform railway"],
    targetName: "the token and the project",
    headline: { subject: "Set-up check", done: "Set-up checked" },
  },
  connect: {
    target: "project",
    writes: true,
    feature: "connect",
    inputs: [...PROJECT, "dry-run"],
    help: "Link the project to this repository",
    page: "prisma.md",
    examples: ["--platform prisma"],
    targetName: "the project's link to its repository",
    headline: { subject: "Connecting", done: "Repository connected" },
  },
  disconnect: {
    target: "project",
    writes: true,
    feature: "connect",
    inputs: [...PROJECT, "dry-run"],
    help: "Unlink the project from its repository",
    page: "prisma.md",
    examples: ["--platform prisma"],
    targetName: "the project's link to its repository",
    headline: { subject: "Disconnecting", done: "Repository disconnected" },
  },
} as const satisfies Record<string, CommandRow<string>>;

export type Command = keyof typeof TABLE;
export type CommandFor<T extends Target> = {
  [Name in Command]: (typeof TABLE)[Name]["target"] extends T ? Name : never;
}[Command];

/** The inputs are defined in a higher layer, where the compiler checks these names against them. */
export const COMMANDS: Record<Command, CommandRow<(typeof TABLE)[Command]["inputs"][number]>> = TABLE;
export const COMMAND_NAMES = Object.keys(TABLE) as Command[];

/** A command that cannot aim at a preview is never in comments, whatever its row says. */
export type CommandInComments = CommandFor<"preview" | "branch"> &
  { [Name in Command]: (typeof TABLE)[Name] extends { inComments: true } ? Name : never }[Command];

export const COMMANDS_IN_COMMENTS = COMMAND_NAMES.filter(
  (name): name is CommandInComments => Boolean(COMMANDS[name].inComments) && hasTarget(name, "preview", "branch"),
);

export function hasTarget<T extends Target>(command: Command, ...targets: T[]): command is CommandFor<T> {
  return targets.some((target) => target === COMMANDS[command].target);
}
