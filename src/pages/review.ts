// Checks an app's pages at one address, and compares them with those at another.

import pLimit from "p-limit";
import { describeError, hasCode } from "../errors/error.js";
import { type Http, isRedirect, NEEDS_LOGIN } from "../http/client.js";
import { currentSignal, sleep, timeLeft, withDeadline } from "../system/deadline.js";
import { remember } from "../system/promises.js";
import { listSome, plural } from "../system/text.js";
import { withTimeLimit } from "../system/time-limit.js";
import { countLoadsNeeded, type Difference, describeAlone, describeDifference } from "./compare.js";
import { MOST_PAGES, type PageList } from "./list.js";
import { hostOf, type Site } from "./network.js";
import { rankByChanges, readSitemap, SITEMAP_PATH } from "./sitemap.js";
import type { Visit } from "./visit.js";
import { PAGES_AT_ONCE, type Visitor } from "./visitor.js";

export interface ReviewSetup {
  visitor: Visitor;
  http: Http;
  list: PageList;
  patienceMs: number;
  /** Asked only when the sitemap is too long. */
  listChangedFiles(): Promise<readonly string[]>;
}

/** Its texts are redacted. */
export interface ReviewedPage extends Partial<Difference> {
  path: string;
  state: "same" | "changed" | "new" | "broken" | "ok";
  /** Why it is broken, as the rest of a sentence that begins with its path. */
  fault?: string;
  /** The uncaught errors and failed requests that the baseline does not have. */
  errors: string[];
}

export interface Review {
  /** The address that the pages were compared with. */
  baseline: string | undefined;
  pages: ReviewedPage[];
  /** Whole sentences on what was not opened, followed or compared. */
  remarks: string[];
}

interface Checked {
  path: string;
  visit: Visit;
}

const RETRY_MS = 1000;
/** A broken release may have the traffic, so its other pages get only this long to be opened, and to be compared. */
const AFTER_BROKEN_MS = 20_000;
const MOST_COMPARING_MS = 10 * 60_000;
/** A baseline that leaves this many pages in a row unanswered is asked no more. */
const MOST_SILENCES = 4;

export class PageReview {
  private readonly baselineLoads = new Map<string, Promise<Visit | undefined>>();
  private silences = 0;

  constructor(
    private readonly setup: ReviewSetup,
    private readonly baseline: Site | undefined,
  ) {}

  /** Loads the baseline's pages before they are needed. Whatever fails here is met again by `review`. */
  async readAhead(): Promise<void> {
    if (!this.baseline) return;
    const { paths } = await this.choosePaths(this.baseline);
    await pLimit(PAGES_AT_ONCE).map(paths, (path) => this.firstOfBaseline(path));
  }

  async review(site: Site): Promise<Review> {
    const { paths, remarks, fault } = await this.choosePaths(site);
    const checked = await this.checkAll(site, paths);
    const compared = new Map<string, ReviewedPage>();
    const stop = await this.compareInTime(site, checked, compared);
    const pages = checked.map((page) => compared.get(page.path) ?? this.describe(page, "ok"));
    if (fault) pages.push({ path: SITEMAP_PATH, state: "broken", fault, errors: [] });

    const { redact } = this.setup.visitor;
    const unopened = paths.length - checked.length;
    if (unopened > 0) remarks.push(`${plural(unopened, "more page")} stayed unopened, since the release had failed.`);
    remarks.push(...describeUnseen(checked), ...this.describeUncompared(pages, stop));
    return {
      baseline: this.baseline?.url,
      pages: pages.map((page) => ({ ...page, path: redact(page.path), fault: page.fault && redact(page.fault) })),
      remarks: remarks.map(redact),
    };
  }

