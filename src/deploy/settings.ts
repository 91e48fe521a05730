// What a release says of its `settings`. The platform writes them as it deploys.

import { describeError } from "../errors/error.js";
import type { SettingChange } from "../platforms/service-settings.js";
import type { AppResult, Facts } from "../report/result.js";
import { describeSetting } from "../report/status.js";
import type { DeployContext } from "./context.js";
import type { AppPlan } from "./plan.js";

export function changedSettings({ settings }: AppPlan): SettingChange[] | undefined {
  return settings.length > 0 ? settings : undefined;
}

export function describeSettings(app: string, changes: readonly SettingChange[]): string[] {
  return changes.length > 0 ? [`Change settings of ${app}: ${changes.map(describeSetting).join(", ")}`] : [];
}

/** On every release, for as long as a declared domain lacks any. The apps are live whether or not this can be read. */
export async function findDnsRecords(
  { target: { host, apps }, reporter }: DeployContext,
  results: readonly AppResult[],
): Promise<Facts> {
  const lists = apps.map(async (app) => {
    const domain = app.serviceSettings?.domain;
    const isLive = results.some(
      ({ name, outcome }) => name === app.name && ["promoted", "unchanged"].includes(outcome),
    );
    if (!domain || !isLive || host.role !== "production") return [];
    const records = await host
      .app(app)
      .then((hosted) => hosted.missingDnsRecords?.(domain))
      .catch((error: unknown) => {
        reporter.warn(`The DNS records of ${domain} could not be read. ${describeError(error)}`);
      });
    return records?.map((record) => ({ domain, record })) ?? [];
  });
  const missing = (await Promise.all(lists)).flat();
  if (missing.length === 0) return {};
  return {
    dnsRecords: missing.map(({ record }) => record),
    notes: missing.map(
      ({ domain, record: { type, name, value } }) =>
        `For ${domain} to work, set the DNS record \`${type} ${name} ${value}\`.`,
    ),
  };
}
