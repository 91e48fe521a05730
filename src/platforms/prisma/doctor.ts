import { unless } from "../../http/api-error.js";
import { plural } from "../../system/text.js";
import { type Finding, ok, warning } from "../platform.js";
import type { ProjectClient } from "./api/project.js";
import type { Me } from "./api/schemas.js";
import type { Credential } from "./api/session.js";
import { RepositoryLink } from "./resources/link.js";
import { VariableScope } from "./resources/variables.js";

export function checkToken(kind: Credential["kind"], { workspace, credential }: Me, projects: number): Finding {
  const reach = `${workspace ? `in the workspace ${workspace.name} ` : ""}that reaches ${plural(projects, "project")}`;
  if (kind === "oidc") return ok("Token", `A token from GitHub OIDC ${reach}.`);
  if (credential.type !== "oauth") return ok("Token", `A service token ${reach}.`);
  const text = `A personal token ${reach}. It lasts an hour, and dies with its owner's membership.`;
  return warning("Token", text, "Put a service token in `token`, or use GitHub OIDC.");
}

export async function checkProject(project: ProjectClient, apps: readonly string[]): Promise<Finding[]> {
  const { productionBranch, options } = project.context;
  const [branch, services, sharedUrl, isLinked] = await Promise.all([
    project.productionBranch(),
    project.services(),
    new VariableScope(project, "preview").list("DATABASE_URL"),
    new RepositoryLink(project).isLinked().catch(unless("denied", "absent")),
  ]);
  const linkText = isLinked
    ? "Connected, so OIDC works. Deleting a Git branch deletes its preview and database at once."
    : "Not connected, so runs need a service token.";
  const findings = [ok("Repository", linkText)];
  if (branch && branch.gitName !== productionBranch) {
    const text = `Merges into ${productionBranch} go to the Prisma branch ${branch.gitName}, whose role is production.`;
    findings.push(warning("Production branch", text, "If that is not meant, change `production-branch` or `project`."));
  }
  if (branch && !branch.isDefault) {
    const text = "A preview branch is the project's default, so Prisma will not let it be deleted.";
    findings.push(warning("Default branch", text, `Make ${branch.gitName} the default in the Prisma Console.`));
  }
  for (const { name } of services.filter(({ name, branchId }) => branchId === null && apps.includes(name))) {
    const text = `The service ${name} is on no branch, so Branchline deploys another beside it.`;
    findings.push(warning("Service", text, "Attach it to the production branch in the Prisma Console."));
  }
  if (sharedUrl.length > 0 && !options.database) {
    const text = "All previews share one `DATABASE_URL`, and its value cannot be read to rule out production's.";
    findings.push(warning("Database", text, "Set `database: true` to give each preview its own."));
  }
  return findings;
}
