import pLimit from "p-limit";
import { BranchlineError, hasCode, problems, refuse } from "../../errors/error.js";
import { unless } from "../../http/api-error.js";
import { finishAll } from "../../system/promises.js";
import type { ServedApp, StoredPreview } from "../platform.js";
import { toAppUrl } from "../shared/addresses.js";
import { connectionsIn } from "../shared/database-address.js";
import { previewKey } from "../shared/names.js";
import type { App, AppIntent, AppState, PreDeploy, Removal } from "../target.js";
import { type AppCheck, PartiriApp, type PreviewApp, stateOf } from "./app.js";
import { CONFIG_FILE, warnOfDrift } from "./config-file.js";
import {
  isNamedLikePreview,
  namePrefix,
  OWNERSHIP_VARIABLE,
  type OwnershipTag,
  previewServiceName,
  readOwnershipTag,
  writeOwnershipTag,
} from "./ownership.js";
import { checkFit, formatPrice, planSize, type Quote, quote } from "./pricing.js";
import type { ProjectClient } from "./project-client.js";
import type { Fields, Service } from "./schemas.js";
import {
  changeable,
  isActive,
  isDeploy,
  isKilled,
  isPaused,
  isRemoval,
  liveJob,
  oldestOf,
  regionOf,
  type Snapshot,
  typeOf,
  variablesOf,
} from "./service.js";
import { createService, removeService } from "./service-lifecycle.js";
import {
  applySettingsTo,
  buildsRepository,
  checkSettings,
  checkSource,
  defaultSpec,
  type ServiceSpec,
  specOf,
  typeOfNewService,
  warnOfOtherFolder,
} from "./service-spec.js";

/** Partiri does not publish its rate limits, so only a few services are read at once. */
const READS_AT_ONCE = 4;

export type OwnedService = Snapshot & { owner: OwnershipTag };

/** A paid preview is a service with our ownership tag, modelled on production's but without its variables. */
export class PaidPreview extends PartiriApp implements PreviewApp {
  private readonly name: string;
  private current: Snapshot | undefined;
  private hasRead = false;
  private base: ServiceSpec | undefined;
  private quoted: Quote | undefined;

  constructor(
    project: ProjectClient,
    private readonly owner: OwnershipTag,
    private readonly parent: Service | undefined,
  ) {
    super(project);
    this.name = previewServiceName(owner);
  }

  async inspect(app: App): Promise<AppState> {
    const state = await this.readState(app);
    const type = app.settings.type ?? (this.parent ? typeOf(this.parent) : await typeOfNewService(app));
    return { ...state, isWorker: state.isWorker || (!state.url && type === "worker") };
  }

  async check({ app }: AppIntent): Promise<AppCheck> {
    if (this.parent) {
      await warnOfDrift(this.project, app, this.parent);
      warnOfOtherFolder(this.project.context, app, this.parent);
    }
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

  async findPreDeploy({ app, variables }: AppIntent): Promise<PreDeploy | undefined> {
    const own = (await this.known())?.service;
    const setIn = await this.findPreDeployOrigin(app, own);
    if (!setIn) return undefined;
    return {
      setIn,
      literals: connectionsIn(new Map([...(own ? variablesOf(own) : []), ...variables])),
      ofProduction: connectionsIn(this.parent ? variablesOf(this.parent) : []),
    };
  }

  async open(app: App): Promise<string | undefined> {
    const known = await this.known();
    if (known?.jobs.some((job) => isRemoval(job) && isActive(job))) {
      await this.project.waitUntilIdle(known.service.id).catch(unless("absent"));
      await this.read();
    }
    if (!this.current) {
      const find = async (): Promise<Service[]> =>
        (await this.find(await this.project.refresh())).map(({ service }) => service);
      const env = [{ key: OWNERSHIP_VARIABLE, value: writeOwnershipTag(this.owner) }];
      this.current = { service: await createService(this.project, await this.quote(app), find, env), jobs: [] };
    }
    return toAppUrl(this.current.service.external_sd_url);
  }

  protected async read(): Promise<Snapshot | undefined> {
    const listed = await (this.hasRead ? this.project.refresh() : this.project.services());
    this.hasRead = true;
    const found = await this.find(listed);
    const oldest = oldestOf(found.map(({ service }) => service));
    this.current = found.find(({ service }) => service === oldest);
    return this.current;
  }

  protected async require(): Promise<Snapshot> {
    const snapshot = await this.known();
    if (snapshot) return snapshot;
    throw new BranchlineError("APP_NOT_FOUND", {
      summary: `${this.owner.app} has no preview of ${this.owner.branch}.`,
      why: "It was never created, or has been removed.",
      fix: "Run `command: deploy`.",
    });
  }

  protected override async requireWhole(): Promise<Snapshot> {
    return this.project.snapshot((await this.require()).service.id);
  }

  protected override async fieldsToDeploy(app: App): Promise<Fields> {
    return changeable((await this.spec(app)).definition);
  }

  private async findPreDeployOrigin(app: App, own: Service | undefined): Promise<string | undefined> {
    if (app.settings.preDeployCommand) return "`pre-deploy-command`";
    const fields = await this.fieldsToDeploy(app);
    if (fields.pre_deploy_command) return this.parent ? `the production service ${this.parent.name}` : CONFIG_FILE;
    // A field that the deploy does not write stays as an earlier run, or the dashboard, has set it.
    return { ...own, ...fields }.pre_deploy_command ? `the preview's service ${this.name}` : undefined;
  }

  private async known(): Promise<Snapshot | undefined> {
    return this.hasRead ? this.current : this.read();
  }

  private async find(listed: readonly Service[]): Promise<Snapshot[]> {
    const namesakes = listed.filter(({ name }) => name === this.name);
    return (await findOwned(this.project, namesakes)).filter(({ owner }) => this.isThis(owner));
  }

  private isThis({ branch, app }: OwnershipTag): boolean {
    return branch === this.owner.branch && app === this.owner.app;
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
        `The service ${this.name} does not have this preview's ownership tag, so it is left alone.`,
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
      const service = await this.project.api.service(id).catch(unless("absent"));
      const owner = service && readOwnershipTag(this.owner.repository, service);
      if (owner && !(owner.kind === "ours" && this.isThis(owner))) return true;
    }
    return false;
  }

