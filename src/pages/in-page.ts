// These functions run inside the page. Each is sent there as text, so none may use anything else of this file.

/** What `instrument` leaves in the page for the others. */
interface Instruments {
  /** The timers that the page is still to be waited for. */
  timers: Set<unknown>;
  /** The address of each script that did not run. That of an inline script is the page's. */
  failedScripts: string[];
  /** The errors that a framework has caught and logged. */
  loggedErrors: string[];
  pause(ms: number): Promise<void>;
  nextFrame(): Promise<unknown>;
}

declare const __branchline: Instruments;

/** Runs before any script of the page's. */
export function instrument(seed: number): void {
  const LONGEST_AWAITED_TIMER_MS = 3000;
  const FIRST_MESSAGE_MS = 1000;
  const { setTimeout, clearTimeout, requestAnimationFrame } = window;
  const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
  // A hidden frame is never painted.
  const nextFrame = (): Promise<unknown> => Promise.race([new Promise(requestAnimationFrame), pause(200)]);
  const state: Instruments = { timers: new Set(), failedScripts: [], loggedErrors: [], pause, nextFrame };
  Object.defineProperty(window, "__branchline", { value: state });
  const waitFor = (timer: unknown, ms: number, then?: () => void): void => {
    state.timers.add(timer);
    void pause(ms).then(() => state.timers.delete(timer) && then?.());
  };

  // A timer that is set again after it has fired belongs to a clock or a poll, which never ends.
  const fired = new Set<string>();
  const startTimer = (callback: TimerHandler, ms = 0, ...rest: unknown[]): number => {
    const timer = setTimeout(callback, ms, ...rest);
    const kind = `${ms} ${callback}`;
    if (ms <= LONGEST_AWAITED_TIMER_MS && !fired.has(kind)) waitFor(timer, ms, () => fired.add(kind));
    return timer;
  };
  const stopTimer = (timer?: number): void => {
    state.timers.delete(timer);
    clearTimeout(timer);
  };
  Object.assign(window, { setTimeout: startTimer, clearTimeout: stopTimer });

  // A stream never ends either, so it is given a moment for its first messages.
  for (const name of ["WebSocket", "EventSource", "Worker"] as const) {
    const construct = (...parts: Parameters<typeof Reflect.construct>): object => {
      waitFor({}, FIRST_MESSAGE_MS);
      return Reflect.construct(...parts) as object;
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
  if (window.ServiceWorkerContainer) ServiceWorkerContainer.prototype.register = () => new Promise(() => {});

  const onError = ({ target }: Event): void => {
    if (target instanceof HTMLScriptElement) state.failedScripts.push(target.src || location.href);
  };
  addEventListener("error", onError, true);
  addEventListener("securitypolicyviolation", ({ blockedURI, disposition, effectiveDirective }) => {
    if (blockedURI === "inline" && disposition === "enforce" && effectiveDirective === "script-src-elem")
      state.failedScripts.push(location.href);
  });
  const logError = console.error;
  console.error = (...values: unknown[]) => {
    state.loggedErrors.push(...values.filter((value) => value instanceof Error).map(String));
    logError(...values);
  };
}

/** Waits until the page's scripts have had their turn, and says how it stands. */
export async function observe(): Promise<unknown> {
  // These frameworks answer an uncaught error by replacing the whole page with a notice.
  const CRASH_NOTICE =
    /^\s*(?:Application error: a client-side exception|Unexpected Application Error!|This page couldn.t load)/;
  const { timers, failedScripts, loggedErrors, nextFrame } = __branchline;
  await nextFrame();
  await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 200 }));

  const isDrawn = (element: Element): boolean => {
    const { width, height } = element.getBoundingClientRect();
    return width > 1 && height > 1 && element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  };
  const showsItself = (element: Element): boolean =>
    element.matches("img, svg, canvas, video, iframe, embed, object, input, button, select, textarea") ||
    getComputedStyle(element).backgroundImage.includes("url(");
  const hasText = (parent: ParentNode): boolean =>
    [...parent.childNodes].some((node) => node instanceof Text && node.data.trim() !== "");
  const showsSomething = (parent: ParentNode): boolean =>
    [...parent.querySelectorAll("*")].some(
      (element) =>
        (element.shadowRoot !== null && showsSomething(element.shadowRoot)) ||
        ((hasText(element.shadowRoot ?? element) || hasText(element) || showsItself(element)) && isDrawn(element)),
    );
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
export async function scrollThrough(mostHeight: number): Promise<void> {
  const { nextFrame } = __branchline;
  for (const lazy of document.querySelectorAll('[loading="lazy"]')) lazy.setAttribute("loading", "eager");
  const step = innerHeight * 0.8;
  for (
    let top = step;
    top - step + innerHeight < Math.min(document.documentElement.scrollHeight, mostHeight);
    top += step
  ) {
    scrollTo({ top, behavior: "instant" });
    await nextFrame();
    await nextFrame();
  }
  scrollTo({ top: 0, behavior: "instant" });
}

