import { basename } from "node:path";
import type { RunContext } from "../config/load.js";
import { BranchlineError, type Problem } from "../errors/error.js";
import { isProductionRecord, type ListedRecord } from "../github/deployments/history.js";
import { productionKey } from "../github/deployments/record.js";
import type { Account, Project, ProjectHost } from "../platforms/platform.js";
import { previewKey } from "../platforms/shared/names.js";
import { COMMANDS, hasTarget } from "../report/commands.js";
import type { ProjectSource } from "../report/schema.js";
import { readPackage } from "../source/package.js";
import { shortHash, suggest } from "../system/text.js";

export interface ResolvedProject extends Project {
  source: ProjectSource;
  host: ProjectHost;
  /** The name of the repository that `host` tags previews with. */
  repositoryKey: string;
}

type Found = Pick<ResolvedProject, "id" | "name" | "source">;

/** What the resolver works with. */
export interface ResolveContext extends RunContext {
  /** Signs in to the platform, once for each name that the repository has had. */
  connect(repositoryKey?: string): Promise<Account>;
}

/** Says how a project was found, after its name. */
export const PROJECT_SOURCES: Record<ProjectSource, string> = {
  explicit: "as `project` says",
  "platform-mapping": "which is linked to this token or repository",
  remembered: "as in earlier runs",
  "package-name": "found by the name of the package or repository",
  created: "created by this run",
};

const HASH_LENGTH = 5;
const CREATE_BY_HAND = {
  message: "Branchline cannot create a project on this platform.",
  fix: "Create the project yourself, and set `project` to its name.",
};
const SET_PROJECT = "Set `project` to the id or name of the one that you mean.";

/** Returns nothing if no project matches. It creates none. */
export async function findProject(context: ResolveContext): Promise<ResolvedProject | undefined> {
  const [found, repositoryKey] = await Promise.all([lookUp(context), findRepositoryKey(context)]);
  return found && open(context, found, repositoryKey);
}

export async function requireProject(context: ResolveContext): Promise<ResolvedProject> {
  const project = await findProject(context);
  if (project) return project;
  throw await unresolved(context);
}

export async function createProject(context: ResolveContext, name: string): Promise<ResolvedProject> {
  const created = await (await context.connect()).createProject?.(name);
  if (!created) throw await unresolved(context, CREATE_BY_HAND);
  return open(context, { id: created.id, name: created.name, source: "created" }, await findRepositoryKey(context));
}

async function findRepositoryKey({ earlierRuns, job, repository }: ResolveContext): Promise<string> {
  return job.previewBranch === undefined ? repository.key : earlierRuns.keyOfPreview(job.previewBranch);
}

function open(context: ResolveContext, found: Found, repositoryKey: string): Promise<ResolvedProject> {
  context.reporter.info(`Project: ${found.name} on ${context.platform.title}, ${PROJECT_SOURCES[found.source]}`);
  return openAs(context, found, repositoryKey);
}

/** Opens the project as the repository saw it under one of its names. */
export async function openAs(
  { connect }: ResolveContext,
  { id, name, source }: Found,
  repositoryKey: string,
): Promise<ResolvedProject> {
  return { id, name, source, repositoryKey, host: (await connect(repositoryKey)).openProject({ id, name }) };
}

/** Tries `project`, the platform's own mapping, earlier runs and the package's name, in that order. */
async function lookUp(context: ResolveContext): Promise<Found | undefined> {
  const { project: handle } = context.inputs;
  const [account, rememberedOne] = await Promise.all([context.connect(), handle ? undefined : recallProject(context)]);
  if (handle) return { ...(await explicitProject(context, account, handle)), source: "explicit" };

  // Both are asked for together, since the remembered project is nearly always the answer, by one step or the other.
  const [mapped, remembered] = await Promise.all([
    account.mappedProjects?.() ?? [],
    rememberedOne && getProject(account, rememberedOne.id),
  ]);
  const onlyMapped = atMostOne(mapped, "are linked to this repository");
  if (onlyMapped) return { ...onlyMapped, source: "platform-mapping" };
  if (remembered) return { ...remembered, source: "remembered" };

  const named = await namedProjects(context, account);
  if (rememberedOne && named.length > 0) throw staleMemory(rememberedOne, named);
  const onlyNamed = atMostOne(named, `are named \`${named[0]?.name}\``);
  return onlyNamed && { ...onlyNamed, source: "package-name" };
}

async function getProject(account: Account, id: string): Promise<Project | undefined> {
  return account.getProject ? account.getProject(id) : (await account.listProjects()).find((each) => each.id === id);
}

/** Returns the name that a new project would get, or throws if none may be created. */
export async function nameNewProject(context: ResolveContext): Promise<string> {
  const account = await context.connect();
  const obstacle =
    (await findProjectOfPreviews(context, account)) ??
    (account.createProject ? await account.creationObstacle?.() : CREATE_BY_HAND);
  if (obstacle) throw await unresolved(context, obstacle);
  const { app, root, repository } = await namesOf(context);
  // The root's name comes first, so that the jobs of a monorepo's matrix agree on one project.
  return fitted(context, unscoped(root ?? app ?? repository));
}

