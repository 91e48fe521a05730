import { createHash } from "node:crypto";
import { closest, distance } from "fastest-levenshtein";

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Returns the lines that are not blank, each without the space around it. */
export function entriesOf(text: string): string[] {
  return text.split(/[\r\n]+/).flatMap((line) => line.trim() || []);
}

/** Lists the first few, and how many more there are. */
export function listSome(items: readonly string[], most = 3): string {
  const rest = items.length - most;
  return items.slice(0, most).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

export function formatPercent(fraction: number): string {
  return `${Number((fraction * 100).toFixed(fraction < 0.01 ? 2 : 1))}%`;
}

export function shortCommit(commit: string): string {
  return commit.slice(0, 7);
}

/** Says whether two names of a commit agree, when either may be shortened. */
export function isSameCommit(one: string | undefined, other: string | undefined): boolean {
  if (!one || !other || Math.min(one.length, other.length) < 7) return false;
  return one.startsWith(other) || other.startsWith(one);
}

/** Returns a stable hash in lower-case letters and digits, which every platform accepts in a name. */
export function shortHash(length: number, ...parts: string[]): string {
  const digest = createHash("sha256").update(JSON.stringify(parts)).digest("hex");
  return BigInt(`0x${digest}`).toString(36).slice(-length);
}

/** Keeps only lower-case letters, digits and inner hyphens, as a host label may have. The result may be empty. */
export function slug(text: string, length: number): string {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return plain
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-/, "")
    .slice(0, length)
    .replace(/-$/, "");
}

/** Returns the fix for a word that is not among `choices`: the likely one, or all of them. */
export function suggest(word: string, choices: readonly string[]): string {
  const typed = word.toLowerCase().slice(0, 64);
  const nearest = choices.length > 0 ? closest(typed, choices) : "";
  if (nearest && distance(typed, nearest) <= Math.max(2, typed.length / 3)) return `Did you mean \`${nearest}\`?`;
  return `Use one of: ${choices.join(", ")}.`;
}
