import { slug } from "../../../system/text.js";

const PRIVATE_HOST = /(?<![\w-])[a-z0-9-]{1,63}\.railway\.internal(?![\w-])/gi;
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

export function privateHostsIn(value: string | null): string[] {
  return [...(value ?? "").matchAll(PRIVATE_HOST)].map(([host]) => host.toLowerCase());
}

/** Unless the service or its host has been renamed. */
export function defaultPrivateHost(serviceName: string): string {
  return `${slug(serviceName, 63)}.railway.internal`;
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

/** The services that `values` refer to, directly or through a shared variable: each by name, id or private host. */
export function referencedServices(values: Iterable<string | null>, shared: StoredVariables): Set<string> {
  const own = [...values];
  const all = [...own, ...sharedInUse(own, shared).map(([, value]) => value)];
  const named = all.flatMap(referencesIn).flatMap(({ service }) => (service && service !== SHARED ? [service] : []));
  return new Set([...named, ...all.flatMap(privateHostsIn)]);
}
