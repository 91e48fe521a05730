import { z } from "zod";
import { unless } from "../../http/api-error.js";
import type { PlatformContext } from "../platform.js";
import type { Role } from "../target.js";
import type { PrismaApi } from "./api.js";

export const REGIONS = [
  "us-east-1",
  "us-west-1",
  "eu-west-3",
  "eu-central-1",
  "ap-northeast-1",
  "ap-southeast-1",
] as const;
export type Region = (typeof REGIONS)[number];

export function toRegion(id: string | undefined): Region | undefined {
  return REGIONS.find((region) => region === id);
}

const resource = { id: z.string(), createdAt: z.coerce.date() };
const member = { ...resource, name: z.string(), branchId: z.string().nullable(), logicalId: z.string().nullish() };

export const Branch = z.object({ ...resource, gitName: z.string(), isDefault: z.boolean(), role: z.string() });
export const Service = z.object({
  ...member,
  region: z.object({ id: z.string() }),
  latestDeploymentId: z.string().nullable(),
  appEndpointDomain: z.string().nullish(),
});
export const Database = z.object({
  ...member,
  status: z.string(),
  isDefault: z.boolean(),
  region: z.object({ id: z.string() }).nullish(),
});
export const Variable = z.object({
  ...resource,
  key: z.string(),
  branchId: z.string().nullable(),
  isManagedBySystem: z.boolean(),
  updatedAt: z.coerce.date(),
});
export type Branch = z.infer<typeof Branch>;
export type Service = z.infer<typeof Service>;
export type Database = z.infer<typeof Database>;
export type Variable = z.infer<typeof Variable>;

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

  /** Only its role makes a branch production, and neither its name nor being the default does. */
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
