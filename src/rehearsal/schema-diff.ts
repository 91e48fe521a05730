// Compares two catalogs, and says what each difference means for code that was written for the first. It does no I/O.

import { listSome } from "../system/text.js";
import type { Catalog, SchemaObject } from "./catalog.js";

/** A `loss` destroys data, a `risk` can break the old code, and an `addition` is one that the old code can ignore. */
const EFFECTS = ["loss", "risk", "addition"] as const;

export interface Change {
  /** One or two whole sentences. */
  text: string;
  effect: (typeof EFFECTS)[number];
  /** The table or other object that has changed, or whose part has. */
  subjectId: string;
}

const NAMED_COLUMNS = 6;
/** A definition with one of these words can refuse a row for a column that is null. */
const SEES_NULL = /\b(?:NULLS?|COALESCE|num_(?:non)?nulls|DISTINCT|CASE|MATCH FULL)\b/i;

/** Lists the losses first, then the risks, and then the additions. */
export function compareCatalogs(before: Catalog, after: Catalog): Change[] {
  const successors = findSuccessors(before, after);
  const keptIds = new Set([...successors.values()].map(({ id }) => id));
  const changes: Change[] = [];
  // The parts of a table or an enum come and go with it, and get no line of their own.
  for (const former of before.values()) {
    const successor = successors.get(former.id);
    if (successor) changes.push(...describeEdits(former, successor, after));
    else if (!former.parentId || successors.has(former.parentId)) changes.push(describeDrop(former, before));
  }
  const partsOf = groupByParent(after);
  for (const added of after.values()) {
    if (keptIds.has(added.id) || (added.parentId && !keptIds.has(added.parentId))) continue;
    const risk = findRiskOfAdding(added, before, after);
    const text = `Added ${nameOf(added, after)}${detailsOf(added, partsOf.get(added.id))}.`;
    changes.push(toChange(added, risk ? "risk" : "addition", risk ? `${text} ${risk}` : text));
  }
  return byEffect(changes);
}

export function byEffect(changes: readonly Change[]): Change[] {
  return EFFECTS.flatMap((effect) => changes.filter((change) => change.effect === effect));
}

export function groupByParent(catalog: Catalog): Map<string | null, SchemaObject[]> {
  const groups = new Map<string | null, SchemaObject[]>();
  for (const object of catalog.values()) {
    if (!groups.get(object.parentId)?.push(object)) groups.set(object.parentId, [object]);
  }
  return groups;
}

/** An object is followed by its id, so a rename shows as one. Tools also drop objects that hold no data, and make them again. */
function findSuccessors(before: Catalog, after: Catalog): Map<string, SchemaObject> {
  const keyOf = ({ kind, name }: SchemaObject, parentId: string | null | undefined): string =>
    JSON.stringify([kind, parentId ?? null, name]);
  const remade = [...after.values()].filter((object) => !before.has(object.id) && !holdsData(object));
  const byKey = new Map(remade.map((object) => [keyOf(object, object.parentId), object]));
  const successors = new Map<string, SchemaObject>();
  for (const former of before.values()) {
    const parentId = former.parentId && successors.get(former.parentId)?.id;
    const successor = after.get(former.id) ?? byKey.get(keyOf(former, parentId));
    if (successor) successors.set(former.id, successor);
  }
  return successors;
}

function holdsData({ kind }: SchemaObject): boolean {
  return kind === "table" || kind === "column";
}

function describeDrop(object: SchemaObject, before: Catalog): Change {
  const text = `Dropped ${nameOf(object, before)}.`;
  return holdsData(object) ? toChange(object, "loss", `${text} Its data is lost.`) : toChange(object, "risk", text);
}

function describeEdits(former: SchemaObject, now: SchemaObject, after: Catalog): Change[] {
  const edits = Object.entries(now.traits).flatMap(([trait, to]) => {
    const from = former.traits[trait];
    if (from?.shown === to.shown || from?.stored === to.stored) return [];
    const isNewDefault = trait === "default" && !from?.shown && !to.shown?.startsWith("generated");
    const text = describeTrait(nameOf(now, after), trait, from?.shown, to.shown);
    return toChange(now, isNewDefault ? "addition" : "risk", text);
  });
  if (former.name === now.name) return edits;
  const text = `Renamed ${nameOf({ ...now, name: former.name }, after)} to \`${now.name}\`.`;
  // No query names an index.
  return [toChange(now, now.kind === "index" ? "addition" : "risk", text), ...edits];
}

function describeTrait(name: string, trait: string, from: string | undefined, to: string | undefined): string {
  if (trait === "nullability") return `Made ${name} ${to === "null" ? "nullable" : "not null"}.`;
  if (trait === "definition") return `Changed ${name}.`;
  if (trait === "privileges") return `Changed the privileges of ${name}.`;
  if (!to) return `Dropped the ${trait} of ${name}.`;
  if (!from) return `Set the ${trait} of ${name} to \`${to}\`.`;
  return `Changed the ${trait} of ${name} from \`${from}\` to \`${to}\`.`;
}

/** The old code goes on writing its rows as before, so whatever can refuse or alter such a row is a risk. */
function findRiskOfAdding(
  { kind, traits, restricts }: SchemaObject,
  before: Catalog,
  after: Catalog,
): string | undefined {
  if (kind === "column") {
    const isRequired = traits.nullability?.shown === "not null" && !traits.default?.shown;
    return isRequired ? "It has no default, so the old code cannot insert a row." : undefined;
  }
  if (["trigger", "policy", "rule", "setting"].includes(kind)) return "It applies to the old code's queries too.";
  const isLeftNull = (id: string): boolean => !before.has(id) && after.has(id) && !after.get(id)?.traits.default?.shown;
  const sparesOldCode =
    restricts?.length && restricts.every(isLeftNull) && !SEES_NULL.test(traits.definition?.shown ?? "");
  return restricts && !sparesOldCode ? "It can refuse what the old code writes." : undefined;
}

function nameOf({ kind, name, parentId }: SchemaObject, catalog: Catalog): string {
  const parent = catalog.get(parentId ?? "")?.name;
  if (kind === "column") return `column \`${parent}.${name}\``;
  if (kind === "enum value") return `value \`${name}\` of enum \`${parent}\``;
  return `${kind} \`${name}\`${parent ? ` on \`${parent}\`` : ""}`;
}

function detailsOf({ kind, traits }: SchemaObject, parts: readonly SchemaObject[] = []): string {
  if (kind === "constraint" || kind === "index") return `: \`${traits.definition?.shown}\``;
  if (kind === "column") {
    const { type, nullability, default: fallback } = traits;
    const words = [
      type?.shown,
      nullability?.shown === "not null" && "not null",
      fallback?.shown && `default ${fallback.shown}`,
    ];
    return `: \`${words.filter(Boolean).join(" ")}\``;
  }
  const names = parts
    .filter((part) => part.kind === "column" || part.kind === "enum value")
    .map(({ name }) => `\`${name}\``);
  return names.length > 0 ? `: ${listSome(names, NAMED_COLUMNS)}` : "";
}

function toChange({ id, parentId }: SchemaObject, effect: Change["effect"], text: string): Change {
  return { text, effect, subjectId: parentId ?? id };
}
