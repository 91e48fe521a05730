// Finds the machine's Chrome or Chromium, and runs it.

import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { type Browser, type CDPSession, defaultArgs, launch } from "puppeteer-core";
import { BranchlineError, describeError, ignoreFailure } from "../errors/error.js";
import { USER_AGENT } from "../http/address.js";
import { type ProxySettings, readProxySettings } from "../http/proxy.js";
import { currentSignal, withDeadline, withGrace } from "../system/deadline.js";
import type { Log } from "../system/log.js";
import { withScratchFolder } from "../system/scratch-folder.js";
import { type Environment, endProcessTree, runWords } from "../system/shell.js";
import { withTimeLimit } from "../system/time-limit.js";
import { Images } from "./images.js";

export interface Session {
  browser: Browser;
  /** A folder that goes with the browser. */
  folder: string;
  images: Images;
  userAgent: string;
  proxyLogin: ProxySettings["login"];
}

interface Launch {
  program: string;
  environment: Environment;
  profile: string;
  flags: string[];
}

/** Chrome comes first, because AppArmor on Ubuntu allows the sandbox only to a browser in Chrome's own folder. */
const NAMES = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "chrome"];
const ON_MACOS = ["Google Chrome", "Chromium"].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);
const WINDOWS_ROOTS = /^(?:PROGRAMFILES(?:\(X86\))?|LOCALAPPDATA)$/i;

const FLAGS = [
  "--disable-component-update",
  "--disable-domain-reliability",
  "--disable-gpu",
  "--disable-quic",
  "--no-pings",
  "--lang=en-US",
  // Each visit has a window of its own, for which Chrome would prepare an address bar and a spare process.
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,SpareRendererForSitePerProcess",
  // A GIF stays at its first frame, and a video does not start by itself.
  "--blink-settings=imageAnimationPolicy=2",
  "--autoplay-policy=document-user-activation-required",
  // A page must have the same pixels whichever of its parts were painted first.
  "--disable-partial-raster",
  "--disable-checker-imaging",
];
const NO_SANDBOX = "--no-sandbox";
const LAUNCH_MS = 60_000;
const CLOSE_MS = 5000;
const INSTALL =
  "Install Chrome or Chromium, as with `sudo apt-get install chromium`, or set `CHROME_PATH` to the program. GitHub's runners have one, except Arm and slim Ubuntu.";

export function findBrowser(environment: Environment): string {
  const chosen = environment.CHROME_PATH?.trim();
  const program = (chosen ? [chosen] : listUsualPlaces(environment)).find(isProgram);
  if (program) return program;
  if (chosen) {
    const why = `It is \`${chosen}\`, which is not a file that can be run.`;
    const fix = "Set `CHROME_PATH` to the full path of Chrome or Chromium, or unset it.";
    throw new BranchlineError("USAGE_ERROR", { summary: "`CHROME_PATH` names no program.", why, fix });
  }
  const why = `\`CHROME_PATH\` is not set, and the \`PATH\` has none of ${NAMES.join(", ")}.`;
  throw new BranchlineError("FEATURE_UNAVAILABLE", { summary: "`pages` needs a browser.", why, fix: INSTALL });
}

