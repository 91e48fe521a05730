import { BranchlineError } from "../../errors/error.js";
import { toAppUrl } from "../../http/address.js";
import type { Role } from "../target.js";
import * as mutations from "./api/mutations.js";
import * as queries from "./api/queries.js";
import { isRefusal } from "./api/refusal.js";
import type { Domain, Instance } from "./api/shapes.js";
import { createNamed } from "./create-named.js";
import type { RailwayEnvironment } from "./environment.js";
import { wasEverDeployed } from "./releases.js";

const LONGEST_LABEL = 63;

/** Railway's own domain comes first, since it depends on nobody's DNS. A custom one may be production's. */
export function domainOf({ domains }: Instance, role: Role): Domain | undefined {
  const custom = role === "production" ? domains.customDomains.find(({ domain }) => !domain.includes("*")) : undefined;
  return domains.serviceDomains[0] ?? custom;
}

export function urlOf(instance: Instance, role: Role): string | undefined {
  return toAppUrl(domainOf(instance, role)?.domain);
}

/** A production service that has run without a domain is private on purpose. */
export function needsDomain(instance: Instance | undefined, role: Role): boolean {
  return !instance || (!domainOf(instance, role) && (role === "preview" || !wasEverDeployed(instance)));
}

export async function ensureDomain(environment: RailwayEnvironment, instance: Instance, port?: number): Promise<void> {
  if (!needsDomain(instance, environment.role)) return;
  const { api, id } = environment;
  const { serviceId, serviceName } = instance;
  const domain = await createNamed(
    `a domain for ${serviceName}`,
    environment.project.session.context.log,
    () => api.call(mutations.createDomain, { input: { environmentId: id, serviceId, targetPort: port } }),
    async () =>
      (await api.list(queries.instances, { id })).find((each) => each.serviceId === serviceId)?.domains
        .serviceDomains[0],
  ).catch((error: unknown) => {
    // Railway's message asks to try again, whatever the cause.
    if (!isRefusal(error) || `${serviceName}-${environment.name}`.length <= LONGEST_LABEL) throw error;
    throw new BranchlineError("DEPLOY_FAILED", {
      summary: error.details.summary,
      why: `It joins the service's name to the environment's, and a host label holds ${LONGEST_LABEL} characters.`,
      fix: `Rename the service to at most ${LONGEST_LABEL - environment.name.length - 1} characters.`,
    });
  });
  instance.domains.serviceDomains.push(domain);
}

/** `null` leaves the choice to Railway. Returns the port that the domain had, if it changed. */
export async function pointDomain(
  environment: RailwayEnvironment,
  { serviceId, serviceName, domains }: Instance,
  targetPort: number | null,
): Promise<{ from: number | null } | undefined> {
  for (const { domain, targetPort: other } of domains.customDomains) {
    if (!other || !targetPort || other === targetPort) continue;
    environment.project.session.context.log.warn(
      `${domain} sends traffic to port ${other} of ${serviceName}, not ${targetPort}. Change it in Railway's dashboard.`,
    );
  }
  const [domain] = domains.serviceDomains;
  const from = domain?.targetPort ?? null;
  if (!domain || from === targetPort) return undefined;
  const input = { environmentId: environment.id, serviceId, serviceDomainId: domain.id, domain: domain.domain };
  await environment.api.call(mutations.updateDomain, { input: { ...input, targetPort } });
  domain.targetPort = targetPort;
  return { from };
}
