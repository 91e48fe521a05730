// Migrations of one schema, each with the lines and the verdict that it must give. The app reads `people.name`.

export const SCHEMA = `
CREATE TYPE mood AS ENUM ('calm', 'cross');
CREATE TABLE teams (id serial PRIMARY KEY, title varchar(20));
CREATE TABLE people (
  id serial PRIMARY KEY, name text NOT NULL, nickname text, score int DEFAULT 0 CHECK (score >= 0), mood mood,
  team int REFERENCES teams
);
CREATE INDEX by_nickname ON people (nickname);
CREATE VIEW nicknames AS SELECT id, nickname FROM people;
CREATE FUNCTION twice(n int) RETURNS int LANGUAGE sql AS 'SELECT n * 2';
CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';
CREATE TABLE letters (id int, body text);
CREATE TRIGGER touched BEFORE UPDATE ON letters FOR EACH ROW EXECUTE FUNCTION touch();
CREATE POLICY own ON letters USING (id > 0);`;

export const SEED = `INSERT INTO teams (title) VALUES ('Maths');
INSERT INTO people (name, nickname, mood, team) VALUES ('Ada', 'A', 'calm', 1), ('Alan', 'B', 'cross', 1);`;

type Case = [sql: string, verdict: "safe" | "unknown" | "unsafe", ...lines: string[]];

const REFUSES = "It can refuse what the old code writes.";

/** These are also rehearsed whole, in `test:slow`. */
export const COMMON_CHANGES: Case[] = [
  [
    "CREATE TABLE notes (id serial PRIMARY KEY, person int NOT NULL REFERENCES people)",
    "safe",
    "Added table `notes`: `id`, `person`.",
  ],
  ["ALTER TABLE people ADD age int", "safe", "Added column `people.age`: `integer`."],
  [
    "ALTER TABLE people ADD age int NOT NULL DEFAULT 0",
    "safe",
    "Added column `people.age`: `integer not null default 0`.",
  ],
  ["CREATE INDEX by_name ON people (name)", "safe", "Added index `by_name` on `people`: `btree (name)`."],
  ["ALTER TYPE mood ADD VALUE 'glad'", "safe", "Added value `glad` of enum `mood`."],
  ["CREATE VIEW names AS SELECT name FROM people", "safe", "Added view `names`."],
  ["CREATE FUNCTION one() RETURNS int LANGUAGE sql AS 'SELECT 1'", "safe", "Added function `one()`."],
  ["ALTER TABLE people RENAME name TO full_name", "unsafe", "Renamed column `people.name` to `full_name`."],
  ["ALTER TABLE people DROP name", "unsafe", "Dropped column `people.name`. Its data is lost."],
  ["ALTER TABLE people RENAME TO persons", "unsafe", "Renamed table `people` to `persons`."],
  ["ALTER TABLE people RENAME nickname TO alias", "unknown", "Renamed column `people.nickname` to `alias`."],
  ["DROP TABLE letters", "unknown", "Dropped table `letters`. Its data is lost."],
  [
    "ALTER TABLE people ALTER score TYPE bigint",
    "unknown",
    "Changed the type of column `people.score` from `integer` to `bigint`.",
  ],
  ["ALTER TABLE people ALTER nickname SET NOT NULL", "unknown", "Made column `people.nickname` not null."],
  [
    "ALTER TABLE people ALTER score SET DEFAULT 1",
    "unknown",
    "Changed the default of column `people.score` from `0` to `1`.",
  ],
  [
    "ALTER TABLE people ADD age int NOT NULL DEFAULT 0; ALTER TABLE people ALTER age DROP DEFAULT",
    "unknown",
    "Added column `people.age`: `integer not null`. It has no default, so the old code cannot insert a row.",
  ],
  [
    "CREATE UNIQUE INDEX one_name ON people (name)",
    "unknown",
    `Added index \`one_name\` on \`people\`: \`UNIQUE btree (name)\`. ${REFUSES}`,
  ],
  [
    "ALTER TABLE people ADD CONSTRAINT low CHECK (score < 9)",
    "unknown",
    `Added constraint \`low\` on \`people\`: \`CHECK ((score < 9))\`. ${REFUSES}`,
  ],
  ["ALTER TYPE mood RENAME VALUE 'cross' TO 'angry'", "unknown", "Renamed value `cross` of enum `mood` to `angry`."],
  [
    "CREATE OR REPLACE VIEW nicknames AS SELECT id, nickname FROM people WHERE id > 1",
    "unknown",
    "Changed view `nicknames`.",
  ],
  [
    "CREATE OR REPLACE FUNCTION twice(n int) RETURNS int LANGUAGE sql AS 'SELECT n * 3'",
    "unknown",
    "Changed function `twice(integer)`.",
  ],
  [
    "CREATE TRIGGER touched BEFORE INSERT ON people FOR EACH ROW EXECUTE FUNCTION touch()",
    "unknown",
    "Added trigger `touched` on `people`. It applies to the old code's queries too.",
  ],
  ["ALTER POLICY own ON letters USING (id > 1)", "unknown", "Changed policy `own` on `letters`."],
  ["DELETE FROM people WHERE name = 'Alan'", "unknown"],
];

