import { deflateSync, inflateSync } from "node:zlib";
import { z } from "zod";
import type { Domain, ErrorCode } from "../../errors/error.js";
import type { SettingName } from "../../platforms/service-settings.js";
import type { Row, RowState } from "./row.js";
import { STATES } from "./row.js";

export type CommentState = { kind: "rows"; rows: Row[] } | { kind: "newer" } | { kind: "unreadable" };

export const MARKER = "<!-- branchline";
const VERSION = 1;
const MOST_INFLATED_BYTES = 4 * 1024 * 1024;
const HEADER = /^<!-- branchline v(\d+)\b(?: ([A-Za-z0-9+/=]+) -->)?/;

const Names = z.array(z.string());
const MaybeText = z.string().optional();
const Counts = z.object({ requests: z.number(), errors: z.number() }).optional();
/** Any word passes, so that a release with a new error code need not be a new format. */
const word = <Word extends string>(): z.ZodType<Word> =>
  z.custom<Word>((value) => typeof value === "string" && /^[a-z][a-z_]{0,63}$/i.test(value));

const StoredRow: z.ZodType<Row> = z.object({
  key: z.string(),
  name: z.string(),
  platform: z.string(),
  role: z.enum(["preview", "production"]),
  state: z.enum(Object.keys(STATES) as RowState[]),
  owner: z.string(),
  updatedAt: z.string(),
  reason: MaybeText,
  url: MaybeText,
  logsUrl: MaybeText,
  runUrl: MaybeText,
  commit: MaybeText,
  servingCommit: MaybeText,
  durationMs: z.number().optional(),
  production: z.enum(["unchanged", "changed", "restored", "unknown"]).optional(),
  variables: z.object({ added: Names, changed: Names, removed: Names, kept: Names }).optional(),
  settings: z
    .array(
      z.object({ name: z.custom<SettingName>((name) => typeof name === "string"), from: MaybeText, to: z.string() }),
    )
    .optional(),
  traffic: z
    .object({
      verdict: z.enum(["pass", "fail", "inconclusive"]),
      why: z.string(),
      limit: z.number(),
      before: Counts,
      after: Counts,
    })
    .optional(),
  logsCommand: MaybeText,
  error: z
    .object({
      code: word<ErrorCode>(),
      domain: word<Domain>(),
      summary: z.string(),
      why: z.string(),
      fix: z.string(),
      retryable: z.boolean(),
      // Facts for scripts are never shown, so they are not published either.
      meta: z.object({}),
      docsUrl: MaybeText,
    })
    .optional(),
  log: z.object({ kind: z.enum(["build", "runtime", "smoke"]), tail: z.string() }).optional(),
  notes: Names,
  warnings: Names,
  pending: Names.optional(),
  head: MaybeText,
});
const Stored = z.object({ rows: z.array(StoredRow) });

/** The same text for the same rows, whatever the order of their fields. */
export function serialize(rows: readonly Row[]): string {
  return JSON.stringify(Stored.parse({ rows }));
}

/** The comment's first line, or nothing if it could not be read back. In base64, no text can end it early. */
export function writeState(rows: readonly Row[]): string | undefined {
  const json = Buffer.from(serialize(rows));
  if (json.length > MOST_INFLATED_BYTES) return undefined;
  return `${MARKER} v${VERSION} ${deflateSync(json).toString("base64")} -->`;
}

/** Only the very start of the body counts, which no row's text can reach. */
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
