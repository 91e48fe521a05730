import { randomUUID } from "node:crypto";
import { type Access, deny } from "./access.js";
import { Deployment } from "./deployment.js";
import type { FakeRailway } from "./fake.js";
import { type Environment, type Instance, merge, msSince, Named, now, Project } from "./model.js";
import type { Resolvers } from "./queries.js";
import { views } from "./views.js";

const LONGEST_NAME = 32;
const LONGEST_LABEL = 63;

/** A volume follows its service to another region. */
function configure(instance: Instance, change): void {
  if (/[^\w/]/.test(change.deploy?.healthcheckPath ?? "")) throw new Error("Error in healthcheckPath - Invalid input");
  if (change.deploy?.numReplicas === 0) throw new Error("Error in numReplicas - Invalid input");
  merge(instance.config, change);
  if (!change.deploy?.multiRegionConfig) return;
  for (const volume of instance.volumes) [volume.region] = Object.keys(instance.config.deploy.multiRegionConfig ?? {});
}

export function mutations(fake: FakeRailway): Resolvers {
  const view = views(fake);
  let lastCreation = 0;

  /** A change to a service outside a fork lands in every environment that is not a fork. */
  const spread = (environment: Environment, access: Access) =>
    environment.source
      ? [environment]
      : environment.project.liveEnvironments.filter((each) => !each.source && access.changed.add(each));

  const repeat = (id: string, reason: string, access: Access) => {
    const repeats = access.deployment(id);
    access.change(repeats.instance.environment.id);
    if (!(reason === "rollback" ? repeats.canRollback : repeats.canRedeploy)) throw new Error(`Cannot ${reason}`);
    const origin = { ...repeats.origin, meta: { ...repeats.origin.meta, reason }, repeats, waitsForCi: false };
    return new Deployment(fake, repeats.instance, origin);
  };

  const commit = (environment: Environment, patch: object, skipDeploys: boolean) => {
    const { services = {}, volumes = {}, sharedVariables = {} } = JSON.parse(JSON.stringify(patch));
    const movesVolume =
      Object.keys(volumes).length > 0 || Object.keys(services).some((id) => services[id].volumeMounts);
    if (skipDeploys && movesVolume) throw new Error("Volume changes require a deploy");
    merge(environment.shared, sharedVariables);
    for (const id of Object.keys(services)) {
      const { isCreated, volumeMounts = {}, ...config } = services[id];
      const service = environment.project.services.find((each) => each.id === id);
      if (isCreated && service && !environment.find(id)) environment.addInstance(service);
      for (const disk of environment.volumes.filter(({ volume }) => volume.id in volumeMounts)) {
        disk.serviceId = volumeMounts[disk.volume.id] ? id : undefined;
      }
      configure(environment.instance(id), config);
      if (!skipDeploys) fake.deploySource(environment.instance(id));
    }
    return randomUUID();
  };

  return {
    projectCreate: ({ input }, access) => {
      if (!access.workspaces().some(({ id }) => id === input.workspaceId)) deny();
      if (input.name.length > LONGEST_NAME) throw new Error("Invalid project name");
      const project = new Project(input.name, input.workspaceId, input.defaultEnvironmentName);
      fake.projects.push(project);
      return view.project(project);
    },
    projectDelete: ({ id }, access) => {
      const project = access.project(id);
      for (const environment of project.liveEnvironments) fake.deleteEnvironment(access.change(environment.id));
      project.deletedAt = now();
      return true;
    },
    environmentCreate: async ({ input }, access) => {
      access.workspaces();
      const project = access.project(input.projectId);
      if (Date.now() - lastCreation < fake.creationThrottleMs) {
        throw new Error(
          "You are creating environments too quickly. This workspace allows 1 environment per 30 seconds.",
        );
      }
      if (input.name.length > LONGEST_NAME) throw new Error("Error in name - Invalid input");
      const holdsName = ({ name, deletedAt }: Environment) =>
        name === input.name && (!deletedAt || msSince(deletedAt) < fake.nameReservedMs);
      if (project.environments.some(holdsName)) throw new Error("An environment with that name already exists");
      if (project.liveEnvironments.length >= fake.mostEnvironments) {
        throw new Error("Free plan resource provision limit exceeded. Please upgrade to provision more resources!");
      }
      lastCreation = Date.now();
      const source = input.sourceEnvironmentId && access.environment(input.sourceEnvironmentId);
      const environment = project.addEnvironment(input.name, { isEphemeral: input.ephemeral ?? false, source });
      if (source) await fake.copy(source, environment);
      if (!input.skipInitialDeploys) for (const instance of environment.instances) fake.deploySource(instance);
      return view.environment(environment);
    },
    environmentDelete: ({ id }, access) => {
      fake.deleteEnvironment(access.change(id));
      return true;
    },
    environmentStageChanges: ({ environmentId, input, merge: adds }, access) => {
      const environment = access.change(environmentId);
      if (!adds && Object.keys(input).length === 0 && !fake.reports.takesEmptyPatch) throw new Error("Invalid input");
      environment.staged = merge(adds ? environment.staged : {}, input, true);
      return view.patch(environment);
    },
    // It leaves the stage as it is.
    environmentPatchCommit: ({ environmentId, patch }, access) => commit(access.change(environmentId), patch, false),
    environmentPatchCommitStaged: ({ environmentId, skipDeploys }, access) => {
      const environment = access.change(environmentId);
      if (Object.keys(environment.staged).length === 0) throw new Error("No patch to apply");
      const answer = commit(environment, environment.staged, skipDeploys);
      environment.staged = {};
      return answer;
    },
    serviceCreate: ({ input }, access) => {
      const project = access.project(input.projectId);
      const environment = access.change(input.environmentId ?? project.production.id);
      if (project.services.some(({ name }) => name === input.name)) {
        throw new Error(`A service named "${input.name}" already exists in this project`);
      }
      const service = new Named(input.name);
      project.services.push(service);
      for (const each of fake.reports.spreadsServices ? spread(environment, access) : [environment])
        each.addInstance(service);
      return view.service(project, service);
    },
    // Its volume stays.
    serviceDelete: ({ id }, access) => {
      access.requireAdmin();
      const project = fake.projects.find(({ services }) => services.some((each) => each.id === id)) ?? deny();
      for (const environment of access.project(project.id).liveEnvironments.filter((each) => each.find(id))) {
        const instance = environment.instance(id);
        access.changed.add(environment);
        for (const deployment of instance.deployments) deployment.remove();
        for (const volume of instance.volumes) volume.serviceId = undefined;
        environment.instances.splice(environment.instances.indexOf(instance), 1);
      }
      project.services.splice(
        project.services.findIndex((each) => each.id === id),
        1,
      );
      return true;
    },
    serviceInstanceUpdate: ({ environmentId, serviceId, input }, access) => {
      const { source, buildCommand, watchPatterns, dockerfilePath, ...deploy } = input;
      const environment = access.change(environmentId);
      const instance = environment.find(serviceId);
      if (!instance) return true;
      if (source && !fake.reports.nullClears) source.repo ??= undefined;
      for (const each of spread(environment, access).flatMap((each) => each.find(serviceId) ?? [])) {
        configure(each, { source, build: { buildCommand, watchPatterns, dockerfilePath }, deploy });
      }
      if (source?.image && fake.reports.deploysOnNewImage) fake.deploySource(instance);
      return true;
    },
    // Nothing says that it keeps what is left out, nor that it stays within an environment that is no fork.
    serviceInstanceLimitsUpdate: ({ input }, access) => {
      const memoryBytes = input.memoryGB && Math.round(input.memoryGB * fake.reports.bytesInGb);
      for (const each of spread(access.change(input.environmentId), access)) {
        const deploy = each.find(input.serviceId)?.config.deploy ?? {};
        deploy.limitOverride = { containers: { cpu: input.vCPUs, memoryBytes } };
      }
      return true;
    },
    customDomainCreate: ({ input: { environmentId, serviceId, domain, targetPort } }, access) => {
      const { customDomains } = access.change(environmentId).instance(serviceId);
      if (fake.isDomainTaken(domain)) throw new Error("Domain is already in use");
      customDomains.push({ id: randomUUID(), domain, targetPort, isUnverified: true });
      return customDomains.at(-1);
    },
    deploymentStop: ({ id }, access) => {
      const deployment = access.deployment(id);
      access.change(deployment.instance.environment.id);
      if (deployment.status !== "SUCCESS") throw new Error("Deployment is not stoppable");
      deployment.stop();
      return true;
    },
    serviceInstanceAutoDeployUpdate: ({ input }, access) => {
      if (access.grant?.kind === "project") throw new Error("Bad Access");
      access.change(input.environmentId).instance(input.serviceId).deploysOnPush = input.enabled;
      return { enabled: input.enabled };
    },
    serviceInstanceDeployV2: ({ environmentId, serviceId }, access) => {
      const deployment = fake.deploySource(access.change(environmentId).instance(serviceId));
      if (!deployment) throw new Error("Deployment not found");
      return deployment.id;
    },
    serviceDomainCreate: ({ input }, access) => {
      const instance = access.change(input.environmentId).instance(input.serviceId);
      if (msSince(instance.environment.createdAt) < fake.domainLagMs) throw new Error("ServiceInstance not found");
      const isRefusedTwice = instance.domain && fake.reports.secondDomain === "refused";
      if (isRefusedTwice || `${instance.service.name}-${instance.environment.name}`.length > LONGEST_LABEL) {
        throw new Error("Failed to create service domain, please try again");
      }
      return fake.addDomain(instance, input.targetPort);
    },
    serviceDomainUpdate: ({ input }, access) => {
      const { domain } = access.change(input.environmentId).instance(input.serviceId);
      if (!domain || domain.id !== input.serviceDomainId) throw new Error("ServiceDomain not found");
      if ("targetPort" in input) domain.targetPort = input.targetPort;
      return true;
    },
    serviceDomainDelete: ({ id }, access) => {
      const instances = fake.projects.flatMap((each) => each.environments).flatMap((each) => each.instances);
      const { domains, environment } =
        instances.find((each) => each.domains.some((domain) => domain.id === id)) ?? deny();
      access.change(environment.id);
      domains.splice(
        domains.findIndex((domain) => domain.id === id),
        1,
      );
      return true;
    },
    variableCollectionUpsert: ({ input }, access) => {
      const environment = access.change(input.environmentId);
      if (!input.serviceId) {
        for (const [name, value] of Object.entries<string>(input.variables))
          environment.shared[name] = { value, updatedAt: now() };
        return true;
      }
      const instance = environment.instance(input.serviceId);
      instance.setVariables(input.variables);
      const last = instance.routed?.origin;
      if (!input.skipDeploys && last) new Deployment(fake, instance, { ...last, repeats: undefined });
      return true;
    },
    deploymentCancel: ({ id }, access) => {
      const deployment = access.deployment(id);
      access.change(deployment.instance.environment.id);
      if (!deployment.isUnderWay) throw new Error("Deployment cannot be cancelled");
      deployment.remove();
      return true;
    },
    deploymentRestart: ({ id }, access) => {
      const deployment = access.deployment(id);
      access.change(deployment.instance.environment.id);
      if (!["SUCCESS", "CRASHED"].includes(deployment.status)) throw new Error("Deployment is not restartable");
      void deployment.restart();
      return true;
    },
    deploymentRollback: ({ id }, access) => Boolean(repeat(id, "rollback", access)),
    deploymentRedeploy: ({ id }, access) => repeat(id, "redeploy", access),
  };
}
