// From the command line to the inputs.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { CommanderError, Option, type ParseOptionsResult, type Command as Parser } from "commander";
import { INPUT_ENTRIES, type RawInputs } from "../../config/inputs/definition.js";
import { flag, quoted } from "../../config/inputs/kinds.js";
import { BranchlineError, refuse } from "../../errors/error.js";
import { COMMAND_NAMES } from "../../report/commands.js";
import { suggest } from "../../system/text.js";
import { createProgram } from "./help.js";

const FOR_PRODUCTION =
  "To release to production, run `branchline promote`. To look at it or restart it, give `--branch` the production branch.";

/** `workflow` is the file that `--workflow` names, or empty if the flag stands alone. */
export type Flags = RawInputs & { workflow?: string };

/** Nothing is returned when the arguments asked only for the help or the version, which have been printed. */
export function readFlags(args: readonly string[], version: string): Flags | undefined {
  const program = createProgram(version);
  const asksForHelp = args.length === 0 || args[0] === "help";
  const parsed = parseOptions(program, withSwitchValues(asksForHelp ? ["--help", ...args.slice(1)] : args));
  if (!parsed) return undefined;
  const [word, folder, ...excess] = parsed.operands;
  const inputs = { ...givenInputs(program), ...(word && { command: word }) };

  const subcommand = findSubcommand(program, inputs.command);
  if (program.getOptionValue("help")) {
    (subcommand ?? program).outputHelp();
    return undefined;
  }
  const [unknown] = parsed.unknown;
  if (unknown) throw unknownFlag(unknown, program, subcommand);
  if (folder !== undefined) checkFolder(folder, excess, inputs);
  const workflow: string | undefined = program.getOptionValue("workflow");
  return { ...inputs, ...(folder && { path: folder }), ...(workflow !== undefined && { workflow }) };
}

/** In `--force deploy` and `--dry-run .`, the word that follows is not the switch's value. */
function withSwitchValues(args: readonly string[]): string[] {
  const switches = INPUT_ENTRIES.filter(([, { kind }]) => kind === flag).map(([name]) => `--${name}`);
  return args.map((arg, index) => {
    const next = args[index + 1] ?? "-";
    if (arg === "--workflow") return namesWorkflow(next) ? arg : `${arg}=`;
    return switches.includes(arg) && !/^\s*(true|false|)\s*$/i.test(next) ? `${arg}=true` : arg;
  });
}

/** The word after `--workflow` may be another flag, the command or the app's folder instead. */
function namesWorkflow(word: string): boolean {
  return !word.startsWith("-") && !COMMAND_NAMES.some((name) => name === word.toLowerCase()) && !isFolder(word);
}

function isFolder(word: string): boolean {
  return existsSync(`${resolve(process.cwd(), word)}/.`);
}

/** Commander throws when a flag lacks its value, and also once it has printed the version. */
function parseOptions(program: Parser, words: string[]): ParseOptionsResult | undefined {
  try {
    return program.parseOptions(words);
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return undefined;
    throw unreadable(`${error.message.replace(/^error: o/, "O")}.`, "See `branchline <command> --help`.");
  }
}

function givenInputs(program: Parser): RawInputs {
  const given = INPUT_ENTRIES.flatMap(([name]) => {
    const key = new Option(`--${name}`).attributeName();
    return program.getOptionValueSource(key) === "cli" ? [[name, String(program.getOptionValue(key))]] : [];
  });
  return Object.fromEntries(given);
}

function findSubcommand(program: Parser, word = ""): Parser | undefined {
  const name = word.trim().toLowerCase();
  const subcommand = program.commands.find((each) => each.name() === name);
  if (name && !subcommand) {
    const problem = { message: `The command ${quoted(word)} is unknown.`, fix: suggest(name, COMMAND_NAMES) };
    refuse("USAGE_ERROR", "the arguments", [problem]);
  }
  return subcommand;
}

function unknownFlag(arg: string, program: Parser, subcommand: Parser | undefined): BranchlineError {
  // What follows the `=` may be a token, so it is never shown.
  const [name = ""] = arg.split("=", 1);
  const flagsOf = ({ options }: Parser): string[] =>
    options.flatMap(({ short, long }) => [short ?? [], long ?? []].flat()).filter((each) => each.startsWith("--"));
  if (flagsOf(program).includes(name)) return unreadable(`\`${name}\` takes no value.`, "Give it alone.");
  const fix = /^--prod(uction)?$/.test(name) ? FOR_PRODUCTION : suggest(name, flagsOf(subcommand ?? program));
  return unreadable(`Unknown option '${name}'.`, fix);
}

/** No word is quoted, since it may be a secret that has lost its flag. */
function checkFolder(folder: string, excess: readonly string[], { path }: RawInputs): void {
  const fix = "Anything else needs its flag, such as `--app` or `--branch`.";
  if (excess.length > 0) throw unreadable("Too many arguments: only one folder may follow the command.", fix);
  if (path !== undefined) throw unreadable("The folder is given twice.", "Give it after the command, or as `--path`.");
  if (isFolder(folder)) return;
  throw unreadable(
    "Too many arguments: only a folder may follow the command, and there is no such folder.",
    `Check its path. ${fix}`,
  );
}

function unreadable(why: string, fix: string): BranchlineError {
  return new BranchlineError("USAGE_ERROR", { summary: "The arguments cannot be read.", why, fix });
}
