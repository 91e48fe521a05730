import type { VariableWrite } from "../../variables/plan.js";
import type { DnsRecord } from "../operations.js";
import type { Rollout } from "../rollout.js";
import type { AbandonedDeploy, App, DeployRequest, HostedApp, PastRelease } from "../target.js";

export type AppOperations = Pick<HostedApp, "countRequests" | "readMetrics" | "restart" | "checkPause"> &
  Required<Pick<HostedApp, "readLog" | "pause" | "resume">>;

interface LegacyTarget {
  writeVariables(app: App, write: VariableWrite): Promise<void>;
  deploy(request: DeployRequest): Promise<Rollout>;
  history(app: App): Promise<PastRelease[]>;
  restore(app: App, release: PastRelease): Promise<Rollout>;
  operate(app: App): Promise<AppOperations>;
  cancelAbandoned?(app: App, deploy: AbandonedDeploy): Promise<boolean>;
  missingDnsRecords?(app: App, domain: string): Promise<DnsRecord[]>;
}

/** Serves the per-app contract from a target whose methods still take an app. */
export function legacyApp(target: LegacyTarget, app: App, optional: readonly string[]): HostedApp {
  const operations = ["readLog", "pause", "resume", ...optional].map((name) => [
    name,
    async (...args: unknown[]) => {
      const all = await target.operate(app);
      return Reflect.get(all, name).apply(all, args);
    },
  ]);
  return {
    writeVariables: (write) => target.writeVariables(app, write),
    deploy: (request) => target.deploy(request),
    history: () => target.history(app),
    rollBackTo: (release) => target.restore(app, release),
    cancelAbandoned: target.cancelAbandoned?.bind(target, app),
    missingDnsRecords: target.missingDnsRecords?.bind(target, app),
    ...Object.fromEntries(operations),
  };
}
