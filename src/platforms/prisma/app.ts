import { BranchlineError, describeError, type ErrorCode } from "../../errors/error.js";
import { isApiError, unless } from "../../http/api-error.js";
import { eventually } from "../../http/writes.js";
import { withGrace } from "../../system/deadline.js";
import type { VariableWrite } from "../../variables/plan.js";
import type { DnsRecord, LogQuery, LogReader } from "../operations.js";
import { endedRollout, type Rollout } from "../rollout.js";
import { domainNotAdded } from "../shared/addresses.js";
import type { App, DeployRequest, HostedApp, PastRelease, Role } from "../target.js";
import { SERVICE } from "./api.js";
import { withBuild } from "./deploy/build.js";
import type { Marks } from "./marks.js";
import type { Branch, Database, ProjectClient } from "./project-client.js";
import { connectTo } from "./resources/databases.js";
import { Deployments, isActive } from "./resources/deployments.js";
import { ensureHostname, findHostname, readHostnames } from "./resources/hostnames.js";
import { readLog } from "./resources/logs.js";
import { markPreview } from "./resources/variables.js";
import { PrismaRollout } from "./rollout.js";
import { CLEAN_UP_MS, READ_LAG, RECORD_SEED_MS } from "./timings.js";

/** What the apps of one target share. */
export interface AppTarget {
  readonly project: ProjectClient;
  readonly role: Role;
  /** Production has no marks, because nothing of it is ever removed or seeded. */
  readonly marks: Marks | undefined;
  /** Whether the build and the pre-deploy command are to be given a database. */
  readonly usesDatabase: boolean;
  findBranch(): Promise<Branch | undefined>;
  /** Returns the branch that this run has opened, or else looks it up. */
  requireBranch(): Promise<Branch>;
  /** Returns the database that the build and the pre-deploy command may reach. */
  findDatabase(branch: Branch, request: DeployRequest): Promise<Database | undefined>;
  writeVariables(app: App, write: VariableWrite): Promise<void>;
}

/** One app on one branch. Each method reads the app's service afresh, since its live deployment may have changed. */
export class PrismaApp implements HostedApp {
  constructor(
    private readonly target: AppTarget,
    private readonly app: App,
  ) {}

  writeVariables(write: VariableWrite): Promise<void> {
    return this.target.writeVariables(this.app, write);
  }

  async deploy(request: DeployRequest): Promise<Rollout> {
    const { project, role, marks } = this.target;
    const { context } = project;
    const { app, seed, lastHealthyId } = request;
    const branch = await this.target.requireBranch();
    const [deployments, database] = await Promise.all([
      this.findDeployments(branch),
      this.target.usesDatabase ? this.target.findDatabase(branch, request) : undefined,
    ]);
    if (!deployments) throw notOnPrisma(`The service ${app.name}`);
    const domain = app.serviceSettings?.domain;
    if (domain) await ensureHostname(project, deployments.service, domain);
    const access = database && (await connectTo(project, database, "build"));
    try {
      return await withBuild(context, request, access, async (build) => {
        if ("stage" in build) {
          const { stage, why, fix, log } = build;
          return endedRollout(undefined, { state: "failed", stage, why, fix }, log);
        }
        const seeded = seed && marks?.seeded(seed.external ?? database?.id ?? "");
        if (seeded) await withGrace(RECORD_SEED_MS, () => markPreview(project, branch, seeded));
        return new PrismaRollout(deployments, app, role, await deployments.launch(build), { lastHealthyId });
      });
    } finally {
      await withGrace(CLEAN_UP_MS, async () => access?.revoke()).catch((error: unknown) =>
        context.log.warn(`The build's database connection is left behind. ${describeError(error)}`),
      );
    }
  }

  async history(): Promise<PastRelease[]> {
    return (await this.findDeployments())?.history() ?? [];
  }

  async rollBackTo(release: PastRelease): Promise<Rollout> {
    return this.startAgain(await this.requireDeployments("ROLLBACK_UNAVAILABLE"), release.id);
  }

  async readLog(release: string, query: LogQuery): Promise<LogReader> {
    return readLog((await this.requireDeployments()).project.api, release, query);
  }

  async restart(release: string): Promise<Rollout> {
    return this.startCopy(await this.requireDeployments(), release);
  }

