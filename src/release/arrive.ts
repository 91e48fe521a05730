import { resolveApps } from "../resolve/apps.js";
import { nameNewProject } from "../resolve/project.js";
import { enter, findHome, type Home } from "../resolve/site.js";
import type { Run } from "../run/run.js";
import { ahead } from "../system/ahead.js";
import { type Content, loadContent } from "./content.js";
import { describeChanges } from "./variables.js";

/** Starts reading the checkout, which can go on while the network is busy. */
export function loadContents(run: Run): Promise<Content[]> {
  return ahead(Promise.all(run.apps.map((app) => loadContent(run, app))));
}

/** The steps of the resolver that only read. */
export function lookForHome(run: Run): Promise<Home | undefined> {
  return run.log.group("Resolve the project", () => findHome(run));
}

/** The step that only a command that deploys may take. A dry run plans it, and gets no home. */
export async function createHome(run: Run, loading: Promise<Content[]>): Promise<Home | undefined> {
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
