import type { z } from "zod";
import type { Problem } from "../../errors/error.js";
import { PLATFORM_TOKEN_VARIABLES, PLATFORMS } from "../../platforms/index.js";
import { LOG_KINDS } from "../../platforms/operations.js";
import { MOST_LOG_LINES } from "../../platforms/shared/log-buffer.js";
import { APP_TYPES } from "../../platforms/target.js";
import { COMMAND_NAMES, COMMANDS, type Command } from "../../report/commands.js";
import * as kinds from "./kinds.js";
import { faultsOf } from "./kinds.js";
import { members } from "./members.js";
import { purge } from "./purge.js";
import { settings } from "./settings.js";

export interface InputDefinition {
  kind: kinds.Kind<unknown>;
  description: string;
  default?: string;
  /** An entry of `apps` may have its own. */
  perApp?: true;
}

const platformNames = PLATFORMS.map((platform) => platform.name);
const code = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(", ");

/** The one definition behind `action.yml`, the CLI's flags and the reference. */
export const INPUTS = {
  platform: {
    kind: kinds.oneOf(platformNames),
    description: `${code(platformNames)}. Unset: the one whose token variable is set; with none, the CLI takes \`local\`.`,
  },
  token: {
    kind: kinds.secret,
    description: `The platform's token. Unset: one of ${code(PLATFORM_TOKEN_VARIABLES)}, or OIDC.`,
  },
  "api-url": { kind: kinds.origin, description: "The origin of the platform's API. HTTPS, or HTTP on loopback." },
  "github-token": { kind: kinds.secret, description: "Writes the comment and the Deployments." },
  command: {
    kind: kinds.oneOf(COMMAND_NAMES),
    default: "auto",
    description: `${code(COMMAND_NAMES.filter((name) => name !== "init"))}.`,
  },
  project: {
    kind: kinds.line,
    description: "The project's id, name or Railway dashboard URL. Unset: it is found by earlier runs or by name.",
  },
  app: {
    kind: kinds.line,
    perApp: true,
    description: "The app's id or name. Unset: the one named like the package, or the only one.",
  },
  path: { kind: kinds.path, default: ".", perApp: true, description: "The app's folder." },
  apps: {
    kind: kinds.text,
    description: "Several apps: a YAML map of name to `needs` and any per-app input.",
  },
  watch: {
    kind: kinds.paths,
    perApp: true,
    description:
      "Globs of other files that count as the app's content, one a line, from the workspace. `../` starts at `path`.",
  },
  type: {
    kind: kinds.oneOf(APP_TYPES),
    perApp: true,
    description: "`web`, or `worker`: no address, and healthy while it keeps running. Unset: it is detected.",
  },
  image: { kind: kinds.image, perApp: true, description: "Deploy this image instead of the source." },
  branch: { kind: kinds.branch, description: "The branch whose preview to act on. Unset: the event's or checkout's." },
  pr: { kind: kinds.wholeNumber(2 ** 31 - 1), description: "The pull request to act on. Unset: the event's." },
  "production-branch": {
    kind: kinds.branch,
    description: "The branch that goes to production. Unset: the repository's default.",
  },
  "promote-on": {
    kind: kinds.oneOf(["any", "push"] as const),
    default: "any",
    description: "`push`: a merge's `closed` event is skipped, and its push promotes. `any`: whichever comes first.",
  },
  "production-environment": {
    kind: kinds.line,
    description: "Railway: the environment that merges go to. Unset: `production`.",
  },
  "base-environment": {
    kind: kinds.line,
    description: "Railway: the environment that a preview copies. Unset: the project's PR base.",
  },
  env: {
    kind: kinds.text,
    perApp: true,
    description: "Variables, as dotenv text or a JSON object. A bare `KEY` takes the step's environment variable.",
  },
  "env-preview": { kind: kinds.text, perApp: true, description: "As `env`, for previews only." },
  "env-production": { kind: kinds.text, perApp: true, description: "As `env`, for production only." },
  "env-fork": {
    kind: kinds.text,
    perApp: true,
    description: "As `env`. These are the only declared variables that a fork's preview gets.",
  },
  "env-file": {
    kind: kinds.paths,
    perApp: true,
    description: "Files of variables, one a line. `{role}` stands for `preview` or `production`.",
  },
  "env-prune": {
    kind: kinds.flag,
    default: "false",
    perApp: true,
    description: "Remove variables that Branchline set earlier and that are no longer declared.",
  },
  "build-command": { kind: kinds.text, perApp: true, description: "Builds the app. Unset: it is detected." },
  "pre-deploy-command": {
    kind: kinds.text,
    perApp: true,
    description: "Runs after the build and before the start, such as a migration.",
  },
  "seed-command": {
    kind: kinds.text,
    perApp: true,
    description: "Fills a preview's database, once. Runs after `pre-deploy-command`, and never in production.",
  },
  migrations: {
    kind: kinds.paths,
    perApp: true,
    description:
      "Globs of the app's migration files, one a line, as in `watch`. A pull request that changes one is rehearsed.",
  },
  "start-command": { kind: kinds.text, perApp: true, description: "Starts the app. Unset: it is detected." },
  port: { kind: kinds.wholeNumber(65535), perApp: true, description: "The port that the app listens on." },
  region: { kind: kinds.line, perApp: true, description: "Where the app runs, by the platform's name for it." },
  settings: {
    kind: settings,
    perApp: true,
    description:
      "YAML: `replicas`, `cpu`, `memory`, `sleep`, `restart-policy`, `cron`, `dockerfile`, `domain`. `preview` and `production` hold overrides.",
  },
  "health-path": {
    kind: kinds.urlPath,
    perApp: true,
    description: "A path that must answer 2xx. Unset: `/` is checked, following its redirects.",
  },
  "smoke-command": {
    kind: kinds.text,
    perApp: true,
    description: "Runs in the app's folder with `BRANCHLINE_URL` set. A non-zero exit means unhealthy.",
  },
  pages: {
    kind: kinds.pages,
    perApp: true,
    description:
      "Paths to open in a browser, one a line. `sitemap` adds those in `/sitemap.xml`. A broken page fails the release.",
  },
  "page-baseline": {
    kind: kinds.siteOrNone,
    perApp: true,
    description: "The address that a preview's `pages` are compared with, or `none`. Unset: production's.",
  },
  timeout: { kind: kinds.duration(1), default: "20m", description: "How long the run may take." },
  "health-timeout": {
    kind: kinds.duration(1),
    default: "2m",
    perApp: true,
    description: "How long a started release may take to become healthy.",
  },
  "bake-time": {
    kind: kinds.duration(0),
    perApp: true,
    description: "How long a new production release is watched. Unset: `5s`, or `health-timeout` if that is shorter.",
  },
  "max-error-rate": {
    kind: kinds.percentage,
    perApp: true,
    description: "Such as `5%`. Roll back when more of visitors' requests than this fail during `bake-time`.",
  },
  database: {
    kind: kinds.flag,
    default: "false",
    description: "Prisma: give each preview a database of its own. `local`: give one to production too.",
  },
  "allow-paid-previews": {
    kind: kinds.flag,
    default: "false",
    description: "Partiri: accept that each preview is charged for a month.",
  },
  backup: { kind: kinds.flag, default: "false", description: "Back up production's data before a promote." },
  purge: {
    kind: purge,
    description: "YAML `{ url, tags, paths }`, posted after a healthy promote or rollback.",
  },
  "purge-token": { kind: kinds.secret, description: "The bearer token for `purge`." },
  label: { kind: kinds.line, description: "Preview only pull requests with this label." },
  "fork-previews": {
    kind: kinds.flag,
    default: "false",
    description: "Railway: let someone with write access approve one commit of a fork for a preview.",
  },
  retention: {
    kind: kinds.duration(0),
    default: "0s",
    description: "Keep a closed pull request's preview this long; `sweep` then removes it.",
  },
  ttl: { kind: kinds.duration(1), description: "`sweep` removes any preview that has had no deploy for this long." },
  to: {
    kind: kinds.line,
    description:
      "A deployment id or commit: where `rollback` goes, or whose log `logs` shows. Unset: the previous healthy release, or the live one.",
  },
  hold: {
    kind: kinds.flag,
    default: "false",
    description: "`rollback`: keep later merges out of production until a promote has `force`.",
  },
  log: { kind: kinds.oneOf(LOG_KINDS), default: "runtime", description: "`logs`: `build`, `runtime` or `http`." },
  lines: {
    kind: kinds.wholeNumber(MOST_LOG_LINES),
    default: "100",
    description: "`logs`: how many of each app's last lines to show.",
  },
  since: {
    kind: kinds.pastTime,
    description: "`logs`, `metrics`: a duration such as `15m`, or a time. Unset: `metrics` shows the last hour.",
  },
  filter: { kind: kinds.line, description: "`logs`: show only the lines that contain this text, ignoring case." },
  follow: { kind: kinds.flag, default: "false", description: "`logs`: go on showing new lines." },
  from: {
    kind: kinds.backupOrTime,
    description: "`restore`: a backup's id or name, or a time with its zone. Unset: the latest backup.",
  },
  discard: { kind: kinds.flag, default: "false", description: "`restore`: remove the restored copies instead." },
  members: {
    kind: members,
    description: "`members`: a YAML map of email to `admin`, `member`, `viewer` or `none`, which removes.",
  },
  comment: { kind: kinds.flag, default: "true", description: "Keep a comment on the pull request." },
  "commit-status": {
    kind: kinds.flag,
    default: "false",
    description: "Post the status `branchline/preview` on the pull request's head. It needs `statuses: write`.",
  },
  note: { kind: kinds.note, perApp: true, description: "Markdown for the comment, with references filled in." },
  "dry-run": { kind: kinds.flag, default: "false", description: "Show the plan and change nothing." },
  force: {
    kind: kinds.flag,
    default: "false",
    description: "Deploy even if nothing changed, if the commit was rolled back, or if production is on hold.",
  },
  yes: {
    kind: kinds.flag,
    default: "false",
    description: "Accept the downtime, charge or other change that a `CONFIRMATION_REQUIRED` names.",
  },
} as const satisfies Record<string, InputDefinition>;

