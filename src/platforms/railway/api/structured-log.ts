// Railway splits a line of JSON into a message, a severity and attributes. This puts them together as text.

import { z } from "zod";
import { parseJson } from "../../../http/replies.js";

const LEVEL_KEY = /^(?:level|lvl|severity)$/i;
/** Plain lines get these levels too, by their stream, and much that is no error goes to stderr. */
const LEVEL_OF_STREAM = /^(?:info|err|error)$/i;
const ErrorObject = z.looseObject({ stack: z.string() });

export const STRUCTURED_LINE = "timestamp message severity attributes { key value }";
export const StructuredLine = z.object({
  timestamp: z.string(),
  message: z.string(),
  severity: z.string().nullish(),
  attributes: z.array(z.object({ key: z.string(), value: z.string() })),
});

type Field = [key: string, text: string];

/** A value of several lines, such as a stack, comes last and begins on a line of its own. */
export function describeLine({ message, severity, attributes }: z.infer<typeof StructuredLine>): string {
  const all = attributes.flatMap(({ key, value }) => fieldsOf(key, value));
  const fields = all.filter(([key]) => !LEVEL_KEY.test(key));
  const level = severity || all.find(([key]) => LEVEL_KEY.test(key))?.[1];
  const showsLevel = level && (fields.length > 0 || !LEVEL_OF_STREAM.test(level));
  const short = fields.flatMap(([key, text]) => (text.includes("\n") ? [] : `${key}=${text}`));
  const long = fields.flatMap(([key, text]) => (text.includes("\n") ? `${key}:\n${text}` : []));
  return [showsLevel && `[${level}]`, message, ...short, long.join("\n")].filter(Boolean).join(" ");
}

/** An attribute's value is JSON. An error object is taken apart, so that its stack can be read. */
function fieldsOf(key: string, json: string): Field[] {
  const value = parseJson(json);
  if (typeof value === "string") return [[key, value]];
  if (!ErrorObject.safeParse(value).success) return [[key, json]];
  return Object.entries(value as object).flatMap(([name, inner]) => fieldsOf(`${key}.${name}`, JSON.stringify(inner)));
}
