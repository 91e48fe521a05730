// Each of Railway's types has the fields that we ask for beside the schema that checks the answer.

import { z } from "zod";

export interface Page<T> {
  nodes: T[];
  next: string | undefined;
}

export function pageFields(node: string): string {
  return `{ edges { node { ${node} } } pageInfo { hasNextPage endCursor } }`;
}

export function nodesOf<T>(node: z.ZodType<T>): z.ZodType<T[]> {
  return z.object({ edges: z.array(z.object({ node })) }).transform(({ edges }) => edges.map((edge) => edge.node));
}

export function pageOf<T>(node: z.ZodType<T>): z.ZodType<Page<T>> {
  const pageInfo = z.union([
    z.object({ hasNextPage: z.literal(true), endCursor: z.string() }),
    z.object({ hasNextPage: z.literal(false) }),
  ]);
  return z.object({ edges: z.array(z.object({ node })), pageInfo }).transform((page) => ({
    nodes: page.edges.map((edge) => edge.node),
    next: page.pageInfo.hasNextPage ? page.pageInfo.endCursor : undefined,
  }));
}

/** Checks an object, and gives the value of its only field. */
export function inside<T>(field: string, value: z.ZodType<T>): z.ZodType<T> {
  return z.object({ [field]: value }).transform((outer) => outer[field] as T);
}

const text = z.string().nullish();
/** A hint lies inside an untyped scalar, where anything may be missing or of another type. */
const hint = z.string().optional().catch(undefined);
const date = z.string().pipe(z.coerce.date());

export const NAMED = "id name createdAt deletedAt";
export const Named = z.object({ id: z.string(), name: z.string(), createdAt: date, deletedAt: text });
export type Named = z.infer<typeof Named>;

export const ENVIRONMENT = `${NAMED} isEphemeral meta { prNumber } sourceEnvironment { id }`;
export const Environment = Named.extend({
  isEphemeral: z.boolean(),
  meta: z.object({ prNumber: z.number().nullish() }).nullish(),
  sourceEnvironment: z.object({ id: z.string() }).nullish(),
});
export type Environment = z.infer<typeof Environment>;

export const PROGRESS = "status deploymentStopped";
/** The status is plain text, so that one which Railway adds later is waited through. */
export const Progress = z.object({ status: z.string(), deploymentStopped: z.boolean() });
export type Progress = z.infer<typeof Progress>;

export const ReplicaProgress = Progress.extend({ instances: z.array(inside("status", z.string())) });
export type ReplicaProgress = z.infer<typeof ReplicaProgress>;

export const DEPLOYMENT = `id createdAt meta canRollback canRedeploy ${PROGRESS}`;
export const Deployment = Progress.extend({
  id: z.string(),
  createdAt: date,
  canRollback: z.boolean(),
  canRedeploy: z.boolean(),
  meta: z.object({ cliMessage: hint, commitHash: hint, reason: hint, image: hint }).catch({}),
});
export type Deployment = z.infer<typeof Deployment>;

export const DOMAIN = "id domain targetPort";
export const Domain = z.object({ id: z.string(), domain: z.string(), targetPort: z.number().nullish() });
export type Domain = z.infer<typeof Domain>;

export const INSTANCE = `serviceId serviceName createdAt rootDirectory buildCommand startCommand preDeployCommand
  healthcheckPath dockerfilePath railwayConfigFile watchPatterns cronSchedule sleepApplication restartPolicyType
  numReplicas source { image repo } latestDeployment { ${DEPLOYMENT} } activeDeployments { ${DEPLOYMENT} }
  domains { serviceDomains { ${DOMAIN} } customDomains { ${DOMAIN} } }`;
/** An instance is one service's settings and state in one environment. */
export const Instance = z.object({
  serviceId: z.string(),
  serviceName: z.string(),
  createdAt: date,
  rootDirectory: text,
  buildCommand: text,
  startCommand: text,
  preDeployCommand: z.unknown(),
  healthcheckPath: text,
  dockerfilePath: text,
  railwayConfigFile: text,
  watchPatterns: z.array(z.string()),
  cronSchedule: text,
  sleepApplication: z.boolean().nullish(),
  restartPolicyType: z.string(),
  numReplicas: z.number().nullish(),
  source: z.object({ image: text, repo: text }).nullish(),
  latestDeployment: Deployment.nullish(),
  activeDeployments: z.array(Deployment),
  domains: z.object({ serviceDomains: z.array(Domain), customDomains: z.array(Domain) }),
});
export type Instance = z.infer<typeof Instance>;

export const TRIGGER = "serviceId branch checkSuites";
export const Trigger = z.object({ serviceId: text, branch: z.string(), checkSuites: z.boolean() });
export type Trigger = z.infer<typeof Trigger>;

export const VARIABLE = "name serviceId isSealed updatedAt";
export const Variable = z.object({ name: z.string(), serviceId: text, isSealed: z.boolean(), updatedAt: date });
export type Variable = z.infer<typeof Variable>;

export const VOLUME =
  "id serviceId mountPath region state createdAt deletedAt isPendingDeletion volume { id name createdAt }";
/**
 * This is one environment's disk of a volume. The `volume` itself is the project's, and other environments may have it.
 */
export const Volume = z.object({
  id: z.string(),
  serviceId: text,
  mountPath: z.string(),
  region: text,
  state: text,
  createdAt: date,
  deletedAt: text,
  isPendingDeletion: z.boolean(),
  volume: z.object({ id: z.string(), name: z.string(), createdAt: date }),
});
export type Volume = z.infer<typeof Volume>;

export const BACKUP = "id name createdAt scheduleId";
export const Backup = z.object({ id: z.string(), name: text, createdAt: date, scheduleId: text });
export type Backup = z.infer<typeof Backup>;

const section = z.record(z.string(), z.unknown());
const storedVariables = z.record(
  z.string(),
  z.looseObject({ value: text, isSealed: z.boolean().nullish() }).nullable(),
);
const DeployConfig = z.looseObject({
  multiRegionConfig: z.record(z.string(), z.object({ numReplicas: z.number().nullish() }).nullable()).nullish(),
  limitOverride: z
    .object({ containers: z.object({ cpu: z.number().nullish(), memoryBytes: z.number().nullish() }).nullish() })
    .nullish()
    .catch(undefined),
});
export type DeployConfig = z.infer<typeof DeployConfig>;
const ServiceConfig = z.object({
  source: z.object({ image: text, repo: text, branch: text, rootDirectory: text }).nullish(),
  build: section.nullish(),
  deploy: DeployConfig.nullish(),
  configFile: text,
  variables: storedVariables.nullish(),
});
export const Config = z.object({
  services: z.record(z.string(), ServiceConfig.nullable()).nullish(),
  sharedVariables: storedVariables.nullish(),
});
export type Config = z.infer<typeof Config>;
