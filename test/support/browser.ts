// The machine's real browser, for the tests of `pages`. Without one they are skipped.
import { writeFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { join } from "node:path";
import { findBrowser } from "../../src/pages/browser.js";
import { listen, shut } from "../fakes/server.js";
import { onCleanup, temporaryFolder } from "./cleanup.js";

function lookForBrowser(): string | undefined {
  try {
    return findBrowser(process.env as Record<string, string>);
  } catch {
    return undefined;
  }
}

/** The tests start it through a shell script, which Windows cannot run. */
export const BROWSER = process.platform === "win32" ? undefined : lookForBrowser();

const LOOPBACK_ONLY = "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost";

/** Returns the variable for a browser that can look up no name. `before` is a line of shell that runs first. */
export function withLoopbackBrowser(before = "", folder = temporaryFolder()) {
  const script = `#!/bin/sh\n${before}\nexec '${BROWSER}' '--host-resolver-rules=${LOOPBACK_ONLY}' "$@"\n`;
  const CHROME_PATH = join(folder, "chrome");
  writeFileSync(CHROME_PATH, script, { mode: 0o755 });
  return { CHROME_PATH };
}

export type Route = string | ((response: ServerResponse, request: IncomingMessage) => unknown);

export const html = (body: string) =>
  `<!doctype html><meta charset="utf-8"><body style="font: 16px sans-serif">${body}`;

export const answer =
  (status: number, body = "", headers = {}) =>
  (response: ServerResponse) =>
    response.writeHead(status, { "content-type": "text/html", ...headers }).end(body);

/** Serves the routes on loopback. A text, or one that a function returns, is a page's body, or a script by its name. */
export async function serve(routes: Record<string, Route>) {
  const requests: IncomingMessage[] = [];
  const server = createServer(async (request, response) => {
    requests.push(request);
    const path = new URL(request.url, "http://site").pathname;
    const route = routes[path] ?? answer(404, "Not found");
    const body = typeof route === "string" ? route : await route(response, request);
    if (typeof body !== "string") return;
    const isScript = path.endsWith(".js");
    answer(200, isScript ? body : html(body), isScript && { "content-type": "text/javascript" })(response);
  });
  onCleanup(() => shut(server));
  const url = await listen(server);
  const count = (path: string) => requests.filter((request) => request.url === path).length;
  return { url, aliases: [], requests, count, routes };
}
