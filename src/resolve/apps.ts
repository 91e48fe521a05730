import { basename } from "node:path";
import type { DeclaredApp } from "../config/apps.js";
import type { Config } from "../config/load.js";
import { BranchlineError, hasCode } from "../errors/error.js";
import type { AppSummary, ProjectHost } from "../platforms/platform.js";
import type { App, Target } from "../platforms/target.js";
import { readPackage } from "../source/package.js";
import { suggest } from "../system/text.js";
import { unscoped } from "./project.js";

export type ResolvedApp = DeclaredApp & App;

/** Whether one app's release waits for another's. */
export function needs({ app }: { app: ResolvedApp }, other: { app: ResolvedApp }): boolean {
  return app.needs.includes(other.app.key ?? "");
}

/** Finds each app in the project. One that is still to be created has no id. Without a host, all of them are. */
export async function resolveApps(config: Config, host: ProjectHost | undefined): Promise<ResolvedApp[]> {
  const known = (await host?.listApps()) ?? [];
  const apps = await Promise.all(
    config.apps.map(async (app): Promise<ResolvedApp> => {
      const wanted = app.inputs.app ?? (await host?.mappedApp?.(app.folder));
      const { id, name } = wanted
        ? await findNamed(config, wanted, known, () => isNamedByFile(host, app, wanted))
        : await findUnnamed(config, app, known);
      return { ...app, id, name, settings: settingsOf(app), declaredNames: [...app.declared.keys()] };
    }),
  );
  const twin = apps.find((app, index) => apps.findIndex((other) => other.name === app.name) !== index);
  if (!twin) return apps;
  throw new BranchlineError("USAGE_ERROR", {
    summary: `Two entries of \`apps\` are the same app, \`${twin.name}\`.`,
    why: "They would overwrite each other's release.",
    fix: "Give each entry of `apps` an app of its own.",
  });
}

type Found = Pick<App, "id" | "name">;

async function findNamed(
  config: Config,
  wanted: string,
  known: readonly AppSummary[],
  isDescribed: () => Promise<boolean>,
): Promise<Found> {
  const matches = known.filter((app) => app.id === wanted || app.name === wanted);
  if (matches.length > 1) throw ambiguous(matches);
  if (matches[0]) return matches[0];
  const names = known.filter((app) => !app.isDatabase).map((app) => app.name);
  if (names.length === 0 || config.platform.createsAppsOnDemand || (await isDescribed()))
    return { id: undefined, name: wanted };
  throw new BranchlineError("APP_NOT_FOUND", {
    summary: `The project has no app \`${wanted}\`.`,
    why: "It has other apps, so this may be a typo and nothing is created.",
    fix: `Correct \`app\` or \`apps\`, or create the app on ${config.platform.title}. ${suggest(wanted, names)}`,
    meta: { apps: names },
  });
}

/** The platform's own file describes a whole app, so a new name in it is no typo. */
async function isNamedByFile(host: ProjectHost | undefined, { folder }: DeclaredApp, name: string): Promise<boolean> {
  try {
    return (await host?.mappedApp?.(folder)) === name;
  } catch (error) {
    // `app` overrules a file that points at something gone.
    if (hasCode(error, "LOCAL_STATE_STALE")) return false;
    throw error;
  }
}

/** Returns the name that an app has unless the platform knows it by another. */
export async function guessAppName({ inputs, folder }: Pick<DeclaredApp, "inputs" | "folder">): Promise<string> {
  return inputs.app ?? nameOf(folder, (await readPackage(folder).catch(() => undefined))?.name);
}

function nameOf(folder: string, packageName: string | undefined): string {
  return packageName ? unscoped(packageName) : basename(folder);
}

async function findUnnamed(config: Config, app: DeclaredApp, known: readonly AppSummary[]): Promise<Found> {
  const packageName = (await readPackage(app.folder))?.name;
  const name = nameOf(app.folder, packageName);
  const candidates = known.filter((candidate) => !candidate.isDatabase);
  const namesake =
    candidates.find((other) => other.name === packageName) ?? candidates.find((other) => other.name === name);
  if (namesake) return namesake;
  // Where apps are made on demand, the only app may be a sibling that another job made a moment ago.
  const isOneOfMany = config.platform.createsAppsOnDemand && app.folder !== config.repository.root;
  if (isOneOfMany) return { id: undefined, name };
  if (candidates.length > 1) throw ambiguous(candidates);
  return candidates[0] ?? { id: undefined, name };
}

function ambiguous(candidates: readonly AppSummary[]): BranchlineError {
  return new BranchlineError("APP_AMBIGUOUS", {
    summary: `${candidates.length} of the project's apps could be meant.`,
    why: `They are ${candidates.map(({ id, name }) => `\`${name}\` (${id})`).join(", ")}.`,
    fix: "Set `app` to one of them, or list several in `apps`.",
    meta: { candidates: candidates.map(({ id, name }) => ({ id, name })) },
  });
}

export function settingsOf({ inputs }: DeclaredApp): App["settings"] {
  return {
    type: inputs.type,
    image: inputs.image,
    buildCommand: inputs["build-command"],
    preDeployCommand: inputs["pre-deploy-command"],
    seedCommand: inputs["seed-command"],
    startCommand: inputs["start-command"],
    port: inputs.port,
    region: inputs.region,
    healthPath: inputs["health-path"],
  };
}

/** Gives a command that only reads the apps that the inputs name, or else all of the project's. */
export async function resolveAllApps(config: Config, host: ProjectHost): Promise<ResolvedApp[]> {
  const [unnamed] = config.apps.filter((app) => app.inputs.app === undefined);
  if (!unnamed) return resolveApps(config, host);
  const known = (await host.listApps()).filter((app) => !app.isDatabase);
  return known.map(({ id, name }) => ({ ...unnamed, id, name, settings: settingsOf(unnamed) }));
}

/** Returns the apps that `app`, `apps` or `path` pick, or else all that the target may hold. */
export async function resolveAppsToLookAt(config: Config, host: ProjectHost, target: Target): Promise<ResolvedApp[]> {
  const [unnamed] = config.apps.filter(({ inputs }) => inputs.app === undefined);
  if (!unnamed || unnamed.folder !== config.repository.root) return resolveApps(config, host);
  const own = target.role === "preview" ? await target.listAppNames?.() : undefined;
  const all =
    own?.map((name) => ({ ...unnamed, id: undefined, name, settings: settingsOf(unnamed) })) ??
    (await resolveAllApps(config, host));
  return all.length > 0 ? all : resolveApps(config, host);
}
