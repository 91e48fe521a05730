import { BranchlineError } from "../../../errors/error.js";
import { isApiError, unless } from "../../../http/api-error.js";
import { writes } from "../api.js";
import type { Marks } from "../marks.js";
import { Branch, type ProjectClient } from "../project-client.js";
import { markPreview, VariableScope } from "./variables.js";

export async function ensureProductionBranch(project: ProjectClient): Promise<Branch> {
  const name = project.context.productionBranch;
  const branch = (await project.productionBranch()) ?? (await createBranch(project, name, { isUnique: true }));
  if (branch.role === "production") return branch;
  throw notDeployable(name, "The project has no branch whose role is production.", "Name another `project`.");
}

/** Creates the branch if it is missing, and marks it as ours only if we did. */
export async function ensurePreviewBranch(project: ProjectClient, name: string, marks: Marks): Promise<Branch> {
  const shared = new VariableScope(project, "preview");
  let [branch, notices] = await Promise.all([project.branch(name), shared.list(marks.createsBranch)]);
  // A run that died just after creating the branch has left its notice behind.
  let isOurs = notices.some((notice) => branch && notice.createdAt <= branch.createdAt);
  if (!branch) {
    // A project's first branch becomes production, whatever it is called.
    await Promise.all([ensureProductionBranch(project), shared.addNotice(marks.createsBranch)]);
    try {
      // A branch that somebody else has just made must not pass for ours, so a conflict is handled here.
      const created = await createBranch(project, name, { isUnique: false }).catch(unless("conflict"));
      isOurs = created !== undefined;
      branch = created ?? (await project.branch(name));
    } catch (error) {
      if (!isApiError(error, "invalid")) throw error;
      await shared.remove(await shared.list(marks.createsBranch));
      throw notDeployable(name, error.details.why, "Rename the Git branch, or name another in `branch`.");
    }
    notices = await shared.list(marks.createsBranch);
  }
  if (!branch) throw notDeployable(name, "It was deleted while it was being set up.", "Run it again.");
  requirePreviewRole(branch);
  if (isOurs) await markPreview(project, branch, marks.ownsBranch);
  await shared.remove(notices);
  return branch;
}

/** Creates a branch outside production that needs no marks, because its name is the ownership tag. */
export async function ensureBranchNamed(project: ProjectClient, name: string): Promise<Branch> {
  await ensureProductionBranch(project);
  const branch = await createBranch(project, name, { isUnique: true });
  requirePreviewRole(branch);
  return branch;
}

/** Returns true once the branch is gone, and false if Prisma keeps it because something is still on it. */
export async function deleteBranch(project: ProjectClient, { id: branchId, gitName }: Branch): Promise<boolean> {
  const params = { path: { branchId } };
  const deletion = writes.ensure({
    action: `delete the branch ${gitName}`,
    failsAs: "REMOVE_FAILED",
    write: () => project.api.client.DELETE("/v1/branches/{branchId}", { params }).catch(unless("absent")),
    isApplied: async () => (await project.branch(gitName))?.id !== branchId,
  });
  return (await deletion.then(() => true, unless("conflict"))) ?? false;
}

export function requirePreviewRole({ gitName, role }: Branch): void {
  if (role === "preview") return;
  const fix = "Set `production-branch` to that branch, or preview another `branch`.";
  throw notDeployable(gitName, `Its role on Prisma is ${role}, so it cannot hold a preview.`, fix);
}

export function notDeployable(branch: string, why: string, fix: string): BranchlineError {
  return new BranchlineError("BRANCH_NOT_DEPLOYABLE", {
    summary: `The branch ${branch} cannot be deployed.`,
    why,
    fix,
  });
}

function createBranch(project: ProjectClient, gitName: string, { isUnique }: { isUnique: boolean }): Promise<Branch> {
  const { api, id: projectId } = project;
  const request = { params: { path: { projectId } }, body: { gitName } };
  return writes.create({
    write: () => api.one(Branch, api.client.POST("/v1/projects/{projectId}/branches", request)),
    find: () => project.branch(gitName),
    isUnique,
  });
}
