// Tells which services are databases, or parts of one.

import type { Instance } from "../api/schemas.js";
import type { RailwayEnvironment } from "./environment.js";

const DATABASE = "postgres(?:ql)?|postgis|pgvector|timescaledb|mysql|mariadb|mongo(?:db)?|redis|valkey|clickhouse";
/** Railway names a database after its engine, and a second one `Postgres-Ab1c`. */
const DATABASE_NAME = new RegExp(`^(?:${DATABASE})(?:-[a-z0-9]{4})?$`, "i");
const DATABASE_IMAGE = new RegExp(`(?:^|/)(?:${DATABASE})(?:-ssl|-ha|-server|-stack)?(?:[:@]|$)`, "i");
/** Pooling adds PgBouncer, and high availability adds Patroni's nodes, etcd and HAProxy. */
const PART_IMAGE = /pgbouncer|patroni|\/postgres-ha\//i;
const POOLER = /pgbouncer|haproxy|^postgres[ -]ha$/i;
const CLUSTER_VARIABLE = "PATRONI_ENABLED";

export function isDatabase(name: string, image: string | null | undefined): boolean {
  return image ? DATABASE_IMAGE.test(image) || PART_IMAGE.test(image) : DATABASE_NAME.test(name);
}

/** A pooler has no volume. It passes connections on to the services that its variables name. */
export function isPooler({ serviceName, source }: Instance): boolean {
  return POOLER.test(serviceName) || POOLER.test(source?.image ?? "");
}

export function isCoordinator({ source }: Instance): boolean {
  return source?.image?.includes("/postgres-ha/etcd") ?? false;
}

/** A value that cannot be read may be `true`. */
export async function isClusterNode(environment: RailwayEnvironment, instance: Instance): Promise<boolean> {
  if (!environment.markedAt(CLUSTER_VARIABLE, instance.serviceId)) return false;
  await environment.loadVariables([instance]);
  const value = environment.variablesOf(instance.serviceId).get(CLUSTER_VARIABLE) ?? "true";
  return value === "true" || value.includes("${{");
}
