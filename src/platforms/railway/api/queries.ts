import { z } from "zod";
import { MEMBER_ROLES } from "../../platform.js";
import { ID, type Operation, PLACE, PLACE_ARGUMENTS, query, subscription } from "./operation.js";
import * as shape from "./schemas.js";
import { inside, nodesOf, type Page, pageFields, pageOf } from "./schemas.js";

const PAGED = { id: ID, after: "String" };

export const workspaces = query(
  "describe the token",
  {},
  "apiToken { workspaces { id name } }",
  inside("workspaces", z.array(z.object({ id: z.string(), name: z.string() }))),
);

export const projectToken = query(
  "describe the token",
  {},
  `projectToken { project { id name } environment { ${shape.NAMED} isEphemeral } }`,
  z.object({ project: z.object({ id: z.string(), name: z.string() }), environment: shape.Environment }),
);

export const owner = query(
  "name the token's owner",
  {},
  "me { id email }",
  z.object({ id: z.string(), email: z.string() }),
);

const LISTED_PROJECT = `${shape.NAMED}
  services(first: 100) { edges { node { repoTriggers(first: 20) { edges { node { repository } } } } } }`;
const ListedProject = shape.Named.extend({
  services: nodesOf(inside("repoTriggers", nodesOf(inside("repository", z.string())))),
}).transform(({ services, ...project }) => ({ ...project, repositories: services.flat() }));

export const projects = query(
  "list projects",
  PAGED,
  `projects(workspaceId: $id, first: 100, after: $after) ${pageFields(LISTED_PROJECT)}`,
  pageOf(ListedProject),
);

export const sharedProjects = query(
  "list shared projects",
  {},
  `externalWorkspaces { projects { ${LISTED_PROJECT} } }`,
  z.array(inside("projects", z.array(ListedProject))).transform((lists) => lists.flat()),
);

export const project = query(
  "show the project",
  { id: ID },
  `project(id: $id) { ${shape.NAMED} prDeploys baseEnvironmentId }`,
  shape.Named.extend({ prDeploys: z.boolean(), baseEnvironmentId: z.string().nullish() }),
);

export const services = query(
  "list services",
  PAGED,
  `project(id: $id) { services(first: 500, after: $after) ${pageFields(shape.NAMED)} }`,
  inside("services", pageOf(shape.Named)),
);

export const environments = query(
  "list environments",
  PAGED,
  `environments(projectId: $id, first: 500, after: $after) ${pageFields(shape.ENVIRONMENT)}`,
  pageOf(shape.Environment),
);

export const durableSources = query(
  "list services",
  { id: ID },
  `environments(projectId: $id, isEphemeral: false, first: 10) {
    edges { node { serviceInstances(first: 200) { edges { node { serviceId source { image } } } } } } }`,
  nodesOf(inside("serviceInstances", nodesOf(shape.Instance.pick({ serviceId: true, source: true })))).transform(
    (lists) => lists.flat(),
  ),
);

export const ephemeralEnvironments = query(
  "list previews",
  PAGED,
  `environments(projectId: $id, isEphemeral: true, first: 100, after: $after)
    ${pageFields(`${shape.ENVIRONMENT} serviceInstances(first: 200) { edges { node { ${shape.INSTANCE} } } }
      volumeInstances(first: 200) { edges { node { ${shape.VOLUME} } } }`)}`,
  pageOf(
    shape.Environment.extend({ serviceInstances: nodesOf(shape.Instance), volumeInstances: nodesOf(shape.Volume) }),
  ),
);

function partOfEnvironment<T>(part: string, fields: string, node: z.ZodType<T>): Operation<"id" | "after", Page<T>> {
  const field = `environment(id: $id) { ${part}(first: 500, after: $after) ${pageFields(fields)} }`;
  return query("show the environment", PAGED, field, inside(part, pageOf(node)));
}

export const instances = partOfEnvironment("serviceInstances", shape.INSTANCE, shape.Instance);
export const triggers = partOfEnvironment("deploymentTriggers", shape.TRIGGER, shape.Trigger);
export const variableNames = partOfEnvironment("variables", shape.VARIABLE, shape.Variable);
export const volumes = partOfEnvironment("volumeInstances", shape.VOLUME, shape.Volume);

export const volumesOfEnvironments = query(
  "list volumes",
  PAGED,
  `environments(projectId: $id, first: 100, after: $after)
    ${pageFields(`id canAccess volumeInstances(first: 200) ${pageFields("volume { id }")}`)}`,
  pageOf(
    z.object({
      id: z.string(),
      canAccess: z.boolean(),
      volumeInstances: pageOf(inside("volume", inside("id", z.string()))),
    }),
  ),
);

export const regions = query(
  "list regions",
  { id: ID },
  "regions(projectId: $id) { id name }",
  z.array(z.object({ id: z.string().nullish(), name: z.string() })),
);

