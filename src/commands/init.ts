import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import type { Inputs } from "../config/inputs/definition.js";
import { type CheckedInputs, type Invocation, NO_PLATFORM } from "../config/invocation.js";
import { type CiContext, readCiContext } from "../config/workflow.js";
import { findOwnWorkflow, WORKFLOWS } from "../config/workflow-files.js";
import { BranchlineError, describeError, problems, refuse } from "../errors/error.js";
import { needsToken, type Platform } from "../platforms/platform.js";
import { type CommandResult, combine, failure, planned } from "../report/result.js";
import { unscoped } from "../resolve/project.js";
import { AppFiles } from "../setup/app-files.js";
import { findAppSettings } from "../setup/app-settings.js";
import { describeNextSteps, describeSetup } from "../setup/describe.js";
import { detectPlatforms, detectRepository } from "../setup/detect.js";
import { findOwnRepository, readRepositoryName } from "../setup/install.js";
import { inputsOf, type Setup, secretsOf, writeWorkflow } from "../setup/workflow.js";
import { pathFrom } from "../source/paths.js";
import { Tree } from "../source/tree.js";
import { printable } from "../system/log.js";
import { escapesBySymlink, realPath } from "../system/paths.js";

const FILE_NAMES = ["deploy.yml", "branchline.yml"];

/** `runCommand` starts another command, through the same resolver as any. */
export async function init(
  invocation: Invocation,
  checked: CheckedInputs,
  runCommand: (other: Invocation) => Promise<CommandResult>,
): Promise<CommandResult> {
  const { surface, rawInputs, reporter } = invocation;
  const inAction = problems([
    [
      surface === "action",
      "`init` writes a workflow, so it is a command of the CLI alone.",
      "Run `branchline init` in a clone.",
    ],
  ]);
  refuse("USAGE_ERROR", "the inputs", [...checked.problems, ...inAction]);
  const ci = await readCiContext(invocation, checked);
  const { root } = ci.repository;
  const existing = await findOwnWorkflow(root);
  const setup = await detectSetup(invocation, checked, ci);
  const platform = setup.platform.name;
  for (const line of describeSetup(setup)) reporter.info(line);

  const result = existing
    ? await leaveWorkflow(invocation, checked.inputs, existing, setup)
    : await offerWorkflow(invocation, checked.inputs, root, {
        ...setup,
        action: await findAction(invocation, checked),
      });
  const hasToken = checked.choice?.token !== undefined;
  if (result.outcome !== "ok" || !hasToken) return { ...result, platform };

  const inputs = { ...rawInputs, path: undefined, ...inputsOf(setup), command: "doctor" };
  const { command, findings, ...checkup } = await runCommand({ ...invocation, rawInputs: inputs, workspace: root });
  // The workflow has a GitHub token of its own, whether or not this machine has one.
  return combine(result, {
    ...checkup,
    findings: findings?.filter(({ subject }) => ci.github || subject !== "GitHub"),
  });
}

async function detectSetup({ workspace }: Invocation, checked: CheckedInputs, ci: CiContext): Promise<Setup> {
  const { inputs, environment } = checked;
  const { root, remote } = ci.repository;
  // Run in a folder of the repository, it takes that folder for the app.
  const folder = pathFrom(root, realPath(resolve(workspace, inputs.path)));
  refuse(
    "USAGE_ERROR",
    "the inputs",
    problems([[!existsSync(join(root, folder, ".")), "`path` is not a folder.", "Set `path` to the app's folder."]]),
  );
  const tree = new Tree({ root, ignoreFiles: [], withheld: new Set(), environment });
  const { apps: members, ...facts } = await detectRepository(tree, environment);
  const paths = folder || members.length === 0 ? [folder] : members.map(({ path }) => path);
  const platform = choosePlatform(checked, root, paths);

  const apps = paths.map(async (path) => {
    const files = await AppFiles.open(tree, path);
    // An app with no entry in `apps` is named as a run on the runner will name it.
    const ownName = unscoped(files.manifest.name ?? "") || basename(path || (remote?.fullName ?? root));
    const name = (paths.length > 1 && members.find((member) => member.path === path)?.name) || ownName;
    const otherApps = members.flatMap((member) =>
      member.path !== path && paths.includes(member.path) ? member.name : [],
    );
    return { name, path, ...(await findAppSettings({ files, name, otherApps, platform })) };
  });
  // With no remote and neither of the customary names, the branch at hand is all that there is to go by.
  const isKnown = inputs["production-branch"] ?? ci.github ?? (await ci.git.defaultBranch());
  const productionBranch = isKnown ? ci.productionBranch : (ci.checkout?.branch ?? ci.productionBranch);
  return { ...facts, platform, productionBranch, project: inputs.project, apps: await Promise.all(apps) };
}

