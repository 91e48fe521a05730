import { BranchlineError, problems, refuse } from "../../errors/error.js";
import { unless } from "../../http/api-error.js";
import { poll } from "../../system/deadline.js";
import type { VariableWrite } from "../../variables/plan.js";
import type { Rollout } from "../rollout.js";
import { toAppUrl } from "../shared/addresses.js";
import { connectionsIn } from "../shared/database-address.js";
import type { App, AppIntent, AppState, DeployRequest, PreDeploy } from "../target.js";
import { type AppCheck, cannotRollBackCommit, PartiriApp, type PreviewApp } from "./app.js";
import { warnOfDrift } from "./config-file.js";
import { followJob } from "./jobs.js";
import { checkFit } from "./pricing.js";
import type { ProjectClient } from "./project-client.js";
import type { Job, NativePreviews, Service } from "./schemas.js";
import {
  deploys,
  isActive,
  isDeploy,
  liveJob,
  type Snapshot,
  toRelease,
  typeOf,
  unappliedInputs,
  variablesOf,
} from "./service.js";
import { checkSettings } from "./service-spec.js";
import { WEBHOOK_LAG } from "./timings.js";

type Child = NativePreviews["data"][number];

const TURN_OFF = "turn off the service's pull request previews in Partiri's dashboard";
/** A child is managed through its parent, and may refuse to be read by itself. */
const MANAGED = [400, 403, 404, 409];

/** A native preview is the child service that Partiri makes and deploys by itself. We only follow it. */
export class NativePreview extends PartiriApp implements PreviewApp {
  constructor(
    project: ProjectClient,
    private readonly parent: Service,
    private readonly branch: string,
    private readonly pullRequest: number | undefined,
    private listing: NativePreviews,
  ) {
    super(project);
  }

  async inspect({ settings }: App): Promise<AppState> {
    const child = await this.findChild();
    const live = child && liveJob(await this.jobsOf(child));
    const url = toAppUrl(child?.url);
    const isWorker = !url && (settings.type ?? typeOf(this.parent)) === "worker";
    return { url, isWorker, live: live && toRelease(live, false), variables: this.variables() };
  }

  async check({ app, variables }: AppIntent): Promise<AppCheck> {
    await warnOfDrift(this.project, app, this.parent);
    checkSettings(app, this.parent);
    await checkFit(this.project, app, this.parent, TURN_OFF);
    const shared = this.variables();
    this.refuseVariables([...variables.keys()].filter((name) => shared.get(name) !== variables.get(name)));
    // Our own probe honours `health-path`.
    const commands = unappliedInputs(this.parent, { ...app.settings, healthPath: undefined });
    const message = `Partiri's own previews take ${commands.join(", ")} from the production service.`;
    const found = problems([
      [commands.length > 0, message, `Remove the command inputs, or ${TURN_OFF}.`],
      [
        app.serviceSettings,
        "Partiri sizes its own previews.",
        `Move \`settings\` under \`production\`, or ${TURN_OFF}.`,
      ],
    ]);
    refuse("FEATURE_UNAVAILABLE", `the settings of ${app.name}`, found);
    if (!(await this.findChild())) this.checkChildCanCome();
    return { note: `The preview of ${app.name} is Partiri's own, which Partiri bills and removes.` };
  }

  async findPreDeploy(): Promise<PreDeploy | undefined> {
    if (!this.parent.pre_deploy_command) return undefined;
    return {
      setIn: `the production service ${this.parent.name}`,
      literals: connectionsIn(this.variables()),
      ofProduction: connectionsIn(variablesOf(this.parent)),
    };
  }

  async open(): Promise<string | undefined> {
    return toAppUrl((await this.awaitChild()).url);
  }

  override async writeVariables({ set, remove }: VariableWrite): Promise<void> {
    this.refuseVariables([...set.keys(), ...remove]);
  }

