export const id = 780;
export const ids = [780];
export const modules = {

/***/ 36399:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withPages: () => (/* binding */ withPages)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/deploy/health/check.ts
var check = __webpack_require__(77254);
// EXTERNAL MODULE: ./src/deploy/health/probe.ts
var probe = __webpack_require__(12272);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
// EXTERNAL MODULE: ./node_modules/puppeteer-core/lib/esm/puppeteer/puppeteer-core.js + 118 modules
var puppeteer_core = __webpack_require__(8056);
// EXTERNAL MODULE: ./src/http/address.ts
var address = __webpack_require__(452);
// EXTERNAL MODULE: ./src/http/proxy.ts
var http_proxy = __webpack_require__(57856);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/system/scratch-folder.ts
var scratch_folder = __webpack_require__(50168);
// EXTERNAL MODULE: ./src/system/shell.ts
var shell = __webpack_require__(13255);
// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
;// CONCATENATED MODULE: ./src/system/time-limit.ts


class NoAnswer extends Error {
}
/** Stops waiting for a library that heeds no deadline of ours: after `ms` with `NoAnswer`, or when the run ends. */
function withTimeLimit(ms, work) {
    const signal = (0,deadline/* currentSignal */.e3)();
    return new Promise((resolve, reject) => {
        const onAbort = () => reject(signal.reason);
        const timer = setTimeout(() => reject(new NoAnswer(`There was no answer within ${(0,time/* formatDuration */.a3)(ms)}.`)), ms);
        signal.addEventListener("abort", onAbort);
        if (signal.aborted)
            onAbort();
        void work.then(resolve, reject).finally(() => {
            clearTimeout(timer);
            signal.removeEventListener("abort", onAbort);
        });
    });
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
;// CONCATENATED MODULE: ./src/pages/in-page.ts
// These functions run inside the page. Each is sent there as text, so none may use anything else of this file.
/** Runs before any script of the page's. */
function instrument(seed) {
    const LONGEST_AWAITED_TIMER_MS = 3000;
    const FIRST_MESSAGE_MS = 1000;
    const { setTimeout, clearTimeout, requestAnimationFrame } = window;
    const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    // A hidden frame is never painted.
    const nextFrame = () => Promise.race([new Promise(requestAnimationFrame), pause(200)]);
    const state = { timers: new Set(), failedScripts: [], loggedErrors: [], pause, nextFrame };
    Object.defineProperty(window, "__branchline", { value: state });
    const waitFor = (timer, ms, then) => {
        state.timers.add(timer);
        void pause(ms).then(() => state.timers.delete(timer) && then?.());
    };
    // A timer that is set again after it has fired belongs to a clock or a poll, which never ends.
    const fired = new Set();
    const startTimer = (callback, ms = 0, ...rest) => {
        const timer = setTimeout(callback, ms, ...rest);
        const kind = `${ms} ${callback}`;
        if (ms <= LONGEST_AWAITED_TIMER_MS && !fired.has(kind))
            waitFor(timer, ms, () => fired.add(kind));
        return timer;
    };
    const stopTimer = (timer) => {
        state.timers.delete(timer);
        clearTimeout(timer);
    };
    Object.assign(window, { setTimeout: startTimer, clearTimeout: stopTimer });
    // A stream never ends either, so it is given a moment for its first messages.
    for (const name of ["WebSocket", "EventSource", "Worker"]) {
        const construct = (...parts) => {
            waitFor({}, FIRST_MESSAGE_MS);
            return Reflect.construct(...parts);
        };
        Object.assign(window, { [name]: new Proxy(window[name], { construct }) });
    }
    // This is the Park-Miller generator.
    let random = seed;
    Math.random = () => {
        random = (random * 48_271) % 2_147_483_647;
        return random / 2_147_483_647;
    };
    // What a beacon or a service worker sends would be outside our rules for requests.
    navigator.sendBeacon = () => true;
    Reflect.deleteProperty(window, "fetchLater");
    if (window.ServiceWorkerContainer)
        ServiceWorkerContainer.prototype.register = () => new Promise(() => { });
    const onError = ({ target }) => {
        if (target instanceof HTMLScriptElement)
            state.failedScripts.push(target.src || location.href);
    };
    addEventListener("error", onError, true);
    addEventListener("securitypolicyviolation", ({ blockedURI, disposition, effectiveDirective }) => {
        if (blockedURI === "inline" && disposition === "enforce" && effectiveDirective === "script-src-elem")
            state.failedScripts.push(location.href);
    });
    const logError = console.error;
    console.error = (...values) => {
        state.loggedErrors.push(...values.filter((value) => value instanceof Error).map(String));
        logError(...values);
    };
}
/** Waits until the page's scripts have had their turn, and says how it stands. */
async function observe() {
    // These frameworks answer an uncaught error by replacing the whole page with a notice.
    const CRASH_NOTICE = /^\s*(?:Application error: a client-side exception|Unexpected Application Error!|This page couldn.t load)/;
    const { timers, failedScripts, loggedErrors, nextFrame } = __branchline;
    await nextFrame();
    await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 200 }));
    const isDrawn = (element) => {
        const { width, height } = element.getBoundingClientRect();
        return width > 1 && height > 1 && element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
    };
    const showsItself = (element) => element.matches("img, svg, canvas, video, iframe, embed, object, input, button, select, textarea") ||
        getComputedStyle(element).backgroundImage.includes("url(");
    const hasText = (parent) => [...parent.childNodes].some((node) => node instanceof Text && node.data.trim() !== "");
    const showsSomething = (parent) => [...parent.querySelectorAll("*")].some((element) => (element.shadowRoot !== null && showsSomething(element.shadowRoot)) ||
        ((hasText(element.shadowRoot ?? element) || hasText(element) || showsItself(element)) && isDrawn(element)));
    // biome-ignore lint/performance/useDomNodeTextContent: Only the text that is shown counts.
    const text = document.body?.innerText ?? "";
    return {
        isBusy: timers.size > 0 || document.readyState === "loading" || !!document.querySelector('[aria-busy="true"]'),
        isBlank: document.contentType === "text/html" && (CRASH_NOTICE.test(text) || !showsSomething(document)),
        failedScripts: failedScripts.slice(0, 100),
        loggedErrors: loggedErrors.slice(0, 100),
    };
}
/** Brings up what loads only once it is in view. */
async function scrollThrough(mostHeight) {
    const { nextFrame } = __branchline;
    for (const lazy of document.querySelectorAll('[loading="lazy"]'))
        lazy.setAttribute("loading", "eager");
    const step = innerHeight * 0.8;
    for (let top = step; top - step + innerHeight < Math.min(document.documentElement.scrollHeight, mostHeight); top += step) {
        scrollTo({ top, behavior: "instant" });
        await nextFrame();
        await nextFrame();
    }
    scrollTo({ top: 0, behavior: "instant" });
}
/** Ends the page's animations, and hides what is not the page's own. */
async function holdStill() {
    const { nextFrame, pause } = __branchline;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync("* { caret-color: transparent !important; content-visibility: visible !important }");
    document.adoptedStyleSheets.push(sheet);
    const visit = (root) => {
        for (const animation of root.getAnimations()) {
            const hasEnd = Number.isFinite(animation.effect?.getComputedTiming().endTime) && animation.playbackRate !== 0;
            if (hasEnd)
                animation.finish();
            else
                animation.cancel();
        }
        for (const element of root.querySelectorAll("*")) {
            if (element.shadowRoot)
                visit(element.shadowRoot);
            if (element instanceof HTMLVideoElement) {
                element.pause();
                element.currentTime = 0;
            }
            // Another site's frame may show anything, and its text cannot be searched for secrets.
            if (element instanceof HTMLIFrameElement && !element.contentDocument)
                element.style.visibility = "hidden";
        }
    };
    visit(document);
    const images = [...document.images].filter(({ complete }) => complete).map((image) => image.decode());
    await Promise.race([Promise.allSettled([document.fonts.ready, ...images]), pause(1000)]);
    await nextFrame();
}
/** Lists the visible text, a line for each block. Past `mostCharacters`, only what a picture would show is listed. */
function read(mostHeight, mostCharacters) {
    const lines = [];
    const media = [];
    let [current, characters] = [undefined, 0];
    const boxOf = (element) => {
        const { left, top, width, height } = element.getBoundingClientRect();
        return [left + scrollX, top + scrollY, width, height];
    };
    // Text that lies beside blocks has only its own height, or a clock would stand for the whole page.
    const write = (text, block, rect, frame) => {
        const [left, , width] = boxOf(block);
        const box = frame ?? [left, rect.top + scrollY, width, rect.height];
        characters += text.length;
        const last = lines.at(-1);
        if (last && current === block) {
            last.text += text;
            if (!frame && rect.height > 0)
                last.box[3] = Math.max(last.box[3], box[1] + box[3] - last.box[1]);
        }
        else if (text.trim() && (characters < mostCharacters || box[1] < mostHeight)) {
            lines.push({ text, box });
            current = block;
        }
    };
    // A style sheet can add text too. Most of that is an icon, which has no letter or digit.
    const writeGenerated = (element, place, block, frame) => {
        const [, text = ""] = /^"(.*)"$/s.exec(getComputedStyle(element, place).content) ?? [];
        if (/[\p{L}\p{N}]/u.test(text))
            write(text, block, element.getBoundingClientRect(), frame);
    };
    const visit = (element, outer, frame) => {
        const { display, visibility, opacity, whiteSpaceCollapse } = getComputedStyle(element);
        if (opacity === "0" || (display !== "contents" && !element.checkVisibility()))
            return;
        const block = display.startsWith("inline") || display === "contents" ? outer : element;
        const name = element.localName;
        if (name === "br")
            current = undefined;
        if (["canvas", "video", "img", "svg", "iframe"].includes(name))
            media.push(frame ?? boxOf(element));
        if (name === "iframe") {
            const inner = element.contentDocument?.documentElement;
            if (inner)
                visit(inner, inner, frame ?? boxOf(element));
        }
        else if (name === "input" || name === "textarea" || name === "select") {
            const { type, value, placeholder = "" } = element;
            const shown = name === "select" ? element.selectedOptions[0]?.text : value || placeholder;
            const isText = !["password", "checkbox", "radio", "range", "color"].includes(type) && visibility === "visible";
            if (isText)
                write(shown ?? "", element, element.getBoundingClientRect(), frame);
        }
        else {
            const assigned = name === "slot" ? element.assignedNodes() : [];
            writeGenerated(element, "::before", block, frame);
            const isFolded = name === "details" && !element.hasAttribute("open");
            for (const node of assigned.length > 0 ? assigned : (element.shadowRoot ?? element).childNodes) {
                if (node.nodeType === Node.ELEMENT_NODE)
                    visit(node, block, frame);
                else if (node.nodeType === Node.TEXT_NODE && visibility === "visible" && !isFolded) {
                    const range = new Range();
                    range.selectNode(node);
                    const text = node.nodeValue ?? "";
                    const shown = whiteSpaceCollapse === "collapse" ? text.replaceAll("\n", " ") : text;
                    write(shown, block, range.getBoundingClientRect(), frame);
                }
            }
            writeGenerated(element, "::after", block, frame);
        }
    };
    const root = document.documentElement;
    visit(root, root);
    return { lines, media, height: Math.max(root.scrollHeight, innerHeight) };
}
/** Encodes a PNG as a JPEG. Both are in base64. */
async function toJpeg(png) {
    const image = new Image();
    image.src = `data:image/png;base64,${png}`;
    await image.decode();
    const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
    canvas.getContext("2d")?.drawImage(image, 0, 0);
    return canvas.toDataURL("image/jpeg", 0.8).replace(/^[^,]*,/, "");
}
/** Hashes each square of a PNG, into 32 bits. Both are in base64. */
async function hashSquares(png, side) {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
    const { width, height } = image;
    const canvas = new OffscreenCanvas(width, height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    image.close();
    const pixels = new Int32Array(canvas.getImageData(0, 0, width, height).data.buffer);
    const columns = Math.ceil(width / side);
    const squares = new Int32Array(columns * Math.ceil(height / side));
    for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
            const square = Math.floor(y / side) * columns + Math.floor(x / side);
            const hash = Math.imul((squares[square] ?? 0) ^ (pixels[y * width + x] ?? 0), 0x9e3779b1);
            squares[square] = hash ^ (hash >>> 15);
        }
    }
    return btoa(Array.from(new Uint8Array(squares.buffer), (byte) => String.fromCharCode(byte)).join(""));
}

