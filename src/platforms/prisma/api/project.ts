import { unless } from "../../../http/api-error.js";
import type { PlatformContext } from "../../platform.js";
import type { Role } from "../../target.js";
import type { PrismaApi } from "./client.js";
import { Branch, Database, Service, Variable } from "./schemas.js";

/** Reads what one project holds. */
export class ProjectClient {
  constructor(
    readonly api: PrismaApi,
    readonly context: PlatformContext,
    readonly id: string,
  ) {}

  branches(query: { gitName?: string } = {}): Promise<Branch[]> {
    return this.api.all(Branch, (page) =>
      this.api.client.GET("/v1/projects/{projectId}/branches", {
        params: { path: { projectId: this.id }, query: { ...query, ...page } },
      }),
    );
  }

  async branch(gitName: string): Promise<Branch | undefined> {
    return (await this.branches({ gitName })).find((branch) => branch.gitName === gitName);
  }

  /** By role: neither its name nor being the default makes a branch production. */
  async productionBranch(): Promise<Branch | undefined> {
    const named = await this.branch(this.context.productionBranch);
    return named?.role === "production" ? named : (await this.branches()).find(({ role }) => role === "production");
  }

  services(query: { branchId?: string } = {}): Promise<Service[]> {
    return this.api.all(Service, (page) =>
      this.api.client.GET("/v1/services", { params: { query: { projectId: this.id, ...query, ...page } } }),
    );
  }

  service(serviceId: string): Promise<Service | undefined> {
    const call = this.api.client.GET("/v1/services/{serviceId}", { params: { path: { serviceId } } });
    return this.api.one(Service, call).catch(unless("absent"));
  }

  /** An app is another service on each branch, so only its name finds it. */
  async serviceNamed({ id }: Branch, name: string): Promise<Service | undefined> {
    return (await this.services({ branchId: id })).find((service) => service.name === name && service.branchId === id);
  }

  databases(query: { branchId?: string } = {}): Promise<Database[]> {
    return this.api.all(Database, (page) =>
      this.api.client.GET("/v1/databases", { params: { query: { projectId: this.id, ...query, ...page } } }),
    );
  }

  /** Without a `branchId`, the preview class includes the overrides of every branch. */
  variables(role: Role, query: { branchId?: string; key?: string } = {}): Promise<Variable[]> {
    return this.api.all(Variable, (page) =>
      this.api.client.GET("/v1/environment-variables", {
        params: { query: { projectId: this.id, class: role, ...query, ...page } },
      }),
    );
  }
}
