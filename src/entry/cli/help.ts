// The wording of `--help`, and the flags that each command's shows. Every command still accepts them all.

import { Argument, type HelpConfiguration } from "commander";
import type { InputDefinition, InputName } from "../../config/inputs/definition.js";
import { isOperation } from "../../config/job.js";
import type { Command } from "../../report/commands.js";
import { COMMANDS } from "../../report/commands.js";

const GROUPS = {
  "Log:": ["log", "lines", "since", "filter", "follow"],
  "Target:": ["branch", "pr", "production-branch", "production-environment", "base-environment", "promote-on"],
  "App:": ["app", "apps", "path"],
  "Build and run:": [
    "watch",
    "type",
    "image",
    "build-command",
    "pre-deploy-command",
    "seed-command",
    "start-command",
    "port",
    "region",
    "settings",
    "database",
  ],
  "Variables:": ["env", "env-preview", "env-production", "env-file", "env-prune"],
  "Health:": ["health-path", "health-timeout", "bake-time", "max-error-rate", "smoke-command"],
  "Platform:": ["platform", "token", "api-url", "project", "allow-paid-previews"],
  "GitHub:": ["github-token", "comment", "label", "retention", "ttl"],
} as const satisfies Record<string, readonly InputName[]>;

const PROJECT = ["platform", "token", "api-url", "project", "github-token", "timeout"] as const;
const APP = [...PROJECT, ...GROUPS["App:"], "production-branch", "production-environment"] as const;
const RUNNING_APP = [...APP, "branch", "pr"] as const;
const PROBE = ["health-path", "health-timeout", "bake-time"] as const;
const RELEASE = [
  ...[
    ...RUNNING_APP,
    ...GROUPS["Build and run:"],
    "env",
    "env-file",
    "env-prune",
    "health-path",
    "health-timeout",
    "smoke-command",
  ],
  ...["allow-paid-previews", "comment", "dry-run", "force", "yes"],
] as InputName[];
const PURGE = ["purge", "purge-token"] as const;
const PREVIEW = ["env-preview", "base-environment", "label"] as const;
const PRODUCTION = ["env-production", "bake-time", "max-error-rate", "backup", "promote-on", ...PURGE] as const;

const USAGE: Record<Command, { flags: readonly InputName[]; examples: string[] }> = {
  init: {
    flags: ["platform", "token", "api-url", "project", "path", "production-branch", "dry-run", "yes"],
    examples: ["", "--platform railway --yes"],
  },
  auto: {
    flags: [...RELEASE, ...PREVIEW, ...PRODUCTION, "retention", "ttl"],
    examples: ['--branch "$CI_BRANCH" --production-branch main --json'],
  },
  deploy: {
    flags: [...RELEASE, ...PREVIEW],
    examples: [".", "apps/web --platform railway --env API_KEY", "--settings 'sleep: true' --dry-run"],
  },
  promote: {
    flags: [...RELEASE.filter((name) => name !== "seed-command"), ...PRODUCTION],
    examples: ["--health-path /health --dry-run", "--bake-time 5m --max-error-rate 5%"],
  },
  teardown: {
    flags: [...PROJECT, "branch", "pr", "production-branch", "comment", "dry-run"],
    examples: ["--branch feat/login"],
  },
  rollback: {
    flags: [...APP, ...PROBE, ...PURGE, "smoke-command", "to", "comment", "dry-run", "force"],
    examples: ["", "--to 9f8e7d6"],
  },
  sweep: { flags: [...PROJECT, "label", "retention", "ttl", "comment", "dry-run"], examples: ["--ttl 14d --dry-run"] },
  env: { flags: [...RUNNING_APP, ...GROUPS["Variables:"], "dry-run"], examples: ["--dotenv '.env.{role}' --dry-run"] },
  purge: { flags: [...APP, ...PURGE, "dry-run"], examples: [`--purge 'url: /api/purge' --purge-token "$PURGE_TOKEN"`] },
  status: { flags: APP, examples: ["--json"] },
  logs: {
    flags: [...RUNNING_APP, ...GROUPS["Log:"], "to"],
    examples: ["--follow", "--log http --since 15m --filter /buy", "--branch feat/login --log build"],
  },
  metrics: { flags: [...RUNNING_APP, "since"], examples: ["--since 6h"] },
  releases: { flags: RUNNING_APP, examples: ["--branch main"] },
  restart: { flags: [...RUNNING_APP, ...PROBE, "dry-run"], examples: ["--app api"] },
  pause: { flags: [...RUNNING_APP, "dry-run", "yes"], examples: ["--branch feat/login"] },
  resume: { flags: [...RUNNING_APP, ...PROBE, "dry-run"], examples: ["--branch feat/login"] },
  reset: {
    flags: [...RELEASE.filter((name) => name !== "force"), ...PREVIEW],
    examples: ["--database --seed-command 'npm run seed'", "--branch feat/login --dry-run"],
  },
  backups: { flags: [...PROJECT, "production-environment"], examples: [""] },
  restore: {
    flags: [...PROJECT, "production-environment", "app", "from", "discard", "dry-run", "yes"],
    examples: ["--from branchline-a1b2c3d", "--from 2026-03-01T09:30:00Z --dry-run", "--discard"],
  },
  members: {
    flags: [...PROJECT, "members", "dry-run", "yes"],
    examples: ["", "--members 'ada@example.com: member' --dry-run"],
  },
  doctor: {
    flags: [...APP, "base-environment", "env", "env-preview", "env-file", "backup"],
    examples: ["--platform railway"],
  },
  connect: { flags: [...PROJECT, "dry-run"], examples: ["--platform prisma"] },
  disconnect: { flags: [...PROJECT, "dry-run"], examples: ["--platform prisma"] },
};

