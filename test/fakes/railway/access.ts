import type { IncomingHttpHeaders } from "node:http";
import type { Deployment } from "./deployment.js";
import type { FakeRailway } from "./fake.js";
import type { Environment, Project } from "./model.js";

/** Whose an account token is. */
export const OWNER = { id: "user", email: "owner@example.com" };

export type Grant =
  { kind: "account" } | { kind: "workspace"; workspaceId: string } | { kind: "project"; environment: Environment };

/** Railway's one answer to a dead token, to what is out of reach, and sometimes to what is gone. */
export function deny(): never {
  throw new Error("Not Authorized");
}

/** What one request may reach, and what it tried to change. */
export class Access {
  readonly grant: Grant | undefined;
  readonly changed = new Set<Environment>();

  constructor(
    private readonly fake: FakeRailway,
    headers: IncomingHttpHeaders,
  ) {
    const scoped = fake.tokens.get(String(headers["project-access-token"]));
    const bearer = fake.tokens.get(headers.authorization?.replace(/^Bearer /, "") ?? "");
    if (scoped?.kind === "project") this.grant = scoped;
    else if (bearer?.kind !== "project") this.grant = bearer;
  }

  workspaces() {
    const { grant, fake } = this;
    if (!grant || grant.kind === "project") return deny();
    return fake.workspaces.filter(({ id }) => grant.kind === "account" || id === grant.workspaceId);
  }

  project(id: string): Project {
    const { grant = deny() } = this;
    const project = this.fake.projects.find((each) => each.id === id);
    if (!project) throw new Error("Project not found");
    if (grant.kind === "workspace" && grant.workspaceId !== project.workspaceId) deny();
    return grant.kind === "project" && grant.environment.project !== project ? deny() : project;
  }

  environment(id: string): Environment {
    const environment = this.fake.projects.flatMap((each) => each.environments).find((each) => each.id === id);
    if (!environment) throw new Error("Environment not found");
    this.project(environment.project.id);
    return this.grant?.kind === "project" && this.grant.environment !== environment ? deny() : environment;
  }

  /** A Member creates services and volumes, and only an Admin deletes them. */
  requireAdmin(): void {
    const owner = this.fake.members.find(({ id }) => id === OWNER.id);
    if (this.grant?.kind === "account" && owner?.role !== "ADMIN") deny();
  }

  /** For a write. */
  change(id: string): Environment {
    const environment = this.environment(id);
    this.changed.add(environment);
    return environment.deletedAt ? deny() : environment;
  }

  deployment(id: string): Deployment {
    const deployment = this.fake.deployments.find((each) => each.id === id);
    if (!deployment) throw new Error("Deployment not found");
    this.environment(deployment.instance.environment.id);
    return deployment;
  }

  volume(id: string) {
    const volume = this.fake.projects.flatMap((each) => each.volumeInstances).find((each) => each.id === id);
    if (!volume) throw new Error("VolumeInstance not found");
    this.environment(volume.environment.id);
    return volume;
  }
}
