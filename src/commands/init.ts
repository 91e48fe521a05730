import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join, relative, resolve } from "node:path";
import type { Inputs, RawInputs } from "../config/inputs/definition.js";
import { type CheckedInputs, type Invocation, NO_PLATFORM } from "../config/invocation.js";
import { type CiContext, readCiContext } from "../config/workflow.js";
import { WORKFLOWS } from "../config/workflow-files.js";
import { BranchlineError, describeError, problems, refuse } from "../errors/error.js";
import { needsToken } from "../platforms/platform.js";
import { type CommandResult, combine, failure, planned } from "../report/result.js";
import { detectPlatforms, detectRepository, findOwnWorkflow } from "../setup/detect.js";
import { appInputsOf, PREVIEW_LABEL, type Setup, writeWorkflow } from "../setup/workflow.js";
import { printable } from "../system/log.js";
import { escapesBySymlink, realPath } from "../system/paths.js";

const FILE_NAMES = ["deploy.yml", "branchline.yml"];

/** `runCommand` starts another command, through the same resolver as any. */
export async function init(
  invocation: Invocation,
  checked: CheckedInputs,
  runCommand: (inputs: RawInputs) => Promise<CommandResult>,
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
  const setup = await detectSetup(invocation, checked, ci);
  const { platform } = setup;
  for (const line of describeSetup(setup)) reporter.info(line);

  const existing = await findOwnWorkflow(root);
  const result = existing
    ? { outcome: "ok" as const, reason: `${existing} uses Branchline already, so nothing was written.` }
    : await offerWorkflow(invocation, checked.inputs, root, setup);
  const hasToken = checked.choice?.token !== undefined;
  if (result.outcome !== "ok" || !hasToken) return { ...result, platform: platform.name };

  const { project, path = ".", apps } = appInputsOf(setup);
  const found = {
    platform: platform.name,
    "production-branch": setup.productionBranch,
    project,
    apps,
    path: resolve(root, path),
  };
  const { command, ...checkup } = await runCommand({ ...rawInputs, ...found, command: "doctor" });
  return combine(result, checkup);
}

async function detectSetup(
  { workspace }: Invocation,
  { inputs, choice, environment }: CheckedInputs,
  ci: CiContext,
): Promise<Setup> {
  const { root } = ci.repository;
  const facts = await detectRepository(root, environment);
  // Run in a folder of the repository, it takes that folder for the app.
  const folder = relative(root, realPath(resolve(workspace, inputs.path))).replaceAll("\\", "/");
  refuse(
    "USAGE_ERROR",
    "the inputs",
    problems([[!existsSync(join(root, folder)), "`path` is not a folder.", "Set `path` to the app's folder."]]),
  );
  const apps = folder ? [] : facts.apps;
  const path = folder || (apps.length === 1 ? apps[0]?.path : undefined);

  const isChosen = inputs.platform !== undefined || (choice !== undefined && needsToken(choice.platform));
  const signs = isChosen ? [] : detectPlatforms(root, ["", folder, ...apps.map((app) => app.path)]);
  const platform = signs[0] ?? choice?.platform;
  if (!platform || signs.length > 1) {
    const message =
      signs.length > 1
        ? `The repository has files of ${signs.map(({ title }) => title).join(" and ")}.`
        : NO_PLATFORM.message;
    throw new BranchlineError("USAGE_ERROR", {
      summary: "It is not clear which platform is meant.",
      why: message,
      fix: NO_PLATFORM.fix,
    });
  }
  // With no remote and neither of the customary names, the branch at hand is all that there is to go by.
  const isKnown = inputs["production-branch"] ?? ci.github ?? (await ci.git.defaultBranch());
  const productionBranch = isKnown ? ci.productionBranch : (ci.checkout?.branch ?? ci.productionBranch);
  return { ...facts, platform, productionBranch, project: inputs.project, path, apps: path ? [] : apps };
}

function describeSetup({ platform, productionBranch, path, apps, usesLfs, hasSubmodules }: Setup): string[] {
  const needs = [...(usesLfs ? ["Git LFS"] : []), ...(hasSubmodules ? ["submodules"] : [])];
  return [
    `Platform: ${platform.title}`,
    `Production branch: ${productionBranch}`,
    apps.length > 0
      ? `Apps: ${apps.map((app) => `${app.name} (${app.path})`).join(", ")}`
      : `App: ${path ?? "the repository's root"}`,
    ...(needs.length > 0 ? [`The checkout needs: ${needs.join(", ")}`] : []),
  ];
}

async function offerWorkflow(
  { output, confirm, reporter }: Invocation,
  inputs: Inputs,
  root: string,
  setup: Setup,
): Promise<CommandResult> {
  const workflow = { path: choosePath(root), text: writeWorkflow(setup), isWritten: false };
  const { path, text } = workflow;
  reporter.info(`Target: the new file ${path}`);
  await output(`\n${printable(text)}\n`);
  if (inputs["dry-run"]) return { ...planned([`Write ${path}`]), workflow };
  if (!inputs.yes && !confirm) return { ...failure(notConfirmed(path)), workflow };
  if (!inputs.yes && !(await confirm?.(`Write ${path}?`))) return { outcome: "planned", workflow };

  await writeNewFile(join(root, path), text);
  return {
    outcome: "ok",
    workflow: { ...workflow, isWritten: true },
    reason: `Wrote ${path}.`,
    nextSteps: nextStepsOf(setup, path),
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

function nextStepsOf({ platform }: Setup, path: string): string[] {
  const [secret] = platform.tokenVariables;
  return [
    `In ${path}, replace \`OWNER\` with the owner of Branchline's repository.`,
    secret
      ? `Store a ${platform.title} token as the repository's secret \`${secret}\`: \`gh secret set ${secret}\`.`
      : "It needs no secret, and tries each pull request inside its job. For hosted previews, delete it and run `init` with `--platform`.",
    ...(platform.setUp.chargesForPreviews
      ? [
          `${platform.title} charges a month for each preview, so only pull requests with the label \`${PREVIEW_LABEL}\` get one.`,
        ]
      : []),
    "Commit the file, and open a pull request.",
  ];
}

function notConfirmed(path: string): BranchlineError {
  return new BranchlineError("CONFIRMATION_REQUIRED", {
    summary: `${path} was not written.`,
    why: "There is no terminal to ask in.",
    fix: "Run it again with `--yes`.",
  });
}
