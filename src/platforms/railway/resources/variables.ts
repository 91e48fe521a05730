// Reads and writes the forms that Railway's variables take: the names that it supplies, its references, and the marks
// in which Branchline records what it has done.

import type { Problem } from "../../../errors/error.js";
import { shortHash, slug } from "../../../system/text.js";
import type { Secrets } from "../../../variables/secrets.js";

export const STATIC_FOLDER = "RAILPACK_SPA_OUTPUT_DIR";
/** Railway supplies only these, since users set some `RAILWAY_` variables themselves. */
const SUPPLIED =
  /^RAILWAY_(?:(?:PUBLIC|PRIVATE)_DOMAIN|STATIC_URL|TCP_(?:PROXY_DOMAIN|PROXY_PORT|APPLICATION_PORT)|(?:PROJECT|ENVIRONMENT|SERVICE|VOLUME)_(?:ID|NAME)|ENVIRONMENT|SERVICE_\w+_URL|REPLICA_(?:ID|REGION)|(?:DEPLOYMENT|SNAPSHOT)_ID|VOLUME_MOUNT_PATH)$/;
const RAILWAY_HOST = /^[\w.-]+\.railway\.(?:app|internal)$/;
const CONNECTION_STRING =
  /^(?:jdbc:)?(?:(?:postgres(?:ql)?|mysql|mariadb|mongodb|rediss?|amqps?|sqlserver|libsql|clickhouse|prisma)(?:\+\w+)?:\/\/(?:[^/@\s]*@)?|[a-z][\w+]*:\/\/[^/@\s:]*:[^/@\s]+@)([^/?\s]+)/i;
/** A private name resolves inside whichever environment asks. */
const STAYS_INSIDE = /\$\{\{|^(?:localhost|127\.0\.0\.1|[\w.-]+\.railway\.internal)(?::\d+)?$/i;
export const PRIVATE_HOST = /(?<![\w-])[a-z0-9-]{1,63}\.railway\.internal(?![\w-])/gi;
/** The group makes `split` keep the references among the parts. */
export const REFERENCE = /(\$\{\{[^{}]*\}\})/g;
export const SHARED = "shared";
/** The digit is the format of the marks. */
const PREFIX = "BRANCHLINE_1_";
const about = (kind: string, id: string): string => `${PREFIX}${kind}_${shortHash(10, id).toUpperCase()}`;
/** These marks are among a preview's shared variables. */
export const PREVIEW_MARKS = {
  seeded: (databaseId: string): string => about("SEEDED", databaseId),
  /** This marks a deployment whose pre-deploy command holds a seed. */
  seeding: (deploymentId: string): string => about("SEEDING", deploymentId),
  reset: `${PREFIX}RESET`,
};
/** This mark is among an environment's shared variables. It is renewed before the service's health path is changed. */
export const healthPathMark = (serviceId: string): string => about("HEALTH_PATH", serviceId);
/** These marks are among a restored copy's variables. */
export const COPY_MARKS = {
  of: (serviceId: string): string => about("COPY_OF", serviceId),
  /** `asked` is written before Railway is asked to restore, and `accepted` once it has answered. */
  asked: `${PREFIX}ASKED`,
  accepted: `${PREFIX}ACCEPTED`,
  volume: (volumeId: string): string => about("VOLUME", volumeId),
  ready: `${PREFIX}READY`,
};

export interface Reference {
  /** This is a service's name or id, or `shared`. It is absent for the service's own variable. */
  service: string | undefined;
  variable: string;
}

export type StoredVariables = ReadonlyMap<string, string | null>;

export function isSupplied(name: string): boolean {
  return SUPPLIED.test(name);
}

export function checkVariable(name: string): Problem[] {
  if (!isSupplied(name)) return [];
  return [{ message: `Railway sets ${name} itself.`, fix: `Remove ${name} from \`env\` and \`env-file\`.` }];
}

/** Says whether a write took effect. Railway may tidy a value, so any change from `before` counts. */
export function isStored(written: string, before: string | null | undefined, now: string | null | undefined): boolean {
  if (now === undefined) return written === "";
  return now === null || now !== before || normalize(now) === normalize(written);
}

function normalize(value: string): string {
  return value.trim().replace(/(?<=\$\{\{) +| +(?=\}\})/g, "");
}

/** Hides values read from Railway, but not the names and addresses that our own report has to show. */
export function keepSecret(secrets: Secrets, values: Record<string, string | null>, known: readonly string[]): void {
  const entries = Object.entries(values);
  const identity = new Set([...known, ...entries.filter(([name]) => isSupplied(name)).map(([, value]) => value)]);
  for (const [name, value] of entries) {
    if (value === null || name.startsWith("RAILWAY_GIT_") || identity.has(value) || RAILWAY_HOST.test(value)) continue;
    if (/\w/.test(value.replace(REFERENCE, "").replace(/^\w+:\/\//, ""))) secrets.addStored(name, value);
  }
}

/** Says whether a copy of this value would still reach the original's database. */
export function isLiteralConnection(value: string | null): boolean {
  const host = CONNECTION_STRING.exec(value ?? "")?.[1];
  return host !== undefined && !staysInside(host);
}

export function staysInside(host: string): boolean {
  return STAYS_INSIDE.test(host);
}

export function spellReference(service: string, variable: string): string {
  return `\${{${service}.${variable}}}`;
}

export function referencesIn(value: string | null): Reference[] {
  return [...(value ?? "").matchAll(REFERENCE)].flatMap(([reference]) => {
    const inner = reference.slice("${{".length, -"}}".length);
    // Railway's templates have functions, such as `secret(32)`, which refer to nothing.
    if (inner.includes("(")) return [];
    const dot = inner.lastIndexOf(".");
    const service = dot < 0 ? undefined : inner.slice(0, dot).trim().replace(/^"|"$/g, "");
    return [{ service, variable: inner.slice(dot + 1).trim() }];
  });
}

export function privateHostsIn(value: string | null): string[] {
  return [...(value ?? "").matchAll(PRIVATE_HOST)].map(([host]) => host.toLowerCase());
}

/** A service has this host unless it or its host has been renamed. */
export function defaultPrivateHost(serviceName: string): string {
  return `${slug(serviceName, 63)}.railway.internal`;
}

/** Returns the shared variables that `values` use. */
export function sharedInUse(values: Iterable<string | null>, shared: StoredVariables): [string, string | null][] {
  const references = [...values].flatMap(referencesIn).filter(({ service }) => service === SHARED);
  const names = new Set(references.map(({ variable }) => variable));
  return [...shared].filter(([name]) => names.has(name));
}

/**
 * Returns the name, id or private host of each service that `values` refer to, directly or through a shared variable.
 */
export function referencedServices(values: Iterable<string | null>, shared: StoredVariables): Set<string> {
  const own = [...values];
  const all = [...own, ...sharedInUse(own, shared).map(([, value]) => value)];
  const named = all.flatMap(referencesIn).flatMap(({ service }) => (service && service !== SHARED ? [service] : []));
  return new Set([...named, ...all.flatMap(privateHostsIn)]);
}
