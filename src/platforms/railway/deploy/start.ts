// Starts one app's deployment, from its dependencies to the upload.

import type { Archive } from "../../../source/source.js";
import type { Rollout } from "../../rollout.js";
import type { DeployRequest, Seed } from "../../target.js";
import type { Instance } from "../api/schemas.js";
import { spellSeeding } from "../previews/seed.js";
import { storedCommands } from "../resources/commands.js";
import { ensureCustomDomain } from "../resources/domains.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { liveDeployment } from "../resources/releases.js";
import { applySettings, type WantedSettings } from "../resources/settings.js";
import { STATIC_FOLDER } from "../resources/variables.js";
import { ensureVolume } from "../resources/volumes.js";
import { RailwayRollout } from "../rollout.js";
import type { RailwayTarget } from "../target.js";
import { readConfigFile } from "./config-file.js";
import { confirmDependencies, type Dependency, findIdleDependencies, startDependencies } from "./dependencies.js";
import { deployArchive, deployFromSource, findEquivalent, findFromSource } from "./deployments.js";
import { layoutOf, type Upload, uploadOf, variablesFor, wantedSettings } from "./layout.js";
import { watchedFiles } from "./watch-paths.js";

/** `findSeedMarks` returns the marks that will record `request.seed`. It is called once the databases run. */
export async function startRelease(
  target: RailwayTarget,
  request: DeployRequest,
  findSeedMarks?: () => Promise<string[]>,
): Promise<Rollout> {
  const { app } = request;
  const { environment, instance: located } = await target.locate(app);
  const { serviceId } = located;
  const idle = await findIdleDependencies(environment, target.apps, [...variablesFor(environment, request).values()]);
  const isWorker = await target.isWorker(app);
  const files = uploadOf(environment, request);
  const overlaps = await mayBuildMeanwhile(environment, located, request, idle);
  const readyAt = startDependencies(environment, idle, target.dependencyStarts).then(() => Date.now());
  // Where the build overlaps the dependencies' start, the rollout reports their failure.
  if (overlaps) readyAt.catch(() => undefined);
  const [archive] = await Promise.all([files && pack(files), overlaps || readyAt]);

  // The volume comes first, since a new image can start a deployment. So can a volume, and that one is not ours.
  const hasNewVolume = await ensureVolume(environment, located, app.settings.region);
  const instance = hasNewVolume ? environment.require(serviceId) : located;
  const formerImage = instance.source?.image;
  const isChanged = (await configure(environment, instance, request, await findSeedMarks?.())) || hasNewVolume;
  const isWatched = files && !isChanged ? await watchedFiles(environment, instance, layoutOf(files).root) : undefined;

  const start = (from: Instance): Promise<string> =>
    archive ? deployArchive(environment, from, archive, request.stamp) : deployFromSource(environment, from);
  const followed = request.mayFollow && !isChanged ? await findEquivalent(environment, instance, request) : undefined;
  const automatic = formerImage === instance.source?.image ? undefined : await findFromSource(environment, instance);
  const id = followed ?? automatic ?? (await start(instance));
  if (followed) environment.log.info(`${app.name}: following the deployment that Railway already has`);

  const deployAgain = async (): Promise<string> => start(await environment.readInstance(serviceId));
  return new RailwayRollout(environment, instance, id, {
    isFollowed: followed !== undefined,
    isWatched,
    isWorker,
    onceLive: () =>
      Promise.all([target.movePort(environment, located, app.settings.port), confirmDependencies(environment, idle)]),
    overlap: overlaps ? { readyAt, deployAgain } : undefined,
  });
}

async function pack(files: Upload): Promise<Archive> {
  const { root, leftOut, added } = layoutOf(files);
  return files.source.archive(root, leftOut, added);
}

/** Unlike a build, a pre-deploy command reaches the private network. And a live release must not give way early. */
async function mayBuildMeanwhile(
  environment: RailwayEnvironment,
  instance: Instance,
  request: DeployRequest,
  idle: readonly Dependency[],
): Promise<boolean> {
  if (idle.length === 0 || request.seed || liveDeployment(instance) || idle.some(({ isPublic }) => isPublic))
    return false;
  const files = uploadOf(environment, request);
  const file = files && (await readConfigFile(environment, files));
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
