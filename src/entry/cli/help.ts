// The CLI's flags and subcommands, with the help of each.

import { Option, Command as Parser } from "commander";
import { INPUT_ENTRIES, type InputDefinition, type InputName } from "../../config/inputs/definition.js";
import { flag, pages, paths, text } from "../../config/inputs/kinds.js";
import { COMMAND_NAMES, COMMANDS, type Command } from "../../report/commands.js";

/** The help lists the flags under these headings, and any other under "Options:". */
const HEADINGS: Record<string, readonly InputName[]> = {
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
    "migrations",
    "start-command",
    "port",
    "region",
    "settings",
    "database",
  ],
  "Variables:": ["env", "env-preview", "env-production", "env-fork", "env-file", "env-prune"],
  "Health:": ["health-path", "health-timeout", "bake-time", "max-error-rate", "smoke-command"],
  "Pages:": ["pages", "page-baseline"],
  "Platform:": ["platform", "token", "api-url", "project", "allow-paid-previews"],
  "GitHub:": ["github-token", "comment", "commit-status", "note", "label", "fork-previews", "retention", "ttl"],
};

const OVERVIEW = `
Examples:
  branchline init           # write a workflow for this repository
  branchline deploy .       # serve this folder's app on this machine
  branchline rollback --workflow
  branchline promote --platform railway --dotenv .env.production

\`branchline <command> --help\` lists a command's flags. With no --platform, it is
the one whose token variable is set, or else this machine.

Exit codes: 0 success, 1 failure, 2 bad input, 130 cancelled.`;

/** The program takes every flag, so that each works in any position and with any command. A subcommand lists its own. */
export function createProgram(version: string): Parser {
  const program = new Parser("branchline")
    .description("Previews for branches, promotion to production, and running what you shipped.")
    .usage("<command> [options]")
    .helpOption(false)
    .helpCommand(false)
    .configureHelp({
      subcommandTerm: (subcommand) => subcommand.name(),
      optionTerm: ({ flags }) => flags.replace(/ \[bool\]|, --env-file/, ""),
    })
    .addHelpText("after", OVERVIEW)
    .configureOutput({ outputError: () => {} })
    .exitOverride();
  for (const [name, definition] of INPUT_ENTRIES) program.addOption(optionFor(name, definition).hideHelp());
  program.addOption(noComment().hideHelp());
  program.addOption(workflowOption().hideHelp());
  for (const command of COMMAND_NAMES) addSubcommand(program, command, version);
  return withCommonOptions(program, version);
}

function addSubcommand(program: Parser, command: Command, version: string): void {
  const { help, target, inputs, inputHelp = {}, examples } = COMMANDS[command];
  const where = target === "branch" ? " It takes the branch's preview, or production on the production branch." : "";
  const lines = examples.map((example) => `  branchline ${command} ${example}`.trimEnd());
  const subcommand = program
    .command(command)
    .summary(`${help}.`)
    .description(`${help}.${where}`)
    .usage(inputs.includes("path") ? "[folder] [options]" : "[options]")
    .addHelpText("after", `\nExamples:\n${lines.join("\n")}`);
  for (const [name, definition] of INPUT_ENTRIES) {
    if (name === "command" || !inputs.includes(name)) continue;
    // `comment` is on by default, so the help shows how to turn it off.
    const option = name === "comment" ? noComment() : optionFor(name, definition, inputHelp[name]);
    const heading = Object.keys(HEADINGS).find((each) => HEADINGS[each]?.includes(name));
    subcommand.addOption(option.helpGroup(heading ?? "Options:"));
  }
  if (command !== "init") subcommand.addOption(workflowOption());
  withCommonOptions(subcommand, version);
}

function withCommonOptions(parser: Parser, version: string): Parser {
  return parser
    .option("--json", "Print the result as JSON on stdout.")
    .version(version, "-v, --version", "Print the version.")
    .option("-h, --help", "Print this help.");
}

function workflowOption(): Option {
  const help =
    "Take the inputs from the Branchline step of the repository's workflow, or of this FILE or FILE#JOB. Flags win over it.";
  return new Option("--workflow [file]", help);
}

function noComment(): Option {
  return new Option("--no-comment", "Keep no comment on the pull request.");
}

function optionFor(name: InputName, definition: InputDefinition, help = describe(name, definition)): Option {
  const { kind } = definition;
  // Node exits when `--env-file` names no file, even among a script's arguments, so `{role}` needs another spelling.
  const flags = name === "env-file" ? "--dotenv, --env-file" : `--${name}`;
  const option = new Option(`${flags} ${kind === flag ? "[bool]" : "<value>"}`, help);
  // Giving one of these twice adds a line, as a block in a workflow would.
  const addsUp = kind === paths || kind === pages || (kind === text && name.startsWith("env"));
  return addsUp ? option.argParser((value, earlier?: string) => (earlier ? `${earlier}\n${value}` : value)) : option;
}

function describe(name: InputName, { description, default: fallback }: InputDefinition): string {
  // A description may start by naming its commands, which a command's own help need not repeat.
  const words = description.replace(/^(`\w+`(, )?)+: (.)/, (...parts) => parts[3].toUpperCase()).replaceAll("`", "");
  if (name === "env-file") return `${words} Also spelt --env-file.`;
  return fallback === undefined || fallback === "false" ? words : `${words} Default: "${fallback}".`;
}
