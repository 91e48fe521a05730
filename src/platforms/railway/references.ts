const REFERENCE = /\$\{\{([^{}]*)\}\}/g;
export const SHARED = "shared";

export interface Reference {
  /** A service's name or id, or `shared`. Absent for the service's own variable. */
  service: string | undefined;
  variable: string;
}

export function spellReference(service: string, variable: string): string {
  return `\${{${service}.${variable}}}`;
}

export function referencesIn(value: string | null): Reference[] {
  return [...(value ?? "").matchAll(REFERENCE)].flatMap(([, inner = ""]) => {
    // Such as `secret(32)`, which is a function of Railway's templates.
    if (inner.includes("(")) return [];
    const dot = inner.lastIndexOf(".");
    const service = dot < 0 ? undefined : inner.slice(0, dot).trim().replace(/^"|"$/g, "");
    return [{ service, variable: inner.slice(dot + 1).trim() }];
  });
}

export function withoutReferences(value: string): string {
  return value.replace(REFERENCE, "");
}

export type StoredVariables = ReadonlyMap<string, string | null>;

/** The shared variables that `values` use. */
export function sharedInUse(values: Iterable<string | null>, shared: StoredVariables): [string, string | null][] {
  const references = [...values].flatMap(referencesIn).filter(({ service }) => service === SHARED);
  const names = new Set(references.map(({ variable }) => variable));
  return [...shared].filter(([name]) => names.has(name));
}

/** The services that `values` refer to, directly or through a shared variable. */
export function referencedServices(values: Iterable<string | null>, shared: StoredVariables): Set<string> {
  const own = [...values];
  const all = [...own, ...sharedInUse(own, shared).map(([, value]) => value)].flatMap(referencesIn);
  return new Set(all.flatMap(({ service }) => (service && service !== SHARED ? [service] : [])));
}
