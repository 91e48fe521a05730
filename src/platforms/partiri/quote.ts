import { BranchlineError, refuse } from "../../errors/error.js";
import type { App } from "../target.js";
import type { Api } from "./api.js";
import { type Blueprint, breachesOf, problems } from "./blueprint.js";
import { CONFIG_FILE } from "./config-file.js";
import { hasStatus, unless } from "./refusals.js";
import type { Region, Service } from "./schemas.js";
import { regionOf, type Scope } from "./scope.js";

/** A service that Partiri can be expected to create and deploy, and its price. */
export interface Quote {
  name: string;
  /** The create call's body, less the project. */
  body: object;
  monthlyEuros: number;
}

export function formatPrice(monthlyEuros: number): string {
  return `${monthlyEuros.toFixed(2)} EUR a month`;
}

/** Reads only. A blueprint without a pod gets the cheapest. */
export async function quote(api: Api, workspace: string, name: string, blueprint: Blueprint): Promise<Quote> {
  refuse("USAGE_ERROR", "the service to create on Partiri", breachesOf(name, blueprint.definition));
  const [regions, pods] = await Promise.all([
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
  const placement = { fk_workspace: workspace, fk_region: region.id, fk_pod: pod, fk_service_secret: blueprint.secret };
  return { name, body: { name, ...blueprint.definition, ...placement }, monthlyEuros };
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
  const isWanted = ({ id, name, label }: Region): boolean =>
    [id, name, label].some((text) => text?.toLowerCase() === wanted?.toLowerCase());
  const [region, rival] = wanted ? regions.filter(isWanted) : regions;
  if (region && !rival) return region;
  throw new BranchlineError("USAGE_ERROR", {
    summary: wanted ? `"${wanted}" does not name one Partiri region.` : "The new service needs a region.",
    why: `The workspace has: ${regions.map(({ name }) => name).join(", ") || "none"}.`,
    fix: "Set `region` to one of them.",
  });
}

/** Has Partiri try the source before a month is paid for it. A key that may not probe goes on without. */
async function checkSource(api: Api, workspace: string, { definition, secret }: Blueprint): Promise<void> {
  const { registry_url: image, repository_url: url = "", repository_branch: branch = "" } = definition;
  if (image) {
    if ((await unless([403], api.canPull(workspace, image, secret))) !== false) return;
    throw new BranchlineError("USAGE_ERROR", {
      summary: "Partiri cannot pull the image.",
      why: `${image} does not exist, or is private.`,
      fix: "Check `image`. For a private one, give the production service a registry secret.",
    });
  }
  const branches = await unless([403], api.branches(workspace, url, secret)).catch((error: unknown) => {
    if (!hasStatus(error, 400, 404, 422)) throw error;
    throw new BranchlineError("REPO_NOT_CONNECTED", {
      ...error.details,
      fix: `Add a repository secret on Partiri, and set it on the production service or in ${CONFIG_FILE}.`,
    });
  });
  if (!branches || branches.includes(branch)) return;
  throw new BranchlineError("BRANCH_NOT_DEPLOYABLE", {
    summary: `Partiri cannot find the branch ${branch}.`,
    why: "It builds what has been pushed to the repository, never the files on this machine.",
    fix: "Push the branch, or name a pushed one in `branch`.",
  });
}
