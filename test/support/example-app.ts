// examples/app, as the demo and the bench deploy it.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

const APP = join(import.meta.dirname, "../../examples/app");

export const EXAMPLE_INPUTS = {
  // Unset, these would be the package's scripts, but npm takes longer to start than this app does.
  "build-command": "node build.js",
  "start-command": "node server.js",
  "health-path": "/health",
};

export const EXAMPLE_DATA_INPUTS = {
  "pre-deploy-command": "node migrate.js",
  "seed-command": "node seed.js",
  migrations: "migrations/*.sql",
  "smoke-command": "node smoke.js",
};

export function exampleApp(): Record<string, string> {
  const paths = readdirSync(APP, { recursive: true, encoding: "utf8" }).filter((path) =>
    statSync(join(APP, path)).isFile(),
  );
  return Object.fromEntries(paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(APP, path), "utf8")]));
}

/** Renames `orders.item`, in the schema and in the code at once. */
export function renameItem(): Record<string, string> {
  const { "orders.js": orders, "seed.js": seed } = exampleApp();
  return {
    "migrations/002-rename.sql": "ALTER TABLE orders RENAME item TO drink;",
    "orders.js": orders.replace(/\bitem\b/g, "drink"),
    "seed.js": seed.replace(/\bitem\b/g, "drink"),
  };
}
