import type { Metrics, Sample } from "../operations.js";
import { endedRollout } from "../rollout.js";
import { toAppUrl } from "../shared/addresses.js";
import type { AppOperations } from "../shared/legacy-app.js";
import { addUp } from "../shared/metrics.js";
import type { ProjectClient, Snapshot } from "./api/project.js";
import type { Service } from "./api/schemas.js";
import { typeOf } from "./resources/app-type.js";
import { runJob } from "./resources/job-request.js";
import { readLog } from "./resources/logs.js";
import { readSize } from "./resources/size.js";

export function operateOnPartiri(project: ProjectClient, snapshot: Snapshot): AppOperations {
  const { service } = snapshot;
  return {
    readLog: (release, query) => readLog(project, snapshot, release, query),
    readMetrics: (since) => readMetrics(project, service, since),
    pause: () => runJob(project, service, "pause").then(() => true),
    async resume(release) {
      await runJob(project, service, "unpause");
      const url = typeOf(service) === "web" ? toAppUrl(service.external_sd_url) : undefined;
      return endedRollout(release, { state: "live", url });
    },
  };
}

async function readMetrics(project: ProjectClient, service: Service, since: number): Promise<Metrics> {
  const period = { start: Math.floor(since / 1000), end: Math.ceil(Date.now() / 1000) };
  const read = async (of: "cpu" | "memory", scale: number): Promise<Sample[]> =>
    addUp(
      (await project.api.usage(service.id, of, period)).flat().map(([time, value]) => [time * 1000, value * scale]),
    );
  const [cpu, memory, size] = await Promise.all([read("cpu", 1), read("memory", 2 ** -20), readSize(project, service)]);
  const pods = (size.replicas ?? 1) * (service.replicas?.length || 1);
  return { cpu, memory, memoryLimit: size.memory && size.memory * pods };
}
