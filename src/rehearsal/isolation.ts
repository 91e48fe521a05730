// Keeps a rehearsal's commands away from every real database. Whatever leads to PostgreSQL is pointed at the scratch
// server, and whatever leads to another kind of database is withheld.

import { type Access, POSTGRES } from "../platforms/local/database/postgres.js";
import { LOOPBACK } from "../platforms/local/router/loopback.js";
import { readDatabaseAddress } from "../platforms/shared/database-address.js";
import { DATABASE_KEYS } from "../platforms/target.js";
import type { Environment } from "../system/shell.js";

/** A cache is no reason to refuse a rehearsal, but is kept out of reach too. */
type Engine = "postgres" | "cache" | "other";
type Part = "host" | "port" | "user" | "password" | "database";

const POSTGRES_SCHEME = "postgres(?:ql)?|postgis|pgsql|prisma|ecto";
const OTHER_SCHEME = "mysql2?|mariadb|mongodb|sqlserver|mssql|oracle|libsql|clickhouse|cockroachdb|cassandra|neo4j";
/** In a command, a connection string ends where the shell's word does. */
const CONNECTION_URL = new RegExp(
  `\\b(jdbc:|r2dbc:)?(?:(${POSTGRES_SCHEME})|${OTHER_SCHEME}|(rediss?|valkeys?))(\\+\\w+)?://(?:(?!&&)[^\\s"'\`;|<>)\\\\])*`,
  "gi",
);
/** SQLite has a path, and Go's MySQL driver and SQL Server have forms of their own. */
const OTHER_FORM =
  /^(?:jdbc:)?sqlite\w*(?:\+\w+)?:|^jdbc:oracle:|@(?:tcp|unix)\(|\b(?:initial catalog|data source) ?=/i;
const KEYWORD_FORM = /^(?=.*\b(?:host|hostaddr|server) ?=)(?=.*\b(?:dbname|database|user|username) ?=)|^service=/is;
const SERVICE_REFERENCE = /\{\{ *(\w[\w -]*)\.(\w+) *\}\}/;
const HOSTED_DATABASE =
  /(?<![\w.-])[\w.-]+\.(?:rds\.amazonaws\.com|neon\.tech|supabase\.com?|proxy\.rlwy\.net|railway\.internal|database\.azure\.com|db\.ondigitalocean\.com|aivencloud\.com|psdb\.cloud|turso\.io|upstash\.io|mongodb\.net)\b|\bdb\.prisma\.io\b/;

const NAMES_CACHE = /REDIS|VALKEY|MEMCACHE|UPSTASH|^KV_/i;
const NAMES_OTHER = /MYSQL|MARIA|MONGO|MSSQL|SQLSERVER|ORACLE|CLICKHOUSE|CASSANDRA|NEO4J|ELASTIC|TURSO/i;
const NAMES_DATABASE =
  /^PG|^DB(?:HOST|PORT|USER|PASS|NAME)|(?:^|_)(?:PG|DB|DATABASES?|POSTGRES(?:QL)?|RDS|SQL|DATASOURCE|TYPEORM)(?:_|$)/i;
const NAMES_URL = /(?:UR[LI]|DSN|CONNECTION_?STRING)(?:_|$)/i;
const NAMES_PART: [Part, RegExp][] = [
  ["host", /(?:^PG|^DB|_|SQL|REDIS|MONGO)(?:HOST(?:NAME|ADDR|S)?|SERVER|ENDPOINT|ADDR(?:ESS)?)(?:_|$)/i],
  ["port", /(?:^PG|^DB|_)PORT$/i],
  ["user", /(?:^PG|^DB|_)USER(?:NAME)?$/i],
  ["password", /(?:^PG|^DB|_)(?:PASS(?:WORD)?|PWD)$/i],
  ["database", /(?:^|_)(?:PG|DB|DATABASE|POSTGRES(?:QL)?|RDS|SQL|TYPEORM)_*(?:DB_?)?(?:NAME|DATABASE|DB)$/i],
];
/** These would choose another server, ask for TLS that the scratch one lacks, or name a second database. */
const NAMES_OBSTACLE = /^PG(?:SERVICE|PASSFILE|SYSCONFDIR|CHANNELBINDING|TARGET)|SSL|TLS|SOCKET|SHADOW/i;
/** An app that finds none of its usual variables would try the PostgreSQL on this machine's default port. */
const ALWAYS_SET = [
  ...DATABASE_KEYS,
  ..."PGHOST PGPORT PGUSER PGPASSWORD PGDATABASE".split(" "),
  ..."DB_HOST DB_PORT DB_USER DB_USERNAME DB_PASSWORD DB_NAME DB_DATABASE".split(" "),
  ..."POSTGRES_URL POSTGRES_HOST POSTGRES_PORT POSTGRES_USER POSTGRES_PASSWORD POSTGRES_DB".split(" "),
];
const NOWHERE = "withheld.invalid";
const QUOTED_DSN = /(["'])((?:host|hostaddr|dbname|user|port|service) ?=[^"'$]*)\1/gi;
const ASSIGNMENT = /(?<=^|[\s;&(])([A-Z]\w*)=(["']?)([^\s"'$`;&|()]+)\2(?=$|[\s;&|)])/g;
const CLIENT_HOST = /(?<=\b(?:psql|pg_dump|pg_restore|createdb|dropdb)\b[^;&|\n]* (?:-h ?|--host[= ])["']?)[\w.-]+/g;
const DOTENV_LINE = /^([ \t]*(?:export[ \t]+)?)([\w.-]+)[ \t]*[=:][ \t]*(["'`]?)(.*?)\3(?:[ \t]+#.*|[ \t]*)$/gm;

/** Says what kind of database a variable is the connection string of, if any. */
export function engineOf(name: string, value: string): Engine | undefined {
  const text = value.trim();
  const [url] = text.matchAll(CONNECTION_URL);
  if (url?.index === 0) return url[2] ? "postgres" : url[3] ? "cache" : "other";
  if (OTHER_FORM.test(text) || (NAMES_DATABASE.test(name) && NAMES_URL.test(name) && text.startsWith("file:")))
    return "other";
  if (KEYWORD_FORM.test(text)) return engineNamedBy(name) ?? "postgres";
  const [, service = "", variable = ""] = SERVICE_REFERENCE.exec(text) ?? [];
  if (!NAMES_URL.test(variable)) return undefined;
  return engineNamedBy(variable) ?? engineNamedBy(service) ?? (NAMES_DATABASE.test(variable) ? "postgres" : undefined);
}

/** Two connection strings that give the same text lead to one database. */
export function identifyDatabase(name: string, value: string): string {
  const { host, database } = readDatabaseAddress(name, value) ?? {};
  return SERVICE_REFERENCE.exec(value)?.[1] ?? `${host?.replace(/-pooler\b/, "")}/${database}`;
}

export class Isolation {
  private readonly realHosts: RegExp;

  /** `known` are all the variables that the run has seen. Their databases' hosts are recognised under any name. */
  constructor(
    private readonly scratch: Access,
    known: Iterable<readonly [name: string, value: string]>,
  ) {
    const hosts = [...known].flatMap(([name, value]) => readDatabaseAddress(name, value)?.host.split(",") ?? []);
    // A name with no dot, such as `db`, is an ordinary word too, and the scratch server is on this machine.
    const names = hosts
      .map((host) => host.replace(/:\d+$/, ""))
      .filter((host) => /^(?!127\.|0\.)[\w-]+\.[\w.-]+$/.test(host));
    this.realHosts = new RegExp(
      [HOSTED_DATABASE.source, ...names.map((name) => name.replaceAll(".", "\\."))].join("|"),
      "gi",
    );
  }

  variables(variables: Environment): Environment {
    const all = Object.entries({ ...Object.fromEntries(ALWAYS_SET.map((name) => [name, ""])), ...variables });
    const isolated = all.flatMap(([name, value]) => {
      const safe = this.valueOf(name, value) ?? (ALWAYS_SET.includes(name) ? this.valueOf(name, "") : undefined);
      return safe === undefined ? [] : [[name, safe]];
    });
    return { ...Object.fromEntries(isolated), PGSSLMODE: "disable" };
  }

  /** A workflow can put a connection string or a host into a command itself. What the shell fills in is safe already. */
  command(command: string): string {
    return this.withoutAddresses(command)
      .replace(QUOTED_DSN, (quoted, quote: string, text: string) =>
        KEYWORD_FORM.test(text) ? quote + this.connectionLike(text) + quote : quoted,
      )
      .replace(ASSIGNMENT, (assignment, name: string, _quote, value: string) => {
        const safe = this.valueOf(name, value) ?? "";
        return safe === value ? assignment : `${name}=${safe}`;
      })
      .replace(CLIENT_HOST, NOWHERE);
  }

  private withoutAddresses(text: string): string {
    const withoutUrls = text.replace(CONNECTION_URL, (url, _driver, postgres) =>
      postgres ? this.urlLike(url) : url.replace(/:\/\/.*/, `://${NOWHERE}`),
    );
    return withoutUrls.replace(this.realHosts, NOWHERE);
  }

  /** Many tools read a `.env` file by themselves, and some let it outrank the environment. */
  dotenv(text: string): string {
    const byLine = text.replace(DOTENV_LINE, (line, lead: string, name: string, _quote, value: string) => {
      const safe = this.valueOf(name, value);
      return safe === value ? line : safe === undefined ? "" : `${lead}${name}='${safe}'`;
    });
    // A quoted value may span lines.
    return this.withoutAddresses(byLine);
  }

  /** Returns nothing for a variable that is withheld. */
  private valueOf(name: string, value: string): string | undefined {
    const engine = engineOf(name, value);
    const isAboutDatabase = NAMES_DATABASE.test(name);
    const part = NAMES_PART.find(([, pattern]) => pattern.test(name))?.[0];
    if (isAboutDatabase && NAMES_OBSTACLE.test(name)) return undefined;
    if (engine) return engine === "postgres" ? this.connectionLike(value.trim()) : undefined;
    if (engineNamedBy(name) && (part === "host" || NAMES_URL.test(name))) return undefined;
    if (isAboutDatabase && part) return this.parts[part];
    if (isAboutDatabase && NAMES_URL.test(name)) return this.urlLike("");
    if (SERVICE_REFERENCE.test(value) || value.includes("${{")) return undefined;
    return /^no_proxy$/i.test(name) || this.withoutAddresses(value) === value ? value : undefined;
  }

  private get parts(): Record<Part, string> {
    const { port, password } = this.scratch;
    return { host: LOOPBACK, port: String(port), user: POSTGRES, password, database: POSTGRES };
  }

  private connectionLike(original: string): string {
    const { host, port, user, password, database } = this.parts;
    if (original.includes("://") || !KEYWORD_FORM.test(original)) return this.urlLike(original);
    return original.includes(";")
      ? `Host=${host};Port=${port};Username=${user};Password=${password};Database=${database}`
      : `host=${host} port=${port} user=${user} password=${password} dbname=${database} sslmode=disable`;
  }

  /** The scheme chooses the driver, and Prisma takes its schema from the query, so both are kept. */
  private urlLike(original: string): string {
    const { host, port, user, password, database } = this.parts;
    const scheme = /^(?!prisma)([\w:+]+):\/\//i.exec(original)?.[1] ?? "postgresql";
    const place = `${host}:${port}/${database}`;
    if (scheme.startsWith("jdbc:")) return `${scheme}://${place}?user=${user}&password=${password}`;
    // SQLAlchemy hands every parameter to its driver, and asyncpg refuses `sslmode`.
    const query = /[?&](schema=\w+)/.exec(original)?.[1] ?? (scheme.includes("+") ? "" : "sslmode=disable");
    return `${scheme}://${user}:${password}@${place}${query && `?${query}`}`;
  }
}

function engineNamedBy(name: string): Engine | undefined {
  return NAMES_CACHE.test(name) ? "cache" : NAMES_OTHER.test(name) ? "other" : undefined;
}
