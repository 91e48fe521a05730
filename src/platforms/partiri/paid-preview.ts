import pLimit from "p-limit";
import { BranchlineError, hasCode, problems, refuse } from "../../errors/error.js";
import { unlessStatus } from "../../http/replies.js";
import { finishAll } from "../../system/promises.js";
import type { VariableWrite } from "../../variables/plan.js";
import type { ServedApp, StoredPreview } from "../platform.js";
import type { Rollout } from "../rollout.js";
import { toAppUrl } from "../shared/addresses.js";
import type { AppOperations } from "../shared/legacy-app.js";
import { previewKey } from "../shared/names.js";
import type { App, AppState, DeployRequest, PastRelease } from "../target.js";
import {
  type AppPreview,
  historyOf,
  operateOnPartiri,
  type PreviewCheck,
  restoreRelease,
  stateOf,
  withSize,
  writeVariables,
} from "./app.js";
import { deployService } from "./jobs.js";
import {
  isNamedLikePreview,
  MARK_VARIABLE,
  type Mark,
  namePrefix,
  previewServiceName,
  readMark,
  writeMark,
} from "./ownership.js";
import { checkFit, formatPrice, planSize, type Quote, quote } from "./pricing.js";
import { oldestFirst, type ProjectClient, regionOf, type Snapshot } from "./project-client.js";
import type { Service } from "./schemas.js";
import { changeable, isActive, isDeploy, isKilled, isRemoval, liveJob } from "./service.js";
import { createService, removeService } from "./service-lifecycle.js";
import {
  applySettingsTo,
  buildsRepository,
  checkSettings,
  checkSource,
  defaultSpec,
  type ServiceSpec,
  specOf,
} from "./service-spec.js";

/** One app's preview as a marked service of its own, modelled on production but without its variables. */
export class PaidPreview implements AppPreview {
  private readonly name: string;
  private current: Snapshot | undefined;
  private hasLooked = false;
  private quoted: Quote | undefined;

  constructor(
    private readonly project: ProjectClient,
    private readonly mark: Mark,
    private readonly parent: Service | undefined,
  ) {
    this.name = previewServiceName(mark);
  }

  async inspect(app: App): Promise<AppState> {
    await this.look();
    return withSize(this.project, app, this.current?.service, stateOf(this.current));
  }

  async check({ app }: { app: App }): Promise<PreviewCheck> {
    const known = await this.known();
    if (!known) {
      const quote = await this.quote(app);
      return { quote, note: this.priceNote(quote.monthlyEuros) };
    }
    const { service, jobs } = known;
    checkSettings(app, service);
    // The list leaves out the region.
    const whole = service.replicas ? service : await this.project.api.service(service.id);
    await checkFit(this.project, app, whole, "run `command: teardown` first");
    if (!liveJob(jobs)) await this.checkCanClone(whole);
    const { fk_pod: pod, replica_count: replicas } = { ...whole, ...(await planSize(this.project, app, service.id)) };
    const region = regionOf(whole);
    const price = region && pod ? (await this.project.api.prices(region, pod)).get(pod) : undefined;
    return { note: this.priceNote(price && price * (replicas ?? 1)) };
  }

  async open(app: App): Promise<string | undefined> {
    const known = await this.known();
    if (known?.jobs.some((job) => isRemoval(job) && isActive(job))) {
      await unlessStatus([404], this.project.waitUntilIdle(known.service.id));
      await this.look();
    }
    if (!this.current) {
      const find = async (): Promise<Service[]> =>
        (await this.find(await this.project.refresh())).map(({ service }) => service);
      const env = [{ key: MARK_VARIABLE, value: writeMark(this.mark) }];
      this.current = { service: await createService(this.project, await this.quote(app), find, env), jobs: [] };
    }
    return toAppUrl(this.current.service.external_sd_url);
  }

  async writeVariables(write: VariableWrite): Promise<void> {
    await writeVariables(this.project, (await this.require()).service.id, write);
  }

  async deploy({ app, stamp, mayFollow }: DeployRequest): Promise<Rollout> {
    const fields = changeable((await this.spec(app)).definition);
    const { image } = app.settings;
    const expected = image ? { image } : { commit: stamp.commit };
    const seen = await this.require();
    const size = await planSize(this.project, app, seen.service.id);
    return deployService(this.project, { seen, fields, size, expected, mayFollow });
  }

  async history(): Promise<PastRelease[]> {
    await this.look();
    return historyOf(this.project, this.current);
  }

  async restore(release: PastRelease): Promise<Rollout> {
    return restoreRelease(this.project, (await this.require()).service.id, release);
  }

  async operate(): Promise<AppOperations> {
    return operateOnPartiri(this.project, await this.project.snapshot((await this.require()).service.id));
  }

  private async look(): Promise<void> {
    const listed = await (this.hasLooked ? this.project.refresh() : this.project.services());
    this.hasLooked = true;
    const found = await this.find(listed);
    this.current = found.toSorted((one, other) => oldestFirst(one.service, other.service))[0];
  }

  private async known(): Promise<Snapshot | undefined> {
    if (!this.hasLooked) await this.look();
    return this.current;
  }

  private async require(): Promise<Snapshot> {
    const snapshot = await this.known();
    if (snapshot) return snapshot;
    throw new BranchlineError("APP_NOT_FOUND", {
      summary: `${this.mark.app} has no preview of ${this.mark.branch}.`,
      why: "It was never created, or has been removed.",
      fix: "Run `command: deploy`.",
    });
  }