function listUsualPlaces(environment: Environment): string[] {
  const valuesOf = (name: RegExp): string[] =>
    Object.entries(environment).flatMap(([each, value]) => (name.test(each) ? value : []));
  if (process.platform === "win32")
    return valuesOf(WINDOWS_ROOTS).map((root) => join(root, "Google", "Chrome", "Application", "chrome.exe"));
  const folders = environment.PATH?.split(delimiter).filter(Boolean) ?? [];
  return [...NAMES.flatMap((name) => folders.map((folder) => join(folder, name))), ...ON_MACOS];
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The browser talks over a pipe, and so ends with this process, however that dies. */
export function withBrowser<T>(environment: Environment, log: Log, work: (session: Session) => Promise<T>): Promise<T> {
  const program = findBrowser(environment);
  const proxy = readProxySettings(environment);
  // Pictures pass through as large strings, for which Node 24 would set aside 128 MB that holds only garbage.
  setFlagsFromString("--semi-space-growth-factor=1");
  return withScratchFolder(async (folder) => {
    const flags = [...FLAGS, ...flagsFor(proxy)];
    const browser = await start({ program, environment, profile: join(folder, "profile"), flags }, log);
    try {
      const userAgent = `${await browser.userAgent()} ${USER_AGENT}`;
      return await work({ browser, folder, images: new Images(browser), userAgent, proxyLogin: proxy.login });
    } finally {
      await withGrace(CLOSE_MS, () => withTimeLimit(CLOSE_MS, browser.close())).catch(() =>
        endProcessTree(browser.process() ?? { pid: undefined }),
      );
    }
  });
}

/** Left to itself, Chrome reads the proxy variables only on Linux, and only without a desktop. */
function flagsFor({ servers, exempt }: ProxySettings): string[] {
  const rules = Object.entries(servers).map(([scheme, origin]) => `${scheme}=${origin}`);
  const hosts = exempt.flatMap((host) => (host === "*" ? host : [host, `*.${host}`]));
  return rules.length > 0 ? [`--proxy-server=${rules.join(";")}`, `--proxy-bypass-list=${hosts.join(";")}`] : [];
}

async function start(setup: Launch, log: Log): Promise<Browser> {
  const isRoot = process.getuid?.() === 0;
  const withoutSandbox = { ...setup, flags: [...setup.flags, NO_SANDBOX] };
  if (isRoot) log.info("The browser runs without its sandbox, which it does not offer to root.");
  let started = await tryToStart(isRoot ? withoutSandbox : setup);
  if (typeof started === "string" && !isRoot && /sandbox|namespace/i.test(started)) {
    log.warn("The browser's sandbox cannot run on this machine, so pages are opened without it.");
    started = await tryToStart(withoutSandbox);
  }
  if (typeof started !== "string") return started;
  const why = `\`${setup.program}\` said: ${started}`;
  throw new BranchlineError("FEATURE_UNAVAILABLE", { summary: "The browser did not start.", why, fix: INSTALL });
}

/** Returns the browser, or what it has to say about not starting. */
async function tryToStart({ program, environment: env, profile, flags }: Launch): Promise<Browser | string> {
  // A window that a page opens would be outside our rules for requests.
  const args = defaultArgs({ args: flags, userDataDir: profile }).filter((arg) => arg !== "--disable-popup-blocking");
  const ownSignals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
  try {
    const options = { executablePath: program, args, ignoreDefaultArgs: true, env, pipe: true, ...ownSignals };
    return await withTimeLimit(LAUNCH_MS, launch({ ...options, timeout: LAUNCH_MS }));
  } catch (error) {
    ignoreFailure(error);
    // Puppeteer reports only that the pipe has closed, so the browser is run once more for its own words.
    const run = (): ReturnType<typeof runWords> =>
      runWords([program, "--dump-dom", ...args], { cwd: join(profile, ".."), env, log: { relay() {} } });
    const exit = await withDeadline(CLOSE_MS, currentSignal(), run).catch(() => currentSignal().throwIfAborted());
    return (exit && !exit.ok && exit.output.trim().split("\n").slice(0, 5).join("\n")) || describeError(error);
  }
}

/** Runs a function in the page. Puppeteer's own way counts as a click, after which the page may open windows. */
export async function evaluate<Args extends number[]>(
  devTools: CDPSession,
  work: (...args: Args) => unknown,
  ...args: Args
): Promise<unknown> {
  const call = { expression: `(${work})(${args})`, awaitPromise: true, returnByValue: true };
  const { result, exceptionDetails } = await devTools.send("Runtime.evaluate", call);
  if (exceptionDetails) throw new Error(result.description ?? exceptionDetails.text);
  return result.value;
}
