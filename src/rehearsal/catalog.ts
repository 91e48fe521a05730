// Reads a database's schema from PostgreSQL's catalog, which works whatever tool has made it.

import type { Client } from "pg";
import { z } from "zod";

const KINDS = [
  "setting",
  "extension",
  "enum",
  "type",
  "sequence",
  "table",
  "view",
  "function",
  "enum value",
  "column",
  "constraint",
  "index",
  "trigger",
  "policy",
  "rule",
] as const;

/**
 * `shown` is SQL, which also changes when something that it names is renamed. `stored` is the catalog's own form, which
 * also changes when an object is made again just as it was. A trait has changed only if both have.
 */
const Trait = z
  .tuple([z.string().nullable(), z.string().nullable()])
  .transform(([shown, stored]) => ({ shown: shown ?? undefined, stored }));

const SchemaObject = z.object({
  kind: z.enum(KINDS),
  /** The id outlasts a rename. A column's is its table's, a dot, and its number. */
  id: z.string(),
  /** The table, view or enum that it is a part of. */
  parentId: z.string().nullable(),
  /** The name is quoted as SQL needs it. */
  name: z.string(),
  traits: z.record(z.string(), Trait),
  /** The ids of the columns that a constraint or a unique index restricts. */
  restricts: z.array(z.string()).nullable(),
});
export type SchemaObject = z.infer<typeof SchemaObject>;

const trait = (name: string, shown: string, stored = shown): string =>
  `'${name}', json_build_array((${shown})::text, (${stored})::text)`;
const traits = (...all: string[]): string => `json_build_object(${all.join(", ")})`;
const columnIds = (table: string, numbers: string): string =>
  `ARRAY(SELECT ${table}::text || '.' || number FROM unnest(${numbers}) AS number)`;

/** An extension's own objects come and go with it. */
const isUsers = (catalog: string, id: string, schema: string): string => `
  ${schema} IN (SELECT oid FROM pg_namespace WHERE nspname !~ '^pg_' AND nspname <> 'information_schema')
  AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = '${catalog}'::regclass AND objid = ${id} AND deptype = 'e')`;