/** Where a flag means less to one command than its input does to all. */
const OWN_WORDS: { [Name in Command]?: Partial<Record<InputName, string>> } = {
  init: {
    platform:
      "railway, prisma, partiri or local. Unset: the one whose token variable or files are found, or else local.",
    yes: "Write the workflow without asking.",
  },
  rollback: { to: "A deployment id or commit. Unset: the previous healthy release." },
  logs: {
    to: "A deployment id or commit. Unset: the live release, or the last one if that failed.",
    since: "Show no line older than this: a duration such as 15m, or a time.",
    timeout: "How long the run may take. Unset: 20m, and no end with --follow.",
  },
  restore: {
    app: "The database to restore, where production has several.",
    yes: "Accept that Railway deletes the newer backups.",
  },
  pause: { yes: "Accept that production goes down." },
  members: { yes: "Accept the removals." },
};

const OVERVIEW = `
Examples:
  branchline init           # write a workflow for this repository
  branchline deploy .       # serve this folder's app on this machine
  branchline logs --follow
  branchline promote --platform railway --dotenv .env.production

\`branchline <command> --help\` lists a command's flags. With no --platform, it is
the one whose token variable is set, or else this machine.

Exit codes: 0 success, 1 failure, 2 bad input, 130 cancelled.`;

export interface HelpPage {
  usage: string;
  description: string;
  flags: readonly InputName[];
  layout: HelpConfiguration;
  footer: string;
}

/** Without a command, the overview. */
export function helpPageOf(command: Command | undefined): HelpPage {
  const layout: HelpConfiguration = {
    // To the parser, the commands are one argument. They are listed in its place.
    visibleArguments: () =>
      command ? [] : Object.entries(COMMANDS).map(([name, { help }]) => new Argument(name, `${help}.`)),
    styleTitle: (title) => (title === "Arguments:" ? "Commands:" : title),
    optionTerm: ({ flags }) => flags.replace(/ \[bool\]|, --env-file/, ""),
  };
  if (!command) {
    const description = "Previews for branches, promotion to production, and running what you shipped.";
    return { usage: "<command> [options]", description, flags: [], layout, footer: OVERVIEW };
  }
  const { flags, examples } = USAGE[command];
  const lines = examples.map((example) => `  branchline ${command} ${example}`.trimEnd());
  const target = isOperation(command) ? " It takes the branch's preview, or production on the production branch." : "";
  return {
    usage: `${command}${flags.includes("path") ? " [folder]" : ""} [options]`,
    description: `${COMMANDS[command].help}.${target}`,
    flags,
    layout,
    footer: `\nExamples:\n${lines.join("\n")}`,
  };
}

export function headingOf(name: InputName): string {
  return Object.entries(GROUPS).find(([, names]) => names.some((each) => each === name))?.[0] ?? "Options:";
}

export function describe(name: InputName, definition: InputDefinition, command: Command | undefined): string {
  const own = command && OWN_WORDS[command]?.[name];
  if (own) return own;
  const { description, default: fallback } = definition;
  // Which command it is for goes without saying on that command's page.
  const words = description.replace(/^(`\w+`(, )?)+: (.)/, (...parts) => parts[3].toUpperCase()).replaceAll("`", "");
  if (name === "env-file") return `${words} Also spelt --env-file.`;
  return fallback === undefined || fallback === "false" ? words : `${words} Default: "${fallback}".`;
}
