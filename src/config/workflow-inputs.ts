// `--workflow`: gives a run of the CLI the inputs and the variables that the workflow's step has on a runner.

import { resolve } from "node:path";
import { closest } from "fastest-levenshtein";
import { z } from "zod";
import { ignoreFailure, problems, refuse } from "../errors/error.js";
import { PLATFORM_TOKEN_VARIABLES, PLATFORMS } from "../platforms/index.js";
import { COMMANDS, type Command } from "../report/commands.js";
import { pathFrom } from "../source/paths.js";
import { Git } from "../system/git.js";
import { suggest } from "../system/text.js";
import { parseYaml } from "../system/yaml.js";
import { Expressions } from "./expressions.js";
import { AppEntry } from "./inputs/apps.js";
import { commandOf, INPUT_ENTRIES, type InputName, type RawInputs, STRICT_INPUTS, takes } from "./inputs/definition.js";
import { quoted } from "./inputs/kinds.js";
import type { Invocation } from "./invocation.js";
import type { MissingValues } from "./missing-values.js";
import { findOwnWorkflow, type OwnStep } from "./workflow-files.js";
import { chooseStep } from "./workflow-step.js";

/** The commands that a step with `command: auto` runs. */
const COMMANDS_OF_AUTO: readonly Command[] = ["auto", "deploy", "promote", "teardown", "sweep"];
/** These were written for the step's own command. A `yes` for a deploy must not confirm a rollback. */
const OF_ONE_COMMAND: readonly InputName[] = ["yes", "force", ...STRICT_INPUTS];
/** These must not reach another platform than the step's. */
const OF_ONE_PLATFORM: readonly InputName[] = ["token", "api-url", "project"];
/** An entry of `apps` adds these to the step's, where it replaces any other. */
const ADDED_BY_ENTRIES = /^(?:env(?!-prune).*|path|app|watch|migrations|settings)$/;
const DECLARES_VARIABLES = /^env(?:-preview|-production|-fork)?$/;
const PATH_INPUTS = ["path", "env-file", "watch", "migrations"] as const;

type Entry = Record<string, unknown>;
const Entries = z.record(z.string(), AppEntry);

