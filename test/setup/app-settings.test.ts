import { describe, expect, test } from "vitest";
import { PLATFORMS } from "../../src/platforms/index.js";
import { DJANGO_APP, KNEX_APP, NEXT_APP, readApp, VITE_APP } from "./apps.js";

/** Each setting as `input: value`, behind a `#` if it is in doubt. */
async function linesOf(files, platform = "local", path = "") {
  const { settings } = await readApp(
    files,
    PLATFORMS.find(({ name }) => name === platform),
    path,
  );
  return settings.map(({ input, value, doubt }) => `${doubt ? "# " : ""}${input}: ${value}`);
}
const only = (lines, input) => lines.filter((line) => new RegExp(`^(# )?(${input}):`).test(line));
const manifest = (fields) => ({ "package.json": JSON.stringify(fields) });

test.for([
  [
    "Express with knex",
    KNEX_APP,
    [
      "database: true",
      "pre-deploy-command: npm run migrate",
      "seed-command: npm run seed",
      "migrations: migrations/**",
      "health-path: /health",
      "env: ADMIN_TOKEN",
    ],
  ],
  [
    "Next.js with Prisma",
    NEXT_APP,
    [
      "build-command: npx prisma generate && npx prisma migrate deploy && npm run build",
      "database: true",
      "pre-deploy-command: npx prisma migrate deploy",
      "seed-command: npx prisma db seed",
      "migrations: prisma/migrations/**",
      "health-path: /api/health",
      "pages: /",
      "env: STRIPE_KEY",
      "env: NEXT_PUBLIC_SITE_URL={{apps.shop.url}}",
    ],
  ],
  [
    "Django",
    DJANGO_APP,
    [
      "start-command: python manage.py runserver --noreload --insecure 127.0.0.1:$PORT",
      "database: true",
      "pre-deploy-command: python manage.py migrate --noinput",
      "seed-command: python manage.py loaddata shop/fixtures/demo.json",
      "migrations: **/migrations/*.py",
      "health-path: /healthz/",
      "pages: /",
      "env: DJANGO_SECRET_KEY",
      "env: DJANGO_ALLOWED_HOSTS=127.0.0.1",
    ],
  ],
  ["a Vite site", VITE_APP, ["pages: /", "env: VITE_GREETING"]],
  ["an empty folder", { "README.md": "" }, []],
])("%s", async ([, files, lines]) => {
  expect(await linesOf(files)).toEqual(lines);
});

