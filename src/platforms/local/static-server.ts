// Serves a folder of pages, as the start command of a site that has no server of its own.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { unescape as unescapeUrl } from "node:querystring";
import { LOOPBACK, MOST_HEADER_BYTES } from "./router/loopback.js";

const DOTFILE = /[\\/]\.(?!well-known\/)/;

/** The kind `app` answers an unknown path with index.html, as a single-page app needs, unless it has a 404.html. */
export async function serveFolder(folder: string, kind: string): Promise<void> {
  const { default: sirv } = await import("sirv");
  const notFound = existsSync(join(folder, "404.html")) ? readFileSync(join(folder, "404.html")) : undefined;
  // Without `dev`, it would list every file first, those in node_modules too.
  const serve = sirv(folder, { dev: true, etag: true, single: kind === "app" && !notFound });
  const base = findBase(folder);
  const port = Number(process.env.PORT);
  createServer({ maxHeaderSize: MOST_HEADER_BYTES }, (request, response) => {
    const { url = "/" } = request;
    if (base !== "/" && url === "/") return void response.writeHead(302, { location: base }).end();
    if (url.startsWith(base)) request.url = url.slice(base.length - 1);
    const refuse = (): void => void response.writeHead(404, { "content-type": "text/html" }).end(notFound);
    if (DOTFILE.test(unescapeUrl(url.split("?")[0] ?? ""))) refuse();
    else serve(request, response, refuse);
  }).listen(port, LOOPBACK, () => console.log(`Serving ${folder} on port ${port}`));
}

/** A site that is built for a path, as for GitHub Pages, is a blank page anywhere else. Its own scripts name that path. */
function findBase(folder: string): string {
  const page = readFileSync(join(folder, "index.html"), "utf8");
  const assets = [...page.matchAll(/(?:src|href)=["']?(\/[\w.-]+\/)([\w./-]+\.(?:js|css))/g)];
  const moved = assets.find(
    ([, base = "", path = ""]) => !existsSync(join(folder, base, path)) && existsSync(join(folder, path)),
  );
  return moved?.[1] ?? "/";
}
