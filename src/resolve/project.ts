import { basename } from "node:path";
import { BranchlineError, type Problem } from "../errors/error.js";
import { bestEffort } from "../github/best-effort.js";
import { rememberedProjects } from "../github/ledger.js";
import { suggest } from "../inputs/suggest.js";
import type { Platform, Project } from "../platforms/platform.js";
import type { ProjectSource } from "../report/report.js";
import type { Run } from "../run/run.js";
import { readPackage } from "../source/package.js";
import { ahead } from "../system/ahead.js";
import { shortHash } from "../system/text.js";

export interface ResolvedProject extends Project {
  source: ProjectSource;
}

const HASH_LENGTH = 5;
const SET_PROJECT = "Set `project` to the id or name of the one that you mean.";

/** The first four steps of the resolver. They only read; nothing means that no project answers. */
export async function findProject(run: Run): Promise<ResolvedProject | undefined> {
  const { project: handle } = run.inputs;
  const [platform, rememberedOne] = await Promise.all([run.connect(), handle ? undefined : recall(run)]);
  if (handle) return { ...(await explicitProject(run, platform, handle)), source: "explicit" };

  // Asked for together, since the remembered project is nearly always the answer, by one step or the other.
  const checking = rememberedOne && ahead(platform.getProject(rememberedOne.id));
  const onlyMapped = atMostOne(await platform.mappedProjects(), "are tied to this repository");
  if (onlyMapped) return { ...onlyMapped, source: "platform-mapping" };

  const remembered = await checking;
  if (remembered) return { ...remembered, source: "remembered" };

  const named = await namedProjects(run, platform);
  if (rememberedOne && named.length > 0) throw staleMemory(rememberedOne, named);
  const onlyNamed = atMostOne(named, `are named \`${named[0]?.name}\``);
  return onlyNamed && { ...onlyNamed, source: "package-name" };
}

/** The fifth step: the name that a new project would get. */
export async function nameNewProject(run: Run, platform: Platform): Promise<string> {
  const obstacle = await platform.creationObstacle();
  if (obstacle) throw await unresolved(run, obstacle);
  const { app, root, repository } = await namesOf(run);
  // The root's name comes first, so that the jobs of a monorepo's matrix agree on one project.
  return fitted(run, unscoped(root ?? app ?? repository));
}

/** The hash keeps apart two long names that begin alike. */
function fitted({ definition: { longestProjectName: longest } }: Run, name: string): string {
  if (!longest || name.length <= longest) return name;
  return `${name.slice(0, longest - HASH_LENGTH - 1)}-${shortHash(HASH_LENGTH, name)}`;
}

export async function unresolved(run: Run, obstacle?: Problem): Promise<BranchlineError> {
  const names = (await candidateNames(run)).map((name) => `\`${name}\``).join(" or ");
  return new BranchlineError("PROJECT_UNRESOLVED", {
    summary: `No ${run.definition.title} project could be found for this repository.`,
    why: `None is tied to it, remembered, or named ${names}. ${obstacle?.message ?? "Only a deploy creates one."}`,
    fix: obstacle?.fix ?? SET_PROJECT,
  });
}

async function explicitProject(run: Run, platform: Platform, handle: string): Promise<Project> {
  const byId = await platform.getProject(handle);
  if (byId) return byId;
  const projects = await platform.listProjects();
  const matches = projects.filter((project) => project.name === handle || project.id === handle);
  const match = atMostOne(matches, `are named \`${handle}\``);
  if (match) return match;
  const names = projects.slice(0, 20).map((project) => project.name);
  throw new BranchlineError("PROJECT_NOT_FOUND", {
    summary: `${run.definition.title} has no project \`${handle}\`.`,
    why: "No project within the token's reach has that id or name, and a named project is never created.",
    fix: `Correct \`project\`, or use a \`token\` that reaches it. ${names.length > 0 ? suggest(handle, names) : ""}`.trim(),
  });
}

async function recall(run: Run): Promise<Project | undefined> {
  const { github, definition, inputs, job, log } = run;
  if (!github) return undefined;
  const loss = "The project of earlier runs could not be looked up.";
  const records = (await bestEffort(log, loss, () => rememberedProjects(github, definition.name))) ?? [];
  const sameStep = records.find((record) => record.path === inputs.path);
  if (sameStep || job.command === "deploy" || job.command === "promote") return sameStep;
  // A scheduled or manual workflow rarely repeats `path`. It can do without, if there is only one project.
  return inputs.path === "." && new Set(records.map(({ id }) => id)).size === 1 ? records[0] : undefined;
}

async function namedProjects(run: Run, platform: Platform): Promise<Project[]> {
  const [projects, names] = await Promise.all([platform.listProjects(), candidateNames(run)]);
  const byName = names.map((name) => projects.filter((project) => project.name === name));
  return byName.find((matches) => matches.length > 0) ?? [];
}

async function candidateNames(run: Run): Promise<string[]> {
  const { app, root, repository } = await namesOf(run);
  return [
    ...new Set(
      [app, root, repository].flatMap((name) => (name ? [name, unscoped(name), fitted(run, unscoped(name))] : [])),
    ),
  ];
}

async function namesOf({ apps, repository }: Run): Promise<{ app?: string; root?: string; repository: string }> {
  const [only] = apps.filter((app) => app.key === undefined);
  const [app, root] = await Promise.all([only && readPackage(only.folder), readPackage(repository.root)]);
  const name = basename(repository.remote?.fullName ?? repository.root);
  return { app: app?.name || undefined, root: root?.name || undefined, repository: name };
}

export function unscoped(packageName: string): string {
  return packageName.replace(/^@[^/]+\//, "");
}

function atMostOne(projects: readonly Project[], relation: string): Project | undefined {
  if (projects.length <= 1) return projects[0];
  throw new BranchlineError("PROJECT_AMBIGUOUS", {
    summary: `${projects.length} projects ${relation}.`,
    why: `They are ${listOf(projects)}.`,
    fix: "Set `project` to the id of the one that you mean.",
    meta: { candidates: projects.map(({ id, name }) => ({ id, name })) },
  });
}

function staleMemory(gone: Project, candidates: readonly Project[]): BranchlineError {
  return new BranchlineError("LOCAL_STATE_STALE", {
    summary: `The project of earlier runs, ${listOf([gone])}, is gone or out of the token's reach.`,
    why: `${listOf(candidates)} could stand in for it, but that would be a guess.`,
    fix: `${SET_PROJECT} Later runs remember it.`,
    meta: { candidates: candidates.map(({ id, name }) => ({ id, name })) },
  });
}

function listOf(projects: readonly Project[]): string {
  return projects.map(({ id, name }) => `\`${name}\` (${id})`).join(", ");
}
