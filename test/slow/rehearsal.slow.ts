// `rehearse` as users run it: the bundle, a real PostgreSQL, and real migration tools from their registries.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { COMMON_CHANGES, SCHEMA, SEED } from "../rehearsal/schema-changes.js";
import { temporaryFolder } from "../support/cleanup.js";
import { PEOPLE_INPUTS, peopleApp } from "../support/people-app.js";
import { WITH_POSTGRES } from "../support/postgres.js";
import { BundleProcess } from "../support/process.js";
import { createRepository, type Files } from "../support/repository.js";
import { HAS_DJANGO, PRISMA_WITHOUT_ENGINES, userEnvironment, WITH_DJANGO } from "./machine.js";

async function rehearse(base: Files, change: Files, inputs: Record<string, string>, env = {}) {
  const repository = createRepository(base);
  repository.commit("feature", change);
  repository.checkout("feature");
  const flags = Object.entries(inputs).map(([name, value]) => `--${name}=${value}`);
  const machine = { ...userEnvironment(), BRANCHLINE_HOME: join(temporaryFolder(), "home"), ...env };
  const { stdout, stderr } = await new BundleProcess("cli", ["rehearse", "--json", ...flags], repository.root, machine)
    .exit;
  return { envelope: JSON.parse(stdout), log: stderr };
}

test.concurrent.for(COMMON_CHANGES)("%s is %s", async ([sql, rollback, ...changes]) => {
  const { envelope, log } = await rehearse(
    peopleApp(SCHEMA, SEED),
    { "migrations/002.sql": sql },
    PEOPLE_INPUTS,
    WITH_POSTGRES,
  );
  expect(envelope, log).toMatchObject({ outcome: "ok", warnings: [], result: { rehearsal: { rollback, changes } } });
});

const EXPRESS_SERVER = (query: string) => `require("express")()
  .get("/", async (_request, response) => response.json(await ${query}))
  .listen(process.env.PORT, "127.0.0.1");`;

const knexMigration = (up: string) => `exports.up = (knex) => knex.schema.${up}; exports.down = async () => {};`;
const KNEX = {
  base: {
    "package.json": JSON.stringify({ name: "shop", dependencies: { express: "5", knex: "3", pg: "8" } }),
    "knexfile.js": 'module.exports = { client: "pg", connection: process.env.DATABASE_URL };',
    "migrations/1_people.js": knexMigration('createTable("people", (t) => { t.increments(); t.text("name"); })'),
    "seeds/people.js": 'exports.seed = (knex) => knex("people").insert([{ name: "Ada" }, { name: "Alan" }]);',
    "server.js": `const knex = require("knex")(require("./knexfile.js"));\n${EXPRESS_SERVER('knex("people").select("name")')}`,
  },
  inputs: { "pre-deploy-command": "knex migrate:latest", "seed-command": "knex seed:run", migrations: "migrations" },
  env: {},
  table: "people",
  addition: { "migrations/2_next.js": knexMigration('createTable("notes", (t) => t.increments())') },
  rename: { "migrations/2_next.js": knexMigration('table("people", (t) => t.renameColumn("name", "full_name"))') },
  required: { "migrations/2_next.js": knexMigration('table("people", (t) => t.integer("age").notNullable())') },
};

const prismaMigration = (sql: string) => ({ "prisma/migrations/2_next/migration.sql": sql });
/**
 * Prisma Migrate runs on its WebAssembly engine here, since its native one is no part of the npm package. That engine
 * needs a later adapter than its own, and hides the database's error.
 */
const PRISMA = {
  base: {
    "package.json": JSON.stringify({
      name: "shop",
      dependencies: { express: "5", pg: "8", prisma: "6.19.3", "@prisma/adapter-pg": "7.10.1" },
    }),
    ".npmrc": "ignore-scripts=true",
    "prisma.config.ts": `import { PrismaPg } from "@prisma/adapter-pg";
import { defineConfig } from "prisma/config";
const adapter = async () => new PrismaPg({ connectionString: process.env.DATABASE_URL });
export default defineConfig({ experimental: { adapter: true }, engine: "js", adapter });`,
    "prisma/schema.prisma": 'datasource db {\n  provider = "postgresql"\n  url = env("DATABASE_URL")\n}\n',
    "prisma/migrations/migration_lock.toml": 'provider = "postgresql"\n',
    "prisma/migrations/1_people/migration.sql": "CREATE TABLE people (id serial PRIMARY KEY, name text);",
    "db.js": peopleApp()["db.js"],
    "seed.js": peopleApp()["seed.js"],
    "server.js": EXPRESS_SERVER('require("./db.js").query("SELECT name FROM people")'),
  },
  inputs: { "pre-deploy-command": "prisma migrate deploy", "seed-command": "node seed.js", migrations: "prisma/**" },
  env: PRISMA_WITHOUT_ENGINES,
  table: "people",
  addition: prismaMigration("CREATE TABLE notes (id serial PRIMARY KEY);"),
  rename: prismaMigration("ALTER TABLE people RENAME name TO full_name;"),
  required: prismaMigration("ALTER TABLE people ADD age int NOT NULL;"),
};

