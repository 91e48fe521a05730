import type { Problem } from "../../../errors/error.js";
import type { Secrets } from "../../../variables/secrets.js";
import { withoutReferences } from "./references.js";

export const STATIC_FOLDER = "RAILPACK_SPA_OUTPUT_DIR";
/** Not the whole prefix: users set some `RAILWAY_` variables themselves. */
const SUPPLIED =
  /^RAILWAY_(?:(?:PUBLIC|PRIVATE)_DOMAIN|STATIC_URL|TCP_(?:PROXY_DOMAIN|PROXY_PORT|APPLICATION_PORT)|(?:PROJECT|ENVIRONMENT|SERVICE|VOLUME)_(?:ID|NAME)|ENVIRONMENT|SERVICE_\w+_URL|REPLICA_(?:ID|REGION)|(?:DEPLOYMENT|SNAPSHOT)_ID|VOLUME_MOUNT_PATH)$/;
const RAILWAY_HOST = /^[\w.-]+\.railway\.(?:app|internal)$/;
const CONNECTION_STRING =
  /^(?:jdbc:)?(?:(?:postgres(?:ql)?|mysql|mariadb|mongodb|rediss?|amqps?|sqlserver|libsql|clickhouse|prisma)(?:\+\w+)?:\/\/(?:[^/@\s]*@)?|[a-z][\w+]*:\/\/[^/@\s:]*:[^/@\s]+@)([^/?\s]+)/i;
/** A private name resolves inside whichever environment asks. */
const STAYS_INSIDE = /\$\{\{|^(?:localhost|127\.0\.0\.1|[\w.-]+\.railway\.internal)(?::\d+)?$/i;

export function isSupplied(name: string): boolean {
  return SUPPLIED.test(name);
}

export function checkVariable(name: string): Problem[] {
  if (!isSupplied(name)) return [];
  return [{ message: `Railway sets ${name} itself.`, fix: `Remove ${name} from \`env\` and \`env-file\`.` }];
}

/** Whether a write took effect. Railway may tidy a value, so any change from `before` counts. */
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
    if (/\w/.test(withoutReferences(value).replace(/^\w+:\/\//, ""))) secrets.addStored(name, value);
  }
}

/** Whether a copy of this value would still reach the original's database. */
export function isLiteralConnection(value: string | null): boolean {
  const host = CONNECTION_STRING.exec(value ?? "")?.[1];
  return host !== undefined && !staysInside(host);
}

export function staysInside(host: string): boolean {
  return STAYS_INSIDE.test(host);
}
