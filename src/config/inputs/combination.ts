import type { Problem } from "../../errors/error.js";
import { problems } from "../../errors/error.js";
import { COMMAND_NAMES, COMMANDS, type Command } from "../../report/commands.js";
import type { AppSpec } from "./apps.js";
import type { InputName, Inputs, RawInputs } from "./definition.js";
import type { PlatformChoice } from "./platform.js";
import { NO_PLATFORM } from "./platform.js";

interface Combination {
  inputs: Inputs;
  specs: readonly AppSpec[];
  choice: PlatformChoice | undefined;
  /** The one that runs, which `auto` has chosen. */
  command: Command;
}

/** These inputs would be a mistake with a command that does not take them. Any other is tolerated. */
const STRICT_INPUTS = ["to", "since", "filter", "follow", "members", "from", "discard"] as const;

function takes(command: Command, name: InputName): boolean {
  const names: readonly InputName[] = COMMANDS[command].inputs;
  return names.includes(name);
}

/** What is wrong with inputs that are each right. */
export function checkCombination(raw: RawInputs, { inputs, specs, choice, command }: Combination): Problem[] {
  const misplaced = STRICT_INPUTS.filter((name) => inputs[name] && !takes(command, name)).map((name) => {
    const commands = COMMAND_NAMES.filter((each) => takes(each, name));
    return {
      message: `\`${name}\` is set, but the command is not \`${commands.join("` or `")}\`.`,
      fix: `Set \`command: ${commands[0]}\`, or remove \`${name}\`.`,
    };
  });
  return [
    ...(choice || raw.platform?.trim() ? [] : [NO_PLATFORM]),
    ...misplaced,
    ...problems([
      [inputs.discard && inputs.from, "`from` is set with `discard`, which removes every copy.", "Remove one of them."],
      [
        inputs.purge && !raw["purge-token"]?.trim() && takes(command, "purge"),
        "`purge` is set without `purge-token`.",
        "Set `purge-token` to the secret that the route expects.",
      ],
      [
        COMMANDS[command].replacesProduction && specs.some((spec) => (spec.inputs["bake-time"] ?? 0) >= inputs.timeout),
        "`bake-time` is not shorter than `timeout`, so no production release could finish.",
        "Raise `timeout` to cover the build and `bake-time`, or shorten `bake-time`.",
      ],
      [
        takes(command, "max-error-rate") &&
          specs.some((spec) => spec.inputs["max-error-rate"] !== undefined && spec.inputs["bake-time"] === 0),
        "`max-error-rate` is set, but `bake-time` is 0, so no request would be judged.",
        "Set `bake-time` to a few minutes, or remove `max-error-rate`.",
      ],
    ]),
  ];
}
