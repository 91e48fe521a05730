import { BranchlineError, refuse } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import type { App } from "../../target.js";
import * as queries from "../api/queries.js";
import type { DeployConfig } from "../api/schemas.js";
import type { RailwayEnvironment } from "./environment.js";
import { liveDeployment } from "./releases.js";
import { volumeOf } from "./volumes.js";

/** Replicas by region. `null` takes a region away. */
export type Placement = Record<string, { numReplicas: number } | null>;

export async function readDeployConfig({ api, id }: RailwayEnvironment, serviceId: string): Promise<DeployConfig> {
  return (await api.call(queries.config, { id })).services?.[serviceId]?.deploy ?? {};
}

export function regionsInUse({ multiRegionConfig }: DeployConfig): [region: string, replicas: number][] {
  return Object.entries(multiRegionConfig ?? {}).flatMap(([name, placement]): [string, number][] =>
    placement && placement.numReplicas !== 0 ? [[name, placement.numReplicas ?? 1]] : [],
  );
}

/** The change that moves every replica to `region` and gives each region that many, unless it is so. */
export function placeReplicas(config: DeployConfig, region?: string, replicas?: number): Placement | undefined {
  const used = regionsInUse(config);
  if (region && (used.length !== 1 || used[0]?.[0] !== region)) {
    const numReplicas = replicas ?? (used.reduce((sum, [, count]) => sum + count, 0) || 1);
    return { ...Object.fromEntries(used.map(([name]) => [name, null])), [region]: { numReplicas } };
  }
  const due = replicas ? used.filter(([, count]) => count !== replicas) : [];
  return replicas && due.length > 0
    ? Object.fromEntries(due.map(([name]) => [name, { numReplicas: replicas }]))
    : undefined;
}

/**
 * Refuses a region that Railway lacks, or a move with downtime that nobody has accepted. Returns the plan's steps.
 * `origin` is the target's environment, or the one that it will be copied from.
 */
export async function checkRegion(origin: RailwayEnvironment, isTarget: boolean, app: App): Promise<string[]> {
  const { region } = app.settings;
  if (!region) return [];
  const { api, context } = origin.project.session;
  const instance = origin.find(app.id);
  const [offered, move] = await Promise.all([
    api.call(queries.regions, { id: origin.project.id }).catch(unless("denied")),
    instance && readDeployConfig(origin, instance.serviceId).then((config) => placeReplicas(config, region)),
  ]);
  // A service may stay in a region that is no longer offered.
  if (instance && !move) return [];
  const wanted = offered?.find(({ id, name }) => region === name || region === id);
  if (offered?.length && !wanted) {
    const fix = `Set \`region\` to one of: ${[...new Set(offered.map(({ name }) => name))].join(", ")}.`;
    refuse("USAGE_ERROR", "the inputs", [{ message: `Railway has no region "${region}" for this project.`, fix }]);
  }

  const volume = isTarget && instance ? volumeOf(origin, instance.serviceId) : undefined;
  if (!instance || !volume || (volume.region && [region, wanted?.id, wanted?.name].includes(volume.region))) return [];
  const isInUse = origin.role === "production" || liveDeployment(instance) !== undefined;
  if (!isInUse || context.options.yes) return [`Move the volume ${volume.volume.name} to ${region}`];
  throw new BranchlineError("CONFIRMATION_REQUIRED", {
    summary: `Moving ${app.name} to ${region} means downtime in ${origin.name}.`,
    why: `Railway stops the service while it moves the volume ${volume.volume.name}${volume.region ? ` from ${volume.region}` : ""}.`,
    fix: "Set `yes: true` to accept that, or remove `region`.",
  });
}
