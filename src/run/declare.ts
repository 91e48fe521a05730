import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import picomatch from "picomatch";
import { hasCode, type Problem } from "../errors/error.js";
import { type AppSpec, envFilesOf, envTextsOf } from "../inputs/apps.js";
import { suggest } from "../inputs/suggest.js";
import type { PlatformDefinition } from "../platforms/platform.js";
import type { Role } from "../platforms/target.js";
import type { Watch } from "../source/source.js";
import { isInside, isLedAstray, realPath } from "../system/paths.js";
import { type Declared, loadVariables, type VariableSources } from "../variables/load.js";
import { findReferences } from "../variables/references.js";
import type { Invocation } from "./invocation.js";
import type { DeclaredApp } from "./run.js";

const ROLES = ["preview", "production"] as const;

/** Problems by the code that they get when they stand alone. */
export type Problems = Record<"USAGE_ERROR" | "ENV_INVALID" | "FEATURE_UNAVAILABLE", Problem[]>;

export interface Needs {
  /** Whose variables are read. Absent when the command writes none, so a missing secret cannot stop a teardown. */
  role: Role | undefined;
  source: boolean;
}

/** Checks what the inputs say of each app against the disk, and reads its variables. */
export async function declareApps(
  invocation: Invocation,
  specs: readonly AppSpec[],
  definition: PlatformDefinition | undefined,
  needs: Needs,
  problems: Problems,
): Promise<DeclaredApp[]> {
  const apps: DeclaredApp[] = [];
  for (const spec of specs) {
    const folder = checkFolder(invocation, spec, needs.source && !spec.inputs.image, problems.USAGE_ERROR);
    const declared: Declared = needs.role ? await readVariables(invocation, spec, needs.role, problems) : new Map();
    for (const role of ROLES) if (role !== needs.role) await hideVariables(invocation, spec, role);
    if (definition) checkVariables(declared, specs, definition, problems);
    apps.push({ ...spec, folder, watch: locateWatch(invocation, spec, needs.source), declared });
  }
  return apps;
}

function checkFolder(
  { workspace, surface }: Invocation,
  { inputs, key }: AppSpec,
  mustExist: boolean,
  problems: Problem[],
): string {
  const folder = resolve(workspace, inputs.path);
  const label = `\`${key === undefined ? "" : `apps.${key}.`}path\``;
  if (isLedAstray(workspace, folder) || (surface === "action" && !isInside(workspace, realPath(folder)))) {
    problems.push({
      message: `${label} leads out of the workspace.`,
      fix: `Set ${label} to a real folder of the checkout.`,
    });
    return workspace;
  }
  if (mustExist && !(existsSync(folder) && statSync(folder).isDirectory())) {
    const fix = `Run \`actions/checkout\` before this step, and set ${label} to the app's folder.`;
    problems.push({ message: `${label} is \`${inputs.path}\`, which is not a folder.`, fix });
  }
  return realPath(folder);
}

/** A mistyped glob would let a changed app pass for unchanged, so one that starts nowhere gets a warning. */
function locateWatch({ workspace, log }: Invocation, { watch, key }: AppSpec, mustExist: boolean): Watch[] {
  return watch.map(({ from: path, glob }) => {
    const from = realPath(resolve(workspace, path));
    const { base, negated } = picomatch.scan(glob);
    if (mustExist && !negated && !existsSync(join(from, base))) {
      log.warn(`\`apps.${key}.watch\` has \`${glob}\`, which matches nothing. Its globs start at the step's \`path\`.`);
    }
    return { from, glob };
  });
}

/** Of every app and both roles, as real paths. They hold secrets, so none may travel as source. */
export function envFilesIn(workspace: string, specs: readonly AppSpec[]): string[] {
  const names = specs.flatMap((spec) => ROLES.flatMap((role) => envFilesOf(spec, role)));
  return [...new Set(names)].map((name) => realPath(resolve(workspace, name)));
}

async function readVariables(invocation: Invocation, spec: AppSpec, role: Role, problems: Problems): Promise<Declared> {
  const { workspace, environment, secrets, log } = invocation;
  const { sources, astray } = locateVariables(workspace, spec, role);
  for (const label of astray) {
    const message = `\`env-file\` \`${label}\` is a symlink that leads out of the workspace.`;
    problems.USAGE_ERROR.push({ message, fix: "Name the real file in `env-file`." });
  }
  const loaded = await loadVariables(sources, { environment, secrets, warn: (text) => log.warn(text) });
  problems.ENV_INVALID.push(...loaded.problems);
  return loaded.declared;
}

/** A command can print the values of a role that this run does not write. Their faults are not this run's. */
async function hideVariables(
  { workspace, environment, secrets }: Invocation,
  spec: AppSpec,
  role: Role,
): Promise<void> {
  const { sources } = locateVariables(workspace, spec, role);
  await loadVariables(sources, { environment, secrets, warn: () => {} }).catch((fault: unknown) => {
    if (!hasCode(fault, "LIMIT_EXCEEDED")) throw fault;
  });
}

function locateVariables(workspace: string, spec: AppSpec, role: Role): { sources: VariableSources; astray: string[] } {
  const named = envFilesOf(spec, role).map((label) => ({ label, path: resolve(workspace, label) }));
  const astray = named.filter(({ path }) => isLedAstray(workspace, path)).map(({ label }) => label);
  const files = named.filter(({ label }) => !astray.includes(label));
  return { sources: { files, inputs: envTextsOf(spec, role) }, astray };
}

function checkVariables(
  declared: Declared,
  specs: readonly AppSpec[],
  definition: PlatformDefinition,
  problems: Problems,
): void {
  for (const [name, { value }] of declared)
    problems.ENV_INVALID.push(...(definition.checkVariable?.(name, value) ?? []));
  const keys = specs.flatMap((spec) => spec.key ?? []);
  for (const { variable, kind, name } of findReferences(declared)) {
    if (kind === "app" && keys.length > 0 && !keys.includes(name)) {
      problems.USAGE_ERROR.push({
        message: `\`${variable}\` refers to the app \`${name}\`, which is not in \`apps\`.`,
        fix: suggest(name, keys),
      });
    }
    if (kind === "service" && !definition.spellReference) {
      problems.FEATURE_UNAVAILABLE.push({
        message: `\`${variable}\` refers to another service's variable, which ${definition.title} cannot do.`,
        fix: "Give the value itself in `env`. A bare `KEY` passes it untouched, braces and all.",
      });
    }
  }
}
