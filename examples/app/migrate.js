import { readdirSync, readFileSync } from "node:fs";
import { database } from "./orders.js";

await database.query("CREATE TABLE IF NOT EXISTS migrations (name text PRIMARY KEY)");
for (const name of readdirSync("migrations").sort()) {
  const client = await database.connect();
  await client.query("BEGIN");
  const { rowCount } = await client.query("INSERT INTO migrations VALUES ($1) ON CONFLICT DO NOTHING", [name]);
  if (rowCount > 0) await client.query(readFileSync(`migrations/${name}`, "utf8"));
  await client.query("COMMIT");
  client.release();
}
