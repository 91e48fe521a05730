// Records a database before a migration, and then says what the migration has done to its schema and its rows.

import type { Client } from "pg";
import { z } from "zod";
import { plural } from "../system/text.js";
import { type Catalog, readCatalog, type SchemaObject } from "./catalog.js";
import { type Change, compareCatalogs, groupByParent } from "./schema-diff.js";

export interface Snapshot {
  catalog: Catalog;
  /** A hash of each row, by its table's id. */
  rows: ReadonlyMap<string, readonly number[]>;
}

export interface Comparison {
  schema: Change[];
  /** The rows that were deleted or rewritten. */
  data: Change[];
  /** The tables that have changed, and had no row to try that on. */
  emptyTables: string[];
  hasTables: boolean;
}

interface Selection {
  table: SchemaObject;
  columns: readonly SchemaObject[];
}

/** Migration tools and frameworks fill these tables for themselves, so their rows prove nothing. */
const BOOKKEEPING =
  /migrations?(?:_lock|_versions|history)?"?$|alembic_version|schema_(?:history|version|revisions)|db_version|databasechangelog|SequelizeMeta|ar_internal_metadata|django_content_type|auth_permission/i;
const TABLES_IN_A_QUERY = 100;
const Hashes = z.array(z.object({ id: z.string(), hashes: z.array(z.number()).nullable() }));

export async function takeSnapshot(client: Client): Promise<Snapshot> {
  const catalog = await readCatalog(client);
  return { catalog, rows: await hashRows(client, listTables(catalog)) };
}

export function countRows({ rows }: Snapshot): number {
  return [...rows.values()].reduce((sum, hashes) => sum + hashes.length, 0);
}

export async function compareWith(client: Client, before: Snapshot): Promise<Comparison> {
  const catalog = await readCatalog(client);
  const schema = compareCatalogs(before.catalog, catalog);
  const changedIds = new Set(schema.map(({ subjectId }) => subjectId));
  const emptyIds = [...changedIds].filter((id) => before.rows.get(id)?.length === 0);
  return {
    schema,
    data: await compareRows(client, before, catalog),
    emptyTables: emptyIds.flatMap((id) => catalog.get(id)?.name ?? []),
    hasTables: [...catalog.values()].some(({ kind }) => kind === "table"),
  };
}

/** Only the columns that were there before are read, so filling a new column changes no row. */
async function compareRows(client: Client, before: Snapshot, after: Catalog): Promise<Change[]> {
  const survivors = listTables(before.catalog).flatMap((former) => {
    const table = after.get(former.table.id);
    const columns = former.columns.flatMap(({ id, traits }) => {
      const column = after.get(id);
      return column && column.traits.type?.stored === traits.type?.stored ? column : [];
    });
    const isComparable = columns.length === former.columns.length;
    return table && before.rows.get(table.id)?.length ? { table, columns, isComparable } : [];
  });
  const rows = await hashRows(client, survivors);
  return survivors.flatMap(({ table: { id, name }, isComparable }): Change | [] => {
    const [old = [], now = []] = [before.rows.get(id), rows.get(id)];
    const deleted = old.length - now.length;
    if (deleted > 0)
      return { text: `Deleted ${plural(deleted, "row")} of \`${name}\`.`, effect: "loss", subjectId: id };
    const kept = new Set(now);
    const rewritten = isComparable ? old.filter((hash) => !kept.has(hash)).length : 0;
    return rewritten > 0
      ? { text: `Rewrote ${plural(rewritten, "row")} of \`${name}\`.`, effect: "risk", subjectId: id }
      : [];
  });
}

function listTables(catalog: Catalog): Selection[] {
  const partsOf = groupByParent(catalog);
  return [...catalog.values()]
    .filter(({ kind, name }) => kind === "table" && !BOOKKEEPING.test(name))
    .map((table) => ({ table, columns: partsOf.get(table.id)?.filter(({ kind }) => kind === "column") ?? [] }));
}

/** PostgreSQL has quoted every name that goes into these queries. */
async function hashRows(client: Client, selections: readonly Selection[]): Promise<Map<string, number[]>> {
  const rows = new Map<string, number[]>();
  for (let start = 0; start < selections.length; start += TABLES_IN_A_QUERY) {
    const queries = selections.slice(start, start + TABLES_IN_A_QUERY).map(({ table, columns }) => {
      const row = `ROW(${columns.map(({ name }) => name).join(", ")})`;
      return `SELECT '${table.id}' AS id, array_agg(hashtext(${row}::text)) AS hashes FROM ONLY ${table.name}`;
    });
    const answer = await client.query(queries.join(" UNION ALL "));
    for (const { id, hashes } of Hashes.parse(answer.rows)) rows.set(id, hashes ?? []);
  }
  return rows;
}