  async checkPause(): Promise<void> {
    const { project, service } = await this.requireDeployments();
    const { customUrl } = await readHostnames(project, service, this.target.role);
    if (customUrl) throw heldByDomain(this.app, customUrl);
  }

  async pause(release: string): Promise<boolean> {
    const deployments = await this.requireDeployments();
    if (!(await deployments.stop(release))) throw heldByDomain(this.app, "a custom domain");
    await deployments.stopOthers(release);
    return eventually(async () => !isActive(await deployments.read(release)), READ_LAG);
  }

  async resume(release: string): Promise<Rollout> {
    const deployments = await this.requireDeployments();
    await deployments.awaitStop(release);
    return this.startCopy(deployments, release);
  }

  async missingDnsRecords(domain: string): Promise<DnsRecord[]> {
    const deployments = await this.findDeployments();
    const hostname = deployments && (await findHostname(deployments.project, deployments.service, domain));
    if (!hostname) throw domainNotAdded(SERVICE, domain);
    return hostname.records;
  }

  /** Starts an earlier deployment. Prisma's own rollback is not used, because it moves traffic before any probe. */
  private async startAgain(deployments: Deployments, id: string): Promise<Rollout> {
    const unavailable = (why: string, retryable = false): BranchlineError =>
      new BranchlineError("ROLLBACK_UNAVAILABLE", {
        summary: `Prisma cannot bring back the deployment ${id}.`,
        why,
        fix: "Name another release in `to`, or revert the commit and merge that.",
        retryable,
      });
    const deployment = await deployments.awaitStop(id);
    if (deployment?.serviceId !== deployments.service.id) throw unavailable(`${this.app.name} no longer has it.`);
    if (deployment.status === "new") throw unavailable("It was never started.");
    if (deployment.status === "stopping")
      throw unavailable("It is still stopping, which can take over an hour, and cannot be started before that.", true);
    const wasRunning = isActive(deployment);
    if (!wasRunning) {
      await deployments.start(id, deployment.status).catch((error: unknown) => {
        throw isApiError(error, "absent", "conflict") ? unavailable(error.details.why) : error;
      });
    }
    return new PrismaRollout(deployments, this.app, this.target.role, id, { wasRunning });
  }

  /** Copies a deployment unless it has stopped. A stop can take over an hour, so a restart never asks for one. */
  private async startCopy(deployments: Deployments, id: string): Promise<Rollout> {
    const current = await deployments.read(id);
    if (current?.status === "stopped") return this.startAgain(deployments, id);
    const copyId = current && (await deployments.fork(current).catch(unless("conflict", 422)));
    if (copyId) return new PrismaRollout(deployments, this.app, this.target.role, copyId, {});
    throw new BranchlineError("DEPLOY_FAILED", {
      summary: `Prisma cannot start ${this.app.name} again now.`,
      why: `Its deployment is ${current?.status ?? "deleted"}, and Prisma will not copy it. A stop can take over an hour.`,
      fix: "Run it again later, or deploy, which needs no wait.",
      retryable: true,
    });
  }

  private async findDeployments(knownBranch?: Branch): Promise<Deployments | undefined> {
    const { project } = this.target;
    const branch = knownBranch ?? (await this.target.findBranch());
    const service = branch && (await project.serviceNamed(branch, this.app.name));
    return service && new Deployments(project, service);
  }

  private async requireDeployments(code?: ErrorCode): Promise<Deployments> {
    const deployments = await this.findDeployments();
    if (!deployments) throw notOnPrisma(`The service ${this.app.name}`, code);
    return deployments;
  }
}

export function notOnPrisma(what: string, code: ErrorCode = "DEPLOY_FAILED"): BranchlineError {
  return new BranchlineError(code, {
    summary: `${what} is not on Prisma.`,
    why: "It was never deployed, or has been deleted, as happens when its Git branch is.",
    fix: "Check `project` and `branch`, and deploy again.",
  });
}

function heldByDomain(app: App, domain: string): BranchlineError {
  return new BranchlineError("FEATURE_UNAVAILABLE", {
    summary: `Prisma will not pause ${app.name}.`,
    why: `It stops no deployment that ${domain} leads to.`,
    fix: "Remove the domain in the Prisma Console first, or deploy a maintenance page.",
  });
}
