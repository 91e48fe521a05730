// A copy's triggers still follow the base's branch, and a push there would replace the preview.

import { BranchlineError } from "../../../errors/error.js";
import { isApiError, unless } from "../../../http/api-error.js";
import * as mutations from "../api/mutations.js";
import * as queries from "../api/queries.js";
import type { Instance } from "../api/schemas.js";
import { writes } from "../api/writes.js";
import type { RailwayEnvironment } from "../resources/environment.js";

/** The ids of the services that Railway says no push deploys. In a new copy there are none. */
export async function findPushDeploysOff(environment: RailwayEnvironment): Promise<string[]> {
  const connected = connectedIn(environment);
  const areOn = await Promise.all(connected.map((instance) => deploysOnPush(environment, instance)));
  return connected.filter((_, index) => areOn[index] === false).map(({ serviceId }) => serviceId);
}

export async function turnOffPushDeploys(
  environment: RailwayEnvironment,
  alreadyOff: readonly string[],
): Promise<void> {
  const due = connectedIn(environment).filter(({ serviceId }) => !alreadyOff.includes(serviceId));
  await Promise.all(due.map((instance) => turnOff(environment, instance)));
}

/** A new copy's triggers can be listed later than its services. */
function connectedIn(environment: RailwayEnvironment): Instance[] {
  return environment.instances.filter((instance) => instance.source?.repo || hasTrigger(environment, instance));
}

/** Nothing when the token may not ask. */
function deploysOnPush(environment: RailwayEnvironment, { serviceId }: Instance): Promise<boolean | undefined> {
  return environment.api.call(queries.deploysOnPush, environment.refTo(serviceId)).catch(unless("denied"));
}

function hasTrigger({ triggers }: RailwayEnvironment, { serviceId }: Instance): boolean {
  return triggers.some((trigger) => trigger.serviceId === serviceId);
}

async function turnOff(environment: RailwayEnvironment, instance: Instance): Promise<void> {
  const { api, name, project } = environment;
  const service = environment.refTo(instance.serviceId);
  const isOn = (): Promise<boolean | undefined> => deploysOnPush(environment, instance);
  await writes
    .ensure({
      action: `turn off push deploys of ${instance.serviceName} in ${name}`,
      failsAs: "DEPLOY_FAILED",
      write: () => api.call(mutations.setDeploysOnPush, { input: { ...service, enabled: false } }),
      isApplied: async () => !(await isOn()),
    })
    .catch(async (error: unknown) => {
      if (!isApiError(error, "denied", "absent", "other")) throw error;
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