/** Returns the invocation with the step's inputs under its flags. `place` is `FILE`, `FILE#JOB`, or empty. */
export async function withWorkflowInputs(invocation: Invocation, place: string): Promise<Invocation> {
  const { workspace: folder, reporter } = invocation;
  const command = commandOf(invocation.rawInputs);
  refuse(
    "USAGE_ERROR",
    "the arguments",
    problems([[command === "init", "`init` writes a workflow, and reads none.", "Leave out `--workflow`."]]),
  );
  const root = await findRoot(invocation);
  const flags = withPathsFrom(root, invocation);
  const [file, job] = place.split(/#(?=[\w-]+$)/);
  const step = await chooseStep({ root, folder, file, job, command, flags });
  reporter.info(`Inputs: from the job \`${step.job}\` of ${step.file}`);

  const expressions = new Expressions(invocation.environment, step, reporter.secrets);
  const { inputs, missing } = fillInInputs(selectInputs(step, command, flags), flags, expressions);
  const variables = expressions.findMissingVariables();
  // Without its token's variable, a step that names no platform would be taken for one on `local`.
  const lacksToken = !inputs.token && !isOnAnotherPlatform(step, flags);
  const ofToken = lacksToken ? PLATFORM_TOKEN_VARIABLES.flatMap((name) => variables.get(name) ?? []) : [];
  return {
    ...invocation,
    rawInputs: inputs,
    workspace: root,
    environment: expressions.stepEnvironment(),
    missingValues: {
      inputs: [...findMisspelt(step), ...missing, ...ofToken.map((problem) => ({ input: "token" as const, problem }))],
      variables,
    },
  };
}

/** GitHub only warns of an unknown input. Here it stops the commands that read the input that was probably meant. */
function findMisspelt({ inputs, file }: OwnStep): MissingValues["inputs"] {
  const names = INPUT_ENTRIES.map(([name]) => name);
  return Object.keys(inputs)
    .filter((name) => !isInputName(name))
    .map((name) => ({
      input: closest(name, names) as InputName,
      problem: { message: `In ${file}, ${quoted(name)} is not an input.`, fix: suggest(name, names) },
    }));
}

/** Tells whoever is about to change something that the workflow has settings which this run lacks. */
export async function hintAtWorkflow(invocation: Invocation): Promise<void> {
  const command = commandOf(invocation.rawInputs);
  if (command === "init" || !COMMANDS[command].writes) return;
  const path = await findOwnWorkflow(await findRoot(invocation)).catch(ignoreFailure);
  if (path)
    invocation.reporter.info(`Hint: this run does not use the settings in ${path}. To use them, add \`--workflow\`.`);
}

async function findRoot({ workspace, environment }: Invocation): Promise<string> {
  return (await new Git(workspace, environment).checkout())?.root ?? workspace;
}

/** A flag's paths start at the CLI's folder, and the step's at the repository's root. */
function withPathsFrom(root: string, { rawInputs, workspace }: Invocation): RawInputs {
  const flags = { ...rawInputs };
  for (const name of PATH_INPUTS) {
    const isGlob = name === "watch" || name === "migrations";
    // A glob that begins with `../` starts at `path`, wherever the CLI runs.
    const move = (line: string, negation: string, path: string): string =>
      isGlob && path.startsWith("../") ? line : negation + (pathFrom(root, resolve(workspace, path)) || ".");
    if (flags[name]) flags[name] = flags[name].replace(/^[ \t]*(!?)(\S.*)$/gm, move);
  }
  return flags;
}

/** Returns the step's inputs that hold for this command, and that no flag replaces. */
function selectInputs(step: OwnStep, command: Command, flags: RawInputs): [InputName, string][] {
  const runsCommand = step.command === command || (step.command === "auto" && COMMANDS_OF_AUTO.includes(command));
  const leftOut = new Set([
    ...Object.keys(flags),
    ...(runsCommand ? [] : OF_ONE_COMMAND),
    ...(isOnAnotherPlatform(step, flags) ? OF_ONE_PLATFORM : []),
    ...(flags.apps ? ["app"] : []),
    ...(takes(command, "apps") || !flags.app ? [] : ["apps"]),
  ]);
  return INPUT_ENTRIES.flatMap(([name]): [InputName, string][] => {
    const value = step.inputs[name];
    return value === undefined || leftOut.has(name) ? [] : [[name, value]];
  });
}

function isOnAnotherPlatform({ inputs }: OwnStep, flags: RawInputs): boolean {
  const [own, given] = [inputs.platform, flags.platform].map((name) => name?.trim().toLowerCase());
  return Boolean(given) && given !== own && PLATFORMS.some(({ name }) => name === own);
}

/** Returns the step's inputs with the flags. Whether the run can do without a missing value shows once its job is known. */
function fillInInputs(
  written: readonly [InputName, string][],
  flags: RawInputs,
  expressions: Expressions,
): { inputs: RawInputs; missing: MissingValues["inputs"] } {
  const missing: MissingValues["inputs"] = [];
  const settle = (input: InputName, text: string, label: string, flag: InputName): string | undefined => {
    const gaps = expressions.describeGaps(text, label, flag);
    // The CLI works without GitHub, and no laptop has the workflow's own token.
    if (input !== "github-token") missing.push(...gaps.map((problem) => ({ input, problem })));
    if (gaps.length === 0) return text;
    // The other variables still tell production's database from a preview's, and are still hidden in logs.
    return DECLARES_VARIABLES.test(input) ? expressions.withoutGaps(text) : undefined;
  };
  const settleEntry = (key: string, entry: Entry): Entry => {
    const fields = Object.entries(entry).map(([name, value]) => {
      if (!isInputName(name)) return [name, value];
      if (Object.hasOwn(flags, name) && !ADDED_BY_ENTRIES.test(name)) return [name, undefined];
      const settled = settle(name, JSON.stringify(value), `apps.${key}.${name}`, "apps");
      return [name, settled && JSON.parse(settled)];
    });
    return Object.fromEntries(fields);
  };

  const inputs = { ...flags };
  for (const [name, value] of written) {
    let text = expressions.fillIn(value);
    const entries = name === "apps" ? Entries.safeParse(parseYaml("The `apps` input", text)).data : undefined;
    if (entries) {
      // With `--app`, the run leaves the other entries alone, and so waits for none of them.
      const picked = Object.entries(entries).filter(([key]) => key === flags.app);
      if (picked.length > 0) inputs.app = undefined;
      const kept = picked.length > 0 ? picked.map(withoutNeeds) : Object.entries(entries);
      text = JSON.stringify(Object.fromEntries(kept.map(([key, entry]) => [key, settleEntry(key, entry)])));
    }
    inputs[name] = settle(name, text, name, name);
  }
  return { inputs, missing };
}

function withoutNeeds([key, { needs, ...entry }]: [string, Entry]): [string, Entry] {
  return [key, entry];
}

function isInputName(name: string): name is InputName {
  return INPUT_ENTRIES.some(([each]) => each === name);
}
