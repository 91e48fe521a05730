// Makes the service that gets a restored volume. Railway's own duplicate would bring the public address, the archive
// and a volume, so ours is made of the parts that are safe.

import * as queries from "../api/queries.js";
import type { Instance, Volume } from "../api/schemas.js";
import { isPooler } from "../resources/databases.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { awaitServices, createService } from "../resources/services.js";
import { COPY_MARKS, PRIVATE_HOST, REFERENCE, referencesIn, spellReference } from "../resources/variables.js";
import { NEW_RESOURCE_MS } from "../timings.js";
import { type Copy, copyOf } from "./copies.js";

/** With these variables the copy would write to production's archive, or replay it past the backup. */
const ARCHIVE = /^(?:WAL_|PGBACKREST_|POSTGRES_RECOVERY_)/;
const OWN_HOST = "RAILWAY_PRIVATE_DOMAIN";

/** The duplicate has no image yet, so nothing starts it before it has its volume. */
export async function ensureDuplicate(environment: RailwayEnvironment, source: Instance, name: string): Promise<Copy> {
  const id = environment.find(name)?.serviceId ?? (await createService(environment, name)).id;
  // Only a renamed pooler's variables tell its host.
  const poolerIds = environment.instances.filter(isPooler).map(({ serviceId }) => serviceId);
  await awaitServices(environment, [id], [id, source.serviceId, ...poolerIds], NEW_RESOURCE_MS);
  if (!copyOf(environment, id).source) {
    const variables = variablesOfCopy(environment, source);
    if (variables.size > 0) await environment.setVariables(id, variables);
    await environment.mark(COPY_MARKS.of(source.serviceId), id);
  }
  return copyOf(environment, id);
}

/** The restored data has production's passwords. Every address has to be the copy's own, a pooler's included. */
function variablesOfCopy(environment: RailwayEnvironment, source: Instance): Map<string, string> {
  const stored = new Map(environment.variablesOf(source.serviceId));
  const unpooled = stored.get("DATABASE_UNPOOLED_URL");
  if (unpooled && !unpooled.includes("DATABASE_URL")) stored.set("DATABASE_URL", unpooled);
  const poolers = environment.instances.filter(isPooler);
  const isAmong = (services: readonly Instance[], service: string | undefined): boolean =>
    services.some(({ serviceId }) => serviceId === environment.find(service)?.serviceId);
  const leadsToProduction = (value: string | null): boolean =>
    /\.proxy\.rlwy\.net/.test(value ?? "") ||
    referencesIn(value).some(
      ({ service, variable }) =>
        variable.startsWith("RAILWAY_TCP_") || (isAmong(poolers, service) && variable !== OWN_HOST),
    );
  const toOwn = (reference: string): string => {
    const [{ service, variable } = { service: undefined, variable: "" }] = referencesIn(reference);
    return isAmong([source, ...poolers], service) ? `\${{${variable}}}` : reference;
  };
  const toOwnHost = (host: string): string =>
    isAmong([source, ...poolers], host.toLowerCase()) ? `\${{${OWN_HOST}}}` : host;
  const rewrite = (value: string): string => value.replace(REFERENCE, toOwn).replace(PRIVATE_HOST, toOwnHost);
  return new Map(
    [...stored].flatMap(([name, value]): [string, string][] => {
      if (ARCHIVE.test(name) || leadsToProduction(value)) return [];
      if (value !== null) return [[name, rewrite(value)]];
      // A variable that cannot be read can be referred to, unless it may hold production's address.
      return /URL|URI|HOST/.test(name) ? [] : [[name, spellReference(source.serviceName, name)]];
    }),
  );
}

/** Returns what the copy's service needs in order to run on the restored volume, and nothing that makes it public. */
export async function describeService(
  environment: RailwayEnvironment,
  source: Instance,
  original: Volume,
  volumeId: string,
): Promise<object> {
  const config = await environment.api.call(queries.config, { id: environment.id, decrypt: false });
  const { startCommand, multiRegionConfig, requiredMountPath } = config.services?.[source.serviceId]?.deploy ?? {};
  const regions = original.region ? { [original.region]: { numReplicas: 1 } } : undefined;
  return {
    source: { image: source.source?.image },
    deploy: {
      startCommand: startCommand ?? undefined,
      requiredMountPath: requiredMountPath ?? undefined,
      multiRegionConfig: multiRegionConfig ?? regions,
    },
    volumeMounts: { [volumeId]: { mountPath: original.mountPath } },
  };
}
