import { z } from "zod";
import { BranchlineError } from "../../../errors/error.js";
import { eventually } from "../../shared/writes.js";
import type { ProjectClient } from "../api/project.js";
import { allow } from "../api/refusal.js";
import type { Service } from "../api/schemas.js";

const RoutingUrl = z.object({ hostname: z.string(), status: z.string(), state: z.string() });
const MOVING_STATES = ["updating", "update_failed"];
/** Prisma moves hostnames during a promote, and tries a failed move again shortly after. */
const MOVE_WAIT = { firstMs: 500, mostMs: 2000, forMs: 15_000 };

/** The custom domains that are in use but not on the service's promoted deployment. */
export async function findStaleHostnames({ api }: ProjectClient, service: Service): Promise<string[]> {
  const call = api.client.GET("/v1/services/{serviceId}/urls", { params: { path: { serviceId: service.id } } });
  const urls = (await api.one(z.array(RoutingUrl), call).catch(allow(403, 404))) ?? [];
  const stale = urls.filter(({ status, state }) => status === "active" && MOVING_STATES.includes(state));
  return stale.map(({ hostname }) => hostname);
}

export async function awaitHostnames(project: ProjectClient, service: Service): Promise<void> {
  let hostnames: string[] = [];
  const haveMoved = async (): Promise<boolean> => {
    hostnames = await findStaleHostnames(project, service);
    return hostnames.length === 0;
  };
  if (await eventually(haveMoved, MOVE_WAIT)) return;
  throw new BranchlineError("DEPLOY_FAILED", {
    summary: `${hostnames.join(", ")} may still serve an earlier release of ${service.name}.`,
    why: "Prisma has moved the service's own address, but not every custom domain.",
    fix: "Prisma keeps trying. Look at the service's domains in the Prisma Console, and run it again once they are active.",
    meta: { cause: "custom-domain", hostnames },
    retryable: true,
  });
}
