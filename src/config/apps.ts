import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import picomatch from "picomatch";
import { hasCode, type Problem } from "../errors/error.js";
import type { Platform } from "../platforms/platform.js";
import type { ServiceSettings } from "../platforms/service-settings.js";
import type { Role } from "../platforms/target.js";
import { rowKeyOf } from "../report/row.js";
import type { Watch } from "../source/source.js";
import { escapesBySymlink, isInside, realPath } from "../system/paths.js";
import { suggest } from "../system/text.js";
import { loadVariables, type SourceLabels } from "../variables/load.js";
import {
  type Declared,
  declareText,
  findReferences,
  findUnknownReferences,
  RUN_FACTS,
} from "../variables/references.js";
import { type AppSpec, envFilesOf, envTextsOf, SCOPES, type VariableScope } from "./inputs/apps.js";
import type { Invocation } from "./invocation.js";

/** An app whose inputs have passed their checks. */
export interface DeclaredApp extends AppSpec {
  /** Absolute. */
  folder: string;
  declared: Declared;
  variableSources: SourceLabels;
  /** What this run can see of production's, whatever its own target is. */
  declaredForProduction: Declared;
  serviceSettings: ServiceSettings | undefined;
  rowKey: string;
}

/** Problems by the code that they get when they stand alone. */
export type Problems = Record<"USAGE_ERROR" | "ENV_INVALID" | "FEATURE_UNAVAILABLE", Problem[]>;

export interface Needs {
  /** Whose variables are read. Absent when the command writes none, so a missing secret cannot stop a teardown. */
  variables: VariableScope | undefined;
  /** Whose settings are applied. */
  settings: Role | undefined;
  source: boolean;
  /** Nothing is stored anywhere, so a missing secret does no harm, and no platform's rules apply. */
  isRehearsal?: boolean;
}

/** Checks what the inputs say of each app against the disk, and reads its variables. */
export async function declareApps(
  invocation: Invocation,
  specs: readonly AppSpec[],
  platform: Platform | undefined,
  needs: Needs,
  problems: Problems,
): Promise<DeclaredApp[]> {
  const apps: DeclaredApp[] = [];
  for (const spec of specs) {
    const folder = checkFolder(invocation, spec, needs.source && !spec.inputs.image, problems.USAGE_ERROR);
    const { byScope, labels } = await readVariables(invocation, spec, needs, problems);
    const declared = needs.variables ? byScope[needs.variables] : new Map();
    if (platform && !needs.isRehearsal) checkVariables(declared, specs, platform, problems);
    const note = declareText("note", needs.settings && spec.inputs.note);
    problems.USAGE_ERROR.push(...checkOwnReferences(note, specs));
    for (const texts of [declared, note]) warnOfUnknownReferences(invocation, texts, specs);
    const settings = (needs.settings && spec.inputs.settings?.[needs.settings]) ?? {};
    apps.push({
      ...spec,
      folder,
      watch: locateWatch(invocation, spec, needs.source),
      migrations: spec.migrations.map(({ from, glob }) => ({
        from: realPath(resolve(invocation.workspace, from)),
        glob,
      })),
      declared,
      variableSources: labels,
      declaredForProduction: byScope.production,
      serviceSettings: Object.keys(settings).length > 0 ? settings : undefined,
      rowKey: rowKeyOf(spec.inputs),
    });
  }
  return apps;
}

/** Gives what can be known of an app whose inputs have not passed their checks. */
export function locateApp(invocation: Invocation, spec: AppSpec): Pick<DeclaredApp, "inputs" | "folder" | "rowKey"> {
  return { inputs: spec.inputs, folder: checkFolder(invocation, spec, false, []), rowKey: rowKeyOf(spec.inputs) };
}

function checkFolder(
  { workspace, surface }: Invocation,
  { inputs, key }: AppSpec,
  mustExist: boolean,
  problems: Problem[],
): string {
  const folder = resolve(workspace, inputs.path);
  const label = `\`${key === undefined ? "" : `apps.${key}.`}path\``;
  if (escapesBySymlink(workspace, folder) || (surface === "action" && !isInside(workspace, realPath(folder)))) {
    problems.push({
      message: `${label} leads out of the workspace.`,
      fix: `Set ${label} to a real folder of the checkout.`,
    });
    return workspace;
  }
  if (mustExist && !(existsSync(folder) && statSync(folder).isDirectory())) {
    const first = surface === "action" ? "Run `actions/checkout` before this step, and set" : "Set";
    const fix = `${first} ${label} to the app's folder.`;
    problems.push({ message: `${label} is \`${inputs.path}\`, which is not a folder.`, fix });
  }
  return realPath(folder);
}