;// CONCATENATED MODULE: ./src/pages/images.ts
// The browser does all the work on pixels, so that no picture is ever unpacked in this process.






/** The side of a square, in pixels. */
const SQUARE = 10;
/** A larger PNG holds photographs, which a JPEG keeps in a fraction of the space. */
const LARGEST_PNG_BYTES = 250_000;
const WORK_MS = 30_000;
class Images {
    oneAtATime = (0,p_limit/* default */.A)(1);
    hashes = new WeakMap();
    openTab;
    constructor(browser) {
        this.openTab = (0,promises/* once */.Oo)(() => browser.newPage());
    }
    /** Returns a hash of each square, row by row. One pixel that differs changes its square's. */
    hashSquares(picture) {
        return (0,promises/* remember */.kY)(this.hashes, picture, async () => {
            const packed = await this.inTab(async (tab) => tab.evaluate(hashSquares, await (0,promises_.readFile)(picture.file, "base64"), SQUARE));
            return new Int32Array(Uint8Array.from(Buffer.from(packed, "base64")).buffer);
        });
    }
    /** Returns an address that holds the picture. */
    async toDataUrl({ file }) {
        const png = await (0,promises_.readFile)(file, "base64");
        const jpeg = png.length > LARGEST_PNG_BYTES && (await this.inTab((tab) => tab.evaluate(toJpeg, png)).catch(errors_error/* ignoreFailure */.Pi));
        return jpeg && jpeg.length < png.length ? `data:image/jpeg;base64,${jpeg}` : `data:image/png;base64,${png}`;
    }
    inTab(work) {
        return this.oneAtATime(() => withTimeLimit(WORK_MS, this.openTab().then(work)));
    }
}