export const RARE_CHANGES: Case[] = [
  ["SELECT 1", "safe"],
  ["INSERT INTO teams (title) VALUES ('Art')", "safe"],
  ["UPDATE people SET score = 100", "unknown"],
  ["ALTER TABLE people ADD age int; UPDATE people SET age = 1", "safe", "Added column `people.age`: `integer`."],
  ["DROP VIEW nicknames; CREATE VIEW nicknames AS SELECT id, nickname FROM people", "safe"],
  ["DROP INDEX by_nickname; CREATE INDEX by_nickname ON people (nickname)", "safe"],
  [
    "DROP INDEX by_nickname; CREATE UNIQUE INDEX by_nickname ON people (nickname)",
    "unknown",
    "Changed index `by_nickname` on `people`.",
  ],
  [
    "ALTER INDEX by_nickname RENAME TO nickname_index",
    "safe",
    "Renamed index `by_nickname` on `people` to `nickname_index`.",
  ],
  ["DROP INDEX by_nickname", "unknown", "Dropped index `by_nickname` on `people`."],
  [
    "ALTER TABLE people ALTER nickname SET DEFAULT 'none'",
    "safe",
    "Set the default of column `people.nickname` to `'none'::text`.",
  ],
  ["ALTER TABLE people ALTER score DROP DEFAULT", "unknown", "Dropped the default of column `people.score`."],
  ["ALTER TABLE people ALTER name DROP NOT NULL", "unknown", "Made column `people.name` nullable."],
  [
    "ALTER TABLE teams ALTER title TYPE varchar(10)",
    "unknown",
    "Changed the type of column `teams.title` from `character varying(20)` to `character varying(10)`.",
  ],
  [
    "ALTER TABLE teams DROP title; ALTER TABLE teams ADD title varchar(20)",
    "unknown",
    "Dropped column `teams.title`. Its data is lost.",
    "Added column `teams.title`: `character varying(20)`.",
  ],
  [
    "DROP TABLE letters; CREATE TABLE letters (id int, body text)",
    "unknown",
    "Dropped table `letters`. Its data is lost.",
    "Added table `letters`: `id`, `body`.",
  ],
  [
    "ALTER TABLE people ADD boss int CONSTRAINT led REFERENCES people",
    "safe",
    "Added column `people.boss`: `integer`.",
    "Added constraint `led` on `people`: `FOREIGN KEY (boss) REFERENCES people(id)`.",
  ],
  [
    "ALTER TABLE letters ADD code int DEFAULT 0 CONSTRAINT one UNIQUE",
    "unknown",
    `Added constraint \`one\` on \`letters\`: \`UNIQUE (code)\`. ${REFUSES}`,
    "Added column `letters.code`: `integer default 0`.",
  ],
  [
    "ALTER TABLE people ADD age int, ADD CONSTRAINT aged CHECK (age IS NOT NULL) NOT VALID",
    "unknown",
    `Added constraint \`aged\` on \`people\`: \`CHECK ((age IS NOT NULL)) NOT VALID\`. ${REFUSES}`,
    "Added column `people.age`: `integer`.",
  ],
  [
    "CREATE UNIQUE INDEX one ON people (lower(name))",
    "unknown",
    `Added index \`one\` on \`people\`: \`UNIQUE btree (lower(name))\`. ${REFUSES}`,
  ],
  [
    "ALTER TABLE people DROP CONSTRAINT people_team_fkey",
    "unknown",
    "Dropped constraint `people_team_fkey` on `people`.",
  ],
  ["ALTER TABLE teams RENAME id TO number", "unknown", "Renamed column `teams.id` to `number`."],
  ["ALTER TYPE mood RENAME TO temper", "unknown", "Renamed enum `mood` to `temper`."],
  [
    // This is how Prisma takes a value out of an enum.
    `UPDATE people SET mood = 'calm'; CREATE TYPE mood_new AS ENUM ('calm');
     ALTER TABLE people ALTER mood TYPE mood_new USING mood::text::mood_new; DROP TYPE mood; ALTER TYPE mood_new RENAME TO mood`,
    "unknown",
    "Dropped value `cross` of enum `mood`.",
  ],
  ["ALTER VIEW nicknames RENAME COLUMN nickname TO alias", "unknown", "Changed view `nicknames`."],
  ["DROP FUNCTION twice", "unknown", "Dropped function `twice(integer)`."],
  ["ALTER TABLE letters DISABLE TRIGGER touched", "unknown", "Changed trigger `touched` on `letters`."],
  [
    "ALTER TABLE letters ENABLE ROW LEVEL SECURITY",
    "unknown",
    "Changed the row-level security of table `letters` from `off` to `on`.",
  ],
  ["REVOKE ALL ON letters FROM postgres", "unknown", "Changed the privileges of table `letters`."],
  ["CREATE SCHEMA old; ALTER TABLE letters SET SCHEMA old", "unknown", "Renamed table `letters` to `old.letters`."],
  ['CREATE TABLE "Odd; ""name""" ("a b" int)', "safe", 'Added table `"Odd; ""name"""`: `"a b"`.'],
  [
    "ALTER DATABASE postgres SET search_path = other",
    "unknown",
    "Added setting `search_path`. It applies to the old code's queries too.",
  ],
  [
    "ALTER VIEW nicknames SET (security_barrier)",
    "unknown",
    "Set the options of view `nicknames` to `security_barrier=true`.",
  ],
  ["CREATE EXTENSION pg_trgm", "safe", "Added extension `pg_trgm`."],
  ["CREATE DOMAIN year AS int; CREATE SEQUENCE tickets", "safe", "Added type `year`.", "Added sequence `tickets`."],
];
