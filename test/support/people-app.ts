// An app whose migrations are SQL files, each of which runs once, as under any migration tool.
import type { Files } from "./repository.js";

export const PEOPLE_INPUTS = {
  "pre-deploy-command": "node migrate.js",
  "seed-command": "node seed.js",
  "start-command": "node server.js",
  migrations: "migrations/*.sql",
};

export const PEOPLE = "CREATE TABLE people (id serial PRIMARY KEY, name text NOT NULL, nickname text);";
export const RENAME = "ALTER TABLE people RENAME name TO full_name;";
export const NOT_NULL = "ALTER TABLE people ADD age int NOT NULL;";
export const NEW_TABLE = "CREATE TABLE notes (id serial PRIMARY KEY, person int REFERENCES people, body text);";

/** `/` lists one column of `people`, and answers 500 if it cannot. `/health` never asks the database. */
export function peopleServer(column = "name", beforeStart = ""): Files {
  return {
    "server.js": `${beforeStart}
const db = require("./db.js");
require("node:http").createServer(async ({ url }, reply) => {
  if (url === "/health") return reply.end("ok");
  db.query("SELECT ${column} AS name FROM people ORDER BY id").then(
    ({ rows }) => reply.end("People: " + rows.map(({ name }) => name).join(", ")),
    (error) => { console.error(error.message); reply.writeHead(500).end(); },
  );
}).listen(process.env.PORT, "127.0.0.1");`,
  };
}

export function peopleApp(schema = PEOPLE, seed = "INSERT INTO people (name) VALUES ('Ada'), ('Alan')"): Files {
  return {
    "package.json": JSON.stringify({ name: "shop" }),
    "db.js": `const { Pool } = require("pg");
module.exports = new Pool({ connectionString: process.env.DATABASE_URL, allowExitOnIdle: true }).on("error", () => {});`,
    "migrate.js": `const fs = require("node:fs"), db = require("./db.js");
(async () => {
  await db.query("CREATE TABLE IF NOT EXISTS migrations (name text PRIMARY KEY)");
  const applied = (await db.query("SELECT name FROM migrations")).rows.map(({ name }) => name);
  for (const name of fs.readdirSync("migrations").sort().filter((name) => !applied.includes(name))) {
    await db.query(fs.readFileSync("migrations/" + name, "utf8") + "; INSERT INTO migrations VALUES ('" + name + "')");
  }
})();`,
    "migrations/001.sql": schema,
    "seed.js": `require("./db.js").query(${JSON.stringify(seed)});`,
    ...peopleServer(),
  };
}
