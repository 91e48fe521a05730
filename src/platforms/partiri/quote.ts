import { BranchlineError, refuse } from "../../errors/error.js";
import type { App } from "../target.js";
import type { Api } from "./api.js";
import { type Blueprint, breachesOf, problems } from "./blueprint.js";
import { CONFIG_FILE } from "./config-file.js";
import type { Fields, Region, Service } from "./schemas.js";
import { isRegionNamed, regionOf, type Scope } from "./scope.js";
import { checkSource, type SourceFields } from "./source.js";

/** A service that Partiri can be expected to create and deploy, and its price. */
export interface Quote {
  name: string;
  /** The create call's body, less the project. */
  body: Fields & SourceFields & { name: string };
  monthlyEuros: number;
}

export function formatPrice(monthlyEuros: number): string {
  return `${monthlyEuros.toFixed(2)} EUR a month`;
}

/** Reads only. A blueprint without a pod gets the cheapest. */
export async function quote(api: Api, workspace: string, name: string, blueprint: Blueprint): Promise<Quote> {
  refuse("USAGE_ERROR", "the service to create on Partiri", breachesOf(name, blueprint.definition));
  const [regions, pods, source] = await Promise.all([
    api.regions(workspace),
    blueprint.pod ? [{ id: blueprint.pod }] : api.pods(workspace),
    checkSource(api, workspace, blueprint),
  ]);
  const region = chooseRegion(regions, blueprint.region);
  const prices = await api.prices(region.id, blueprint.pod);
  // A pod without a price is unpriced, not free, and the list's order says nothing of price.
  const [cheapest] = [...prices].filter(([id]) => pods.some((pod) => pod.id === id)).sort((a, b) => a[1] - b[1]);
  if (!cheapest) {
    throw new BranchlineError("USAGE_ERROR", {
      summary: "Partiri names no price for the service.",
      why: `${blueprint.pod ? `The pod ${blueprint.pod} has no price` : "No pod has a price"} in ${region.name}.`,
      fix: blueprint.pod ? `Correct \`service.pod\` in ${CONFIG_FILE}.` : "Set `region` to another region.",
    });
  }
  const [pod, monthlyEuros] = cheapest;
  const placement = { fk_workspace: workspace, fk_region: region.id, fk_pod: pod };
  return { name, body: { name, ...blueprint.definition, ...source, ...placement }, monthlyEuros };
}

/** Stops unless the workflow has agreed to pay for new services. */
export function requireConsent({ context }: Scope, quotes: readonly Quote[]): void {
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
export async function checkFit(scope: Scope, { settings }: App, service: Service, remedy: string): Promise<void> {
  const region = settings.region && chooseRegion(await scope.api.regions(await scope.workspaceId()), settings.region);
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
