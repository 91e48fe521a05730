// Lists and creates an account's projects, and manages the members of its workspace.

import { BranchlineError, describeError, isInterruption, type Problem } from "../../errors/error.js";
import { unless } from "../../http/api-error.js";
import { oldestFirst } from "../../http/writes.js";
import { poll } from "../../system/deadline.js";
import { once, remember } from "../../system/promises.js";
import type { Account, Finding, Member, MemberRole, PlatformWorkspace, Project, ProjectHost } from "../platform.js";
import type { RailwayApi } from "./api/client.js";
import * as mutations from "./api/mutations.js";
import { withFix } from "./api/operation.js";
import * as queries from "./api/queries.js";
import type { Named } from "./api/schemas.js";
import { beyondProjectToken, ProjectClient, type Session, type WorkspaceRef } from "./api/session.js";
import { announceWait, writes } from "./api/writes.js";
import { checkToken } from "./doctor.js";
import { RailwayProject } from "./project.js";
import { NEW_PROJECT_LAG } from "./timings.js";

const PROJECT_HANDLE =
  /^(?:(?:https?:\/\/)?(?:www\.)?railway\.(?:com|app)\/project\/)?([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})(?:[/?#].*)?$/i;
const ONLY_ADMINS = "Only admins manage members. Set `token` to an account token of one.";

type ListedProject = Named & { repositories: string[] };

export class RailwayAccount implements Account {
  private readonly clients = new Map<string, ProjectClient>();
  private listing = once(() => this.readProjects());

  constructor(private readonly session: Session) {}

  async getProject(handle: string): Promise<Project | undefined> {
    const id = PROJECT_HANDLE.exec(handle)?.[1]?.toLowerCase();
    if (id === undefined) return undefined;
    const overview = await this.project(id).overview().catch(unless("denied", "absent"));
    return overview && !overview.deletedAt ? { id, name: overview.name } : undefined;
  }

  async listProjects(): Promise<Project[]> {
    const { reach } = this.session;
    return reach.kind === "project" ? [reach.project] : (await this.listing()).map(toProject);
  }

  async mappedProjects(): Promise<Project[]> {
    const { reach, context } = this.session;
    if (reach.kind === "project") return [reach.project];
    const { remote } = context.repository;
    if (!remote?.isGitHub) return [];
    const isOurs = (repository: string): boolean => repository.toLowerCase() === remote.fullName.toLowerCase();
    return (await this.listing()).filter((project) => project.repositories.some(isOurs)).map(toProject);
  }

  async creationObstacle(): Promise<Problem | undefined> {
    const fix = "Create the project on Railway and name it in `project`, or set `token` to a workspace token.";
    if (this.session.reach.kind === "project") return { message: "A project token cannot create a project.", fix };
    const names = this.workspaces().map((workspace) => workspace.name);
    if (names.length === 1) return undefined;
    const reached = names.length === 0 ? "no workspace" : `several workspaces (${names.join(", ")})`;
    return { message: `The token reaches ${reached}, so it is not clear where a new project belongs.`, fix };
  }

  async createProject(name: string): Promise<Project> {
    const { api, context } = this.session;
    const input = {
      name,
      workspaceId: this.workspaces()[0]?.id,
      defaultEnvironmentName: context.options.productionEnvironment,
    };
    const find = async (): Promise<Named | undefined> =>
      oldestFirst((await this.readProjects()).filter((project) => project.name === name))[0];
    let made: Named | undefined;
    const write = async (): Promise<Named> => {
      made = await api.call(mutations.createProject, { input });
      return made;
    };
    const onWait = announceWait(context.log, `the project ${name}`);
    const project = await writes.create({ write, find, isUnique: true, onWait });
    this.listing = once(() => this.readProjects());
    // Names need not be unique, so of two runs that both created one, the later gives way.
    const first = made ? await poll(find, NEW_PROJECT_LAG) : undefined;
    if (!made || !first || first.id === made.id || first.createdAt > made.createdAt) return toProject(project);
    await api.call(mutations.deleteProject, { id: made.id }).catch((error: unknown) => {
      if (isInterruption(error)) throw error;
      context.log.warn(`An empty second project named ${name} is left on Railway. ${describeError(error)}`);
    });
    return toProject(first);
  }

  openProject(project: Project): ProjectHost {
    return new RailwayProject(this.project(project.id));
  }

  openWorkspace(project: Project | undefined): Promise<PlatformWorkspace> {
    return openWorkspace(this.session, project);
  }

  check(): Promise<Finding[]> {
    return checkToken(this.session);
  }

  private project(id: string): ProjectClient {
    return remember(this.clients, id, () => new ProjectClient(this.session, id));
  }

  private workspaces(): WorkspaceRef[] {
    return this.session.reach.kind === "workspaces" ? this.session.reach.workspaces : [];
  }

  private async readProjects(): Promise<ListedProject[]> {
    const { api } = this.session;
    const lists = await Promise.all([
      ...this.workspaces().map(({ id }) => api.list(queries.projects, { id })),
      // Only a person has projects shared with them.
      api.call(queries.sharedProjects).catch(unless("denied")),
    ]);
    const byId = new Map(lists.flatMap((list) => list ?? []).map((project) => [project.id, project]));
    return [...byId.values()].filter((project) => !project.deletedAt);
  }
}

function toProject({ id, name }: Project): Project {
  return { id, name };
}

async function openWorkspace(
  { api, reach, context }: Session,
  project: Project | undefined,
): Promise<PlatformWorkspace> {
  if (reach.kind === "project") throw beyondProjectToken(reach.environment, "list or change members");
  const { id, name } = await findWorkspace(api, reach.workspaces, project);
  // A workspace token belongs to nobody.
  const owner = once(() => api.call(queries.owner).catch(unless("denied")));

  const members = async (): Promise<Member[]> => {
    const [listed, me] = [await api.call(queries.members, { id }), await owner()];
    return listed.map((member) => ({
      ...member,
      name: member.name ?? undefined,
      ownsToken: member.id === me?.id || member.email.toLowerCase() === me?.email.toLowerCase(),
    }));
  };
  const change = (member: Member, role: MemberRole | undefined, write: () => Promise<unknown>): Promise<void> =>
    writes.ensure({
      action: role ? `make ${member.email} ${role}` : `remove ${member.email}`,
      failsAs: role ? "PLATFORM_UNAVAILABLE" : "REMOVE_FAILED",
      // A removal that is sent twice finds nobody the second time.
      write: () => write().catch(unless("absent")).catch(withFix("denied", ONLY_ADMINS)),
      isApplied: async () => (await members()).find((each) => each.id === member.id)?.role === role,
    });
  const codes = new Map<MemberRole, Promise<string>>();
  const createCode = async (role: MemberRole): Promise<string> => {
    const code = await api.call(mutations.createInviteCode, { id, input: { role: role.toUpperCase() } });
    // Whoever has the code can join the workspace.
    context.secrets.addToken(code);
    return code;
  };

  return {
    name,
    members,
    async invite(email, role) {
      const code = await remember(codes, role, () => createCode(role)).catch(withFix("denied", ONLY_ADMINS));
      await api.call(mutations.invite, { id, input: { code, email } }).catch(withFix("denied", ONLY_ADMINS));
    },
    setRole: (member, role) =>
      change(member, role, () =>
        api.call(mutations.changeRole, { input: { workspaceId: id, userId: member.id, role: role.toUpperCase() } }),
      ),
    remove: (member) =>
      change(member, undefined, () => api.call(mutations.removeMember, { id, input: { userId: member.id } })),
  };
}

async function findWorkspace(
  api: RailwayApi,
  reached: readonly WorkspaceRef[],
  project: Project | undefined,
): Promise<WorkspaceRef> {
  const id = project && (await api.call(queries.workspaceOfProject, { id: project.id }));
  const [found, rival] = project ? reached.filter((workspace) => workspace.id === id) : reached;
  if (found && !rival) return found;
  throw new BranchlineError(rival ? "PROJECT_UNRESOLVED" : "PERMISSION_DENIED", {
    summary: rival ? "It is not clear which workspace is meant." : "The token does not reach the workspace.",
    why: `It reaches ${reached.map(({ name }) => name).join(", ") || "none"}.`,
    fix: "Set `project` to a project of the workspace, and `token` to a token of that workspace or of one of its admins.",
  });
}
