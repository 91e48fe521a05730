// Reads the repository's workflow files, for what the runner's variables do not tell.

import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { BranchlineError, InvalidValue, ignoreFailure } from "../errors/error.js";
import { readTextFile } from "../system/text-file.js";
import { parseYaml } from "../system/yaml.js";

export const WORKFLOWS = ".github/workflows";

const Names = z.union([z.string().transform((name) => [name]), z.array(z.string())]);
const Filter = z.object({ types: Names.optional() }).catch({});
const Triggers = z.union([
  Names.transform(
    (names): Record<string, z.infer<typeof Filter>> => Object.fromEntries(names.map((name) => [name, {}])),
  ),
  z.record(z.string(), Filter),
]);
const Permissions = z.union([z.string(), z.record(z.string(), z.string())]).optional();
/** Only the inputs and variables of our own steps are checked, so that no other step's can get in the way. */
const unchecked = z.unknown().optional();
const Step = z.object({ uses: z.string().trim().optional(), with: unchecked, env: unchecked });
const Job = z.object({ permissions: Permissions, env: unchecked, steps: z.array(Step).default([]) });
const Workflow = z.object({ on: Triggers, permissions: Permissions, env: unchecked, jobs: z.record(z.string(), Job) });
const Texts = z.preprocess(
  (block) => block || {},
  z.record(
    z.string(),
    z.preprocess((value) => value ?? "", z.string()),
  ),
);
const OwnBlocks = z.object({ with: Texts, env: z.array(Texts) });

export interface WorkflowFile {
  /** From the repository's root. */
  path: string;
  text: string;
}

/** A step that uses Branchline. Its values are as they are written, expressions and all. */
export interface OwnStep {
  file: string;
  job: string;
  command: string;
  /** The names are in lower case, since GitHub takes them in any. */
  inputs: Record<string, string>;
  /** The `env` blocks of the workflow, the job and the step, in that order. */
  envBlocks: Record<string, string>[];
}

export async function readWorkflowFiles(root: string): Promise<WorkflowFile[]> {
  const entries = await readdir(join(root, WORKFLOWS), { withFileTypes: true }).catch(() => []);
  const paths = entries
    .filter((entry) => !entry.isDirectory() && /\.ya?ml$/.test(entry.name))
    .map(({ name }) => `${WORKFLOWS}/${name}`);
  return Promise.all(paths.sort().map(async (path) => ({ path, text: (await readTextFile(join(root, path))) ?? "" })));
}

/** Goes by the text alone, so that it answers for a file that is not valid too. */
export function usesBranchline({ text }: WorkflowFile): boolean {
  return /^[^#\n]*\buses["']?\s*:\s*["']?[\w./-]*\/branchline(?![\w.-])/im.test(text);
}

/** Returns the path of a workflow that uses Branchline, if there is one. */
export async function findOwnWorkflow(root: string): Promise<string | undefined> {
  return (await readWorkflowFiles(root)).find(usesBranchline)?.path;
}

/** Throws if the file is no valid workflow. */
export function listOwnSteps(file: WorkflowFile): OwnStep[] {
  return ownStepsOf(file, parseWorkflow(file), undefined);
}

/** `action` is our own `owner/name`, where the runner tells it. */
function ownStepsOf(file: WorkflowFile, workflow: z.infer<typeof Workflow>, action: string | undefined): OwnStep[] {
  const isOurs = ({ uses = "" }: z.infer<typeof Step>): boolean =>
    /\/branchline(?![\w.-])/i.test(uses) || uses.startsWith(`${action}@`);
  return Object.entries(workflow.jobs).flatMap(([job, { steps, env }]) =>
    steps.filter(isOurs).map((step) => {
      const blocks = OwnBlocks.safeParse({ with: step.with, env: [workflow.env, env, step.env] }).data;
      if (!blocks) throw unreadable(file, `In the job \`${job}\`, \`with\` or \`env\` is not a map of names to text.`);
      const inputs = Object.entries(blocks.with).map(([name, value]) => [name.toLowerCase(), value]);
      const { command = "", ...others }: Record<string, string> = Object.fromEntries(inputs);
      return {
        file: file.path,
        job,
        command: command.trim().toLowerCase() || "auto",
        inputs: others,
        envBlocks: blocks.env,
      };
    }),
  );
}

/** Says whether a new comment starts a step of ours that has `command: auto`. */
export async function listensForCommands(root: string, action: string | undefined): Promise<boolean> {
  const listens = (file: WorkflowFile): boolean => {
    if (!file.text.includes("issue_comment")) return false;
    const workflow = parseWorkflow(file);
    const trigger = workflow.on.issue_comment;
    const hearsNewComments = trigger && (trigger.types?.includes("created") ?? true);
    return Boolean(hearsNewComments) && ownStepsOf(file, workflow, action).some(({ command }) => command === "auto");
  };
  const files = (await readWorkflowFiles(root).catch(ignoreFailure)) ?? [];
  return files.some((file) => unlessInvalid(() => listens(file)));
}

/** Says whether the job's `permissions`, or else its workflow's, are listed and leave out writing to that scope. */
export async function withholdsWrite(path: string, job: string, scope: string): Promise<boolean> {
  const text = (await readTextFile(path).catch(ignoreFailure)) ?? "";
  const workflow = unlessInvalid(() => parseWorkflow({ path, text }));
  const permissions = workflow?.jobs[job] && (workflow.jobs[job].permissions ?? workflow.permissions);
  if (permissions === undefined) return false;
  return typeof permissions === "string" ? permissions !== "write-all" : permissions[scope] !== "write";
}

/** GitHub reports a workflow that is not valid, so a run that only looks at one need not. */
function unlessInvalid<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    return ignoreFailure(error);
  }
}

function parseWorkflow(file: WorkflowFile): z.infer<typeof Workflow> {
  const parsed = parseYaml(file.path, file.text);
  if (parsed instanceof InvalidValue) throw unreadable(file, `It ${parsed.complaint}.`);
  const { data, error } = Workflow.safeParse(parsed);
  if (data) return data;
  const key = error.issues[0]?.path.join(".");
  throw unreadable(file, key ? `\`${key}\` is missing, or is not as a workflow has it.` : "It holds no workflow.");
}

function unreadable({ path }: WorkflowFile, why: string): BranchlineError {
  return new BranchlineError("USAGE_ERROR", {
    summary: `${path} cannot be read.`,
    why,
    fix: "Correct the file, or name another with `--workflow FILE`.",
  });
}
