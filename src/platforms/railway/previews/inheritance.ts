// A copy of the base environment gets things that a preview should not have. These functions warn of them or undo them.

import { BranchlineError } from "../../../errors/error.js";
import { isApiError, unless } from "../../../http/api-error.js";
import type { AppIntent, Inheritance } from "../../target.js";
import * as mutations from "../api/mutations.js";
import * as queries from "../api/queries.js";
import type { Instance } from "../api/schemas.js";
import { writes } from "../api/writes.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { isUpload, liveDeployment } from "../resources/releases.js";
import { isLiteralConnection, STATIC_FOLDER, sharedInUse } from "../resources/variables.js";
import { traceConnections } from "./connections.js";
import { findProductionConnections } from "./production-data.js";

/** Says what of the base a preview gets that it should not. `origin` is the preview, or what it will be copied from. */
export function warnOfInheritance(origin: RailwayEnvironment, intent: AppIntent): void {
  const { log } = origin;
  const { app } = intent;
  const inherited = listInherited(origin, intent);
  for (const [name] of inherited.filter(([, value]) => isLiteralConnection(value))) {
    log.warn(
      `${app.name}'s preview inherits ${name}, a literal connection string, so it may be using production's data. Override it in \`env-preview\`, or make it a reference on Railway.`,
    );
  }
  const hasLiterals = inherited.some(([, value]) => !value?.includes("${{"));
  if (origin.name === origin.project.productionName && hasLiterals) {
    log.warn(
      `The preview is a copy of ${origin.name}, so the branch's code gets its unsealed variables. Set \`base-environment\` to copy another.`,
    );
  }
}

export async function inspectForFork(origin: RailwayEnvironment, intent: AppIntent): Promise<Inheritance> {
  const { project } = origin;
  const [base, production] = await Promise.all([project.base(), project.production()]);
  // A step that releases to staging has another `production-environment`, and the project still has its production.
  if (base.id === production.id || base.name.toLowerCase() === "production" || base.isEphemeral) {
    throw new BranchlineError("USAGE_ERROR", {
      summary: `A fork's preview cannot be a copy of ${base.name}.`,
      why: "The fork's code would get that environment's unsealed variables.",
      fix: "Create a durable environment on Railway that holds no secrets, and name it in `base-environment`.",
    });
  }
  const { literals } = await traceConnections(origin, intent);
  const { ofProduction } = await findProductionConnections(project, literals);
  const isOurs = (name: string): boolean =>
    name === STATIC_FOLDER || (name === "PORT" && intent.app.settings.port !== undefined);
  const names = listInherited(origin, intent).flatMap(([name]) => (isOurs(name) ? [] : name));
  return { names, literals, ofProduction };
}

/** Lists the app's variables that are not declared, and the shared ones that any of its variables use. */
function listInherited(origin: RailwayEnvironment, { app, variables: declared }: AppIntent): [string, string | null][] {
  const own = [...origin.variablesOf(app.id)].filter(([name, value]) => value !== null && !declared.has(name));
  return [...own, ...sharedInUse([...own.map(([, value]) => value), ...declared.values()], origin.shared)];
}

/** Railway does not copy uploaded code, and falls back without a word on the image that the service began as. */
export function warnOfStaleImage(base: RailwayEnvironment, serviceId: string, inPreview: Instance | undefined): void {
  const original = base.find(serviceId);
  const image = (inPreview ?? original)?.source?.image;
  if (!original || !image || !runsUpload(original) || (inPreview && runsUpload(inPreview))) return;
  base.log.warn(
    `${original.serviceName} runs uploaded code in ${base.name}, which Railway does not copy. The preview runs the image ${image} instead. Add it to \`apps\`.`,
  );
}

function runsUpload(instance: Instance): boolean {
  const live = liveDeployment(instance);
  return live !== undefined && isUpload(live);
}

/** A copy's triggers still follow the base's branch, and a push there would replace the preview. */
export async function turnOffPushDeploys(environment: RailwayEnvironment, isNew: boolean): Promise<void> {
  // A new copy's triggers can be listed later than its services.
  const connected = environment.instances.filter((each) => each.source?.repo || hasTrigger(environment, each));
  // None is off in a new copy, so asking would waste a request.
  const areOn = isNew ? [] : await Promise.all(connected.map((instance) => deploysOnPush(environment, instance)));
  await Promise.all(connected.map((instance, index) => areOn[index] !== false && turnOff(environment, instance)));
}

/** Returns nothing when the token may not ask. */
function deploysOnPush(environment: RailwayEnvironment, { serviceId }: Instance): Promise<boolean | undefined> {
  return environment.api.call(queries.deploysOnPush, environment.refTo(serviceId)).catch(unless("denied"));
}

function hasTrigger({ triggers }: RailwayEnvironment, { serviceId }: Instance): boolean {
  return triggers.some((trigger) => trigger.serviceId === serviceId);
}

async function turnOff(environment: RailwayEnvironment, instance: Instance): Promise<void> {
  const { api, name, log } = environment;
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
        return log.warn(`${summary} ${why}. No push deploys ${instance.serviceName} there, so the run goes on.`);
      }
      throw new BranchlineError(error.code, {
        ...error.details,
        why: `${why}. A push to the base's branch would replace ${instance.serviceName} there.`,
        fix: `Disable automatic deploys for ${instance.serviceName} in ${name}, or set \`token\` to one that may.`,
      });
    });
}
