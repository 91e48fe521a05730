// One app's deployment, from its dependencies to the upload.

import { BranchlineError } from "../../../errors/error.js";
import type { Archive } from "../../../source/source.js";
import type { Rollout } from "../../rollout.js";
import type { AppIntent, DeployRequest, Seed } from "../../target.js";
import type { Instance } from "../api/schemas.js";
import { spellSeeding } from "../previews/seed.js";
import { ensureCustomDomain } from "../resources/custom-domain.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { liveDeployment } from "../resources/releases.js";
import { applySettings, type WantedSettings } from "../resources/settings.js";
import { STATIC_FOLDER } from "../resources/variables.js";
import { ensureVolume } from "../resources/volumes.js";
import { RailwayRollout, type RolloutOptions } from "../rollout.js";
import { configSectionsOf, readConfigFile } from "./config-file.js";
import type { Dependency } from "./dependencies/find.js";
import { OverlappedRollout } from "./dependencies/overlapped-rollout.js";
import type { DependencyStarter } from "./dependencies/starter.js";
import { deployFromSource, findEquivalent, findFromSource } from "./deployments.js";
import { findLayout } from "./layout.js";
import { restoreCommands, storedCommands } from "./member-commands.js";
import { upload } from "./upload.js";
import { type Layout, type Upload, uploadOf, usesDockerfile } from "./upload-files.js";
import { watchedFiles } from "./watch-paths.js";

export interface Deploy {
  request: DeployRequest;
  instance: Instance;
  isWorker: boolean;
  /** What it refers to that is not running. */
  idle: readonly Dependency[];
  starter: DependencyStarter;
  movePort(): Promise<void>;
  /** For `request.seed`: the marks that will record it. Asked for once the databases run. */
  findSeedMarks?(): Promise<string[]>;
}

export async function deploy(environment: RailwayEnvironment, job: Deploy): Promise<Rollout> {
  const { request, idle, starter } = job;
  const { serviceId } = job.instance;
  const files = uploadOf(environment, request);
  const overlaps = idle.length > 0 && !request.seed && (await mayBuildMeanwhile(environment, job, files));
  const readyAt = starter.start(idle).then(() => Date.now());
  // Where the build overlaps the dependencies' start, the rollout reports their failure.
  if (overlaps) readyAt.catch(() => undefined);
  const [archive] = await Promise.all([pack(files), overlaps || readyAt]);

  // The volume comes first, since a new image can start a deployment. So can a volume, and that one is not ours.
  const hasNewVolume = await ensureVolume(environment, job.instance, request.app.settings.region);
  const instance = hasNewVolume ? environment.require(serviceId) : job.instance;
  const formerImage = instance.source?.image;
  const isChanged = (await configure(environment, instance, request, await job.findSeedMarks?.())) || hasNewVolume;
  const isWatched = files && !isChanged ? await watchedFiles(environment, instance, layoutOf(files).root) : undefined;

  const start = (from: Instance): Promise<string> =>
    archive ? upload(environment, from, archive, request.stamp) : deployFromSource(environment, from);
  const followed = request.mayFollow && !isChanged ? await findEquivalent(environment, instance, request) : undefined;
  const automatic = formerImage === instance.source?.image ? undefined : await findFromSource(environment, instance);
  const id = followed ?? automatic ?? (await start(instance));
  const { log } = environment.project.session.context;
  if (followed) log.info(`${request.app.name}: following the deployment that Railway already has`);

  const options: RolloutOptions = {
    isFollowed: followed !== undefined,
    isWatched,
    isWorker: job.isWorker,
    onceLive: () => Promise.all([job.movePort(), starter.confirm(idle)]),
  };
  if (!overlaps) return new RailwayRollout(environment, instance, id, options);
  const deployAgain = async (): Promise<string> => start(await environment.readInstance(serviceId));
  return new OverlappedRollout(environment, instance, id, options, { readyAt, deployAgain });
}

async function pack(files: Upload | undefined): Promise<Archive | undefined> {
  if (!files) return undefined;
  const { root, leftOut } = layoutOf(files);
  return files.source.archive(root, leftOut);
}

export function wantedSettings(origin: RailwayEnvironment, intent: AppIntent): WantedSettings {
  const files = uploadOf(origin, intent);
  const { settings, serviceSettings } = intent.app;
  if (!files)
    return { serviceSettings, settings: { ...settings, ...restoreCommands(settings, origin.find(intent.app.id)) } };
  const layout = layoutOf(files);
  return {
    serviceSettings,
    settings: { ...settings, ...layout.commands },
    usesDockerfile: usesDockerfile(files, layout),
  };
}

function layoutOf(files: Upload): Layout {
  const layout = findLayout(files);
  if ("root" in layout) return layout;
  throw new BranchlineError("USAGE_ERROR", {
    summary: `${files.app.name} cannot be uploaded.`,
    why: layout.message,
    fix: layout.fix,
  });
}

/** Unlike a build, a pre-deploy command reaches the private network. And a live release must not give way early. */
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

/** Returns whether anything changed. */
async function configure(
  environment: RailwayEnvironment,
  instance: Instance,
  intent: DeployRequest,
  seedMarks: string[] = [],
): Promise<boolean> {
  const { serviceId } = instance;
  const files = uploadOf(environment, intent);
  // Railway's health check, and any app that asks, take the port from a variable.
  const derived = {
    PORT: intent.app.settings.port?.toString(),
    [STATIC_FOLDER]: files && layoutOf(files).staticFolder,
  };
  const due = Object.entries(derived).flatMap(([name, value]): [string, string][] =>
    value && !intent.variables.has(name) && environment.variablesOf(serviceId).get(name) !== value
      ? [[name, value]]
      : [],
  );
  const domain = intent.app.serviceSettings?.domain;
  const wanted = wantedSettings(environment, intent);
  const [hasNewSettings] = await Promise.all([
    applySettings(
      environment,
      instance,
      intent.seed ? withSeed(wanted, instance, intent.seed, seedMarks, files) : wanted,
    ),
    domain && ensureCustomDomain(environment, instance, domain, intent.app.settings.port),
    due.length > 0 && environment.setVariables(serviceId, new Map(due)),
  ]);
  return due.length > 0 || hasNewSettings;
}

/** The seed runs in the same folder as the pre-deploy command. */
function withSeed(
  wanted: WantedSettings,
  instance: Instance,
  { command }: Seed,
  marks: string[],
  files: Upload | undefined,
): WantedSettings {
  const asPreDeploy = files && {
    ...files,
    app: { ...files.app, settings: { ...files.app.settings, preDeployCommand: command } },
  };
  const preDeployCommand = spellSeeding({
    marks,
    after: instance.latestDeployment?.id,
    preDeployCommand: wanted.settings.preDeployCommand ?? storedCommands(instance).preDeployCommand ?? "",
    seedCommand: (asPreDeploy && layoutOf(asPreDeploy).commands?.preDeployCommand) || command,
  });
  return { ...wanted, settings: { ...wanted.settings, preDeployCommand } };
}