  private async choosePaths(site: Site): Promise<{ paths: string[]; remarks: string[]; fault?: string }> {
    const { http, list, patienceMs, listChangedFiles } = this.setup;
    if (!list.hasSitemap) return { paths: list.paths, remarks: [] };
    const sitemap = await readSitemap(http, site, patienceMs);
    if ("fault" in sitemap) {
      const { status = 0, fault } = sitemap;
      if (status !== NEEDS_LOGIN && !isRedirect({ status })) return { paths: list.paths, remarks: [], fault };
      const remarks = [`The sitemap's pages were not opened, because it ${fault}.`];
      return { paths: list.paths.length > 0 ? list.paths : ["/"], remarks };
    }
    const more = sitemap.paths.filter((path) => !list.paths.includes(path));
    const leftOut = list.paths.length + more.length - MOST_PAGES;
    const remarks =
      sitemap.unread > 0 ? [`The sitemap has ${plural(sitemap.unread, "more part")} than were read.`] : [];
    if (leftOut <= 0) return { paths: [...list.paths, ...more], remarks };
    return {
      paths: [...list.paths, ...rankByChanges(more, await listChangedFiles())].slice(0, MOST_PAGES),
      remarks: [`At most ${MOST_PAGES} pages are opened, which leaves out ${leftOut} of the sitemap's.`, ...remarks],
    };
  }

  private async checkAll(site: Site, paths: readonly string[]): Promise<Checked[]> {
    let endsAt = Number.POSITIVE_INFINITY;
    const checked = await pLimit(PAGES_AT_ONCE).map(paths, async (path) => {
      if (Date.now() > endsAt) return [];
      const visit = await this.check(site, path);
      if (visit.fault) endsAt = Math.min(endsAt, Date.now() + AFTER_BROKEN_MS);
      return { path, visit };
    });
    return checked.flat();
  }

  /** The page may do all that it does for any visitor, or one that posts as it loads could be broken by us. */
  private async check(site: Site, path: string): Promise<Visit> {
    const { visitor, patienceMs } = this.setup;
    const request = { site, path, patienceMs, round: 0, onlyReads: false };
    const first = await visitor.open({ ...request, takesViews: this.baseline !== undefined });
    if (!first.fault) return first;
    await sleep(RETRY_MS);
    const second = await visitor.open({ ...request, takesViews: true, isLastTry: true });
    return second.fault ? second : { ...second, errors: [`At the first try it ${first.fault}`, ...second.errors] };
  }

  /** A comparison must not fail the run, so it gets only a share of its time. Returns why it ended early, if it did. */
  private async compareInTime(
    site: Site,
    checked: readonly Checked[],
    compared: Map<string, ReviewedPage>,
  ): Promise<string | undefined> {
    const { baseline } = this;
    if (!baseline) return undefined;
    const compareAll = (): Promise<unknown> =>
      pLimit(PAGES_AT_ONCE).map(checked, async (page) => {
        if (!page.visit.fault) compared.set(page.path, await this.compare(baseline, site, page));
      });
    const mostMs = checked.some(({ visit }) => visit.fault) ? AFTER_BROKEN_MS : MOST_COMPARING_MS;
    try {
      await withDeadline(Math.min(timeLeft() / 2, mostMs), currentSignal(), compareAll);
      return undefined;
    } catch (error) {
      currentSignal().throwIfAborted();
      return hasCode(error, "TIMED_OUT") ? "There was no time for more." : describeError(error);
    }
  }

  private async compare(baseline: Site, site: Site, page: Checked): Promise<ReviewedPage> {
    const { path, visit } = page;
    const first = await withTimeLimit(MOST_COMPARING_MS, this.firstOfBaseline(path));
    if (first?.status === 404 || first?.status === 410) return this.describe(page, "new");
    if (!isReadable(first)) return this.describe(page, "ok");

    const hosts = [baseline, site].flatMap(({ url, aliases }) => [url, ...aliases].map(hostOf));
    const before = [first];
    const after = [visit.hasWrites ? await this.read(site, path, 0) : visit].filter(isReadable);
    const { redact, session } = this.setup.visitor;
    const loads = { before, after, hosts, redact, images: session.images };
    for (let round = 1; ; round++) {
      const needed = await countLoadsNeeded(loads);
      if (needed === 0) return this.describe(page, "same", before);
      if (round >= needed) break;
      const [old, now] = await Promise.all([this.readBaseline(path, round), this.read(site, path, round)]);
      keepIfSound(before, old);
      keepIfSound(after, now);
    }
    // One load cannot show what differs by itself.
    if (before.length < 2 || after.length < 2) return this.describe(page, "ok", before);
    return { ...this.describe(page, "changed", before), ...(await describeDifference(loads)) };
  }

