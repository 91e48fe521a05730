// Chooses the step whose inputs the CLI takes with `--workflow`.

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { BranchlineError } from "../errors/error.js";
import { COMMAND_NAMES, COMMANDS, type Command } from "../report/commands.js";
import { pathFrom } from "../source/paths.js";
import { readTextFile } from "../system/text-file.js";
import type { RawInputs } from "./inputs/definition.js";
import {
  listOwnSteps,
  type OwnStep,
  readWorkflowFiles,
  usesBranchline,
  WORKFLOWS,
  type WorkflowFile,
} from "./workflow-files.js";

/** These inputs say what a step deploys, and where. Each has the value that it stands for when it is unset. */
const IDENTIFYING_INPUTS = { platform: "", project: "", app: "", path: ".", "production-environment": "production" };

export interface StepSearch {
  root: string;
  /** The folder that `file` starts from. */
  folder: string;
  /** Without it, every workflow of the repository is searched. */
  file: string | undefined;
  job: string | undefined;
  command: Command;
  flags: RawInputs;
}

export async function chooseStep(search: StepSearch): Promise<OwnStep> {
  const { command, flags } = search;
  let named = await findSteps(search);
  for (const [name, fallback] of Object.entries(IDENTIFYING_INPUTS)) {
    const wanted = flags[name as keyof RawInputs];
    const same = named.filter(({ inputs }) => wanted && (inputs[name]?.trim() || fallback) === wanted);
    if (same.length > 0) named = same;
  }
  const steps = fittingCommands(command)
    .map((commands) => named.filter((step) => commands.includes(step.command)))
    .find((each) => each.length > 0);
  if (!steps) throw noStepFor(command, named);

  const [first, ...others] = steps as [OwnStep, ...OwnStep[]];
  const differing = [...new Set(steps.flatMap(({ inputs }) => Object.keys(inputs)))].filter(
    (name) => !Object.hasOwn(flags, name) && others.some(({ inputs }) => inputs[name] !== first.inputs[name]),
  );
  const variablesOf = ({ envBlocks }: OwnStep): string => JSON.stringify(Object.assign({}, ...envBlocks));
  if (differing.length === 0 && others.every((other) => variablesOf(other) === variablesOf(first))) return first;
  throw severalSteps(steps, differing);
}

/** Returns the commands of the steps that suit a command, in groups from the best to the worst. */
function fittingCommands(command: Command): (readonly string[])[] {
  if (command === "auto" || command === "deploy" || command === "promote") return [[command, "auto"]];
  // A preview's variables must not be taken for production's, nor a step that declares none for either.
  if (command === "env") return [["env"], ["auto"]];
  const { target, deploys } = COMMANDS[command];
  const releases = target === "preview" ? ["deploy"] : target === "production" ? ["promote"] : ["deploy", "promote"];
  return [[command], ["auto", ...releases], deploys ? [] : COMMAND_NAMES];
}

async function findSteps({ root, folder, file, job }: StepSearch): Promise<OwnStep[]> {
  const files = file
    ? [await readNamedFile(root, folder, file)]
    : (await readWorkflowFiles(root)).filter(usesBranchline);
  const steps = files.flatMap(listOwnSteps).filter((step) => !job || step.job === job);
  if (steps.length > 0) return steps;
  throw new BranchlineError("USAGE_ERROR", {
    summary: "There is no step to take the inputs from.",
    why: file
      ? `No step of ${job ? `the job \`${job}\` of ` : ""}${files[0]?.path} uses Branchline.`
      : `No workflow in ${WORKFLOWS} uses Branchline.`,
    fix: "Name the workflow with `--workflow FILE`, or write one with `branchline init`.",
  });
}

async function readNamedFile(root: string, folder: string, name: string): Promise<WorkflowFile> {
  const file = [resolve(folder, name), join(root, WORKFLOWS, name)].find((each) => existsSync(each));
  if (file) return { path: pathFrom(root, file), text: (await readTextFile(file)) ?? "" };
  // The name is not quoted, since it may be a secret that has lost its flag.
  throw new BranchlineError("USAGE_ERROR", {
    summary: "`--workflow` names no file.",
    why: `There is none of that name in this folder or in ${WORKFLOWS}.`,
    fix: "Correct the name, or give `--workflow` alone.",
  });
}

function noStepFor(command: Command, steps: readonly OwnStep[]): BranchlineError {
  const commands = new Set(steps.map((step) => `\`${step.command}\``));
  return new BranchlineError("USAGE_ERROR", {
    summary: `No step has the inputs for \`${command}\`.`,
    why: `The steps that were found only run ${[...commands].join(" and ")}.`,
    fix: "Name another workflow with `--workflow FILE`, or leave out `--workflow` and give the flags yourself.",
  });
}

function severalSteps(steps: readonly OwnStep[], differing: readonly string[]): BranchlineError {
  const places = steps.map(({ file, job }) => `the job \`${job}\` of ${file}`);
  const identifying = differing.find((name) => Object.hasOwn(IDENTIFYING_INPUTS, name));
  const flags = differing.map((name) => `\`--${name}\``).join(", ");
  const fixes = [
    steps.some(({ file }) => file !== steps[0]?.file) && "Name the file with `--workflow FILE`.",
    identifying && `Give \`--${identifying}\` with the value of the step that you mean.`,
    steps.some(({ job }) => job !== steps[0]?.job) && "Name the job with `--workflow FILE#JOB`.",
    flags && `Give the flags in which they differ: ${flags}.`,
  ];
  return new BranchlineError("USAGE_ERROR", {
    summary: `${steps.length} steps could be meant.`,
    why: `They are in ${[...new Set(places)].join(", and in ")}.`,
    fix: fixes.find(Boolean) || "Their `env` differs. Copy one to a file, and name that with `--workflow FILE`.",
  });
}
