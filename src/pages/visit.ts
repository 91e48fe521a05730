// Opens one page as a new visitor would, waits until it has settled, and tells what it did.

import type { CDPSession, Page } from "puppeteer-core";
import { z } from "zod";
import { BranchlineError, describeError, ignoreFailure } from "../errors/error.js";
import { NEEDS_LOGIN } from "../http/client.js";
import { currentSignal, sleep } from "../system/deadline.js";
import { formatDuration } from "../system/time.js";
import { NoAnswer, withTimeLimit } from "../system/time-limit.js";
import { evaluate, type Session } from "./browser.js";
import { instrument, observe } from "./in-page.js";
import { hostOf, PageNetwork, type RequestRules, SLOW_REQUEST_MS } from "./network.js";
import { captureViews, type Redact, SCREENS, type View } from "./view.js";

export interface VisitRequest extends RequestRules {
  path: string;
  /** How long the page may take to answer, to show something, and over any one step. */
  patienceMs: number;
  /** Loads with the same seed get the same numbers from `Math.random`. */
  seed: number;
  takesViews: boolean;
  /** A fault would now fail the release, so the page gets more time, and no other site is left out beforehand. */
  isLastTry?: boolean;
  redact: Redact;
}

export interface Visit {
  status: number | undefined;
  /** Why the page is broken, as the rest of a sentence that begins with its path. */
  fault?: string;
  leadsTo?: string;
  isBlank: boolean;
  /** Its uncaught errors and failed requests. */
  errors: string[];
  hasWrites: boolean;
  /** The other sites that have held the page up, or may have. */
  stalledBy: string[];
  /** One for each of `SCREENS`. It is empty for a download or a redirect, and absent if the page was not read. */
  views?: View[];
}

const Observation = z.object({
  isBusy: z.boolean(),
  isBlank: z.boolean(),
  failedScripts: z.array(z.string()),
  loggedErrors: z.array(z.string()),
});
type Observation = z.infer<typeof Observation>;

const QUIET_MS = 50;
/** A blank page may be waiting for something that we cannot see, such as its own storage. */
const BLANK_MS = { usual: 1500, onLastTry: 5000 };
const STOP_MS = 1000;
const MOST_ERRORS = 20;

/** It throws only when the browser or the run has ended. */
export async function visit(session: Session, request: VisitRequest): Promise<Visit> {
  currentSignal().throwIfAborted();
  try {
    const context = await session.browser.createBrowserContext({ downloadBehavior: { policy: "deny" } });
    try {
      const page = await context.newPage();
      const devTools = await page.createCDPSession();
      const visited = await new Load(session, request, page, devTools).run();
      // What a page sends as it closes would be outside our rules for requests.
      const stopScripts = devTools.send("Emulation.setScriptExecutionDisabled", { value: true });
      await withTimeLimit(STOP_MS, stopScripts).catch(ignoreFailure);
      return visited;
    } finally {
      await context.close().catch(() => {});
    }
  } catch (error) {
    ignoreFailure(error);
    throw new BranchlineError("FEATURE_UNAVAILABLE", {
      summary: "The browser stopped working, so the pages were not checked.",
      why: describeError(error),
      fix: "Run it again. If it lasts, give the runner more memory, or set `CHROME_PATH` to a current Chrome.",
      retryable: true,
    });
  }
}

class Load {
  private readonly network: PageNetwork;
  private readonly uncaught = new Set<string>();
  /** What the browser has logged of scripts that it refused to run. */
  private readonly refusals: string[] = [];
  private hasCrashed = false;

  constructor(
    private readonly session: Session,
    private readonly request: VisitRequest,
    private readonly page: Page,
    private readonly devTools: CDPSession,
  ) {
    this.network = new PageNetwork(request);
  }

  async run(): Promise<Visit> {
    const { network, request } = this;
    await this.prepare();
    const withoutPage = await this.navigate();
    if (withoutPage) return withoutPage;

    const seen = await this.settle(request.patienceMs);
    if (!seen) {
      const fault = this.hasCrashed ? "crashed the browser's tab" : `froze the browser for ${this.patience}`;
      return { ...this.describe(fault), stalledBy: [...network.otherHosts] };
    }
    const fault = this.findRefusal() ?? (seen.isBlank && !network.leadsTo ? this.explainBlank(seen) : undefined);
    const awaited = network.listOutstanding().filter((url) => !network.isOwn(url));
    const stalledBy = [...new Set(awaited.map(hostOf))];
    const judged = { ...this.describe(fault), isBlank: seen.isBlank && !network.leadsTo, stalledBy };
    if (network.leadsTo) return { ...judged, views: [] };
    const views = request.takesViews && stalledBy.length === 0 ? await this.capture().catch(ignoreFailure) : undefined;
    // Scrolling may have brought more requests and errors, but the verdict is on the page as it loaded.
    return { ...judged, errors: this.listErrors(), hasWrites: network.hasWrites, views };
  }

  private get patience(): string {
    return formatDuration(this.request.patienceMs);
  }

