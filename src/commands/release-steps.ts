// The steps that `deploy` and `promote` share.

import { type Content, loadContent } from "../deploy/content.js";
import { checkNotes, withNotes } from "../deploy/note.js";
import { release } from "../deploy/release.js";
import { describeSettings } from "../deploy/settings.js";
import { describeChanges } from "../deploy/variables.js";
import { planSettings } from "../platforms/service-settings.js";
import { COMMANDS } from "../report/commands.js";
import { type CommandResult, failure, planned, withFacts } from "../report/result.js";
import { resolveApps } from "../resolve/apps.js";
import {
  createProject,
  findProject,
  nameNewProject,
  type ResolvedProject,
  requireProject,
} from "../resolve/project.js";
import { unwrap } from "../system/promises.js";
import { describeTarget, onTarget, type Run, type TargetWork } from "./run.js";

/** What a release starts from. Either may have failed, which matters only once the release is known to be wanted. */
export interface ReleaseBasis {
  project: PromiseSettledResult<ResolvedProject | undefined>;
  contents: PromiseSettledResult<Content[]>;
}

export interface Released {
  result: CommandResult;
  project?: ResolvedProject;
}

/** Reads only. The checkout is read while the network is asked. */
export async function readBasis(run: Run): Promise<ReleaseBasis> {
  const [project, contents] = await Promise.allSettled([
    run.reporter.group("Resolve the project", () => findProject(run)),
    Promise.all(run.apps.map((app) => loadContent(run, app))),
  ]);
  return { project, contents };
}

/**
 * Releases every app. Only here is a project created, when none was found. It never throws.
 * `newMigrations` are the migration files that a preview's branch has added or edited.
 */
export async function releaseApps(run: Run, basis: ReleaseBasis, newMigrations?: readonly string[]): Promise<Released> {
  const options = {
    isReset: COMMANDS[run.job.command].emptiesDatabase ?? false,
    isDryRun: run.inputs["dry-run"],
    backUp: run.inputs.backup,
    newMigrations,
  };
  const step: TargetWork = async (context) => {
    checkNotes(context);
    return withNotes(context, await release(context, unwrap(basis.contents), options));
  };
  try {
    // A run without `pages` never loads the browser's code.
    if (!run.apps.some(({ inputs }) => inputs.pages)) return await releaseToProject(run, basis, step);
    const { withPages } = await import("./pages.js");
    return await withPages(run, step, (checked) => releaseToProject(run, basis, checked));
  } catch (error) {
    return { result: failure(error) };
  }
}

async function releaseToProject(run: Run, basis: ReleaseBasis, step: TargetWork): Promise<Released> {
  let project = unwrap(basis.project);
  // A new project has only production for a fork's preview to copy.
  if (run.job.trust === "fork") project ??= await requireProject(run);
  if (!project) {
    // The source is checked first, so that bad input creates nothing.
    unwrap(basis.contents);
    const name = await nameNewProject(run);
    if (run.inputs["dry-run"]) return { result: await planNewProject(run, name) };
    project = await createProject(run, name);
  }
  return { project, result: await onTarget(run, project, step) };
}

function planNewProject(run: Run, name: string): Promise<CommandResult> {
  const { commit, previewBranch: targetName = "production" } = run.job;
  const project = { id: null, name, source: "created" } as const;
  const known = { project, target: describeTarget(run.job, targetName), plan: [`Create the project ${name}`] };
  return withFacts(known, async () => {
    const apps = (await resolveApps(run, undefined)).map(({ name, rowKey, declared, serviceSettings }) => {
      const variables = { added: [...declared.keys()], changed: [], removed: [], kept: [] };
      return {
        name,
        rowKey,
        outcome: "planned" as const,
        commit,
        variables,
        settings: serviceSettings && planSettings(serviceSettings),
      };
    });
    const steps = apps.flatMap(({ name, variables, settings = [] }) => [
      `Create the app ${name}`,
      ...describeChanges(name, variables),
      ...describeSettings(name, settings),
      `Deploy ${name} to ${targetName}`,
    ]);
    return { ...planned(steps), apps };
  });
}
