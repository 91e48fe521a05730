import { isAbsolute, posix } from "node:path";
import { z } from "zod";
import { InvalidValue, type Problem } from "../../errors/error.js";
import { enforceLimit } from "../../errors/limits.js";
import type { Role } from "../../platforms/target.js";
import type { Watch } from "../../source/source.js";
import { suggest } from "../../system/text.js";
import { parseYaml } from "../../system/yaml.js";
import { parseVariables, type Entry as VariableEntry } from "../../variables/parse.js";
import { INPUT_ENTRIES, type Inputs, readInput } from "./definition.js";
import { OneOrMany } from "./purge.js";
import type { SettingsByRole } from "./settings.js";

type VariableInputs = Partial<Pick<Inputs, "env" | `env-${VariableScope}` | "env-file">>;

/** Whose variables are meant. A fork's preview has its own, and shares none with the other two. */
export type VariableScope = Role | "fork";
export const SCOPES: readonly VariableScope[] = ["preview", "production", "fork"];

/** One app as the inputs describe it, before the platform has been asked. */
export interface AppSpec {
  /** Its key in `apps`. */
  key: string | undefined;
  /** The step's inputs, with the entry's own in their place. */
  inputs: Inputs;
  /** The step's variables, then the entry's: they add up rather than replace. */
  variableLayers: { prefix: string; inputs: VariableInputs }[];
  needs: string[];
  watch: Watch[];
  migrations: Watch[];
  /** The checks that the workflow asks for, and that a fork's code does not get. */
  leftOutChecks?: string[];
}

/** The app's `env-file` names for a scope, in the order that they are read. */
export function envFilesOf({ variableLayers }: AppSpec, scope: VariableScope): string[] {
  if (scope === "fork") return [];
  return variableLayers
    .flatMap(({ inputs }) => inputs["env-file"] ?? [])
    .map((name) => name.replaceAll("{role}", scope));
}

/** The app's `env` inputs for a scope, in the order that they are read. */
export function envTextsOf({ variableLayers }: AppSpec, scope: VariableScope): { label: string; text: string }[] {
  const names = scope === "fork" ? (["env-fork"] as const) : (["env", `env-${scope}`] as const);
  return names.flatMap((name) =>
    variableLayers.flatMap(({ prefix, inputs }) => {
      const text = inputs[name];
      return text === undefined ? [] : { label: prefix + name, text };
    }),
  );
}

/** Returns the names that a scope's inputs take from the step's environment. */
export function bareKeysOf(specs: readonly AppSpec[], scope: VariableScope): Set<string> {
  return new Set(envEntriesOf(specs, scope).flatMap(({ name, value }) => (value === undefined ? name : [])));
}

/** Returns what a scope's `env` inputs declare, without the lines that cannot be read. */
export function envEntriesOf(specs: readonly AppSpec[], scope: VariableScope): VariableEntry[] {
  const texts = new Set(specs.flatMap((spec) => envTextsOf(spec, scope)).map(({ text }) => text));
  return [...texts].flatMap((text) => [...parseVariables(text)]).filter((item) => "name" in item);
}

const PER_APP = new Map<string, (typeof INPUT_ENTRIES)[number][1]>(INPUT_ENTRIES.filter(([, { perApp }]) => perApp));
const Mapping = z.record(z.string(), z.unknown());
export const AppEntry = z.union([Mapping, z.literal("").transform(() => ({})), z.null().transform(() => ({}))]);
const SHAPE = "Write `apps` as a map, such as `web: { path: apps/web, needs: [api] }`.";

