// Waits until a restored copy can be queried.

import { BranchlineError } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import { poll } from "../../../system/deadline.js";
import * as telemetry from "../api/telemetry.js";
import { boundedWait } from "../api/writes.js";
import { deployFromSource } from "../deploy/deployments.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { COPY_MARKS } from "../resources/marks.js";
import { hasEnded, liveDeployment } from "../resources/releases.js";
import { type Copy, copyOf, refresh } from "./copies.js";

const PACE = { firstMs: 250, mostMs: 10_000 };
/** For Railway's own deployment to be listed, for a start that reads `CRASHED` to pass, and for a log to show. */
const PATIENCE_MS = 60_000;
/** Postgres says this once it has replayed its log. Railway calls the deployment a success long before. */
const READY_LINE = "ready to accept connections";

export function isReady(environment: RailwayEnvironment, { id, instance, isMounted }: Copy): boolean {
  return (
    isMounted && liveDeployment(instance) !== undefined && environment.markedAt(COPY_MARKS.ready, id) !== undefined
  );
}

/** `isResumed`: an earlier run made it, so a deployment that has ended badly gets another try at once. */
export async function awaitReady(environment: RailwayEnvironment, id: string, isResumed: boolean): Promise<void> {
  const { log } = environment;
  const patienceMs = boundedWait(PATIENCE_MS);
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
  }, PACE);
  if (!environment.markedAt(COPY_MARKS.ready, id)) await environment.mark(COPY_MARKS.ready, id);
}

async function hasReplayed(
  { api, project }: RailwayEnvironment,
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
  project.session.context.log.warn(
    `Railway shows no log of ${name}, so it may still be replaying. If it refuses a query, wait.`,
  );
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
