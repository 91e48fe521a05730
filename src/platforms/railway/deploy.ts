// One app's deployment, from its dependencies to the upload.
import { BranchlineError } from "../../errors/error.js";
import type { Archive } from "../../source/source.js";
import { ahead } from "../../system/ahead.js";
import type { AppIntent, DeployRequest, Rollout } from "../target.js";
import type { Instance } from "./api/shapes.js";
import { archiveRoot, type Upload, usesDockerfile } from "./archive-root.js";
import { readConfigFile } from "./config-file.js";
import type { Dependency } from "./dependencies/find.js";
import { OverlappedRollout } from "./dependencies/overlapped-rollout.js";
import type { DependencyStarter } from "./dependencies/starter.js";
import { deployFromSource, findEquivalent, findFromSource } from "./deployments.js";
import type { RailwayEnvironment } from "./environment.js";
import { liveDeployment } from "./releases.js";
import { RailwayRollout } from "./rollout.js";
import { applySettings, type WantedSettings } from "./settings.js";
import { configSectionsOf, uploadOf } from "./setup-check.js";
import { upload } from "./upload.js";
import { ensureVolume } from "./volumes.js";
import { watchedFiles } from "./watch-paths.js";

export interface Deploy {
  request: DeployRequest;
  instance: Instance;
  /** What it refers to that is not running. */
  idle: readonly Dependency[];
  starter: DependencyStarter;
  movePort(): Promise<void>;
}

export async function deploy(environment: RailwayEnvironment, job: Deploy): Promise<Rollout> {
  const { request, instance, idle, starter } = job;
  const files = uploadOf(environment, request);
  const packing = ahead(pack(files));
  const readyAt = ahead(starter.start(idle).then(() => Date.now()));
  const overlaps = idle.length > 0 && (await mayBuildMeanwhile(environment, job, files));
  if (!overlaps) await readyAt;

  const formerImage = instance.source?.image;
  const isReconfigured = await configure(environment, instance, request);
  const archive = await packing;
  const start = (from: Instance): Promise<string> =>
    archive ? upload(environment, from, archive, request.stamp) : deployFromSource(environment, from);

  const followed = request.mayFollow && !isReconfigured && (await findEquivalent(environment, instance, request));
  if (followed)
    environment.project.session.context.log.info(
      `${request.app.name}: following the deployment that Railway already has`,
    );
  // Railway may deploy a new image of its own accord.
  const id =
    followed ||
    (formerImage !== instance.source?.image && (await findFromSource(environment, instance))) ||
    (await start(instance));

  const options = {
    isFollowed: Boolean(followed),
    isWatched: files && !isReconfigured ? watchedFiles(environment, instance, rootOf(files)) : undefined,
    onceLive: async (): Promise<void> => void (await Promise.all([job.movePort(), starter.confirm(idle)])),
  };
  if (!overlaps) return new RailwayRollout(environment, instance, id, options);
  const deployAgain = async (): Promise<string> => start(await environment.readInstance(instance.serviceId));
  return new OverlappedRollout(environment, instance, id, options, { readyAt, deployAgain });
}

export async function pack(files: Upload | undefined): Promise<Archive | undefined> {
  return files?.source.archive(rootOf(files));
}

export function wantedSettings(origin: RailwayEnvironment, intent: AppIntent): WantedSettings {
  const files = uploadOf(origin, intent);
  return { settings: intent.app.settings, usesDockerfile: files && usesDockerfile(files, rootOf(files)) };
}

function rootOf(files: Upload): string {
  const root = archiveRoot(files);
  if (typeof root === "string") return root;
  throw new BranchlineError("USAGE_ERROR", {
    summary: `${files.app.name} cannot be uploaded.`,
    why: root.message,
    fix: root.fix,
  });
}

/** A build cannot reach the private network, but a pre-deploy command can. And a live release must not give way early. */
async function mayBuildMeanwhile(
  environment: RailwayEnvironment,
  { request, instance, idle }: Deploy,
  files: Upload | undefined,
): Promise<boolean> {
  if (liveDeployment(instance) || idle.some(({ isPublic }) => isPublic)) return false;
  const file = files && (await readConfigFile(files, configSectionsOf(environment)));
  const commands = [request.app.settings.preDeployCommand, instance.preDeployCommand, file?.settings?.preDeployCommand];
  return !commands.flat().some(Boolean);
}

/** Returns whether anything changed. The volume comes first, since a new image can start a deployment. */
async function configure(environment: RailwayEnvironment, instance: Instance, intent: AppIntent): Promise<boolean> {
  const { serviceId } = instance;
  const { settings } = intent.app;
  const hasNewVolume = await ensureVolume(environment, instance, settings.region);
  // Railway's health check, and any app that asks, take the port from this variable.
  const port = intent.variables.has("PORT") ? undefined : settings.port?.toString();
  const isNewPort = port !== undefined && environment.variablesOf(serviceId).get("PORT") !== port;
  const [hasNewSettings] = await Promise.all([
    applySettings(environment, instance, wantedSettings(environment, intent)),
    isNewPort && environment.setVariables(serviceId, new Map([["PORT", port]])),
  ]);
  return hasNewVolume || isNewPort || hasNewSettings;
}
