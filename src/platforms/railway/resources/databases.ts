const DATABASE = "postgres(?:ql)?|postgis|pgvector|timescaledb|mysql|mariadb|mongo(?:db)?|redis|valkey|clickhouse";
/** Railway names a database after its engine, and a second one `Postgres-Ab1c`. */
const DATABASE_NAME = new RegExp(`^(?:${DATABASE})(?:-[a-z0-9]{4})?$`, "i");
const DATABASE_IMAGE = new RegExp(`(?:^|/)(?:${DATABASE})(?:-ssl|-ha|-server|-stack)?(?:[:@]|$)`, "i");

export function isDatabase(name: string, image: string | null | undefined): boolean {
  return image ? DATABASE_IMAGE.test(image) : DATABASE_NAME.test(name);
}
