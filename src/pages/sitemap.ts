// Reads an app's sitemap, and chooses which of its pages are opened.

import { unescape as unescapeUrl } from "node:querystring";
import type { Readable } from "node:stream";
import { gunzipSync } from "node:zlib";
import { describeError, ignoreFailure } from "../errors/error.js";
import { LIMITS } from "../errors/limits.js";
import { type Http, isSuccess, readBody } from "../http/client.js";
import { withTimeLimit } from "../system/time-limit.js";
import { hostOf, type Site } from "./network.js";

export const SITEMAP_PATH = "/sitemap.xml";
const MOST_SITEMAPS = 10;
const MOST_READING_MS = 60_000;
const GZIP_START = 0x1f;
const LOCATION = /<loc>(?:\s*<!\[CDATA\[)?([^<]*)<\/loc>/g;
const ENTITIES = new Map(Object.entries({ amp: "&", apos: "'", quot: '"', lt: "<", gt: ">" }));
/** A file with one of these names is named by its folder. */
const GENERIC_NAME = /^[+_]?(?:index|page|route|layout|view|show|default)$/;

/** `fault` is the rest of a sentence that begins with the sitemap's path. */
export type Sitemap = { paths: string[]; unread: number } | { fault: string; status?: number };

/** A sitemap usually names production's host, so only its paths count, and nothing is asked of any other site. */
export async function readSitemap(http: Http, site: Site, timeoutMs: number): Promise<Sitemap> {
  const [files, paths] = [new Set([SITEMAP_PATH]), new Set<string>()];
  let count = 0;
  for (const file of files) {
    if (count++ === MOST_SITEMAPS) break;
    const lead = file === SITEMAP_PATH ? "" : `lists \`${file}\`, which `;
    try {
      const { status, xml } = await withTimeLimit(MOST_READING_MS, download(http, site, file, timeoutMs));
      if (!isSuccess({ status })) return { fault: `${lead}answered HTTP ${status}`, status };
      const found = /<sitemapindex\b/.test(xml) ? files : paths;
      for (const path of listPaths(xml, site)) found.add(path);
    } catch (error) {
      ignoreFailure(error);
      return { fault: `${lead}could not be read. ${describeError(error)}` };
    }
  }
  const unread = Math.max(files.size - MOST_SITEMAPS, 0);
  return paths.size > 0 ? { paths: [...paths], unread } : { fault: "lists no pages" };
}

async function download(
  http: Http,
  site: Site,
  file: string,
  timeoutMs: number,
): Promise<{ status: number; xml: string }> {
  let xml = "";
  const consume = async (body: Readable): Promise<void> => {
    const bytes = await readBody(body, "The sitemap", "Split it into parts, and list those in an index.");
    const isPacked = bytes[0] === GZIP_START;
    xml = (isPacked ? gunzipSync(bytes, { maxOutputLength: LIMITS.replyBytes.most }) : bytes).toString();
  };
  const redirect = (_from: URL, to: URL): URL =>
    !site.isStaged && site.aliases.includes(to.origin) ? to : new URL(site.url + to.pathname + to.search);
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
function listPaths(xml: string, site: Site): string[] {
  const urls = [...xml.replace(/<!--[\s\S]*?-->/g, "").matchAll(LOCATION)].flatMap(([, content = ""]) => {
    const location = content.replace("]]>", "").trim();
    const url = URL.parse(decodeEntities(location), site.url);
    return location && url && /^https?:$/.test(url.protocol) ? url : [];
  });
  const counts = new Map<string, number>();
  for (const { host } of urls) counts.set(host, (counts.get(host) ?? 0) + 1);
  const [[commonest] = []] = [...counts].sort(([, one], [, other]) => other - one);
  const hosts = [commonest, ...[site.url, ...site.aliases].map(hostOf)];
  return urls.filter(({ host }) => hosts.includes(host)).map(({ pathname, search }) => pathname + search);
}

function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,3}|x[\da-f]{1,2})|(\w+));/gi, (entity, code, name) =>
    code ? String.fromCharCode(Number(`0${code}`)) : (ENTITIES.get(name) ?? entity),
  );
}

/** Puts first the pages that are named like a changed file, and then those below one that is. */
export function rankByChanges(paths: readonly string[], changedFiles: readonly string[]): string[] {
  const names = new Set(changedFiles.map(nameOfFile).filter(Boolean));
  const rankOf = (path: string): number => {
    const segments = path.replace(/\?.*/, "").split("/").filter(Boolean);
    const index = segments.findLastIndex((segment) => names.has(plainName(unescapeUrl(segment))));
    return index < 0 ? 2 : index === segments.length - 1 ? 0 : 1;
  };
  const ranks = paths.map(rankOf);
  return [0, 1, 2].flatMap((rank) => paths.filter((_, index) => ranks[index] === rank));
}

/** `app/blog/[slug]/page.tsx` is named `blog`, and `posts/2026-03-01-hello.md` is named `hello`. */
function nameOfFile(file: string): string {
  const parts = file.split("/").map((part) => part.replace(/(?<=.)\..*/, ""));
  const name = parts.findLast((part) => !GENERIC_NAME.test(part) && !/^[[($]/.test(part));
  return plainName(name?.replace(/^[\d-]+-(?=\D)/, "") ?? "");
}

/** `AboutUs` and `about-us.html` have the same one. */
function plainName(name: string): string {
  return name
    .replace(/\.html?$/, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}
