// A copy's triggers still follow the base's branch, and a push there would replace the preview.
import { BranchlineError } from "../../../errors/error.js";
import * as mutations from "../api/mutations.js";
import * as queries from "../api/queries.js";
import { isRefusal, unless } from "../api/refusal.js";
import type { Instance } from "../api/schemas.js";
import { writeAndReadBack } from "../api/writes.js";
import type { RailwayEnvironment } from "../resources/environment.js";

/** `isNew`: they are on for certain, so there is no need to look first. */
export async function turnOffPushDeploys(environment: RailwayEnvironment, isNew: boolean): Promise<void> {
  // A new copy's triggers can be listed later than its services.
  const connected = environment.instances.filter(
    (instance) => instance.source?.repo || hasTrigger(environment, instance),
  );
  await Promise.all(connected.map((instance) => turnOff(environment, instance, isNew)));
}

function hasTrigger({ triggers }: RailwayEnvironment, { serviceId }: Instance): boolean {
  return triggers.some((trigger) => trigger.serviceId === serviceId);
}

async function turnOff(environment: RailwayEnvironment, instance: Instance, isNew: boolean): Promise<void> {
  const { api, name, project } = environment;
  const service = environment.refTo(instance.serviceId);
  /** Nothing when the token may not ask. */
  const isOn = (): Promise<boolean | undefined> => api.call(queries.deploysOnPush, service).catch(unless("denied"));
  if (!isNew && (await isOn()) === false) return;
  await writeAndReadBack({
    action: `turn off push deploys of ${instance.serviceName} in ${name}`,
    failsAs: "DEPLOY_FAILED",
    write: () => api.call(mutations.setDeploysOnPush, { input: { ...service, enabled: false } }),
    isApplied: async () => !(await isOn()),
  }).catch(async (error: unknown) => {
    if (!isRefusal(error, "denied", "absent", "other")) throw error;
    const { summary, why } = error.details;
    if (!((await isOn()) ?? hasTrigger(environment, instance))) {
      return project.session.context.log.warn(
        `${summary} ${why}. No push deploys ${instance.serviceName} there, so the run goes on.`,
      );
    }
    throw new BranchlineError(error.code, {
      ...error.details,
      why: `${why}. A push to the base's branch would replace ${instance.serviceName} there.`,
      fix: `Disable automatic deploys for ${instance.serviceName} in ${name}, or set \`token\` to one that may.`,
    });
  });
}
