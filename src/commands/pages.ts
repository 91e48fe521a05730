// The pages that a deploy or a promote opens: where their baseline is, and how their review reaches the run's result.

import { randomBytes } from "node:crypto";
import { mkdtemp, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { DeployContext } from "../deploy/context.js";
import type { CurrentState } from "../deploy/current-state.js";
import { answerLimitMs } from "../deploy/health/check.js";
import { probe } from "../deploy/health/probe.js";
import { describeError, hasCode, ignoreFailure } from "../errors/error.js";
import { findBrowser, type Session, withBrowser } from "../pages/browser.js";
import { type ReviewedApp, renderReport } from "../pages/html-report.js";
import type { PageList } from "../pages/list.js";
import type { Site } from "../pages/network.js";
import { PageReview, type Review } from "../pages/review.js";
import { Visitor } from "../pages/visitor.js";
import { type AppState, publicUrlOf } from "../platforms/target.js";
import { findBase } from "../rehearsal/base.js";
import { toPagesReport } from "../report/pages.js";
import { addressOfRelease } from "../report/parts.js";
import { type CommandResult, combine } from "../report/result.js";
import { clip, dotted, oneLine } from "../report/safe-text.js";
import type { ResolvedApp } from "../resolve/apps.js";
import { currentSignal, withDeadline, withGrace } from "../system/deadline.js";
import { once, remember } from "../system/promises.js";
import { isSameCommit, listSome, shortCommit } from "../system/text.js";
import { withTimeLimit } from "../system/time-limit.js";
import { withoutUrlCredentials } from "../variables/secrets.js";
import type { Run, TargetWork } from "./run.js";

type AppWithPages = ResolvedApp & { inputs: { pages: PageList } };

const MOST_NAMED_FAULTS = 5;
const LONGEST_FAULT = 500;
const REPORT_MS = 120_000;
const UPLOAD_MS = 120_000;
const NO_BASELINE = "Nothing was compared, because";

/** Starts the browser before `work` can change anything. `work` gets `release` back with the pages added to its checks. */
export async function withPages<T>(
  run: Run,
  release: TargetWork,
  work: (release: TargetWork) => Promise<T>,
): Promise<T> {
  if (run.inputs["dry-run"]) {
    findBrowser(run.environment);
    return work(async (context) => withPlan(context, await release(context)));
  }
  return withBrowser(run.environment, run.reporter, (session) =>
    work((context) => new ReleasePages(run, context, session).checkDuring(release)),
  );
}

function withPlan({ target }: DeployContext, result: CommandResult): CommandResult {
  const names = target.apps.filter(hasPages).map(({ name }) => name);
  return result.outcome === "planned" ? combine(result, { plan: [`Open the pages of ${listSome(names)}`] }) : result;
}

function hasPages(app: ResolvedApp): app is AppWithPages {
  return app.inputs.pages !== undefined;
}

class ReleasePages {
  private readonly visitor: Visitor;
  private readonly prepared = new Map<string, Promise<{ pages: PageReview; remarks: string[] }>>();
  /** By the app's name. */
  private readonly reviews = new Map<string, Review>();

  constructor(
    private readonly run: Run,
    private readonly context: DeployContext,
    private readonly session: Session,
  ) {
    this.visitor = new Visitor(session, (text) => withoutUrlCredentials(run.reporter.secrets.redact(text)));
  }

  /** The baselines are read while the platform builds, and no longer than the release takes. */
  async checkDuring(release: TargetWork): Promise<CommandResult> {
    const ended = new AbortController();
    const untilEnded = AbortSignal.any([currentSignal(), ended.signal]);
    const readAhead = (): Promise<unknown> =>
      Promise.allSettled(
        this.context.target.apps.filter(hasPages).map(async (app) => (await this.prepare(app)).pages.readAhead()),
      );
    const [, result] = await Promise.all([
      withDeadline(Number.POSITIVE_INFINITY, untilEnded, readAhead),
      release({ ...this.context, checkPages: (current, site) => this.check(current, site) }).finally(() =>
        ended.abort(),
      ),
    ]);
    return this.reviews.size > 0 ? this.addTo(result) : result;
  }

  /** Returns what is broken, if anything is. */
  private async check({ app, commit }: CurrentState, site: Site): Promise<string | undefined> {
    if (!hasPages(app)) return undefined;
    const { reporter, target } = this.context;
    reporter.info(`${app.name}: opening its pages`);
    const { pages, remarks } = await this.prepare(app);
    const seen = await pages.review(site);
    // A release that an earlier run has left unchecked is checked too, but the report is about this run's.
    if (commit === target.commit || isSameCommit(commit, target.commit)) {
      const review = { ...seen, remarks: [...remarks, ...seen.remarks] };
      this.reviews.set(app.name, review);
      reporter.emit("part", { rowKey: app.rowKey, parts: { pages: toPagesReport(review) } });
    }
    const faults = seen.pages.flatMap(({ path, fault }) => (fault ? `\`${path}\` ${toSentence(fault)}` : []));
    const rest = faults.length - MOST_NAMED_FAULTS;
    return [...faults.slice(0, MOST_NAMED_FAULTS), ...(rest > 0 ? [`And ${rest} more.`] : [])].join("\n") || undefined;
  }

  private prepare(app: AppWithPages): Promise<{ pages: PageReview; remarks: string[] }> {
    return remember(this.prepared, app.name, async () => {
      const { visitor } = this;
      const patienceMs = answerLimitMs(app.inputs["health-timeout"]);
      const listChangedFiles = once(async () => (await this.listChangedFiles(app).catch(ignoreFailure)) ?? []);
      const setup = { visitor, http: this.context.http, list: app.inputs.pages, patienceMs, listChangedFiles };
      const baseline = await this.findBaseline(app, patienceMs).catch((error: unknown) => {
        ignoreFailure(error);
        return `${NO_BASELINE} production's address could not be read. ${describeError(error)}`;
      });
      const isSite = typeof baseline !== "string";
      return { pages: new PageReview(setup, isSite ? baseline : undefined), remarks: isSite ? [] : [baseline] };
    });
  }

  /** Returns the site, or why there is none although one is wanted. */
  private async findBaseline(app: ResolvedApp, timeoutMs: number): Promise<Site | string | undefined> {
    const given = app.inputs["page-baseline"];
    if (this.context.target.host.role === "production" || given === "none") return undefined;
    const [state] = given ? [] : await this.inspectProduction(app);
    // A custom domain is what visitors see, but its DNS record may be still to come.
    const addresses = given
      ? [given]
      : [...new Set(state?.live ? [publicUrlOf(state), state.url] : [])].flatMap((url) => url ?? []);
    let silence = `${app.name} is not in production yet`;
    for (const url of addresses) {
      const site = { url, aliases: addresses, hasTraffic: true };
      const { status, text } = await probe(this.context, { site, healthPath: undefined, timeoutMs });
      if (status !== undefined && status <= 500) return { ...site, mayMove: true };
      silence = `the baseline is down: ${text}`;
    }
    return `${NO_BASELINE} ${silence}.`;
  }

  private inspectProduction(app: ResolvedApp): Promise<AppState[]> {
    return this.context.target.project.host.production().inspect([{ ...app, serviceSettings: undefined }]);
  }

  private async listChangedFiles(app: ResolvedApp): Promise<string[] | undefined> {
    const { target, commits } = this.context;
    if (target.host.role === "preview") return (await findBase(this.run)).changes.map(({ path }) => path);
    const live = (await target.history.recent(app.name)).find(({ state }) => state === "healthy")?.commit;
    return live && target.commit ? commits.changedFiles(live, target.commit) : undefined;
  }

  private async addTo(result: CommandResult): Promise<CommandResult> {
    const reviewed = (result.apps ?? []).flatMap((app) => {
      const review = this.reviews.get(app.name);
      return review ? { ...review, name: app.name, url: addressOfRelease(app) } : [];
    });
    const { reportPath, reportUrl } = hasCode(result.error, "CANCELED") ? {} : await this.publish(reviewed);
    const apps = result.apps?.map((app) => {
      const review = this.reviews.get(app.name);
      return review ? { ...app, pages: { ...toPagesReport(review), reportUrl } } : app;
    });
    const pages = reviewed.flatMap(({ name, pages }) => pages.map(({ path, state }) => ({ app: name, path, state })));
    return { ...result, apps, pages, reportPath };
  }

  /** The release has ended by now, and no trouble with its report changes how. */
  private async publish(apps: readonly ReviewedApp[]): Promise<{ reportPath?: string; reportUrl?: string }> {
    const { reporter, uploadArtifact, workflow } = this.run;
    const warnOf = (loss: string) => (error: unknown) => void reporter.warn(`${loss} ${describeError(error)}`);
    const reportPath = await withGrace(REPORT_MS, () => this.writeReport(apps)).catch(
      warnOf("The report of `pages` could not be written."),
    );
    if (!reportPath || !uploadArtifact) return { reportPath };
    const id = await withGrace(UPLOAD_MS, () => withTimeLimit(UPLOAD_MS, uploadArtifact(reportPath))).catch(
      warnOf(
        "The report of `pages` could not be uploaded, so the comment has no link to it. Its path is the output `report-path`.",
      ),
    );
    return {
      reportPath,
      reportUrl: id === undefined || !workflow?.url ? undefined : `${workflow.url}/artifacts/${id}`,
    };
  }

  private async writeReport(apps: readonly ReviewedApp[]): Promise<string> {
    const { target, environment } = this.context;
    const { role, branch, pr } = target.ref;
    const title = this.visitor.redact(`Pages of ${role === "preview" ? branch : target.host.name}`);
    const subtitle = dotted(
      target.project.name,
      pr !== undefined && `pull request ${pr}`,
      shortCommit(target.commit ?? ""),
      "Branchline",
    );
    const folder = await mkdtemp(join(environment.RUNNER_TEMP || tmpdir(), "branchline-report-"));
    // An artifact is named after its file, and the jobs of one run cannot share a name.
    const file = join(folder, `pages-${randomBytes(4).toString("hex")}.html`);
    await writeFile(file, renderReport(this.session.images, { title, subtitle, apps }));
    return file;
  }
}

function toSentence(fault: string): string {
  return clip(oneLine(fault), LONGEST_FAULT).replace(/(?<![.…])$/, ".");
}
