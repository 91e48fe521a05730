// Recognises the tool that migrates and seeds an app's database, by the tool's own files.

import { posix } from "node:path";
import type { AppFiles } from "./app-files.js";
import type { Found } from "./setting.js";

export interface MigrationTool {
  migrate?: Found;
  seed?: Found;
  /** The globs start at the app's folder. */
  migrations?: Found;
}

/** Matches a script that does nothing but apply the migrations. */
const ONLY_MIGRATES = /^(?:npx )?(?:prisma migrate deploy|drizzle-kit migrate|knex migrate:latest)(?: --?[\w=./ -]+)?$/;
const MIGRATE_SCRIPT = /^(?:db:|prisma:)?migrat(?:e|ions?)(?::(?:deploy|latest|up|run|prod|production))?$|^db:deploy$/;
const SEED_SCRIPT = /^(?:db:|prisma:)?seed(?::run)?$/;
/** Such a script asks questions, loses data, or goes to the developer's own database. */
const FOR_DEVELOPMENT =
  /\b(?:dev|development|local|reset|push|drop|rollback|down|make|create|fresh|docker)\b|\.env\b|dotenv /;

/** The package's own scripts come first, since they hold the options that the team runs the tool with. */
export async function findMigrationTool(files: AppFiles): Promise<MigrationTool> {
  let tool: MigrationTool | undefined;
  for (const find of [findPrisma, findDrizzle, findKnex, findDjango, findAlembic, findRails])
    tool ??= await find(files);
  const script = (isWanted: (name: string, body: string) => boolean): Found | undefined => {
    const [name] = files.scripts.find(([name, body]) => isWanted(name, body) && !FOR_DEVELOPMENT.test(body)) ?? [];
    return name === undefined ? undefined : { value: files.runScript(name), source: "package.json" };
  };
  const migrate =
    script((_, body) => ONLY_MIGRATES.test(body)) ?? script((name) => MIGRATE_SCRIPT.test(name)) ?? tool?.migrate;
  const migrations = tool?.migrations ?? (migrate && firstFolder(files, ["migrations", "db/migrations"]));
  return { migrate, seed: script((name) => SEED_SCRIPT.test(name)) ?? tool?.seed, migrations };
}

async function findPrisma(files: AppFiles): Promise<MigrationTool | undefined> {
  const schema = (await files.search(/\.prisma$/, /^\s*datasource\s/m))?.path;
  if (!schema) return undefined;
  const config = await files.search(/^prisma\.config\.\w+$/, /\bmigrations\s*:\s*\{([^}]*)/);
  const named = /\bpath\s*:\s*["']([^"']+)/.exec(config?.groups[1] ?? "")?.[1];
  const migrations = firstFolder(files, [named, posix.join(posix.dirname(schema), "migrations"), "prisma/migrations"]);
  if (Number(/\d+/.exec(files.rangeOf("prisma") ?? "")?.[0]) >= 8) {
    const doubt = "Check this command against the documentation of Prisma 8.";
    const value = files.runProgram('prisma db migrate --db "$DIRECT_URL"');
    return { migrate: { value, source: schema, doubt }, migrations };
  }
  const seeder = /\bseed\s*:/.test(config?.groups[1] ?? "")
    ? config
    : await files.search(/^package\.json$/, /"prisma"\s*:\s*\{[^}]*"seed"/);
  return {
    migrate: migrations
      ? { value: files.runProgram("prisma migrate deploy"), source: schema }
      : withoutMigrations(files.runProgram("prisma db push"), schema),
    seed: seeder && { value: files.runProgram("prisma db seed"), source: seeder.path },
    migrations,
  };
}

async function findDrizzle(files: AppFiles): Promise<MigrationTool | undefined> {
  const source = files.find(/^drizzle\.config\.\w+$/);
  if (!source) return undefined;
  const named = (await files.search(/^drizzle\.config\./, /\bout["']?\s*:\s*["']([^"']+)/))?.groups[1];
  const migrations = firstFolder(files, [named ?? "drizzle"]);
  return {
    migrate: migrations
      ? { value: files.runProgram("drizzle-kit migrate"), source }
      : withoutMigrations(files.runProgram("drizzle-kit push"), source),
    migrations,
  };
}

