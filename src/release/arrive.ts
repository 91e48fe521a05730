import { resolveApps } from "../resolve/apps.js";
import { nameNewProject } from "../resolve/project.js";
import { enter, findHome, type Home } from "../resolve/site.js";
import type { Run } from "../run/run.js";
import { type Content, loadContent } from "./content.js";
import { describeChanges } from "./variables.js";

/** Starts reading the checkout, which can go on while the network is busy. */
export function loadContents(run: Run): Promise<Content[]> {
  const loading = Promise.all(run.apps.map((app) => loadContent(run, app)));
  // Its failure is raised where it is awaited, not as an unhandled rejection before that.
  loading.catch(() => undefined);
  return loading;
}

/** The whole resolver, for a command that deploys. Nothing is returned when a dry run would create the project. */
export async function findOrCreateHome(run: Run, loading: Promise<Content[]>): Promise<Home | undefined> {
  const home = await run.log.group("Resolve the project", () => findHome(run));
  if (home) return home;
  const platform = await run.connect();
  // The source is checked first, so that bad input creates nothing.
  const [name] = await Promise.all([nameNewProject(run, platform), loading]);
  if (!run.inputs["dry-run"]) return enter(run, { ...(await platform.createProject(name)), source: "created" });
  await planFromNothing(run, name);
  return undefined;
}

async function planFromNothing(run: Run, project: string): Promise<void> {
  const { draft, job } = run;
  const role = job.previewBranch === undefined ? "production" : "preview";
  draft.result.project = { id: null, name: project, source: "created" };
  draft.result.target = { role, name: job.previewBranch ?? role, branch: job.previewBranch, pr: job.pr?.number };
  draft.planned([`Create the project ${project}`]);
  for (const { name, declared } of await resolveApps(run, undefined)) {
    const variables = { added: [...declared.keys()], changed: [], removed: [], kept: [] };
    draft.result.apps.push({ name, outcome: "planned", commit: job.commit, variables });
    draft.planned([
      `Create the app ${name}`,
      ...describeChanges(name, variables),
      `Deploy ${name} to ${draft.result.target.name}`,
    ]);
  }
}