  private async find(listed: readonly Service[]): Promise<Snapshot[]> {
    const namesakes = listed.filter(({ name }) => name === this.name);
    return (await findMarked(this.project, namesakes)).filter(({ mark }) => this.isThis(mark));
  }

  private isThis({ branch, app }: Mark): boolean {
    return branch === this.mark.branch && app === this.mark.app;
  }

  private async quote(app: App): Promise<Quote> {
    if (this.quoted) return this.quoted;
    const spec = await this.spec(app);
    checkSettings(app, spec.definition);
    const url = spec.definition.repository_url;
    const isForeign = url && !(await buildsRepository(this.project.context, url));
    const found = problems([
      [isForeign, `${app.name} builds another repository.`, "Set `app` to this one's service."],
      [
        await this.isNameTaken(),
        `The service ${this.name} does not bear this preview's mark, so it is left alone.`,
        "Rename or delete it in Partiri's dashboard, or update Branchline if a newer version made it.",
      ],
    ]);
    refuse("BRANCH_NOT_DEPLOYABLE", `the preview of ${app.name}`, found);
    this.quoted = await quote(this.project, this.name, spec, app.serviceSettings);
    return this.quoted;
  }

  /** A preview that lacks production's GitHub App connection would fail its job, which gives no reason. */
  private async checkCanClone(service: Service): Promise<void> {
    if (!this.parent?.github_repo_id || service.github_repo_id || service.registry_url) return;
    const { api, workspaceId } = this.project;
    await checkSource(api, await workspaceId(), specOf(service)).catch((error: unknown) => {
      if (!hasCode(error, "REPO_NOT_CONNECTED")) throw error;
      throw new BranchlineError("REPO_NOT_CONNECTED", {
        ...error.details,
        summary: `The preview ${service.name} is not connected to the GitHub App, and cannot read the repository.`,
        fix: "Connect it in Partiri's dashboard, or run `command: teardown` and pay for a new one.",
      });
    });
  }

  private async isNameTaken(): Promise<boolean> {
    for (const { id } of (await this.project.services()).filter(({ name }) => name === this.name)) {
      const service = await unlessStatus([404], this.project.api.service(id));
      const mark = service && readMark(this.mark.repository, service);
      if (mark && !(mark.kind === "ours" && this.isThis(mark))) return true;
    }
    return false;
  }

  private async spec(app: App): Promise<ServiceSpec> {
    const { context } = this.project;
    const base = this.parent ? specOf(this.parent) : await defaultSpec(context, app.folder);
    const { definition, ...rest } = applySettingsTo(context, base, app.settings, this.mark.branch);
    // A health check may be a whole address, which would be production's.
    const address = URL.parse(definition.health_check_path ?? "");
    const health = address && { health_check_path: address.pathname + address.search };
    // With no pod named, it gets the cheapest.
    return { ...rest, definition: { ...definition, ...health }, pod: undefined };
  }

  private priceNote(monthlyEuros: number | undefined): string {
    return `The preview of ${this.mark.app} costs ${formatPrice(monthlyEuros)}, charged by the whole month.`;
  }
}

/** Partiri does not publish its rate limits, so stay modest. */
const READS_AT_ONCE = 4;

export type Marked = Snapshot & { mark: Mark };

/** Those of the listed services that bear our mark for this repository and are still alive. */
export async function findMarked(project: ProjectClient, listed: readonly Service[]): Promise<Marked[]> {
  const limit = pLimit(READS_AT_ONCE);
  const candidates = listed.filter(({ name }) => isNamedLikePreview(name));
  try {
    const found = await limit.map(candidates, (service) => unlessStatus([404], readMarked(project, service)));
    return found.filter((each) => each !== undefined);
  } finally {
    limit.clearQueue();
  }
}

async function readMarked({ api, context }: ProjectClient, listed: Service): Promise<Marked | undefined> {
  const service = listed.env?.length ? listed : await api.service(listed.id);
  const mark = readMark(context.repository.key, service);
  if (mark.kind === "newer") context.log.warn(`A newer Branchline made the service ${service.name}; it is left alone.`);
  if (mark.kind !== "ours") return undefined;
  const jobs = await api.jobs(service.id);
  return isKilled(jobs) ? undefined : { service, jobs, mark };
}

export async function removeMarked(project: ProjectClient, marked: readonly Marked[]): Promise<string[]> {
  // Each one is paid for, so one refusal must not cut the others short.
  await finishAll(marked.map(({ service }) => removeService(project, service)));
  return marked.map(({ service }) => `service ${service.name}`);
}

/** One preview for each branch, however many apps it has. */
export async function listPreviews(project: ProjectClient): Promise<StoredPreview[]> {
  const repository = project.context.repository.key;
  const byBranch = new Map<string, Marked[]>();
  for (const marked of await findMarked(project, await project.refresh())) {
    byBranch.set(marked.mark.branch, [...(byBranch.get(marked.mark.branch) ?? []), marked]);
  }
  return [...byBranch].map(([branch, services]) => ({
    name: namePrefix(repository, branch),
    key: previewKey(repository, branch),
    branch,
    activeAt: new Date(Math.max(...services.map(lastActivity)) || Date.now()),
    describe: async () => services.map(describe),
    remove: async () => ({ removed: await removeMarked(project, services) }),
  }));
}

function lastActivity({ service, jobs }: Snapshot): number {
  return jobs.find(isDeploy)?.created_at ?? service.created_at;
}

function describe(marked: Marked): ServedApp {
  const { url, live } = stateOf(marked);
  return { app: marked.mark.app, url, live };
}