export function readApps(inputs: Inputs, problems: Problem[]): AppSpec[] {
  const globsOf = (globs: readonly string[] = []): Watch[] =>
    globs.map((glob) => ({ from: /^!?\.\.\//.test(glob) ? inputs.path : ".", glob }));
  const single: AppSpec = {
    key: undefined,
    inputs,
    variableLayers: [{ prefix: "", inputs }],
    needs: [],
    watch: globsOf(inputs.watch),
    migrations: globsOf(inputs.migrations),
  };
  if (inputs.apps === undefined) return [single];
  if (inputs.app !== undefined) {
    problems.push({ message: "`app` and `apps` are both set.", fix: "Remove `app`: `apps` names every app." });
  }
  const parsed = parseYaml("The `apps` input", inputs.apps);
  if (parsed instanceof InvalidValue) {
    problems.push({ message: `\`apps\` ${parsed.complaint}.`, fix: `\`apps\`: ${parsed.fix}` });
    return [];
  }
  const entries = Object.entries(Mapping.safeParse(parsed).data ?? {});
  if (entries.length === 0) problems.push({ message: "`apps` names no app.", fix: SHAPE });
  enforceLimit("apps", entries.length, "The `apps` input", "Split the apps over several steps.");

  const specs = entries.map(([key, entry]) => readEntry(key, entry, single, problems));
  problems.push(...checkNeeds(specs), ...checkDomains(specs));
  return specs;
}

function readEntry(key: string, entry: unknown, step: AppSpec, problems: Problem[]): AppSpec {
  const prefix = `apps.${key}.`;
  if (key.trim() === "" || key.length > 100 || /\p{Cc}/u.test(key)) {
    problems.push({ message: "`apps` has a name that is empty, too long or not one line.", fix: SHAPE });
  }
  const fields = AppEntry.safeParse(entry).data;
  if (!fields) problems.push({ message: `\`apps.${key}\` is not a map.`, fix: SHAPE });
  const { needs, watch, migrations, ...rest }: Record<string, unknown> = fields ?? {};

  const own: Partial<Inputs> = {};
  for (const [name, value] of Object.entries(rest)) {
    const definition = PER_APP.get(name);
    const read = definition && readInput(prefix + name, definition, asText(value), problems);
    if (read !== undefined) Object.assign(own, { [name]: read });
    if (definition) continue;
    const fix = suggest(name, ["needs", ...PER_APP.keys()]);
    problems.push({ message: `\`${prefix}${name}\` is not a per-app input.`, fix });
  }

  const list = (name: string, value: unknown): string[] => {
    const items = OneOrMany.safeParse(value).data;
    if (!items) problems.push({ message: `\`${prefix}${name}\` is not a list of text.`, fix: SHAPE });
    return items ?? [];
  };
  // The step's own `path` is where the apps' paths start from.
  const path = isAbsolute(own.path ?? "") ? (own.path ?? "") : posix.join(step.inputs.path, own.path ?? ".");
  const globsOf = (name: "watch" | "migrations", value: unknown): Watch[] => [
    ...step[name],
    ...list(name, value)
      .flatMap((text) => text.trim().split(/\s*\n\s*/))
      .filter(Boolean)
      .map((glob) => ({ from: step.inputs.path, glob: glob.replaceAll("\\", "/") })),
  ];
  // What the step says of all its web apps would have a worker fail for not serving.
  const inherited =
    own.type === "worker"
      ? { ...step.inputs, "health-path": undefined, port: undefined, pages: undefined, "max-error-rate": undefined }
      : step.inputs;
  return {
    key,
    inputs: {
      ...inherited,
      ...own,
      path,
      app: own.app ?? key,
      settings: mergeSettings(step.inputs.settings, own.settings),
    },
    variableLayers: [...step.variableLayers, { prefix, inputs: own }],
    needs: list("needs", needs),
    watch: globsOf("watch", watch),
    migrations: globsOf("migrations", migrations),
  };
}

function mergeSettings(step: SettingsByRole | undefined, own: SettingsByRole | undefined): SettingsByRole | undefined {
  if (!step || !own) return step ?? own;
  return { preview: { ...step.preview, ...own.preview }, production: { ...step.production, ...own.production } };
}

function checkDomains(specs: readonly AppSpec[]): Problem[] {
  const domains = specs.flatMap(({ inputs }) => inputs.settings?.production.domain ?? []);
  return [...new Set(domains.filter((domain, index) => domains.indexOf(domain) !== index))].map((domain) => ({
    message: `Several apps have the \`domain\` ${domain}.`,
    fix: "Set `domain` in the `settings` of one entry of `apps`.",
  }));
}

/** Inside `apps`, a list may stand for lines and a map for a JSON object. */
function asText(value: unknown): string {
  if (Array.isArray(value)) return value.map(asText).join("\n");
  return typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? "");
}

function checkNeeds(specs: readonly AppSpec[]): Problem[] {
  const needsOf = new Map(specs.map((spec) => [spec.key ?? "", spec.needs]));
  const problems: Problem[] = [];
  const checked = new Set<string>();
  const visit = (key: string, path: string[]): void => {
    if (path.includes(key)) {
      const cycle = [...path.slice(path.indexOf(key)), key].join(" → ");
      const fix = "Remove one of those `needs`. Apps can use each other's address without it.";
      problems.push({ message: `\`needs\` in \`apps\` forms a cycle: ${cycle}.`, fix });
    }
    if (checked.has(key)) return;
    checked.add(key);
    for (const need of needsOf.get(key) ?? []) {
      if (needsOf.has(need)) visit(need, [...path, key]);
      else {
        const message = `\`apps.${key}.needs\` names \`${need}\`, which is not in \`apps\`.`;
        problems.push({ message, fix: suggest(need, [...needsOf.keys()]) });
      }
    }
  };
  for (const key of needsOf.keys()) visit(key, []);
  return problems;
}