const djangoMigration = (
  operation: string,
  dependencies = '("shop", "0001_initial")',
) => `from django.db import migrations, models
class Migration(migrations.Migration):
    dependencies = [${dependencies}]
    operations = [migrations.${operation}]
`;
const ID = '("id", models.AutoField(primary_key=True))';
const DJANGO = {
  base: {
    Procfile: "release: python -m django migrate\nweb: python -m django runserver --noreload 127.0.0.1:$PORT\n",
    "settings.py": `from os import environ
SECRET_KEY, ALLOWED_HOSTS, ROOT_URLCONF, INSTALLED_APPS = "test", ["*"], "urls", ["shop"]
DATABASES = {"default": {"ENGINE": "django.db.backends.postgresql", **{key: environ["APP_DB_" + key] for key in ["HOST", "PORT", "NAME", "USER", "PASSWORD"]}}}
`,
    "urls.py": `from django.http import HttpResponse
from django.urls import path
from shop.models import Person
urlpatterns = [path("", lambda request: HttpResponse(person.name for person in Person.objects.all()))]
`,
    "shop/__init__.py": "",
    "shop/models.py":
      "from django.db import models\nclass Person(models.Model):\n    id = models.AutoField(primary_key=True)\n    name = models.TextField()\n",
    "shop/migrations/__init__.py": "",
    "shop/migrations/0001_initial.py": djangoMigration(
      `CreateModel("Person", [${ID}, ("name", models.TextField())])`,
      "",
    ),
  },
  inputs: {
    "seed-command": `python -m django shell -c "from shop.models import Person; [Person.objects.create(name=name) for name in 'AB']"`,
    migrations: "*/migrations/*.py",
    env: "DJANGO_SETTINGS_MODULE=settings\nAPP_DB_HOST=db.invalid\nAPP_DB_PORT=1\nAPP_DB_NAME=real\nAPP_DB_USER=real\nAPP_DB_PASSWORD=real-password",
  },
  env: WITH_DJANGO,
  table: "shop_person",
  addition: {
    "shop/migrations/0002_next.py": djangoMigration(`CreateModel("Note", [${ID}], options={"db_table": "notes"})`),
  },
  rename: { "shop/migrations/0002_next.py": djangoMigration('RenameField("person", "name", "full_name")') },
  required: { "shop/migrations/0002_next.py": djangoMigration('AddField("person", "age", models.IntegerField())') },
};

describe.for([
  ["knex", KNEX],
  ["Prisma Migrate", PRISMA],
  ["Django", DJANGO],
] as const)("with %s", ([name, { base, inputs, env, table, ...changes }]) => {
  const withTool = test.skipIf(name === "Django" && !HAS_DJANGO);

  withTool("a new table is safe", async () => {
    const { envelope, log } = await rehearse(base, changes.addition, inputs, env);
    expect(envelope, log).toMatchObject({
      warnings: [],
      result: {
        apps: [{ rehearsal: { rows: 2 } }],
        rehearsal: { rollback: "safe", changes: ["Added table `notes`: `id`."] },
      },
    });
  });

  withTool("a renamed column is unsafe", async () => {
    const { envelope, log } = await rehearse(base, changes.rename, inputs, env);
    expect(envelope.result.rehearsal, log).toEqual({
      rollback: "unsafe",
      changes: [`Renamed column \`${table}.name\` to \`full_name\`.`],
    });
  });

  withTool("a required column fails, in the database's own words", async () => {
    const { envelope, log } = await rehearse(base, changes.required, inputs, env);
    expect(envelope.error, log).toMatchObject({
      code: "MIGRATION_FAILED",
      why: expect.stringContaining(`column "age" of relation "${table}" contains null values`),
    });
  });
});
