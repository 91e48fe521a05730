// examples/app, as the demo and the bench deploy it.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

const EXAMPLES = join(import.meta.dirname, "../../examples");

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

export function exampleApp(name = "app"): Record<string, string> {
  const app = join(EXAMPLES, name);
  const paths = readdirSync(app, { recursive: true, encoding: "utf8" }).filter((path) =>
    statSync(join(app, path)).isFile(),
  );
  return Object.fromEntries(paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(app, path), "utf8")]));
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
