// The comment's body. Its first line stores the rows, and the rest is rendered from them.

import { deflateSync, inflateSync } from "node:zlib";
import { z } from "zod";
import { ErrorReport } from "../schema.js";
import { Row } from "./row.js";

export type CommentState = { kind: "rows"; rows: Row[] } | { kind: "newer" } | { kind: "unreadable" };

export const MARKER = "<!-- branchline";
const VERSION = 1;
const MOST_INFLATED_BYTES = 4 * 1024 * 1024;
/** GitHub's limit is 65,536 of a unit that it does not name. Bytes are safe under any reading. */
export const LIMIT_BYTES = 65_536;
export const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const HEADER = /^<!-- branchline v(\d+)\b(?: ([A-Za-z0-9+/=]+) -->)?/;

/** An error's `meta` is for scripts and is never shown, so the comment does not publish it either. */
const StoredRow = Row.extend({ error: ErrorReport.extend({ meta: z.object({}) }).optional() });
const Stored = z.object({ rows: z.array(StoredRow) });

/** Returns the same text for the same rows, whatever the order of their fields. */
export function serialize(rows: readonly Row[]): string {
  return JSON.stringify(Stored.parse({ rows }));
}

/** Returns the first line, or nothing if it would be too large to read back. In base64, no text can end it early. */
export function writeState(rows: readonly Row[]): string | undefined {
  const json = Buffer.from(serialize(rows));
  if (json.length > MOST_INFLATED_BYTES) return undefined;
  return `${MARKER} v${VERSION} ${deflateSync(json).toString("base64")} -->`;
}

/** Only the very start of the body is read, because no row's text can appear there. */
export function readComment(body: string): CommentState | undefined {
  if (!body.startsWith(MARKER)) return undefined;
  const [, version, packed = ""] = HEADER.exec(body) ?? [];
  if (Number(version) > VERSION) return { kind: "newer" };
  try {
    const json = inflateSync(Buffer.from(packed, "base64"), { maxOutputLength: MOST_INFLATED_BYTES });
    return { kind: "rows", rows: Stored.parse(JSON.parse(json.toString())).rows };
  } catch {
    return { kind: "unreadable" };
  }
}
