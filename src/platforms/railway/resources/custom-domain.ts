import type { DnsRecord } from "../../operations.js";
import { domainNotAdded } from "../../shared/addresses.js";
import * as mutations from "../api/mutations.js";
import * as queries from "../api/queries.js";
import type { Instance } from "../api/schemas.js";
import { writes } from "../api/writes.js";
import type { RailwayEnvironment } from "./environment.js";

export function hasCustomDomain({ domains }: Instance, name: string): boolean {
  return domains.customDomains.some(({ domain }) => domain.toLowerCase() === name);
}

/** Any other that the service has stays. */
export async function ensureCustomDomain(
  environment: RailwayEnvironment,
  instance: Instance,
  domain: string,
  port: number | undefined,
): Promise<void> {
  if (hasCustomDomain(instance, domain)) return;
  const { serviceId, serviceName } = instance;
  const targetPort = port ?? instance.domains.serviceDomains[0]?.targetPort ?? undefined;
  const create = (): Promise<unknown> =>
    environment.api.call(mutations.createCustomDomain, {
      input: { ...environment.refTo(serviceId), domain, targetPort },
    });
  const isApplied = async (): Promise<boolean> => hasCustomDomain(await environment.readInstance(serviceId), domain);
  await writes.ensure({
    action: `add ${domain} to ${serviceName}`,
    failsAs: "DEPLOY_FAILED",
    write: () => writes.create({ write: create, find: async () => (await isApplied()) || undefined }),
    isApplied,
  });
}

export async function missingDnsRecords(
  environment: RailwayEnvironment,
  serviceId: string,
  name: string,
): Promise<DnsRecord[]> {
  const domains = await environment.api.call(queries.dnsRecords, environment.refTo(serviceId));
  const status = domains.find(({ domain }) => domain.toLowerCase() === name)?.status;
  if (!status) throw domainNotAdded("Railway", name);
  const { verified, verificationDnsHost: host, verificationToken: token, dnsRecords } = status;
  const routing = dnsRecords
    .filter((record) => record.status !== "DNS_RECORD_STATUS_PROPAGATED")
    .map(({ recordType, fqdn, requiredValue }) => ({
      type: recordType.replace("DNS_RECORD_TYPE_", ""),
      name: fqdn,
      value: requiredValue,
    }));
  const isListed = routing.some(({ value }) => value === token);
  return verified || !host || !token || isListed ? routing : [...routing, { type: "TXT", name: host, value: token }];
}
