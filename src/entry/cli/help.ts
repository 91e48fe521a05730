// The wording and layout of `--help`.
import { Argument, type HelpConfiguration } from "commander";
import type { InputDefinition, InputName } from "../../config/inputs/definition.js";
import { COMMANDS } from "../../report/commands.js";

export const EXAMPLES = `
Examples:
  branchline deploy                  # serve this folder's app on this machine
  branchline deploy --platform railway --env API_KEY --json
  branchline promote --health-path /health --dry-run
  branchline rollback --to 9f8e7d6
  branchline teardown --branch feat/login

Exit codes: 0 success, 1 failure, 2 bad input, 130 cancelled.`;

const GROUPS: Record<string, readonly InputName[]> = {
  "Platform:": ["platform", "token", "api-url", "project", "region", "database", "allow-paid-previews"],
  "App:": ["app", "apps", "path", "image", "build-command", "pre-deploy-command", "start-command", "port"],
  "Target:": ["branch", "production-branch", "promote-on", "production-environment", "base-environment"],
  "GitHub:": ["github-token", "pr", "comment", "label", "retention", "ttl"],
  "Variables:": ["env", "env-preview", "env-production", "env-file", "env-prune"],
  "Health:": ["health-path", "health-timeout", "bake-time", "smoke-command"],
  "Production:": ["backup", "purge", "purge-token", "to"],
};

/** The commands share every flag, so to the parser they are one argument. They are listed in its place. */
export const HELP_LAYOUT: HelpConfiguration = {
  visibleArguments: () => Object.entries(COMMANDS).map(([name, { help }]) => new Argument(name, `${help}.`)),
  styleTitle: (title) => (title === "Arguments:" ? "Commands:" : title),
  optionTerm: ({ flags }) => flags.replace(/ \[bool\]|--dotenv, /, ""),
};

export function headingOf(name: InputName): string {
  return Object.entries(GROUPS).find(([, names]) => names.includes(name))?.[0] ?? "Options:";
}

export function describe({ description, default: fallback }: InputDefinition): string {
  const words = description.replaceAll("`", "");
  if (fallback === "true") return `${words} On, unless given "false".`;
  return fallback === undefined || fallback === "false" ? words : `${words} Default: "${fallback}".`;
}