describe("the database", () => {
  const USES_URL = { "src/db.ts": "connect(process.env.DATABASE_URL)" };
  const DRIZZLE = { ...USES_URL, "drizzle.config.ts": 'export default { dialect: "postgresql", out: "./db/out/" }' };
  const prisma = (provider = "postgresql") => ({
    "prisma/schema.prisma": `datasource db {\n provider = "${provider}"\n url = env("DATABASE_URL")\n}`,
    "prisma/migrations/1/migration.sql": "",
  });
  const PRISMA_FILES = "migrations: prisma/migrations/**";

  test.for([
    [
      "Drizzle, with the project's package manager",
      { ...DRIZZLE, "db/out/0.sql": "", "pnpm-lock.yaml": "", ...manifest({ scripts: { "db:seed": "tsx seed.ts" } }) },
      [
        "database: true",
        "pre-deploy-command: pnpm exec drizzle-kit migrate",
        "seed-command: pnpm run db:seed",
        "migrations: db/out/**",
      ],
    ],
    ["Drizzle with no migrations", DRIZZLE, ["database: true", "# pre-deploy-command: npx drizzle-kit push"]],
    [
      "knex in a folder, with sections and paths of its own",
      {
        "db/knexfile.js": `module.exports = { development: { client: "sqlite3" }, production: { client: "pg",
          connection: process.env.DATABASE_URL, migrations: { directory: path.join(__dirname, "schema", "steps"), tableName: "done" } } }`,
        "db/schema/steps/1.js": "",
        "db/seeds/one.js": "",
      },
      [
        "database: true",
        "pre-deploy-command: npx knex migrate:latest --knexfile db/knexfile.js --env production",
        "seed-command: npx knex seed:run --knexfile db/knexfile.js --env production",
        "migrations: db/schema/steps/**",
      ],
    ],
    [
      "Alembic",
      {
        "alembic.ini": "[alembic]\n# script_location = old\nscript_location = %(here)s/db",
        "db/versions/1.py": "",
        "db/env.py": 'os.environ["DATABASE_URL"]',
        "pyproject.toml": 'dependencies = ["asyncpg>=0.30"]',
      },
      ["database: true", "pre-deploy-command: alembic upgrade head", "migrations: db/versions/**"],
    ],
    [
      "Rails, whose seeds are only comments",
      {
        Gemfile: 'gem "pg"',
        "config/database.yml": "default:\n  adapter: postgresql",
        "db/seeds.rb": "# Movie.create!\n",
      },
      ["database: true", "pre-deploy-command: bundle exec rails db:migrate", "migrations: db/migrate/**"],
    ],
    [
      "a script of any name that only migrates",
      { ...prisma(), ...manifest({ scripts: { migrate: "prisma migrate reset", ship: "prisma migrate deploy" } }) },
      ["database: true", "pre-deploy-command: npm run ship", PRISMA_FILES],
    ],
    [
      "scripts for development",
      {
        ...prisma(),
        ...manifest({
          scripts: { migrate: "dotenv -e .env.x -- prisma migrate deploy", seed: "prisma migrate reset" },
        }),
      },
      ["database: true", "pre-deploy-command: npx prisma migrate deploy", PRISMA_FILES],
    ],
    [
      "a Procfile's release line",
      { ...prisma(), Procfile: "release: ./migrate.sh\nweb: node ." },
      ["database: true", "pre-deploy-command: ./migrate.sh", PRISMA_FILES],
    ],
    [
      "a script of the app's own",
      {
        ...USES_URL,
        "migrations/1.sql": "",
        ...manifest({ scripts: { migrate: "node up.js" }, dependencies: { pg: "8" } }),
      },
      ["database: true", "pre-deploy-command: npm run migrate", "migrations: migrations/**"],
    ],
    [
      "Prisma 8",
      { ...prisma(), ...manifest({ devDependencies: { prisma: "^8.0.1" } }) },
      ["database: true", '# pre-deploy-command: npx prisma db migrate --db "$DIRECT_URL"', `# ${PRISMA_FILES}`],
    ],
    ["MySQL", prisma("mysql"), ["# pre-deploy-command: npx prisma migrate deploy"]],
    ["SQLite", prisma("sqlite"), ["pre-deploy-command: npx prisma migrate deploy"]],
    [
      "an app that does not read DATABASE_URL",
      {
        "knexfile.js": 'export default { client: "pg", connection: { host: process.env.DB_HOST } }',
        "migrations/1.js": "",
      },
      ["# database: true", "# pre-deploy-command: npx knex migrate:latest", "# migrations: migrations/**"],
    ],
    ["a package whose name only starts like a driver's", manifest({ dependencies: { "pg-mem": "3", pgp: "1" } }), []],
  ])("%s", async ([, files, lines]) => {
    expect(only(await linesOf(files), "database|pre-deploy-command|seed-command|migrations")).toEqual(lines);
  });

  const REFERENCE = "DATABASE_URL={{Postgres.DATABASE_URL}}";
  test.for([
    ["railway", [`env-preview: ${REFERENCE}`, `# env-production: ${REFERENCE}`, "seed-command: npm run seed"]],
    ["prisma", ["database: true", "seed-command: npm run seed"]],
    ["partiri", ["env-preview: DATABASE_URL=${{ secrets.PREVIEW_DATABASE_URL }}"]],
  ])("on %s, previews get their own and production keeps its own", async ([platform, lines]) => {
    expect(only(await linesOf(KNEX_APP, platform), "database|env-preview|env-production|seed-command")).toEqual(lines);
  });

  test("the globs of an app in a folder start at the repository's root", async () => {
    expect(await linesOf(KNEX_APP, "local", "apps/api")).toContain("migrations: apps/api/migrations/**");
  });

  test("on a hosted platform the build never migrates, and a page that queries in it is named", async () => {
    const { settings, advice } = await readApp(
      NEXT_APP,
      PLATFORMS.find(({ name }) => name === "prisma"),
    );
    expect(settings[0]).toMatchObject({ input: "build-command", value: "npx prisma generate && npm run build" });
    expect(advice).toEqual([expect.stringMatching(/^app\/page\.js .*force-dynamic/)]);
    const dynamic = {
      ...NEXT_APP,
      "app/page.js": `export const dynamic = "force-dynamic";\n${NEXT_APP["app/page.js"]}`,
    };
    expect(await linesOf(dynamic)).toContain("build-command: npx prisma generate && npm run build");
  });
});

