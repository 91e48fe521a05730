// The settings that give each preview a database of its own, and that migrate and seed it.

import type { Platform } from "../platforms/platform.js";
import { DATABASE_KEYS } from "../platforms/target.js";
import { type AppFiles, CODE_FILES } from "./app-files.js";
import { findMigrationTool } from "./migration-tools.js";
import { type Found, forPreviews, type Setting, type Subject, setting } from "./setting.js";

interface Engine {
  name: "PostgreSQL" | "MySQL" | "MongoDB" | "SQLite";
  source: string;
}

export interface DatabaseSettings {
  settings: Setting[];
  /** The variables that these settings provide, and that need no secret. */
  provided: readonly string[];
}

/** These files name the database outright. A package, which may serve the tests alone, only hints at it. */
const TOOL_CONFIGS = /\.prisma$|^drizzle\.config\.\w+$|(?:^|\/)knexfile\.\w+$|^config\/database\.yml$/;
const PACKAGE_LISTS = /^(?:package\.json|requirements(?:[\w-]*|\/\w+)\.txt|pyproject\.toml|Pipfile|Gemfile)$/;
const DJANGO_SETTINGS = /(?:^|\/)settings(?:\/\w+)?\.py$/;
/** An app that has both PostgreSQL and SQLite is taken to use SQLite for development. */
const DRIVERS: Record<Engine["name"], string> = {
  PostgreSQL: "pg|postgres|postgresql|postgis|psycopg2?|psycopg2-binary|asyncpg|adapter-pg",
  MySQL: "mysql2?|mysqlclient|pymysql|mariadb|trilogy",
  MongoDB: "mongodb|mongoose|pymongo",
  SQLite: "sqlite3?|better-sqlite3",
};
const READS_ADDRESS = /DATABASE_URL|dj_database_url|\benv\.db(?:_url)?\(/;
const RAILWAY_SERVICE = "Postgres";

/** `preDeploy` is the command that the app already declares to a platform. */
export async function findDatabaseSettings(
  { files, platform }: Subject,
  preDeploy: Found | undefined,
): Promise<DatabaseSettings> {
  const [engine, tool] = await Promise.all([findEngine(files), findMigrationTool(files)]);
  const migrate = preDeploy ?? tool.migrate;
  if (!engine && !tool.migrate) return { settings: setting("pre-deploy-command", preDeploy), provided: [] };

  const isPostgres = engine?.name === "PostgreSQL";
  const obstacle = await findObstacle(files, engine);
  // On this machine a SQLite file lies in the release's own folder, where the migration finds it.
  const canMigrate = !obstacle || (engine?.name === "SQLite" && platform.hostsOnThisMachine);
  const migrations = tool.migrations && { ...tool.migrations, value: files.fromRoot(tool.migrations.value) };
  const canSeed = platform.features.includes("seed-command");
  const keys = platform.features.includes("database") ? DATABASE_KEYS : ["DATABASE_URL"];
  // A seed or a rehearsal fails without the tables.
  const noSchema = obstacle ?? migrate?.doubt;
  return {
    settings: [
      ...(isPostgres ? provideDatabase(platform, { source: engine.source, doubt: obstacle }) : []),
      ...setting("pre-deploy-command", migrate, canMigrate ? undefined : obstacle),
      ...setting("seed-command", canSeed ? tool.seed : undefined, noSchema),
      ...setting("migrations", isPostgres || !engine ? migrations : undefined, noSchema),
    ],
    provided: obstacle ? [] : keys,
  };
}

async function findEngine(files: AppFiles): Promise<Engine | undefined> {
  const places: [files: RegExp, before: string][] = [
    [TOOL_CONFIGS, "\\b(?:provider|dialect|client|adapter)[\"']?\\s*[:=]\\s*[\"']?"],
    [PACKAGE_LISTS, "(?:^|[\"'/])"],
    [DJANGO_SETTINGS, "\\.backends\\."],
  ];
  for (const [paths, before] of places) {
    for (const [name, drivers] of Object.entries(DRIVERS)) {
      const match = await files.search(paths, new RegExp(`${before}(?:${drivers})(?![\\w-])`, "im"));
      if (match) return { name: name as Engine["name"], source: match.path };
    }
  }
  return undefined;
}

/** Says why the app may not end up on its preview's own database. */
async function findObstacle(files: AppFiles, engine: Engine | undefined): Promise<string | undefined> {
  if (!engine) return "No file says which database the app uses. Give previews one of their own first.";
  if (engine.name !== "PostgreSQL")
    return `The app uses ${engine.name}, which Branchline does not provide. Give previews a database of their own first.`;
  // Rails reads the variable by itself.
  const readsAddress =
    engine.source === "config/database.yml" ||
    (await files.search(TOOL_CONFIGS, READS_ADDRESS)) ||
    (await files.search(CODE_FILES, READS_ADDRESS));
  return readsAddress ? undefined : "A preview's database comes as DATABASE_URL, which the app does not seem to read.";
}

/** Production may have a database already, which `init` cannot see, so no line that is written replaces it. */
function provideDatabase(platform: Platform, origin: Omit<Found, "value">): Setting[] {
  if (platform.features.includes("database")) return setting("database", { ...origin, value: "true" });
  if (platform.spellReference)
    return forPreviews({ ...origin, value: `DATABASE_URL={{${RAILWAY_SERVICE}.DATABASE_URL}}` });
  const secret = "PREVIEW_DATABASE_URL";
  return [{ ...origin, input: "env-preview", value: `DATABASE_URL=\${{ secrets.${secret} }}`, secret }];
}

/** Returns what the user must create for these settings to work. */
export function describeDatabaseToAdd(platform: Platform, settings: readonly Setting[]): string[] {
  const isReferredTo = settings.some(({ value, doubt }) => !doubt && value.includes(`{{${RAILWAY_SERVICE}.`));
  return isReferredTo
    ? [
        `Check that the ${platform.title} project has a PostgreSQL service named \`${RAILWAY_SERVICE}\`, or correct that name in the workflow.`,
      ]
    : [];
}