/** A mistyped glob would let a changed app pass for unchanged, so one that starts nowhere gets a warning. */
function locateWatch(
  { workspace, reporter }: Invocation,
  { watch, key, inputs }: AppSpec,
  mustExist: boolean,
): Watch[] {
  return watch.map(({ from: path, glob }) => {
    const from = realPath(resolve(workspace, path));
    const { base, negated } = picomatch.scan(glob);
    if (mustExist && !negated && !existsSync(join(from, base))) {
      const label = key === undefined || inputs.watch?.includes(glob) ? "watch" : `apps.${key}.watch`;
      const start = label === "watch" ? "the workspace" : "the step's `path`";
      reporter.warn(`\`${label}\` has \`${glob}\`, which matches nothing. Its globs start at ${start}.`);
    }
    return { from, glob };
  });
}

/** Of every app and both roles, as real paths. They hold secrets, so none may travel as source. */
export function envFilesIn(workspace: string, specs: readonly AppSpec[]): string[] {
  const names = specs.flatMap((spec) => SCOPES.flatMap((scope) => envFilesOf(spec, scope)));
  return [...new Set(names)].map((name) => realPath(resolve(workspace, name)));
}

/** Those of another scope are read too, since a command can print them. Their faults are not this run's. */
async function readVariables(
  invocation: Invocation,
  spec: AppSpec,
  { variables: own, isRehearsal }: Needs,
  problems: Problems,
): Promise<{ byScope: Record<VariableScope, Declared>; labels: SourceLabels }> {
  const { workspace, environment, reporter } = invocation;
  const load = (
    scope: VariableScope,
    warn: (text: string) => void,
    refused: Problem[],
  ): ReturnType<typeof loadVariables> => {
    const files = envFilesOf(spec, scope).flatMap((label) => {
      const path = resolve(workspace, label);
      if (!escapesBySymlink(workspace, path)) return { label, path };
      const message = `\`env-file\` \`${label}\` is a symlink that leads out of the workspace.`;
      refused.push({ message, fix: "Name the real file in `env-file`." });
      return [];
    });
    return loadVariables(
      { files, inputs: envTextsOf(spec, scope) },
      { environment, secrets: reporter.secrets, warn, mayLackSecrets: isRehearsal },
    );
  };
  const byScope: Record<VariableScope, Declared> = { preview: new Map(), production: new Map(), fork: new Map() };
  let labels: SourceLabels = { declaring: [], blank: [] };
  if (own) {
    const loaded = await load(own, (text) => reporter.warn(text), problems.USAGE_ERROR);
    problems.ENV_INVALID.push(...loaded.problems);
    byScope[own] = loaded.declared;
    labels = loaded.labels;
  }
  for (const scope of SCOPES.filter((each) => each !== own)) {
    try {
      byScope[scope] = (await load(scope, () => {}, [])).declared;
    } catch (fault) {
      if (!hasCode(fault, "LIMIT_EXCEEDED")) throw fault;
    }
  }
  return { byScope, labels };
}

/** The reference itself is not quoted, because it is part of a value. */
function warnOfUnknownReferences({ reporter }: Invocation, declared: Declared, specs: readonly AppSpec[]): void {
  const apps = specs.flatMap(({ key, inputs }) => key ?? inputs.app ?? []);
  for (const { variable, nearest } of findUnknownReferences(declared, apps)) {
    reporter.warn(
      `\`${variable}\` holds a reference that Branchline does not know, and so does not fill in. Did you mean \`${nearest}\`?`,
    );
  }
}

function checkVariables(declared: Declared, specs: readonly AppSpec[], platform: Platform, problems: Problems): void {
  for (const [name, { value }] of declared) problems.ENV_INVALID.push(...(platform.checkVariable?.(name, value) ?? []));
  problems.USAGE_ERROR.push(...checkOwnReferences(declared, specs));
  for (const { variable, kind } of findReferences(declared)) {
    if (kind === "service" && !platform.spellReference) {
      problems.FEATURE_UNAVAILABLE.push({
        message: `\`${variable}\` refers to another service's variable, which ${platform.title} cannot do.`,
        fix: "Give the value itself in `env`. A bare `KEY` passes it untouched, braces and all.",
      });
    }
  }
}

function checkOwnReferences(declared: Declared, specs: readonly AppSpec[]): Problem[] {
  const keys = specs.flatMap((spec) => spec.key ?? []);
  return findReferences(declared).flatMap(({ variable, kind, name }) => {
    if (kind === "app" && keys.length > 0 && !keys.includes(name)) {
      const message = `\`${variable}\` refers to the app \`${name}\`, which is not in \`apps\`.`;
      return { message, fix: suggest(name, keys) };
    }
    if (kind === "run" && !RUN_FACTS.includes(name)) {
      const message = `\`${variable}\` refers to \`branchline.${name}\`, which does not exist.`;
      return { message, fix: suggest(name, RUN_FACTS) };
    }
    return [];
  });
}
