import { BranchlineError } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import { oldestFirst } from "../../../http/writes.js";
import { poll } from "../../../system/deadline.js";
import { once } from "../../../system/promises.js";
import { plural } from "../../../system/text.js";
import type { BackedUpDatabase, Recovery, RestoredCopy, RestorePoint } from "../../recovery.js";
import { copyName, pointKey } from "../../shared/names.js";
import * as mutations from "../api/mutations.js";
import * as queries from "../api/queries.js";
import type { Instance, Volume } from "../api/schemas.js";
import type { ProjectClient } from "../api/session.js";
import * as telemetry from "../api/telemetry.js";
import { announceWait, readWorkflow, writes } from "../api/writes.js";
import { deployFromSource } from "../deploy/deployments.js";
import { volumesInUse } from "../resources/backups.js";
import { quote } from "../resources/commands.js";
import { isClusterNode, isCoordinator } from "../resources/databases.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { hasEnded, liveDeployment } from "../resources/releases.js";
import { readStage } from "../resources/stage.js";
import { COPY_MARKS } from "../resources/variables.js";
import { boundedWait, COPY_START_MS, COPY_START_PACE, POINT_IN_TIME_LAG } from "../timings.js";
import { type Copy, copiesIn, copyOf, ownCopiesIn, readProduction, refresh } from "./copies.js";
import { discardCopies, findDiscardObstacle } from "./discard.js";
import { BackupRestore, requireNothingElse } from "./from-backup.js";
import { clearSwap, findHazards, isCopying, sortStage } from "./swap.js";

/** Postgres says this once it has replayed its log. Railway calls the deployment a success long before. */
const READY_LINE = "ready to accept connections";

type OwnCopy = Copy & { key: string };

export class RailwayRecovery implements Recovery {
  private readonly production = once(() => readProduction(this.project));

  constructor(private readonly project: ProjectClient) {}

  async listDatabases(): Promise<BackedUpDatabase[]> {
    const environment = await this.production();
    const databases = volumesInUse(environment).map(async ({ id, serviceId }): Promise<BackedUpDatabase> => {
      const instance = environment.require(serviceId ?? "");
      const [backups, isNode] = await Promise.all([
        environment.api.call(queries.backups, { id }),
        isClusterNode(environment, instance),
      ]);
      return {
        id,
        name: instance.serviceName,
        backups: backups.map(({ id, name, createdAt }) => ({ id, name: name ?? undefined, createdAt })),
        hasPointInTime: environment.markedAt("WAL_ARCHIVE_BUCKET", instance.serviceId) !== undefined,
        obstacle: findObstacle(instance, isNode || isCoordinator(instance)),
      };
    });
    return Promise.all(databases);
  }

  async listCopies(): Promise<RestoredCopy[]> {
    return this.describeAll(await this.production());
  }

  async checkRestore(point: RestorePoint): Promise<string[]> {
    const environment = await this.production();
    const [copy, { leaves }] = await Promise.all([this.findCopy(point), readStage(environment)]);
    if (copy?.isMounted) return [];
    const staged = copy ? sortStage(environment, copy, leaves) : { others: leaves, volumeId: undefined };
    // A second restore would overwrite the first one's swap.
    const isPending = (other: Copy): boolean =>
      other.id !== copy?.id && (isCopying(environment, other) || sortStage(environment, other, leaves).ours.length > 0);
    const rival = copiesIn(environment).find(isPending);
    if (rival) {
      throw new BranchlineError("RESTORE_FAILED", {
        summary: `Another restore is under way in ${environment.name}, or was not finished.`,
        why: `Its copy is ${rival.name}.`,
        fix: "Run `restore` with the same `from` as that one to finish it, or with `discard` to give it up.",
      });
    }
    // A restore that has begun goes on, since its swap has to be taken off the stage in any case.
    if (copy && (staged.volumeId || isCopying(environment, copy))) return [];
    requireNothingElse(environment, staged);
    return this.confirmLosses(point);
  }

