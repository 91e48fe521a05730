import { publishable } from "../system/log.js";
import type { Secrets } from "./secrets.js";

const WIDTH = 400;

/** The end of a log, fit to show. It is cut only after redaction, since half a secret is harder to recognise. */
export function logTail(log: string, secrets: Secrets, lines = 40): string {
  const all = publishable(log, secrets).trimEnd().split("\n");
  return all
    .slice(Math.max(all.length - lines, 0))
    .map(shorten)
    .join("\n");
}

function shorten(line: string): string {
  return line.length <= WIDTH ? line : `${line.slice(0, WIDTH - 1).replace(/\p{Surrogate}$/u, "")}…`;
}
