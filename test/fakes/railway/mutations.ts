import { randomUUID } from "node:crypto";
import { type Access, deny } from "./access.js";
import { Deployment } from "./deployment.js";
import type { FakeRailway } from "./fake.js";
import { type Environment, merge, Named, now, Project } from "./model.js";
import type { Resolvers } from "./queries.js";
import { views } from "./views.js";

const LONGEST_NAME = 32;
const LONGEST_LABEL = 63;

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

  return {
    projectCreate: ({ input }, access) => {
      if (!access.workspaces().some(({ id }) => id === input.workspaceId)) deny();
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
        throw new Error("Whoa there pal! Only one environment can be created per user every 30s. Try again in a sec");
      }
      if (input.name.length > LONGEST_NAME) throw new Error("Error in name - Invalid input");
      const holdsName = ({ name, deletedAt }: Environment) =>
        name === input.name && (!deletedAt || Date.now() - Date.parse(deletedAt) < fake.nameReservedMs);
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
      environment.staged = merge(adds ? environment.staged : {}, input, true);
      return view.patch(environment);
    },
    environmentPatchCommitStaged: ({ environmentId, skipDeploys }, access) => {
      const environment = access.change(environmentId);
      if (Object.keys(environment.staged).length === 0) throw new Error("No patch to apply");
      const { services = {}, volumes = {}, sharedVariables = {} } = JSON.parse(JSON.stringify(environment.staged));
      environment.staged = {};
      merge(environment.shared, sharedVariables);
      for (const volumeId of Object.keys(volumes)) fake.addVolume(environment, volumeId);
      for (const id of Object.keys(services)) {
        const { isCreated, ...config } = services[id];
        const service = environment.project.services.find((each) => each.id === id);
        if (isCreated && service && !environment.find(id)) environment.addInstance(service);
        merge(environment.instance(id).config, config);
        if (!skipDeploys) fake.deploySource(environment.instance(id));
      }
      return randomUUID();
    },
    serviceCreate: ({ input }, access) => {
      const project = access.project(input.projectId);
      const environment = access.change(input.environmentId ?? project.production.id);
      if (project.services.some(({ name }) => name === input.name)) {
        throw new Error(`A service named "${input.name}" already exists in this project`);
      }
      const service = new Named(input.name);
      project.services.push(service);
      for (const each of spread(environment, access)) each.addInstance(service);
      return view.service(project, service);
    },
    serviceInstanceUpdate: ({ environmentId, serviceId, input: { source, buildCommand, ...deploy } }, access) => {
      const environment = access.change(environmentId);
      const instance = environment.instance(serviceId);
      for (const each of spread(environment, access).flatMap((each) => each.find(serviceId) ?? [])) {
        merge(each.config, { source, build: { buildCommand }, deploy });
      }
      if (source?.image && fake.deploysOnNewImage) fake.deploySource(instance);
      return true;
    },
    serviceInstanceAutoDeployUpdate: ({ input }, access) => {
      access.change(input.environmentId).instance(input.serviceId).deploysOnPush = input.enabled;
      return { enabled: input.enabled };
    },
    serviceInstanceDeployV2: ({ environmentId, serviceId }, access) => {
      const deployment = fake.deploySource(access.change(environmentId).instance(serviceId));
      if (!deployment) throw new Error("Service has no source to deploy");
      return deployment.id;
    },
    serviceDomainCreate: ({ input }, access) => {
      const instance = access.change(input.environmentId).instance(input.serviceId);
      if (instance.domain || `${instance.service.name}-${instance.environment.name}`.length > LONGEST_LABEL) {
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
    variableCollectionUpsert: ({ input }, access) => {
      const instance = access.change(input.environmentId).instance(input.serviceId);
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
    deploymentRollback: ({ id }, access) => Boolean(repeat(id, "rollback", access)),
    deploymentRedeploy: ({ id }, access) => repeat(id, "redeploy", access),
    volumeInstanceBackupCreate: ({ volumeInstanceId, name }, access) => {
      const { volume, environment } = access.volume(volumeInstanceId);
      access.change(environment.id);
      if (fake.backups === "refused") throw new Error("Backups are only available on the Pro plan. Please upgrade.");
      const workflowId = randomUUID();
      fake.workflows.set(workflowId, { status: "Running" });
      setTimeout(() => {
        const fails = fake.backups === "fail";
        if (!fails) volume.backups.push({ id: randomUUID(), name });
        fake.workflows.set(workflowId, fails ? { status: "Error", error: "Snapshot failed" } : { status: "Complete" });
      }, fake.backupMs).unref();
      return { workflowId };
    },
  };
}
