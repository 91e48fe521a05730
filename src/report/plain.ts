// Makes anybody's text safe to show, as plain text or as Markdown.

import { printable } from "../system/log.js";

export const CUT = "…";

export function oneLine(text: string): string {
  return printable(text).replace(/\s+/g, " ").trim();
}

/** Clipping again to the same length changes nothing. */
export function clip(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1)}${CUT}`;
}

/** Returns the address in a form that is safe to link to, or nothing if it is not plain HTTP. */
export function webAddress(address: string | undefined): string | undefined {
  const url = URL.parse(address ?? "");
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) return undefined;
  return url.href === `${url.origin}/` ? url.origin : url.href;
}
