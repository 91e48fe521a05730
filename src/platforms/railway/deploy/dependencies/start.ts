// Takes one dependency from idle to running.

import { BranchlineError } from "../../../../errors/error.js";
import { unless } from "../../../../http/api-error.js";
import { poll } from "../../../../system/deadline.js";
import * as mutations from "../../api/mutations.js";
import type { Instance, Progress } from "../../api/schemas.js";
import { boundedWait } from "../../api/writes.js";
import { warnOfStaleImage } from "../../previews/inheritance.js";
import type { RailwayEnvironment } from "../../resources/environment.js";
import { hasEnded, isRemoved, isServing } from "../../resources/releases.js";
import { applySettings } from "../../resources/settings.js";
import { ensureVolume } from "../../resources/volumes.js";
import { deployFromSource } from "../deployments.js";
import { canStart, type Dependency, isRunning, startUnderWay } from "./find.js";

/** A first start has been seen to hang for seven minutes, and to pass at once when tried again. */
const HUNG_MS = 180_000;
/** A database can read `CRASHED` on its way up. */
const RECOVERY_MS = 60_000;
/** Jobs of a matrix can each start the same database, and the last start replaces the others. */
const MOST_REPLACEMENTS = 10;
const REPLACEMENT = { firstMs: 500, mostMs: 2000, forMs: 3000 };

export async function startDependency(environment: RailwayEnvironment, dependency: Dependency): Promise<void> {
  const { log } = environment;
  const { serviceId, serviceName } = dependency.instance;
  if (!canStart(environment, dependency.instance)) {
    return log.warn(
      `${serviceName} is referred to but is not running in ${environment.name}, and Railway has no image or repository to start it from. Add it to \`apps\`.`,
    );
  }
  if (environment.base) warnOfStaleImage(environment.base, serviceId, dependency.instance);
  await ensureVolume(environment, dependency.instance);
  // With nothing declared, this only clears a preview's Watch Paths.
  await applySettings(environment, environment.require(serviceId), { settings: {} });
  const instance = environment.require(serviceId);
  if (isRunning(environment, instance)) return;

  log.info(`Starting ${serviceName} in ${environment.name}`);
  let id = startUnderWay(environment, instance)?.id ?? (await deployFromSource(environment, instance));
  let mayRetry = true;
  for (let replacements = 0; ; replacements++) {
    const end = await awaitStart(environment, id, mayRetry);
    if (end === "hung") {
      log.info(`${serviceName} is stuck starting, so it is started once more`);
      mayRetry = false;
      await environment.api.call(mutations.cancel, { id }).catch(unless());
      id = await deployFromSource(environment, await environment.readInstance(serviceId));
      continue;
    }
    if (isServing(end, instance) || (end.status === "SUCCESS" && !dependency.isServer)) return;
    const next =
      isRemoved(end) && replacements < MOST_REPLACEMENTS && (await findReplacement(environment, instance, id));
    if (!next) throw notRunning(environment, instance, id, end);
    id = next;
  }
}

export function notRunning(
  environment: RailwayEnvironment,
  instance: Instance,
  id: string,
  end: Progress,
): BranchlineError {
  return new BranchlineError("RUN_FAILED", {
    summary: `${instance.serviceName}, which the app refers to, did not start in ${environment.name}.`,
    why:
      end.status === "SUCCESS"
        ? "Railway calls it a success, but its process has exited."
        : `Its deployment ended as ${end.status}.`,
    fix: `Read its log at ${environment.logsUrl(instance.serviceId, id)}, or override the reference in \`env\`.`,
  });
}

async function awaitStart(environment: RailwayEnvironment, id: string, mayRetry: boolean): Promise<Progress | "hung"> {
  const [hungMs, recoveryMs] = [mayRetry ? boundedWait(HUNG_MS) : Number.POSITIVE_INFINITY, boundedWait(RECOVERY_MS)];
  let crash: Progress | undefined;
  let [status, giveUpAt] = ["", Date.now() + hungMs];
  const judge = (progress: Progress): Progress | undefined => {
    const isCrash = progress.status === "CRASHED";
    if (hasEnded(progress) && !isCrash) return progress;
    if (crash || progress.status === status) return undefined;
    status = progress.status;
    if (isCrash) crash = progress;
    // A build may take as long as it likes.
    giveUpAt = status === "BUILDING" ? Number.POSITIVE_INFINITY : Date.now() + (isCrash ? recoveryMs : hungMs);
    return undefined;
  };
  return (await environment.project.session.follower.follow(id, judge, () => giveUpAt)) ?? crash ?? "hung";
}

function findReplacement(
  environment: RailwayEnvironment,
  { serviceId }: Instance,
  id: string,
): Promise<string | undefined> {
  return poll(async () => {
    const [newest] = await environment.readDeployments(serviceId);
    return newest?.id === id ? undefined : newest?.id;
  }, REPLACEMENT);
}
