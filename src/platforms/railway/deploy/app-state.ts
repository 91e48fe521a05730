// How an app stands in an environment, and why its live release may not do.

import { type AppState, describeNewerVariables } from "../../target.js";
import type { Deployment, Instance } from "../api/schemas.js";
import { hasSeeded, readSeeding } from "../previews/seed.js";
import { findCustomUrl, needsDomain, urlOf } from "../resources/domains.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { PREVIEW_MARKS } from "../resources/marks.js";
import { hasFailingReplica, isNewerStamp, liveDeployment, toRelease } from "../resources/releases.js";
import { findNewerVariables, variablesTakenAt } from "../resources/variable-dates.js";
import { missesVolume } from "../resources/volumes.js";
import { canStart, findIdleDependencies } from "./dependencies/find.js";

interface Subject {
  isWorker: boolean;
  /** The services that this run deploys itself, by id or name. */
  apps: ReadonlySet<string>;
}

export async function readAppState(
  environment: RailwayEnvironment,
  instance: Instance,
  subject: Subject,
): Promise<AppState> {
  const { serviceId, serviceName } = instance;
  const { isWorker } = subject;
  const live = liveDeployment(instance);
  if (isNewerStamp(live?.meta.cliMessage)) {
    environment.log.warn(`${serviceName} was deployed by a newer Branchline, whose mark is ignored.`);
  }
  const [customUrl, since] = await Promise.all([
    isWorker ? undefined : findCustomUrl(environment, instance),
    live && variablesTakenAt(environment, instance, live),
  ]);
  const url = isWorker ? undefined : urlOf(instance, environment.role);
  const state = {
    url,
    customUrl,
    isWorker,
    live: live && toRelease(live),
    variables: environment.variablesOf(serviceId),
  };
  if (!live || !since) return state;

  const untouched = environment.names.filter((each) => each.serviceId === serviceId && each.updatedAt <= since);
  const redeployReason =
    (await findRedeployReason(environment, instance, live, subject)) ??
    ((environment.markedAt(PREVIEW_MARKS.reset) ?? since) > since
      ? "the preview's database has been reset"
      : undefined) ??
    describeNewerVariables(await findNewerVariables(environment, instance, since));
  return { ...state, redeployReason, untouchedNames: untouched.map(({ name }) => name) };
}

async function findRedeployReason(
  environment: RailwayEnvironment,
  instance: Instance,
  live: Deployment,
  { isWorker, apps }: Subject,
): Promise<string | undefined> {
  if (readSeeding(instance) || hasSeeded(environment, live.id)) return "a run that was seeding it did not finish";
  if (missesVolume(environment, instance, live)) return "it runs without its volume";
  // No probe would notice, and Railway calls it a success until it has used up its restarts.
  const replicas = isWorker && !instance.cronSchedule && (await environment.readProgress(live.id));
  if (replicas && hasFailingReplica(replicas)) return "a replica has crashed";
  const idle = await findIdleDependencies(environment, apps, [...environment.variablesOf(instance.serviceId).values()]);
  const down = idle.find((each) => each.isServer && canStart(environment, each.instance));
  if (down) return `${down.instance.serviceName} has to be started`;
  return !isWorker && needsDomain(instance, environment.role) ? "it has no domain" : undefined;
}