/** Ends the page's animations, and hides what is not the page's own. */
export async function holdStill(): Promise<void> {
  const { nextFrame, pause } = __branchline;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("* { caret-color: transparent !important; content-visibility: visible !important }");
  document.adoptedStyleSheets.push(sheet);
  const visit = (root: Document | ShadowRoot): void => {
    for (const animation of root.getAnimations()) {
      const hasEnd = Number.isFinite(animation.effect?.getComputedTiming().endTime) && animation.playbackRate !== 0;
      if (hasEnd) animation.finish();
      else animation.cancel();
    }
    for (const element of root.querySelectorAll("*")) {
      if (element.shadowRoot) visit(element.shadowRoot);
      if (element instanceof HTMLVideoElement) {
        element.pause();
        element.currentTime = 0;
      }
      // Another site's frame may show anything, and its text cannot be searched for secrets.
      if (element instanceof HTMLIFrameElement && !element.contentDocument) element.style.visibility = "hidden";
    }
  };
  visit(document);
  const images = [...document.images].filter(({ complete }) => complete).map((image) => image.decode());
  await Promise.race([Promise.allSettled([document.fonts.ready, ...images]), pause(1000)]);
  await nextFrame();
}

/** Lists the visible text, a line for each block. Past `mostCharacters`, only what a picture would show is listed. */
export function read(mostHeight: number, mostCharacters: number): unknown {
  type Box = [left: number, top: number, width: number, height: number];
  const lines: { text: string; box: Box }[] = [];
  const media: Box[] = [];
  let [current, characters]: [Element | undefined, number] = [undefined, 0];

  const boxOf = (element: Element): Box => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [left + scrollX, top + scrollY, width, height];
  };
  // Text that lies beside blocks has only its own height, or a clock would stand for the whole page.
  const write = (text: string, block: Element, rect: DOMRect, frame: Box | undefined): void => {
    const [left, , width] = boxOf(block);
    const box: Box = frame ?? [left, rect.top + scrollY, width, rect.height];
    characters += text.length;
    const last = lines.at(-1);
    if (last && current === block) {
      last.text += text;
      if (!frame && rect.height > 0) last.box[3] = Math.max(last.box[3], box[1] + box[3] - last.box[1]);
    } else if (text.trim() && (characters < mostCharacters || box[1] < mostHeight)) {
      lines.push({ text, box });
      current = block;
    }
  };

  // A style sheet can add text too. Most of that is an icon, which has no letter or digit.
  const writeGenerated = (element: Element, place: string, block: Element, frame: Box | undefined): void => {
    const [, text = ""] = /^"(.*)"$/s.exec(getComputedStyle(element, place).content) ?? [];
    if (/[\p{L}\p{N}]/u.test(text)) write(text, block, element.getBoundingClientRect(), frame);
  };

  const visit = (element: Element, outer: Element, frame?: Box): void => {
    const { display, visibility, opacity, whiteSpaceCollapse } = getComputedStyle(element);
    if (opacity === "0" || (display !== "contents" && !element.checkVisibility())) return;
    const block = display.startsWith("inline") || display === "contents" ? outer : element;
    const name = element.localName;
    if (name === "br") current = undefined;
    if (["canvas", "video", "img", "svg", "iframe"].includes(name)) media.push(frame ?? boxOf(element));
    if (name === "iframe") {
      const inner = (element as HTMLIFrameElement).contentDocument?.documentElement;
      if (inner) visit(inner, inner, frame ?? boxOf(element));
    } else if (name === "input" || name === "textarea" || name === "select") {
      const { type, value, placeholder = "" } = element as HTMLInputElement;
      const shown = name === "select" ? (element as HTMLSelectElement).selectedOptions[0]?.text : value || placeholder;
      const isText = !["password", "checkbox", "radio", "range", "color"].includes(type) && visibility === "visible";
      if (isText) write(shown ?? "", element, element.getBoundingClientRect(), frame);
    } else {
      const assigned = name === "slot" ? (element as HTMLSlotElement).assignedNodes() : [];
      writeGenerated(element, "::before", block, frame);
      const isFolded = name === "details" && !element.hasAttribute("open");
      for (const node of assigned.length > 0 ? assigned : (element.shadowRoot ?? element).childNodes) {
        if (node.nodeType === Node.ELEMENT_NODE) visit(node as Element, block, frame);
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
export async function toJpeg(png: string): Promise<string> {
  const image = new Image();
  image.src = `data:image/png;base64,${png}`;
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
  canvas.getContext("2d")?.drawImage(image, 0, 0);
  return canvas.toDataURL("image/jpeg", 0.8).replace(/^[^,]*,/, "");
}

/** Hashes each square of a PNG, into 32 bits. Both are in base64. */
export async function hashSquares(png: string, side: number): Promise<string> {
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
  const { width, height } = image;
  const canvas = new OffscreenCanvas(width, height).getContext("2d") as OffscreenCanvasRenderingContext2D;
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
