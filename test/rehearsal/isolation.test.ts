import { expect, test } from "vitest";
import { engineOf, Isolation } from "../../src/rehearsal/isolation.js";

const PLACE = "postgres:pw@127.0.0.1:5999/postgres";
const SCRATCH = `postgresql://${PLACE}?sslmode=disable`;
const isolation = new Isolation({ port: 5999, password: "pw" }, [["X", "postgres://u:p@main.corp.test:5432/shop"]]);

test.for([
  ["DATABASE_URL", "postgresql://u:p@db.corp.test/shop?sslmode=require", SCRATCH],
  ["DATABASE_URL", "", SCRATCH],
  ["DATABASE_URL", "mysql://u:p@db.corp.test/shop", SCRATCH],
  ["DATABASE_URL", "{{Postgres.DATABASE_URL}}", SCRATCH],
  ["DATABASE_URL", "prisma+postgres://accelerate.corp.test/?api_key=k", SCRATCH],
  ["DATABASE_URL", "postgresql://u:p@h/shop?pgbouncer=true&schema=app", `postgresql://${PLACE}?schema=app`],
  ["DATABASE_URL", "postgresql+asyncpg://u:p@h/shop", `postgresql+asyncpg://${PLACE}`],
  ["ANY_NAME", " POSTGRES://u:p w@h/shop", `POSTGRES://${PLACE}?sslmode=disable`],
  ["ANY_NAME", "postgres://u:p@localhost/dev", `postgres://${PLACE}?sslmode=disable`],
  ["ANY_NAME", "postgresql:///dev", SCRATCH],
  ["READS", "${{Postgres.DATABASE_PUBLIC_URL}}", SCRATCH],
  [
    "SPRING_DATASOURCE_URL",
    "jdbc:postgresql://h/shop",
    "jdbc:postgresql://127.0.0.1:5999/postgres?user=postgres&password=pw",
  ],
  ["CONN", "host=h user=u", "host=127.0.0.1 port=5999 user=postgres password=pw dbname=postgres sslmode=disable"],
  [
    "ConnectionStrings__Main",
    "Host=h;Database=shop",
    "Host=127.0.0.1;Port=5999;Username=postgres;Password=pw;Database=postgres",
  ],
  ["PGHOST", "h", "127.0.0.1"],
  ["PGHOSTADDR", "10.0.0.1", "127.0.0.1"],
  ["PGHOST_UNPOOLED", "h", "127.0.0.1"],
  ["DB_READ_HOST", "h", "127.0.0.1"],
  ["DBHOST", "h", "127.0.0.1"],
  ["RDS_HOSTNAME", "h", "127.0.0.1"],
  ["SQL_HOST", "h", "127.0.0.1"],
  ["APP_DATABASE_SERVER", "{{Postgres.PGHOST}}", "127.0.0.1"],
  ["DATABASE_PORT", "6543", "5999"],
  ["DATABASE_USERNAME", "shop", "postgres"],
  ["DATABASE_PASSWORD", "real", "pw"],
  ["RDS_DB_NAME", "shop", "postgres"],
])("%s=%s leads to the scratch database", ([name, value, scratch]) => {
  expect(isolation.variables({ [name]: value })[name]).toBe(scratch);
});

test.for([
  ["CACHE", "rediss://:p@cache.corp.test"],
  ["LEGACY", "mongodb+srv://u:p@corp.test/shop"],
  ["LEGACY", "u:p@tcp(db.corp.test)/shop"],
  ["LEGACY", "Data Source=h;Initial Catalog=shop"],
  ["MYSQL_HOST", "h"],
  ["MONGO_DB_HOST", "h"],
  ["REDISHOST", "h"],
  ["UPSTASH_REDIS_REST_URL", "https://corp.test"],
  ["QUEUE", "{{Redis.REDIS_URL}}"],
  ["KEY", "{{shared.KEY}}"],
  ["CONFIG", '{"db":"postgres://u:p@h/shop"}'],
  ["PRIMARY", "main.corp.test"],
  ["BACKEND", "https://abc.supabase.co"],
  ["PGSERVICE", "production"],
  ["DB_SSL", "true"],
  ["SHADOW_DATABASE_URL", "postgres://h/shadow"],
])("%s=%s is withheld", ([name, value]) => {
  expect(isolation.variables({ [name]: value })).not.toHaveProperty(name);
});

