import type { Problem } from "../../errors/error.js";
import type { Environment } from "../../system/shell.js";
import type { Variables } from "../../variables/plan.js";
import { type AppIntent, DATABASE_KEYS } from "../target.js";

const DATABASE_SCHEME = "postgres(?:ql)?|mysql|mariadb|mongodb|rediss?|sqlserver|libsql|clickhouse|prisma";
const URL_FORM = new RegExp(
  `^(?:jdbc:)?(?:${DATABASE_SCHEME})(?:\\+\\w+)?://(?:([^/\\s]*)@)?([^/?;\\s]+)/?([^?;\\s]*)`,
  "i",
);
const KEYWORD_HOST = /(?:^|[;\s])(?:host|server|data source) ?= ?([^;\s]+)/i;
const KEYWORD_DATABASE = /(?:^|[;\s])(?:dbname|database|initial catalog) ?= ?([^;\s]+)/i;
const HOST_NAME = /^(?:PG|(?:\w+_)?(?:DB|DATABASE|POSTGRES|POSTGRESQL|MYSQL|MONGO)_?)HOST(?:NAME)?$/i;
/** This machine, and Railway's TCP proxies. */
const SHARED_HOST = /^localhost$|\.proxy\.rlwy\.net$/;
/** Neon's pooled host is `name-pooler.…`. */
const POOLED_HOST = /(?<=^[^.]+)-pooler(?=\.|$)/;

export interface DatabaseAddress {
  /** Without its port, which a pooler changes. */
  host: string;
  port?: string;
  database?: string;
  user?: string;
}

/** Where a variable leads, if it is a connection string or names a database's host. */
export function readDatabaseAddress(name: string, value: string): DatabaseAddress | undefined {
  const text = value.trim();
  const [, credentials, inUrl, path] = URL_FORM.exec(text) ?? [];
  const keyword = KEYWORD_DATABASE.exec(text)?.[1];
  const place = inUrl ?? (keyword && KEYWORD_HOST.exec(text)?.[1]) ?? (HOST_NAME.test(name) ? text : undefined);
  if (!place) return undefined;
  const [, host = "", port] = /^(.*?)(?:[:,](\d+))?$/s.exec(place.toLowerCase()) ?? [];
  return {
    host: /^(?:localhost|127\.0\.0\.1|\[::1\])$/.test(host) ? "localhost" : host,
    port,
    database: path || keyword,
    user: credentials?.split(":")[0],
  };
}

/** One server can answer on several ports. A port tells two servers apart only on a host that several share. */
export function mayBeSameDatabase(one: DatabaseAddress, other: DatabaseAddress): boolean {
  const differs = (part: "port" | "database"): boolean =>
    Boolean(one[part] && other[part] && one[part] !== other[part]);
  const sharesServer = serversOf(one).some((server) => serversOf(other).includes(server));
  return sharesServer && !differs("database") && !(SHARED_HOST.test(one.host) && differs("port"));
}

/** A connection string can list several hosts, and a pooler stands for the server behind it. */
function serversOf({ host, user }: DatabaseAddress): string[] {
  // Supabase's poolers serve many projects, and take the project from the user's name.
  const project = host.endsWith(".pooler.supabase.com") && user?.split(".")[1];
  if (project) return [`db.${project}.supabase.co`];
  // Prisma Postgres has one host for everybody, and only the user tells its databases apart.
  if (/^(?:pooled\.)?db\.prisma\.io$/.test(host)) return [`${user}@db.prisma.io`];
  return host.split(",").map((each) => each.replace(/\.?(?::\d+)?$/, "").replace(POOLED_HOST, ""));
}

export function connectionsIn(variables: Iterable<readonly [string, string | null]>): Variables {
  return new Map(
    [...variables].flatMap(([name, value]) => (value && readDatabaseAddress(name, value) ? [[name, value]] : [])),
  );
}

/** Those that a command on this machine gets: its own, on top of what the run's environment says of a database. */
export function connectionsOfCommand(
  environment: Environment,
  variables: Variables,
  wired: readonly string[],
): Variables {
  // A job's own database on this machine, for its tests, counts only under a name that a migration would read.
  const inherited = Object.entries(environment).filter(
    ([name, value]) => DATABASE_KEYS.includes(name) || readDatabaseAddress(name, value)?.host !== "localhost",
  );
  return connectionsIn([...new Map([...inherited, ...variables])].filter(([name]) => !wired.includes(name)));
}

/** For a preview with `database: true`. */
export function findDeclaredDatabaseKeys(intents: readonly AppIntent[]): Problem[] {
  return DATABASE_KEYS.filter((key) => intents.some(({ variables }) => variables.has(key))).map((key) => ({
    message: `\`${key}\` is declared, but \`database: true\` sets it for previews.`,
    fix: "Move it to `env-production`, or turn `database` off.",
  }));
}