/** Each part gives a kind, an id, a parent, a name, traits and restricted columns. Parents come before their parts. */
const CATALOG = `
WITH relations AS (SELECT * FROM pg_class c WHERE ${isUsers("pg_class", "c.oid", "relnamespace")}),
types AS (SELECT * FROM pg_type t WHERE ${isUsers("pg_type", "t.oid", "typnamespace")})

SELECT 'extension' AS kind, oid::text AS id, NULL::text AS "parentId", extname::text AS name,
  ${traits(trait("version", "extversion"))} AS traits, NULL::text[] AS restricts
FROM pg_extension

UNION ALL SELECT 'setting', concat_ws(' ', setdatabase, setrole, split_part(setting, '=', 1)), NULL, split_part(setting, '=', 1),
  ${traits(trait("definition", "setting"))}, NULL
FROM pg_db_role_setting, unnest(setconfig) AS setting

UNION ALL SELECT 'enum', oid::text, NULL, oid::regtype::text, '{}', NULL FROM types WHERE typtype = 'e'

UNION ALL SELECT 'type', t.oid::text, NULL, t.oid::regtype::text, ${traits(
  trait(
    "definition",
    `concat_ws(' ', typbasetype, typtypmod, typnotnull, typdefault,
      (SELECT string_agg(pg_get_constraintdef(oid), ' ' ORDER BY conname) FROM pg_constraint WHERE contypid = t.oid),
      (SELECT string_agg(attname || ' ' || atttypid, ' ' ORDER BY attnum) FROM pg_attribute WHERE attrelid = typrelid))`,
  ),
)}, NULL
FROM types t WHERE typtype IN ('d', 'r') OR typrelid IN (SELECT oid FROM relations WHERE relkind = 'c')

UNION ALL SELECT 'sequence', c.oid::text, NULL, c.oid::regclass::text,
  ${traits(trait("definition", "ROW(seqtypid, seqincrement, seqmin, seqmax, seqcycle)"))}, NULL
FROM relations c JOIN pg_sequence ON seqrelid = c.oid
WHERE NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype IN ('a', 'i'))

UNION ALL SELECT 'table', oid::text, NULL, oid::regclass::text, ${traits(
  trait(
    "row-level security",
    "CASE WHEN NOT relrowsecurity THEN 'off' WHEN relforcerowsecurity THEN 'forced' ELSE 'on' END",
  ),
  trait("privileges", "relacl"),
  trait("partition bounds", "pg_get_expr(relpartbound, oid)"),
)}, NULL
FROM relations WHERE relkind IN ('r', 'p')

UNION ALL SELECT 'view', c.oid::text, NULL, c.oid::regclass::text, ${traits(
  trait(
    "definition",
    "pg_get_viewdef(c.oid)",
    "ev_action::text || (SELECT string_agg(attname, ' ' ORDER BY attnum) FROM pg_attribute WHERE attrelid = c.oid)",
  ),
  trait("privileges", "relacl"),
  trait("options", "array_to_string(reloptions, ', ')"),
)}, NULL
FROM relations c JOIN pg_rewrite ON ev_class = c.oid AND rulename = '_RETURN'

UNION ALL SELECT 'function', p.oid::text, NULL, p.oid::regprocedure::text, ${traits(
  trait(
    "definition",
    `ROW(prosrc, pg_get_function_sqlbody(p.oid), pg_get_function_arguments(p.oid), pg_get_function_result(p.oid),
      provolatile, proisstrict, prosecdef, proconfig)`,
  ),
)}, NULL
FROM pg_proc p WHERE ${isUsers("pg_proc", "p.oid", "pronamespace")}

UNION ALL SELECT 'enum value', oid::text, enumtypid::text, enumlabel::text, '{}', NULL
FROM pg_enum WHERE enumtypid IN (SELECT oid FROM types)

UNION ALL (SELECT 'column', attrelid || '.' || attnum, attrelid::text, quote_ident(attname), ${traits(
  trait("type", "format_type(atttypid, atttypmod)", "ROW(atttypid, atttypmod)"),
  trait("collation", "NULLIF(NULLIF(attcollation, 0), 100)::regcollation"),
  trait("nullability", "CASE WHEN attnotnull THEN 'not null' ELSE 'null' END"),
  trait(
    "default",
    `CASE WHEN attidentity = 'a' THEN 'generated always as identity' WHEN attidentity = 'd' THEN 'identity'
      WHEN attgenerated <> '' THEN 'generated as ' || pg_get_expr(adbin, adrelid) ELSE pg_get_expr(adbin, adrelid) END`,
    "ROW(attidentity, attgenerated, adbin)",
  ),
)}, NULL
FROM pg_attribute JOIN relations c ON c.oid = attrelid LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
WHERE relkind IN ('r', 'p') AND attnum > 0 AND NOT attisdropped ORDER BY attrelid, attnum)

UNION ALL SELECT 'constraint', k.oid::text, conrelid::text, quote_ident(conname),
  ${traits(trait("definition", "pg_get_constraintdef(k.oid)", "ROW(k.oid, convalidated, condeferrable, condeferred)"))},
  ${columnIds("conrelid", "conkey")}
FROM pg_constraint k JOIN relations c ON c.oid = conrelid WHERE contype IN ('c', 'f', 'p', 'u', 'x')

UNION ALL SELECT 'index', indexrelid::text, indrelid::text, quote_ident(relname),
  ${traits(trait("definition", "regexp_replace(pg_get_indexdef(indexrelid), '^CREATE (UNIQUE )?.*? USING ', '\\1')", "indexrelid"))},
  CASE WHEN indisunique THEN ${columnIds("indrelid", "indkey::int2[]")} END
FROM pg_index JOIN relations c ON c.oid = indexrelid
WHERE NOT EXISTS (SELECT FROM pg_constraint WHERE conrelid = indrelid AND conindid = indexrelid AND contype <> 'f')

UNION ALL SELECT 'trigger', g.oid::text, tgrelid::text, quote_ident(tgname), ${traits(
  trait(
    "definition",
    "ROW(pg_get_triggerdef(g.oid), tgenabled)",
    "ROW(tgfoid, tgtype, tgenabled, tgattr, tgargs, tgqual)",
  ),
)}, NULL
FROM pg_trigger g JOIN relations c ON c.oid = tgrelid WHERE NOT tgisinternal

UNION ALL SELECT 'policy', p.oid::text, polrelid::text, quote_ident(polname), ${traits(
  trait(
    "definition",
    "ROW(polcmd, polpermissive, polroles, pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid))",
    "ROW(polcmd, polpermissive, polroles, polqual, polwithcheck)",
  ),
)}, NULL
FROM pg_policy p JOIN relations c ON c.oid = polrelid

UNION ALL SELECT 'rule', r.oid::text, ev_class::text, quote_ident(rulename),
  ${traits(trait("definition", "pg_get_ruledef(r.oid)", "ROW(ev_action, ev_qual, ev_enabled)"))}, NULL
FROM pg_rewrite r JOIN relations c ON c.oid = ev_class WHERE rulename <> '_RETURN'`;

/** A schema's objects by their ids. A parent comes before its parts, and a table's columns are in their order. */
export type Catalog = ReadonlyMap<string, SchemaObject>;

export async function readCatalog(client: Client): Promise<Catalog> {
  // Names are printed relative to the search path, which a migration may have changed.
  await client.query("SET search_path = public");
  const objects = z.array(SchemaObject).parse((await client.query(CATALOG)).rows);
  objects.sort((one, other) => KINDS.indexOf(one.kind) - KINDS.indexOf(other.kind));
  return new Map(objects.map((object) => [object.id, object]));
}
