// Finds what in an app's files, inputs and `settings` Railway would refuse, or would not do as meant.

import { BranchlineError, type Problem, problems, refuse } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import { plural } from "../../../system/text.js";
import { shortestGapMinutes } from "../../../system/time.js";
import { type Finding, warning } from "../../platform.js";
import type { App, AppIntent } from "../../target.js";
import * as queries from "../api/queries.js";
import { hasCustomDomain } from "../resources/domains.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { liveDeployment } from "../resources/releases.js";
import { isAcceptedHealthPath, placeReplicas, readDeployConfig } from "../resources/settings.js";
import { keepsData, volumeOf } from "../resources/volumes.js";
import { checkConfigFiles } from "./config-file.js";
import { findLayout, fromRoot, type Upload, uploadOf, variablesFor } from "./layout.js";
import { checkWatchPaths } from "./watch-paths.js";

const MOST_REPLICAS: Record<string, number> = { FREE: 1, HOBBY: 6, PRO: 42 };
const LEAST_CRON_MINUTES = 5;

/** The plan and `doctor` both make these checks. A `problem` stops a deploy. */
export async function checkSetup(origin: RailwayEnvironment, intent: AppIntent): Promise<Finding[]> {
  const upload = uploadOf(origin, intent);
  if (!upload) return checkInputs(intent.app);
  return [...checkLayout(origin, upload), ...(await checkConfigFiles(origin, upload)), ...checkInputs(intent.app)];
}

function checkLayout({ role }: RailwayEnvironment, upload: Upload): Finding[] {
  const layout = findLayout(upload);
  if ("message" in layout) return asFindings("Upload", layout);
  return [
    ...asFindings("Upload", layout.warning, "warning"),
    // A preview's Watch Paths are cleared.
    ...asFindings("Watch Paths", role === "production" ? checkWatchPaths(upload, layout.root) : undefined),
  ];
}

function checkInputs({ name, settings: { healthPath, image } }: App): Finding[] {
  const findings: Finding[] = [];
  if (healthPath && !isAcceptedHealthPath(healthPath)) {
    const text = `Railway does not accept the \`health-path\` of ${name}, so only Branchline's probe uses it, once the release has the traffic.`;
    const fix = "For Railway to hold traffic back until it answers, use a path of letters, digits, `_` and `/`.";
    findings.push(warning("Health path", text, fix));
  }
  if (image && /(?:^|\/)[^/:]+@sha256:/.test(image)) {
    const text = `The image of ${name} has a digest and no tag, which has been seen to hang while deploying on Railway.`;
    const fix = "Give `image` both, as in `ghcr.io/acme/shop:main@sha256:…`. The digest still decides what runs.";
    findings.push(warning("Image", text, fix));
  }
  return findings;
}

function asFindings(subject: string, problem: Problem | undefined, level: Finding["level"] = "problem"): Finding[] {
  return problem ? [{ level, subject, text: problem.message, fix: problem.fix }] : [];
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
  const hasVolume = instance && keepsData(origin, instance.serviceId);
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

/**
 * Refuses a region that Railway lacks, or a move with downtime that nobody has accepted. Returns the plan's steps.
 * `origin` is the target's environment, or the one that it will be copied from.
 */
export async function checkRegion(origin: RailwayEnvironment, isTarget: boolean, app: App): Promise<string[]> {
  const { region } = app.settings;
  if (!region) return [];
  const { api, context } = origin.project.session;
  const instance = origin.find(app.id);
  const [offered, move] = await Promise.all([
    api.call(queries.regions, { id: origin.project.id }).catch(unless("denied")),
    instance && readDeployConfig(origin, instance.serviceId).then((config) => placeReplicas(config, region)),
  ]);
  // A service may stay in a region that is no longer offered.
  if (instance && !move) return [];
  const wanted = offered?.find(({ id, name }) => region === name || region === id);
  if (offered?.length && !wanted) {
    const fix = `Set \`region\` to one of: ${[...new Set(offered.map(({ name }) => name))].join(", ")}.`;
    refuse("USAGE_ERROR", "the inputs", [{ message: `Railway has no region "${region}" for this project.`, fix }]);
  }

  const volume = isTarget && instance ? volumeOf(origin, instance.serviceId) : undefined;
  if (!instance || !volume || (volume.region && [region, wanted?.id, wanted?.name].includes(volume.region))) return [];
  const isInUse = origin.role === "production" || liveDeployment(instance) !== undefined;
  if (!isInUse || context.options.yes) return [`Move the volume ${volume.volume.name} to ${region}`];
  throw new BranchlineError("CONFIRMATION_REQUIRED", {
    summary: `Moving ${app.name} to ${region} means downtime in ${origin.name}.`,
    why: `Railway stops the service while it moves the volume ${volume.volume.name}${volume.region ? ` from ${volume.region}` : ""}.`,
    fix: "Set `yes: true` to accept that, or remove `region`.",
  });
}
