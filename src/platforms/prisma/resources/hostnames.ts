import { z } from "zod";
import { BranchlineError } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import { eventually } from "../../../http/writes.js";
import type { DnsRecord } from "../../operations.js";
import { toAppUrl } from "../../shared/addresses.js";
import type { Role } from "../../target.js";
import { createAndReadBack } from "../api.js";
import type { ProjectClient, Service } from "../project-client.js";
import { DOMAIN_MOVE_WAIT } from "../timings.js";

const Records = z.array(z.object({ type: z.string(), name: z.string(), value: z.string() })).default([]);
const Hostname = z.object({ hostname: z.string(), status: z.string() });
/** This older kind lists its records even once they are published, so only its status tells. */
const CustomDomain = Hostname.extend({ dnsRecords: Records }).transform(({ dnsRecords, ...domain }) => ({
  ...domain,
  records: ["provisioning_tls", "active"].includes(domain.status) ? [] : dnsRecords,
}));
/** Prisma lists only the records that are still to be published. */
const RoutingUrl = Hostname.extend({ state: z.string(), records: Records });
type RoutingUrl = z.infer<typeof RoutingUrl>;
const MOVING_STATES = ["updating", "update_failed"];

interface Hostnames {
  /** The custom domain that visitors use. */
  customUrl?: string;
  /** These domains are in use, but do not lead to the service's promoted deployment. */
  stale: string[];
}

/** Prisma has two kinds of custom domain, each with a list of its own. Only production can have either. */
export async function readHostnames(project: ProjectClient, service: Service, role: Role): Promise<Hostnames> {
  if (role !== "production") return { stale: [] };
  const [urls, domains] = await Promise.all([listUrls(project, service), listDomains(project, service)]);
  const inUse =
    urls.find(({ status, state }) => status === "active" && ["active", ...MOVING_STATES].includes(state)) ??
    domains.find(({ status }) => status === "active");
  return { customUrl: toAppUrl(inUse?.hostname), stale: staleAmong(urls) };
}

export async function findHostname(
  project: ProjectClient,
  service: Service,
  name: string,
): Promise<{ records: DnsRecord[] } | undefined> {
  const [urls, domains] = await Promise.all([listUrls(project, service), listDomains(project, service)]);
  return [...urls, ...domains].find(({ hostname }) => hostname === name);
}

/** Adds a custom domain, which goes live by itself once its DNS records are published. */
export async function ensureHostname(project: ProjectClient, service: Service, hostname: string): Promise<void> {
  const find = (): Promise<unknown> => findHostname(project, service, hostname);
  if (await find()) return;
  const request = { params: { path: { serviceId: service.id } }, body: { hostname, createDomainOwnership: true } };
  const write = (): Promise<unknown> => project.api.client.POST("/v1/services/{serviceId}/urls", request);
  await createAndReadBack(`add the domain ${hostname}`, { write, find });
}

async function listDomains({ api }: ProjectClient, service: Service): Promise<z.infer<typeof CustomDomain>[]> {
  const call = api.client.GET("/v1/services/{serviceId}/domains", { params: { path: { serviceId: service.id } } });
  return (await api.one(z.array(CustomDomain), call).catch(unless("denied", "absent"))) ?? [];
}

async function listUrls({ api }: ProjectClient, service: Service): Promise<RoutingUrl[]> {
  const call = api.client.GET("/v1/services/{serviceId}/urls", { params: { path: { serviceId: service.id } } });
  return (await api.one(z.array(RoutingUrl), call).catch(unless("denied", "absent"))) ?? [];
}

function staleAmong(urls: readonly RoutingUrl[]): string[] {
  const stale = urls.filter(({ status, state }) => status === "active" && MOVING_STATES.includes(state));
  return stale.map(({ hostname }) => hostname);
}

export async function awaitHostnames(project: ProjectClient, service: Service): Promise<void> {
  let hostnames: string[] = [];
  const haveMoved = async (): Promise<boolean> => {
    hostnames = staleAmong(await listUrls(project, service));
    return hostnames.length === 0;
  };
  if (await eventually(haveMoved, DOMAIN_MOVE_WAIT)) return;
  throw new BranchlineError("DEPLOY_FAILED", {
    summary: `${hostnames.join(", ")} may still serve an earlier release of ${service.name}.`,
    why: "Prisma has moved the service's own address, but not every custom domain.",
    fix: "Prisma keeps trying. Look at the service's domains in the Prisma Console, and run it again once they are active.",
    meta: { cause: "custom-domain", hostnames },
    retryable: true,
  });
}