;// CONCATENATED MODULE: ./src/pages/browser.ts
// Finds the machine's Chrome or Chromium, and runs it.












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
const INSTALL = "Install Chrome or Chromium, as with `sudo apt-get install chromium`, or set `CHROME_PATH` to the program. GitHub's runners have one, except Arm and slim Ubuntu.";
function findBrowser(environment) {
    const chosen = environment.CHROME_PATH?.trim();
    const program = (chosen ? [chosen] : listUsualPlaces(environment)).find(isProgram);
    if (program)
        return program;
    if (chosen) {
        const why = `It is \`${chosen}\`, which is not a file that can be run.`;
        const fix = "Set `CHROME_PATH` to the full path of Chrome or Chromium, or unset it.";
        throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", { summary: "`CHROME_PATH` names no program.", why, fix });
    }
    const why = `\`CHROME_PATH\` is not set, and the \`PATH\` has none of ${NAMES.join(", ")}.`;
    throw new errors_error/* BranchlineError */.Lq("FEATURE_UNAVAILABLE", { summary: "`pages` needs a browser.", why, fix: INSTALL });
}
function listUsualPlaces(environment) {
    const valuesOf = (name) => Object.entries(environment).flatMap(([each, value]) => (name.test(each) ? value : []));
    if (process.platform === "win32")
        return valuesOf(WINDOWS_ROOTS).map((root) => (0,external_node_path_.join)(root, "Google", "Chrome", "Application", "chrome.exe"));
    const folders = environment.PATH?.split(external_node_path_.delimiter).filter(Boolean) ?? [];
    return [...NAMES.flatMap((name) => folders.map((folder) => (0,external_node_path_.join)(folder, name))), ...ON_MACOS];
}
function isProgram(path) {
    try {
        (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.X_OK);
        return (0,external_node_fs_.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
/** The browser talks over a pipe, and so ends with this process, however that dies. */
function withBrowser(environment, log, work) {
    const program = findBrowser(environment);
    const proxy = (0,http_proxy/* readProxySettings */.uv)(environment);
    // Pictures pass through as large strings, for which Node 24 would set aside 128 MB that holds only garbage.
    (0,external_node_v8_.setFlagsFromString)("--semi-space-growth-factor=1");
    return (0,scratch_folder/* withScratchFolder */.p)(async (folder) => {
        const flags = [...FLAGS, ...flagsFor(proxy)];
        const browser = await start({ program, environment, profile: (0,external_node_path_.join)(folder, "profile"), flags }, log);
        try {
            const userAgent = `${await browser.userAgent()} ${address/* USER_AGENT */._O}`;
            return await work({ browser, folder, images: new Images(browser), userAgent, proxyLogin: proxy.login });
        }
        finally {
            await (0,deadline/* withGrace */.pj)(CLOSE_MS, () => withTimeLimit(CLOSE_MS, browser.close())).catch(() => (0,shell/* endProcessTree */.xN)(browser.process() ?? { pid: undefined }));
        }
    });
}
/** Left to itself, Chrome reads the proxy variables only on Linux, and only without a desktop. */
function flagsFor({ servers, exempt }) {
    const rules = Object.entries(servers).map(([scheme, origin]) => `${scheme}=${origin}`);
    const hosts = exempt.flatMap((host) => (host === "*" ? host : [host, `*.${host}`]));
    return rules.length > 0 ? [`--proxy-server=${rules.join(";")}`, `--proxy-bypass-list=${hosts.join(";")}`] : [];
}
async function start(setup, log) {
    const isRoot = process.getuid?.() === 0;
    const withoutSandbox = { ...setup, flags: [...setup.flags, NO_SANDBOX] };
    if (isRoot)
        log.info("The browser runs without its sandbox, which it does not offer to root.");
    let started = await tryToStart(isRoot ? withoutSandbox : setup);
    if (typeof started === "string" && !isRoot && /sandbox|namespace/i.test(started)) {
        log.warn("The browser's sandbox cannot run on this machine, so pages are opened without it.");
        started = await tryToStart(withoutSandbox);
    }
    if (typeof started !== "string")
        return started;
    const why = `\`${setup.program}\` said: ${started}`;
    throw new errors_error/* BranchlineError */.Lq("FEATURE_UNAVAILABLE", { summary: "The browser did not start.", why, fix: INSTALL });
}
/** Returns the browser, or what it has to say about not starting. */
async function tryToStart({ program, environment: env, profile, flags }) {
    // A window that a page opens would be outside our rules for requests.
    const args = (0,puppeteer_core/* defaultArgs */.D8A)({ args: flags, userDataDir: profile }).filter((arg) => arg !== "--disable-popup-blocking");
    const ownSignals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
    try {
        const options = { executablePath: program, args, ignoreDefaultArgs: true, env, pipe: true, ...ownSignals };
        return await withTimeLimit(LAUNCH_MS, (0,puppeteer_core/* launch */.qlU)({ ...options, timeout: LAUNCH_MS }));
    }
    catch (error) {
        (0,errors_error/* ignoreFailure */.Pi)(error);
        // Puppeteer reports only that the pipe has closed, so the browser is run once more for its own words.
        const run = () => (0,shell/* runWords */.$W)([program, "--dump-dom", ...args], { cwd: (0,external_node_path_.join)(profile, ".."), env, log: { relay() { } } });
        const exit = await (0,deadline/* withDeadline */.NE)(CLOSE_MS, (0,deadline/* currentSignal */.e3)(), run).catch(() => (0,deadline/* currentSignal */.e3)().throwIfAborted());
        return (exit && !exit.ok && exit.output.trim().split("\n").slice(0, 5).join("\n")) || (0,errors_error/* describeError */.Uc)(error);
    }
}
/** Runs a function in the page. Puppeteer's own way counts as a click, after which the page may open windows. */
async function evaluate(devTools, work, ...args) {
    const call = { expression: `(${work})(${args})`, awaitPromise: true, returnByValue: true };
    const { result, exceptionDetails } = await devTools.send("Runtime.evaluate", call);
    if (exceptionDetails)
        throw new Error(result.description ?? exceptionDetails.text);
    return result.value;
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/word.js + 1 modules
var word = __webpack_require__(75367);
// EXTERNAL MODULE: ./src/system/log.ts
var log = __webpack_require__(57271);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
;// CONCATENATED MODULE: ./src/pages/html-style.ts
/** The style sheet of the HTML report. */
const STYLE = `
:root {
  color-scheme: light dark;
  --page: light-dark(#f6f7f9, #0e1116);
  --card: light-dark(#ffffff, #171b22);
  --line: light-dark(#d9dee5, #313843);
  --ink: light-dark(#1c2128, #e7ebf0);
  --faint: light-dark(#5b6572, #9aa4b2);
  --blue: light-dark(#0b62d6, #6cb0ff);
  --red: light-dark(#c4202f, #ff8a8f);
  --green: light-dark(#17753a, #62d285);
  --amber: light-dark(#915f00, #e6b450);
  --code: ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
  scroll-padding-top: 92px;
}
* { box-sizing: border-box }
body {
  display: grid; grid-template-columns: 230px minmax(0, 1fr); align-items: start; margin: 0;
  background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere;
}
a { color: var(--blue); text-decoration: none }
a:hover { text-decoration: underline }
code { font: 0.92em var(--code) }
.broken { color: var(--red) }
.changed { color: var(--amber) }
.new { color: var(--green) }
.same, .ok, small, .remark, .quiet { color: var(--faint) }

header {
  grid-column: 1 / -1; position: sticky; top: 0; z-index: 2; padding: 12px 24px;
  display: flex; flex-wrap: wrap; gap: 8px 24px; align-items: center; justify-content: space-between;
  background: var(--card); border-bottom: 1px solid var(--line);
}
h1 { margin: 0; font-size: 18px }
header p { margin: 0; color: var(--faint); font-size: 13px }
fieldset { display: flex; margin: 0; padding: 3px; border: 1px solid var(--line); border-radius: 9px; background: var(--page) }
label { padding: 4px 10px; border-radius: 6px; color: var(--faint); font-size: 14px; white-space: nowrap; cursor: pointer }
label:has(:checked) { background: var(--ink); color: var(--card) }
label:has(:focus-visible) { outline: 2px solid var(--blue) }
input { position: absolute; opacity: 0 }

nav { position: sticky; top: 72px; max-height: calc(100vh - 72px); overflow: auto; padding: 8px 0 24px 24px }
nav h2 { margin: 16px 0 4px; font-size: 12px; letter-spacing: 0.05em; text-transform: uppercase }
nav ul { margin: 0; padding: 0; list-style: none; color: var(--faint); font: 13px/1.9 var(--code) }

main { padding: 0 24px 24px }
section { margin-top: 24px; padding: 16px 20px 20px; background: var(--card); border: 1px solid var(--line); border-radius: 10px }
h3 { margin: 18px 0 6px; font-size: 14px }
small { margin-left: 6px; font-size: 13px; font-weight: 400 }
.title { display: flex; flex-wrap: wrap; gap: 4px 12px; align-items: center }
.title h2 { margin: 0; font: 600 18px var(--code) }
.badge { padding: 0 10px; border-radius: 99px; background: color-mix(in srgb, currentColor 14%, transparent); font-size: 13px; font-weight: 600 }
.links { display: flex; gap: 16px; margin-left: auto; font-size: 14px }
.remark { margin: 16px 0 0; font-size: 14px }
.quiet { margin: 20vh 0; font-size: 20px; text-align: center }
.fault { margin: 12px 0 0; padding: 10px 14px; border-left: 3px solid var(--red); background: color-mix(in srgb, var(--red) 10%, transparent) }
.errors { margin: 0; padding-left: 20px; font-size: 14px }

.text { max-height: 40vh; overflow: auto; border: 1px solid var(--line); border-radius: 6px; font: 13px/1.6 var(--code) }
ins, del { display: block; padding: 2px 12px 2px 32px; background: color-mix(in srgb, var(--tone) 10%, transparent); text-decoration: none }
ins { --tone: var(--green); --sign: "+" }
del { --tone: var(--red); --sign: "−" }
ins::before, del::before { content: var(--sign); float: left; margin-left: -20px; color: var(--tone) }
mark { border-radius: 3px; background: color-mix(in srgb, var(--tone) 32%, transparent); color: inherit }

.frame {
  display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, var(--width)); gap: 12px; align-items: start;
  width: fit-content; max-height: 75vh; overflow: auto; padding: 0 12px 12px;
  background: var(--page); border: 1px solid var(--line); border-radius: 6px;
}
figure { margin: 0 }
figcaption { position: sticky; top: 0; padding: 6px 0; background: var(--page); color: var(--faint); font-size: 13px; font-weight: 600 }
svg { display: block; width: 100%; outline: 1px solid var(--line); outline-offset: -1px }
.veil { fill: var(--page); fill-rule: evenodd; opacity: 0.75 }
.areas { fill: #ff2d6f; stroke: #ff2d6f; stroke-width: 12px; stroke-linejoin: round; vector-effect: non-scaling-stroke; opacity: 0.4 }
.frame:not(.compared) { max-width: 760px; max-height: 50vh }
body:has(#before:checked) .compared > :not(.before),
body:has(#after:checked) .compared > :not(.after),
body:has(#difference:checked) .compared > :not(.difference) { display: none }

@media (max-width: 800px) {
  body { display: block }
  header, nav { position: static; max-height: none; padding: 12px 16px }
  main { padding: 0 8px 16px }
  section { padding: 12px }
  .links { width: 100% }
}
`;

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
;// CONCATENATED MODULE: ./src/pages/view.ts
// What a settled page shows on one screen: its text, and its picture.






const SCREENS = [
    { name: "Desktop", width: 1280, height: 800 },
    { name: "Phone", width: 390, height: 844 },
];
/** A picture ends here. The text below is still compared. */
const MOST_HEIGHT = 5000;
const MOST_CHARACTERS = 200_000;
/** Left, top, width and height, in the page's pixels. */
const Box = schemas/* tuple */.PVZ([schemas/* number */.aig(), schemas/* number */.aig(), schemas/* number */.aig(), schemas/* number */.aig()]);
const Line = schemas/* object */.Ikc({ text: schemas/* string */.YjP(), box: Box });
const Reading = schemas/* object */.Ikc({ lines: schemas/* array */.YOg(Line), media: schemas/* array */.YOg(Box), height: schemas/* number */.aig() });
/** The page is loaded once, and its window is then narrowed. */
async function captureViews(capture) {
    const views = [];
    for (const screen of SCREENS) {
        await capture.page.setViewport(screen);
        await evaluate(capture.devTools, scrollThrough, MOST_HEIGHT);
        await capture.settle();
        await evaluate(capture.devTools, holdStill);
        views.push(await captureView(capture, screen));
    }
    return views.every(({ picture }) => picture) ? views : views.map((view) => ({ ...view, picture: undefined }));
}
async function captureView(capture, { width }) {
    const { lines, media, height, holdsSecret } = await readText(capture);
    if (holdsSecret)
        return { readings: [lines], media, height };
    const size = { width, height: Math.min(height, MOST_HEIGHT) };
    const options = { clip: { x: 0, y: 0, scale: 1, ...size }, captureBeyondViewport: true, optimizeForSpeed: true };
    const { data } = await capture.devTools.send("Page.captureScreenshot", options);
    const after = await readText(capture);
    const readings = JSON.stringify(after.lines) === JSON.stringify(lines) ? [lines] : [lines, after.lines];
    if (after.holdsSecret)
        return { readings, media, height };
    const file = (0,external_node_path_.join)(capture.folder, `${(0,external_node_crypto_.createHash)("sha256").update(data).digest("hex")}.png`);
    await (0,promises_.writeFile)(file, data, { encoding: "base64", flag: "wx" }).catch(unlessItExists);
    return { readings, media, height, picture: { file, ...size } };
}
function unlessItExists(error) {
    if (error.code !== "EEXIST")
        throw error;
}
async function readText({ devTools, redact }) {
    const reading = Reading.parse(await evaluate(devTools, read, MOST_HEIGHT, MOST_CHARACTERS));
    const blocks = reading.lines.map(({ text, box }) => ({ text, hidden: redact(text), box }));
    // A secret may also be spread over several blocks, such as the cells of a table.
    const whole = blocks.map(({ text }) => text.trim()).join("");
    const holdsSecret = blocks.some(({ text, hidden }) => text !== hidden) || redact(whole) !== whole;
    const lines = blocks.flatMap(({ hidden, box }) => hidden.split("\n").flatMap((line) => (line.trim() ? { text: line.trim().replace(/\s+/g, " "), box } : [])));
    return { ...reading, lines, holdsSecret };
}

;// CONCATENATED MODULE: ./src/pages/html-report.ts
// The report that a reviewer opens: one HTML file that asks nothing of the network.






const STATES = { broken: "broken", changed: "changed", new: "new", same: "unchanged", ok: "opened" };
const MODES = { all: "Side by side", before: "Before", after: "After", difference: "Difference" };
const MOST_LINES = 200;
const LONGEST_LINE = 2000;
const MOST_PICTURE_BYTES = 50_000_000;
/** The report works without this, as it must where scripts are forbidden. It scrolls each picture to its first change. */
const SCRIPT = `const show = () => { for (const frame of document.querySelectorAll("[data-first]"))
  frame.scrollTop = frame.scrollHeight * frame.dataset.first - frame.clientHeight / 3 };
show(); addEventListener("change", show);`;
const SCRIPT_HASH = (0,external_node_crypto_.createHash)("sha256").update(SCRIPT).digest("base64");
const POLICY = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${SCRIPT_HASH}'`;
/** Gives the report piece by piece, so that no more than one picture is in memory. */
async function* renderReport(images, { title, subtitle, apps }) {
    const entries = listEntries(apps);
    const told = entries.filter(({ page }) => isTold(page));
    const remarks = apps.flatMap(({ name, remarks }) => remarks.map((each) => (apps.length > 1 ? `${name}: ${each}` : each)));
    yield `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}"><meta name="referrer" content="no-referrer">
<title>${escapeHtml(title)}</title><style>${STYLE}</style>
<header><div><h1>${escapeHtml(title)}</h1><p>${escapeHtml(subtitle)}</p></div>
${told.some(({ page }) => page.state === "changed" && page.pictures?.length) ? renderModes() : ""}</header>
<nav aria-label="Pages">${renderIndex(entries)}</nav>
<main>${remarks.map((remark) => `<p class="remark">${prose(remark)}</p>`).join("")}
${told.length === 0 ? `<p class="quiet">${summarize(entries)}</p>` : ""}`;
    const embedder = new Embedder(images);
    for (const entry of told)
        yield* renderPage(entry, embedder);
    yield `</main><script>${SCRIPT}</script></html>\n`;
}
function listEntries(apps) {
    const order = Object.keys(STATES);
    return apps
        .flatMap((app) => app.pages.map((page) => ({ app, page, label: apps.length > 1 ? `${app.name} ${page.path}` : page.path })))
        .sort((one, other) => order.indexOf(one.page.state) - order.indexOf(other.page.state))
        .map((entry, index) => ({ ...entry, id: `page-${index + 1}` }));
}
function isTold({ state, errors }) {
    return (state !== "same" && state !== "ok") || errors.length > 0;
}
function summarize(entries) {
    const isCompared = entries.every(({ page }) => page.state === "same");
    return `${(0,system_text/* plural */.LS)(entries.length, "page")} opened, and none ${isCompared ? "has changed" : "is broken"}.`;
}
function renderModes() {
    const choices = Object.entries(MODES).map(([mode, name], index) => `<label><input type="radio" name="mode" id="${mode}"${index === 0 ? " checked" : ""}>${name}</label>`);
    return `<fieldset aria-label="Pictures">${choices.join("")}</fieldset>`;
}
function renderIndex(entries) {
    const groups = Object.entries(STATES).map(([state, word]) => {
        const items = entries
            .filter(({ page }) => page.state === state)
            .map(({ id, label, page }) => `<li>${isTold(page) ? `<a href="#${id}">${escapeHtml(label)}</a>` : escapeHtml(label)}</li>`);
        return items.length > 0 ? `<h2 class="${state}">${items.length} ${word}</h2><ul>${items.join("")}</ul>` : "";
    });
    return groups.join("");
}
async function* renderPage({ id, label, app, page }, embedder) {
    const { path, state, fault, errors, text = [], pictures = [], holdsSecret } = page;
    const linkTo = (name, origin) => origin && /^https?:/.test(origin) ? `<a href="${escapeHtml(origin + path)}" target="_blank">${name}</a>` : "";
    yield `<section id="${id}"><div class="title"><h2>${escapeHtml(label)}</h2><span class="badge ${state}">${STATES[state]}</span>
<span class="links">${state === "new" ? "" : linkTo("Open the baseline", app.baseline)}${linkTo("Open this page", app.url)}</span></div>
${fault ? `<p class="fault">It ${prose(fault)}</p>` : ""}
${errors.length > 0 ? `<h3>Errors in the browser</h3><ul class="errors">${errors.map((error) => `<li>${prose(error)}</li>`).join("")}</ul>` : ""}
${text.length > 0 ? `<h3>Text</h3>${renderText(text)}` : ""}
${holdsSecret ? '<p class="remark">No picture was taken, because the page\'s text holds the value of a secret or a variable.</p>' : ""}`;
    for (const each of pictures)
        yield* renderPictures(`${id}-${each.screen}`, each, embedder);
    yield "</section>\n";
}
function renderText(all) {
    const lines = all.slice(0, MOST_LINES).map(({ kind, text }) => ({ kind, text: text.slice(0, LONGEST_LINE) }));
    const rows = lines.map((line, index) => {
        const tag = line.kind === "added" ? "ins" : "del";
        const other = findCounterpart(lines, index);
        const words = (other && (0,word/* diffWords */.b2)(other.text, line.text, { maxEditLength: 100 })) || [
            { value: line.text, added: false, removed: false },
        ];
        const shown = words
            .filter(({ removed }) => !removed)
            .map(({ value, added }) => (added ? `<mark>${escapeHtml(value)}</mark>` : escapeHtml(value)));
        return `<${tag}>${shown.join("")}</${tag}>`;
    });
    const rest = all.length - lines.length;
    return `<div class="text">${rows.join("")}</div>${rest > 0 ? `<p class="remark">And ${(0,system_text/* plural */.LS)(rest, "more line")}.</p>` : ""}`;
}
/** Where some lines are removed and as many are added, each has become the one at its own place among those. */
function findCounterpart(lines, index) {
    const kind = lines[index]?.kind;
    let [first, end] = [index, index];
    while (lines[first - 1]?.kind === kind)
        first--;
    while (lines[end]?.kind === kind)
        end++;
    const other = lines[index + (kind === "removed" ? end - first : first - end)];
    return other?.kind === kind ? undefined : other;
}
async function* renderPictures(id, pictures, embedder) {
    const { screen, before, after, areas } = pictures;
    const { width = 0 } = after ?? before ?? {};
    const height = Math.max(before?.height ?? 0, after?.height ?? 0);
    const isCompared = before && after;
    const facts = [
        `${width} px`,
        height === MOST_HEIGHT && `cut at ${MOST_HEIGHT} px`,
        isCompared && areas.length === 0 && "looks the same",
    ];
    yield `<h3>${screen} <small>${facts.filter(Boolean).join(" · ")}</small></h3>`;
    if (embedder.isFull) {
        yield '<p class="remark">The pictures are left out, to keep this file small.</p>';
        return;
    }
    const openFigure = (mode) => `<figure class="${mode}"><figcaption>${MODES[mode]}</figcaption><svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${MODES[mode]}">`;
    const first = ((areas[0]?.[1] ?? 0) / height).toFixed(3);
    yield `<div class="frame${isCompared ? " compared" : ""}" style="--width: ${width}px" data-first="${first}" tabindex="0">`;
    for (const side of ["before", "after"]) {
        const picture = pictures[side];
        if (!picture)
            continue;
        yield `${openFigure(side)}<image id="${id}-${side}" width="${width}" height="${picture.height}" href="`;
        yield await embedder.embed(picture);
        yield '"/></svg></figure>';
    }
    if (isCompared) {
        yield `${openFigure("difference")}<use href="#${id}-after"/><path class="veil" d="${outline([[0, 0, width, height], ...areas])}"/>`;
        yield `<path class="areas" d="${outline(areas)}"/></svg></figure>`;
    }
    yield "</div>";
}
function outline(boxes) {
    return boxes.map(([left, top, width, height]) => `M${left} ${top}h${width}v${height}h-${width}z`).join("");
}
/** Keeps count of how much of the file its pictures take. */
class Embedder {
    images;
    bytes = 0;
    constructor(images) {
        this.images = images;
    }
    get isFull() {
        return this.bytes > MOST_PICTURE_BYTES;
    }
    async embed(picture) {
        const address = await this.images.toDataUrl(picture);
        this.bytes += address.length;
        return address;
    }
}
/** Shows `backticks` as code. */
function prose(text) {
    return escapeHtml(text).replace(/`([^`]+)`/g, "<code>$1</code>");
}
function escapeHtml(text) {
    return (0,log/* printable */.g)(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

// EXTERNAL MODULE: ./src/http/client.ts
var client = __webpack_require__(73329);
;// CONCATENATED MODULE: ./src/pages/picture-difference.ts
// Compares the pictures of two sides square by square, and leaves out whatever differs between the loads of one.

/** Letters and shadows reach a little beyond their box. */
const MARGIN = 6;
/** Returns the areas that differ. `isExpected` tells a line whose look must differ, such as the site's own address. */
async function comparePictures(images, before, after, isExpected) {
    const [[old], [now]] = [before, after];
    if (!old || !now || before.some((one) => after.some((other) => one.picture.file === other.picture.file)))
        return [];
    const views = [...before, ...after];
    const grid = new Grid(old.picture.width, Math.max(...views.map(({ picture }) => picture.height)));
    const [ignored, unsteady] = [grid.create(), grid.create()];
    for (const { box } of views.flatMap(({ readings }) => readings[0].filter(isExpected)))
        grid.fill(ignored, box);
    for (const side of [before, after]) {
        const boxes = findUnsteadyText(side);
        for (const box of boxes)
            grid.fill(ignored, box);
        for (const other of side.slice(1))
            await markDifferences(images, unsteady, side[0].picture, other.picture);
        // Text whose length varies moves all that lies below it.
        const top = Math.min(...side.map(({ height }) => height), ...boxes.map(([, top]) => top));
        if (new Set(side.map(({ height }) => height)).size > 1)
            grid.fill(ignored, [0, top, grid.width, grid.height]);
    }
    // A few loads catch only some of the places that an animation touches, so its whole element is left out.
    const isMoving = (box) => grid.squaresOf(box).some((square) => unsteady[square] && !ignored[square]);
    for (const box of views.flatMap(({ media }) => media).filter(isMoving))
        grid.fill(ignored, box);
    for (const box of grid.toBoxes(unsteady))
        grid.fill(ignored, box);
    const changed = grid.create();
    await markDifferences(images, changed, old.picture, now.picture);
    return grid.toBoxes(changed.map((isChanged, square) => (ignored[square] ? 0 : isChanged)));
}
/** Finds the lines that are not the same, and at the same place, in every reading. */
function findUnsteadyText(side) {
    const keyOf = ({ text, box }) => `${box} ${text}`;
    const readings = side.flatMap(({ readings }) => readings);
    const keys = readings.map((lines) => new Set(lines.map(keyOf)));
    return readings.flat().flatMap((line) => (keys.every((each) => each.has(keyOf(line))) ? [] : [line.box]));
}
/** What lies below the shorter picture differs too. */
async function markDifferences(images, marks, one, other) {
    if (one.file === other.file)
        return;
    const [these, those] = await Promise.all([images.hashSquares(one), images.hashSquares(other)]);
    for (let square = 0; square < marks.length; square++)
        if (these[square] !== those[square])
            marks[square] = 1;
}
/** The squares of a picture, numbered row by row. */
class Grid {
    width;
    height;
    columns;
    rows;
    constructor(width, height) {
        this.width = width;
        this.height = height;
        this.columns = Math.ceil(width / SQUARE);
        this.rows = Math.ceil(height / SQUARE);
    }
    create() {
        return new Uint8Array(this.columns * this.rows);
    }
    fill(marks, [left, top, width, height]) {
        for (const square of this.squaresOf([left - MARGIN, top - MARGIN, width + 2 * MARGIN, height + 2 * MARGIN]))
            marks[square] = 1;
    }
    squaresOf([left, top, width, height]) {
        const span = (from, length, most) => {
            const first = Math.max(Math.floor(from / SQUARE), 0);
            return Array.from({ length: Math.min(Math.ceil((from + length) / SQUARE), most) - first }, (_, at) => first + at);
        };
        const columns = span(left, width, this.columns);
        return span(top, height, this.rows).flatMap((row) => columns.map((column) => row * this.columns + column));
    }
    /** Joins the marked squares that lie side by side. */
    toBoxes(marks) {
        const boxes = [];
        for (const [square, isMarked] of marks.entries()) {
            if (!isMarked)
                continue;
            const [column, row, last] = [square % this.columns, Math.floor(square / this.columns), boxes.at(-1)];
            if (last && column > 0 && marks[square - 1])
                last[2] += SQUARE;
            else
                boxes.push([column * SQUARE, row * SQUARE, SQUARE, SQUARE]);
        }
        return boxes;
    }
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(61318);
;// CONCATENATED MODULE: ./src/pages/text-difference.ts
// Compares the text of two sides, and leaves out whatever differs between the loads of one.

const KINDS = ["removed", "added"];
/** Aligning two texts that have little in common would take minutes. */
const MOST_EDITS = 1000;
/** Each side is given as the lines of each of its loads. A line that has only moved is left to the pictures. */
function compareText(before, after) {
    return findChanges(toSlots(before), toSlots(after), agree).flatMap((hunk) => KINDS.flatMap((kind) => hunk[kind].filter(({ isOptional }) => !isOptional).map(({ text }) => ({ kind, text }))));
}
function toSlots([first = [], ...others]) {
    const toSlot = (text) => ({ text, variants: [], isOptional: false });
    const slots = first.map(toSlot);
    for (const lines of others) {
        for (const { removed, added } of findChanges(slots, lines.map(toSlot), (one, other) => one.text === other.text)) {
            for (const [index, slot] of removed.entries()) {
                const variant = added[index]?.text;
                if (variant === undefined)
                    slot.isOptional = true;
                else
                    slot.variants.push(variant);
            }
        }
    }
    return slots;
}
/** Works like `findHunks`, but keeps a line only as often as its own side has it more often than the other. */
function findChanges(old, now, comparator) {
    const gains = new Map();
    const count = (text, change) => gains.set(text, (gains.get(text) ?? 0) + change);
    for (const { text } of old)
        count(text, -1);
    for (const { text } of now)
        count(text, 1);
    const unlessMoved = (slots, sign) => slots.filter(({ text }) => (gains.get(text) ?? 0) * sign > 0 && count(text, -sign));
    return findHunks(old, now, comparator).map(({ removed, added }) => ({
        removed: unlessMoved(removed, -1),
        added: unlessMoved(added, 1),
    }));
}
/** Lists the stretches in which the two differ. */
function findHunks(one, other, comparator) {
    const parts = (0,array/* diffArrays */.E)(one, other, { comparator, maxEditLength: MOST_EDITS });
    if (!parts)
        return [{ removed: one, added: other }];
    const hunks = [{ removed: [], added: [] }];
    for (const { added, removed, value } of parts) {
        if (added || removed)
            hunks.at(-1)?.[added ? "added" : "removed"].push(...value);
        else
            hunks.push({ removed: [], added: [] });
    }
    return hunks;
}
function agree(one, other) {
    return one.text === other.text || fits(other.text, one) || fits(one.text, other);
}
/** Says whether the text has all the words that the slot kept in every load, such as the price beside a clock. */
function fits(text, slot) {
    if (slot.variants.length === 0)
        return false;
    const [words, known] = [text.split(" "), [slot.text, ...slot.variants].map((each) => each.split(" "))];
    const [first = []] = known;
    const isKept = (index) => known.every((each) => each.at(index) === first.at(index));
    const has = (index) => words.at(index) === first.at(index);
    if (known.every(({ length }) => length === words.length))
        return first.every((_, index) => !isKept(index) || has(index));
    // Where the number of words varies, only those at the line's two ends can be matched.
    for (let index = 0; index < first.length && isKept(index); index++)
        if (!has(index))
            return false;
    for (let index = -1; -index <= first.length && isKept(index); index--)
        if (!has(index))
            return false;
    // A word that comes on top of a time or a count is news.
    return known.some(({ length }) => length !== first.length) || !first.some((_, index) => isKept(index));
}

;// CONCATENATED MODULE: ./src/pages/compare.ts
// Tells from the loads of one page on two sides what has changed: its text first, and then its pixels.



/** A page is called changed only after this many loads of each side. */
const USUAL_LOADS = 3;
/** Text that varies can move things about in many ways, so it takes more loads to trust the pixels alone. */
const MOST_LOADS = 6;
/** Returns how many loads of each side it takes to believe the difference that these show, or 0 if they show none. */
async function countLoadsNeeded(loads) {
    if (loads.after.length === 0 || findChangedText(loads).length > 0)
        return USUAL_LOADS;
    if ((await findChangedAreas(loads)).every((areas) => areas.length === 0))
        return 0;
    const varies = (side) => new Set(side.flatMap((load) => listLines(load, 0)).map(String)).size > 1;
    return varies(loads.before) || varies(loads.after) ? MOST_LOADS : USUAL_LOADS;
}
async function describeDifference(loads) {
    const text = findChangedText(loads).map((line) => ({ ...line, text: loads.redact(line.text) }));
    return { text, ...pickPictures(loads, await findChangedAreas(loads)) };
}
/** For a page that has nothing to be compared with. */
function describeAlone(visit, redact) {
    return { text: [], ...pickPictures({ before: [], after: [visit], redact }, []) };
}
function pickPictures(sides, areas) {
    if (holdsSecret(sides))
        return { pictures: [], holdsSecret: true };
    const pictures = SCREENS.map(({ name }, screen) => {
        const [before, after] = [sides.before, sides.after].map(([first]) => first?.views?.[screen]?.picture);
        return { screen: name, before, after, areas: areas[screen] ?? [] };
    });
    return { pictures: pictures.filter(({ before, after }) => before || after), holdsSecret: false };
}
/** The narrower screen is read only for what it alone shows. */
function findChangedText({ before, after, hosts }) {
    const longestFirst = hosts.toSorted((one, other) => other.length - one.length);
    const withoutHosts = (text) => longestFirst.reduce((rest, host) => rest.replaceAll(host, "(this site)"), text);
    for (const screen of SCREENS.keys()) {
        const textsOf = (side) => side.flatMap((load) => listLines(load, screen)).map((lines) => lines.map(withoutHosts));
        const changes = compareText(textsOf(before), textsOf(after));
        if (changes.length > 0)
            return changes;
    }
    return [];
}
/** A status or a redirect counts as the page's first line. */
function listLines({ status = 200, leadsTo, views }, screen) {
    if (leadsTo)
        return [[`(leads to ${leadsTo})`]];
    const lead = status >= 400 ? [`(answers HTTP ${status})`] : [];
    return (views?.[screen]?.readings ?? [[]]).map((lines) => [...lead, ...lines.map(({ text }) => text)]);
}
/** Gives a list for each screen. */
async function findChangedAreas(loads) {
    if (holdsSecret(loads))
        return [];
    const viewsOf = (side, screen) => side.map(({ views }) => views?.[screen]).filter((view) => view?.picture !== undefined);
    const showsHost = ({ text }) => loads.hosts.some((host) => text.includes(host));
    const { images, before, after } = loads;
    return Promise.all(SCREENS.map((_, screen) => comparePictures(images, viewsOf(before, screen), viewsOf(after, screen), showsHost)));
}
/** The text is searched again, since the run may have learnt more secrets after the baseline was read. */
function holdsSecret({ before, after, redact }) {
    const isSafe = ({ picture, readings }) => {
        const text = readings[0].map((line) => line.text).join("\n");
        return picture !== undefined && redact(text) === text;
    };
    return !(before[0]?.views ?? []).every(isSafe) || !after.flatMap(({ views }) => views ?? []).every(isSafe);
}

// EXTERNAL MODULE: ./src/pages/list.ts
var pages_list = __webpack_require__(21106);
;// CONCATENATED MODULE: ./src/pages/network.ts
// Decides which of a page's requests go out, and keeps track of what becomes of them.

/** A request that takes longer is a long poll or a stream, unless the page is still blank. */
const SLOW_REQUEST_MS = 5000;
const HOLDS_UP_PAGE = ["script", "stylesheet", "font"];
const NEVER_AWAITED = ["eventsource", "media", "ping", "prefetch"];
const NO_FAILURE = /ERR_ABORTED|ERR_BLOCKED_BY_CLIENT/;
const GraphQL = schemas/* object */.Ikc({ query: schemas/* string */.YjP().refine((query) => /^\s*(?:query\b|fragment\b|\{)/.test(query)) });
class PageNetwork {
    rules;
    /** Of the last answer for the page itself. */
    status;
    /** Why the page itself got no answer, in the browser's words. */
    documentError;
    /** Where the page sent its visitor, if that is outside the app. */
    leadsTo;
    /** The page made a request that may change something, or tried to. */
    hasWrites = false;
    /** What went wrong with each address, as the rest of a sentence. */
    failures = new Map();
    otherHosts = new Set();
    /** How many requests have begun or ended. */
    activity = 0;
    pending = new Map();
    ownHosts;
    documents = [];
    constructor(rules) {
        this.rules = rules;
        this.ownHosts = new Set([rules.site.url, ...rules.site.aliases].map(hostOf));
    }
    async attach(page, devTools, { proxyLogin }) {
        const { frameTree } = await devTools.send("Page.getFrameTree");
        // An answer can come too late for a page that has closed.
        const ignore = () => { };
        devTools.on("Fetch.requestPaused", (paused) => this.route(devTools, paused, frameTree.frame.id).catch(ignore));
        // Puppeteer's own way would give the proxy's password to any site that asks for one.
        const asked = new Set();
        devTools.on("Fetch.authRequired", ({ requestId, authChallenge }) => {
            const login = authChallenge.source === "Proxy" && !asked.has(requestId) ? proxyLogin : undefined;
            asked.add(requestId);
            const authChallengeResponse = { response: login ? "ProvideCredentials" : "CancelAuth", ...login };
            devTools.send("Fetch.continueWithAuth", { requestId, authChallengeResponse }).catch(ignore);
        });
        this.watch(page);
        const patterns = [{ requestStage: "Request" }, { requestStage: "Response", resourceType: "Document" }];
        await devTools.send("Fetch.enable", { handleAuthRequests: true, patterns: [...patterns] });
    }
    isOwn(url) {
        return this.ownHosts.has(hostOf(url));
    }
    /** Names an address without its query, which may hold a token, and alike on every address of the app. */
    nameOf(url) {
        const { host = "", pathname = "" } = URL.parse(url) ?? {};
        return this.isOwn(url) ? pathname : host + pathname;
    }
    /** Says whether a request is under way that is younger than `ms`. */
    isWaiting(ms) {
        return [...this.pending.values()].some((startedAt) => Date.now() - startedAt < ms);
    }
    /** The addresses of the scripts, styles and fonts that are still to come. */
    listOutstanding() {
        return [...this.pending.keys()]
            .filter((each) => HOLDS_UP_PAGE.includes(each.resourceType()))
            .map((each) => each.url());
    }
    watch(page) {
        const isDocument = (request) => request.isNavigationRequest() && request.frame() === page.mainFrame();
        const end = (request) => {
            if (this.pending.delete(request))
                this.activity++;
        };
        page.on("request", (request) => {
            const frameUrl = request.isNavigationRequest() ? request.url() : (request.frame()?.url() ?? page.url());
            const isAwaited = /^http/.test(request.url()) && !NEVER_AWAITED.includes(request.resourceType());
            if (!isAwaited || !(isDocument(request) || this.isOwn(frameUrl)))
                return;
            this.pending.set(request, Date.now());
            this.activity++;
        });
        page.on("response", (response) => {
            const [request, status] = [response.request(), response.status()];
            if (status >= 400 && this.pending.has(request) && !isDocument(request))
                this.fail(request, `answered HTTP ${status}`);
            if (response.headers()["content-type"]?.startsWith("text/event-stream"))
                end(request);
        });
        page.on("requestfinished", end);
        page.on("requestfailed", (request) => {
            const error = request.failure()?.errorText;
            if (error && !NO_FAILURE.test(error) && this.pending.has(request)) {
                if (isDocument(request))
                    this.documentError = error;
                else
                    this.fail(request, `failed with ${error}`);
            }
            end(request);
        });
    }
    fail(request, what) {
        // The browser asks for an icon whether or not the page names one.
        if (!request.url().endsWith("/favicon.ico") && !this.failures.has(request.url()))
            this.failures.set(request.url(), what);
    }
    async route(devTools, paused, mainFrame) {
        const { site, onlyReads, blockedHosts } = this.rules;
        const { requestId, request, resourceType, frameId, responseStatusCode, responseErrorReason } = paused;
        const isPage = resourceType === "Document" && frameId === mainFrame;
        if (responseStatusCode || responseErrorReason) {
            if (isPage)
                this.status = responseStatusCode;
            return devTools.send("Fetch.continueRequest", { requestId });
        }
        const url = new URL(request.url);
        const isWrite = !isRead(request);
        this.hasWrites ||= isWrite;
        if (isPage && !this.followTo(url, paused)) {
            this.leadsTo = url.host + url.pathname;
            return devTools.send("Fetch.failRequest", { requestId, errorReason: "Aborted" });
        }
        if (!this.isOwn(url.href))
            this.otherHosts.add(url.host);
        if ((isWrite && onlyReads) || blockedHosts.has(url.host)) {
            const errorReason = resourceType === "Document" ? "Aborted" : "BlockedByClient";
            return devTools.send("Fetch.failRequest", { requestId, errorReason });
        }
        // The page does not see this, so it behaves as it will once the release has the traffic.
        const staged = site.isStaged && this.isOwn(url.href) ? site.url + url.pathname + url.search : undefined;
        return devTools.send("Fetch.continueRequest", { requestId, url: staged });
    }
    /** Says whether the page may go to that address. */
    followTo(url, { redirectedRequestId }) {
        const { site } = this.rules;
        const path = url.pathname + url.search;
        const isSamePath = redirectedRequestId !== undefined && this.documents.at(-1) === path;
        this.documents.push(path);
        this.documentError = undefined;
        if (isSamePath && site.mayMove)
            this.ownHosts.add(url.host);
        // An app that insists on its public host would send a staged release's visitor there for ever.
        const insists = site.isStaged && isSamePath && this.documents.slice(-4, -1).filter((each) => each === path).length === 3;
        return this.isOwn(url.href) && !(insists && url.host !== hostOf(site.url));
    }
}
/** A GraphQL query only reads, although it is posted. */
function isRead({ method, postData = "" }) {
    if (["GET", "HEAD", "OPTIONS"].includes(method))
        return true;
    try {
        const operations = schemas/* array */.YOg(GraphQL)
            .nonempty()
            .parse([JSON.parse(postData)].flat());
        return method === "POST" && operations.every(({ query }) => !/\bmutation\b/.test(query));
    }
    catch {
        return false;
    }
}
function hostOf(url) {
    return URL.parse(url)?.host ?? "";
}

// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/errors/limits.ts
var limits = __webpack_require__(58371);
;// CONCATENATED MODULE: ./src/pages/sitemap.ts
// Reads an app's sitemap, and chooses which of its pages are opened.







const SITEMAP_PATH = "/sitemap.xml";
const MOST_SITEMAPS = 10;
const MOST_READING_MS = 60_000;
const GZIP_START = 0x1f;
const LOCATION = /<loc>(?:\s*<!\[CDATA\[)?([^<]*)<\/loc>/g;
const ENTITIES = new Map(Object.entries({ amp: "&", apos: "'", quot: '"', lt: "<", gt: ">" }));
/** A file with one of these names is named by its folder. */
const GENERIC_NAME = /^[+_]?(?:index|page|route|layout|view|show|default)$/;
/** A sitemap usually names production's host, so only its paths count, and nothing is asked of any other site. */
async function readSitemap(http, site, timeoutMs) {
    const [files, paths] = [new Set([SITEMAP_PATH]), new Set()];
    let count = 0;
    for (const file of files) {
        if (count++ === MOST_SITEMAPS)
            break;
        const lead = file === SITEMAP_PATH ? "" : `lists \`${file}\`, which `;
        try {
            const { status, xml } = await withTimeLimit(MOST_READING_MS, download(http, site, file, timeoutMs));
            if (!(0,client/* isSuccess */.oJ)({ status }))
                return { fault: `${lead}answered HTTP ${status}`, status };
            const found = /<sitemapindex\b/.test(xml) ? files : paths;
            for (const path of listPaths(xml, site))
                found.add(path);
        }
        catch (error) {
            (0,errors_error/* ignoreFailure */.Pi)(error);
            return { fault: `${lead}could not be read. ${(0,errors_error/* describeError */.Uc)(error)}` };
        }
    }
    const unread = Math.max(files.size - MOST_SITEMAPS, 0);
    return paths.size > 0 ? { paths: [...paths], unread } : { fault: "lists no pages" };
}
async function download(http, site, file, timeoutMs) {
    let xml = "";
    const consume = async (body) => {
        const bytes = await (0,client/* readBody */.x8)(body, "The sitemap", "Split it into parts, and list those in an index.");
        const isPacked = bytes[0] === GZIP_START;
        xml = (isPacked ? (0,external_node_zlib_.gunzipSync)(bytes, { maxOutputLength: limits/* LIMITS */.b1.replyBytes.most }) : bytes).toString();
    };
    const redirect = (_from, to) => !site.isStaged && site.aliases.includes(to.origin) ? to : new URL(site.url + to.pathname + to.search);
    const { status } = await http.request({
        service: "The app",
        method: "GET",
        url: site.url + file,
        timeoutMs,
        redirect,
        consume,
    });
    return { status, xml };
}
/** Of a sitemap with several hosts, the one that has most of the pages is taken for the app's. */
function listPaths(xml, site) {
    const urls = [...xml.replace(/<!--[\s\S]*?-->/g, "").matchAll(LOCATION)].flatMap(([, content = ""]) => {
        const location = content.replace("]]>", "").trim();
        const url = URL.parse(decodeEntities(location), site.url);
        return location && url && /^https?:$/.test(url.protocol) ? url : [];
    });
    const counts = new Map();
    for (const { host } of urls)
        counts.set(host, (counts.get(host) ?? 0) + 1);
    const [[commonest] = []] = [...counts].sort(([, one], [, other]) => other - one);
    const hosts = [commonest, ...[site.url, ...site.aliases].map(hostOf)];
    return urls.filter(({ host }) => hosts.includes(host)).map(({ pathname, search }) => pathname + search);
}
function decodeEntities(text) {
    return text.replace(/&(?:#(\d{1,3}|x[\da-f]{1,2})|(\w+));/gi, (entity, code, name) => code ? String.fromCharCode(Number(`0${code}`)) : (ENTITIES.get(name) ?? entity));
}
/** Puts first the pages that are named like a changed file, and then those below one that is. */
function rankByChanges(paths, changedFiles) {
    const names = new Set(changedFiles.map(nameOfFile).filter(Boolean));
    const rankOf = (path) => {
        const segments = path.replace(/\?.*/, "").split("/").filter(Boolean);
        const index = segments.findLastIndex((segment) => names.has(plainName((0,external_node_querystring_.unescape)(segment))));
        return index < 0 ? 2 : index === segments.length - 1 ? 0 : 1;
    };
    const ranks = paths.map(rankOf);
    return [0, 1, 2].flatMap((rank) => paths.filter((_, index) => ranks[index] === rank));
}
/** `app/blog/[slug]/page.tsx` is named `blog`, and `posts/2026-03-01-hello.md` is named `hello`. */
function nameOfFile(file) {
    const parts = file.split("/").map((part) => part.replace(/(?<=.)\..*/, ""));
    const name = parts.findLast((part) => !GENERIC_NAME.test(part) && !/^[[($]/.test(part));
    return plainName(name?.replace(/^[\d-]+-(?=\D)/, "") ?? "");
}
/** `AboutUs` and `about-us.html` have the same one. */
function plainName(name) {
    return name
        .replace(/\.html?$/, "")
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]/gu, "");
}

;// CONCATENATED MODULE: ./src/pages/visit.ts
// Opens one page as a new visitor would, waits until it has settled, and tells what it did.










const Observation = schemas/* object */.Ikc({
    isBusy: schemas/* boolean */.zMY(),
    isBlank: schemas/* boolean */.zMY(),
    failedScripts: schemas/* array */.YOg(schemas/* string */.YjP()),
    loggedErrors: schemas/* array */.YOg(schemas/* string */.YjP()),
});
const QUIET_MS = 50;
/** A blank page may be waiting for something that we cannot see, such as its own storage. */
const BLANK_MS = { usual: 1500, onLastTry: 5000 };
const STOP_MS = 1000;
const MOST_ERRORS = 20;
/** It throws only when the browser or the run has ended. */
async function visit(session, request) {
    (0,deadline/* currentSignal */.e3)().throwIfAborted();
    try {
        const context = await session.browser.createBrowserContext({ downloadBehavior: { policy: "deny" } });
        try {
            const page = await context.newPage();
            const devTools = await page.createCDPSession();
            const visited = await new Load(session, request, page, devTools).run();
            // What a page sends as it closes would be outside our rules for requests.
            const stopScripts = devTools.send("Emulation.setScriptExecutionDisabled", { value: true });
            await withTimeLimit(STOP_MS, stopScripts).catch(errors_error/* ignoreFailure */.Pi);
            return visited;
        }
        finally {
            await context.close().catch(() => { });
        }
    }
    catch (error) {
        (0,errors_error/* ignoreFailure */.Pi)(error);
        throw new errors_error/* BranchlineError */.Lq("FEATURE_UNAVAILABLE", {
            summary: "The browser stopped working, so the pages were not checked.",
            why: (0,errors_error/* describeError */.Uc)(error),
            fix: "Run it again. If it lasts, give the runner more memory, or set `CHROME_PATH` to a current Chrome.",
            retryable: true,
        });
    }
}
class Load {
    session;
    request;
    page;
    devTools;
    network;
    uncaught = new Set();
    /** What the browser has logged of scripts that it refused to run. */
    refusals = [];
    hasCrashed = false;
    constructor(session, request, page, devTools) {
        this.session = session;
        this.request = request;
        this.page = page;
        this.devTools = devTools;
        this.network = new PageNetwork(request);
    }
    async run() {
        const { network, request } = this;
        await this.prepare();
        const withoutPage = await this.navigate();
        if (withoutPage)
            return withoutPage;
        const seen = await this.settle(request.patienceMs);
        if (!seen) {
            const fault = this.hasCrashed ? "crashed the browser's tab" : `froze the browser for ${this.patience}`;
            return { ...this.describe(fault), stalledBy: [...network.otherHosts] };
        }
        const fault = this.findRefusal() ?? (seen.isBlank && !network.leadsTo ? this.explainBlank(seen) : undefined);
        const awaited = network.listOutstanding().filter((url) => !network.isOwn(url));
        const stalledBy = [...new Set(awaited.map(hostOf))];
        const judged = { ...this.describe(fault), isBlank: seen.isBlank && !network.leadsTo, stalledBy };
        if (network.leadsTo)
            return { ...judged, views: [] };
        const views = request.takesViews && stalledBy.length === 0 ? await this.capture().catch(errors_error/* ignoreFailure */.Pi) : undefined;
        // Scrolling may have brought more requests and errors, but the verdict is on the page as it loaded.
        return { ...judged, errors: this.listErrors(), hasWrites: network.hasWrites, views };
    }
    get patience() {
        return (0,time/* formatDuration */.a3)(this.request.patienceMs);
    }
    async prepare() {
        const { page, devTools, session } = this;
        page.on("dialog", (dialog) => void dialog.dismiss().catch(() => { }));
        page.on("error", () => {
            this.hasCrashed = true;
        });
        page.on("pageerror", (error) => {
            if (this.uncaught.size < MOST_ERRORS)
                this.uncaught.add(`Uncaught ${String(error).replace(/^\w*Error: Uncaught /, "")}`);
        });
        devTools.on("Log.entryAdded", ({ entry: { level, source, text } }) => {
            if (level === "error" && source !== "network" && this.refusals.length < MOST_ERRORS)
                this.refusals.push(text);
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
    async navigate() {
        const { site, path, patienceMs } = this.request;
        const url = (site.isStaged ? (site.aliases[0] ?? site.url) : site.url) + path;
        try {
            const { errorText } = await withTimeLimit(patienceMs, this.devTools.send("Page.navigate", { url }));
            if (!errorText)
                return undefined;
            // A download, an empty answer and a redirect that is not followed all leave the tab without a page.
            const { status = 0, leadsTo } = this.network;
            const isAnswered = status >= 400 || (errorText === "net::ERR_ABORTED" && (leadsTo !== undefined || status > 0));
            return isAnswered
                ? { ...this.describe(this.findRefusal()), views: [] }
                : this.describe(`failed with ${errorText}`);
        }
        catch (error) {
            if (error instanceof NoAnswer)
                return this.describe(`did not answer within ${this.patience}`);
            throw error;
        }
    }
    /** Waits until the page has nothing more to load or to do. A blank page gets `blankMs`, and a frozen one gives nothing. */
    async settle(blankMs) {
        const { network, devTools } = this;
        for (const startedAt = Date.now();;) {
            const { activity } = network;
            await (0,deadline/* sleep */.yy)(QUIET_MS);
            const seen = await withTimeLimit(this.request.patienceMs, evaluate(devTools, observe)).then((observed) => Observation.parse(observed), (error) => (error instanceof NoAnswer || this.hasCrashed ? "frozen" : (0,errors_error/* ignoreFailure */.Pi)(error)));
            if (seen === "frozen")
                return undefined;
            const waitedMs = Date.now() - startedAt;
            // A page that is on its way to another cannot be asked.
            if (!seen && !this.session.browser.connected)
                throw new Error("Its process has ended.");
            if (!seen && waitedMs > this.request.patienceMs)
                return undefined;
            if (!seen)
                continue;
            if (network.leadsTo || network.documentError)
                return seen;
            const mostMs = seen.isBlank ? blankMs : Math.min(SLOW_REQUEST_MS, this.request.patienceMs);
            const isAtWork = seen.isBusy || network.activity !== activity || network.isWaiting(mostMs);
            const mayStillShow = seen.isBlank && waitedMs < Math.min(blankMs, this.request.isLastTry ? BLANK_MS.onLastTry : BLANK_MS.usual);
            if (waitedMs >= mostMs || !(isAtWork || mayStillShow))
                return seen;
        }
    }
    capture() {
        const { page, devTools, session, request } = this;
        const settle = async () => {
            if (!(await this.settle(0)))
                throw new Error("The page has frozen.");
        };
        const capturing = captureViews({ page, devTools, folder: session.folder, redact: request.redact, settle });
        return withTimeLimit(SCREENS.length * (request.patienceMs + SLOW_REQUEST_MS), capturing);
    }
    findRefusal() {
        const { status = 0, documentError } = this.network;
        if (status >= 400)
            return status === client/* NEEDS_LOGIN */.cF ? undefined : `answered HTTP ${status}`;
        return documentError && `failed with ${documentError}`;
    }
    explainBlank({ failedScripts, loggedErrors }) {
        const { network } = this;
        const [error = loggedErrors[0]] = this.uncaught;
        const script = failedScripts.find((url) => network.isOwn(url));
        const late = network.listOutstanding().find((url) => network.isOwn(url));
        const failed = [...network.failures].find(([url]) => network.isOwn(url) && (url === script || /\.m?js\b/.test(url)));
        if (script && failed)
            return `shows nothing, and its script \`${network.nameOf(failed[0])}\` ${failed[1]}`;
        if (error)
            return `shows nothing, and the browser says: ${error}`;
        if (script)
            return `shows nothing, and a script of its own did not run: ${this.refusals[0] ?? network.nameOf(script)}`;
        return late && `shows nothing, and \`${network.nameOf(late)}\` did not arrive within ${this.patience}`;
    }
    listErrors() {
        const failed = [...this.network.failures].map(([url, what]) => `\`${this.network.nameOf(url)}\` ${what}`);
        return [...new Set([...this.uncaught, ...failed])].slice(0, MOST_ERRORS);
    }
    describe(fault) {
        const { status, leadsTo, hasWrites } = this.network;
        return { status, fault, leadsTo, hasWrites, isBlank: false, errors: this.listErrors(), stalledBy: [] };
    }
}

;// CONCATENATED MODULE: ./src/pages/visitor.ts



const PAGES_AT_ONCE = 4;
/** Opens the pages of a run's apps, a few at a time, and does without the other sites that hold them up. */
class Visitor {
    session;
    redact;
    limit = (0,p_limit/* default */.A)(PAGES_AT_ONCE);
    unresponsive = new Set();
    seed = (0,external_node_crypto_.randomInt)(1, 2 ** 30);
    constructor(session, redact) {
        this.session = session;
        this.redact = redact;
    }
    open({ round, ...request }) {
        const seed = this.seed + round * 123_456_789;
        const load = (blocked) => visit(this.session, { ...request, seed, redact: this.redact, blockedHosts: new Set(blocked) });
        return this.limit(async () => {
            const blocked = request.isLastTry ? [] : [...this.unresponsive];
            const seen = await load(blocked);
            if (seen.stalledBy.length === 0)
                return seen;
            const without = await load([...blocked, ...seen.stalledBy]);
            // A page that needs those sites is judged with them.
            if (without.isBlank || without.fault)
                return seen;
            for (const host of seen.stalledBy)
                this.unresponsive.add(host);
            const errors = seen.stalledBy.map((host) => `\`${host}\` held the page up, so it was loaded without that site`);
            return { ...without, errors: [...without.errors, ...errors] };
        });
    }
}

;// CONCATENATED MODULE: ./src/pages/review.ts
// Checks an app's pages at one address, and compares them with those at another.












const RETRY_MS = 1000;
/** A broken release may have the traffic, so its other pages get only this long to be opened, and to be compared. */
const AFTER_BROKEN_MS = 20_000;
const MOST_COMPARING_MS = 10 * 60_000;
/** A baseline that leaves this many pages in a row unanswered is asked no more. */
const MOST_SILENCES = 4;
class PageReview {
    setup;
    baseline;
    baselineLoads = new Map();
    silences = 0;
    constructor(setup, baseline) {
        this.setup = setup;
        this.baseline = baseline;
    }
    /** Loads the baseline's pages before they are needed. Whatever fails here is met again by `review`. */
    async readAhead() {
        if (!this.baseline)
            return;
        const { paths } = await this.choosePaths(this.baseline);
        await (0,p_limit/* default */.A)(PAGES_AT_ONCE).map(paths, (path) => this.firstOfBaseline(path));
    }
    async review(site) {
        const { paths, remarks, fault } = await this.choosePaths(site);
        const checked = await this.checkAll(site, paths);
        const compared = new Map();
        const stop = await this.compareInTime(site, checked, compared);
        const pages = checked.map((page) => compared.get(page.path) ?? this.describe(page, "ok"));
        if (fault)
            pages.push({ path: SITEMAP_PATH, state: "broken", fault, errors: [] });
        const { redact } = this.setup.visitor;
        const unopened = paths.length - checked.length;
        if (unopened > 0)
            remarks.push(`${(0,system_text/* plural */.LS)(unopened, "more page")} stayed unopened, since the release had failed.`);
        remarks.push(...describeUnseen(checked), ...this.describeUncompared(pages, stop));
        return {
            baseline: this.baseline?.url,
            pages: pages.map((page) => ({ ...page, path: redact(page.path), fault: page.fault && redact(page.fault) })),
            remarks: remarks.map(redact),
        };
    }
    async choosePaths(site) {
        const { http, list, patienceMs, listChangedFiles } = this.setup;
        if (!list.hasSitemap)
            return { paths: list.paths, remarks: [] };
        const sitemap = await readSitemap(http, site, patienceMs);
        if ("fault" in sitemap) {
            const { status = 0, fault } = sitemap;
            if (status !== client/* NEEDS_LOGIN */.cF && !(0,client/* isRedirect */.N6)({ status }))
                return { paths: list.paths, remarks: [], fault };
            const remarks = [`The sitemap's pages were not opened, because it ${fault}.`];
            return { paths: list.paths.length > 0 ? list.paths : ["/"], remarks };
        }
        const more = sitemap.paths.filter((path) => !list.paths.includes(path));
        const leftOut = list.paths.length + more.length - pages_list/* MOST_PAGES */.L;
        const remarks = sitemap.unread > 0 ? [`The sitemap has ${(0,system_text/* plural */.LS)(sitemap.unread, "more part")} than were read.`] : [];
        if (leftOut <= 0)
            return { paths: [...list.paths, ...more], remarks };
        return {
            paths: [...list.paths, ...rankByChanges(more, await listChangedFiles())].slice(0, pages_list/* MOST_PAGES */.L),
            remarks: [`At most ${pages_list/* MOST_PAGES */.L} pages are opened, which leaves out ${leftOut} of the sitemap's.`, ...remarks],
        };
    }
    async checkAll(site, paths) {
        let endsAt = Number.POSITIVE_INFINITY;
        const checked = await (0,p_limit/* default */.A)(PAGES_AT_ONCE).map(paths, async (path) => {
            if (Date.now() > endsAt)
                return [];
            const visit = await this.check(site, path);
            if (visit.fault)
                endsAt = Math.min(endsAt, Date.now() + AFTER_BROKEN_MS);
            return { path, visit };
        });
        return checked.flat();
    }
    /** The page may do all that it does for any visitor, or one that posts as it loads could be broken by us. */
    async check(site, path) {
        const { visitor, patienceMs } = this.setup;
        const request = { site, path, patienceMs, round: 0, onlyReads: false };
        const first = await visitor.open({ ...request, takesViews: this.baseline !== undefined });
        if (!first.fault)
            return first;
        await (0,deadline/* sleep */.yy)(RETRY_MS);
        const second = await visitor.open({ ...request, takesViews: true, isLastTry: true });
        return second.fault ? second : { ...second, errors: [`At the first try it ${first.fault}`, ...second.errors] };
    }
    /** A comparison must not fail the run, so it gets only a share of its time. Returns why it ended early, if it did. */
    async compareInTime(site, checked, compared) {
        const { baseline } = this;
        if (!baseline)
            return undefined;
        const compareAll = () => (0,p_limit/* default */.A)(PAGES_AT_ONCE).map(checked, async (page) => {
            if (!page.visit.fault)
                compared.set(page.path, await this.compare(baseline, site, page));
        });
        const mostMs = checked.some(({ visit }) => visit.fault) ? AFTER_BROKEN_MS : MOST_COMPARING_MS;
        try {
            await (0,deadline/* withDeadline */.NE)(Math.min((0,deadline/* timeLeft */.f$)() / 2, mostMs), (0,deadline/* currentSignal */.e3)(), compareAll);
            return undefined;
        }
        catch (error) {
            (0,deadline/* currentSignal */.e3)().throwIfAborted();
            return (0,errors_error/* hasCode */.up)(error, "TIMED_OUT") ? "There was no time for more." : (0,errors_error/* describeError */.Uc)(error);
        }
    }
    async compare(baseline, site, page) {
        const { path, visit } = page;
        const first = await withTimeLimit(MOST_COMPARING_MS, this.firstOfBaseline(path));
        if (first?.status === 404 || first?.status === 410)
            return this.describe(page, "new");
        if (!isReadable(first))
            return this.describe(page, "ok");
        const hosts = [baseline, site].flatMap(({ url, aliases }) => [url, ...aliases].map(hostOf));
        const before = [first];
        const after = [visit.hasWrites ? await this.read(site, path, 0) : visit].filter(isReadable);
        const { redact, session } = this.setup.visitor;
        const loads = { before, after, hosts, redact, images: session.images };
        for (let round = 1;; round++) {
            const needed = await countLoadsNeeded(loads);
            if (needed === 0)
                return this.describe(page, "same", before);
            if (round >= needed)
                break;
            const [old, now] = await Promise.all([this.readBaseline(path, round), this.read(site, path, round)]);
            keepIfSound(before, old);
            keepIfSound(after, now);
        }
        // One load cannot show what differs by itself.
        if (before.length < 2 || after.length < 2)
            return this.describe(page, "ok", before);
        return { ...this.describe(page, "changed", before), ...(await describeDifference(loads)) };
    }
    describe({ path, visit }, state, before = []) {
        const { redact } = this.setup.visitor;
        const known = new Set(before.flatMap(listErrors).map(withoutIds));
        const errors = listErrors(visit).filter((error) => !known.has(withoutIds(error)) && !visit.fault?.includes(error));
        const isShown = state === "new" || (visit.fault && !visit.isBlank);
        const shown = isShown ? describeAlone(visit, redact) : {};
        return { path, state: visit.fault ? "broken" : state, fault: visit.fault, errors: errors.map(redact), ...shown };
    }
    describeUncompared(pages, stop) {
        const paths = pages.filter(({ state }) => state === "ok").map(({ path }) => path);
        if (!this.baseline || paths.length === 0)
            return [];
        return [`Not compared: ${review_listPaths(paths)}. ${stop ?? "One of the two sides could not be read."}`];
    }
    firstOfBaseline(path) {
        return (0,promises/* remember */.kY)(this.baselineLoads, path, () => this.readBaseline(path, 0));
    }
    async readBaseline(path, round) {
        if (!this.baseline || this.silences >= MOST_SILENCES)
            return undefined;
        const visit = await this.read(this.baseline, path, round);
        this.silences = visit.fault && visit.status === undefined ? this.silences + 1 : 0;
        return visit;
    }
    read(site, path, round) {
        const { visitor, patienceMs } = this.setup;
        return visitor.open({ site, path, patienceMs, round, onlyReads: true, takesViews: true });
    }
}
function isReadable(visit) {
    const { views, status = 200 } = visit ?? {};
    return views !== undefined && (status < 400 || status === client/* NEEDS_LOGIN */.cF);
}
/** A load that has come up empty by accident would make the whole page seem to vary. */
function keepIfSound(loads, load) {
    if (isReadable(load) && (!load.isBlank || loads[0]?.isBlank !== false))
        loads.push(load);
}
function listErrors({ errors, isBlank, fault }) {
    return isBlank && !fault ? ["It shows nothing", ...errors] : errors;
}
/** A file's hash and a request's id differ between two builds that have the same error. */
function withoutIds(error) {
    return error.replace(/https?:\/\/[^/\s]+/g, "").replace(/\w{6,}/g, (word) => (/\d/.test(word) ? "" : word));
}
/** A page that passes must not read as if its content had been seen, when it has not. */
function describeUnseen(checked) {
    const describe = (lead, applies) => {
        const paths = checked.filter(({ visit }) => !visit.fault && applies(visit)).map(({ path }) => path);
        return paths.length > 0 ? [`${lead}: ${review_listPaths(paths)}.`] : [];
    };
    return [
        ...describe("Seen only as far as the sign-in", ({ status }) => status === client/* NEEDS_LOGIN */.cF),
        ...describe("Not followed to another site", ({ leadsTo }) => leadsTo),
    ];
}
function review_listPaths(paths) {
    return (0,system_text/* listSome */.XT)(paths.map((path) => `\`${path}\``));
}

// EXTERNAL MODULE: ./src/platforms/target.ts
var target = __webpack_require__(72927);
// EXTERNAL MODULE: ./src/rehearsal/base.ts
var base = __webpack_require__(1954);
// EXTERNAL MODULE: ./src/report/pages.ts
var report_pages = __webpack_require__(24054);
// EXTERNAL MODULE: ./src/report/parts.ts
var parts = __webpack_require__(9356);
// EXTERNAL MODULE: ./src/report/result.ts
var report_result = __webpack_require__(65781);
// EXTERNAL MODULE: ./src/report/safe-text.ts
var safe_text = __webpack_require__(39577);
// EXTERNAL MODULE: ./src/variables/secrets.ts + 1 modules
var secrets = __webpack_require__(62165);
;// CONCATENATED MODULE: ./src/commands/pages.ts
// The pages that a deploy or a promote opens: where their baseline is, and how their review reaches the run's result.






















const MOST_NAMED_FAULTS = 5;
const LONGEST_FAULT = 500;
const REPORT_MS = 120_000;
const UPLOAD_MS = 120_000;
const NO_BASELINE = "Nothing was compared, because";
/** Starts the browser before `work` can change anything. `work` gets `release` back with the pages added to its checks. */
async function withPages(run, release, work) {
    if (run.inputs["dry-run"]) {
        findBrowser(run.environment);
        return work(async (context) => withPlan(context, await release(context)));
    }
    return withBrowser(run.environment, run.reporter, (session) => work((context) => new ReleasePages(run, context, session).checkDuring(release)));
}
function withPlan({ target }, result) {
    const names = target.apps.filter(hasPages).map(({ name }) => name);
    return result.outcome === "planned" ? (0,report_result/* combine */.kg)(result, { plan: [`Open the pages of ${(0,system_text/* listSome */.XT)(names)}`] }) : result;
}
function hasPages(app) {
    return app.inputs.pages !== undefined;
}
class ReleasePages {
    run;
    context;
    session;
    visitor;
    prepared = new Map();
    /** By the app's name. */
    reviews = new Map();
    constructor(run, context, session) {
        this.run = run;
        this.context = context;
        this.session = session;
        this.visitor = new Visitor(session, (text) => (0,secrets/* withoutUrlCredentials */.el)(run.reporter.secrets.redact(text)));
    }
    /** The baselines are read while the platform builds, and no longer than the release takes. */
    async checkDuring(release) {
        const ended = new AbortController();
        const untilEnded = AbortSignal.any([(0,deadline/* currentSignal */.e3)(), ended.signal]);
        const readAhead = () => Promise.allSettled(this.context.target.apps.filter(hasPages).map(async (app) => (await this.prepare(app)).pages.readAhead()));
        const [, result] = await Promise.all([
            (0,deadline/* withDeadline */.NE)(Number.POSITIVE_INFINITY, untilEnded, readAhead),
            release({ ...this.context, checkPages: (current, site) => this.check(current, site) }).finally(() => ended.abort()),
        ]);
        return this.reviews.size > 0 ? this.addTo(result) : result;
    }
    /** Returns what is broken, if anything is. */
    async check({ app, commit }, site) {
        if (!hasPages(app))
            return undefined;
        const { reporter, target } = this.context;
        reporter.info(`${app.name}: opening its pages`);
        const { pages, remarks } = await this.prepare(app);
        const seen = await pages.review(site);
        // A release that an earlier run has left unchecked is checked too, but the report is about this run's.
        if (commit === target.commit || (0,system_text/* isSameCommit */.sw)(commit, target.commit)) {
            const review = { ...seen, remarks: [...remarks, ...seen.remarks] };
            this.reviews.set(app.name, review);
            reporter.emit("part", { rowKey: app.rowKey, parts: { pages: (0,report_pages/* toPagesReport */.a)(review) } });
        }
        const faults = seen.pages.flatMap(({ path, fault }) => (fault ? `\`${path}\` ${toSentence(fault)}` : []));
        const rest = faults.length - MOST_NAMED_FAULTS;
        return [...faults.slice(0, MOST_NAMED_FAULTS), ...(rest > 0 ? [`And ${rest} more.`] : [])].join("\n") || undefined;
    }
    prepare(app) {
        return (0,promises/* remember */.kY)(this.prepared, app.name, async () => {
            const { visitor } = this;
            const patienceMs = (0,check/* answerLimitMs */.O1)(app.inputs["health-timeout"]);
            const listChangedFiles = (0,promises/* once */.Oo)(async () => (await this.listChangedFiles(app).catch(errors_error/* ignoreFailure */.Pi)) ?? []);
            const setup = { visitor, http: this.context.http, list: app.inputs.pages, patienceMs, listChangedFiles };
            const baseline = await this.findBaseline(app, patienceMs).catch((error) => {
                (0,errors_error/* ignoreFailure */.Pi)(error);
                return `${NO_BASELINE} production's address could not be read. ${(0,errors_error/* describeError */.Uc)(error)}`;
            });
            const isSite = typeof baseline !== "string";
            return { pages: new PageReview(setup, isSite ? baseline : undefined), remarks: isSite ? [] : [baseline] };
        });
    }
    /** Returns the site, or why there is none although one is wanted. */
    async findBaseline(app, timeoutMs) {
        const given = app.inputs["page-baseline"];
        if (this.context.target.host.role === "production" || given === "none")
            return undefined;
        const [state] = given ? [] : await this.inspectProduction(app);
        // A custom domain is what visitors see, but its DNS record may be still to come.
        const addresses = given
            ? [given]
            : [...new Set(state?.live ? [(0,target/* publicUrlOf */.SW)(state), state.url] : [])].flatMap((url) => url ?? []);
        let silence = `${app.name} is not in production yet`;
        for (const url of addresses) {
            const site = { url, aliases: addresses, hasTraffic: true };
            const { status, text } = await (0,probe/* probe */.dy)(this.context, { site, healthPath: undefined, timeoutMs });
            if (status !== undefined && status <= 500)
                return { ...site, mayMove: true };
            silence = `the baseline is down: ${text}`;
        }
        return `${NO_BASELINE} ${silence}.`;
    }
    inspectProduction(app) {
        return this.context.target.project.host.production().inspect([{ ...app, serviceSettings: undefined }]);
    }
    async listChangedFiles(app) {
        const { target, commits } = this.context;
        if (target.host.role === "preview")
            return (await (0,base/* findBase */.l)(this.run)).changes.map(({ path }) => path);
        const live = (await target.history.recent(app.name)).find(({ state }) => state === "healthy")?.commit;
        return live && target.commit ? commits.changedFiles(live, target.commit) : undefined;
    }
    async addTo(result) {
        const reviewed = (result.apps ?? []).flatMap((app) => {
            const review = this.reviews.get(app.name);
            return review ? { ...review, name: app.name, url: (0,parts/* addressOfRelease */.LK)(app) } : [];
        });
        const { reportPath, reportUrl } = (0,errors_error/* hasCode */.up)(result.error, "CANCELED") ? {} : await this.publish(reviewed);
        const apps = result.apps?.map((app) => {
            const review = this.reviews.get(app.name);
            return review ? { ...app, pages: { ...(0,report_pages/* toPagesReport */.a)(review), reportUrl } } : app;
        });
        const pages = reviewed.flatMap(({ name, pages }) => pages.map(({ path, state }) => ({ app: name, path, state })));
        return { ...result, apps, pages, reportPath };
    }
    /** The release has ended by now, and no trouble with its report changes how. */
    async publish(apps) {
        const { reporter, uploadArtifact, workflow } = this.run;
        const warnOf = (loss) => (error) => void reporter.warn(`${loss} ${(0,errors_error/* describeError */.Uc)(error)}`);
        const reportPath = await (0,deadline/* withGrace */.pj)(REPORT_MS, () => this.writeReport(apps)).catch(warnOf("The report of `pages` could not be written."));
        if (!reportPath || !uploadArtifact)
            return { reportPath };
        const id = await (0,deadline/* withGrace */.pj)(UPLOAD_MS, () => withTimeLimit(UPLOAD_MS, uploadArtifact(reportPath))).catch(warnOf("The report of `pages` could not be uploaded, so the comment has no link to it. Its path is the output `report-path`."));
        return {
            reportPath,
            reportUrl: id === undefined || !workflow?.url ? undefined : `${workflow.url}/artifacts/${id}`,
        };
    }
    async writeReport(apps) {
        const { target, environment } = this.context;
        const { role, branch, pr } = target.ref;
        const title = this.visitor.redact(`Pages of ${role === "preview" ? branch : target.host.name}`);
        const subtitle = (0,safe_text/* dotted */.Bs)(target.project.name, pr !== undefined && `pull request ${pr}`, (0,system_text/* shortCommit */.Ax)(target.commit ?? ""), "Branchline");
        const folder = await (0,promises_.mkdtemp)((0,external_node_path_.join)(environment.RUNNER_TEMP || (0,external_node_os_.tmpdir)(), "branchline-report-"));
        // An artifact is named after its file, and the jobs of one run cannot share a name.
        const file = (0,external_node_path_.join)(folder, `pages-${(0,external_node_crypto_.randomBytes)(4).toString("hex")}.html`);
        await (0,promises_.writeFile)(file, renderReport(this.session.images, { title, subtitle, apps }));
        return file;
    }
}
function toSentence(fault) {
    return (0,safe_text/* clip */.$Q)((0,safe_text/* oneLine */.TN)(fault), LONGEST_FAULT).replace(/(?<![.…])$/, ".");
}


/***/ }),

/***/ 1954:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ findBase)
/* harmony export */ });
/* harmony import */ var _deploy_fetch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50183);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _github_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90651);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82005);
/* harmony import */ var _system_scratch_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50168);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36290);
// Finds the commit that a branch would be merged onto, although a checkout has no history by default.






