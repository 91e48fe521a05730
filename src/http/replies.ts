import type { z } from "zod";
import { BranchlineError } from "../errors/error.js";

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Checks what a service answered. The message names fields but never values, which may be secrets. */
export function checkReply<T>(service: string, schema: z.ZodType<T>, data: unknown): T {
  const checked = schema.safeParse(data);
  if (checked.success) return checked.data;
  const field = checked.error.issues[0]?.path.join(".");
  const why = field
    ? `The field \`${field}\` is missing or of another type.`
    : "It is not the JSON that the API describes.";
  throw unreadableReply(service, why);
}

/** The error has no `meta.status`, which a script would take for the API's own word. */
export function unreadableReply(service: string, why: string, unclear = true): BranchlineError {
  return new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: `${service} sent an answer that Branchline cannot read.`,
    why,
    fix: "Run it again. If it lasts, check `api-url` and any proxy in between.",
    unclear,
  });
}