test.for([
  [{ "railway.toml": '[deploy]\nhealthcheckPath = "/ready"', "app.js": 'express().get("/health")' }, "/ready"],
  [
    { ".partiri.jsonc": '{ service: { name: "a", deploy_type: "web", runtime: "node", health_check_path: "/ok" } }' },
    "/ok",
  ],
  [{ "railway.json": "{ broken", "app.js": 'const app = express();\napp\n  .get("/healthz", ok)' }, "/healthz"],
  [{ "main.py": 'app = FastAPI()\n@app.get("/health")' }, "/health"],
  [{ "server.js": 'createServer(({ url }) => url === "/health")' }, "/health"],
  [{ "config/routes.rb": '  get "up" => "rails/health#show"' }, "/up"],
  [{ "src/routes/health/+server.ts": "" }, "/health"],
  [{ "pages/api/health.ts": "", "next.config.js": 'export default { basePath: "/shop" }' }, "# /api/health"],
  [{ "routes/status.js": 'router.get("/health", ok)' }, "# /health"],
  [{ "config/routes.rb": '  namespace :api do\n    get "health"' }, "# /health"],
  [{ "api/urls.py": 'path("health/", ok)', "settings.py": 'ROOT_URLCONF = "urls"' }, "# /health/"],
  [{ "app.js": 'const app = express();\n// app.get("/health", ok)' }, undefined],
  [{ "app.test.js": 'express().get("/health")', "node_modules/x/a.js": 'express().get("/health")' }, undefined],
])("the health path of %j is %s", async ([files, path]) => {
  expect(only(await linesOf(files), "health-path")).toEqual(path ? [path.replace("/", "health-path: /")] : []);
});

test.for([
  [{ "src/app/(site)/page.tsx": "" }, ["pages: /"]],
  [{ "views/home.ejs": "", "app.js": 'app.get("/", show)' }, ["pages: /"]],
  [{ "app/views/a/show.html.erb": "", "config/routes.rb": '  root "a#show"' }, ["pages: /"]],
  [{ "app/views/a/show.html.erb": "", "config/routes.rb": '  # root "a#show"' }, ["# pages: /"]],
  [{ "a/templates/a.html": "", "urls.py": 'path("", include("a.routes"))' }, ["# pages: /"]],
  [{ "index.html": "", "vite.config.js": 'export default { base: "/shop/" }' }, ["# pages: /"]],
  [{ "index.html": "", "vite.config.js": 'export default { base: "./" }' }, ["pages: /"]],
  [{ "app.js": 'app.get("/", json)' }, []],
])("the pages of %j are %j", async ([files, lines]) => {
  expect(only(await linesOf(files), "pages")).toEqual(lines);
});

