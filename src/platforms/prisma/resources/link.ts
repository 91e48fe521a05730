import { z } from "zod";
import { BranchlineError } from "../../../errors/error.js";
import { isApiError, unless } from "../../../http/api-error.js";
import { createAndReadBack, writes } from "../api.js";
import type { ProjectClient } from "../project-client.js";

const Link = z.object({ id: z.string(), repoId: z.number(), repoFullName: z.string(), status: z.string() });
type Link = z.infer<typeof Link>;

/** Prisma can link a project to a GitHub repository, which lets a run find the project and use OIDC. */
export class RepositoryLink {
  constructor(private readonly project: ProjectClient) {}

  /** A link that the token may not see counts as none. */
  async isLinked(): Promise<boolean> {
    return (await this.findOurs().catch(unless("denied", "absent"))) !== undefined;
  }

  async connect(dryRun: boolean): Promise<boolean> {
    const name = this.repositoryName();
    const link = await this.find();
    if (link && (await this.isOurs(link))) return false;
    if (link) throw alreadyTaken(name, `The project is connected to ${link.repoFullName}.`);
    const body = { projectId: this.project.id, provider: "github" as const, providerRepositoryId: await this.id(name) };
    if (!(await this.mayHaveInstallation()))
      throw installationRequired(name, "The workspace has no active installation.");
    if (dryRun) return true;

    const { api } = this.project;
    try {
      await createAndReadBack(`connect ${name}`, {
        write: () => api.one(Link, api.client.POST("/v1/source-repositories", { body })),
        find: () => this.findOurs(),
      });
      return true;
    } catch (error) {
      if (isApiError(error, "denied", "absent", 422)) throw installationRequired(name, error.details.why);
      throw isApiError(error, "conflict") ? alreadyTaken(name, "It is connected to another project.") : error;
    }
  }

  async disconnect(dryRun: boolean): Promise<boolean> {
    const name = this.repositoryName();
    const link = await this.find();
    if (!link) return false;
    if (!(await this.isOurs(link))) {
      throw new BranchlineError("REPO_NOT_CONNECTED", {
        summary: `${name} is not connected to this project.`,
        why: `The project is connected to ${link.repoFullName}, and that is left alone.`,
        fix: "Name this repository's project in `project`.",
      });
    }
    if (dryRun) return true;
    const params = { path: { id: link.id } };
    await writes.ensure({
      action: `disconnect ${name}`,
      failsAs: "PLATFORM_UNAVAILABLE",
      write: () => this.project.api.client.DELETE("/v1/source-repositories/{id}", { params }).catch(unless("absent")),
      isApplied: async () => (await this.find())?.id !== link.id,
    });
    return true;
  }

  private async find(): Promise<Link | undefined> {
    const { api, id: projectId } = this.project;
    const links = await api.all(Link, (page) =>
      api.client.GET("/v1/source-repositories", { params: { query: { projectId, ...page } } }),
    );
    return links.find((link) => link.status === "active");
  }

  private async findOurs(): Promise<Link | undefined> {
    const link = await this.find();
    return link && (await this.isOurs(link)) ? link : undefined;
  }

  /** Compares the repository's number where it is known, because that survives a rename. */
  private async isOurs(link: Link): Promise<boolean> {
    const { repository } = this.project.context;
    const id = await repository.findId();
    return id === undefined ? link.repoFullName.toLowerCase() === repository.key : link.repoId === id;
  }

  /** Also returns true if the token may not list the installations. */
  private async mayHaveInstallation(): Promise<boolean> {
    const { api, id } = this.project;
    const { workspace } = await api.one(
      z.object({ workspace: z.object({ id: z.string() }) }),
      api.client.GET("/v1/projects/{id}", { params: { path: { id } } }),
    );
    const installations = await api
      .all(z.object({ suspended: z.boolean() }), (page) =>
        api.client.GET("/v1/scm-installations", { params: { query: { workspaceId: workspace.id, ...page } } }),
      )
      .catch(unless("denied", "absent"));
    return installations?.some(({ suspended }) => !suspended) ?? true;
  }

  private repositoryName(): string {
    const { remote } = this.project.context.repository;
    if (remote?.isGitHub) return remote.fullName;
    throw new BranchlineError(remote ? "REPO_PROVIDER_UNSUPPORTED" : "REPO_NOT_CONNECTED", {
      summary: "There is no GitHub repository to connect.",
      why: remote ? `\`origin\` is on ${remote.host}, and Prisma takes only GitHub.` : "There is no `origin` remote.",
      fix: "Point `origin` at a GitHub repository. Deploying needs no connection when `token` is set.",
    });
  }

  private async id(name: string): Promise<number> {
    const id = await this.project.context.repository.findId();
    if (id !== undefined) return id;
    throw new BranchlineError("AUTH_REQUIRED", {
      summary: `GitHub did not identify ${name}.`,
      why: "Prisma connects a repository by GitHub's number for it.",
      fix: "Set `github-token` to a token that can read the repository.",
    });
  }
}

function installationRequired(name: string, why: string): BranchlineError {
  return new BranchlineError("REPO_INSTALLATION_REQUIRED", {
    summary: `Prisma's GitHub App cannot see ${name}.`,
    why,
    fix: "Install the app on the repository from the Prisma Console, which no token can do, then run `connect` again.",
  });
}

function alreadyTaken(name: string, why: string): BranchlineError {
  return new BranchlineError("CONFIRMATION_REQUIRED", {
    summary: `Connecting ${name} would replace another connection.`,
    why,
    fix: "End that one first, with `command: disconnect` or in the Prisma Console, or name another `project`.",
  });
}
