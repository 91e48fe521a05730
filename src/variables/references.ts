import { closest } from "fastest-levenshtein";

/** A `verbatim` value came from the step's environment, and is never rewritten. */
export type Declared = ReadonlyMap<string, { value: string; verbatim: boolean }>;

/** With its `$`, a reference is in the platform's own spelling and is not ours to touch. */
const BRACES = /(\$?)\{\{([^{}]*)\}\}/g;
const APP_ADDRESS = /^apps\.(\S+)\.(url|host)$/i;
/** The prefix is in lower case, so that a service of that name can still be referred to. */
const RUN_FACT = /^branchline\.([a-z]\w*)$/;
const SERVICE_VARIABLE = /^(\w[\w -]*)\.(\w+)$/;
/** What starts like this was meant to be one of ours. */
const OUR_PREFIX = /^(?:apps\b|branchline\b|app\..+\.)/i;

export const RUN_FACTS = ["commit", "branch", "pr"];

export interface Reference {
  /** This variable's value holds the reference. */
  variable: string;
  kind: "app" | "run" | "service";
  name: string;
}

export interface Spelling {
  appUrl(name: string): string;
  /** `name` is one of `RUN_FACTS`. */
  runFact(name: string): string;
  spellReference?: (service: string, variable: string) => string;
}

type Target =
  | { kind: "app"; name: string; isHost: boolean }
  | { kind: "run"; name: string }
  | { kind: "service"; name: string; variable: string };

/** Lets an input's text be searched as a variable of that name would be. */
export function declareText(name: string, value: string | undefined): Declared {
  return new Map(value === undefined ? [] : [[name, { value, verbatim: false }]]);
}

export function findReferences(declared: Declared): Reference[] {
  return listBraces(declared).flatMap(({ variable, dollar, inner }) => {
    const target = targetOf(dollar, inner);
    return target ? { variable, kind: target.kind, name: target.name } : [];
  });
}

/** Finds what looks like one of our references, but is none. Of each, it gives the nearest one that exists. */
export function findUnknownReferences(
  declared: Declared,
  apps: readonly string[],
): { variable: string; nearest: string }[] {
  return listBraces(declared).flatMap(({ variable, dollar, inner }) => {
    const written = inner.trim();
    const kind = targetOf("", written)?.kind;
    const isOurs = kind === "app" || kind === "run";
    // With a `$`, only one of our own names is a mistake, since any other is the platform's.
    if (dollar ? !isOurs : isOurs || !OUR_PREFIX.test(written)) return [];
    const names = apps.length > 0 ? apps : [/^\w+\.([\w-]+)/.exec(written)?.[1] ?? "NAME"];
    const known = /^app/i.test(written)
      ? names.flatMap((name) => [`apps.${name}.url`, `apps.${name}.host`])
      : RUN_FACTS.map((fact) => `branchline.${fact}`);
    return { variable, nearest: `{{${closest(written.toLowerCase(), known)}}}` };
  });
}

function listBraces(declared: Declared): { variable: string; dollar: string; inner: string }[] {
  return [...declared].flatMap(([variable, { value, verbatim }]) =>
    verbatim ? [] : [...value.matchAll(BRACES)].map(([, dollar = "", inner = ""]) => ({ variable, dollar, inner })),
  );
}

export function renderVariables(declared: Declared, spelling: Spelling): Map<string, string> {
  return new Map(
    [...declared].map(([name, { value, verbatim }]) => [name, verbatim ? value : fillInReferences(value, spelling)]),
  );
}

export function fillInReferences(text: string, spelling: Spelling): string {
  return text.replace(BRACES, (written: string, dollar: string, inner: string): string => {
    const target = targetOf(dollar, inner);
    if (!target) return written;
    if (target.kind === "service") return spelling.spellReference?.(target.name, target.variable) ?? written;
    if (target.kind === "run") return spelling.runFact(target.name);
    const url = spelling.appUrl(target.name);
    return target.isHost ? url.replace(/^https?:\/\//, "") : url;
  });
}

/** Tells whether the whole value is one of our own references, such as a commit or a host, which our reports show. */
export function isOwnReference(value: string): boolean {
  const [[written, dollar, inner] = []] = value.matchAll(BRACES);
  const kind = written === value ? targetOf(dollar, inner)?.kind : undefined;
  return kind === "run" || kind === "app";
}

/** Returns the text between a value's references, ours or the platform's. A value with none gives one piece. */
export function textAroundReferences(value: string): string[] {
  // No value holds a NUL.
  return value
    .replace(BRACES, (written, dollar, inner) => (dollar || targetOf("", inner) ? "\0" : written))
    .split("\0");
}

function targetOf(dollar: string | undefined, inner = ""): Target | undefined {
  if (dollar) return undefined;
  const [, app, part] = APP_ADDRESS.exec(inner.trim()) ?? [];
  if (app) return { kind: "app", name: app, isHost: part?.toLowerCase() === "host" };
  const [, fact] = RUN_FACT.exec(inner.trim()) ?? [];
  if (fact) return { kind: "run", name: fact };
  const [, name, variable] = SERVICE_VARIABLE.exec(inner.trim()) ?? [];
  return name && variable ? { kind: "service", name, variable } : undefined;
}
