// Chooses a service's region, pod and replicas, and has their price accepted. Partiri charges for them in advance.

import { BranchlineError, problems, refuse } from "../../errors/error.js";
import type { PlatformContext } from "../platform.js";
import { formatMemory, type ServiceSettings } from "../service-settings.js";
import type { App } from "../target.js";
import { CONFIG_FILE } from "./config-file.js";
import type { ProjectClient } from "./project-client.js";
import type { Fields, Pod, Region, Service, SizeFields } from "./schemas.js";
import { isRegionNamed, regionOf } from "./service.js";
import { breachesOf, checkSource, type ServiceSpec, type SourceFields } from "./service-spec.js";

const MB_IN: Record<string, number> = { mi: 1, gi: 1024, m: 1e6 / 2 ** 20, g: 1e9 / 2 ** 20 };

/** A quote describes a service that Partiri can be expected to create and deploy, with its price. */
export interface Quote {
  name: string;
  /** This is the create call's body, without the project. */
  body: Fields & SourceFields & SizeFields & { name: string };
  monthlyEuros: number;
}

/** Changes nothing. The pod is chosen by `settings`, or else by the spec, or else as the cheapest. */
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
  confirmCharge(project.context, name, prices.get(usualPod ?? "") ?? Number.NaN, monthlyEuros);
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

/** Partiri writes sizes as Kubernetes does: `500m`, `2Gi`. */
export function sizeOf(pod: Pod | undefined): Pick<ServiceSettings, "cpu" | "memory"> {
  const [, cores, milli] = /^([\d.]+) ?(m)?/.exec(pod?.cpu_limit ?? pod?.cpu ?? "") ?? [];
  const [, amount, unit = ""] = /^([\d.]+) ?([mg]i?)b?$/i.exec(pod?.ram_limit ?? pod?.ram ?? "") ?? [];
  return {
    cpu: Number(cores) / (milli ? 1000 : 1) || undefined,
    memory: Math.round(Number(amount) * (MB_IN[unit.toLowerCase()] ?? 0)) || undefined,
  };
}

/** A pod of a custom size is not listed, so its size is unknown. */
export async function readSize(project: ProjectClient, service: Service): Promise<ServiceSettings> {
  const pods = await project.pods();
  return { replicas: service.replica_count ?? 1, ...sizeOf(pods.find(({ id }) => id === service.fk_pod)) };
}

/** Returns the pods that have the declared size. */
function podsOfSize(pods: readonly Pod[], { cpu, memory }: ServiceSettings): Pod[] {
  const fits = (size: ServiceSettings): boolean => (!cpu || size.cpu === cpu) && (!memory || size.memory === memory);
  const fitting = pods.filter((pod) => fits(sizeOf(pod)));
  if (fitting.length > 0 || (!cpu && !memory)) return fitting;
  const offered = pods
    .map(sizeOf)
    .map((size) => `${size.cpu ?? "?"} vCPU with ${size.memory ? formatMemory(size.memory) : "?"}`);
  throw new BranchlineError("USAGE_ERROR", {
    summary: "Partiri lists no pod with that `cpu` and `memory`.",
    why: `It has: ${offered.join(", ")}.`,
    fix: "Choose one of them in `settings`. For a custom size, remove both, and set it in Partiri's dashboard.",
  });
}

/** Returns what must change for the service to have its settings. Throws if that costs more and is not accepted. */
export async function planSize(
  project: ProjectClient,
  { name, serviceSettings: wanted }: App,
  serviceId: string,
): Promise<SizeFields> {
  if (!wanted) return {};
  const { api } = project;
  const [service, pods] = await Promise.all([api.service(serviceId), project.pods()]);
  const fitting = podsOfSize(pods, wanted);
  const keepsPod = (!wanted.cpu && !wanted.memory) || fitting.some(({ id }) => id === service.fk_pod);
  const [before, after] = [service.replica_count ?? 1, wanted.replicas ?? service.replica_count ?? 1];
  if (keepsPod && before === after) return {};

  const prices = await api.prices(regionOf(service) ?? "", service.fk_pod);
  const pod = keepsPod ? service.fk_pod : (cheapestOf(fitting, prices) ?? fitting[0]?.id);
  const monthly = (id = "", count: number): number =>
    (prices.get(id) ?? Number.NaN) * count * (service.replicas?.length || 1);
  confirmCharge(project.context, name, monthly(service.fk_pod, before), monthly(pod, after));
  return { ...(!keepsPod && { fk_pod: pod }), ...(before !== after && { replica_count: after }) };
}

/** A pod without a price is unpriced, not free, and the list's order says nothing of price. */
function cheapestOf(pods: readonly Pod[], prices: ReadonlyMap<string, number>): string | undefined {
  return [...prices]
    .filter(([id]) => pods.some((pod) => pod.id === id))
    .sort((one, other) => one[1] - other[1])[0]?.[0];
}

/** The prices are in euros a month. One that Partiri does not state may be higher, so it needs a `yes` too. */
function confirmCharge(context: PlatformContext, app: string, before: number, after: number): void {
  if (after <= before || context.options.yes) return;
  throw new BranchlineError("CONFIRMATION_REQUIRED", {
    summary: `With these \`settings\`, ${app} costs ${formatPrice(after)}.`,
    why: `Without them it costs ${formatPrice(before)}, and Partiri charges in advance.`,
    fix: "Set `yes: true` to accept the charge, or ask for less in `settings`.",
    meta: { monthlyPrice: after || undefined, currency: "EUR" },
  });
}

export function formatPrice(monthlyEuros: number | undefined): string {
  return Number.isFinite(monthlyEuros)
    ? `${monthlyEuros?.toFixed(2)} EUR a month`
    : "a monthly price that Partiri does not state";
}
