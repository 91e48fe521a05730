// What the newest records say before the project is known: which project they mean, and what the repository was called.

import { isKeyOf, previewKey } from "../../platforms/shared/names.js";
import type { Log } from "../../system/log.js";
import { once, remember } from "../../system/promises.js";
import { bestEffort, type GitHub, PAGE_SIZE } from "../client.js";
import { listStatuses, newestDeployments, READ_LOSS } from "./api.js";
import { type Deployment, PRODUCTION_PREFIX, RecordPayload, taskOf } from "./record.js";

export type ListedRecord = RecordPayload & { recordId: number; target: string };

const RUN_URL = /\/([^/]+\/[^/]+)\/actions\/runs\/\d+$/;
const MOST_NAME_LOOKUPS = 10;

export function isProductionRecord({ target }: ListedRecord): boolean {
  return target.startsWith(PRODUCTION_PREFIX);
}

export class EarlierRuns {
  /** By task. The list of all tasks has none. */
  private readonly firstPages = new Map<string | undefined, Promise<Deployment[] | undefined>>();
  private readonly recordsByPage = new WeakMap<Deployment[], ListedRecord[]>();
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

  /** Every name that the repository has had, today's first. */
  readonly findKeys = once(async (): Promise<string[]> => {
    const previews = (await this.newest()).filter((record) => !isProductionRecord(record));
    let lookups = 0;
    for (const record of previews) {
      const isExplained = this.knownKeys.some((key) => isKeyOf(key, record.target));
      if (!isExplained && lookups++ < MOST_NAME_LOOKUPS) await this.learnName(record);
    }
    return this.knownKeys;
  });

  /** Newest first, of one target or of all. */
  async newest(target?: string): Promise<ListedRecord[]> {
    const page = await this.firstPage(target && taskOf(this.platform, target));
    const records = remember(this.recordsByPage, page, () => this.readPage(page));
    return records.filter((record) => target === undefined || record.target === target);
  }

  /** The name that a branch's preview is marked with. Another repository may have an old one now, so it takes a record. */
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

  private readPage(page: Deployment[]): ListedRecord[] {
    const prefix = taskOf(this.platform, "");
    const records = page.flatMap(({ id, task, payload }) => {
      const record = RecordPayload.safeParse(payload).data;
      return record && task?.startsWith(prefix) ? { ...record, recordId: id, target: task.slice(prefix.length) } : [];
    });
    for (const key of records.flatMap((record) => record.repositoryKeys ?? [])) this.keys.add(key);
    return records.sort((one, other) => other.recordId - one.recordId);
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
