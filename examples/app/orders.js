import { createRequire } from "node:module";

/** With no `DATABASE_URL` the shop has no orders. With one it needs `pg`, which the tour lends it through `NODE_PATH`. */
export const database = process.env.DATABASE_URL
  ? new (createRequire(import.meta.url)("pg").Pool)({
      connectionString: process.env.DATABASE_URL,
      allowExitOnIdle: true,
    })
  : undefined;

export async function listOrders() {
  const { rows = [] } = (await database?.query("SELECT item FROM orders ORDER BY id")) ?? {};
  return rows.map(({ item }) => item).join(", ") || "none";
}