  private async spec(app: App): Promise<ServiceSpec> {
    const { context } = this.project;
    this.base ??= this.parent ? specOf(this.parent) : await defaultSpec(context, app.folder);
    const { definition, ...rest } = applySettingsTo(context, this.base, app.settings, this.owner.branch);
    // A health check may be a whole address, which would be production's.
    const address = URL.parse(definition.health_check_path ?? "");
    const health = address && { health_check_path: address.pathname + address.search };
    // A spec that names no pod gets the cheapest.
    return { ...rest, definition: { ...definition, ...health }, pod: undefined };
  }

  private priceNote(monthlyEuros: number | undefined): string {
    return `The preview of ${this.owner.app} costs ${formatPrice(monthlyEuros)}, charged by the whole month.`;
  }
}

/** Returns those of the listed services that bear our ownership tag for this repository, and are not killed. */
export async function findOwned(project: ProjectClient, listed: readonly Service[]): Promise<OwnedService[]> {
  const limit = pLimit(READS_AT_ONCE);
  const candidates = listed.filter(({ name }) => isNamedLikePreview(name));
  try {
    const found = await limit.map(candidates, (service) => readOwned(project, service).catch(unless("absent")));
    return found.filter((each) => each !== undefined);
  } finally {
    limit.clearQueue();
  }
}

async function readOwned({ api, context }: ProjectClient, listed: Service): Promise<OwnedService | undefined> {
  const service = listed.env?.length ? listed : await api.service(listed.id);
  const owner = readOwnershipTag(context.repository.key, service);
  if (owner.kind === "newer")
    context.log.warn(`A newer Branchline made the service ${service.name}; it is left alone.`);
  if (owner.kind !== "ours") return undefined;
  const jobs = await api.jobs(service.id);
  return isKilled(jobs) ? undefined : { service, jobs, owner };
}

export async function removeOwned(project: ProjectClient, owned: readonly OwnedService[]): Promise<Removal> {
  // Each service is paid for, so a failure to remove one must not keep the others.
  await finishAll(owned.map(({ service }) => removeService(project, service)));
  return { removed: owned.map(({ service }) => `service ${service.name}`) };
}

/** Returns one preview for each branch, however many apps it has. */
export async function listPreviews(project: ProjectClient): Promise<StoredPreview[]> {
  const repository = project.context.repository.key;
  const byBranch = new Map<string, OwnedService[]>();
  for (const owned of await findOwned(project, await project.refresh())) {
    byBranch.set(owned.owner.branch, [...(byBranch.get(owned.owner.branch) ?? []), owned]);
  }
  return [...byBranch].map(([branch, services]) => ({
    name: namePrefix(repository, branch),
    key: previewKey(repository, branch),
    branch,
    activeAt: new Date(Math.max(...services.map(lastActivity)) || Date.now()),
    describe: async () => services.map(describe),
    remove: () => removeOwned(project, services),
  }));
}

function lastActivity({ service, jobs }: Snapshot): number {
  return jobs.find(isDeploy)?.created_at ?? service.created_at;
}

function describe(owned: OwnedService): ServedApp {
  const { url, live } = stateOf(owned);
  return { app: owned.owner.app, url, live, isStopped: isPaused(owned.jobs) };
}