export const OUTPUTS = {
  outcome: "`deployed`, `promoted`, `unchanged`, `rolled-back`, `removed`, `planned`, `skipped`, `ok` or `failed`.",
  url: "The app's address; with `apps`, the first one's.",
  urls: "A JSON object of app name to address.",
  "deployment-id": "The platform's id for the release; with `apps`, the first one's.",
  "error-code": "The error's code, or empty.",
  "report-path": "The HTML report of `pages`, or empty.",
  result: "The whole report as JSON: what the CLI prints with `--json`.",
} as const;

export type InputName = keyof typeof INPUTS;
export type RawInputs = Partial<Record<InputName, string>>;

/** `command` is left out, so that nothing mistakes `auto` for the command that runs. That one is `job.command`. */
export type Inputs = {
  [Name in Exclude<InputName, "command">]:
    | z.output<(typeof INPUTS)[Name]["kind"]>
    | ((typeof INPUTS)[Name] extends { default: string } ? never : undefined);
};

export const INPUT_ENTRIES = Object.entries(INPUTS) as [InputName, InputDefinition][];

/** These inputs would be a mistake with a command that does not take them. Any other is tolerated. */
export const STRICT_INPUTS = ["to", "hold", "since", "filter", "follow", "members", "from", "discard"] as const;

/** Tells the command before the inputs have been checked. */
export function commandOf({ command }: RawInputs): Command {
  return INPUTS.command.kind.safeParse(command?.trim()).data ?? "auto";
}

export function takes(command: Command, name: InputName): boolean {
  const names: readonly InputName[] = COMMANDS[command].inputs;
  return names.includes(name);
}

/** An input that is absent or wrong gets its default, so that later checks can add their problems to these. */
export function readInputs(raw: RawInputs, problems: Problem[]): Inputs & { command: Command } {
  const values = INPUT_ENTRIES.map(([name, definition]) => {
    const fallback = definition.default === undefined ? undefined : definition.kind.parse(definition.default);
    return [name, readInput(name, definition, raw[name], problems) ?? fallback];
  });
  return Object.fromEntries(values) as Inputs & { command: Command };
}

export function readInput(
  label: string,
  definition: InputDefinition,
  text: string | undefined,
  problems: Problem[],
): unknown {
  if (!text?.trim()) return undefined;
  const { data, error } = definition.kind.safeParse(text.trim());
  for (const { complaint, fix } of faultsOf(error)) {
    problems.push({ message: `\`${label}\` ${complaint}.`, fix: `\`${label}\`: ${fix}` });
  }
  return data;
}