async function findKnex(files: AppFiles): Promise<MigrationTool | undefined> {
  const config = await files.search(/(?:^|\/)knexfile\.[cm]?[jt]s$/, /\S/);
  if (!config) return undefined;
  const { path: source, code } = config;
  const folderOf = (key: string): Found | undefined => {
    const named = new RegExp(`\\b${key}\\s*:\\s*\\{[^}]*?\\bdirectory\\s*:([^\\n}]*)`).exec(code)?.[1];
    // A path may be put together from parts, as in `path.join(__dirname, "db", "migrations")`.
    const parts = [...(named?.replace(/,\s*\w+\s*:.*/, "").matchAll(/["']([^"']+)["']/g) ?? [])].map(
      ([, part = ""]) => part,
    );
    return firstFolder(files, [posix.join(posix.dirname(source), ...(parts.length > 0 ? parts : [key]))]);
  };
  const options = [
    ...(source.includes("/") ? [`--knexfile ${source}`] : []),
    // knex takes the `development` section unless it is told otherwise.
    ...(/\bproduction["']?\s*:\s*\{/.test(code) ? ["--env production"] : []),
  ];
  const run = (command: string): Found => ({
    value: files.runProgram(["knex", command, ...options].join(" ")),
    source,
  });
  const migrations = folderOf("migrations");
  return { migrate: migrations && run("migrate:latest"), seed: folderOf("seeds") && run("seed:run"), migrations };
}

async function findDjango(files: AppFiles): Promise<MigrationTool | undefined> {
  if (!files.find(/^manage\.py$/)) return undefined;
  const command = files.find(/\/management\/commands\/seed\w*\.py$/);
  const fixture = files.find(/(?:^|\/)fixtures\/(?:seed|initial|demo|sample)\w*\.json$/);
  const anyFixture = fixture ?? files.find(/(?:^|\/)fixtures\/\w+\.json$/);
  const doubt = fixture ? undefined : "This fixture may be meant for tests alone.";
  return {
    migrate: { value: "python manage.py migrate --noinput", source: "manage.py" },
    seed: command
      ? { value: `python manage.py ${posix.basename(command, ".py")}`, source: command }
      : anyFixture === undefined
        ? undefined
        : { value: `python manage.py loaddata ${anyFixture}`, source: anyFixture, doubt },
    migrations: { value: "**/migrations/*.py", source: "manage.py" },
  };
}

async function findAlembic(files: AppFiles): Promise<MigrationTool | undefined> {
  // Flask-Migrate keeps the file in the migrations' folder, and runs Alembic itself.
  const ofFlask = files.find(/^migrations\/alembic\.ini$/);
  const config = await files.search(
    /^(?:alembic\.ini|pyproject\.toml)$/,
    /^script_location\s*=\s*"?(?:%\(here\)s\/)?([^"\s]+)/m,
  );
  const source = config?.path ?? ofFlask;
  if (!source) return undefined;
  const versions = posix.join(config?.groups[1] ?? "migrations", "versions");
  return {
    migrate: { value: config ? "alembic upgrade head" : "flask db upgrade", source },
    migrations: firstFolder(files, [versions]),
  };
}

async function findRails(files: AppFiles): Promise<MigrationTool | undefined> {
  const source = files.find(/^config\/database\.yml$/);
  if (!source || !files.find(/^Gemfile$/)) return undefined;
  const seeds = await files.search(/^db\/seeds\.rb$/, /\S/);
  return {
    migrate: { value: "bundle exec rails db:migrate", source },
    seed: seeds && { value: "bundle exec rails db:seed", source: seeds.path },
    migrations: { value: "db/migrate/**", source },
  };
}

function firstFolder(files: AppFiles, candidates: readonly (string | undefined)[]): Found | undefined {
  const folders = candidates.flatMap((each) => (each ? posix.normalize(each).replace(/\/$/, "") : []));
  const folder = folders.find((each) => files.hasFilesIn(each));
  return folder === undefined ? undefined : { value: `${folder}/**`, source: `${folder}/` };
}

function withoutMigrations(value: string, source: string): Found {
  return {
    value,
    source,
    doubt: "The app has no migration files, and a push of the schema can drop production's data.",
  };
}
