import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { CommanderError, Option, Command as Parser } from "commander";
import { INPUT_ENTRIES, type InputDefinition, type InputName, type RawInputs } from "../../config/inputs/definition.js";
import { flag, paths, text } from "../../config/inputs/kinds.js";
import { BranchlineError } from "../../errors/error.js";
import type { Command } from "../../report/commands.js";
import { COMMANDS } from "../../report/commands.js";
import { describe, headingOf, helpPageOf } from "./help.js";

const FOR_PRODUCTION =
  "To release to production, run `branchline promote`. To look at it or restart it, give `--branch` the production branch.";

/** Giving one of these twice adds a line, as a block in a workflow would. */
function addsUp(name: InputName, { kind }: InputDefinition): boolean {
  return kind === paths || (kind === text && name.startsWith("env"));
}

function optionFor(name: InputName, definition: InputDefinition, command: Command | undefined): Option {
  // Node exits when `--env-file` names no file, even among a script's arguments, so `{role}` needs another spelling.
  const flags = name === "env-file" ? "--dotenv, --env-file" : `--${name}`;
  const option = new Option(
    `${flags} ${definition.kind === flag ? "[bool]" : "<value>"}`,
    describe(name, definition, command),
  );
  option.helpGroup(headingOf(name));
  if (addsUp(name, definition))
    option.argParser((value, earlier?: string) => (earlier ? `${earlier}\n${value}` : value));
  return option;
}

/** Nothing is returned when the arguments asked only for the help or the version, which have been printed. */
export function readFlags(args: readonly string[], version: string): RawInputs | undefined {
  const words =
    args.length === 0 ? ["--help"] : args[0] === "help" ? [...args.slice(1), "--help"] : withFlagValues(args);
  const named = words.find(isCommand);
  const page = helpPageOf(named);
  const options = INPUT_ENTRIES.map(([name, definition]) => [name, optionFor(name, definition, named)] as const);
  const noComment = new Option("--no-comment", "Keep no comment on the pull request.").helpGroup(headingOf("comment"));
  // Only the help leaves flags out: a misspelt one is compared with all that are not hidden.
  if (words.includes("--help") || words.includes("-h")) {
    // `comment` is on by default, so the help shows how to turn it off.
    for (const [name, option] of options) option.hideHelp(!page.flags.includes(name) || name === "comment");
    noComment.hideHelp(!page.flags.includes("comment"));
  }
  const parser = new Parser("branchline")
    .description(page.description)
    .usage(page.usage)
    .arguments("[command] [folder]")
    .configureHelp(page.layout)
    .addHelpText("after", page.footer)
    .configureOutput({ outputError: () => {} })
    .exitOverride();
  for (const [, option] of options) parser.addOption(option);
  parser
    .addOption(noComment)
    .option("--json", "Print the result as JSON on stdout.")
    .version(version, "-v, --version", "Print the version.")
    .helpOption("-h, --help", "Print this help.");

  try {
    parser.parse(words, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return undefined;
    // What follows an unknown flag's `=` may be a token, and hides which flag was meant.
    const unknown = args.find((arg) => arg.includes("=") && error.message.includes(`unknown option '${arg}'`));
    // Alone, it either fails again with a hint, or is a known flag that takes no value.
    if (unknown) readFlags(unknown.split("=", 1), version);
    const message = unknown ? `\`${unknown.split("=", 1)}\` takes no value` : error.message;
    const [why = "", hint] = message.replace(/^error: /, "").split("\n");
    const fix = /'--prod(uction)?'/.test(why) ? FOR_PRODUCTION : hint?.replace(/^\(|\)$/g, "");
    throw unreadableArguments(
      `${why.charAt(0).toUpperCase()}${why.slice(1).replace(/\.$/, "")}.`,
      fix ?? "See `branchline <command> --help`.",
    );
  }
  const given = options.flatMap(([name, option]) => {
    const isGiven = parser.getOptionValueSource(option.attributeName()) === "cli";
    return isGiven ? [[name, String(parser.getOptionValue(option.attributeName()))]] : [];
  });
  const inputs: RawInputs = Object.fromEntries(given);
  const [command, folder] = parser.args;
  if (folder !== undefined) checkFolder(folder, inputs);
  return { ...inputs, ...(command && { command }), ...(folder && { path: folder }) };
}

/** The word is not quoted, since it may be a secret that has lost its flag. */
function checkFolder(folder: string, { path }: RawInputs): void {
  if (path !== undefined)
    throw unreadableArguments("The folder is given twice.", "Give it after the command, or as `--path`.");
  if (existsSync(`${resolve(process.cwd(), folder)}/.`)) return;
  throw unreadableArguments(
    "Too many arguments: only a folder may follow the command, and there is no such folder.",
    "Check its path. Anything else needs its flag, such as `--app` or `--branch`.",
  );
}

function unreadableArguments(why: string, fix: string): BranchlineError {
  return new BranchlineError("USAGE_ERROR", { summary: "The arguments cannot be read.", why, fix });
}

function isCommand(word: string): word is Command {
  return Object.hasOwn(COMMANDS, word);
}

/** In `--force deploy` and `--dry-run .`, the word that follows is not the switch's value. */
function withFlagValues(args: readonly string[]): string[] {
  const flags = INPUT_ENTRIES.filter(([, { kind }]) => kind === flag).map(([name]) => `--${name}`);
  return args.map((arg, index) =>
    flags.includes(arg) && !/^\s*(true|false|)\s*$/i.test(args[index + 1] ?? "-") ? `${arg}=true` : arg,
  );
}
