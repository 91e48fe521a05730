import { basename } from "node:path";
import type { Config } from "../config/load.js";
import { BranchlineError, type Problem } from "../errors/error.js";
import { suggest } from "../errors/suggest.js";
import type { Account, Project, ProjectHost } from "../platforms/platform.js";
import type { ProjectSource } from "../report/schema.js";
import { readPackage } from "../source/package.js";
import type { Log } from "../system/log.js";
import { shortHash } from "../system/text.js";
import { type RecallSearch, recallPassedOver, recallProject } from "./recall.js";

export interface ResolvedProject extends Project {
  source: ProjectSource;
  host: ProjectHost;
  /** The name of the repository that `host` marks previews with. */
  repositoryKey: string;
}

type Found = Pick<ResolvedProject, "id" | "name" | "source">;
type Naming = Pick<Config, "platform" | "apps" | "repository">;
export type ProjectSearch = Naming &
  RecallSearch & { reporter: Log; connect(repositoryKey?: string): Promise<Account> };

const HASH_LENGTH = 5;
const CREATE_BY_HAND = {
  message: "Branchline cannot create a project on this platform.",
  fix: "Create the project yourself, and set `project` to its name.",
};
const SET_PROJECT = "Set `project` to the id or name of the one that you mean.";

/** It only reads. Nothing means that no project answers. */
export async function findProject(search: ProjectSearch): Promise<ResolvedProject | undefined> {
  const [found, repositoryKey] = await Promise.all([lookUp(search), findRepositoryKey(search)]);
  return found && open(search, found, repositoryKey);
}

export async function requireProject(search: ProjectSearch): Promise<ResolvedProject> {
  const project = await findProject(search);
  if (project) return project;
  throw await unresolved(search);
}

export async function createProject(search: ProjectSearch, name: string): Promise<ResolvedProject> {
  const created = await (await search.connect()).createProject?.(name);
  if (!created) throw await unresolved(search, CREATE_BY_HAND);
  return open(search, { id: created.id, name: created.name, source: "created" }, await findRepositoryKey(search));
}

async function findRepositoryKey({ earlierRuns, job, repository }: ProjectSearch): Promise<string> {
  return job.previewBranch === undefined ? repository.key : earlierRuns.keyOfPreview(job.previewBranch);
}

function open(search: ProjectSearch, found: Found, repositoryKey: string): Promise<ResolvedProject> {
  search.reporter.info(`Project: ${found.name} on ${search.platform.title} (${found.source})`);
  return openAs(search, found, repositoryKey);
}

/** The project as the repository saw it under one of its names. */
export async function openAs(
  { connect }: Pick<ProjectSearch, "connect">,
  { id, name, source }: Found,
  repositoryKey: string,
): Promise<ResolvedProject> {
  return { id, name, source, repositoryKey, host: (await connect(repositoryKey)).openProject({ id, name }) };
}

/** The first four steps of the resolver. */
async function lookUp(search: ProjectSearch): Promise<Found | undefined> {
  const { project: handle } = search.inputs;
  const [account, rememberedOne] = await Promise.all([search.connect(), handle ? undefined : recallProject(search)]);
  if (handle) return { ...(await explicitProject(search, account, handle)), source: "explicit" };

  // Asked for together, since the remembered project is nearly always the answer, by one step or the other.
  const [mapped, remembered] = await Promise.all([
    account.mappedProjects?.() ?? [],
    rememberedOne && getProject(account, rememberedOne.id),
  ]);
  const onlyMapped = atMostOne(mapped, "are tied to this repository");
  if (onlyMapped) return { ...onlyMapped, source: "platform-mapping" };
  if (remembered) return { ...remembered, source: "remembered" };

  const named = await namedProjects(search, account);
  if (rememberedOne && named.length > 0) throw staleMemory(rememberedOne, named);
  const onlyNamed = atMostOne(named, `are named \`${named[0]?.name}\``);
  return onlyNamed && { ...onlyNamed, source: "package-name" };
}

async function getProject(account: Account, id: string): Promise<Project | undefined> {
  return account.getProject ? account.getProject(id) : (await account.listProjects()).find((each) => each.id === id);
}

/** The fifth step: the name that a new project would get. */
export async function nameNewProject(search: ProjectSearch): Promise<string> {
  const account = await search.connect();
  const obstacle =
    (await findProjectOfPreviews(search, account)) ??
    (account.createProject ? await account.creationObstacle?.() : CREATE_BY_HAND);
  if (obstacle) throw await unresolved(search, obstacle);
  const { app, root, repository } = await namesOf(search);
  // The root's name comes first, so that the jobs of a monorepo's matrix agree on one project.
  return fitted(search, unscoped(root ?? app ?? repository));
}

/** It may be the right one under a new name, or a pull request's trial. Either way, a second project is a guess. */
async function findProjectOfPreviews(search: ProjectSearch, account: Account): Promise<Problem | undefined> {
  const passedOver = await recallPassedOver(search);
  const project = passedOver && (await getProject(account, passedOver.id));
  return (
    project && {
      message: `Previews went to ${listOf([project])}, but production never follows a pull request.`,
      fix: SET_PROJECT,
    }
  );
}

/** The hash keeps apart two long names that begin alike. */
function fitted({ platform: { longestProjectName: longest } }: Naming, name: string): string {
  if (!longest || name.length <= longest) return name;
  return `${name.slice(0, longest - HASH_LENGTH - 1)}-${shortHash(HASH_LENGTH, name)}`;
}

async function unresolved(search: Naming, obstacle?: Problem): Promise<BranchlineError> {
  const names = (await candidateNames(search)).map((name) => `\`${name}\``).join(" or ");
  return new BranchlineError("PROJECT_UNRESOLVED", {
    summary: `No ${search.platform.title} project could be found for this repository.`,
    why: `None is tied to it, remembered, or named ${names}. ${obstacle?.message ?? "Only a deploy creates one."}`,
    fix: obstacle?.fix ?? SET_PROJECT,
  });
}

async function explicitProject(search: ProjectSearch, account: Account, handle: string): Promise<Project> {
  const byId = await getProject(account, handle);
  if (byId) return byId;
  const projects = await account.listProjects();
  const matches = projects.filter((project) => project.name === handle || project.id === handle);
  const match = atMostOne(matches, `are named \`${handle}\``);
  if (match) return match;
  const names = projects.slice(0, 20).map((project) => project.name);
  throw new BranchlineError("PROJECT_NOT_FOUND", {
    summary: `${search.platform.title} has no project \`${handle}\`.`,
    why: "No project within the token's reach has that id or name, and a named project is never created.",
    fix: `Correct \`project\`, or use a \`token\` that reaches it. ${names.length > 0 ? suggest(handle, names) : ""}`.trim(),
  });
}

async function namedProjects(search: ProjectSearch, account: Account): Promise<Project[]> {
  const [projects, names] = await Promise.all([account.listProjects(), candidateNames(search)]);
  const byName = names.map((name) => projects.filter((project) => project.name === name));
  return byName.find((matches) => matches.length > 0) ?? [];
}

async function candidateNames(search: Naming): Promise<string[]> {
  const { app, root, repository } = await namesOf(search);
  return [
    ...new Set(
      [app, root, repository].flatMap((name) => (name ? [name, unscoped(name), fitted(search, unscoped(name))] : [])),
    ),
  ];
}

async function namesOf({ apps, repository }: Naming): Promise<{ app?: string; root?: string; repository: string }> {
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
