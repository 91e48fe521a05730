// The `settings` that a service has, and those that Railway would refuse.

import { BranchlineError, problems, refuse } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import { shortestGapMinutes } from "../../../system/cron.js";
import { plural } from "../../../system/text.js";
import { RESTART_POLICIES, type ServiceSettings } from "../../service-settings.js";
import type { App, AppIntent } from "../../target.js";
import * as queries from "../api/queries.js";
import { hasCustomDomain } from "../resources/custom-domain.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { readLimits } from "../resources/limits.js";
import { readDeployConfig, regionsInUse } from "../resources/region.js";
import { liveDeployment } from "../resources/releases.js";
import { volumeOf } from "../resources/volumes.js";
import { fromRoot, variablesFor } from "./upload-files.js";

const MOST_REPLICAS: Record<string, number> = { FREE: 1, HOBBY: 6, PRO: 42 };
const LEAST_CRON_MINUTES = 5;

/** `origin` holds the app's service, or the one that it will be copied from. */
export async function readServiceSettings(origin: RailwayEnvironment, app: App): Promise<ServiceSettings | undefined> {
  const declared = app.serviceSettings;
  const instance = declared && origin.instanceOf(app);
  if (!declared || !instance) return undefined;
  const config =
    declared.replicas || declared.cpu || declared.memory ? await readDeployConfig(origin, instance.serviceId) : {};
  const counts = new Set(regionsInUse(config).map(([, count]) => count));
  return {
    ...readLimits(config),
    replicas: counts.size > 1 ? undefined : ([...counts][0] ?? instance.numReplicas ?? 1),
    sleep: instance.sleepApplication ?? false,
    "restart-policy": RESTART_POLICIES.find(
      (policy) => policy === instance.restartPolicyType.toLowerCase().replace("_", "-"),
    ),
    cron: instance.cronSchedule?.trim() || undefined,
    dockerfile: instance.dockerfilePath || undefined,
    domain: declared.domain && hasCustomDomain(instance, declared.domain) ? declared.domain : undefined,
  };
}

export async function checkServiceSettings(
  origin: RailwayEnvironment,
  intent: AppIntent,
  isWorker: boolean,
): Promise<void> {
  const { app, source } = intent;
  if (!app.serviceSettings) return;
  const { replicas = 1, cron, dockerfile, domain, "restart-policy": restartPolicy } = app.serviceSettings;
  const { api, project } = origin;
  const instance = origin.instanceOf(app);
  const isNewDomain = domain && !(instance && hasCustomDomain(instance, domain));
  const [plan, availability] = await Promise.all([
    replicas > 1 || restartPolicy === "always"
      ? api.call(queries.plan, { id: project.id }).catch(unless("denied"))
      : undefined,
    isNewDomain ? api.call(queries.domainAvailability, { domain }).catch(unless("denied")) : undefined,
  ]);
  const mostReplicas = MOST_REPLICAS[plan ?? ""] ?? Number.POSITIVE_INFINITY;
  const hasVolume = instance && (volumeOf(origin, instance.serviceId) ?? volumeOf(origin.base, instance.serviceId));
  const variable = variablesFor(origin, intent).get("RAILWAY_DOCKERFILE_PATH");
  const found = problems([
    [
      replicas > mostReplicas,
      `The workspace's plan allows ${plural(mostReplicas, "replica")}.`,
      "Lower `replicas`, or raise the Railway plan.",
    ],
    [replicas > 1 && hasVolume, "A service with a volume cannot have replicas.", "Set `replicas` to 1."],
    [
      restartPolicy === "always" && plan === "FREE",
      "The free plan cannot restart `always`.",
      "Set `restart-policy` to `on-failure`.",
    ],
    [
      cron && shortestGapMinutes(cron) < LEAST_CRON_MINUTES,
      `Railway runs a cron job at most every ${LEAST_CRON_MINUTES} minutes.`,
      "Space `cron` further apart.",
    ],
    [cron && !isWorker, "A cron job serves no requests.", "Remove `type: web`, or `cron`."],
    [dockerfile && !source, "An image is not built.", "Remove `dockerfile`, or `image`."],
    [
      dockerfile && source && !source.files.some(({ path }) => `/${path}`.endsWith(`/${dockerfile}`)),
      `No file of the app has the path \`${dockerfile}\`.`,
      "Correct `dockerfile`. For one outside the app's folder, widen `path`, or list it in `watch`.",
    ],
    [
      dockerfile && variable && fromRoot(variable) !== dockerfile,
      "`RAILWAY_DOCKERFILE_PATH` names another Dockerfile.",
      "Remove that variable, or `dockerfile`.",
    ],
    [domain && isWorker, "A worker has no public address.", "Remove `domain`, or set `type: web`."],
    [
      availability?.available === false,
      `Railway will not add ${domain}: ${availability?.message}`,
      "Correct `domain`, or remove it from the service that has it.",
    ],
  ]);
  refuse("USAGE_ERROR", `the \`settings\` of ${app.name}`, found);

  const isRunning = origin.role === "production" && instance && !instance.cronSchedule && liveDeployment(instance);
  if (!cron || !isRunning || project.session.context.options.yes) return;
  throw new BranchlineError("CONFIRMATION_REQUIRED", {
    summary: `\`cron\` means downtime for ${app.name} in ${origin.name}.`,
    why: "It runs all the time now, and would then run only on its schedule.",
    fix: "Set `yes: true` to accept that, or remove `cron` from `settings`.",
  });
}
