// The steps that `deploy` and `promote` share.

import { type Content, loadContent } from "../deploy/content.js";
import { release } from "../deploy/release.js";
import { describeSettings } from "../deploy/settings.js";
import { describeChanges } from "../deploy/variables.js";
import { hasCode } from "../errors/error.js";
import type { CommentReporter } from "../github/comment/reporter.js";
import { planSettings } from "../platforms/service-settings.js";
import { type AppResult, type CommandResult, failure, planned, withFacts } from "../report/result.js";
import { resolveApps } from "../resolve/apps.js";
import { createProject, findProject, nameNewProject, type ResolvedProject } from "../resolve/project.js";
import { unwrap } from "../system/promises.js";
import { describeTarget, onTarget, type Run } from "./run.js";

/** Finds the project and releases every app. Only here is a project created. It never throws. */
export async function releaseApps(
  run: Run,
  checkContents?: (contents: readonly Content[]) => Promise<void>,
): Promise<{ result: CommandResult; project?: ResolvedProject }> {
  const loadContents = async (): Promise<Content[]> => {
    const contents = await Promise.all(run.apps.map((app) => loadContent(run, app)));
    await checkContents?.(contents);
    return contents;
  };
  // Both are waited for, so that the report of bad source still names its project.
  const [found, contents] = await Promise.allSettled([lookForProject(run), loadContents()]);
  try {
    let project = unwrap(found);
    if (!project) {
      // The source is checked first, so that bad input creates nothing.
      unwrap(contents);
      const name = await nameNewProject(run);
      if (run.inputs["dry-run"]) return { result: await planNewProject(run, name) };
      project = await createProject(run, name);
    }
    const result = await onTarget(run, project, (context) => release(context, unwrap(contents), run.inputs));
    return { project, result };
  } catch (error) {
    return { result: failure(error) };
  }
}

export function lookForProject(run: Run): Promise<ResolvedProject | undefined> {
  return run.reporter.group("Resolve the project", () => findProject(run));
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

/** Writes how each app ended, even if the run never reached it. */
export async function finishComment(run: Run, comment: CommentReporter, result: CommandResult): Promise<CommandResult> {
  const { error, project } = result;
  // Bad input is refused before anything changes, the comment included.
  if (!comment.hasRows && hasCode(error, "USAGE_ERROR", "ENV_INVALID")) return result;
  const unreached = run.apps.map(({ inputs, rowKey }): AppResult => {
    return { name: inputs.app ?? project?.name ?? "app", rowKey, outcome: "failed", commit: run.job.commit, error };
  });
  await comment.finish({ ...result, apps: result.apps ?? (error && unreached) });
  return result;
}
