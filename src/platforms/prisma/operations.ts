import { BranchlineError } from "../../errors/error.js";
import type { Rollout } from "../rollout.js";
import type { AppOperations } from "../shared/legacy-app.js";
import { eventually } from "../shared/writes.js";
import type { App, Role } from "../target.js";
import { allow } from "./api/refusal.js";
import { READ_LAG } from "./api/writes.js";
import type { Deployments } from "./resources/deployments.js";
import { isActive } from "./resources/deployments.js";
import type { Hostnames } from "./resources/hostnames.js";
import { readLog } from "./resources/logs.js";
import { PrismaRollout, startAgain } from "./rollout.js";

export function operateOnPrisma(
  deployments: Deployments,
  app: App,
  role: Role,
  readHostnames: () => Promise<Hostnames>,
): AppOperations {
  /** Never a stop and a start: a stop can take over an hour, and nothing can be started meanwhile. */
  const fork = async (id: string): Promise<Rollout> => {
    const current = await deployments.read(id);
    if (current?.status === "stopped") return startAgain(deployments, app, role, id);
    const forkId = current && (await deployments.fork(current).catch(allow(409, 422)));
    if (forkId) return new PrismaRollout(deployments, app, role, forkId, {});
    throw new BranchlineError("DEPLOY_FAILED", {
      summary: `Prisma cannot start ${app.name} again now.`,
      why: `Its deployment is ${current?.status ?? "deleted"}, and Prisma will not copy it. A stop can take over an hour.`,
      fix: "Run it again later, or deploy, which needs no wait.",
      retryable: true,
    });
  };
  const heldByDomain = (domain: string): BranchlineError =>
    new BranchlineError("FEATURE_UNAVAILABLE", {
      summary: `Prisma will not pause ${app.name}.`,
      why: `It stops no deployment that ${domain} leads to.`,
      fix: "Remove the domain in the Prisma Console first, or deploy a maintenance page.",
    });

  return {
    readLog: (release, query) => readLog(deployments.project.api, release, query),
    restart: fork,
    async checkPause() {
      const { customUrl } = await readHostnames();
      if (customUrl) throw heldByDomain(customUrl);
    },
    async pause(release) {
      if (!(await deployments.stop(release))) throw heldByDomain("a custom domain");
      return eventually(async () => !isActive(await deployments.read(release)), READ_LAG);
    },
    async resume(release) {
      await deployments.awaitStop(release);
      return fork(release);
    },
  };
}