  async restore(point: RestorePoint): Promise<RestoredCopy> {
    const environment = await this.production();
    const begun = await this.findCopy(point);
    const name = begun?.name ?? copyName(this.project.session.context.repository.key, point, environment.id);
    const id = await this.make(point, name, begun);
    await awaitReady(environment, id, begun?.isMounted ?? false);
    const copy = (await this.describeAll(environment)).find((each) => each.name === name);
    if (!copy) throw new Error("The restored copy no longer has the name that Branchline gave it.");
    return copy;
  }

  findDiscardObstacle(): Promise<string | undefined> {
    return findDiscardObstacle(this.project);
  }

  async discard(dryRun: boolean): Promise<string[]> {
    return discardCopies(await this.production(), dryRun);
  }

  async clearStaged(): Promise<void> {
    const environment = await this.production();
    for (const copy of await ownCopiesIn(environment)) if (copy.askedAt) await clearSwap(environment, copy);
    for (const { message, fix } of await findHazards(environment)) environment.log.alert(`${message} ${fix}`);
  }

  private async make(point: RestorePoint, name: string, begun: Copy | undefined): Promise<string> {
    const environment = await this.production();
    const volume = volumesInUse(environment).find(({ id }) => id === point.database.id) as Volume;
    if (!point.backup) return begun?.id ?? this.restoreToTime(volume, point.time, name);
    if (begun?.isMounted) {
      await clearSwap(environment, begun);
      return begun.id;
    }
    const instance = environment.require(volume.serviceId ?? "");
    const confirm = (): Promise<unknown> => this.confirmLosses(point);
    return new BackupRestore(environment, { instance, volume, backupId: point.backup.id, confirm }).run(name);
  }

  /** Railway answers with no service, so it is found by the name that we give it. */
  private async restoreToTime({ id }: Volume, time: Date, name: string): Promise<string> {
    const environment = await this.production();
    const find = async (): Promise<string | undefined> => (await refresh(environment)).find(name)?.serviceId;
    const write = async (): Promise<string> => {
      const { workflowId } = await environment.api.call(mutations.restoreToTime, {
        id,
        time: time.toISOString(),
        name,
      });
      const found = await poll(
        async () => {
          const [service, workflow] = await Promise.all([find(), readWorkflow(environment.api, workflowId)]);
          return service || workflow?.failure ? { service, failure: workflow?.failure } : undefined;
        },
        { ...POINT_IN_TIME_LAG, forMs: boundedWait(POINT_IN_TIME_LAG.forMs) },
      );
      if (found?.service) return found.service;
      throw new BranchlineError("RESTORE_FAILED", {
        summary: "The database could not be restored to that time.",
        why: found?.failure ?? "Railway accepted it, but lists no new service.",
        fix: "Check that `from` is within the window that the database's Backups tab shows on Railway, and run it again.",
      });
    };
    return writes.create({ write, find, isUnique: true, onWait: announceWait(environment.log, `the service ${name}`) });
  }

  private async confirmLosses({ database, backup }: RestorePoint): Promise<string[]> {
    if (!backup) return [];
    const { api, context } = this.project.session;
    const newer = oldestFirst(await api.call(queries.backups, { id: database.id })).filter(
      ({ createdAt }) => createdAt > backup.createdAt,
    );
    const names = newer.map(({ id, name, createdAt }) => `${name ?? id} (${createdAt.toISOString().slice(0, 16)}Z)`);
    if (names.length === 0 || context.options.yes)
      return names.map((name) => `Lose the newer backup ${name}, which Railway deletes`);
    throw new BranchlineError("CONFIRMATION_REQUIRED", {
      summary: `Restoring this backup deletes ${plural(names.length, "newer backup")} of ${database.name}.`,
      why: `Railway deletes those that are newer than the one restored: ${names.join(", ")}.`,
      fix: "Set `yes` to accept that. If you may need a newer one too, restore that first.",
      meta: { backups: newer.map(({ id, name }) => ({ id, name })) },
    });
  }