/** Such a project may be the right one under a new name, or a pull request's trial. Either way, a second project is a guess. */
async function findProjectOfPreviews(context: ResolveContext, account: Account): Promise<Problem | undefined> {
  const passedOver = await recallPassedOver(context);
  const project = passedOver && (await getProject(account, passedOver.id));
  return (
    project && {
      message: `Previews went to ${listOf([project])}, but production never follows a pull request.`,
      fix: SET_PROJECT,
    }
  );
}

/** The hash keeps apart two long names that begin alike. */
function fitted({ platform: { longestProjectName: longest } }: ResolveContext, name: string): string {
  if (!longest || name.length <= longest) return name;
  return `${name.slice(0, longest - HASH_LENGTH - 1)}-${shortHash(HASH_LENGTH, name)}`;
}

async function unresolved(context: ResolveContext, obstacle?: Problem): Promise<BranchlineError> {
  const names = (await candidateNames(context)).map((name) => `\`${name}\``).join(" or ");
  return new BranchlineError("PROJECT_UNRESOLVED", {
    summary: `No ${context.platform.title} project could be found for this repository.`,
    why: `None is linked to it, was used by an earlier run, or is named ${names}. ${obstacle?.message ?? "Only a deploy creates one."}`,
    fix: obstacle?.fix ?? SET_PROJECT,
  });
}

async function explicitProject(context: ResolveContext, account: Account, handle: string): Promise<Project> {
  const byId = await getProject(account, handle);
  if (byId) return byId;
  const projects = await account.listProjects();
  const matches = projects.filter((project) => project.name === handle || project.id === handle);
  const match = atMostOne(matches, `are named \`${handle}\``);
  if (match) return match;
  const names = projects.slice(0, 20).map((project) => project.name);
  throw new BranchlineError("PROJECT_NOT_FOUND", {
    summary: `${context.platform.title} has no project \`${handle}\`.`,
    why: "No project within the token's reach has that id or name, and a named project is never created.",
    fix: `Correct \`project\`, or use a \`token\` that reaches it. ${names.length > 0 ? suggest(handle, names) : ""}`.trim(),
  });
}

async function namedProjects(context: ResolveContext, account: Account): Promise<Project[]> {
  const [projects, names] = await Promise.all([account.listProjects(), candidateNames(context)]);
  const byName = names.map((name) => projects.filter((project) => project.name === name));
  return byName.find((matches) => matches.length > 0) ?? [];
}

async function candidateNames(context: ResolveContext): Promise<string[]> {
  const { app, root, repository } = await namesOf(context);
  return [
    ...new Set(
      [app, root, repository].flatMap((name) => (name ? [name, unscoped(name), fitted(context, unscoped(name))] : [])),
    ),
  ];
}

async function namesOf({
  apps,
  repository,
}: ResolveContext): Promise<{ app?: string; root?: string; repository: string }> {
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
    why: `${listOf(candidates)} has the expected name, but using it would be a guess.`,
    fix: `${SET_PROJECT} Later runs remember it.`,
    meta: { candidates: candidates.map(({ id, name }) => ({ id, name })) },
  });
}

function listOf(projects: readonly Project[]): string {
  return projects.map(({ id, name }) => `\`${name}\` (${id})`).join(", ");
}

/** Finds the project of earlier runs by the target's own records, else by production's, and last by other previews'. */
async function recallProject(context: ResolveContext): Promise<Project | undefined> {
  const { earlierRuns, inputs, job } = context;
  const branch = job.previewBranch;
  const own =
    branch === undefined ? [] : await earlierRuns.newest(previewKey(await earlierRuns.keyOfPreview(branch), branch));
  return (
    projectOfRecords(context, own) ??
    projectOfRecords(context, await earlierRuns.newest(productionKey(inputs["production-environment"]))) ??
    projectOfRecords(context, (await earlierRuns.newest()).filter(isProductionRecord)) ??
    (mayFollowPreviews(context) ? projectOfRecords(context, await earlierRuns.newest()) : undefined)
  );
}

/** Finds the project that previews went to, if this run may not follow them. */
async function recallPassedOver(context: ResolveContext): Promise<Project | undefined> {
  return mayFollowPreviews(context) ? undefined : projectOfRecords(context, await context.earlierRuns.newest());
}

/** A pull request may try any project, so what it leaves never leads production. */
function mayFollowPreviews({ job }: ResolveContext): boolean {
  return job.previewBranch !== undefined || hasTarget(job.command, "all");
}

function projectOfRecords({ inputs, job }: ResolveContext, records: readonly ListedRecord[]): Project | undefined {
  const sameStep = records.find((record) => record.path === inputs.path);
  if (sameStep || COMMANDS[job.command].deploys) return sameStep?.project;
  // A scheduled or manual workflow rarely repeats `path`. It can do without, if there is only one project.
  const isOneProject = new Set(records.map(({ project }) => project.id)).size === 1;
  return inputs.path === "." && isOneProject ? records[0]?.project : undefined;
}