  private describe(
    { path, visit }: Checked,
    state: ReviewedPage["state"],
    before: readonly Visit[] = [],
  ): ReviewedPage {
    const { redact } = this.setup.visitor;
    const known = new Set(before.flatMap(listErrors).map(withoutIds));
    const errors = listErrors(visit).filter((error) => !known.has(withoutIds(error)) && !visit.fault?.includes(error));
    const isShown = state === "new" || (visit.fault && !visit.isBlank);
    const shown = isShown ? describeAlone(visit, redact) : {};
    return { path, state: visit.fault ? "broken" : state, fault: visit.fault, errors: errors.map(redact), ...shown };
  }

  private describeUncompared(pages: readonly ReviewedPage[], stop: string | undefined): string[] {
    const paths = pages.filter(({ state }) => state === "ok").map(({ path }) => path);
    if (!this.baseline || paths.length === 0) return [];
    return [`Not compared: ${listPaths(paths)}. ${stop ?? "One of the two sides could not be read."}`];
  }

  private firstOfBaseline(path: string): Promise<Visit | undefined> {
    return remember(this.baselineLoads, path, () => this.readBaseline(path, 0));
  }

  private async readBaseline(path: string, round: number): Promise<Visit | undefined> {
    if (!this.baseline || this.silences >= MOST_SILENCES) return undefined;
    const visit = await this.read(this.baseline, path, round);
    this.silences = visit.fault && visit.status === undefined ? this.silences + 1 : 0;
    return visit;
  }

  private read(site: Site, path: string, round: number): Promise<Visit> {
    const { visitor, patienceMs } = this.setup;
    return visitor.open({ site, path, patienceMs, round, onlyReads: true, takesViews: true });
  }
}

function isReadable(visit: Visit | undefined): visit is Visit {
  const { views, status = 200 } = visit ?? {};
  return views !== undefined && (status < 400 || status === NEEDS_LOGIN);
}

/** A load that has come up empty by accident would make the whole page seem to vary. */
function keepIfSound(loads: Visit[], load: Visit | undefined): void {
  if (isReadable(load) && (!load.isBlank || loads[0]?.isBlank !== false)) loads.push(load);
}

function listErrors({ errors, isBlank, fault }: Visit): string[] {
  return isBlank && !fault ? ["It shows nothing", ...errors] : errors;
}

/** A file's hash and a request's id differ between two builds that have the same error. */
function withoutIds(error: string): string {
  return error.replace(/https?:\/\/[^/\s]+/g, "").replace(/\w{6,}/g, (word) => (/\d/.test(word) ? "" : word));
}

/** A page that passes must not read as if its content had been seen, when it has not. */
function describeUnseen(checked: readonly Checked[]): string[] {
  const describe = (lead: string, applies: (visit: Visit) => unknown): string[] => {
    const paths = checked.filter(({ visit }) => !visit.fault && applies(visit)).map(({ path }) => path);
    return paths.length > 0 ? [`${lead}: ${listPaths(paths)}.`] : [];
  };
  return [
    ...describe("Seen only as far as the sign-in", ({ status }) => status === NEEDS_LOGIN),
    ...describe("Not followed to another site", ({ leadsTo }) => leadsTo),
  ];
}

function listPaths(paths: readonly string[]): string {
  return listSome(paths.map((path) => `\`${path}\``));
}
