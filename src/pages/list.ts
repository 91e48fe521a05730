// The `pages` input. Every run reads this file, so it imports nothing of the browser's.

import { InvalidValue } from "../errors/error.js";
import { entriesOf } from "../system/text.js";

export interface PageList {
  /** Each begins with a slash, and is spelt as a browser would ask for it. */
  paths: string[];
  hasSitemap: boolean;
}

export const MOST_PAGES = 50;
const APP = "https://app.invalid";

export function readPageList(text: string): PageList | InvalidValue[] {
  const entries = entriesOf(text);
  const isSitemap = (entry: string): boolean => entry.toLowerCase() === "sitemap";
  const read = entries.filter((entry) => !isSitemap(entry)).map(readPath);
  const faults = read.filter((each) => each instanceof InvalidValue);
  const paths = [...new Set(read.filter((each) => typeof each === "string"))];
  if (paths.length > MOST_PAGES)
    faults.push(new InvalidValue(`has ${paths.length} paths`, `List at most ${MOST_PAGES}, or use \`sitemap\`.`));
  return faults.length > 0 ? faults : { paths, hasSitemap: entries.some(isSitemap) };
}

/** A query is not quoted, since it may hold a token. */
function readPath(entry: string): string | InvalidValue {
  const isPath = entry.startsWith("/") && !/^\/\/|[\s\\\p{Cc}]|,\/|^[^?#]*(?:\*|\/\.\.(?:\/|$))/u.test(entry);
  const url = isPath ? URL.parse(entry, APP) : null;
  if (url?.origin === APP) return url.href.slice(APP.length);
  const shown = JSON.stringify(entry.replace(/\?.*|(?<=\/\/)[^/]*@/g, "").slice(0, 60));
  return new InvalidValue(
    `has ${shown}, which is not a path on the app`,
    "Give one path a line, such as `/pricing`, or the word `sitemap`.",
  );
}
