import { Ledger } from "../github/ledger.js";
import type { ProjectHost } from "../platforms/platform.js";
import { previewKey } from "../platforms/preview-name.js";
import type { PreviewTarget, ProductionTarget, Target } from "../platforms/target.js";
import type { Run } from "../run/run.js";
import { type ResolvedApp, resolveApps } from "./apps.js";
import { findProject, type ResolvedProject, unresolved } from "./project.js";

export interface Home {
  project: ResolvedProject;
  host: ProjectHost;
}

/** One target with its apps and records. It is resolved once and passed on, so a preview run never holds production. */
export interface Site<T extends Target = Target> {
  project: ResolvedProject;
  target: T;
  apps: ResolvedApp[];
  ledger: Ledger;
}

export async function findHome(run: Run): Promise<Home | undefined> {
  const project = await findProject(run);
  return project && enter(run, project);
}

export async function requireHome(run: Run): Promise<Home> {
  const home = await findHome(run);
  if (home) return home;
  throw await unresolved(run);
}

export async function enter(run: Run, project: ResolvedProject): Promise<Home> {
  const { id, name, source } = project;
  run.draft.result.project = { id, name, source };
  run.log.info(`Project: ${name} on ${run.definition.title} (${source})`);
  return { project, host: (await run.connect()).enter({ id, name }) };
}

export function previewLedger(run: Run, { project }: Home, key: string, apps: readonly string[] = []): Ledger {
  return new Ledger(run.github, { platform: run.definition.name, project, target: key, apps }, run.log);
}

export function productionLedger(run: Run, home: Home, apps: readonly string[]): Ledger {
  return previewLedger(run, home, `production:${run.inputs["production-environment"] ?? "production"}`, apps);
}

export async function previewSite(run: Run, home: Home, branch: string): Promise<Site<PreviewTarget>> {
  const key = previewKey(run.repository.key, branch);
  return siteOf(run, home, home.host.preview(branch), (apps) => previewLedger(run, home, key, apps));
}

export async function productionSite(run: Run, home: Home): Promise<Site<ProductionTarget>> {
  return siteOf(run, home, home.host.production(), (apps) => productionLedger(run, home, apps));
}

export function reportTarget({ draft, job }: Run, { role, name }: Target): void {
  draft.result.target = { role, name, branch: job.previewBranch, pr: job.pr?.number };
}

async function siteOf<T extends Target>(
  run: Run,
  home: Home,
  target: T,
  ledgerFor: (apps: string[]) => Ledger,
): Promise<Site<T>> {
  reportTarget(run, target);
  const apps = await resolveApps(run, home.host);
  return { project: home.project, target, apps, ledger: ledgerFor(apps.map((app) => app.name)) };
}
