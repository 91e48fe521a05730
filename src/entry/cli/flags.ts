import { CommanderError, Option, Command as Parser } from "commander";
import { INPUT_ENTRIES, type InputDefinition, type InputName, type RawInputs } from "../../config/inputs/definition.js";
import { flag, paths, text } from "../../config/inputs/kinds.js";
import { BranchlineError } from "../../errors/error.js";
import { COMMANDS } from "../../report/commands.js";
import { describe, EXAMPLES, HELP_LAYOUT, headingOf } from "./help.js";

/** Giving one of these twice adds a line, as a block in a workflow would. */
function addsUp(name: InputName, { kind }: InputDefinition): boolean {
  return kind === paths || (kind === text && name.startsWith("env"));
}

function optionFor(name: InputName, definition: InputDefinition): Option {
  // Node exits when `--env-file` names no file, even among a script's arguments, so `{role}` needs another spelling.
  const flags = name === "env-file" ? "--dotenv, --env-file" : `--${name}`;
  const option = new Option(`${flags} ${definition.kind === flag ? "[bool]" : "<value>"}`, describe(definition));
  option.helpGroup(headingOf(name));
  if (addsUp(name, definition))
    option.argParser((value, earlier?: string) => (earlier ? `${earlier}\n${value}` : value));
  return name === "command" ? option.hideHelp() : option;
}

/** Nothing is returned when the arguments asked only for the help or the version, which have been printed. */
export function readFlags(args: readonly string[], version: string): RawInputs | undefined {
  const options = INPUT_ENTRIES.map(([name, definition]) => [name, optionFor(name, definition)] as const);
  const parser = new Parser("branchline")
    .description("Previews for branches, and promotion to production.")
    .usage("<command> [options]")
    .argument("[command]")
    .option("--json", "Print the result as JSON on stdout.")
    .addOption(new Option("--no-comment").hideHelp())
    .version(version, "-v, --version", "Print the version.")
    .helpOption("-h, --help", "Print this help.")
    .configureHelp(HELP_LAYOUT)
    .addHelpText("after", EXAMPLES)
    .configureOutput({ outputError: () => {} })
    .exitOverride();
  for (const [, option] of options) parser.addOption(option);

  try {
    parser.parse(args.length === 0 || args[0] === "help" ? ["--help"] : withFlagValues(args), { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return undefined;
    // What follows an unknown flag's `=` may be a token, and hides which flag was meant.
    const unknown = args.find((arg) => arg.includes("=") && error.message.includes(`unknown option '${arg}'`));
    // Alone, it either fails again with a hint, or is a known flag that takes no value.
    if (unknown) readFlags(unknown.split("=", 1), version);
    const message = unknown ? `\`${unknown.split("=", 1)}\` takes no value` : error.message;
    const [why = "", hint] = message.replace(/^error: /, "").split("\n");
    const fix = hint?.replace(/^\(|\)$/g, "") ?? "See `branchline --help`.";
    throw new BranchlineError("USAGE_ERROR", {
      summary: "The arguments cannot be read.",
      why: `${why.charAt(0).toUpperCase()}${why.slice(1).replace(/\.$/, "")}.`,
      fix,
    });
  }
  const given = options.flatMap(([name, option]) => {
    const isGiven = parser.getOptionValueSource(option.attributeName()) === "cli";
    return isGiven ? [[name, String(parser.getOptionValue(option.attributeName()))]] : [];
  });
  return { ...Object.fromEntries(given), ...(parser.args[0] && { command: parser.args[0] }) };
}

/** `--force deploy` must not take the command for the flag's value. */
function withFlagValues(args: readonly string[]): string[] {
  const flags = INPUT_ENTRIES.filter(([, { kind }]) => kind === flag).map(([name]) => `--${name}`);
  return args.map((arg, index) =>
    flags.includes(arg) && Object.hasOwn(COMMANDS, args[index + 1] ?? "") ? `${arg}=true` : arg,
  );
}
