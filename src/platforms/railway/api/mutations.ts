import { z } from "zod";
import { ID, mutation } from "./operation.js";
import * as shape from "./schemas.js";

const Done = z.literal(true);
const Id = shape.inside("id", z.string());

export const createProject = mutation(
  "create the project",
  { input: "ProjectCreateInput!" },
  `projectCreate(input: $input) { ${shape.NAMED} }`,
  shape.Named,
  { repeatable: false, failsAs: "PROJECT_UNRESOLVED" },
);

export const deleteProject = mutation("delete a spare project", { id: ID }, "projectDelete(id: $id)", z.boolean(), {
  repeatable: true,
  failsAs: "REMOVE_FAILED",
});

export const createEnvironment = mutation(
  "create the preview's environment",
  { input: "EnvironmentCreateInput!" },
  `environmentCreate(input: $input) { ${shape.ENVIRONMENT} }`,
  shape.Environment,
  { repeatable: false, slow: true },
);

export const deleteEnvironment = mutation(
  "delete the preview's environment",
  { id: ID },
  "environmentDelete(id: $id)",
  z.boolean(),
  { repeatable: true, failsAs: "REMOVE_FAILED" },
);

export const createService = mutation(
  "create the service",
  { input: "ServiceCreateInput!" },
  `serviceCreate(input: $input) { ${shape.NAMED} }`,
  shape.Named,
  { repeatable: false },
);

export const updateInstance = mutation(
  "change the service's settings",
  { environmentId: ID, serviceId: ID, input: "ServiceInstanceUpdateInput!" },
  "serviceInstanceUpdate(environmentId: $environmentId, serviceId: $serviceId, input: $input)",
  Done,
  { repeatable: true },
);

export const setDeploysOnPush = mutation(
  "turn off push deploys in the preview",
  { input: "ServiceInstanceAutoDeployUpdateInput!" },
  "serviceInstanceAutoDeployUpdate(input: $input) { enabled }",
  z.object({ enabled: z.boolean() }),
  { repeatable: true },
);

export const createDomain = mutation(
  "give the service a domain",
  { input: "ServiceDomainCreateInput!" },
  `serviceDomainCreate(input: $input) { ${shape.DOMAIN} }`,
  shape.Domain,
  { repeatable: false },
);

export const deleteDomain = mutation("delete a spare domain", { id: ID }, "serviceDomainDelete(id: $id)", z.boolean(), {
  repeatable: true,
});

export const updateDomain = mutation(
  "point the domain at `port`",
  { input: "ServiceDomainUpdateInput!" },
  "serviceDomainUpdate(input: $input)",
  Done,
  { repeatable: true },
);

export const setVariables = mutation(
  "store the variables",
  { input: "VariableCollectionUpsertInput!" },
  "variableCollectionUpsert(input: $input)",
  Done,
  { repeatable: true, failsAs: "ENV_SYNC_FAILED" },
);

export const stageChanges = mutation(
  "stage a change",
  { id: ID, patch: "EnvironmentConfig!" },
  "environmentStageChanges(environmentId: $id, input: $patch, merge: true) { id }",
  Id,
  { repeatable: true },
);

export const commitChanges = mutation(
  "apply a staged change",
  { id: ID },
  'environmentPatchCommitStaged(environmentId: $id, commitMessage: "Branchline", skipDeploys: true)',
  z.string(),
  { repeatable: false, slow: true },
);

export const replaceStage = mutation(
  "replace the staged changes",
  { id: ID, patch: "EnvironmentConfig!" },
  "environmentStageChanges(environmentId: $id, input: $patch, merge: false) { id }",
  Id,
  { repeatable: true, failsAs: "RESTORE_FAILED" },
);

/** This applies the patch alone and deploys its services. Whatever is staged stays so. */
export const commitMount = mutation(
  "mount the restored volume",
  { id: ID, patch: "EnvironmentConfig" },
  'environmentPatchCommit(environmentId: $id, patch: $patch, commitMessage: "Branchline: restored copy")',
  z.string(),
  { repeatable: false, slow: true, failsAs: "RESTORE_FAILED" },
);

/** Railway deletes the service from every environment that has it. */
export const deleteService = mutation("delete a restored copy", { id: ID }, "serviceDelete(id: $id)", z.boolean(), {
  repeatable: true,
  failsAs: "REMOVE_FAILED",
});

export const deployInstance = mutation(
  "deploy the service",
  { environmentId: ID, serviceId: ID },
  "serviceInstanceDeployV2(environmentId: $environmentId, serviceId: $serviceId)",
  z.string(),
  { repeatable: false },
);