  override async deploy({ stamp }: DeployRequest): Promise<Rollout> {
    const child = await this.awaitChild();
    const expected = { commit: stamp.commit };
    const readJobs = (): Promise<Job[]> => this.jobsOf(child);
    let jobs: Job[] = [];
    const findJob = async (): Promise<Job | undefined> => {
      this.project.context.log.progress("Waiting for Partiri to deploy its own preview");
      jobs = await readJobs();
      const latest = jobs.find(isDeploy);
      return latest && (!stamp.commit || deploys(latest, expected)) ? latest : undefined;
    };
    let job = await poll(findJob, WEBHOOK_LAG);
    while (!job && jobs.some(isActive)) job = await poll(findJob, WEBHOOK_LAG);
    if (!job) throw this.missing("It has started no job for this commit.");
    const readUrl = async (): Promise<string | undefined> => toAppUrl(child.url ?? (await this.findChild())?.url);
    const isPublic = typeOf(this.parent) === "web";
    return followJob(this.project, { serviceId: child.id, job, expected, isPublic, readJobs, readUrl });
  }

  override async rollBackTo(): Promise<Rollout> {
    throw cannotRollBackCommit();
  }

  async checkPause(): Promise<void> {
    throw new BranchlineError("FEATURE_UNAVAILABLE", {
      summary: "Partiri's own previews cannot be paused.",
      why: "Partiri manages them through their parent.",
      fix: `Close the pull request, or ${TURN_OFF}.`,
    });
  }

  /** The history needs only the child's jobs, so the parent stands in for its service. */
  protected async read(): Promise<Snapshot | undefined> {
    const child = await this.findChild();
    return child && { service: this.parent, jobs: await this.jobsOf(child) };
  }

  protected async require(): Promise<Snapshot> {
    const child = await this.awaitChild();
    const own = await this.project.api.service(child.id).catch(unless(...MANAGED));
    return { service: own ?? { ...this.parent, id: child.id, deploy_tag: undefined }, jobs: await this.jobsOf(child) };
  }

  private variables(): Map<string, string> {
    return this.listing.settings.share_secrets ? variablesOf(this.parent) : new Map();
  }

  private refuseVariables(names: readonly string[]): void {
    if (names.length === 0) return;
    throw new BranchlineError("FEATURE_UNAVAILABLE", {
      summary: "Partiri's own previews cannot be given variables.",
      why: `${this.parent.name} has them turned on, and these would have to change: ${names.join(", ")}.`,
      fix: `Move them to \`env-production\`, or ${TURN_OFF}.`,
    });
  }

  private checkChildCanCome(): void {
    const { limit, used } = this.listing;
    if (this.pullRequest === undefined) {
      throw new BranchlineError("BRANCH_NOT_DEPLOYABLE", {
        summary: `Partiri has no preview of ${this.branch}.`,
        why: `${this.parent.name} uses Partiri's own previews, which exist only for open pull requests.`,
        fix: `Open a pull request and name it in \`pr\`, or ${TURN_OFF}.`,
      });
    }
    if (typeof limit !== "number" || used < limit) return;
    throw new BranchlineError("QUOTA_EXCEEDED", {
      summary: "Partiri will make no more previews.",
      why: `The workspace uses ${used} of ${limit}.`,
      fix: "Close a pull request, or have Partiri raise the workspace's limit.",
    });
  }

  private async awaitChild(): Promise<Child> {
    const child = await poll(() => this.findChild(), WEBHOOK_LAG);
    if (!child) throw this.missing("It has made no service for this pull request.");
    return child;
  }

  private async findChild(): Promise<Child | undefined> {
    const { api } = this.project;
    this.listing = await api.nativePreviews(this.parent.id);
    const children = this.listing.data;
    if (this.pullRequest !== undefined) return children.find((child) => child.pr_number === this.pullRequest);
    for (const child of children) {
      if ((await api.service(child.id).catch(unless(...MANAGED)))?.repository_branch === this.branch) return child;
    }
    return undefined;
  }

  private async jobsOf({ id }: Child): Promise<Job[]> {
    const jobs = await this.project.api.jobs(id).catch(unless(...MANAGED));
    if (jobs) return jobs;
    const lastJob = (await this.findChild())?.last_job;
    return lastJob ? [lastJob] : [];
  }

  private missing(why: string): BranchlineError {
    return new BranchlineError("DEPLOYMENT_NOT_FOUND", {
      summary: `Partiri did not deploy its own preview of ${this.parent.name}.`,
      why,
      fix: `Push again, or ${TURN_OFF}.`,
    });
  }
}
