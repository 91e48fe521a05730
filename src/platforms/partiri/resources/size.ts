// How many pods a service runs, and of which size. Partiri charges for more of either at once.

import { BranchlineError } from "../../../errors/error.js";
import type { ServiceSettings } from "../../service-settings.js";
import { formatMemory } from "../../service-settings.js";
import type { App } from "../../target.js";
import type { ProjectClient } from "../api/project.js";
import { regionOf } from "../api/project.js";
import type { Pod, Service } from "../api/schemas.js";

export type SizeFields = Partial<Pick<Service, "fk_pod" | "replica_count">>;

const MB_IN: Record<string, number> = { mi: 1, gi: 1024, m: 1e6 / 2 ** 20, g: 1e9 / 2 ** 20 };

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
  const pods = await project.api.pods(await project.workspaceId());
  return { replicas: service.replica_count ?? 1, ...sizeOf(pods.find(({ id }) => id === service.fk_pod)) };
}

/** Those that have the declared size. */
export function podsOfSize(pods: readonly Pod[], { cpu, memory }: ServiceSettings): Pod[] {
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

/** What has to change for the service to have its settings. Throws if that costs more, and nobody has accepted it. */
export async function planSize(
  project: ProjectClient,
  { name, serviceSettings: wanted }: App,
  serviceId: string,
): Promise<SizeFields> {
  if (!wanted) return {};
  const { api } = project;
  const [service, pods] = await Promise.all([api.service(serviceId), project.workspaceId().then((id) => api.pods(id))]);
  const fitting = podsOfSize(pods, wanted);
  const keepsPod = (!wanted.cpu && !wanted.memory) || fitting.some(({ id }) => id === service.fk_pod);
  const [before, after] = [service.replica_count ?? 1, wanted.replicas ?? service.replica_count ?? 1];
  if (keepsPod && before === after) return {};

  const prices = await api.prices(regionOf(service) ?? "", service.fk_pod);
  const pod = keepsPod ? service.fk_pod : (cheapestOf(fitting, prices) ?? fitting[0]?.id);
  const monthly = (id = "", count: number): number =>
    (prices.get(id) ?? Number.NaN) * count * (service.replicas?.length || 1);
  confirmCharge(project, name, monthly(service.fk_pod, before), monthly(pod, after));
  return { ...(!keepsPod && { fk_pod: pod }), ...(before !== after && { replica_count: after }) };
}

/** A pod without a price is unpriced, not free, and the list's order says nothing of price. */
export function cheapestOf(pods: readonly Pick<Pod, "id">[], prices: ReadonlyMap<string, number>): string | undefined {
  return [...prices]
    .filter(([id]) => pods.some((pod) => pod.id === id))
    .sort((one, other) => one[1] - other[1])[0]?.[0];
}

/** In euros a month. A price that Partiri does not state may be higher. */
export function confirmCharge(
  { context }: Pick<ProjectClient, "context">,
  app: string,
  before: number,
  after: number,
): void {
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
