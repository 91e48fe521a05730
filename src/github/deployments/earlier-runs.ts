import { isKeyOf, previewKey } from "../../platforms/shared/names.js";
import type { Log } from "../../system/log.js";
import { once, remember } from "../../system/promises.js";
import { bestEffort, type GitHub, PAGE_SIZE } from "../client.js";
import { listStatuses, newestDeployments, READ_LOSS } from "./api.js";
import { type Deployment, PRODUCTION_PREFIX, type RecordEntry, taskOf } from "./record.js";

export type ListedRecord = RecordEntry & { target: string };

const RUN_URL = /\/([^/]+\/[^/]+)\/actions\/runs\/\d+$/;
const MOST_NAME_LOOKUPS = 10;

export function isProductionRecord({ target }: ListedRecord): boolean {
  return target.startsWith(PRODUCTION_PREFIX);
}

/** What the newest records say before the project is known: which project they mean, and what the repository was called. */
export class EarlierRuns {
  /** The pages are kept by task. The page of all tasks is kept under `undefined`. */
  private readonly firstPages = new Map<string | undefined, Promise<Deployment[] | undefined>>();
  private readonly keys: Set<string>;

  constructor(
    private readonly github: GitHub | undefined,
    private readonly platform: string,
    private readonly repositoryKey: string,
    private readonly log: Log,
  ) {
    this.keys = new Set([repositoryKey]);
  }

  /** The repository's names, as far as this run has come across them. Each new record passes them on. */
  get knownKeys(): string[] {
    return [...this.keys];
  }

  /** Returns every name that the repository has had, with today's first. */
  readonly findKeys = once(async (): Promise<string[]> => {
    const previews = (await this.newest()).filter((record) => !isProductionRecord(record));
    let lookups = 0;
    for (const record of previews) {
      const isExplained = this.knownKeys.some((key) => isKeyOf(key, record.target));
      if (!isExplained && lookups++ < MOST_NAME_LOOKUPS) await this.learnName(record);
    }
    return this.knownKeys;
  });

  /** Returns the records of one target, or of all targets, newest first. */
  async newest(target?: string): Promise<ListedRecord[]> {
    const page = await this.firstPage(target && taskOf(this.platform, target));
    const prefix = taskOf(this.platform, "");
    const records = page.flatMap(({ task, entry }) =>
      entry && task?.startsWith(prefix) ? { ...entry, target: task.slice(prefix.length) } : [],
    );
    for (const key of records.flatMap((record) => record.repositoryKeys ?? [])) this.keys.add(key);
    return records
      .filter((record) => target === undefined || record.target === target)
      .sort((one, other) => other.recordId - one.recordId);
  }

  /** Returns the name in a preview's ownership tag. An old name needs a record, since another repository may have it now. */
  async keyOfPreview(branch: string): Promise<string> {
    const isOnRecord = async (key: string): Promise<boolean> => (await this.newest(previewKey(key, branch))).length > 0;
    if (await isOnRecord(this.repositoryKey)) return this.repositoryKey;
    for (const key of (await this.findKeys()).slice(1)) if (await isOnRecord(key)) return key;
    return this.repositoryKey;
  }

  private async firstPage(task: string | undefined): Promise<Deployment[]> {
    const { github, firstPages } = this;
    if (!github) return [];
    const all = firstPages.has(task) ? undefined : firstPages.get(undefined);
    const ofAllTasks = all && (await all);
    if (ofAllTasks && ofAllTasks.length < PAGE_SIZE) return ofAllTasks;
    const read = (): Promise<Deployment[] | undefined> =>
      bestEffort(this.log, READ_LOSS, () => newestDeployments(github, task));
    return (await remember(firstPages, task, read)) ?? [];
  }

  /** A record with no `repositoryKeys` still links to its run, and the link holds the name. */
  private async learnName({ recordId, target }: ListedRecord): Promise<void> {
    const { github } = this;
    const statuses = github && (await bestEffort(this.log, READ_LOSS, () => listStatuses(github, recordId)));
    for (const { log_url } of statuses ?? []) {
      const key = RUN_URL.exec(log_url ?? "")?.[1]?.toLowerCase();
      if (key && isKeyOf(key, target)) this.keys.add(key);
    }
  }
}
