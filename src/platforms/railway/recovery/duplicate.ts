// A second service like production's database. Railway's own duplicate would bring its public address, its archive
// and a volume, so this one is put together from the parts that are safe.

import * as queries from "../api/queries.js";
import type { Instance, Volume } from "../api/schemas.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { COPY_MARKS } from "../resources/marks.js";
import { referencesIn, type StoredVariables, spellReference } from "../resources/references.js";
import { awaitServices, createService } from "../resources/services.js";
import { type Copy, copyOf } from "./copies.js";

const LISTING_LAG_MS = 30_000;
/** With these the copy would write to production's archive, or replay it past the backup. */
const ARCHIVE = /^(?:WAL_|PGBACKREST_|POSTGRES_RECOVERY_)/;
const OWN_HOST = "RAILWAY_PRIVATE_DOMAIN";

/** It has no image yet, so nothing starts it before it has its volume. */
export async function ensureDuplicate(environment: RailwayEnvironment, source: Instance, name: string): Promise<Copy> {
  const id = environment.find(name)?.serviceId ?? (await createService(environment, name)).id;
  await awaitServices(environment, [id], [id, source.serviceId], LISTING_LAG_MS);
  if (!copyOf(environment, id).source) {
    const variables = variablesOfCopy(
      environment.variablesOf(source.serviceId),
      source,
      environment.privateHostOf(source),
    );
    if (variables.size > 0) await environment.setVariables(id, variables);
    await environment.mark(COPY_MARKS.of(source.serviceId), id);
  }
  return copyOf(environment, id);
}

/** The restored data has production's passwords. Every address has to be the copy's own. */
function variablesOfCopy(
  stored: StoredVariables,
  { serviceId, serviceName }: Instance,
  host: string,
): Map<string, string> {
  const isPublic = (value: string | null): boolean =>
    referencesIn(value).some(({ variable }) => variable.startsWith("RAILWAY_TCP_")) ||
    /\.proxy\.rlwy\.net/.test(value ?? "");
  const toOwn = (reference: string): string => {
    const [{ service, variable } = { service: undefined, variable: "" }] = referencesIn(reference);
    return service === serviceName || service === serviceId ? `\${{${variable}}}` : reference;
  };
  const rewrite = (value: string): string =>
    value.replace(/\$\{\{[^{}]*\}\}/g, toOwn).replaceAll(host, () => `\${{${OWN_HOST}}}`);
  return new Map(
    [...stored].flatMap(([name, value]): [string, string][] => {
      if (ARCHIVE.test(name) || isPublic(value)) return [];
      if (value !== null) return [[name, rewrite(value)]];
      // One that cannot be read can be referred to, unless it may hold production's address.
      return /URL|URI|HOST/.test(name) ? [] : [[name, spellReference(serviceName, name)]];
    }),
  );
}

/** What the copy's service needs in order to run on the restored volume, and nothing that makes it public. */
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
