import { BranchlineError, problems, refuse } from "../../../errors/error.js";
import type { ServiceSettings } from "../../service-settings.js";
import type { App } from "../../target.js";
import { isRegionNamed, type ProjectClient, regionOf } from "../api/project.js";
import type { Fields, Region, Service } from "../api/schemas.js";
import { CONFIG_FILE } from "../deploy/config-file.js";
import { breachesOf, type ServiceSpec } from "../deploy/service-spec.js";
import { checkSource, type SourceFields } from "../deploy/source.js";
import type { SizeFields } from "./size.js";
import { cheapestOf, confirmCharge, formatPrice, podsOfSize } from "./size.js";

/** A service that Partiri can be expected to create and deploy, and its price. */
export interface Quote {
  name: string;
  /** The create call's body, less the project. */
  body: Fields & SourceFields & SizeFields & { name: string };
  monthlyEuros: number;
}

/** Reads only. A spec without a pod gets the cheapest, and `settings` go before both. */
export async function quote(
  project: Pick<ProjectClient, "api" | "context" | "workspaceId">,
  name: string,
  spec: ServiceSpec,
  settings: ServiceSettings = {},
): Promise<Quote> {
  const [{ api }, workspace] = [project, await project.workspaceId()];
  const isSized = Boolean(settings.cpu || settings.memory);
  refuse("USAGE_ERROR", "the service to create on Partiri", breachesOf(name, spec.definition));
  const [regions, pods, source] = await Promise.all([
    api.regions(workspace),
    spec.pod && !isSized ? [] : api.pods(workspace),
    checkSource(api, workspace, spec),
  ]);
  const region = chooseRegion(regions, spec.region);
  const prices = await api.prices(region.id, spec.pod);
  const usualPod = spec.pod ?? cheapestOf(pods, prices);
  const pod = isSized ? cheapestOf(podsOfSize(pods, settings), prices) : usualPod;
  const price = prices.get(pod ?? "");
  if (price === undefined) {
    throw new BranchlineError("USAGE_ERROR", {
      summary: "Partiri names no price for the service.",
      why: `${spec.pod ? `The pod ${spec.pod} has no price` : "No pod has a price"} in ${region.name}.`,
      fix: spec.pod ? `Correct \`service.pod\` in ${CONFIG_FILE}.` : "Set `region` to another region.",
    });
  }
  const { replicas } = settings;
  const monthlyEuros = price * (replicas ?? 1);
  confirmCharge(project, name, prices.get(usualPod ?? "") ?? Number.NaN, monthlyEuros);
  const placement = { fk_workspace: workspace, fk_region: region.id, fk_pod: pod, replica_count: replicas };
  return { name, body: { name, ...spec.definition, ...source, ...placement }, monthlyEuros };
}

/** Stops unless the workflow has agreed to pay for new services. */
export function requireConsent({ context }: ProjectClient, quotes: readonly Quote[]): void {
  if (quotes.length === 0 || context.options.allowPaidPreviews) return;
  const total = quotes.reduce((sum, { monthlyEuros }) => sum + monthlyEuros, 0);
  const services = quotes.length === 1 ? "a new Partiri service" : `${quotes.length} new Partiri services`;
  throw new BranchlineError("CONFIRMATION_REQUIRED", {
    summary: `This needs ${services}, at ${formatPrice(total)}.`,
    why: "Partiri charges a whole month when a service is created, however soon it is removed.",
    fix: "Set `allow-paid-previews: true` to accept the charge.",
    meta: { monthlyPrice: total, currency: "EUR" },
  });
}

/** Refuses inputs that would need an existing service moved, or given another kind of source. */
export async function checkFit(
  project: ProjectClient,
  { settings }: App,
  service: Service,
  remedy: string,
): Promise<void> {
  const region =
    settings.region && chooseRegion(await project.api.regions(await project.workspaceId()), settings.region);
  const found = problems([
    [region && region.id !== regionOf(service), "It runs in another region.", `Remove \`region\`, or ${remedy}.`],
    [settings.image && !service.registry_url, "It builds from a repository.", `Remove \`image\`, or ${remedy}.`],
  ]);
  refuse("FEATURE_UNAVAILABLE", `the settings for the service ${service.name}`, found);
}

function chooseRegion(regions: readonly Region[], wanted: string | undefined): Region {
  const [region, rival] = wanted ? regions.filter((each) => isRegionNamed(each, wanted)) : regions;
  if (region && !rival) return region;
  throw new BranchlineError("USAGE_ERROR", {
    summary: wanted ? `"${wanted}" does not name one Partiri region.` : "The new service needs a region.",
    why: `The workspace has: ${regions.map(({ name }) => name).join(", ") || "none"}.`,
    fix: "Set `region` to one of them.",
  });
}
