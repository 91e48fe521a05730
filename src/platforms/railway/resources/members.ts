import { BranchlineError } from "../../../errors/error.js";
import { isApiError, unless } from "../../../http/api-error.js";
import { once, remember } from "../../../system/promises.js";
import type { Member, MemberRole, PlatformWorkspace, Project } from "../../platform.js";
import type { RailwayApi } from "../api/client.js";
import * as mutations from "../api/mutations.js";
import * as queries from "../api/queries.js";
import { beyondProjectToken, type Session, type WorkspaceRef } from "../api/session.js";
import { writes } from "../api/writes.js";

export async function openWorkspace(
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
      write: () => write().catch(unless("absent")).catch(explainDenial),
      isApplied: async () => (await members()).find((each) => each.id === member.id)?.role === role,
    });
  const codes = new Map<MemberRole, Promise<string>>();
  const createCode = async (role: MemberRole): Promise<string> => {
    const code = await api.call(mutations.createInviteCode, { id, input: { role: role.toUpperCase() } });
    // Whoever has it can join.
    context.secrets.addToken(code);
    return code;
  };

  return {
    name,
    members,
    async invite(email, role) {
      const code = await remember(codes, role, () => createCode(role)).catch(explainDenial);
      await api.call(mutations.invite, { id, input: { code, email } }).catch(explainDenial);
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

function explainDenial(error: unknown): never {
  if (!isApiError(error, "denied")) throw error;
  const fix = "Only admins manage members. Set `token` to an account token of one.";
  throw new BranchlineError(error.code, { ...error.details, fix });
}
