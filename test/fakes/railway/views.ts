// The stored objects as the schema shows them.
import { deny } from "./access.js";
import type { FakeRailway } from "./fake.js";
import type { Environment, Instance, Named, Project, Variable } from "./model.js";

export function views(fake: FakeRailway) {
  function page<T>(
    items: T[],
    { first = 20, after }: { first?: number; after?: string },
    view = (item: T) => item as unknown,
  ) {
    const start = Number(after ?? 0);
    const end = start + Math.min(first, fake.largestPage);
    return {
      edges: items.slice(start, end).map((item) => ({ node: view(item) })),
      pageInfo: { hasNextPage: end < items.length, endCursor: String(end) },
    };
  }

  const triggers = (instances: Instance[]) =>
    instances
      .filter(({ config }) => config.source.repo && config.source.branch)
      .map(({ service, config: { source } }) => ({
        serviceId: service.id,
        repository: source.repo,
        branch: source.branch,
        checkSuites: source.checkSuites ?? false,
      }));

  const service = (owner: Project, stored: Named) => ({
    ...stored,
    repoTriggers: (args) => page(triggers(owner.liveEnvironments.flatMap((each) => each.find(stored.id) ?? [])), args),
  });

  const project = (stored: Project) => ({
    ...stored,
    workspace: () => (fake.reports.showsPlanLimits ? { plan: fake.plan } : deny()),
    subscriptionPlanLimit: () =>
      fake.reports.showsPlanLimits ? { volumes: { maxBackupsCount: fake.mostBackups } } : deny(),
    services: (args) => page(stored.services, args, (each) => service(stored, each)),
  });

  const instance = ({ service, createdAt, config, deployments, domains, customDomains }: Instance) => ({
    serviceId: service.id,
    serviceName: service.name,
    createdAt,
    rootDirectory: config.source.rootDirectory,
    railwayConfigFile: config.configFile,
    source: config.source,
    watchPatterns: [],
    restartPolicyType: "ON_FAILURE",
    ...config.build,
    ...config.deploy,
    latestDeployment: deployments[0],
    activeDeployments: deployments.filter((each) => each.isUnderWay || ["SUCCESS", "SLEEPING"].includes(each.status)),
    domains: { serviceDomains: domains, customDomains },
  });

  const names = (variables: Record<string, Variable>, createdAt: string, serviceId?: string) =>
    Object.entries(variables).map(([name, { isSealed = false, updatedAt = createdAt }]) => ({
      name,
      serviceId,
      isSealed,
      updatedAt,
    }));

  const masked = (variables: Record<string, Variable>, decrypt: boolean) =>
    Object.fromEntries(
      Object.entries(variables).map(([name, { value, isSealed }]) => [
        name,
        isSealed ? { isSealed } : { value: decrypt ? value : null },
      ]),
    );

  const environment = (stored: Environment) => ({
    ...stored,
    canAccess: true,
    sourceEnvironment: () => stored.source && environment(stored.source),
    serviceInstances: (args) => page(stored.instances, args, instance),
    deploymentTriggers: (args) => page(triggers(stored.instances), args),
    volumeInstances: (args) => {
      const listed = stored.project.volumeInstances.filter(
        (each) => each.environment === stored && each.listedAt <= Date.now(),
      );
      return page(listed, args, (each) => ({ ...each, isPendingDeletion: Boolean(each.deletedAt) }));
    },
    variables: (args) => {
      const own = stored.instances.flatMap((each) => names(each.config.variables, stored.createdAt, each.service.id));
      return page([...names(stored.shared, stored.createdAt), ...own], args);
    },
    config: ({ decryptVariables }) => ({
      services: Object.fromEntries(
        stored.instances.map(({ service, config, volumes }) => [
          service.id,
          {
            ...config,
            variables: masked(config.variables, decryptVariables),
            volumeMounts: Object.fromEntries(volumes.map(({ volume, mountPath }) => [volume.id, { mountPath }])),
          },
        ]),
      ),
      volumes: Object.fromEntries(stored.volumes.map(({ volume, region }) => [volume.id, { sizeMB: 5000, region }])),
      sharedVariables: masked(stored.shared, decryptVariables),
    }),
  });

  const patch = (stored: Environment) => ({
    id: stored.id,
    status: stored.isApplying ? "APPLYING" : "STAGED",
    patch: ({ decryptVariables }) =>
      JSON.parse(JSON.stringify(stored.staged), (key, value) =>
        key === "value" && !decryptVariables ? "*****" : value,
      ),
  });

  return { page, project, service, environment, patch };
}