test.for([
  ["PATH", "/usr/bin"],
  ["HOST", "0.0.0.0"],
  ["SMTP_HOST", "mail.corp.test"],
  ["DB_DIALECT", "postgres"],
  ["DB_POOL_SIZE", "5"],
  ["CREATE_DB", "true"],
  ["GITHUB_SERVER_URL", "https://github.com"],
  ["GITHUB_HEAD_REF", "fix/postgres"],
  ["NO_PROXY", "main.corp.test"],
  ["UPLOADS", "file:./uploads"],
])("%s=%s is left alone", ([name, value]) => {
  expect(isolation.variables({ [name]: value })[name]).toBe(value);
});

test.for([
  ["migrate -database 'postgresql://u:p@h/shop?a=1&b=2' up", `migrate -database '${SCRATCH}' up`],
  ["DATABASE_URL=postgresql://u:p@h/shop npm run migrate", `DATABASE_URL=${SCRATCH} npm run migrate`],
  ["psql postgresql://h/shop&&echo done", `psql ${SCRATCH}&&echo done`],
  ["psql -h main.corp.test -f up.sql", "psql -h withheld.invalid -f up.sql"],
  ["psql -h a.b.rds.amazonaws.com", "psql -h withheld.invalid"],
  ["psql -U shop -h other.corp.test -f up.sql; ls -h x", "psql -U shop -h withheld.invalid -f up.sql; ls -h x"],
  ["DB_HOST='other' NODE_ENV=test MYSQL_HOST=other knex", "DB_HOST=127.0.0.1 NODE_ENV=test MYSQL_HOST= knex"],
  [
    'goose postgres "user=u host=other" up',
    'goose postgres "host=127.0.0.1 port=5999 user=postgres password=pw dbname=postgres sslmode=disable" up',
  ],
  [
    'DB_HOST="$PGHOST" psql -h "$PGHOST" && uvicorn --host=0.0.0.0',
    'DB_HOST="$PGHOST" psql -h "$PGHOST" && uvicorn --host=0.0.0.0',
  ],
  ["redis-cli -u redis://cache flushall", "redis-cli -u redis://withheld.invalid flushall"],
  ['psql "$DATABASE_URL" -f up.sql', 'psql "$DATABASE_URL" -f up.sql'],
])("the command %s reaches no real database", ([command, isolated]) => {
  expect(isolation.command(command)).toBe(isolated);
});

test.for([
  ['export DATABASE_URL="postgresql://u:p@h/shop"\nNAME=shop', `export DATABASE_URL='${SCRATCH}'\nNAME=shop`],
  ["DB_HOST = h # the main one\r\nCACHE=redis://cache\r\n", "DB_HOST='127.0.0.1'\r\n\r\n"],
  ['MAIN="postgresql://u:p@h/shop" # the main one', `MAIN='${SCRATCH}'`],
  ['CONFIG="{\n  \\"db\\": \\"postgresql://u:p@h/shop\\"\n}"', `CONFIG="{\n  \\"db\\": \\"${SCRATCH}\\"\n}"`],
])("a .env file with %j reaches none either", ([text, isolated]) => {
  expect(isolation.dotenv(text)).toBe(isolated);
});

test.for([
  ["postgres://h/shop", "postgres"],
  ["{{Postgres.DATABASE_URL}}", "postgres"],
  ["{{MySQL.MYSQL_URL}}", "other"],
  ["{{MariaDB.DATABASE_URL}}", "other"],
  ["mysql+pymysql://h/shop", "other"],
  ["sqlite:///db.sqlite3", "other"],
  ["file:./dev.db", "other"],
  ["redis://h", "cache"],
  ["", undefined],
])("DATABASE_URL=%s is of the engine %s", ([value = "", engine]) => {
  expect(engineOf("DATABASE_URL", value)).toBe(engine);
});
