const UNITS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 } as const;
const PART = /(\d+(?:\.\d+)?)\s*(ms|s|m|h|d)\s*/g;

/** Reads `90s`, `20m`, `3d` or `1h30m` as milliseconds. A bare number has no unit, so only `0` passes. */
export function parseDuration(text: string): number | undefined {
  const lower = text.trim().toLowerCase();
  if (lower === "0") return 0;
  if (lower === "" || lower.length > 64 || lower.replace(PART, "") !== "") return undefined;
  let total = 0;
  for (const [, amount, unit] of lower.matchAll(PART)) total += Number(amount) * UNITS[unit as keyof typeof UNITS];
  return Math.round(total);
}

export function formatDuration(ms: number): string {
  if (ms < 2 * UNITS.m) return `${Math.max(1, Math.round(ms / UNITS.s))} s`;
  if (ms < 2 * UNITS.h) return `${Math.round(ms / UNITS.m)} min`;
  if (ms < 2 * UNITS.d) return `${Math.round(ms / UNITS.h)} h`;
  return `${Math.round(ms / UNITS.d)} days`;
}