export const cancel = mutation("cancel the deployment", { id: ID }, "deploymentCancel(id: $id)", z.boolean(), {
  repeatable: true,
});

export const restart = mutation("restart the app", { id: ID }, "deploymentRestart(id: $id)", z.boolean(), {
  repeatable: true,
});

export const rollBack = mutation("roll back", { id: ID }, "deploymentRollback(id: $id)", Done, {
  repeatable: false,
  failsAs: "ROLLBACK_UNAVAILABLE",
});

export const redeploy = mutation("rebuild the earlier release", { id: ID }, "deploymentRedeploy(id: $id) { id }", Id, {
  repeatable: false,
  failsAs: "ROLLBACK_UNAVAILABLE",
});

export const createVolume = mutation(
  "create a volume",
  { input: "VolumeCreateInput!" },
  "volumeCreate(input: $input) { id }",
  Id,
  { repeatable: false },
);

/** Railway deletes the volume from every environment that has it. */
export const deleteVolume = mutation("delete a volume", { id: ID }, "volumeDelete(volumeId: $id)", z.boolean(), {
  repeatable: true,
  failsAs: "REMOVE_FAILED",
});

/** Without `environmentId`, Railway would detach the volume in every environment. */
export const detachVolume = mutation(
  "detach the database's volume",
  { id: ID, environmentId: ID },
  "volumeInstanceUpdate(volumeId: $id, environmentId: $environmentId, input: { serviceId: null })",
  z.boolean(),
  { repeatable: true },
);

const Workflow = z.object({ workflowId: z.string().nullish() });

/** A restore fills a new volume, and then stages a swap that would put that under the same service. */
export const restoreBackup = mutation(
  "restore the backup",
  { id: ID, backupId: ID },
  "volumeInstanceBackupRestore(volumeInstanceId: $id, volumeInstanceBackupId: $backupId) { workflowId }",
  Workflow,
  { repeatable: false, failsAs: "RESTORE_FAILED" },
);

export const restoreToTime = mutation(
  "restore to that time",
  { id: ID, time: "DateTime!", name: "String" },
  "volumeInstancePITRRestore(volumeInstanceId: $id, targetTimestamp: $time, newServiceName: $name) { workflowId }",
  Workflow,
  { repeatable: false, failsAs: "RESTORE_FAILED" },
);

export const deleteBackup = mutation(
  "delete an old backup",
  { id: ID, backupId: ID },
  "volumeInstanceBackupDelete(volumeInstanceId: $id, volumeInstanceBackupId: $backupId) { workflowId }",
  z.unknown(),
  { repeatable: true, failsAs: "BACKUP_FAILED" },
);

export const createBackup = mutation(
  "back up the volume",
  { id: ID, name: "String" },
  "volumeInstanceBackupCreate(volumeInstanceId: $id, name: $name) { workflowId }",
  Workflow,
  { repeatable: false, failsAs: "BACKUP_FAILED" },
);

export const stop = mutation("pause the app", { id: ID }, "deploymentStop(id: $id)", z.boolean(), { repeatable: true });

export const updateLimits = mutation(
  "change the service's CPU and memory",
  { input: "ServiceInstanceLimitsUpdateInput!" },
  "serviceInstanceLimitsUpdate(input: $input)",
  Done,
  { repeatable: true },
);

export const createCustomDomain = mutation(
  "add the custom domain",
  { input: "CustomDomainCreateInput!" },
  `customDomainCreate(input: $input) { ${shape.DOMAIN} }`,
  shape.Domain,
  { repeatable: false },
);

export const createInviteCode = mutation(
  "prepare an invitation",
  { id: ID, input: "WorkspaceInviteCodeCreateInput!" },
  "workspaceInviteCodeCreate(workspaceId: $id, input: $input)",
  z.string(),
  { repeatable: false, failsAs: "PLATFORM_UNAVAILABLE" },
);

export const invite = mutation(
  "send an invitation",
  { id: ID, input: "WorkspaceUserInviteInput!" },
  "workspaceUserInvite(workspaceId: $id, input: $input)",
  Done,
  { repeatable: false, failsAs: "PLATFORM_UNAVAILABLE" },
);

export const changeRole = mutation(
  "change a member's role",
  { input: "WorkspacePermissionChangeInput!" },
  "workspacePermissionChange(input: $input)",
  z.boolean(),
  { repeatable: true, failsAs: "PERMISSION_DENIED" },
);

export const removeMember = mutation(
  "remove a member",
  { id: ID, input: "WorkspaceUserRemoveInput!" },
  "workspaceUserRemove(workspaceId: $id, input: $input)",
  z.boolean(),
  { repeatable: true, failsAs: "REMOVE_FAILED" },
);