test.for([
  [{ "manage.py": "", Procfile: "web: gunicorn a.wsgi" }, "local", []],
  [
    { "manage.py": "", "a/wsgi.py": "", "requirements.txt": "gunicorn\nwhitenoise" },
    "local",
    ["start-command: python manage.py collectstatic --noinput && gunicorn a.wsgi --bind 127.0.0.1:$PORT"],
  ],
  [
    { "app/main.py": "api = FastAPI()" },
    "railway",
    ["# start-command: uvicorn app.main:api --host 0.0.0.0 --port $PORT"],
  ],
  [{ "railway.json": '{ "deploy": { "startCommand": "./run" } }' }, "railway", ["start-command: ./run"]],
  [{ "railway.json": '{ "deploy": { "startCommand": "./run" } }' }, "local", []],
  [
    { "railway.json": '{ "deploy": { "startCommand": "./run ${{ secrets.KEY }}" } }' },
    "railway",
    ["# start-command: "],
  ],
])("%j on %s starts with %j", async ([files, platform, lines]) => {
  expect(only(await linesOf(files, platform), "start-command")).toEqual(lines);
});

describe("variables", () => {
  test("only the names of `.env.example` are taken, without those that are provided or unsafe", async () => {
    const example =
      "PORT=1\nexport KEY='s3cret\nMORE'\n# OPTIONAL=1\nGITHUB_ID=1\nKEY=2\nSTRAY\nNODE_OPTIONS=x\nDB_HOST=db\nRAILWAY_TOKEN=";
    const { settings } = await readApp({ ".env.example": example, ".gitignore": ".env*" }, PLATFORMS[0]);
    expect(settings.map(({ value, secret, doubt }) => [value, doubt ? "in doubt" : secret])).toEqual([
      ["KEY", "KEY"],
      ["GITHUB_ID", "APP_GITHUB_ID"],
      ["NODE_OPTIONS", "in doubt"],
      ["DB_HOST", "in doubt"],
    ]);
  });

  test("a variable that is named after another app of the step gets that app's address", async () => {
    expect(await linesOf({ ".env.example": "VITE_API_URL=http://localhost:4000\nOPENAPI_URL=" })).toEqual([
      "env: OPENAPI_URL",
      "env: VITE_API_URL={{apps.api.url}}",
    ]);
  });

  test("a file that leads out of the repository is not read", async () => {
    const outside = `${import.meta.dirname}/../../examples/guestbook/.env.example`;
    expect(await linesOf({ ".env.example": { link: outside } })).toEqual([]);
  });

  test.for([
    ['ALLOWED_HOSTS = os.getenv("HOSTS", "").split(",")', "HOSTS={{apps.shop.host}},healthcheck.railway.app,127.0.0.1"],
    [
      'ALLOWED_HOSTS = env.list(\n    "HOSTS", default=[]\n)',
      "HOSTS={{apps.shop.host}},healthcheck.railway.app,127.0.0.1",
    ],
    ["ALLOWED_HOSTS = os.environ['HOSTS'].split()", "HOSTS={{apps.shop.host}} healthcheck.railway.app 127.0.0.1"],
    ['ALLOWED_HOSTS = [os.environ["DOMAIN"]]\nOTHER = os.environ["OTHER"].split(",")', "DOMAIN={{apps.shop.host}}"],
    ['CSRF_TRUSTED_ORIGINS = config("ORIGINS", cast=Csv())', "ORIGINS={{apps.shop.url}}"],
    ['ALLOWED_HOSTS = []\nif os.getenv("DB_HOST"):', undefined],
    ['ALLOWED_HOSTS = ["*"] if os.getenv("DEBUG") else []', undefined],
    ['ALLOWED_HOSTS = [os.environ["RAILWAY_PUBLIC_DOMAIN"]]', undefined],
    ['ALLOWED_HOSTS = ["*"]\nSECRET_KEY = os.environ["SECRET_KEY"]', undefined],
  ])("on Railway, %j gets %s", async ([settings, line]) => {
    const lines = only(await linesOf({ "site/settings.py": settings }, "railway"), "env.*");
    expect(lines).toEqual(line ? [`env-preview: ${line}`, `# env-production: ${line}`] : []);
  });
});
