import type { Finding } from "../platform.js";

export function ok(subject: string, text: string): Finding {
  return { level: "ok", subject, text };
}

export function warning(subject: string, text: string, fix: string): Finding {
  return { level: "warning", subject, text, fix };
}
