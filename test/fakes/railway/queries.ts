import { on } from "node:events";
import { type Access, deny, OWNER } from "./access.js";
import type { FakeRailway } from "./fake.js";
import { msSince, type Variable } from "./model.js";
import { views } from "./views.js";

type Resolver = (args: ReturnType<typeof JSON.parse>, access: Access) => unknown;
export type Resolvers = Record<string, Resolver>;

const REGIONS = [
  { id: "sfo", name: "us-west2" },
  { id: "iad", name: "us-east4-eqdc4a" },
  { id: "ams", name: "europe-west4-drams3a" },
  { id: "sin", name: "asia-southeast1-eqsg3a" },
];

export function queries(fake: FakeRailway): Resolvers {
  const view = views(fake);
  const readable = (variables: Record<string, Variable>, rendered: Record<string, string> = {}) =>
    Object.fromEntries(
      Object.entries(variables).map(([name, { value, isSealed }]) => [
        name,
        isSealed ? null : (rendered[name] ?? value),
      ]),
    );

  return {
    apiToken: (_, access) => ({ workspaces: access.workspaces() }),
    me: (_, { grant }) => (grant?.kind === "account" ? OWNER : deny()),
    projectToken: (_, { grant }) => {
      if (grant?.kind !== "project") throw new Error("Project Token not found");
      return { project: view.project(grant.environment.project), environment: view.environment(grant.environment) };
    },
    externalWorkspaces: (_, { grant }) => {
      if (grant?.kind !== "account") deny();
      const shared = fake.projects.filter((each) => !fake.workspaces.some(({ id }) => id === each.workspaceId));
      return shared.map((project) => ({ projects: [view.project(project)] }));
    },
    projects: (args, access) => {
      const reached = access.workspaces().filter(({ id }) => id === args.workspaceId);
      const projects = fake.projects.filter((each) => reached.some(({ id }) => id === each.workspaceId));
      return view.page(projects, args, view.project);
    },
    project: ({ id }, access) => view.project(access.project(id)),
    environments: (args, access) => {
      access.workspaces();
      const listed = access
        .project(args.projectId)
        .environments.filter((each) => !each.deletedAt || msSince(each.deletedAt) < fake.readLagMs)
        .filter((each) => fake.isVisible(each) && (args.isEphemeral ?? each.isEphemeral) === each.isEphemeral);
      return view.page(listed, args, (each) => ({ ...view.environment(each), deletedAt: null }));
    },
    environment: ({ id }, access) => {
      const environment = access.environment(id);
      if (!fake.isVisible(environment)) throw new Error("Environment not found");
      return view.environment(environment);
    },
    environmentStagedChanges: ({ environmentId }, access) => view.patch(access.environment(environmentId)),
    variables: ({ environmentId, serviceId, unrendered }, access) => {
      const environment = access.environment(environmentId);
      if (access.grant?.kind === "project" && !fake.reports.projectTokenReadsVariables) deny();
      if (!serviceId) return readable(environment.shared);
      const instance = environment.instance(serviceId);
      return { ...instance.supplied(), ...readable(instance.config.variables, unrendered ? {} : instance.rendered()) };
    },
    serviceInstanceAutoDeployStatus: ({ environmentId, serviceId }, access) => {
      const { deploysOnPush, config } = access.environment(environmentId).instance(serviceId);
      return { enabled: deploysOnPush && Boolean(config.source.repo && config.source.branch) };
    },
    domains: ({ environmentId, serviceId }, access) => {
      const { domains, customDomains } = access.environment(environmentId).instance(serviceId);
      const status = (domain: string, verified: boolean) => ({
        verified,
        verificationDnsHost: `_railway-verify.${domain}`,
        verificationToken: "railway-verify=5f2c",
        dnsRecords: [
          {
            recordType: "DNS_RECORD_TYPE_CNAME",
            fqdn: domain,
            requiredValue: "x1y2.up.railway.app",
            status: `DNS_RECORD_STATUS_${verified ? "PROPAGATED" : "REQUIRES_UPDATE"}`,
          },
        ],
        certificateStatus: `CERTIFICATE_STATUS_TYPE_${verified ? "VALID" : "VALIDATING_OWNERSHIP"}`,
      });
      return {
        serviceDomains: domains,
        customDomains: customDomains.map((each) => ({ ...each, status: status(each.domain, !each.isUnverified) })),
      };
    },
    regions: () => REGIONS,
    deployments: (args, access) =>
      view.page(access.environment(args.input.environmentId).instance(args.input.serviceId).deployments, args),
    deployment: ({ id }, access) => access.deployment(id),
    deploymentEvents: (args, access) => view.page(access.deployment(args.id).steps, args),
    customDomainAvailable: ({ domain }) => {
      const available = !fake.isDomainTaken(domain);
      return { available, message: available ? "" : "Domain is already in use" };
    },
    volumeInstanceBackupList: ({ volumeInstanceId }, access) => access.volume(volumeInstanceId).backups,
    workflowStatus: ({ workflowId }) =>
      fake.reports.showsWorkflows ? (fake.workflows.get(workflowId) ?? { status: "NotFound" }) : deny(),
  };
}

/** Only changes are sent: nothing says that Railway starts with the present state. */
export function subscriptions(fake: FakeRailway): Resolvers {
  return {
    deployment: ({ id }, access) => {
      const deployment = access.deployment(id);
      const changes = on(deployment.changes, "change");
      return {
        [Symbol.asyncIterator]() {
          return this;
        },
        next: async () => {
          let change = await changes.next();
          while (fake.webSockets === "silent" && !change.done) change = await changes.next();
          return { done: change.done, value: { deployment } };
        },
        return: () => changes.return?.(),
      };
    },
  };
}
