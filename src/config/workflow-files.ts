// Reads the repository's workflow files, for what the runner's variables do not tell.

import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { ignoreFailure } from "../errors/error.js";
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
const Step = z.object({ uses: z.string().optional(), with: z.object({ command: z.string().optional() }).optional() });
const Job = z.object({ permissions: Permissions, steps: z.array(Step.catch({})).default([]) });
const WorkflowFile = z.object({ on: Triggers, permissions: Permissions, jobs: z.record(z.string(), Job) });

/** Returns each file's path from `root`, with its text. */
export async function readWorkflowFiles(root: string): Promise<{ path: string; text: string }[]> {
  const entries = await readdir(join(root, WORKFLOWS), { withFileTypes: true }).catch(() => []);
  const paths = entries
    .filter((entry) => !entry.isDirectory() && /\.ya?ml$/.test(entry.name))
    .map(({ name }) => `${WORKFLOWS}/${name}`);
  return Promise.all(paths.map(async (path) => ({ path, text: (await readTextFile(join(root, path))) ?? "" })));
}

/** Says whether a new comment starts a step of ours that has `command: auto`. `action` is our own `owner/name`. */
export async function listensForCommands(root: string, action: string | undefined): Promise<boolean> {
  const isOurs = ({ uses = "" }: z.infer<typeof Step>): boolean =>
    /branchline/i.test(uses) || uses.startsWith(`${action}@`);
  const files = (await readWorkflowFiles(root).catch(ignoreFailure)) ?? [];
  return files.some(({ text }) => {
    const { on, jobs = {} } = (text.includes("issue_comment") && parseWorkflow(text)) || {};
    const steps = Object.values(jobs).flatMap((job) => job.steps.filter(isOurs));
    const hearsNewComments = on?.issue_comment && (on.issue_comment.types?.includes("created") ?? true);
    return hearsNewComments && steps.some((step) => (step.with?.command || "auto") === "auto");
  });
}

/** Says whether the job's `permissions`, or else its workflow's, are listed and leave out writing to that scope. */
export async function withholdsWrite(file: string, job: string, scope: string): Promise<boolean> {
  const workflow = parseWorkflow((await readTextFile(file).catch(ignoreFailure)) ?? "");
  const permissions = workflow?.jobs[job] && (workflow.jobs[job].permissions ?? workflow.permissions);
  if (permissions === undefined) return false;
  return typeof permissions === "string" ? permissions !== "write-all" : permissions[scope] !== "write";
}

/** GitHub reports a workflow that is not valid, so here it only counts for nothing. */
function parseWorkflow(text: string): z.infer<typeof WorkflowFile> | undefined {
  try {
    return WorkflowFile.safeParse(parseYaml("A workflow", text)).data;
  } catch {
    return undefined;
  }
}
