import { z } from "zod";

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

export const Named = z.object({ id: z.string(), name: z.string() });
export const Me = z.object({ workspace: Named.nullable(), credential: z.object({ type: z.string() }) });
export type Me = z.infer<typeof Me>;
