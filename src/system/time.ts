// Reads and writes durations and cron schedules.

const UNITS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 } as const;
const PART = /(\d+(?:\.\d+)?)\s*(ms|s|m|h|d)\s*/g;

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const DAYS = "sun mon tue wed thu fri sat".split(" ");
const CRON_FIELDS = [
  { least: 0, most: 59 },
  { least: 0, most: 23 },
  { least: 1, most: 31 },
  { least: 1, most: 12, names: MONTHS },
  { least: 0, most: 7, names: DAYS },
];
const CRON_PART = /^(?:\*|(\w+)(?:-(\w+))?)(?:\/([1-9]\d*))?$/;
const MINUTES_A_DAY = 24 * 60;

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

/** Returns the values of each of a schedule's five fields, or nothing if the text is not a schedule. */
export function parseCron(schedule: string): number[][] | undefined {
  const texts = schedule.toLowerCase().trim().split(/\s+/);
  const fields = CRON_FIELDS.map(({ least, most, names }, index) => {
    const toNumber = (word: string): number =>
      names?.includes(word) ? names.indexOf(word) + least : /^\d+$/.test(word) ? Number(word) : Number.NaN;
    const parts = (texts[index] ?? "").split(",").map((part) => {
      const [isPart, first, last, step] = CRON_PART.exec(part) ?? [];
      const from = first ? toNumber(first) : least;
      const to = last ? toNumber(last) : first && !step ? from : most;
      if (!isPart || !(least <= from && from <= to && to <= most)) return [];
      return Array.from({ length: to - from + 1 }, (_, offset) => from + offset).filter(
        (value) => (value - from) % Number(step ?? 1) === 0,
      );
    });
    return parts.some(({ length }) => length === 0) ? [] : [...new Set(parts.flat())];
  });
  return texts.length === CRON_FIELDS.length && fields.every(({ length }) => length > 0) ? fields : undefined;
}

/** Returns the shortest time between two runs, supposing that the schedule runs on days that follow each other. */
export function shortestGapMinutes(schedule: string): number {
  const [minutes = [], hours = []] = parseCron(schedule) ?? [];
  const times = hours.flatMap((hour) => minutes.map((minute) => hour * 60 + minute)).sort((one, other) => one - other);
  return Math.min(...times.map((time, index) => (times[index + 1] ?? (times[0] ?? 0) + MINUTES_A_DAY) - time));
}