export const config = query(
  "show the environment's settings",
  { id: ID, decrypt: "Boolean" },
  "environment(id: $id) { config(decryptVariables: $decrypt) }",
  inside("config", shape.Config),
);

export const stagedChanges = query(
  "show staged changes",
  { id: ID, decrypt: "Boolean" },
  "environmentStagedChanges(environmentId: $id) { status patch(decryptVariables: $decrypt) lastAppliedError }",
  z.object({ status: z.string(), patch: z.unknown(), lastAppliedError: z.string().nullish() }),
);

export const variables = query(
  "show variables",
  { ...PLACE, serviceId: "String", unrendered: "Boolean" },
  `variables(${PLACE_ARGUMENTS}, unrendered: $unrendered)`,
  z.record(z.string(), z.string().nullable()),
);

const DomainStatus = z.object({ verified: z.boolean(), certificateStatus: z.string() });

/** A domain with a certificate is in use whatever `verified` says. */
export const unverifiedDomains = query(
  "show the custom domains",
  PLACE,
  `domains(${PLACE_ARGUMENTS}) { customDomains { domain status { verified certificateStatus } } }`,
  inside("customDomains", z.array(z.object({ domain: z.string(), status: DomainStatus }))).transform((domains) =>
    domains
      .filter(({ status }) => !status.verified && status.certificateStatus !== "CERTIFICATE_STATUS_TYPE_VALID")
      .map(({ domain }) => domain),
  ),
);

export const deploysOnPush = query(
  "show whether pushes deploy",
  PLACE,
  `serviceInstanceAutoDeployStatus(${PLACE_ARGUMENTS}) { enabled }`,
  inside("enabled", z.boolean()),
);

export const deployments = query(
  "list deployments",
  PLACE,
  `deployments(input: { ${PLACE_ARGUMENTS} }, first: 100) { edges { node { ${shape.DEPLOYMENT} } } }`,
  nodesOf(shape.Deployment),
);

export const progress = query(
  "show the deployment",
  { id: ID },
  `deployment(id: $id) { ${shape.PROGRESS} instances { status } }`,
  shape.ReplicaProgress,
);

export const progressUpdates = subscription(
  "follow the deployment",
  { id: ID },
  `deployment(id: $id) { ${shape.PROGRESS} }`,
  shape.Progress,
);

export const steps = query(
  "show the deployment's steps",
  { id: ID },
  "deploymentEvents(id: $id, first: 100) { edges { node { step completedAt payload { error } } } }",
  nodesOf(
    z.object({
      step: z.string(),
      completedAt: z.string().nullish(),
      payload: z.object({ error: z.string().nullish() }).nullish(),
    }),
  ),
);

export const backups = query(
  "list backups",
  { id: ID },
  `volumeInstanceBackupList(volumeInstanceId: $id) { ${shape.BACKUP} }`,
  z.array(shape.Backup),
);

export const backupLimit = query(
  "show the plan's limits",
  { id: ID },
  "project(id: $id) { subscriptionPlanLimit }",
  inside("subscriptionPlanLimit", inside("volumes", inside("maxBackupsCount", z.int().nonnegative())))
    .optional()
    .catch(undefined),
);

export const workflow = query(
  "show the backup's progress",
  { id: ID },
  "workflowStatus(workflowId: $id) { status error }",
  z.object({ status: z.string(), error: z.string().nullish() }),
);

export const plan = query(
  "show the plan",
  { id: ID },
  "project(id: $id) { workspace { plan } }",
  inside("workspace", inside("plan", z.string()).nullable()),
);

export const workspaceOfProject = query(
  "show the project's workspace",
  { id: ID },
  "project(id: $id) { workspaceId }",
  inside("workspaceId", z.string().nullable()),
);

export const members = query(
  "list the workspace's members",
  { id: ID },
  "workspace(workspaceId: $id) { members { id email name role } }",
  inside(
    "members",
    z.array(
      z.object({
        id: z.string(),
        email: z.string(),
        name: z.string().nullish(),
        role: z.string().toLowerCase().pipe(z.enum(MEMBER_ROLES)),
      }),
    ),
  ),
);

export const domainAvailability = query(
  "check the domain",
  { domain: ID },
  "customDomainAvailable(domain: $domain) { available message }",
  z.object({ available: z.boolean(), message: z.string() }),
);

export const dnsRecords = query(
  "show the custom domains",
  PLACE,
  `domains(${PLACE_ARGUMENTS}) { customDomains { domain
    status { verified verificationDnsHost verificationToken dnsRecords { recordType fqdn requiredValue status } } } }`,
  inside(
    "customDomains",
    z.array(
      z.object({
        domain: z.string(),
        status: z.object({
          verified: z.boolean(),
          verificationDnsHost: z.string().nullish(),
          verificationToken: z.string().nullish(),
          dnsRecords: z.array(
            z.object({ recordType: z.string(), fqdn: z.string(), requiredValue: z.string(), status: z.string() }),
          ),
        }),
      }),
    ),
  ),
);