  private async findCopy(point: RestorePoint): Promise<OwnCopy | undefined> {
    return (await ownCopiesIn(await this.production())).find(({ key }) => key === pointKey(point));
  }

  private async describeAll(environment: RailwayEnvironment): Promise<RestoredCopy[]> {
    const [copies, services] = await Promise.all([ownCopiesIn(environment), this.project.readServices()]);
    return copies.flatMap((copy) => {
      const { id, name, key } = copy;
      const createdAt = services.find((service) => service.id === id)?.createdAt;
      const reach = `run \`railway connect ${name} --project ${this.project.id} --environment ${quote(environment.name)}\`. It has no public address, and production's password`;
      return createdAt ? { name, key, createdAt, isReady: isReady(environment, copy), reach } : [];
    });
  }
}

function findObstacle({ source }: Instance, isCluster: boolean): string | undefined {
  if (isCluster) return "It is part of a high-availability cluster, which a duplicate would try to join.";
  if (!source?.image || source.repo)
    return "Its service does not run an image, so Branchline cannot start a duplicate of it.";
  return undefined;
}

function isReady(environment: RailwayEnvironment, { id, instance, isMounted }: Copy): boolean {
  return (
    isMounted && liveDeployment(instance) !== undefined && environment.markedAt(COPY_MARKS.ready, id) !== undefined
  );
}

/**
 * Waits until the copy can be queried. If an earlier run made it, a deployment that has ended badly is retried at once.
 */
async function awaitReady(environment: RailwayEnvironment, id: string, isResumed: boolean): Promise<void> {
  const { log } = environment;
  const patienceMs = boundedWait(COPY_START_MS);
  let [mayDeploy, stuckSince] = [true, isResumed ? 0 : Date.now()];
  await poll(async () => {
    const copy = copyOf(await refresh(environment), id);
    const { latestDeployment: latest } = copy.instance;
    const live = copy.isMounted ? liveDeployment(copy.instance) : undefined;
    if (isReady(environment, copy)) return true;
    log.progress(`Waiting for ${copy.name} to start`);
    if (live)
      return (await hasReplayed(environment, copy, live.id, Date.now() - +live.createdAt > patienceMs)) || undefined;
    if (latest && !hasEnded(latest)) stuckSince = Date.now();
    if (Date.now() - stuckSince < patienceMs) return undefined;
    if (!mayDeploy || !copy.isMounted) throw notStarted(environment, copy);
    await deployFromSource(environment, copy.instance);
    [mayDeploy, stuckSince] = [false, Date.now()];
    return undefined;
  }, COPY_START_PACE);
  if (!environment.markedAt(COPY_MARKS.ready, id)) await environment.mark(COPY_MARKS.ready, id);
}

async function hasReplayed(
  { api, log }: RailwayEnvironment,
  { name, instance }: Copy,
  id: string,
  isOverdue: boolean,
): Promise<boolean> {
  if (!/postg|pgvector|timescale/i.test(instance.source?.image ?? "")) return true;
  const read = async (filter?: string): Promise<string[]> =>
    ((await api.call(telemetry.runtimeLog, { id, limit: 10, filter }).catch(unless())) ?? []).map(({ text }) => text);
  const [last, matching] = await Promise.all([read(), read(`"${READY_LINE}"`)]);
  if ([...last, ...matching].some((line) => line.includes(READY_LINE))) return true;
  if (last.length > 0 || !isOverdue) return false;
  log.warn(`Railway shows no log of ${name}, so it may still be replaying. If it refuses a query, wait.`);
  return true;
}

function notStarted(environment: RailwayEnvironment, { id, name, instance, isMounted }: Copy): BranchlineError {
  const { latestDeployment: latest } = instance;
  return new BranchlineError("RESTORE_FAILED", {
    summary: `The restored copy ${name} did not start.`,
    why: isMounted ? `Its deployment ended as ${latest?.status ?? "nothing"}.` : "Railway has given it no volume.",
    fix: `${latest ? `Read its log at ${environment.logsUrl(id, latest.id)}. ` : ""}Run it again, or with \`discard\` to remove the copy.`,
  });
}