/** Asks GitHub once, unless the checkout has the history to tell. */
async function findBase(context) {
    const { git, github, job, checkout, productionBranch } = context;
    const branch = job.pr?.baseBranch ?? productionBranch;
    const known = (await findTestMergeBase(context)) ?? (await findMergeBase(git, branch));
    const changes = known && (await git.changesSince(known));
    if (changes)
        return { commit: known, changes };
    const asked = github && job.commit ? await (0,_github_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .diffFromMergeBase */ .DQ)(github, known ?? branch, job.commit) : undefined;
    const commit = known ?? asked?.mergeBase;
    if (commit && asked?.changes)
        return { commit, changes: asked.changes };
    if (commit && checkout?.commit)
        return { commit, changes: await fetchAndCompare(context, commit, checkout.commit) };
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("USAGE_ERROR", {
        summary: "There is no base commit to rehearse on.",
        why: checkout
            ? `The checkout does not show where it parted from \`${branch}\`, and GitHub could not say.`
            : "There is no Git checkout at `path`.",
        fix: checkout
            ? `Run \`git fetch origin ${branch}\`, with \`--unshallow\` in a shallow clone, or correct \`production-branch\`.`
            : "Install Git, and check the repository out before Branchline runs.",
    });
}
/** On `pull_request` the checkout is GitHub's test merge, whose first parent is the head of the base branch. */
async function findTestMergeBase({ git, job }) {
    const [base, head] = await git.parents();
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameCommit */ .sw)(head, job.commit) ? base : undefined;
}
async function findMergeBase(git, branch) {
    const head = await git.headOf(branch);
    return head && git.mergeBase(head, "HEAD");
}
/** GitHub lists at most 300 changed files. */
function fetchAndCompare(context, base, head) {
    return (0,_system_scratch_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .withScratchFolder */ .p)(async (folder) => {
        await (0,_deploy_fetch_js__WEBPACK_IMPORTED_MODULE_0__/* .fetchCommits */ .Bj)(context, folder, [base, head]);
        const changes = await new _system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .Git */ .TU(folder, (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .forAnyRepository */ .Y6)(context.environment)).changesBetween(base, head);
        if (!changes)
            throw (0,_deploy_fetch_js__WEBPACK_IMPORTED_MODULE_0__/* .cannotFetch */ .yZ)(base, "Git could not compare it with the checkout.");
        return changes;
    });
}


/***/ })

};
