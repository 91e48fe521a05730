import { BranchlineError } from "../../../errors/error.js";
import { writeOnce } from "../../../http/writes.js";
import type { ProjectClient } from "../api/project.js";
import { allow, isRefused } from "../api/refusal.js";
import { Branch } from "../api/schemas.js";
import { createOrFind } from "../api/writes.js";
import type { Marks } from "../previews/marks.js";
import { markPreview, VariableScope } from "./variables.js";

export async function ensureProductionBranch(project: ProjectClient): Promise<Branch> {
  const name = project.context.productionBranch;
  const branch =
    (await project.productionBranch()) ??
    (await createOrFind(
      () => create(project, name),
      () => project.branch(name),
    ));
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
      const created = await writeOnce(
        () => create(project, name),
        () => project.branch(name),
      ).catch(allow(409));
      isOurs = created !== undefined;
      branch = created ?? (await project.branch(name));
    } catch (error) {
      if (!isRefused(error, 400, 422)) throw error;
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

/** A branch outside production, whose name says whose it is. */
export async function ensureBranchNamed(project: ProjectClient, name: string): Promise<Branch> {
  await ensureProductionBranch(project);
  const branch = await createOrFind(
    () => create(project, name),
    () => project.branch(name),
  );
  requirePreviewRole(branch);
  return branch;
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

function create({ api, id: projectId }: ProjectClient, gitName: string): Promise<Branch> {
  const request = { params: { path: { projectId } }, body: { gitName } };
  return api.one(Branch, api.client.POST("/v1/projects/{projectId}/branches", request));
}
