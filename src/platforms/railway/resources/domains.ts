// Decides whether a service is public, and gives it its domains. The decision is cautious, because an address cannot be
// taken back from whoever has seen it.

import { BranchlineError, ignoreFailure } from "../../../errors/error.js";
import { isApiError, unless } from "../../../http/api-error.js";
import type { DnsRecord } from "../../operations.js";
import { domainNotAdded, toAppUrl } from "../../shared/addresses.js";
import type { App, Role } from "../../target.js";
import * as mutations from "../api/mutations.js";
import * as queries from "../api/queries.js";
import type { Domain, Instance } from "../api/schemas.js";
import { announceWait, writes } from "../api/writes.js";
import { RailwayEnvironment } from "./environment.js";
import { wasEverDeployed } from "./releases.js";

const LONGEST_LABEL = 63;

/** `origin` holds the app's service, or the one that it will be copied from. */
export async function isWorker(origin: RailwayEnvironment, app: App): Promise<boolean> {
  if (app.settings.type) return app.settings.type === "worker";
  if (app.serviceSettings?.cron) return true;
  const service = app.id ?? app.name;
  const base = origin.base ?? origin;
  const inBase = runsPrivately(base.find(service));
  if (inBase !== undefined || app.id === undefined || base.role === "production") return inBase ?? false;
  return runsPrivately(await findInProduction(base, service)) ?? false;
}

/** A service that has run without a domain is private on purpose. Of one that has never run, nothing is known. */
export function runsPrivately(instance: Instance | undefined): boolean | undefined {
  if (!instance) return undefined;
  if (hasDomain(instance)) return false;
  return wasEverDeployed(instance) || instance.cronSchedule ? true : undefined;
}

export function hasDomain({ domains }: Instance): boolean {
  return domains.serviceDomains.length + domains.customDomains.length > 0;
}

async function findInProduction({ project, id }: RailwayEnvironment, service: string): Promise<Instance | undefined> {
  const summary = await project.production().catch(ignoreFailure);
  if (!summary || summary.id === id) return undefined;
  const production = new RailwayEnvironment(project, summary, "production");
  // A workspace can keep its production from this token.
  await production.readServices().catch(unless("denied"));
  return production.find(service);
}

/** Railway's own domain comes first, since it depends on nobody's DNS. */
export function domainOf(instance: Instance, role: Role): Domain | undefined {
  return instance.domains.serviceDomains[0] ?? customDomainsOf(instance, role)[0];
}

/** A wildcard is no address, and a preview's custom domain may be production's. */
function customDomainsOf({ domains }: Instance, role: Role): Domain[] {
  return role === "production" ? domains.customDomains.filter(({ domain }) => !domain.includes("*")) : [];
}

export function urlOf(instance: Instance, role: Role): string | undefined {
  return toAppUrl(domainOf(instance, role)?.domain);
}

/** Finds the custom domain that visitors use. Railway sends none to a domain before its owner has been verified. */
export async function findCustomUrl(environment: RailwayEnvironment, instance: Instance): Promise<string | undefined> {
  const { serviceId } = instance;
  const candidates = customDomainsOf(instance, environment.role);
  if (candidates.length === 0) return undefined;
  const unverified = await environment.api
    .call(queries.unverifiedDomains, environment.refTo(serviceId))
    .catch(unless());
  const inUse = candidates.filter(({ domain }) => !unverified?.includes(domain));
  // Of several domains, we prefer the one that Railway itself gives the app as its address.
  const named = inUse.find(({ domain }) => domain === environment.publicDomainOf(serviceId));
  return toAppUrl((named ?? inUse[0])?.domain);
}

/** Says whether a web app lacks a domain. Production is public already if it has only a wildcard domain. */
export function needsDomain(instance: Instance | undefined, role: Role): boolean {
  return !instance || (role === "preview" ? !domainOf(instance, role) : !hasDomain(instance));
}

export async function ensureDomain(environment: RailwayEnvironment, instance: Instance, port?: number): Promise<void> {
  if (!needsDomain(instance, environment.role)) return;
  const { api, id } = environment;
  const { serviceId, serviceName } = instance;
  // A copy gets no custom domain, and so loses the port that the base's leads to.
  const original = environment.base?.find(serviceId);
  const targetPort = port ?? (original && domainOf(original, "production")?.targetPort) ?? undefined;
  const create = (): Promise<Domain> =>
    api.call(mutations.createDomain, { input: { environmentId: id, serviceId, targetPort } });
  const find = async (): Promise<Domain | undefined> => {
    instance.domains = (await environment.readInstance(serviceId)).domains;
    return instance.domains.serviceDomains[0];
  };
  const made: Domain[] = [];
  await writes.ensure({
    action: `give ${serviceName} a domain`,
    failsAs: "DEPLOY_FAILED",
    write: async () => {
      const onWait = announceWait(environment.log, `a domain for ${serviceName}`);
      const creation = writes.create({ write: create, find, isUnique: true, onWait });
      made.push(await creation.catch((error: unknown) => explainLongName(error, serviceName, environment.name)));
    },
    isApplied: async () => (await find()) !== undefined,
  });
  // Two runs at once each get a domain, and both use the first. A spare does no harm if it stays.
  const spares = made.filter((domain) => domain.id !== instance.domains.serviceDomains[0]?.id);
  await Promise.all(spares.map((spare) => api.call(mutations.deleteDomain, { id: spare.id }).catch(unless())));
}

/** Railway's message asks to try again, whatever the cause. */
function explainLongName(error: unknown, service: string, environment: string): never {
  if (!isApiError(error) || `${service}-${environment}`.length <= LONGEST_LABEL) throw error;
  throw new BranchlineError("DEPLOY_FAILED", {
    summary: error.details.summary,
    why: `It joins the service's name to the environment's, and a host label holds ${LONGEST_LABEL} characters.`,
    fix: `Rename the service to at most ${LONGEST_LABEL - environment.length - 1} characters.`,
  });
}

/** `null` leaves the choice to Railway. Returns the port that the domain had, if it changed. */
export async function pointDomain(
  environment: RailwayEnvironment,
  { serviceId, serviceName, domains }: Instance,
  targetPort: number | null,
): Promise<{ from: number | null } | undefined> {
  for (const { domain, targetPort: other } of domains.customDomains) {
    if (!other || !targetPort || other === targetPort) continue;
    environment.log.warn(
      `${domain} sends traffic to port ${other} of ${serviceName}, not ${targetPort}. Change it in Railway's dashboard.`,
    );
  }
  const [domain] = domains.serviceDomains;
  const from = domain?.targetPort ?? null;
  if (!domain || from === targetPort) return undefined;
  const input = { environmentId: environment.id, serviceId, serviceDomainId: domain.id, domain: domain.domain };
  const write = (): Promise<unknown> =>
    environment.api.call(mutations.updateDomain, { input: { ...input, targetPort } });
  const isApplied = async (): Promise<boolean> => {
    const { domains: now } = await environment.readInstance(serviceId);
    return now.serviceDomains.some((each) => each.id === domain.id && each.targetPort === targetPort);
  };
  // `null` may not clear the port. Only a rollback asks for that, and its probe is the judge.
  if (targetPort === null) await write();
  else
    await writes.ensure({
      action: `point ${domain.domain} at \`port\``,
      failsAs: "DEPLOY_FAILED",
      write,
      isApplied,
    });
  domain.targetPort = targetPort;
  return { from };
}

export function hasCustomDomain({ domains }: Instance, name: string): boolean {
  return domains.customDomains.some(({ domain }) => domain.toLowerCase() === name);
}

/** Adds the domain, and leaves any other that the service has. */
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
