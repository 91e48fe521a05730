// Whether a service is public. Giving one a domain cannot be taken back from whoever has seen it.

import { ignoreFailure } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import type { App } from "../../target.js";
import type { Instance } from "../api/schemas.js";
import { RailwayEnvironment } from "./environment.js";
import { wasEverDeployed } from "./releases.js";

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

/** A service that has run without a domain is private on purpose. One that has never run shows nothing. */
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