function choosePlatform({ inputs, choice }: CheckedInputs, root: string, folders: readonly string[]): Platform {
  const isChosen = inputs.platform !== undefined || (choice !== undefined && needsToken(choice.platform));
  const signs = isChosen ? [] : detectPlatforms(root, ["", ...folders]);
  const platform = signs[0] ?? choice?.platform;
  if (platform && signs.length <= 1) return platform;
  throw new BranchlineError("USAGE_ERROR", {
    summary: "It is not clear which platform is meant.",
    why: platform
      ? `The repository has files of ${signs.map(({ title }) => title).join(" and ")}.`
      : NO_PLATFORM.message,
    fix: NO_PLATFORM.fix,
  });
}

/** Returns Branchline's own `owner/name`, if the install or the user tells it. */
async function findAction(
  { daemonScript, ask }: Invocation,
  { inputs, environment }: CheckedInputs,
): Promise<string | undefined> {
  const found = await findOwnRepository(daemonScript, environment);
  if (found || !ask || inputs.yes || inputs["dry-run"]) return found;
  return readRepositoryName(await ask("Which GitHub repository did you install Branchline from? (owner/name)"));
}

async function leaveWorkflow(
  { output }: Invocation,
  inputs: Inputs,
  path: string,
  setup: Setup,
): Promise<CommandResult> {
  if (inputs["dry-run"]) await output(`\n${printable(writeWorkflow(setup))}\n`);
  return {
    outcome: "ok",
    reason: `${path} uses Branchline already, so nothing was written.`,
    nextSteps: ["To start afresh, delete that file and run `init` again. `dry-run` shows what it would write."],
  };
}

async function offerWorkflow(
  { output, ask, reporter }: Invocation,
  inputs: Inputs,
  root: string,
  setup: Setup,
): Promise<CommandResult> {
  const workflow = { path: choosePath(root), text: writeWorkflow(setup), secrets: secretsOf(setup), isWritten: false };
  const { path, text } = workflow;
  reporter.info(`Target: the new file ${path}`);
  await output(`\n${printable(text)}\n`);
  if (inputs["dry-run"]) return { ...planned([`Write ${path}`]), workflow };
  if (!inputs.yes) {
    if (!ask) return { ...failure(notConfirmed(path)), workflow };
    if (!/^y(es)?$/i.test(await ask(`Write ${path}? [y/N]`))) return { outcome: "planned", workflow };
  }

  await writeNewFile(join(root, path), text);
  return {
    outcome: "ok",
    workflow: { ...workflow, isWritten: true },
    reason: `Wrote ${path}.`,
    nextSteps: describeNextSteps(setup, path),
  };
}

function choosePath(root: string): string {
  const path = FILE_NAMES.map((name) => `${WORKFLOWS}/${name}`).find((each) => !existsSync(join(root, each)));
  const leadsOut = [dirname(WORKFLOWS), WORKFLOWS].some((folder) => escapesBySymlink(root, join(root, folder)));
  if (path && !leadsOut) return path;
  throw new BranchlineError("USAGE_ERROR", {
    summary: "There is no place for the workflow.",
    why: leadsOut
      ? `${WORKFLOWS} leads out of the repository.`
      : `${FILE_NAMES.join(" and ")} both exist, and \`init\` never overwrites a file.`,
    fix: leadsOut ? "Make it a real folder." : `Rename one of them in ${WORKFLOWS}.`,
  });
}

async function writeNewFile(file: string, text: string): Promise<void> {
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, text, { flag: "wx" });
  } catch (cause) {
    throw new BranchlineError("PERMISSION_DENIED", {
      summary: "The workflow could not be written.",
      why: describeError(cause),
      fix: "Save it yourself, as it is shown above.",
      cause,
    });
  }
}

function notConfirmed(path: string): BranchlineError {
  return new BranchlineError("CONFIRMATION_REQUIRED", {
    summary: `${path} was not written.`,
    why: "There is no terminal to ask in.",
    fix: "Run it again with `--yes`.",
  });
}