  private async prepare(): Promise<void> {
    const { page, devTools, session } = this;
    page.on("dialog", (dialog) => void dialog.dismiss().catch(() => {}));
    page.on("error", () => {
      this.hasCrashed = true;
    });
    page.on("pageerror", (error) => {
      if (this.uncaught.size < MOST_ERRORS)
        this.uncaught.add(`Uncaught ${String(error).replace(/^\w*Error: Uncaught /, "")}`);
    });
    devTools.on("Log.entryAdded", ({ entry: { level, source, text } }) => {
      if (level === "error" && source !== "network" && this.refusals.length < MOST_ERRORS) this.refusals.push(text);
    });
    await Promise.all([
      page.setViewport(SCREENS[0]),
      page.evaluateOnNewDocument(instrument, this.request.seed),
      page.emulateTimezone("UTC"),
      page.emulateMediaFeatures([
        { name: "prefers-reduced-motion", value: "reduce" },
        { name: "prefers-color-scheme", value: "light" },
      ]),
      page.setUserAgent({ userAgent: session.userAgent }),
      devTools.send("Log.enable"),
      this.network.attach(page, devTools, session),
    ]);
  }

  /** Waits only for the start of the answer, since the rest may stream for ever. Returns the visit if it ends there. */
  private async navigate(): Promise<Visit | undefined> {
    const { site, path, patienceMs } = this.request;
    const url = (site.isStaged ? (site.aliases[0] ?? site.url) : site.url) + path;
    try {
      const { errorText } = await withTimeLimit(patienceMs, this.devTools.send("Page.navigate", { url }));
      if (!errorText) return undefined;
      // A download, an empty answer and a redirect that is not followed all leave the tab without a page.
      const { status = 0, leadsTo } = this.network;
      const isAnswered = status >= 400 || (errorText === "net::ERR_ABORTED" && (leadsTo !== undefined || status > 0));
      return isAnswered
        ? { ...this.describe(this.findRefusal()), views: [] }
        : this.describe(`failed with ${errorText}`);
    } catch (error) {
      if (error instanceof NoAnswer) return this.describe(`did not answer within ${this.patience}`);
      throw error;
    }
  }

  /** Waits until the page has nothing more to load or to do. A blank page gets `blankMs`, and a frozen one gives nothing. */
  private async settle(blankMs: number): Promise<Observation | undefined> {
    const { network, devTools } = this;
    for (const startedAt = Date.now(); ; ) {
      const { activity } = network;
      await sleep(QUIET_MS);
      const seen = await withTimeLimit(this.request.patienceMs, evaluate(devTools, observe)).then(
        (observed) => Observation.parse(observed),
        (error: unknown) => (error instanceof NoAnswer || this.hasCrashed ? "frozen" : ignoreFailure(error)),
      );
      if (seen === "frozen") return undefined;
      const waitedMs = Date.now() - startedAt;
      // A page that is on its way to another cannot be asked.
      if (!seen && !this.session.browser.connected) throw new Error("Its process has ended.");
      if (!seen && waitedMs > this.request.patienceMs) return undefined;
      if (!seen) continue;
      if (network.leadsTo || network.documentError) return seen;

      const mostMs = seen.isBlank ? blankMs : Math.min(SLOW_REQUEST_MS, this.request.patienceMs);
      const isAtWork = seen.isBusy || network.activity !== activity || network.isWaiting(mostMs);
      const mayStillShow =
        seen.isBlank && waitedMs < Math.min(blankMs, this.request.isLastTry ? BLANK_MS.onLastTry : BLANK_MS.usual);
      if (waitedMs >= mostMs || !(isAtWork || mayStillShow)) return seen;
    }
  }

  private capture(): Promise<View[]> {
    const { page, devTools, session, request } = this;
    const settle = async (): Promise<void> => {
      if (!(await this.settle(0))) throw new Error("The page has frozen.");
    };
    const capturing = captureViews({ page, devTools, folder: session.folder, redact: request.redact, settle });
    return withTimeLimit(SCREENS.length * (request.patienceMs + SLOW_REQUEST_MS), capturing);
  }

  private findRefusal(): string | undefined {
    const { status = 0, documentError } = this.network;
    if (status >= 400) return status === NEEDS_LOGIN ? undefined : `answered HTTP ${status}`;
    return documentError && `failed with ${documentError}`;
  }

  private explainBlank({ failedScripts, loggedErrors }: Observation): string | undefined {
    const { network } = this;
    const [error = loggedErrors[0]] = this.uncaught;
    const script = failedScripts.find((url) => network.isOwn(url));
    const late = network.listOutstanding().find((url) => network.isOwn(url));
    const failed = [...network.failures].find(
      ([url]) => network.isOwn(url) && (url === script || /\.m?js\b/.test(url)),
    );
    if (script && failed) return `shows nothing, and its script \`${network.nameOf(failed[0])}\` ${failed[1]}`;
    if (error) return `shows nothing, and the browser says: ${error}`;
    if (script)
      return `shows nothing, and a script of its own did not run: ${this.refusals[0] ?? network.nameOf(script)}`;
    return late && `shows nothing, and \`${network.nameOf(late)}\` did not arrive within ${this.patience}`;
  }

  private listErrors(): string[] {
    const failed = [...this.network.failures].map(([url, what]) => `\`${this.network.nameOf(url)}\` ${what}`);
    return [...new Set([...this.uncaught, ...failed])].slice(0, MOST_ERRORS);
  }

  private describe(fault: string | undefined): Visit {
    const { status, leadsTo, hasWrites } = this.network;
    return { status, fault, leadsTo, hasWrites, isBlank: false, errors: this.listErrors(), stalledBy: [] };
  }
}
