import type { Problem } from "../../errors/error.js";
import { problems } from "../../errors/error.js";
import type { Command } from "../../report/commands.js";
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

/** Inputs that are of use to some commands only, and would be a mistake with any other. */
const ONLY_FOR: Partial<Record<InputName, readonly Command[]>> = {
  to: ["rollback", "logs"],
  since: ["logs", "metrics"],
  filter: ["logs"],
  follow: ["logs"],
  members: ["members"],
  from: ["restore"],
  discard: ["restore"],
};

/** What is wrong with inputs that are each right. */
export function checkCombination(raw: RawInputs, { inputs, specs, choice, command }: Combination): Problem[] {
  const bakes = command === "promote" || command === "rollback";
  const misplaced = Object.entries(ONLY_FOR)
    .filter(([name, commands]) => inputs[name as InputName] && !commands.includes(inputs.command))
    .map(([name, commands]) => ({
      message: `\`${name}\` is set, but the command is not \`${commands.join("` or `")}\`.`,
      fix: `Set \`command: ${commands[0]}\`, or remove \`${name}\`.`,
    }));
  return [
    ...(choice || raw.platform?.trim() ? [] : [NO_PLATFORM]),
    ...misplaced,
    ...problems([
      [inputs.discard && inputs.from, "`from` is set with `discard`, which removes every copy.", "Remove one of them."],
      [
        inputs.purge && !raw["purge-token"]?.trim() && (bakes || command === "purge"),
        "`purge` is set without `purge-token`.",
        "Set `purge-token` to the secret that the route expects.",
      ],
      [
        bakes && specs.some((spec) => (spec.inputs["bake-time"] ?? 0) >= inputs.timeout),
        "`bake-time` is not shorter than `timeout`, so no production release could finish.",
        "Raise `timeout` to cover the build and `bake-time`, or shorten `bake-time`.",
      ],
      [
        command === "promote" &&
          specs.some((spec) => spec.inputs["max-error-rate"] !== undefined && spec.inputs["bake-time"] === 0),
        "`max-error-rate` is set, but `bake-time` is 0, so no request would be judged.",
        "Set `bake-time` to a few minutes, or remove `max-error-rate`.",
      ],
    ]),
  ];
}
