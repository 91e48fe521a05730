import { randomUUID } from "node:crypto";
import { deny } from "./access.js";
import type { FakeRailway } from "./fake.js";
import { merge, Named, VolumeInstance } from "./model.js";
import type { Resolvers } from "./queries.js";

export function volumeMutations(fake: FakeRailway): Resolvers {
  let lastCreation = 0;

  /** `work` may return an error. */
  function startWorkflow(work: () => string | undefined) {
    const workflowId = randomUUID();
    fake.workflows.set(workflowId, { status: "Running" });
    setTimeout(() => {
      const error = work();
      fake.workflows.set(workflowId, { status: error ? "Error" : "Complete", error });
    }, fake.backupMs).unref();
    return { workflowId };
  }

  return {
    volumeCreate: ({ input: { projectId, environmentId, serviceId, mountPath, region } }, access) => {
      const ids = environmentId ? [environmentId] : access.project(projectId).liveEnvironments.map(({ id }) => id);
      const instances = ids.map((id) => access.change(id).instance(serviceId));
      if (Date.now() - lastCreation < fake.volumeThrottleMs) {
        throw new Error("Whoa there pal! You are creating volumes too quickly. Try again in a sec");
      }
      // One that awaits deletion counts too.
      const hasOne = access
        .project(projectId)
        .volumeInstances.some((each) => ids.includes(each.environment.id) && each.serviceId === serviceId);
      if (hasOne && fake.reports.secondVolume === "refused") throw new Error("A service can only have one volume");
      lastCreation = Date.now();
      const volume = new Named(`${instances[0].service.name.toLowerCase()}-volume-${randomUUID().slice(0, 4)}`);
      for (const instance of instances) {
        const made = new VolumeInstance(volume, instance.environment, serviceId, mountPath, region ?? undefined);
        made.listedAt = Date.now() + fake.volumeLagMs;
        if (fake.reports.deploysOnNewVolume) fake.deploySource(instance);
      }
      return volume;
    },
    // It takes no environment, so the volume goes from all of them.
    volumeDelete: ({ volumeId }, access) => {
      access.requireAdmin();
      const doomed = fake.projects
        .flatMap((project) => project.volumeInstances)
        .filter(({ volume, deletedAt }) => volume.id === volumeId && !deletedAt);
      if (doomed.length === 0 || access.grant?.kind === "project") deny();
      for (const each of doomed) {
        access.changed.add(access.environment(each.environment.id));
        each.delete();
      }
      return true;
    },
    volumeInstanceBackupCreate: ({ volumeInstanceId, name }, access) => {
      const volume = access.volume(volumeInstanceId);
      access.change(volume.environment.id);
      if (fake.mostBackups === 0) deny();
      if (!volume.serviceId) throw new Error("Volume is not attached to a service");
      if (volume.backups.length >= fake.mostBackups) {
        throw new Error(`Plan limit of ${fake.mostBackups} backups per volume exceeded`);
      }
      return startWorkflow(() => {
        if (fake.backups === "work") volume.addBackup(name);
        return fake.backups === "fail" ? "Snapshot failed" : undefined;
      });
    },
    // Without an environment, it changes the volume in all of them.
    volumeInstanceUpdate: ({ volumeId, environmentId, input }, access) => {
      const disks = fake.projects
        .flatMap((project) => project.volumeInstances)
        .filter(
          ({ volume, environment }) => volume.id === volumeId && (environmentId ?? environment.id) === environment.id,
        );
      if (disks.length === 0) throw new Error("VolumeInstance not found");
      for (const disk of disks) {
        access.change(disk.environment.id);
        disk.serviceId = input.serviceId ?? undefined;
      }
      return true;
    },
    // It fills a new volume, drops the newer backups, and stages a swap in place of any earlier one.
    volumeInstanceBackupRestore: ({ volumeInstanceId, volumeInstanceBackupId }, access) => {
      const { backups, environment, serviceId = "", mountPath, region, volume } = access.volume(volumeInstanceId);
      access.change(environment.id);
      const backup = backups.find(({ id }) => id === volumeInstanceBackupId) ?? deny();
      const restored = new VolumeInstance(
        new Named(`${volume.name}-${backup.createdAt}`),
        environment,
        undefined,
        mountPath,
        region,
      );
      const listedAt = Date.now() + fake.volumeLagMs + (fake.reports.listsVolumeWhileRestoring ? 0 : fake.backupMs);
      Object.assign(restored, { state: "RESTORING", restoredFrom: backup.name, listedAt });
      return startWorkflow(() => {
        restored.state = fake.backups === "fail" ? "ERROR" : "READY";
        if (fake.backups === "fail") return "Restore failed";
        backups.splice(0, backups.length, ...backups.filter(({ createdAt }) => createdAt <= backup.createdAt));
        merge(environment.staged, { services: { [serviceId]: { volumeMounts: null } } });
        const volumeMounts = { [volume.id]: null, [restored.volume.id]: { mountPath } };
        const volumes = { [restored.volume.id]: { sizeMB: 5000, region } };
        merge(environment.staged, { services: { [serviceId]: { volumeMounts } }, volumes }, true);
        return undefined;
      });
    },
    volumeInstancePITRRestore: ({ volumeInstanceId, targetTimestamp, newServiceName }, access) => {
      const { environment, serviceId = "", mountPath } = access.volume(volumeInstanceId);
      const { source, variables } = access.change(environment.id).instance(serviceId).config;
      if (!variables.WAL_ARCHIVE_BUCKET) throw new Error("Point-in-time recovery is not enabled");
      if (Date.now() - Date.parse(targetTimestamp) > 28 * 86_400_000)
        throw new Error("Target is outside the restore window");
      if (environment.find(newServiceName))
        throw new Error(`A service named "${newServiceName}" already exists in this project`);
      return startWorkflow(() => {
        if (environment.find(newServiceName)) return "Service name is taken";
        const copy = fake.addService(newServiceName, { image: source.image, volume: mountPath }, environment);
        merge(copy.config, { variables: structuredClone(variables) });
        copy.volumes[0].restoredFrom = targetTimestamp;
        fake.deploySource(copy);
        return undefined;
      });
    },
    volumeInstanceBackupDelete: ({ volumeInstanceId, volumeInstanceBackupId }, access) => {
      const { backups, environment } = access.volume(volumeInstanceId);
      access.change(environment.id);
      const backup = backups.find(({ id }) => id === volumeInstanceBackupId) ?? deny();
      return startWorkflow(() => {
        if (backups.includes(backup)) backups.splice(backups.indexOf(backup), 1);
        return undefined;
      });
    },
  };
}
